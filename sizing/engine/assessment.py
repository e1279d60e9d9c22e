"""Holds units against a duty, check by check."""

import math
from collections.abc import Callable
from typing import NamedTuple

from sizing.engine.checks import energy, fit, heat, motion, timing, torque, use
from sizing.engine.checks.outcome import CONFIRM, FAIL, PASS, VERDICTS, Check, exceeds
from sizing.engine.duty import SWITCHED_FUNCTIONS, Duty, describe_duty
from sizing.engine.requirement import Requirement
from sizing.engine.sizing import Baseline, Sizing, baseline_for, rating_of, size_unit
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


def _unit_checks(duty: Duty) -> list[Callable[[Duty, Unit], Check | None]]:
    """The checks that need no sizing. A question left open skips its check."""
    asked = duty.requirement
    checks = (
        (asked.function in SWITCHED_FUNCTIONS, motion.engagement),
        (use.has_type_wish(duty), use.unit_type),
        (True, use.environment),
        (motion.may_lift(duty), motion.lifting),
        (asked.bore or asked.output_bore, fit.bore),
        (True, motion.speed),
        (True, use.mounting),
        (asked.vibration, use.vibration),
        (asked.voltage, energy.voltage),
        (asked.pressure or asked.pressure_max, energy.pressure),
        (asked.max_diameter or asked.max_length, fit.space),
        (use.has_feature_wish(duty), use.features),
        (duty.nominal_torque, motion.motor),
        (asked.radial_load or asked.axial_load, fit.shaft_load),
    )
    return [check for applies, check in checks if applies]


def _sizing_checks(duty: Duty) -> list[Callable[[Duty, Unit, Sizing], Check | None]]:
    checks = (
        (True, torque.torque),
        (True, torque.oversize),
        (True, torque.margin),
        (heat.makes_heat(duty), heat.heat_screen),
        (heat.makes_heat(duty), heat.heat),
        (timing.has_time_limit(duty), timing.time),
        (True, torque.service_factor),
        (duty.requirement.life_hours, heat.life),
    )
    return [check for applies, check in checks if applies]


class Sizer:
    """One requirement, ready to be held against many units. Raises UnsizableError where it gives nothing to size on."""

    def __init__(self, requirement: Requirement) -> None:
        self.duty = describe_duty(requirement)
        self._unit_checks = _unit_checks(self.duty)
        self._sizing_checks = _sizing_checks(self.duty)
        self._baselines: dict[tuple[Method, bool], Baseline] = {}

    def baseline(self, unit: Unit) -> Baseline:
        key = (unit.method, unit.design == "tooth")
        baseline = self._baselines.get(key)
        if baseline is None:
            baseline = self._baselines[key] = baseline_for(self.duty, unit.method, tooth=key[1])
        return baseline

    def assess(self, unit: Unit) -> Assessment:
        assessment = self.assess_if_better(unit, _ANY)
        assert assessment is not None
        return assessment

    def assess_if_better(self, unit: Unit, than: Standing) -> Assessment | None:
        """Gives up as soon as the unit's standing cannot be better than `than`."""
        duty, checks, result, warnings = self.duty, [], PASS, 0
        baseline, rating = self.baseline(unit), rating_of(duty, unit)
        # The unit's own inertia and delay only ever add to the baseline.
        if than <= REJECTED and rating.torque is not None and exceeds(baseline.required, rating.torque):
            return None
        sizing = None
        for index in range(len(self._unit_checks) + len(self._sizing_checks)):
            if index < len(self._unit_checks):
                check = self._unit_checks[index](duty, unit)
            else:
                sizing = sizing or size_unit(duty, unit, baseline, rating)
                check = self._sizing_checks[index - len(self._unit_checks)](duty, unit, sizing)
            if check is None:
                continue
            checks.append(check)
            if check.result != PASS:
                result = max(result, check.result)
                warnings += check.result == CONFIRM and check.name in WARNING_SIGNS
                if (result, warnings) >= than:
                    return None
        assert sizing is not None
        checks.sort(key=lambda check: _POSITION[check.name])
        return Assessment(unit, sizing, checks, (result, warnings))
