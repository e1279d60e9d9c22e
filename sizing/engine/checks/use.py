"""Is it the kind of unit that was asked for, and does its maker allow this use?"""

from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, worst
from sizing.engine.duty import Duty
from sizing.engine.requirement import Requirement
from sizing.engine.unit import Trait, Unit

_TYPE_OK = Check("type", PASS, "type.ok")
_DRY_OK = Check("environment", PASS, "environment.dry_ok")
_HORIZONTAL_OK = Check("mounting", PASS, "mounting.horizontal")


def wanted_drive(requirement: Requirement) -> str | None:
    if "pulley" in (requirement.input_drive, requirement.output_drive):
        return "pulley"
    # A clutch driven directly may still carry a pulley on its output.
    return requirement.output_drive or (requirement.input_drive if requirement.function == "brake" else None)


def has_type_wish(duty: Duty) -> bool:
    wish = duty.requirement
    return bool(
        wish.energy or wish.design or wish.actuation or wanted_drive(wish) or wish.hold_on_power_failure == "yes"
    )


def unit_type(duty: Duty, unit: Unit) -> Check | None:
    wish, findings = duty.requirement, []
    if wish.energy and unit.energy not in wish.energy:
        findings.append(Check("type", FAIL, "type.energy"))
    if wish.design and unit.design not in wish.design:
        findings.append(Check("type", FAIL, "type.design"))
    if wish.actuation and unit.actuation != wish.actuation:
        findings.append(Check("type", FAIL, "type.actuation"))
    elif wish.hold_on_power_failure == "yes" and unit.actuation == "power_on":
        findings.append(Check("type", FAIL, "type.lets_go"))
    if drive := wanted_drive(wish):
        if unit.drives and drive not in unit.drives:
            findings.append(Check("type", FAIL, "type.drive"))
        elif not unit.drives_firm:
            findings.append(Check("type", CONFIRM, "type.drive_unsure"))
    return worst(findings) or _TYPE_OK


def _by_trait(name: str, subject: str, trait: Trait, wanted: str) -> Check:
    if trait.answer in ("yes", "no") and trait.answer != wanted:
        return Check(name, FAIL, subject + ".ruled_out")
    if trait.answer == wanted and trait.firm:
        return Check(name, PASS, subject + ".ok")
    return Check(name, CONFIRM, subject + ".ask")


def environment(duty: Duty, unit: Unit) -> Check | None:
    requirement = duty.requirement
    if requirement.environment == "oil":
        check = _by_trait("environment", "oil", unit.use_oil, "yes")
    elif requirement.environment == "mixed":
        check = Check("environment", CONFIRM, "environment.mixed")
    else:
        check = Check("environment", FAIL, "environment.needs_oil") if unit.use_dry.answer == "no" else _DRY_OK
    if requirement.temperature_min is None and requirement.temperature_max is None:
        return check
    temperatures = [value for value in (requirement.temperature_min, requirement.temperature_max) if value is not None]
    return worst([check, *(_temperature(value, unit) for value in temperatures)])


def _temperature(value: float, unit: Unit) -> Check:
    low, high = unit.temperature_min, unit.temperature_max
    if low.value is None or high.value is None or not (low.firm and high.firm):
        return Check("environment", CONFIRM, "temperature.missing", value, None, "temperature")
    result, message = (PASS, "temperature.ok") if low.value <= value <= high.value else (CONFIRM, "temperature.outside")
    nearest = low.value if value < low.value else high.value
    return Check(
        "environment", result, message, value, nearest, "temperature", (("low", low.value), ("high", high.value))
    )


def mounting(duty: Duty, unit: Unit) -> Check | None:
    position = duty.requirement.mounting
    if position in (None, "horizontal"):
        return _HORIZONTAL_OK
    check = _by_trait("mounting", "mounting", unit.vertical, "yes")
    # The makers speak only of horizontal and vertical shafts.
    return Check("mounting", CONFIRM, "mounting.ask") if position == "inclined" and check.result == PASS else check


def vibration(duty: Duty, unit: Unit) -> Check | None:
    if unit.vibration.answer == "no":
        return Check("vibration", FAIL, "vibration.ruled_out")
    return Check("vibration", PASS, "vibration.ok")


def has_feature_wish(duty: Duty) -> bool:
    wish = duty.requirement
    return bool(
        False in (wish.residual_torque_allowed, wish.backlash_allowed)
        or wish.synchronised_positions
        or wish.atex
        or wish.ip_class
        or duty.driver == "diesel_engine"
        or wish.function == "torque_limiter"
    )


def features(duty: Duty, unit: Unit) -> Check | None:
    wish, findings = duty.requirement, []
    if wish.residual_torque_allowed is False:
        findings.append(_by_trait("features", "residual_torque", unit.residual_torque, "no"))
    if wish.backlash_allowed is False:
        findings.append(_by_trait("features", "backlash", unit.backlash, "no"))
    if wish.synchronised_positions:
        findings.append(_synchronised(wish.synchronised_positions, unit))
    if wish.atex:
        findings.append(_by_trait("features", "atex", unit.atex, "yes"))
    if wish.ip_class:
        findings.append(_protection(wish.ip_class, unit.ip_class))
    if duty.driver == "diesel_engine" and unit.diesel_use.answer:
        findings.append(_by_trait("features", "diesel", unit.diesel_use, "yes"))
    if wish.function == "torque_limiter":
        setting = wish.slip_torque_min or wish.slip_torque_max
        findings.append(Check("features", CONFIRM, "features.adjustment", setting, None, "torque"))
    return worst(findings)


def _synchronised(positions: float, unit: Unit) -> Check:
    # Friction faces lock wherever they happen to meet.
    trait = unit.synchronised if unit.design == "tooth" else Trait("no", True)
    check = _by_trait("features", "synchronised", trait, "yes")
    if check.result == PASS and positions > 1:
        return Check("features", CONFIRM, "synchronised.several", positions)
    return check


def _protection(wanted: str, rated: Trait) -> Check:
    if rated.answer is None:
        return Check("features", CONFIRM, "ip_class.ask", figures=(("wanted", wanted),))
    figures = (("wanted", wanted), ("rated", rated.answer))
    # The two digits are separate scales, for solids and for water.
    if any(asked.isdigit() and asked > has for asked, has in zip(wanted, rated.answer, strict=False)):
        return Check("features", FAIL, "ip_class.ruled_out", figures=figures)
    result, message = (PASS, "ip_class.ok") if rated.firm else (CONFIRM, "ip_class.ask")
    return Check("features", result, message, figures=figures)
