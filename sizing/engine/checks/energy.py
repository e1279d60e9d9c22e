"""Can the customer's electricity or pressure work the unit?"""

from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, at_most, exceeds, worst
from sizing.engine.duty import Duty
from sizing.engine.supplies import COIL_SPREAD, current_of, feeds_for, is_near
from sizing.engine.unit import Limit, Unit

# Air lines run at up to 6 bar on units rated at 5, which their maker calls normal service.
_NORMAL_OVERPRESSURE = 1.2


def voltage(duty: Duty, unit: Unit) -> Check | None:
    requirement = duty.requirement
    if unit.energy != "electric" or requirement.voltage is None:
        return None
    if not unit.coils:
        return Check("voltage", CONFIRM, "voltage.missing", requirement.voltage, None, "voltage")
    findings = [(_from_mains if requirement.supply == "ac" else _direct)(requirement.voltage, unit)]
    if tolerance := requirement.voltage_tolerance:
        below, above = unit.tolerance_below, unit.tolerance_above
        known = below.value is not None and above.value is not None
        allowed = Limit(min(below.value or 0.0, above.value or 0.0) if known else None, below.firm and above.firm)
        check = at_most("voltage", "tolerance", tolerance, allowed, "percent")
        findings.append(check._replace(result=min(check.result, CONFIRM)))
    return worst(findings)


def _direct(volts: float, unit: Unit) -> Check:
    coil = min(unit.coils, key=lambda coil: abs((coil.voltage.value or 0.0) - volts))
    nearest = coil.voltage.value or 0.0
    if not is_near(volts, nearest, COIL_SPREAD):
        result, message = (CONFIRM, "voltage.on_request") if unit.other_voltages else (FAIL, "voltage.no_coil")
    elif coil.holding_voltage is not None:
        return Check(
            "voltage", CONFIRM, "voltage.two_step", volts, nearest, "voltage", (("holding", coil.holding_voltage),)
        )
    else:
        result, message = (PASS, "voltage.ok") if coil.voltage.firm else (CONFIRM, "voltage.inferred")
    return Check("voltage", result, message, volts, nearest, "voltage")


def _from_mains(mains: float, unit: Unit) -> Check:
    feeds = feeds_for(unit, mains)
    if feeds:
        feed = feeds[0]
        result, message = (PASS, "supply.ok") if feed.firm else (CONFIRM, "supply.inferred")
        figures = (("mains", mains), ("coil", feed.coil_voltage))
        return Check("voltage", result, message, feed.current, feed.available, "current", figures)
    coil = unit.coils[0]
    figures = (("mains", mains), ("coil", coil.voltage.value or 0.0))
    if not any(coil.supplies for coil in unit.coils):
        return Check("voltage", CONFIRM, "supply.none_listed", current_of(coil), None, "current", figures)
    others = [feed for feed in feeds_for(unit) if feed.inputs]
    if others and not unit.transformers:  # the maker sells none, and expects the customer's own
        return Check("voltage", CONFIRM, "supply.own_transformer", mains, others[0].inputs[0], "voltage")
    message = "supply.wrong_mains" if others else "supply.too_weak"
    return Check("voltage", FAIL, message, current_of(coil), None, "current", figures)


def pressure(duty: Duty, unit: Unit) -> Check | None:
    lowest, highest = duty.requirement.pressure, duty.requirement.pressure_max
    if not unit.uses_pressure:
        return None
    findings = []
    released = unit.actuation == "spring_applied"
    working = unit.release_pressure if released else unit.rated_pressure
    if lowest is not None and working.value is None:
        findings.append(Check("pressure", CONFIRM, "working_pressure.missing", None, lowest, "pressure"))
    elif lowest is not None and working.value is not None:
        if released:
            findings.append(
                at_most("pressure", "release_pressure", working.value, Limit(lowest, working.firm), "pressure")
            )
        else:
            message = "pressure.derated" if exceeds(working.value, lowest) else "pressure.full"
            result, message = (PASS, message) if working.firm else (CONFIRM, "pressure.inferred")
            findings.append(Check("pressure", result, message, working.value, lowest, "pressure"))

    peak = highest or lowest or 0.0
    usual = (working.value or 0.0) * (_NORMAL_OVERPRESSURE if unit.energy == "pneumatic" else 1.0)
    if unit.max_pressure.value is not None or (exceeds(peak, usual) and (highest or working.value)):
        findings.append(at_most("pressure", "max_pressure", peak, unit.max_pressure, "pressure"))
    return worst(findings)
