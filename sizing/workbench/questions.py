"""The workbench's inputs: the usual ones first, then every other by topic."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from config.problems import FieldError
from sizing.fields import FIELDS, TOPICS
from sizing.forms import Input, inputs
from sizing.load_builder.presenting import Builder
from sizing.requirements import why_ruled_out
from sizing.workbench.state import Bench

_USUAL = (
    *("function", "speed", "power", "load_torque", "load_type", "inertia", "engagement", "engagement_time"),
    *("braking_time", "slip_torque_max", "slip_time", "overspeed", "cycles_per_hour", "bore"),
)


class Slot(NamedTuple):
    input: Input
    left_out: str  # why the question does not apply


class Group(NamedTuple):
    title: str
    slots: list[Slot]

    @property
    def is_used(self) -> bool:
        return any(slot.input.text or slot.input.error for slot in self.slots)


class Fault(NamedTuple):
    anchor: str
    label: str
    detail: str


def groups_for(bench: Bench, errors: Sequence[FieldError]) -> list[Group]:
    typed, causes, readings = bench.for_reader(), bench.ruled_out(), bench.answers().readings

    def left_out(name: str) -> str:
        return why_ruled_out(causes[name], readings, reader_style()) if name in causes else ""

    topics = [(_("Your duty"), [FIELDS[name] for name in _USUAL])]
    topics += [(str(title), [each for each in fields if each.name not in _USUAL]) for title, fields in TOPICS]
    return [
        Group(title, [Slot(each, left_out(each.name)) for each in inputs(fields, typed, errors)])
        for title, fields in topics
    ]


def faults_of(errors: Sequence[FieldError], builder: Builder) -> list[Fault]:
    """The summary of what is wrong, each line with the way to its field."""
    faults = [
        Fault(f"field-{error.field}", str(FIELDS[error.field].label), error.detail)
        if error.field in FIELDS
        else Fault("", "", error.detail)
        for error in errors
        if not error.field.startswith("loads[")
    ]
    # The builder knows which of its fields shows each fault of a part.
    for card in builder.cards:
        for each in (*card.main, *card.folded):
            if each.error:
                label = _("Load {number}: {fault}").format(number=card.index + 1, fault=each.field.label)
                faults.append(Fault(each.id, label, each.error))
        faults += [Fault(f"load-{card.index}", str(card.title), detail) for detail in card.other_faults]
    return faults


def refusals_by_name(errors: Sequence[FieldError]) -> dict[str, str]:
    """Why a save was refused, under "name", "project" or "all"."""
    return {error.field.removeprefix("_") or "all": error.detail for error in errors}
