"""Does the unit act, release and cycle quickly enough?"""

from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, at_most, exceeds, worst
from sizing.engine.duty import SECONDS_AN_HOUR, SWITCHED_FUNCTIONS, Duty, Operation
from sizing.engine.sizing import Sizing, Slip
from sizing.engine.unit import Unit


def has_time_limit(duty: Duty) -> bool:
    requirement = duty.requirement
    return requirement.function in SWITCHED_FUNCTIONS and bool(
        requirement.release_time
        or requirement.release_angle
        or requirement.fastest_rate
        or any(operation.time_limit or operation.angle_limit for operation in duty.operations)
    )


def time(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    requirement, findings = duty.requirement, []
    for index, operation in enumerate(duty.operations):
        slip = sizing.slips[index] if sizing.slips else None
        if operation.time_limit is not None:
            findings.append(_within_time(duty, operation.time_limit, sizing, slip))
        if operation.angle_limit is not None and duty.slips:
            findings.append(_within_angle(operation, operation.angle_limit, sizing, slip))
    if requirement.release_time is not None:
        findings.append(_release(duty, unit, requirement.release_time))
    if requirement.release_angle is not None:
        findings.append(_release(duty, unit, requirement.release_angle / requirement.speed))
    if rate := requirement.fastest_rate:
        cycle, delay = SECONDS_AN_HOUR / rate, sizing.delay.value or 0.0
        taken = delay * len(duty.operations) + sum([slip.time or 0.0 for slip in sizing.slips])
        if exceeds(taken, cycle):
            findings.append(Check("time", FAIL, "time.cycle_over", taken, cycle, "time"))
        elif not findings and sizing.delay.firm and (sizing.total_time is not None or not duty.slips):
            findings.append(Check("time", PASS, "time.cycle_ok", taken, cycle, "time"))
    return worst(findings)


def _within_time(duty: Duty, limit: float, sizing: Sizing, slip: Slip | None) -> Check:
    delay = sizing.delay.value or 0.0
    if delay >= limit:
        return Check("time", FAIL, "time.delay_over", delay, limit, "time")
    taken = slip.total_time if slip else None if duty.slips else delay
    if taken is None:
        return Check("time", CONFIRM, "time.no_end" if slip else "time.no_inertia", None, limit, "time")
    if duty.inertia and not duty.slips:
        return Check("time", CONFIRM, "time.at_rest", None, limit, "time")
    return _judged(sizing, taken, limit, "time", room=limit - taken)


def _within_angle(operation: Operation, limit: float, sizing: Sizing, slip: Slip | None) -> Check:
    delay_angle = slip.onset.angle if slip else operation.slip_speed * (sizing.delay.value or 0.0)
    if delay_angle >= limit:
        return Check("time", FAIL, "time.delay_over", delay_angle, limit, "angle")
    if slip is None or slip.angle is None:
        return Check("time", CONFIRM, "time.no_end" if slip else "time.no_inertia", None, limit, "angle")
    return _judged(sizing, slip.angle, limit, "angle", room=_delay_within_angle(operation, slip, limit))


def _delay_within_angle(operation: Operation, slip: Slip, limit: float) -> float:
    """The further delay that would bring the slip angle to its limit."""
    speed, spare = slip.onset.slip_speed, max(0.0, limit - (slip.angle or 0.0))
    if not operation.runs_away or not slip.time:
        return spare / speed
    # The load gains speed at `gain` during the delay, and the unit takes that off again at `loss`.
    gain, loss = operation.opposing_torque / slip.onset.inertia, speed / slip.time
    reach = 2 * spare / (1 + gain / loss)
    return float(reach / (speed + (speed**2 + gain * reach) ** 0.5))


def _judged(sizing: Sizing, taken: float, limit: float, quantity: str, *, room: float) -> Check:
    if exceeds(taken, limit):
        return Check("time", FAIL, "time.slow", taken, limit, quantity)
    if sizing.delay.firm:
        return Check("time", PASS, "time.ok", taken, limit, quantity)
    message = "time.delay_missing" if sizing.delay.value is None else "time.delay_inferred"
    return Check("time", CONFIRM, message, taken, limit, quantity, (("room", max(0.0, room)),))


def _release(duty: Duty, unit: Unit, limit: float) -> Check:
    published = unit.release_time
    if published.value is None:
        return Check("time", CONFIRM, "release.missing", None, limit, "time")
    check = at_most("time", "release", published.value, published._replace(value=limit), "time")
    if check.result == PASS and duty.requirement.switching == "ac" and unit.energy == "electric":
        factor = unit.ac_switching_factor
        if factor is None or exceeds(published.value * factor, limit):
            return check._replace(result=CONFIRM, message="release.ac_side")
    return check
