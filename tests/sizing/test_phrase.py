import pytest

from catalog.units.numbers import UnreadableError
from catalog.units.style import style_for
from sizing.phrase import read_phrase


def read(phrase, function="clutch"):
    return read_phrase(phrase, style_for("en"), function=function)


@pytest.mark.parametrize(
    ("phrase", "answers"),
    [
        ("4 kW, 1450 rpm, 28 mm shaft", {"power": "4 kW", "speed": "1450 rpm", "bore": "28 mm"}),
        ("4kW 1450rpm Ø28", {"power": "4kW", "speed": "1450rpm", "bore": "Ø28"}),
        ("1,5 kW at 1,450 rpm", {"power": "1,5 kW", "speed": "1,450 rpm"}),
        ("5 hp; 1 1/8 in shaft", {"power": "5 hp", "bore": "1 1/8 in"}),
        ("20 Nm motor, 5 Nm load", {"motor_torque": "20 Nm", "load_torque": "5 Nm"}),
        ("hoist brake, 0.3 s", {"load_type": "lifting", "function": "brake", "braking_time": "0.3 s"}),
        ("limiter, slip 80 Nm", {"function": "torque_limiter", "slip_torque_max": "80 Nm"}),
    ],
)
def test_reads(phrase, answers):
    assert read(phrase) == answers


@pytest.mark.parametrize(
    ("phrase", "code"),
    [
        ("4 kW, 1450", "not_understood"),
        ("4 kW, not lifting", "not_understood"),
        ("4 kW, 5 kW", "duplicate"),
        ("4 kW motor with 20 Nm load", "ambiguous"),
        ("4 kW " * 100, "too_long"),
    ],
)
def test_refuses(phrase, code):
    with pytest.raises(UnreadableError) as refusal:
        read(phrase)
    assert refusal.value.code == code
