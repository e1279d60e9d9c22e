"""Sizes one row, and says what came of it in the active language and units."""

import logging
from dataclasses import dataclass, field, replace
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.sheets import Row
from catalog.snapshot import Snapshot
from catalog.vocabulary import Words
from config.problems import FieldError, InvalidInputError
from sizing import remarks
from sizing.batch.drives import Drive, read_drive
from sizing.batch.layout import Layout
from sizing.links import results_url
from sizing.presenting import Shown
from sizing.sentences.labels import CHECK_LABELS, VERDICT_LABELS
from sizing.sentences.render import Speaker
from sizing.services import Result, size

logger = logging.getLogger(__name__)

FORMAT_VERSION = 1
VERDICTS: Words = {
    "suitable": VERDICT_LABELS["suitable"],
    "confirm": VERDICT_LABELS["confirm"],
    "none": gettext_lazy("Nothing fits"),
    "error": gettext_lazy("Not sized"),
}
POINT_LABELS: Words = {**CHECK_LABELS, "columns": gettext_lazy("Columns")}


@dataclass(slots=True)
class Outcome:
    """Torques are in N·m."""

    verdict: str
    tag: str = ""
    quantity: int = 1
    requirement: dict[str, Any] | None = None  # in neutral spelling
    product: str = ""
    name: str = ""
    required_torque: float | None = None
    rated_torque: float | None = None
    margin: float | None = None
    open_points: list[dict[str, str]] = field(default_factory=list)  # check, explanation
    alternative: dict[str, str] | None = None  # product, name, verdict
    errors: list[dict[str, str]] = field(default_factory=list)  # field, code, detail
    assumptions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def verdict_label(self) -> str:
        return str(VERDICTS[self.verdict])

    @property
    def badge(self) -> str:
        return self.verdict if self.product else "rejected"

    @property
    def open_labels(self) -> list[str]:
        return [str(POINT_LABELS[point["check"]]) for point in self.open_points]

    @property
    def messages(self) -> list[str]:
        return [error["detail"] for error in self.errors] + self.notes

    @property
    def url(self) -> str:
        """Of the page with the working."""
        return results_url(self.requirement) if self.requirement else ""

    def to_json(self) -> dict[str, Any]:
        return {"format_version": FORMAT_VERSION} | {name: getattr(self, name) for name in self.__slots__}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Outcome":
        return cls(**{name: value for name, value in stored.items() if name != "format_version"})


def size_row(row: Row, layout: Layout, catalog: Snapshot) -> Outcome:
    """Never raises, so that no row can stop the others."""
    speaker, drive = Speaker(), Drive(row)
    try:
        drive = read_drive(row, layout, speaker.style)
        if not drive.errors:
            return _outcome(drive, size(drive.typed(speaker.style), speaker.style, catalog=catalog), speaker)
    except InvalidInputError as invalid:
        for error in invalid.errors:
            drive.refuse(error)
    except Exception:
        logger.exception("Row %d of a batch could not be sized.", row.number)
        drive.refuse(FieldError("", "server_error", _("The fault is ours, and it has been logged.")))
    errors = [error._asdict() for error in drive.errors]
    return Outcome("error", drive.tag, drive.quantity, errors=errors, notes=drive.notes)


def _outcome(drive: Drive, result: Result, speaker: Speaker) -> Outcome:
    selection = result.selection
    outcome = Outcome("none", drive.tag, drive.quantity, result.answers.texts(), notes=drive.notes)
    outcome.assumptions = remarks.assumptions(selection.duty, speaker)
    if not selection.candidates:
        if not any(miss.changes for miss in selection.near_misses):
            outcome.notes.insert(0, _("No product comes near this duty. Check its figures and units."))
        for miss in selection.near_misses[:1]:
            changes = [remarks.remedy(change, speaker).explanation for change in miss.changes]
            reasons = [speaker.explain(check) for check in miss.assessment.failed]
            nearest = _("The nearest is {product}.").format(product=miss.assessment.unit.name)
            outcome.notes[:0] = [nearest, *reasons, *changes]
        return outcome
    best, *others = selection.candidates
    outcome.verdict, outcome.product, outcome.name = best.verdict, best.unit.id, best.unit.name
    outcome.required_torque, outcome.rated_torque = best.sizing.required, best.sizing.rating.torque
    outcome.margin = Shown(result, best, speaker).margin
    outcome.open_points = [{"check": check.name, "explanation": speaker.explain(check)} for check in best.open_points]
    if others:
        outcome.alternative = {"product": others[0].unit.id, "name": others[0].unit.name, "verdict": others[0].verdict}
    if drive.unread:
        _leave_to_confirm(outcome, drive)
    return outcome


def _leave_to_confirm(outcome: Outcome, drive: Drive) -> None:
    """A value that was not read may be the one that rules the product out."""
    sentences = (replace(column, state="not_understood").remark for column in drive.unread)
    outcome.open_points.append({"check": "columns", "explanation": " ".join(sentences)})
    outcome.verdict = "confirm"
    if outcome.alternative:
        outcome.alternative["verdict"] = "confirm"
