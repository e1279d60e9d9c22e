"""Typed answers become one validated `Requirement` in SI, or a list of faults, each at its field."""

import dataclasses
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalog.snapshot import Snapshot
from catalog.units.kinds import QUANTITIES
from catalog.units.reading import Reading
from catalog.units.spellings import tidy
from catalog.units.style import NEUTRAL, Style
from config.problems import FieldError, InvalidInputError, shortened
from sizing.answers import Answers, read_answers
from sizing.engine.duty import SECONDS_AN_HOUR, describe_duty
from sizing.engine.requirement import Requirement, UnsizableError
from sizing.fields import FIELDS
from sizing.load_builder.pieces import engine_loads, gear_faults
from sizing.sentences.render import Speaker

ALWAYS_NEEDED = ("function", "speed")
_SIZED = frozenset(field.name for field in dataclasses.fields(Requirement))
# (lower, upper): the first may not be above the second.
_ORDERED = (
    ("speed_min", "speed"),
    ("engagement_speed", "speed"),
    ("disengagement_speed", "speed"),
    ("engagement_speed_min", "engagement_speed"),
    ("engagement_speed_min", "speed"),
    ("disengagement_speed_min", "disengagement_speed"),
    ("disengagement_speed_min", "speed"),
    ("vibration_frequency_min", "vibration_frequency"),
    ("shock_frequency_min", "shock_frequency"),
    ("humidity_min", "humidity"),
    ("pressure", "pressure_max"),
    ("slip_torque_min", "slip_torque_max"),
    ("temperature_min", "temperature_max"),
)
_VIBRATION_FIGURES = {"vibration_frequency", "vibration_frequency_min"}
_SPELLING_OF_MATERIAL = {"aluminum": "aluminium", "ptfe": "teflon"}


class ReadRequirement(NamedTuple):
    answers: Answers
    requirement: Requirement


def read_requirement(typed: object, catalog: Snapshot, style: Style = NEUTRAL) -> ReadRequirement:
    """Raises InvalidInputError. Stored answers and links are neutral; only a form passes its page's style."""
    answers = read_answers(typed, style)
    faulty = {error.field for error in answers.errors}
    errors = answers.errors + [
        FieldError(name, "required", _("This is needed."))
        for name in ALWAYS_NEEDED
        if name not in answers.readings and not {name, ""} & faulty
    ]
    errors += contradictions(answers, catalog, style)
    if errors:
        raise InvalidInputError(errors)
    requirement = to_requirement(answers, catalog)
    try:
        describe_duty(requirement)
    except UnsizableError as error:
        detail = Speaker(style).say("unsizable." + error.code, **error.figures)
        raise InvalidInputError([FieldError(error.field, error.code, detail)]) from error
    return ReadRequirement(answers, requirement)


def contradictions(answers: Answers, catalog: Snapshot, style: Style = NEUTRAL) -> Iterator[FieldError]:
    """Faults that lie between answers. Those still open raise none."""
    readings = answers.readings
    for name in readings:
        # Ignoring a braking time on a clutch would look like meeting it.
        if FIELDS[name].only_if and (cause := FIELDS[name].ruled_out_by(readings)):
            yield FieldError(name, "not_applicable", why_ruled_out(cause, readings, style))
    for lower, upper in _ORDERED:
        if lower in readings and upper in readings and readings[lower].value > readings[upper].value:
            message = _("This cannot be above “{other}”, which is {value}.")
            value = FIELDS[upper].show(readings[upper].value, style)
            yield FieldError(lower, "contradictory", message.format(other=FIELDS[upper].label, value=value))
    if "overspeed" in readings and "speed" in readings and readings["overspeed"].value <= readings["speed"].value:
        yield FieldError("overspeed", "contradictory", _("This must be above the running speed."))
    if readings.get("hold_on_power_failure") == "yes" and readings.get("actuation") == "power_on":
        yield FieldError("actuation", "contradictory", _("A power-on unit lets go when the power fails."))
    yield from _overlong_slip(readings)
    yield from _supply_contradictions(readings)
    yield from gear_faults(answers.loads)
    yield from _weightless_lifts(answers)
    for index, load in enumerate(answers.loads):
        if "material" in load and _material_code(load["material"]) not in catalog.materials:
            message = _("“{text}” is not one of: {choices}.")
            detail = message.format(text=shortened(load["material"]), choices=", ".join(catalog.materials))
            yield FieldError(f"loads[{index}].material", "invalid_choice", detail)


def why_ruled_out(cause: str, readings: Mapping[str, Any], style: Style) -> str:
    message = _("This does not apply when “{question}” is “{answer}”.")
    return message.format(question=FIELDS[cause].label, answer=FIELDS[cause].show(readings[cause], style))


def _weightless_lifts(answers: Answers) -> Iterator[FieldError]:
    """A mass with no incline counts as level, which would size a hoist's brake without its weight."""
    others = [load for load in answers.loads if load.get("kind") in ("torque", "hoist") or "incline" in load]
    if answers.readings.get("load_type") == "lifting" and "load_torque" not in answers.readings and not others:
        for index, load in enumerate(answers.loads):
            if load.get("kind") == "linear":
                yield FieldError(
                    f"loads[{index}].incline", "required", _("A lifted mass needs its incline: 90° is vertical.")
                )


def _overlong_slip(readings: Mapping[str, Any]) -> Iterator[FieldError]:
    given = "slip_time" in readings and "cycles_per_hour" in readings
    if given and _in_si(readings["slip_time"]) * readings["cycles_per_hour"].value > SECONDS_AN_HOUR:
        detail = _("At the operations an hour given, a slip this long would not end before the next begins.")
        yield FieldError("slip_time", "contradictory", detail)


def _supply_contradictions(readings: Mapping[str, Any]) -> Iterator[FieldError]:
    if "voltage" in readings and "supply" in readings:
        ruled_out = "VDC" if readings["supply"] == "ac" else "VAC"
        if readings["voltage"].unit == ruled_out:
            yield FieldError("voltage", "contradictory", _("The unit and the electric supply disagree on AC or DC."))
    if "pressure_nominal" in readings and ("pressure" in readings or "pressure_max" in readings):
        detail = _("Give the line pressure with its tolerance, or the lowest and highest pressure, not both.")
        yield FieldError("pressure_nominal", "contradictory", detail)
    for tolerance, nominal in (("pressure_tolerance", "pressure_nominal"), ("voltage_tolerance", "voltage")):
        if tolerance in readings and nominal not in readings:
            yield FieldError(nominal, "required", _("A tolerance needs the value that it belongs to."))


def to_requirement(answers: Answers, catalog: Snapshot) -> Requirement:
    """For answers with a function, a speed and no faults."""
    readings = answers.readings
    fields = {name: _in_si(value) for name, value in readings.items() if name in _SIZED}
    if "voltage" in readings and readings["voltage"].unit == "VAC":
        fields["supply"] = "ac"
    if "pressure_nominal" in readings:
        spread = readings["pressure_tolerance"].value / 100 if "pressure_tolerance" in readings else 0.0
        nominal = _in_si(readings["pressure_nominal"])
        fields |= {"pressure": tidy(nominal * (1 - spread)), "pressure_max": tidy(nominal * (1 + spread))}
    if "pressure_max" in fields:  # the lowest pressure can be no higher
        fields.setdefault("pressure", fields["pressure_max"])
    if _VIBRATION_FIGURES & readings.keys():
        fields["vibration"] = True
    loads = engine_loads([_load(load, catalog) for load in answers.loads], fields["speed"])
    return Requirement(**fields, loads=loads)


def _load(readings: Mapping[str, Any], catalog: Snapshot) -> dict[str, Any]:
    fields = {name: _in_si(value) for name, value in readings.items()}
    if "material" in fields:
        fields["density"] = catalog.materials[_material_code(fields.pop("material"))].density
    return fields


def _material_code(typed: str) -> str:
    code = "_".join(typed.lower().replace("-", " ").split())
    return _SPELLING_OF_MATERIAL.get(code, code)


def _in_si(value: Any) -> Any:
    if isinstance(value, Reading):
        return value.value * QUANTITIES[value.quantity].to_si
    return tuple(value) if isinstance(value, list) else value
