"""Whole kinds of spelling. The values are from the units' definitions."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.units.kinds import QUANTITIES
from catalog.units.numbers import UnreadableError
from catalog.units.reading import read_quantity
from catalog.units.style import NEUTRAL, style_for

STYLES = [NEUTRAL, *(style_for(code, us_units=us) for code in ("en", "de", "fr", "it") for us in (False, True))]
SPELLINGS = [
    ("torque", 1.3558179, ["1 lb-ft", "1 ft-lb", "1 lbf·ft", "1 FT LBS", "1ftlb", "1 pound-feet", "12 in-lbs"]),
    ("torque", 20, ["20 N m", "20N.m", "20 N·m", "20 NM", "2 daN.m", "0,02 kNm", "2000 Ncm", "20000 mNm", "20 mN"]),
    ("torque", 9.80665, ["1 kgm", "1 kgf·m", "1 kpm", "1 mkg", "100 kg-cm"]),
    ("torque", 1234.5, ["1.234,5", "1,234.5", "1 234,5", "1'234.5", "1\u202f234,5", "1.2345e3", "1,2345×10³"]),
    ("speed", 1500, ["1500 RPM", "1500min-1", "1500 min^-1", "1500/min", "25 rev/s", "1500 rev per min"]),
    ("power", 0.7354988, ["1 PS", "1 cv", "1 ch"]),
    ("power", 1.1185498, ["1.5 hp", "1½ HP", "1 1/2 hp", "1-1/2hp"]),
    ("inertia", 0.04214011, ["1 lb-ft²", "1 lb ft2", "1 lb.ft^2", "144 lb-in²"]),
    ("inertia", 0.0004, ["4 kgcm²", "4e-4", "4·10⁻⁴ kg m²", ".0004", "400 kg·mm²"]),
    ("inertia", 0.1129848, ["1 lb-in-s²", "16 oz-in-sec2"]),
    ("length", 28.575, ['1 1/8"', "1-1/8 in", "1⅛″", "1.125 inch", "Ø28.575"]),
    ("length", 28, ["28 H7", "Ø 28 mm k6", "2,8 cm", "0.028 m"]),
    ("time", 0.25, ["250 ms", "1/4 s", "0,25 sec"]),
    ("angle", 720, ["2 turns", "2 giri", "720°", "720 deg"]),
    ("pressure", 6.894757, ["100 psi", "689.4757 kPa", "0.6894757 MPa"]),
    ("temperature", -40, ["-40 °F", "−40 °C", "233.15 K"]),
    ("velocity", 0.508, ["100 fpm", "100 ft/min", "30.48 m/min"]),
    ("rate", 600, ["10/min", "600 cycles/h", "10 starts per minute"]),
]


@pytest.mark.parametrize(
    ("quantity", "value", "typed"), [(kind, value, typed) for kind, value, each in SPELLINGS for typed in each]
)
def test_reads(quantity, value, typed):
    assert read_quantity(typed, quantity).value == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("quantity", "typed", "code"),
    [
        ("speed", "12,345 rpm", "ambiguous"),
        ("length", "3/4", "ambiguous"),
        ("speed", "1400 to 1500", "range"),
        ("speed", "1400…1500 rpm", "range"),
        ("voltage", "230/400 V", "range"),
        ("torque", "5 lb-ft²", "wrong_quantity"),
        ("inertia", "5 lb-ft", "wrong_quantity"),
        ("power", "4 kWh", "unknown_unit"),
        ("power", "1.2.3", "not_a_number"),
        ("power", "1,23,4", "not_a_number"),
        ("power", "2*2", "not_a_number"),
        ("power", "inf", "not_a_number"),
        ("power", "1/0", "range"),
        ("power", "1e999", "not_finite"),
        ("power", "1" * 61, "too_long"),
    ],
)
def test_refuses(quantity, typed, code):
    with pytest.raises(UnreadableError) as refusal:
        read_quantity(typed, quantity)
    assert refusal.value.code == code


@pytest.mark.parametrize(
    ("language", "typed", "value"),
    [
        ("de", "1.450", 1450),
        ("de", "1,450", 1.45),
        ("it", "1.450", 1450),
        ("en", "1,450", 1450),
        ("en", "1.450", 1.45),
        ("fr", "1 450", 1450),
        ("fr", "1,450", 1.45),
        ("de", "0.450", 0.45),
        ("de", "1.5", 1.5),
        ("en", "1,5", 1.5),
    ],
)
def test_a_page_reads_numbers_in_its_language(language, typed, value):
    assert read_quantity(typed, "speed", style_for(language)).value == value


def test_a_bare_number_is_in_the_readers_units():
    assert read_quantity("1 1/8", "length", style_for("en", us_units=True)).value == 28.575


@given(
    number=st.decimals(min_value=0, max_value=99999, places=3),
    quantity=st.sampled_from(list(QUANTITIES)),
    styles=st.lists(st.sampled_from(STYLES), min_size=2, max_size=8),
)
def test_a_value_survives_any_chain_of_languages_and_units(number, quantity, styles):
    first = reading = read_quantity(float(number), quantity, styles[0])
    for style in styles[1:]:
        reading = read_quantity(reading.text(style), quantity, style)
    assert reading.value == first.value
