"""The closed forms against Newton's law, taken one small step at a time."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sizing.services import size
from tests.engine.duties import spread

STEPS = 4000
# The sign of the load against the unit, and whether it runs away while the torque builds up.
LOADS = {
    ("brake", "resisting"): (-1, False),
    ("brake", "overhauling"): (1, True),
    ("brake", "lifting"): (1, True),
    ("clutch", "resisting"): (1, False),
    ("clutch", "overhauling"): (-1, False),
    ("clutch", "lifting"): (1, True),
}


def integrate(*, inertia, speed, torque, opposing, delay, runs_away):
    angle = heat = time = 0.0
    for _step in range(STEPS):
        speed += opposing / inertia * delay / STEPS if runs_away else 0.0
        angle += speed * delay / STEPS
    tick = speed * inertia / (torque + abs(opposing)) / STEPS
    while speed > 0:
        angle += speed * tick
        heat += torque * speed * tick
        speed -= (torque - opposing) / inertia * tick
        time += tick
    return {"slip_time": time, "total_time": delay + time, "angle": angle, "work": heat}


@given(case=st.sampled_from(list(LOADS)), rpm=spread(50, 3000), inertia=spread(0.001, 5), share=spread(0.01, 0.7))
def test_time_angle_and_heat_agree_with_integration(catalog, case, rpm, inertia, share):
    (function, load_type), (sign, runs_away) = case, LOADS[case]
    product = "erd-00-060" if function == "brake" else "ems-130"
    duty = {"function": function, "speed": rpm, "inertia": inertia, "load_type": load_type, "load_torque": 50 * share}
    assessment = size(duty, catalog=catalog).assess(product)
    unit = assessment.unit
    assert unit.delay.value > 0
    expected = integrate(
        inertia=inertia + (unit.inertia.value or 0.0),
        speed=rpm * math.tau / 60,
        torque=unit.dynamic_torque.value,
        opposing=sign * 50 * share,
        delay=unit.delay.value,
        runs_away=runs_away,
    )
    assert {name: getattr(assessment.sizing, name) for name in expected} == pytest.approx(expected, rel=2e-3)
