"""The rows of the required torque. The largest decides."""

import math
from typing import NamedTuple

from sizing.engine import formulas
from sizing.engine.duty import Duty, Operation
from sizing.engine.unit import Method

# A face that never slips is never run in, and may give half its rating.
HOLD_FACTOR = 2.0
TOOTH_FACTOR = 3.0
_ROUGH_DRIVERS = ("diesel_engine", "piston_compressor")
LOAD_ROWS = ("time", "angle", "inertia_torque")
ROWS_USING_K = ("quick", "drive", "tooth")


class Factors(NamedTuple):
    service: float  # K, or the user's own factor
    lowest: float  # the bottom of the maker's range
    printed: bool
    speed: float | None  # the maker's speed factor, as printed


class Demand(NamedTuple):
    """`torque` is `factor` times `base`. On a Load row the base is `inertial` plus the signed load torque."""

    row: str
    is_start: bool
    torque: float  # infinite where the delay leaves no time or angle to slip in
    factor: float
    base: float
    inertial: float = 0.0


class Onset(NamedTuple):
    """The state when the torque has built up and the slip begins."""

    inertia: float
    delay: float
    slip_speed: float
    angle: float


def factors_for(duty: Duty, method: Method) -> Factors:
    requirement = duty.requirement
    cycles, bands = requirement.cycles_per_hour or 0.0, method.service_factors[duty.driver]
    band = next((band for band in bands if cycles <= band.up_to_cycles), bands[-1])
    speed = formulas.interpolate(method.speed_factors, requirement.speed) if method.speed_factors else None
    return Factors(
        requirement.service_factor or band.highest, band.lowest, band.printed and cycles <= band.up_to_cycles, speed
    )


def tooth_factor(factors: Factors) -> float:
    return max(TOOTH_FACTOR, factors.service)


def onset_of(operation: Operation, inertia: float, delay: float) -> Onset:
    slip_speed = operation.slip_speed
    if operation.runs_away:
        slip_speed = formulas.runaway_speed(
            slip_speed=slip_speed, driving_torque=operation.opposing_torque, delay=delay, inertia=inertia
        )
    return Onset(inertia, delay, slip_speed, (operation.slip_speed + slip_speed) / 2 * delay)


def load_demands(duty: Duty, operation: Operation, onset: Onset | None, speed_factor: float | None) -> list[Demand]:
    """The Load rows, which depend on the unit's own inertia and delay."""
    inertials = []
    if onset is not None:
        inertia, delay, slip_speed, delay_angle = onset
        if operation.time_limit is not None:
            left = operation.time_limit - delay
            torque = (
                formulas.torque_for_time(inertia=inertia, slip_speed=slip_speed, time=left) if left > 0 else math.inf
            )
            inertials.append(("time", torque))
        if operation.angle_limit is not None:
            left = operation.angle_limit - delay_angle
            torque = (
                formulas.torque_for_angle(inertia=inertia, slip_speed=slip_speed, angle=left) if left > 0 else math.inf
            )
            inertials.append(("angle", torque))
    if duty.requirement.inertia_torque is not None and duty.slips:
        inertials.append(("inertia_torque", duty.requirement.inertia_torque))

    factor = duty.requirement.service_factor or 1.0
    demands = []
    for row, inertial in inertials:
        # A factor below 1 would ask for less torque than the physics does.
        inertial *= max(1.0, speed_factor or 1.0)
        base = max(0.0, inertial + operation.opposing_torque)
        demands.append(Demand(row, operation.is_start, factor * base, factor, base, inertial))
    return demands


def steady_demands(duty: Duty, factors: Factors, *, tooth: bool) -> list[Demand]:
    """The rows that are the same for every size of one maker and design."""
    requirement = duty.requirement
    own_factor, nominal = requirement.service_factor or 1.0, duty.nominal_torque or 0.0
    demands = []
    for operation in duty.operations:
        peak = max(nominal, operation.load_torque)
        timed = duty.inertia and (operation.time_limit or operation.angle_limit)
        rows = []
        if duty.slips and (duty.lacks_driving_load or (not timed and requirement.inertia_torque is None)):
            rows.append(("quick", factors.service, peak))
        if operation.is_start:
            if not duty.slips or duty.driver in _ROUGH_DRIVERS:
                rows.append(("drive", factors.service, nominal))
            rows.append(("carry", own_factor, peak))
        elif not duty.slips and not operation.load_torque:
            rows.append(("drive", factors.service, nominal))
        rows.append(("hold", max(HOLD_FACTOR, own_factor), operation.holding_torque))
        if tooth:
            rows.append(("tooth", tooth_factor(factors), max(peak, operation.holding_torque)))
        demands += [Demand(row, operation.is_start, factor * base, factor, base) for row, factor, base in rows if base]
    return demands
