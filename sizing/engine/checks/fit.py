"""Does the unit go on the shaft and into the space, and bear the loads on it?"""

import math

from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, Check, at_most, exceeds, worst
from sizing.engine.duty import Duty
from sizing.engine.unit import BoreRange, Limit, Unit


def is_standard(diameter: float, bores: BoreRange) -> bool:
    return any(math.isclose(diameter, standard) for standard in bores.standard)


def bore(duty: Duty, unit: Unit) -> Check | None:
    requirement, findings = duty.requirement, []
    if requirement.bore is not None and unit.bore is not None:
        findings.append(_within(requirement.bore, unit.bore))
    if (second := requirement.output_bore) is not None and unit.output_bore is not None:
        findings.append(_within(second, unit.output_bore, second=True))
        # Such a unit takes both its shafts from one motor frame.
        if unit.output_bore.standard_only and requirement.bore and not math.isclose(requirement.bore, second):
            figures = (("first", requirement.bore),)
            findings.append(Check("bore", CONFIRM, "output_bore.other_frame", second, None, "length", figures))
    return worst(findings)


def _within(diameter: float, bores: BoreRange, *, second: bool = False) -> Check:
    subject = "output_bore" if second else "bore"
    smallest, largest = bores.smallest, bores.largest
    if bores.standard_only and bores.standard and not is_standard(diameter, bores):
        nearest = min(bores.standard, key=lambda shaft: abs(shaft - diameter))
        return Check("bore", FAIL, subject + ".no_such_shaft", diameter, nearest, "length")
    if smallest.value is not None and exceeds(smallest.value, diameter):
        return Check("bore", FAIL, subject + ".under", diameter, smallest.value, "length")
    check = at_most("bore", subject, diameter, largest, "length")
    if check.result == PASS and not smallest.firm:
        return Check("bore", CONFIRM, subject + ".smallest_unsure", diameter, largest.value, "length")
    return check


def space(duty: Duty, unit: Unit) -> Check | None:
    requirement, findings = duty.requirement, []
    for subject, room, size in (
        ("diameter", requirement.max_diameter, unit.outer_diameter),
        ("length", requirement.max_length, unit.length),
    ):
        if room is None:
            continue
        if size.value is None:
            findings.append(Check("space", CONFIRM, subject + ".missing", None, room, "length"))
        else:
            findings.append(at_most("space", subject, size.value, Limit(room, size.firm), "length"))
    return worst(findings)


def shaft_load(duty: Duty, unit: Unit) -> Check | None:
    requirement = duty.requirement
    loads = (
        ("radial_load", requirement.radial_load, unit.max_radial_load),
        ("axial_load", requirement.axial_load, unit.max_axial_load),
    )
    return worst([at_most("shaft_load", subject, load, limit, "force") for subject, load, limit in loads if load])
