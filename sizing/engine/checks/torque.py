"""Is the unit strong enough, by a sound factor, and not far too strong?"""

from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, at_most, exceeds, worst
from sizing.engine.demands import LOAD_ROWS, ROWS_USING_K, tooth_factor
from sizing.engine.duty import SWITCHED_FUNCTIONS, Duty
from sizing.engine.sizing import Baseline, Sizing
from sizing.engine.unit import Limit, Unit

LEAST_MARGIN = 1.25
OVERSIZE_RATIO = 4.0
_MARGIN_ROWS = (*LOAD_ROWS, "carry")


def torque(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    rated, firm, kind, _catalogue, spring_set = sizing.rating
    # Where the delay leaves no time the `time` check says so, and only the load's own need can be judged here.
    required = sizing.baseline.required if sizing.required is None else sizing.required
    if kind == "centrifugal" and spring_set is None:
        return None
    if rated is not None and duty.slips:
        for operation in duty.operations:
            if rated <= operation.opposing_torque:
                return Check("torque", FAIL, "torque.stalls", required, rated, "torque")
    check = at_most("torque", "torque", required, Limit(rated, firm), "torque")
    if check.result == FAIL:
        return check
    if kind == "centrifugal" and rated is not None:
        return check._replace(message="torque.modelled")
    if doubt := _doubt_about(duty):
        return worst([Check("torque", CONFIRM, doubt, required, rated, "torque"), check])
    return None if sizing.required is None else check


def _doubt_about(duty: Duty) -> str | None:
    """Why the required torque may be too low."""
    asked = duty.requirement
    if duty.lacks_driving_load:
        return "torque.no_load"
    if asked.function == "clutch" and not duty.slips and duty.inertia and duty.nominal_torque is None:
        return "torque.no_motor"
    if asked.motor_torque and asked.power and asked.motor_torque * LEAST_MARGIN < asked.power / asked.lowest_speed:
        return "torque.below_power"
    return None


def service_factor(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    if duty.requirement.function not in SWITCHED_FUNCTIONS:
        return None
    factors, findings = sizing.baseline.factors, []
    if duty.requirement.service_factor is not None:
        low = factors.service < factors.lowest
        result, message = (CONFIRM, "service_factor.low") if low else (PASS, "service_factor.own")
        findings.append(Check("service_factor", result, message, factors.lowest, factors.service))
    elif unit.design == "tooth" and unit.actuation == "spring_applied":
        findings.append(Check("service_factor", CONFIRM, "service_factor.spring_teeth", None, tooth_factor(factors)))
    elif any(demand.row in ROWS_USING_K for demand in sizing.baseline.steady):
        result, message = (PASS, "service_factor.ok") if factors.printed else (CONFIRM, "service_factor.unprinted")
        findings.append(Check("service_factor", result, message, None, factors.service))
    if unit.design == "tooth" and unit.function == "clutch" and duty.nominal_torque is None:
        findings.append(Check("service_factor", CONFIRM, "service_factor.no_peak"))
    return worst(findings)


def margin(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    rated = sizing.rating.torque
    if duty.requirement.service_factor is not None or rated is None or sizing.required is None:
        return None
    unfactored = max([demand.torque for demand in sizing.demands if demand.row in _MARGIN_ROWS], default=0.0)
    if not unfactored:
        return None
    wanted = LEAST_MARGIN * unfactored
    if exceeds(wanted, rated):
        return Check("margin", CONFIRM, "margin.thin", wanted, rated, "torque")
    return Check("margin", PASS, "margin.ok", wanted, rated, "torque")


def oversize_ceiling(baseline: Baseline) -> float:
    return OVERSIZE_RATIO * max(baseline.required, baseline.inertial)


def oversize(duty: Duty, unit: Unit, sizing: Sizing) -> Check | None:
    rated = sizing.rating.torque
    if rated is None:
        return None
    ceiling = oversize_ceiling(sizing.baseline)
    if exceeds(rated, ceiling):
        return Check("oversize", CONFIRM, "oversize.shock", ceiling, rated, "torque")
    return Check("oversize", PASS, "oversize.ok", ceiling, rated, "torque")
