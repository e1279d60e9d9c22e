"""Holds units against a duty, check by check."""

import math
from collections.abc import Callable
from typing import NamedTuple

from sizing.engine.checks import energy, fit, heat, motion, timing, torque, use
from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, VERDICTS, Check
from sizing.engine.duty import SWITCHED_FUNCTIONS, Duty, describe_duty
from sizing.engine.requirement import Requirement
from sizing.engine.sizing import Baseline, Sizing, baseline_for, makes_heat, rating_of, size_unit
from sizing.engine.unit import Method, Unit

# In the order that they are shown.
CHECK_NAMES = (
    *("type", "torque", "service_factor", "margin", "oversize", "speed", "engagement", "time", "heat", "heat_screen"),
    *("life", "lifting", "bore", "voltage", "pressure", "environment", "mounting", "vibration", "space", "features"),
    *("motor", "shaft_load"),
)
WARNING_SIGNS = frozenset({"margin", "oversize", "heat_screen", "engagement"})
_POSITION = {name: position for position, name in enumerate(CHECK_NAMES)}

Standing = tuple[int, int]  # the worst result, and the number of warning signs
REJECTED: Standing = (FAIL, 0)
_ANY: Standing = (FAIL + 1, 0)


class Assessment(NamedTuple):
    unit: Unit
    sizing: Sizing
    checks: list[Check]
    standing: Standing

    @property
    def verdict(self) -> str:
        return VERDICTS[self.standing[0]]

    @property
    def rank(self) -> tuple[Standing, float, str]:
        return self.standing, *tie_break(self.unit)

    @property
    def failed(self) -> list[Check]:
        return [check for check in self.checks if check.result == FAIL]

    @property
    def open_points(self) -> list[Check]:
        return [check for check in self.checks if check.result == CONFIRM]


def tie_break(unit: Unit) -> tuple[float, str]:
    return unit.weight.value or math.inf, unit.name


def _character_checks(duty: Duty) -> list[Callable[[Duty, Unit], Check | None]]:
    """The checks that read only `Unit.character`. A question left open skips its check."""
    asked = duty.requirement
    checks = (
        (asked.function in SWITCHED_FUNCTIONS, motion.engagement),
        (use.has_type_wish(duty), use.unit_type),
        (True, use.environment),
        (motion.may_lift(duty), motion.lifting),
        (True, use.mounting),
        (asked.vibration, use.vibration),
        (use.has_feature_wish(duty), use.features),
    )
    return [check for applies, check in checks if applies]


def _figure_checks(duty: Duty) -> list[Callable[[Duty, Unit], Check | None]]:
    """The checks on a size's own figures that need no sizing."""
    asked = duty.requirement
    checks = (
        (asked.bore or asked.output_bore, fit.bore),
        (True, motion.speed),
        (asked.voltage, energy.voltage),
        (asked.pressure or asked.pressure_max, energy.pressure),
        (asked.max_diameter or asked.max_length, fit.space),
        (duty.nominal_torque, motion.motor),
        (asked.radial_load or asked.axial_load, fit.shaft_load),
    )
    return [check for applies, check in checks if applies]


def _sizing_checks(duty: Duty) -> list[Callable[[Duty, Unit, Sizing], Check | None]]:
    checks = (
        (True, torque.torque),
        (True, torque.oversize),
        (True, torque.margin),
        (makes_heat(duty), heat.heat_screen),
        (makes_heat(duty), heat.heat),
        (timing.has_time_limit(duty), timing.time),
        (True, torque.service_factor),
        (duty.requirement.life_hours, heat.life),
    )
    return [check for applies, check in checks if applies]


def _with(standing: Standing, check: Check) -> Standing:
    return max(standing[0], check.result), standing[1] + (check.result == CONFIRM and check.name in WARNING_SIGNS)


class Outlook(NamedTuple):
    """What holds for every unit of one character on a duty."""

    checks: list[Check]
    standing: Standing
    baseline: Baseline


class Sizer:
    """One requirement, ready to be held against many units. Raises UnsizableError where it gives nothing to size on."""

    def __init__(self, requirement: Requirement) -> None:
        self.duty = describe_duty(requirement)
        self._character_checks = _character_checks(self.duty)
        self._figure_checks = _figure_checks(self.duty)
        self._sizing_checks = _sizing_checks(self.duty)
        self._baselines: dict[tuple[Method, bool], Baseline] = {}

    def baseline(self, unit: Unit) -> Baseline:
        key = (unit.method, unit.design == "tooth")
        baseline = self._baselines.get(key)
        if baseline is None:
            baseline = self._baselines[key] = baseline_for(self.duty, unit.method, tooth=key[1])
        return baseline

    def outlook(self, unit: Unit, than: Standing = _ANY) -> Outlook | None:
        """None as soon as the standing cannot be better than `than`."""
        checks, standing = [], (PASS, 0)
        for judge in self._character_checks:
            if check := judge(self.duty, unit):
                checks.append(check)
                if check.result != PASS and (standing := _with(standing, check)) >= than:
                    return None
        return Outlook(checks, standing, self.baseline(unit))

    def assess(self, unit: Unit) -> Assessment:
        outlook = self.outlook(unit)
        assessment = outlook and self.assess_if_better(unit, outlook, _ANY)
        assert assessment is not None
        return assessment

    def assess_if_better(self, unit: Unit, outlook: Outlook, than: Standing) -> Assessment | None:
        """Gives up as soon as the unit's standing cannot be better than `than`."""
        duty, checks, standing = self.duty, outlook.checks.copy(), outlook.standing
        for judge_figure in self._figure_checks:
            if check := judge_figure(duty, unit):
                checks.append(check)
                if check.result != PASS and (standing := _with(standing, check)) >= than:
                    return None
        sizing = size_unit(duty, unit, outlook.baseline, rating_of(duty, unit))
        for judge_sizing in self._sizing_checks:
            if check := judge_sizing(duty, unit, sizing):
                checks.append(check)
                if check.result != PASS and (standing := _with(standing, check)) >= than:
                    return None
        checks.sort(key=lambda check: _POSITION[check.name])
        return Assessment(unit, sizing, checks, standing) if standing < than else None
