"""When nothing fits: the nearest misses, and the changes that would admit each. Every change is tried first."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from sizing.engine.assessment import Assessment, Sizer
from sizing.engine.checks.outcome import FAIL, Check
from sizing.engine.requirement import Requirement, UnsizableError
from sizing.engine.supplies import feeds_for
from sizing.engine.unit import Unit

MOST_MISSES = 5
_MOST_TRIED = 40
_MOST_CHANGES = 3
_WIDEST_STEP = 1000.0

_SLOWER = [(name, "at_least") for name in ("engagement_time", "braking_time", "engagement_angle", "braking_angle")]
_LIGHTER = [(name, "at_most") for name in ("power", "motor_torque", "load_torque", "inertia", "inertia_torque")]
# The figures to move for each check, the least drastic first. Lifting has none: it is never to be argued away.
_LEVERS = {
    "torque": [
        ("pressure", "at_least"),
        *_SLOWER,
        ("overspeed", "at_least"),
        *_LIGHTER,
        ("slip_torque_max", "at_most"),
    ],
    "time": [
        *_SLOWER,
        *((name, "at_least") for name in ("release_time", "release_angle")),
        *((name, "at_most") for name in ("peak_cycles_per_minute", "cycles_per_hour")),
    ],
    "heat": [("cycles_per_hour", "at_most"), ("inertia", "at_most"), ("slip_time", "at_most")],
    "life": [("life_hours", "at_most")],
    "speed": [("speed", "at_most")],
    "motor": [("power", "at_most"), ("motor_torque", "at_most")],
}
# Findings that name their own limit: the message's subject, and the field with its new bound.
_LIMITS = {
    "bore.over": ("bore", "at_most"),
    "bore.under": ("bore", "at_least"),
    "bore.no_such_shaft": ("bore", "set"),
    "output_bore.over": ("output_bore", "at_most"),
    "output_bore.under": ("output_bore", "at_least"),
    "output_bore.no_such_shaft": ("output_bore", "set"),
    "speed.over": ("speed", "at_most"),
    "voltage.no_coil": ("voltage", "set"),
    "max_pressure.over": ("pressure_max", "at_most"),
    "radial_load.over": ("radial_load", "at_most"),
    "axial_load.over": ("axial_load", "at_most"),
}
_NEEDS = {"diameter.over": "max_diameter", "length.over": "max_length", "release_pressure.over": "pressure"}
_ANSWERS: dict[str, tuple[str, Any]] = {
    "engagement.standstill_only": ("engagement", "static"),
    "environment.needs_oil": ("environment", "oil"),
    "oil.ruled_out": ("environment", "dry"),
    "mounting.ruled_out": ("mounting", "horizontal"),
    "vibration.ruled_out": ("vibration", False),
    "residual_torque.ruled_out": ("residual_torque_allowed", True),
    "backlash.ruled_out": ("backlash_allowed", True),
    "synchronised.ruled_out": ("synchronised_positions", None),
    "ip_class.ruled_out": ("ip_class", None),
}


class Change(NamedTuple):
    field: str
    bound: str  # at_most, at_least or set
    value: Any  # in SI; None drops the answer


class NearMiss(NamedTuple):
    assessment: Assessment
    changes: tuple[Change, ...]


def near_misses(requirement: Requirement, rejected: list[Assessment]) -> list[NearMiss]:
    misses: dict[str, NearMiss] = {}
    hopeful = [each for each in rejected if not any(check.name == "lifting" for check in each.failed)]
    for assessment in sorted(hopeful, key=_distance)[:_MOST_TRIED]:
        if assessment.unit.family not in misses and (changes := _admitting_changes(requirement, assessment)):
            misses[assessment.unit.family] = NearMiss(assessment, changes)
            if len(misses) == MOST_MISSES:
                break
    # Where no change helps, the nearest product still shows what stands in the way.
    return list(misses.values()) or [NearMiss(each, ()) for each in sorted(rejected, key=_distance)[:1]]


def _distance(assessment: Assessment) -> float:
    """Roughly how far off: 1 for each failed answer, and the log of each ratio by which a figure misses."""
    total = 0.0
    for check in assessment.failed:
        if check.message == "time.slow":  # follows from too little torque
            continue
        total += 0.3 + abs(math.log(check.required / check.available)) if check.required and check.available else 1.0
    return total


def _admitting_changes(requirement: Requirement, assessment: Assessment) -> tuple[Change, ...]:
    unit, changes = assessment.unit, {}
    for _step in range(_MOST_CHANGES):
        failing = _failures(assessment)
        for change in _proposals(requirement, assessment):
            changed = apply_change(requirement, change)
            outcome = _assess(changed, unit)
            if outcome and _failures(outcome) < failing:
                requirement, assessment, changes[change.field] = changed, outcome, change
                break
        else:
            return ()
        if not assessment.failed:
            return tuple(changes.values())
    return ()


def _findings(assessment: Assessment) -> list[Check]:
    return [finding for check in assessment.failed for finding in (check, *check.also) if finding.result == FAIL]


def _failures(assessment: Assessment) -> set[str]:
    # Torque and time fail together and trade one finding for another, so they count as one.
    return {"torque" if finding.name in ("torque", "time") else finding.message for finding in _findings(assessment)}


def _proposals(requirement: Requirement, assessment: Assessment) -> Iterator[Change]:
    unit, failing = assessment.unit, _failures(assessment)

    def helps(change: Change) -> bool:
        outcome = _assess(apply_change(requirement, change), unit)
        return outcome is not None and not failing <= _failures(outcome)

    for finding in _findings(assessment):
        message = finding.message
        if message in _LIMITS:
            yield Change(*_LIMITS[message], finding.available)
        elif message in _NEEDS:
            yield Change(_NEEDS[message], "at_least", finding.required)
        elif message in _ANSWERS:
            yield Change(_ANSWERS[message][0], "set", _ANSWERS[message][1])
        elif message in ("type.energy", "type.design"):
            name = message.removeprefix("type.")
            yield Change(name, "set", (getattr(unit, name),))
        elif message == "type.actuation" and unit.actuation == "spring_applied":  # never away from fail-safe
            yield Change("actuation", "set", unit.actuation)
        elif message == "type.drive":
            yield from (Change(name, "set", unit.drives[0]) for name in ("output_drive", "input_drive"))
        elif message == "supply.wrong_mains":
            yield from (Change("voltage", "set", volts) for feed in feeds_for(unit) for volts in feed.inputs)
        if finding.name in ("torque", "time") and requirement.switching == "ac":
            yield Change("switching", "set", "dc")
        for name, bound in _LEVERS.get(finding.name, ()):
            if (start := getattr(requirement, name)) and (change := _smallest_step(name, bound, start, helps)):
                yield change


def _smallest_step(name: str, bound: str, start: float, helps: Callable[[Change], bool]) -> Change | None:
    step = 2.0 if bound == "at_least" else 0.5
    near, far = start, start * step
    while not helps(Change(name, bound, far)):
        near, far = far, far * step
        if not 1 / _WIDEST_STEP < far / start < _WIDEST_STEP:
            return None
    for _halving in range(12):
        middle = math.sqrt(near * far)
        near, far = (near, middle) if helps(Change(name, bound, middle)) else (middle, far)
    # A little further, so that the figure still admits the unit once it has been rounded for display.
    return Change(name, bound, far * (1.001 if bound == "at_least" else 0.999))


def apply_change(requirement: Requirement, change: Change) -> Requirement:
    """The requirement with this change, and with the answers that must not contradict it brought into line."""
    fields = {change.field: change.value}
    for low, high in (
        ("speed_min", "speed"),
        ("engagement_speed", "speed"),
        ("pressure", "pressure_max"),
        ("slip_torque_min", "slip_torque_max"),
    ):
        if change.field == high and (getattr(requirement, low) or 0.0) > change.value:
            fields[low] = change.value
        elif change.field == low and (getattr(requirement, high) or math.inf) < change.value:
            fields[high] = change.value
    return replace(requirement, **fields)


def _assess(requirement: Requirement, unit: Unit) -> Assessment | None:
    try:
        return Sizer(requirement).assess(unit)
    except UnsizableError:
        return None
