"""A result in words, for pages and documents."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.models import Accessory
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from catalog.units.style import Style
from sizing import remarks
from sizing.answers import Answers
from sizing.engine.assessment import WARNING_SIGNS, Assessment
from sizing.engine.checks.outcome import CONFIRM, FAIL, RESULTS
from sizing.engine.requirement import Requirement
from sizing.engine.supplies import brush_holders_for
from sizing.fields import FIELDS
from sizing.fields.loads import KINDS, LOAD_FIELDS
from sizing.links import results_url
from sizing.sentences.labels import CHECK_LABELS, RESULT_LABELS, VERDICT_LABELS
from sizing.sentences.render import Speaker
from sizing.services import Result
from sizing.working import Section, Working

# These steer the sizing or the questions without being part of the engine's requirement.
_USED_ON_THE_WAY = ("pressure_nominal", "pressure_tolerance", "machine_type", "main_function", "duty_type")
_CHECKED = frozenset((*(field.name for field in fields(Requirement)), *_USED_ON_THE_WAY))


class ShownCheck(NamedTuple):
    name: str
    label: str
    result: str
    result_label: str
    required: str
    available: str
    explanation: str


class ShownSupply(NamedTuple):
    supply: Accessory
    transformer: Accessory | None
    coil_voltage: float
    firm: bool


def answers_in_words(answers: Answers, style: Style) -> list[tuple[str, str]]:
    """(question, answer), in the order of the questions."""
    values = answers.values()
    shown = [(str(field.label), field.show(values[name], style)) for name, field in FIELDS.items() if name in values]
    for load in values.get("loads", ()):
        details = [
            f"{field.label} {field.show(load[name], style)}"
            for name, field in LOAD_FIELDS.items()
            if name in load and name not in ("kind", "name")
        ]
        shown.append((load.get("name") or str(KINDS[load["kind"]]), "; ".join(details)))
    return shown


def unchecked_notice(answers: Answers) -> str:
    """Names the wishes that the sizing does not test, lest a verdict seem to cover them. Empty if there are none."""
    labels = [str(field.label) for name, field in FIELDS.items() if name not in _CHECKED and answers.readings.get(name)]
    sentence = _("Not checked here, and left to the sales engineer: {questions}.")
    return sentence.format(questions=", ".join(labels)) if labels else ""


def names_by_series(ids: Iterable[str], catalog: Snapshot) -> dict[str, list[tuple[str, str]]]:
    """The (id, name) of each product under its series' name, for a list to choose from."""
    groups: dict[str, list[tuple[str, str]]] = {}
    for product in (catalog.products[id] for id in ids):
        groups.setdefault(catalog.series[product.series].name, []).append((product.id, product.name))
    return groups


@dataclass
class Shown:
    """One assessed product. Each part is put into words only if it is asked for."""

    result: Result
    assessment: Assessment
    speaker: Speaker

    @property
    def product(self) -> ProductRecord:
        return self.result.catalog.products[self.assessment.unit.id]

    @property
    def maker(self) -> str:
        return self.result.catalog.catalogue_of(self.product).maker

    @property
    def summary(self) -> str:
        texts = (self.result.catalog.series[self.product.series].summary, self.product.variant.summary)
        return " ".join(_(text) for text in texts if text)

    @property
    def verdict(self) -> str:
        return self.assessment.verdict

    @property
    def verdict_label(self) -> str:
        return str(VERDICT_LABELS[self.verdict])

    @property
    def url(self) -> str:
        return results_url(self.result.answers.texts(), self.assessment.unit.id)

    @property
    def margin(self) -> float | None:
        """Rated over required torque."""
        sizing = self.assessment.sizing
        return sizing.rating.torque / sizing.required if sizing.rating.torque and sizing.required else None

    @cached_property
    def checks(self) -> list[ShownCheck]:
        def figure(value: float | None, quantity: str) -> str:
            return "" if value is None else self.speaker.figure(value, quantity)

        return [
            ShownCheck(
                name=check.name,
                label=str(CHECK_LABELS[check.name]),
                result=RESULTS[check.result],
                result_label=str(RESULT_LABELS[RESULTS[check.result]]),
                required=figure(check.required, check.quantity),
                available=figure(check.available, check.quantity),
                explanation=self.speaker.explain(check),
            )
            for check in self.assessment.checks
        ]

    @property
    def failures(self) -> list[ShownCheck]:
        return [check for check in self.checks if check.result == RESULTS[FAIL]]

    @property
    def open_points(self) -> list[ShownCheck]:
        return [check for check in self.checks if check.result == RESULTS[CONFIRM]]

    @property
    def unchecked(self) -> str:
        return unchecked_notice(self.result.answers)

    @property
    def open_labels(self) -> list[tuple[str, bool]]:
        """Each open point's name, and whether it is a warning sign."""
        return [(str(CHECK_LABELS[check.name]), check.name in WARNING_SIGNS) for check in self.assessment.open_points]

    @cached_property
    def notes(self) -> list[str]:
        return remarks.notes(self.result.selection.duty, self.assessment.unit, self.result.catalog, self.speaker)

    @cached_property
    def supplies(self) -> list[ShownSupply]:
        parts = self.result.catalog.accessories
        return [
            ShownSupply(parts[feed.supply], parts.get(feed.transformer or ""), feed.coil_voltage, feed.firm)
            for feed in remarks.offered_feeds(self.result.selection.duty, self.assessment.unit)
        ]

    @property
    def brush_holders(self) -> list[Accessory]:
        return [self.result.catalog.accessories[code] for code in brush_holders_for(self.assessment.unit)]

    @cached_property
    def working(self) -> list[Section]:
        return Working(self.result.selection.duty, self.assessment, self.speaker).sections()
