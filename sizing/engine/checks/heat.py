"""Can the unit shed the heat of slipping, and for how long?"""

from sizing.engine import formulas
from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, at_most, exceeds, worst
from sizing.engine.duty import Duty
from sizing.engine.sizing import Sizing, wear_life
from sizing.engine.unit import Limit, Unit

# The most that any unit with a published rating takes for its weight, in J/kg.
SCREEN_PER_OPERATION = 3_300.0
SCREEN_PER_HOUR = 57_000.0


def heat(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    work, cycles = sizing.work, duty.requirement.cycles_per_hour
    if work is None:
        return _unknown_heat(duty, sizing)
    if not unit.has_heat_limit:
        if cycles is None:
            return Check("heat", CONFIRM, "heat.no_limit", work, None, "work")
        return Check("heat", CONFIRM, "heat.no_limit_at_rate", work, None, "work", (("cycles", cycles),))

    findings = []
    if unit.heat_curve:
        findings.append(_against_curve(unit, work, sizing.cycle_work or work, cycles))
    if unit.max_work.value is not None or not unit.heat_curve:
        findings.append(at_most("heat", "work", work, unit.max_work, "work"))
    if cycles is None:
        findings.append(Check("heat", CONFIRM, "heat.no_rate", work, None, "work"))
    elif unit.max_hourly_work.value is not None or not unit.heat_curve:
        hourly = at_most("heat", "hourly_work", work * cycles, unit.max_hourly_work, "work")
        findings.insert(0, _allowing_for_both(hourly, (sizing.cycle_work or work) * cycles, "hourly_work.sum"))
    if cycles is not None and duty.requirement.has_bursts:
        findings += _in_a_burst(unit, sizing.cycle_work or work, duty.requirement.fastest_rate)
    return worst(findings)


def _in_a_burst(unit: Unit, cycle_work: float, rate: float) -> list[Check]:
    """A unit stores the heat of a short burst, but no maker says for how long."""
    hourly_limit = unit.max_hourly_work.value
    off_curve = unit.heat_curve and _against_curve(unit, cycle_work, cycle_work, rate).result != PASS
    if off_curve or (hourly_limit and exceeds(cycle_work * rate, hourly_limit)):
        return [Check("heat", CONFIRM, "heat.burst", cycle_work, None, "work", (("cycles", rate / 60),))]
    return []


def _unknown_heat(duty: Duty, sizing: Sizing) -> Check:
    function = duty.requirement.function
    if sizing.continuous_heat is not None and sizing.balance_speed is not None:
        figures = (("speed", sizing.balance_speed),)
        return Check("heat", CONFIRM, "heat.continuous", sizing.continuous_heat, None, "power", figures)
    if function == "torque_limiter":
        return Check("heat", CONFIRM, "heat.no_slip_time")
    return Check("heat", CONFIRM, "heat.no_inertia" if duty.slips and not duty.inertia else "heat.no_end")


def _against_curve(unit: Unit, work: float, cycle_work: float, cycles: float | None) -> Check:
    allowed = formulas.interpolate(unit.heat_curve, cycles or 0.0, logarithmic=True)
    # Past its last point the curve can only be lower still.
    covered = (cycles or 0.0) <= unit.heat_curve[-1][0]
    check = at_most("heat", "heat_curve", work, Limit(allowed, covered), "work")
    return _allowing_for_both(check, cycle_work, "heat_curve.sum")


def _allowing_for_both(check: Check, both: float, message: str) -> Check:
    """The maker does not say whether a clutch-brake's limit is for each half or for the two together."""
    if check.result != FAIL and check.available is not None and exceeds(both, check.available):
        return check._replace(result=CONFIRM, message=message, required=both)
    return check


def heat_screen(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    work, weight = sizing.work, unit.weight.value
    if work is None or not unit.dry_faces or unit.has_heat_limit:
        return None
    hourly = work * (duty.requirement.cycles_per_hour or 0.0)
    if weight is None:  # skipping the screen would rank this unit above every one that trips it
        needed = max(work / SCREEN_PER_OPERATION, hourly / SCREEN_PER_HOUR)
        return Check("heat_screen", CONFIRM, "heat_screen.no_weight", needed, None, "mass")
    if exceeds(work, SCREEN_PER_OPERATION * weight):
        return Check("heat_screen", CONFIRM, "heat_screen.operation", work, SCREEN_PER_OPERATION * weight, "work")
    if exceeds(hourly, SCREEN_PER_HOUR * weight):
        return Check("heat_screen", CONFIRM, "heat_screen.hour", hourly, SCREEN_PER_HOUR * weight, "work")
    return Check("heat_screen", PASS, "heat_screen.ok", work, SCREEN_PER_OPERATION * weight, "work")


def life(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    wanted, hours = duty.requirement.life_hours or 0.0, wear_life(duty, unit, sizing)
    if hours is None and unit.total_work.value is not None:
        return Check("life", CONFIRM, "life.no_wear_rate", wanted, None, "hours")
    return at_most("life", "life", wanted, Limit(hours, unit.total_work.firm), "hours")
