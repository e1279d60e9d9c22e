"""Reads typed answers field by field. `sizing.requirements` makes a whole requirement of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from catalog.units.numbers import UnreadableError
from catalog.units.reading import Reading
from catalog.units.style import NEUTRAL, Style
from config.problems import MOST_UNKNOWN_FIELDS, FieldError, unknown_field
from sizing.fields import FIELDS
from sizing.fields.field import Field
from sizing.fields.loads import LOAD_FIELDS, MOST_LOADS, OPTIONAL, WAYS


@dataclass(slots=True)
class Answers:
    """What could be read, and the faults of the rest."""

    readings: dict[str, Any] = field(default_factory=dict)
    loads: list[dict[str, Any]] = field(default_factory=list)
    errors: list[FieldError] = field(default_factory=list)

    def values(self) -> dict[str, Any]:
        """With quantities as numbers in their default units: what replies show."""
        return self._converted(lambda reading: reading.value)

    def texts(self, style: Style = NEUTRAL) -> dict[str, Any]:
        """With quantities as text in the typed unit: neutral for links and drafts, or in a style to fill a form."""
        return self._converted(lambda reading: reading.text(style))

    def _converted(self, convert: Any) -> dict[str, Any]:
        def plain(readings: dict[str, Any]) -> dict[str, Any]:
            return {name: convert(value) if isinstance(value, Reading) else value for name, value in readings.items()}

        return plain(self.readings) | ({"loads": [plain(load) for load in self.loads]} if self.loads else {})


def is_open(typed: object) -> bool:
    return typed is None or typed == [] or (isinstance(typed, str) and not typed.strip())


def read_answers(typed: object, style: Style = NEUTRAL) -> Answers:
    """Never raises, and asks for nothing: a questionnaire that is half done reads without faults."""
    answers = Answers()
    if not isinstance(typed, Mapping):
        answers.errors.append(FieldError("", "invalid", _("Give an object of named fields.")))
        return answers
    plain = {name: value for name, value in typed.items() if name != "loads"}
    answers.readings = _read_fields(plain, FIELDS, style, answers.errors, also_known="loads")
    loads: Any = typed.get("loads")
    if isinstance(loads, list) and len(loads) <= MOST_LOADS:
        answers.loads = [_read_load(load, f"loads[{at}]", style, answers.errors) for at, load in enumerate(loads)]
    elif not is_open(loads):
        code = "too_many" if isinstance(loads, list) else "invalid"
        answers.errors.append(
            FieldError("loads", code, _("Give a list of at most {limit} loads.").format(limit=MOST_LOADS))
        )
    return answers


def _read_fields(
    typed: Mapping[str, object],
    fields: Mapping[str, Field],
    style: Style,
    errors: list[FieldError],
    prefix: str = "",
    also_known: str = "",
) -> dict[str, Any]:
    readings = {}
    for name, value in typed.items():
        if name not in fields:
            if len(errors) < MOST_UNKNOWN_FIELDS:
                errors.append(unknown_field(name, [*fields, also_known], prefix))
        elif not is_open(value):
            try:
                readings[name] = fields[name].read(value, style)
            except UnreadableError as error:
                errors.append(FieldError(prefix + name, error.code, str(error)))
    return readings


def _read_load(typed: object, path: str, style: Style, errors: list[FieldError]) -> dict[str, Any]:
    if not isinstance(typed, Mapping):
        errors.append(FieldError(path, "invalid", _("Give an object of named fields.")))
        return {}
    faults_before = len(errors)
    load = _read_fields(typed, LOAD_FIELDS, style, errors, path + ".")
    if len(errors) == faults_before:
        errors += [FieldError(f"{path}.{name}", code, detail) for name, code, detail in _load_faults(load)]
    return load


def _load_faults(load: Mapping[str, Any]) -> list[FieldError]:
    if "kind" not in load:
        return [FieldError("kind", "required", _("This is needed."))]
    given = [name for name in load if name not in OPTIONAL[load["kind"]]]
    way = max(WAYS[load["kind"]], key=lambda way: (len(set(way) & set(given)), -len(way)))
    faults = [FieldError(name, "required", _("This is needed.")) for name in way if name not in given]
    for name in given:
        if name not in way:
            others = ", ".join(str(LOAD_FIELDS[other].label) for other in way)
            faults.append(
                FieldError(
                    name, "contradictory", _("This part is given by: {fields}. Leave this out.").format(fields=others)
                )
            )
    if "speed" in load and "ratio" in load:
        faults.append(FieldError("ratio", "contradictory", _("Give the speed or the ratio, not both.")))
    if not faults and "inner_diameter" in load and load["inner_diameter"].value >= load["outer_diameter"].value:
        faults.append(FieldError("inner_diameter", "contradictory", _("This must be below the outer diameter.")))
    return faults
