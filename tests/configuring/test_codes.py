"""The expected codes are the makers' printed examples, or follow their printed keys."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from config.problems import InvalidInputError
from orders.configuring import configure
from orders.configuring.decoding import decode
from tests.configuring.support import faults

ERDD = {"voltage": 103.5, "dust_cover": True, "microswitch": True, "connector": False}
NFF = {"frame": 71, "form": "HE", "feet": True, "output_flange": "B5", "input_flange": "B14"}
CODES = [
    ("ems-100", {}, "08.03.100.01"),
    ("emsl-me-130", {}, "08.25.130.02"),
    ("esal-042", {}, "08.20.042.01"),
    ("emsg-210", {}, "08.50.210.01"),
    ("emsr-080", {}, "08.60.080.01"),
    ("emc-n-114", {}, "12.01.114.01"),
    ("erdd-03-1600", ERDD, "ERDD 01600 3 M 103 110 000"),
    (
        "erd-02-060-ht",
        {"voltage": 24, "dust_cover": False, "microswitch": True, "connector": True, "bore": 25},
        "ERD 00060 2 H 024 011 025",
    ),
    ("nff-07", NFF, "NFF 07 71 HE B3 B5 B14"),
    ("nff-14", NFF | {"frame": 112, "feet": False, "output_flange": "U"}, "NFF 14 112 HE U B14"),
    ("fc-20", {"nil_torque_speed": 1650}, "FC 20 1650/2700 G"),
    ("fc-5", {"nil_torque_speed": 1300}, "FC 5 1300/2500 G"),
    ("sfm-01-150", {"voltage": 24, "bore": 30}, "SFM 150 VAR 01, 24 VDC, bore 30"),
    (
        "sfm-01-150",
        {"voltage": 103.5, "bore": 28.575, "keyway": "6.35x6.35", "output_bore": 30, "output_keyway": "none"},
        "SFM 150 VAR 01, 103.5 VDC, bore 28.575, keyway 6.35x6.35, second bore 30, second keyway none",
    ),
    (
        "e320-14-100",
        {"voltage": 24, "tooth_positions": 4, "detection_disc": True},
        "E320 100 VAR 44, 24 VDC, detection disc",
    ),
    ("p310-10-400", {"tooth_positions": 50}, "P310 400 VAR n0, 50 positions"),
    ("h420-01-150", {}, "H420 150 VAR 01"),
]


@pytest.mark.parametrize(("product", "options", "code"), CODES)
def test_a_code_is_built_and_read_back(catalog, product, options, code):
    assert configure(product, options, catalog).order_code == code
    decoded = decode(code, catalog)
    assert (decoded.product_id, decoded.options) == (product, options)


@pytest.mark.parametrize(
    ("product", "options", "code", "beside"),
    [
        ("ems-100", {"bore": 20, "keyway": "5x5", "voltage": 48}, "08.03.100.01", "48 VDC, bore 20, keyway 5x5"),
        ("fc-20", {"nil_torque_speed": 1850, "bore": 35}, "FC 20 1850/2800 G", "bore 35"),
        (
            "erd-02-060",
            {"voltage": 207, "bore": "1 1/8 in", "hand_release": True, "flange": "thick"},
            "ERD 00060 2 M 207 000 000",
            "bore 28.575, thick flange, hand release",
        ),
    ],
)
def test_what_a_key_cannot_hold_is_stated_beside_it(catalog, product, options, code, beside):
    configuration = configure(product, options, catalog)
    assert (configuration.order_code, configuration.stated_beside) == (code, beside)
    assert decode(f"{code}, {beside}", catalog).configuration.options == configuration.options


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("erdd016003m103110000", "ERDD 01600 3 M 103 110 000"),
        ("E R D D\t0 1 6 0 0\t3\tM\t1 0 3\t1 1 0\t0 0 0", "ERDD 01600 3 M 103 110 000"),
        ("  ERDD-1600-3-M-103-110-000 ", "ERDD 01600 3 M 103 110 000"),
        ("erd 60 0 ht 24 000 025", "ERD 00060 0 H 024 000 025"),
        ("ＥＲＤ\u00a000060–0–M–024–000–000", "ERD 00060 0 M 024 000 000"),
        ("080310001", "08.03.100.01"),
        ("08 03 60 01", "08.03.060.01"),
        ("ems 100", "08.03.100.01"),
        ("emsl 130/me", "08.25.130.02"),
        ("EMSL 60 ME", "08.25.060.02"),
        ("emc-n 114", "12.01.114.01"),
        ("nff0771heb3b5b14", "NFF 07 71 HE B3 B5 B14"),
        ("nff/14/112/hh/u/u", "NFF 14 112 HH U U"),
        ("fc2016502700g", "FC 20 1650/2700 G"),
        ("fc513002500g", "FC 5 1300/2500 G"),
        ("sfm150var0124vdcbore30", "SFM 150 VAR 01, 24 VDC, bore 30"),
        ("SFM-150-VAR-01; Bore 30,24 V", "SFM 150 VAR 01, 24 VDC, bore 30"),
        ("SFM 150 VAR 01, 103,5 VDC, bore 28,5", "SFM 150 VAR 01, 103.5 VDC, bore 28.5"),
        ("SFM 150 VAR 01, 104 VDC, bore 1 1/8 in", "SFM 150 VAR 01, 103.5 VDC, bore 28.575"),
        ("SFM 150 VAR 01, bore 30, keyway 8 x 7", "SFM 150 VAR 01, bore 30"),
    ],
)
def test_reading_forgives_case_spacing_and_separators(catalog, typed, code):
    assert decode(typed, catalog).configuration.order_code == code


@pytest.mark.parametrize(
    ("typed", "position", "cause"),
    [
        ("ERDD 01700 3 M 103 110 000", 6, "size"),
        ("ERD 06400 0 M 103 000 000", 11, "not made as VAR 00"),
        ("ERDD 25600 0 M 103 000 000", 12, "not made as VAR 00"),
        ("ERD 00800 2 M 103 000 000", 11, "not made as VAR 02"),
        ("ERDD 03200 2 M 103 000 000", 12, "not made as VAR 02"),
        ("ERDD 06400 3 H 103 000 000", 14, "no high-torque version"),
        ("ERDD 00120 2 M 024 000 000", 14, "no standard version"),
        ("ERD 00060 M 024 000 000", 11, "variant"),
        ("ERDD 01600 3 X 103 110 000", 14, "“X”"),
        ("ERDD 01600 3 M 024 110 000", 16, "Coil voltage"),
        ("ERDD 01600 0 M 103 110 000", 21, "Microswitch"),
        ("ERDD 01600 3 M 103 112 000", 22, "Connector"),
        ("ERDD 01600 3 M 103 110 999", 24, "largest bore"),
        ("ERDD 12800 3 M 103 110 12.5", 24, "Bore"),
        ("ERDD 01600 3 M 103 110", 23, "stops short"),
        ("ERDD 01600 3 M 103 110 000 7", 28, "“7”"),
        ("08.04.100.01", 4, "series"),
        ("08.03.101.01", 7, "size"),
        ("08.03.100.02", 11, "version"),
        ("45.02.F554", 7, "F560"),
        ("NFF 07 80 HE B5 B5", 8, "63; 71"),
        ("NFF 07 71 HX B5 B5", 11, "Shaft form"),
        ("NFF 11 80 HE B5 B14", 17, "B14"),
        ("NFF 07 71 HE B3 B5", 19, "Input flange"),
        ("FC 20 1650/2500 G", 12, "1650/2700"),
        ("FC 30 1650/2700 G", 4, "size"),
        ("SFM 155 VAR 01", 5, "size"),
        ("SFM 150 VAR 07", 13, "VAR 07"),
        ("SFM 150 VAR 01, 230 VAC", 17, "“230”"),
        ("SFM 150 VAR 01, bore 30, bore 35", 26, "twice"),
        ("SFM 150 VAR 01, dust cover", 17, "does not offer"),
        ("E320 100 VAR 504", 14, "detection disc"),
        ("E320 100 VAR n4", 1, "12 positions"),
        ("XYZ 100", 1, "series"),
    ],
)
def test_a_fault_is_named_with_its_position(catalog, typed, position, cause):
    (error,) = faults(decode, typed, catalog)
    assert (error.field, error.code) == ("order_code", "invalid_code")
    assert error.detail.startswith(f"Position {position}, ")
    assert cause in error.detail


@pytest.mark.parametrize(
    ("typed", "part"),
    [
        ("45.02.F560", "ks-08-f560"),
        ("4502f555", "ks-06-f555"),
        ("45 01 F 555", "ko-14-f555"),
        ("KS/08 F 560", "ks-08-f560"),
    ],
)
def test_a_brush_holder_is_told_by_its_prefix(catalog, typed, part):
    assert decode(typed, catalog).product_id == part


@pytest.mark.parametrize(
    ("typed", "designation"),
    [
        ("05.04.134.01", "ESB 134"),
        ("07.03.114.01", "EC 114/ZD"),
        ("08 05 145 01", "EMF 145/MD"),
        ("esb134", "ESB 134"),
        ("EC 114/ZD", "EC 114/ZD"),
        ("EMF/MD 145", "EMF 145/MD"),
        ("EC/ZD", "EC/ZD"),
        ("EMC 114", "EMC 114"),
    ],
)
def test_a_series_without_tables_is_recognised(catalog, typed, designation):
    decoded = decode(typed, catalog)
    assert (decoded.product_id, decoded.designation) == (None, designation)


@given(
    st.sampled_from([code for _product, _options, code in CODES]),
    st.integers(0, 60),
    st.text(max_size=4),
    st.integers(0, 3),
)
def test_a_damaged_code_is_read_or_refused_but_never_crashes(catalog, code, at, inserted, removed):
    try:
        configuration = decode(code[:at] + inserted + code[at + removed :], catalog).configuration
    except InvalidInputError as invalid:
        fields = [error.field for error in invalid.errors]
    else:
        fields = ["order_code"]
        assert configuration is None or decode(configuration.order_code, catalog).product_id == configuration.product.id
    assert fields == ["order_code"]
