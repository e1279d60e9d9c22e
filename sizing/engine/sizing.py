"""The figures of one unit on one duty: torque required and rated, times, angles and heat."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from sizing.engine import formulas
from sizing.engine.demands import Demand, Factors, Onset, factors_for, load_demands, onset_of, steady_demands
from sizing.engine.duty import SECONDS_AN_HOUR, SWITCHED_FUNCTIONS, Duty, Operation
from sizing.engine.unit import UNKNOWN, Limit, Method, Unit


class Slip(NamedTuple):
    """One start or stop at the rated torque. The figures are None where the slip never ends."""

    operation: Operation
    onset: Onset
    time: float | None = None
    total_time: float | None = None
    angle: float | None = None  # delay included
    work: float | None = None


class Baseline(NamedTuple):
    """What the duty needs of one maker's design, with no inertia or delay of the unit's own."""

    factors: Factors
    steady: list[Demand]
    required: float
    inertial: float


class Rating(NamedTuple):
    torque: float | None
    firm: bool
    kind: str  # dynamic, static or centrifugal
    catalogue_torque: float | None
    spring_set: tuple[float, float] | None = None


@dataclass(slots=True)
class Sizing:
    baseline: Baseline
    rating: Rating
    demands: list[Demand]
    required: float | None  # None where the delay uses up the time or angle
    delay: Limit
    slips: list[Slip]
    # Of a clutch-brake, each is the larger of start and stop.
    slip_time: float | None = None
    total_time: float | None = None
    angle: float | None = None
    work: float | None = None
    cycle_work: float | None = None  # start and stop together
    balance_speed: float | None = None
    continuous_heat: float | None = None


def baseline_for(duty: Duty, method: Method, *, tooth: bool) -> Baseline:
    requirement, factors = duty.requirement, factors_for(duty, method)
    loads: list[Demand] = []
    if requirement.function == "torque_limiter":
        slip_torque = requirement.slip_torque_max or 0.0
        steady = [Demand("slip", True, slip_torque, 1.0, slip_torque)]
    elif requirement.function == "centrifugal_brake":
        factor, driving = requirement.service_factor or 1.0, duty.operations[0].holding_torque
        steady = [Demand("overspeed", False, factor * driving, factor, driving)]
    else:
        steady, loads = steady_demands(duty, factors, tooth=tooth), bare_load_demands(duty, factors.speed)
    required = max(demand.torque for demand in steady + loads)
    return Baseline(factors, steady, required, max((demand.inertial for demand in loads), default=0.0))


def bare_load_demands(duty: Duty, speed_factor: float | None = None) -> list[Demand]:
    demands = []
    for operation in duty.operations:
        onset = onset_of(operation, duty.inertia, 0.0) if duty.inertia and duty.slips else None
        demands += load_demands(duty, operation, onset, speed_factor)
    return demands


def load_alone(duty: Duty) -> tuple[float | None, float | None]:
    """The Load row with no unit fitted, and the heat of one operation at that torque."""
    torque = max((demand.base for demand in bare_load_demands(duty)), default=None)
    if torque is None or not duty.inertia:
        return torque, None
    works = [_slip(operation, onset_of(operation, duty.inertia, 0.0), torque).work for operation in duty.operations]
    return torque, None if None in works else max(work or 0.0 for work in works)


def makes_heat(duty: Duty) -> bool:
    return duty.slips or duty.requirement.function not in SWITCHED_FUNCTIONS


def printed_rating(unit: Unit, *, slipping: bool) -> tuple[str, Limit]:
    if (slipping and unit.dynamic_torque.value is not None) or unit.static_torque.value is None:
        return "dynamic", unit.dynamic_torque
    return "static", unit.static_torque


def rating_of(duty: Duty, unit: Unit) -> Rating:
    requirement = duty.requirement
    kind, (torque, firm) = printed_rating(unit, slipping=makes_heat(duty))
    if requirement.function == "centrifugal_brake":
        return _centrifugal_rating(duty, unit, torque)
    if torque and requirement.pressure is not None and unit.actuation == "power_on" and unit.uses_pressure:
        rated_pressure = unit.rated_pressure
        share = min(1.0, requirement.pressure / rated_pressure.value) if rated_pressure.value else 1.0
        return Rating(torque * share, firm and rated_pressure.firm, kind, torque)
    return Rating(torque, firm, kind, torque)


def _centrifugal_rating(duty: Duty, unit: Unit, torque: float | None) -> Rating:
    requirement = duty.requirement
    springs = min((springs for springs in unit.spring_sets if springs[0] > requirement.speed), default=None)
    if springs and (requirement.overspeed or 0.0) <= springs[0]:  # still open, whatever its rating
        return Rating(0.0, False, "centrifugal", torque, springs)
    if springs is None or torque is None:
        return Rating(None, False, "centrifugal", torque, springs)
    rated = formulas.centrifugal_torque(
        speed=requirement.overspeed or 0.0, nil_speed=springs[0], rated_speed=springs[1], rated_torque=torque
    )
    return Rating(rated, False, "centrifugal", torque, springs)


def delay_of(duty: Duty, unit: Unit) -> Limit:
    delay = unit.delay
    if delay.value is None or duty.requirement.switching != "ac" or not unit.delay_includes_decay:
        return delay
    if unit.ac_switching_factor is None:  # slower than printed, by an amount that the maker does not give
        return Limit(delay.value, False)
    return Limit(delay.value * unit.ac_switching_factor, delay.firm)


def size_unit(duty: Duty, unit: Unit, baseline: Baseline, rating: Rating) -> Sizing:
    if duty.requirement.function not in SWITCHED_FUNCTIONS:
        return _size_safety_device(duty, baseline, rating)
    delay = delay_of(duty, unit)
    demands: list[Demand] = []
    slips = []
    for operation in duty.operations:
        onset = None
        if duty.inertia and duty.slips:
            onset = onset_of(operation, duty.inertia + (unit.inertia.value or 0.0), delay.value or 0.0)
            slips.append(_slip(operation, onset, rating.torque))
        demands += load_demands(duty, operation, onset, baseline.factors.speed)
    demands += baseline.steady
    required = max([demand.torque for demand in demands])
    sizing = Sizing(baseline, rating, demands, None if math.isinf(required) else required, delay, slips)
    if slips and all(slip.time is not None for slip in slips):
        sizing.slip_time = max([slip.time or 0.0 for slip in slips])
        sizing.total_time = sizing.slip_time + (delay.value or 0.0)
        sizing.angle = max([slip.angle or 0.0 for slip in slips])
        works = [slip.work or 0.0 for slip in slips]
        sizing.work, sizing.cycle_work = max(works), sum(works)
    return sizing


def _slip(operation: Operation, onset: Onset, torque: float | None) -> Slip:
    opposing = operation.opposing_torque
    if torque is None or torque <= opposing:
        return Slip(operation, onset)
    inertia, delay, slip_speed, delay_angle = onset
    time = formulas.slip_time(inertia=inertia, slip_speed=slip_speed, torque=torque, opposing_torque=opposing)
    work = formulas.friction_work(inertia=inertia, slip_speed=slip_speed, torque=torque, opposing_torque=opposing)
    return Slip(operation, onset, time, delay + time, delay_angle + slip_speed * time / 2, work)


def _size_safety_device(duty: Duty, baseline: Baseline, rating: Rating) -> Sizing:
    requirement = duty.requirement
    sizing = Sizing(baseline, rating, baseline.steady, baseline.required, UNKNOWN, [])
    if requirement.slip_time is not None:
        sizing.slip_time = sizing.total_time = requirement.slip_time
        sizing.work = sizing.cycle_work = baseline.required * requirement.speed * requirement.slip_time
    driving = baseline.steady[0].base
    if rating.spring_set and rating.catalogue_torque and driving <= rating.catalogue_torque:
        nil_speed, rated_speed = rating.spring_set
        sizing.balance_speed = formulas.balance_speed(
            torque=driving, nil_speed=nil_speed, rated_speed=rated_speed, rated_torque=rating.catalogue_torque
        )
        sizing.continuous_heat = driving * sizing.balance_speed
    return sizing


def wear_life(duty: Duty, unit: Unit, sizing: Sizing) -> float | None:
    """Hours until the linings are used up."""
    cycles = duty.requirement.cycles_per_hour
    if unit.total_work.value and sizing.cycle_work and cycles:
        return unit.total_work.value / (sizing.cycle_work * cycles)
    return None


class CycleFigures(NamedTuple):
    """What a clutch-brake's maker asks to have reported."""

    operations_a_minute: float | None
    motor_power: float | None
    makers_torque: float | None  # by the maker's own formula: its speed factor, and no delay or own inertia


def cycle_figures(duty: Duty, unit: Unit, sizing: Sizing) -> CycleFigures:
    hourly_limit, factor = unit.max_hourly_work.value, sizing.baseline.factors.speed
    opposing = {operation.is_start: operation.opposing_torque for operation in duty.operations}
    makers = [factor * row.inertial + opposing[row.is_start] for row in bare_load_demands(duty)] if factor else []
    return CycleFigures(
        hourly_limit / sizing.work / (SECONDS_AN_HOUR / 60) if hourly_limit and sizing.work else None,
        None if sizing.required is None else sizing.required * duty.requirement.speed,
        max(0.0, *makers) if makers else None,
    )
