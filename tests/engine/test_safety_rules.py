"""The places where docs/sizing-method.md is stricter than the makers, and the checks that no shared case reaches."""

import pytest

from catalog.models import HeatCurvePoint, Revision
from sizing.remarks import note_keys
from sizing.services import size

CLUTCH = {"function": "clutch", "speed": 1450, "power": 4}
BRAKE = {"function": "brake", "speed": 1450, "load_torque": 5}
# 15 kW at 1450 rpm is 99 N·m, and three times that is 296.
HOIST_MOTOR = {
    "function": "brake",
    "speed": 1450,
    "power": 15,
    "load_type": "lifting",
    "inertia": 0.05,
    "braking_time": 1,
}
RUNAWAY = {"load_type": "lifting", "load_torque": 15, "inertia": 0.003}
INDEXING = {"function": "clutch_brake", "speed": 1000, "inertia": 0.01, "cycles_per_hour": 600}

# ½·J·ω² is about 1 kJ: 0.2 MJ an hour for starts and stops, and 1.6 MJ at the pace of 13 a minute.
BURSTS = {"function": "clutch_brake", "speed": 1400, "inertia": 0.09, "load_torque": 1.5, "cycles_per_hour": 100}
HOLDING = BRAKE | {"engagement": "static"}
AT_REST = {"speed": 1000, "engagement": "static", "motor_torque": 30}


@pytest.fixture
def outcome(db):
    def outcome(duty, product, check):
        found = {each.name: each.result for each in size(duty).assess(product).checks}
        return ("pass", "confirm", "fail")[found[check]]

    return outcome


@pytest.mark.parametrize(
    ("duty", "product", "check", "result"),
    [
        (BRAKE | {"load_type": "lifting"}, "pbm-01-40", "lifting", "fail"),
        (BRAKE | {"load_type": "lifting"}, "erd-00-035", "lifting", "confirm"),
        (BRAKE | {"load_type": "unknown"}, "erd-00-035", "lifting", "confirm"),
        (CLUTCH | {"load_type": "unknown"}, "ems-130", "lifting", "confirm"),
        (BRAKE | {"hold_on_power_failure": "unknown"}, "pbm-01-40", "lifting", "confirm"),
        (BRAKE | {"hold_on_power_failure": "yes"}, "pbm-01-40", "type", "fail"),
        (BRAKE | {"hold_on_power_failure": "yes"}, "erd-00-035", "type", "pass"),
        (CLUTCH | {"energy": ["pneumatic"]}, "ems-130", "type", "fail"),
        (BRAKE | {"mounting": "vertical"}, "pbm-00-40", "mounting", "pass"),
        (BRAKE | {"mounting": "vertical"}, "pbm-01-40", "mounting", "confirm"),
        (BRAKE | {"mounting": "inclined"}, "pbm-00-40", "mounting", "confirm"),
        (BRAKE | {"voltage": 24}, "pbm-00-40", "voltage", "pass"),
        (BRAKE | {"voltage": 110}, "pbm-00-40", "voltage", "fail"),
        (BRAKE | {"temperature_max": 40}, "pbm-00-40", "environment", "pass"),
        (BRAKE | {"temperature_max": 60}, "pbm-00-40", "environment", "confirm"),
        (BRAKE | {"environment": "oil"}, "pbm-00-40", "environment", "fail"),
        (BRAKE | {"atex": True}, "pbm-00-40", "features", "fail"),
        (BRAKE | {"max_diameter": 124}, "pbm-00-40", "space", "fail"),
        (BRAKE | {"max_diameter": 500}, "pbm-00-40", "space", "confirm"),
        (BRAKE | {"life_hours": 1000}, "pbm-00-40", "life", "confirm"),
        (BRAKE | {"radial_load": 10}, "pbm-00-40", "shaft_load", "confirm"),
        # In 25 ms or more, 15 N·m add over 1,200 rpm to 0.003 kg·m².
        (BRAKE | RUNAWAY | {"speed": 3000}, "erd-00-035", "speed", "confirm"),
        (BRAKE | RUNAWAY | {"speed": 3000, "inertia": 0.3}, "erd-00-035", "speed", "pass"),
        (HOIST_MOTOR, "erd-00-010", "torque", "fail"),
        (HOIST_MOTOR, "erd-00-300", "torque", "confirm"),
        (HOIST_MOTOR | {"load_torque": 90}, "erd-00-300", "torque", "pass"),
        (INDEXING | {"load_type": "overhauling"}, "nff-09", "torque", "confirm"),
        (INDEXING | {"peak_cycles_per_minute": 600}, "nff-09", "time", "fail"),
        (INDEXING | {"peak_cycles_per_minute": 20}, "nff-09", "time", "pass"),
        (CLUTCH | {"engagement": "static", "vibration_frequency": 50}, "e320-04-100", "vibration", "fail"),
        (CLUTCH | {"engagement": "static", "power": 30, "pressure_max": 2}, "p310-00-800", "torque", "fail"),
        (BRAKE | {"pressure_max": 1}, "p620-00-400", "pressure", "fail"),
        (CLUTCH | {"power": 45, "motor_torque": 30}, "sfm-01-150", "torque", "confirm"),
        (CLUTCH | {"motor_torque": 26}, "sfm-01-150", "torque", "pass"),
        # Its softest springs begin to brake at 1300 rpm.
        (BRAKE | {"function": "centrifugal_brake", "speed": 1000, "overspeed": 1200}, "fc-80", "torque", "fail"),
        (BRAKE | {"speed": 5001}, "pbm-00-40", "speed", "fail"),
        (BRAKE | {"speed": 5000}, "pbm-00-40", "speed", "pass"),
        (BRAKE | {"service_factor": 1.1}, "pbm-00-40", "service_factor", "confirm"),
        (CLUTCH | {"driver": "hydraulic_motor"}, "sfm-01-150", "service_factor", "confirm"),
        (INDEXING | {"radial_load": 50_000}, "nff-09", "shaft_load", "fail"),
        (INDEXING | {"bore": 23.5}, "nff-09", "bore", "fail"),
        (INDEXING | {"bore": 14, "output_bore": 14}, "nff-09", "bore", "pass"),
        (INDEXING | {"output_bore": 19}, "nff-09", "bore", "pass"),
        (INDEXING | {"bore": 14, "output_bore": 19}, "nff-09", "bore", "confirm"),
        (INDEXING | {"engagement": "static", "load_torque": 2}, "nff-09", "engagement", "confirm"),
        (BURSTS, "nff-09", "heat", "pass"),
        (BURSTS | {"peak_cycles_per_minute": 2}, "nff-09", "heat", "pass"),
        (BURSTS | {"peak_cycles_per_minute": 13}, "nff-09", "heat", "confirm"),
        # 3 kW at 1000 rpm is 29 N·m, and at 100 rpm ten times that.
        (AT_REST | {"function": "clutch", "power": 3}, "e320-04-100", "torque", "pass"),
        (AT_REST | {"function": "clutch", "power": 3, "speed_min": 100}, "e320-04-100", "torque", "confirm"),
        (AT_REST | {"function": "clutch", "inertia": 5}, "sfm-01-150", "torque", "pass"),
        (HOLDING | {"function": "clutch"}, "sfm-01-150", "torque", "pass"),
        (HOLDING | {"function": "clutch", "inertia": 5}, "sfm-01-150", "torque", "confirm"),
        (HOLDING | {"braking_time": 1}, "erd-00-020", "time", "pass"),
        # Stopping 5 kg·m² from 1450 rpm in a second would take 760 N·m.
        (HOLDING | {"braking_time": 1, "inertia": 5}, "erd-00-020", "time", "confirm"),
        (HOLDING | {"braking_time": 0.001, "inertia": 5}, "erd-00-020", "time", "fail"),
        (AT_REST | {"function": "brake"}, "e710-00-100", "torque", "pass"),
        (AT_REST | {"function": "brake", "load_type": "overhauling"}, "e710-00-100", "torque", "confirm"),
        (AT_REST | {"function": "brake"}, "e710-00-100", "service_factor", "pass"),
        (AT_REST | {"function": "brake"}, "e720-00-100", "service_factor", "confirm"),
        (AT_REST | {"function": "brake", "service_factor": 3}, "e720-00-100", "service_factor", "pass"),
    ],
)
def test_check(outcome, duty, product, check, result):
    assert outcome(duty, product, check) == result


def test_a_clutch_brake_stops_from_the_running_speed_however_slowly_it_engages(db):
    duty = {"function": "clutch_brake", "speed": 1400, "engagement_speed": 300, "inertia": 0.1, "braking_time": 0.7}
    assessment = size(duty).assess("nff-07")
    # 0.1 kg·m² · 146.6 rad/s over the 0.65 s left after the delay; the unit's own inertia adds under 1 %.
    assert assessment.sizing.required == pytest.approx(22.6, rel=0.01)
    assert [slip.onset.slip_speed for slip in assessment.sizing.slips] == pytest.approx([31.42, 146.6], rel=1e-3)
    assert assessment.verdict == "rejected"


@pytest.mark.parametrize(("peak", "seconds"), [(1, 3), (20, 1.5)])
def test_half_a_cycle_is_that_of_the_busiest_minute(db, peak, seconds):
    duty = size(INDEXING | {"peak_cycles_per_minute": peak}).selection.duty
    assert [operation.time_limit for operation in duty.operations] == [seconds, seconds]


@pytest.mark.parametrize(
    ("duty", "product", "is_noted"),
    [(HOLDING, "erd-00-020", True), (HOLDING, "pbm-00-40", False), (BRAKE, "erd-00-020", False)],
)
def test_a_spring_applied_unit_sized_at_rest_warns_of_closing_at_speed(db, duty, product, is_noted):
    result = size(duty)
    assert ("note.stop_not_sized" in note_keys(result.selection.duty, result.assess(product).unit)) == is_noted


def test_losses_weaken_a_load_that_helps_a_clutch(db):
    load = {"kind": "torque", "torque": 100, "ratio": 10, "efficiency": 0.5}
    duty = size(CLUTCH | {"load_type": "overhauling", "loads": [load]}).selection.duty
    assert duty.operations[0].opposing_torque == pytest.approx(-5)


def test_friction_never_helps_to_hold_a_slope(db):
    slope = {"kind": "linear", "mass": 100, "velocity": 1, "incline": 30, "friction": 0.9}
    sizing = size({"function": "brake", "speed": "10 rad/s", "loads": [slope]}).assess("erd-00-100").sizing
    assert sizing.required >= 2 * 100 * 9.80665 * 0.5 * 0.1 * 0.999


@pytest.mark.parametrize(
    ("inertia", "cycles", "peak", "result"),
    [
        (0.07, 100, None, "pass"),
        (0.1, 100, None, "fail"),
        (0.0001, 2000, None, "confirm"),
        (0.07, 100, 1, "pass"),
        (0.07, 100, 10, "confirm"),
        (0.0001, 100, 10, "pass"),
        (0.0001, 100, 30, "confirm"),
    ],
)
def test_a_heat_curve_is_used_once_entered(outcome, inertia, cycles, peak, result):
    # ½·J·ω² is 0.8 to 0.9 kJ and over 1.1 kJ; on logarithmic axes the curve allows 1 kJ at 100 an hour.
    duty = CLUTCH | {"inertia": inertia, "cycles_per_hour": cycles, "peak_cycles_per_minute": peak}
    assert outcome(duty, "sfm-01-150", "heat") == "confirm"
    for rate, work in ((10, 10_000), (1000, 100)):
        HeatCurvePoint.objects.create(product_id="sfm-01-150", operations_per_hour=rate, work=work)
    Revision.advance()
    assert outcome(duty, "sfm-01-150", "heat") == result


def test_a_near_miss_names_the_change(db):
    duty = {"function": "clutch_brake", "speed": 1000, "inertia": 0.001, "cycles_per_hour": 60, "bore": 23}
    selection = size(duty).selection
    assert selection.candidates == []
    assert [(change.field, change.value) for change in selection.near_misses[0].changes] == [("bore", 0.024)]


def test_where_no_change_helps_the_nearest_product_gives_the_reason(db):
    (miss,) = size(CLUTCH | {"function": "clutch_brake", "power": 1, "load_type": "lifting"}).selection.near_misses
    assert ([check.name for check in miss.assessment.failed], miss.changes) == (["lifting"], ())


def test_oil_cooled_units_are_offered_when_every_dry_one_is_too_hot(db):
    selection = size(CLUTCH | {"inertia": 300, "cycles_per_hour": 2, "speed": 900, "energy": ["electric"]}).selection
    assert selection.oil_cooled
    assert not any(each.unit.dry_faces for each in selection.oil_cooled)
