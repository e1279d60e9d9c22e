"""A selection as plain data in the default units: the API's reply, and what documents keep a copy of."""

import math
from typing import Any

from catalog.units.kinds import QUANTITIES
from catalog.units.spellings import tidy
from sizing import remarks
from sizing.engine.assessment import Assessment
from sizing.engine.checks.outcome import RESULTS, Check
from sizing.engine.sizing import cycle_figures, load_alone, wear_life
from sizing.engine.supplies import brush_holders_for
from sizing.sentences.render import Speaker
from sizing.services import Result

Json = dict[str, Any]


def _in_default_unit(value: float | None, quantity: str) -> float | None:
    scale = QUANTITIES[quantity].to_si
    return value if value is None or scale == 1 else tidy(value / scale)


class Reply:
    """Variants share most of their checks and notes, so each is put into words once."""

    def __init__(self, result: Result) -> None:
        self._result, self._duty, self._speaker = result, result.selection.duty, Speaker()
        self._checks: dict[Check, Json] = {}
        self._notes: dict[tuple[tuple[str, ...], tuple[str, ...]], list[str]] = {}

    def selection(self) -> Json:
        selection, duty = self._result.selection, self._duty
        torque, work = load_alone(duty)
        return {
            "catalog_revision": self._result.catalog.revision,
            "requirement": self._result.answers.values(),
            "assumptions": [
                {"field": name, "value": value, "explanation": self._speaker.say("assumed." + name)}
                for name, value in duty.assumptions
            ],
            "duty": {
                "nominal_torque": duty.nominal_torque,
                "load_torque": duty.load_torque,
                "inertia": duty.inertia,
                "torque": torque,
                "work": work,
            },
            "candidates": [self.candidate(assessment) for assessment in selection.candidates],
            "near_misses": [
                self.candidate(miss.assessment)
                | {"changes": [remarks.remedy(change, self._speaker)._asdict() for change in miss.changes]}
                for miss in selection.near_misses
            ],
            "oil_cooled": [{"product": each.unit.id, "name": each.unit.name} for each in selection.oil_cooled],
        }

    def candidate(self, assessment: Assessment) -> Json:
        unit, sizing, duty, known = assessment.unit, assessment.sizing, self._duty, self._checks
        candidate = {
            "product": unit.id,
            "name": unit.name,
            "verdict": assessment.verdict,
            "required_torque": sizing.required,
            "rated_torque": sizing.rating.torque,
            "slip_time": sizing.slip_time,
            "total_time": sizing.total_time,
            "angle": sizing.angle and math.degrees(sizing.angle),
            "turns": sizing.angle and sizing.angle / math.tau,
            "work": sizing.work,
            "weight": unit.weight.value,
            "checks": [known.get(check) or self._check(check) for check in assessment.checks],
            "notes": self._notes_on(assessment),
            "supplies": [
                {
                    "supply": feed.supply,
                    "transformer": feed.transformer,
                    "coil_voltage": feed.coil_voltage,
                    "firm": feed.firm,
                }
                for feed in remarks.offered_feeds(duty, unit)
            ],
            "brush_holders": brush_holders_for(unit),
        }
        if unit.function == "clutch_brake":
            figures = cycle_figures(duty, unit, sizing)
            candidate["operations_per_minute"] = figures.operations_a_minute
            candidate["motor_power"] = _in_default_unit(figures.motor_power, "power")
            candidate["makers_torque"] = figures.makers_torque
            candidate["life_hours"] = wear_life(duty, unit, sizing)
        elif unit.function == "centrifugal_brake":
            nil_speed, rated_speed = sizing.rating.spring_set or (None, None)
            candidate["nil_torque_speed"] = _in_default_unit(nil_speed, "speed")
            candidate["rated_speed"] = _in_default_unit(rated_speed, "speed")
            candidate["balance_speed"] = _in_default_unit(sizing.balance_speed, "speed")
            candidate["continuous_heat"] = _in_default_unit(sizing.continuous_heat, "power")
        return candidate

    def _check(self, check: Check) -> Json:
        described = self._checks[check] = {
            "check": check.name,
            "result": RESULTS[check.result],
            "required": _in_default_unit(check.required, check.quantity),
            "available": _in_default_unit(check.available, check.quantity),
            "unit": QUANTITIES[check.quantity].unit or None,
            "explanation": self._speaker.explain(check),
        }
        return described

    def _notes_on(self, assessment: Assessment) -> list[str]:
        key = (remarks.note_keys(self._duty, assessment.unit), assessment.unit.cautions)
        if key not in self._notes:
            self._notes[key] = remarks.notes(self._duty, assessment.unit, self._result.catalog, self._speaker)
        return self._notes[key]
