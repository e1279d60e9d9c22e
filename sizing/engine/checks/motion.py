"""May the unit turn this fast, be engaged this way, and hold this load?"""

from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, at_most, exceeds, worst
from sizing.engine.demands import onset_of
from sizing.engine.duty import Duty
from sizing.engine.sizing import delay_of
from sizing.engine.unit import Unit


def speed(duty: Duty, unit: Unit) -> Check | None:
    requirement = duty.requirement
    check = at_most("speed", "speed", requirement.overspeed or requirement.speed, unit.max_speed, "speed")
    limit = unit.max_speed.value
    if limit is not None and check.result != FAIL and exceeds(peak := _peak_speed(duty, unit), limit):
        check = Check("speed", CONFIRM, "speed.runs_away", peak, limit, "speed")
    advised, engaging = unit.max_engagement_speed, duty.operations[-1].slip_speed
    if advised is not None and duty.slips and exceeds(engaging, advised):
        return worst([check, Check("speed", CONFIRM, "speed.engaging", engaging, advised, "speed")])
    if unit.spring_sets:
        highest = max(nil_speed for nil_speed, _rated in unit.spring_sets)
        if requirement.speed >= highest:
            return worst([Check("speed", FAIL, "speed.no_spring_set", requirement.speed, highest, "speed"), check])
    return check


def _peak_speed(duty: Duty, unit: Unit) -> float:
    """What a load that drives a brake reaches before the torque has built up."""
    stop = duty.operations[-1]
    if stop.is_start or not (stop.runs_away and duty.slips and duty.inertia):
        return 0.0
    inertia = duty.inertia + (unit.inertia.value or 0.0)
    return onset_of(stop, inertia, delay_of(duty, unit).value or 0.0).slip_speed


def engagement(duty: Duty, unit: Unit) -> Check | None:
    tooth = unit.design == "tooth"
    if duty.slips:
        if tooth or unit.standstill_only:
            return Check("engagement", FAIL, "engagement.standstill_only")
        if unit.dynamic_torque.value is None and unit.static_torque.value is not None:
            return Check("engagement", CONFIRM, "engagement.static_rating")
        return Check("engagement", PASS, "engagement.rotating")
    if tooth and unit.actuation == "spring_applied":
        return Check("engagement", CONFIRM, "engagement.power_cut")
    if unit.function == "clutch_brake":
        return Check("engagement", CONFIRM, "engagement.input_turns")
    return Check("engagement", PASS, "engagement.static")


def may_lift(duty: Duty) -> bool:
    return duty.lifting or "unknown" in (duty.requirement.load_type, duty.requirement.hold_on_power_failure)


def lifting(duty: Duty, unit: Unit) -> Check | None:
    findings = []
    if duty.lifting:
        is_brake = unit.function in ("brake", "clutch_brake")
        if unit.design == "tooth":
            findings.append(Check("lifting", FAIL, "lifting.tooth"))
        elif is_brake and unit.actuation != "spring_applied":
            findings.append(Check("lifting", FAIL, "lifting.needs_power"))
        else:
            findings.append(Check("lifting", CONFIRM, "lifting.ask" if is_brake else "lifting.needs_brake"))
    elif duty.requirement.load_type == "unknown":
        findings.append(Check("lifting", CONFIRM, "lifting.unknown"))
    if duty.requirement.hold_on_power_failure == "unknown":
        holds = unit.actuation == "spring_applied"
        findings.append(Check("lifting", CONFIRM, "power_failure.holds" if holds else "power_failure.lets_go"))
    return worst(findings)


def motor(duty: Duty, unit: Unit) -> Check | None:
    requirement = duty.requirement
    if unit.max_motor_power is None:
        return None
    power = requirement.power or (requirement.motor_torque or 0.0) * requirement.speed
    return at_most("motor", "motor", power, unit.max_motor_power, "power")
