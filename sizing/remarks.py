"""What a result says beside its checks: assumptions, notes, supplies, and the changes that would admit a near miss."""

import math
from typing import Any, NamedTuple

from django.utils.translation import gettext

from catalog.snapshot import Snapshot
from catalog.units.kinds import QUANTITIES
from catalog.units.spellings import tidy
from sizing.engine.checks.fit import is_standard
from sizing.engine.duty import Duty
from sizing.engine.remedies import Change
from sizing.engine.supplies import Feed, brush_holders_for, feeds_for
from sizing.engine.unit import Unit
from sizing.fields import FIELDS
from sizing.sentences.render import Speaker


def assumptions(duty: Duty, speaker: Speaker) -> list[str]:
    return [speaker.say("assumed." + name) for name, _value in duty.assumptions]


def note_keys(duty: Duty, unit: Unit) -> tuple[str, ...]:
    keys = []
    if duty.inertia and duty.slips and not unit.inertia.firm:
        keys.append("note.inertia_inferred" if unit.inertia.value else "note.inertia_missing")
    # Teeth have an open point of their own for this.
    if duty.requirement.engagement == "static" and unit.actuation == "spring_applied" and unit.design != "tooth":
        keys.append("note.stop_not_sized")
    if not unit.weight.firm:
        keys.append("note.weight_inferred" if unit.weight.value else "note.weight_missing")
    if bore := duty.requirement.bore:
        if unit.bore is None:
            keys.append("note.no_bore")
        elif unit.bore.standard and not unit.bore.standard_only and not is_standard(bore, unit.bore):
            keys.append("note.special_bore")
    if unit.brush_holders and not brush_holders_for(unit):
        keys.append("note.no_brush_holder")
    if unit.coils and unit.coils[0].supplies and not feeds_for(unit):
        keys.append("note.no_supply")
    return tuple(keys)


def notes(duty: Duty, unit: Unit, catalog: Snapshot, speaker: Speaker) -> list[str]:
    own = [speaker.say(key, bore=duty.requirement.bore) for key in note_keys(duty, unit)]
    return own + [gettext(catalog.advice[code].text) for code in unit.cautions]


def offered_feeds(duty: Duty, unit: Unit) -> tuple[Feed, ...]:
    """The supplies for the customer's mains. With DC or a battery there is nothing to rectify."""
    requirement = duty.requirement
    if requirement.supply == "ac":
        return feeds_for(unit, requirement.voltage)
    return ()


class Remedy(NamedTuple):
    field: str
    bound: str
    value: Any  # in the default unit
    explanation: str


def remedy(change: Change, speaker: Speaker) -> Remedy:
    field, value = FIELDS[change.field], change.value
    if value is None:
        return Remedy(change.field, change.bound, None, speaker.say("change.drop", question=str(field.label)))
    if field.type == "quantity":
        value = _rounded_safely(tidy(value / QUANTITIES[field.quantity].to_si), change.bound)
    elif field.type == "choices":
        value = list(value)
    key = "change.dc_side" if change.field == "switching" else f"change.{change.bound}"
    explanation = speaker.say(key, question=str(field.label), value=field.show(value, speaker.style))
    return Remedy(change.field, change.bound, value, explanation)


def _rounded_safely(value: float, bound: str) -> float:
    """To three digits, on the side that still admits the unit."""
    if bound == "set":
        return value
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return tidy((math.floor if bound == "at_most" else math.ceil)(tidy(value / step)) * step)
