import pytest

from catalog.units.reader import as_reader
from catalog.units.style import style_for
from orders.configuring import configure, suggested_options
from orders.configuring.configuration import choose
from orders.configuring.controls import controls
from tests.configuring.support import faults, refused, rows

NFF = {"form": "EE", "input_flange": "U", "output_flange": "U"}


def points(configuration):
    return " ".join(point.text for point in configuration.open_points)


@pytest.mark.parametrize(
    ("product", "options", "name", "reason"),
    [
        ("erd-00-060", {"voltage": 24, "hand_release": True}, "hand_release", "but does on ERD 060 VAR 02"),
        ("erdd-00-1600", {"microswitch": True}, "microswitch", "but does on ERDD 1600 VAR 03"),
        ("erd-02-035", {"voltage": 24, "microswitch": True}, "microswitch", "other sizes only"),
        ("erd-00-060", {"voltage": 24, "flange": "intermediate"}, "flange", "thick"),
        ("erd-00-060", {}, "voltage", "needed"),
        ("erd-03-800", {"voltage": 24}, "voltage", "103.5"),
        ("e320-04-100", {"tooth_positions": 2}, "tooth_positions", "but does on E320 100 VAR 1"),
        ("e320-14-100", {"tooth_positions": 2.5}, "tooth_positions", "whole number"),
        ("e320-04-20", {"detection_disc": True}, "detection_disc", "other sizes only"),
        ("e320-04-100", {"proximity_sensor": True}, "proximity_sensor", "needs the detection disc"),
        ("ems-100", {"bore": 26}, "bore", "largest bore is 25 mm"),
        ("ems-100", {"bore": 11, "keyway": "3x3"}, "bore", "smallest bore is 12 mm"),
        ("ems-100", {"keyway": "6x6"}, "keyway", "finished bore"),
        ("ems-100", {"bore": 20, "keyway": "18x6"}, "keyway", "half"),
        ("ems-100", {"bore": 20, "keyway": "wide"}, "keyway", "width and height"),
        ("ems-100", {"bore": 20, "keyway": "1/4 x 1/4"}, "keyway", "inches"),
        ("ems-100", {"bore": "7/8"}, "bore", "inches"),
        ("ems-100", {"voltage": "230 VAC"}, "voltage", "mains"),
        ("ems-100", {"mains": 230}, "mains", "does not offer"),
        ("ems-100", {"bor": 20}, "bor", "“bore”"),
        ("p140-00-100", {"voltage": 24}, "voltage", "does not offer"),
        ("pbm-00-10", {"bore": 10}, "bore", "but does on PBM 10 VAR 01"),
        ("nff-11", NFF | {"frame": 80, "input_flange": "B14"}, "input_flange", "B14"),
        ("nff-11", NFF | {"frame": 100, "output_flange": "B5"}, "output_flange", "B5"),
        ("nff-11", NFF | {"frame": 100, "feet": True}, "feet", "feet"),
        ("nff-07", NFF | {"frame": 71, "form": "none"}, "form", "EE; HE; EH; HH"),
        ("fc-20", {"nil_torque_speed": 1500}, "nil_torque_speed", "1300; 1650; 1850"),
        # 78 W at 24 V is 3.25 A, and KS/06 carries 3 A.
        ("emc-n-166", {"brush_holder": "ks-06-f555"}, "brush_holder", "cannot carry"),
        ("emc-n-114", {"brush_holder": "ko-22-f556"}, "brush_holder", "one of"),
        ("sfm-00-20", {"voltage": 24, "supply": "cbc-400-24"}, "supply", "mains voltage first"),
        ("sfm-00-20", {"voltage": 24, "mains": 230, "supply": "cbc-450-24"}, "supply", "no data"),
        ("sfm-00-20", {"voltage": 103.5, "mains": 230, "supply": "cbc-550-24"}, "supply", "voltage and current"),
        ("erd-03-6400", {"mains": 230, "supply": "cbc-140-5"}, "supply", "lists no supply"),
        ("erd-03-800", {"mains": 400, "supply": "cbc-140-5"}, "supply", "from 400 V mains"),
        ("sfm-00-20", {"voltage": 24, "mains": 230, "enclosure": True}, "enclosure", "CBC 700"),
    ],
)
def test_a_choice_that_cannot_be_had_says_why(catalog, product, options, name, reason):
    error = refused(catalog, product, **options)
    assert error.field == f"options.{name}"
    assert reason in error.detail


@pytest.mark.parametrize("value", [[1], {"a": 1}, "\x00", 1e308, -3, "x" * 5000, "\ud800", 10**400])
@pytest.mark.parametrize("name", ["bore", "keyway", "voltage", "supply", "connector", "form"])
def test_nonsense_is_refused_at_its_option(catalog, name, value):
    assert refused(catalog, "sfm-01-150", **{"bore": 30, name: value}).field == f"options.{name}"


def test_an_unknown_product_and_options_that_are_no_object(catalog):
    assert [error.field for error in faults(configure, "sfm-99", {}, catalog)] == ["product"]
    assert [error.field for error in faults(configure, "ems-100", [28], catalog)] == ["options"]


def test_the_form_offers_exactly_what_is_accepted(catalog):
    outcomes = set()
    for product in [series.products[end] for series in catalog.series.values() for end in (0, -1)]:
        start = suggested_options(product, {"supply": "ac", "voltage": 400}, catalog)
        choices, _errors = choose(product, start, catalog)
        ticks = [each for _title, group in controls(choices, {}, []) for each in group if each.kind != "line"]
        for control, value in ((each, value) for each in ticks for value in each.values if value.value):
            _choices, errors = choose(product, start | {control.name: value.value}, catalog)
            reasons = [error.detail for error in errors if error.field == f"options.{control.name}"]
            assert reasons == ([value.reason] if value.reason else [])
            outcomes.add(bool(reasons))
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("product", "bore", "keyway"),
    [
        ("sfm-01-150", 30, "8 × 7 mm, 3.3 mm deep in the hub, DIN 6885 sheet 1"),
        ("sfm-01-150", 31, "10 × 8 mm, 3.3 mm deep in the hub, DIN 6885 sheet 1"),
        ("ems-130", 30, "8 × 7 mm, 1.7 mm deep in the hub, DIN 6885 sheet 2"),
        ("ems-060", 8, "To be agreed"),
        ("erdd-02-600", 54, "Shallow, to DIN 6885 sheet 3"),
    ],
)
def test_the_standard_keyway_is_filled_in(catalog, product, bore, keyway):
    assert rows(configure(product, {"bore": bore}, catalog))["Keyway"] == keyway


@pytest.mark.parametrize(
    ("product", "typed", "shown"),
    [
        ("erdd-02-600", 40, "40 mm"),
        ("erdd-02-600", 42, "42 mm, special"),
        ("ems-130", 28, "28 mm"),
        ("ems-130", '1-1/8"', "1 1/8 in (28.575 mm), special"),
        ("ems-130", "¾ in", "3/4 in (19.05 mm), special"),
    ],
)
def test_a_bore_that_is_not_standard_is_a_special(catalog, product, typed, shown):
    configuration = configure(product, {"bore": typed}, catalog)
    assert rows(configuration)["Bore"] == shown
    assert ("bore is a special" in points(configuration)) == shown.endswith("special")


def test_units_and_language_change_the_words_but_not_the_code(catalog):
    typed = {"voltage": "103,5", "bore": "1 1/8", "keyway": "1/4 x 1/4 in", "output_bore": "30 mm"}
    with as_reader("de", us_units=True):
        configuration = configure("sfm-01-150", typed, catalog, style_for("de", us_units=True))
        words = " ".join(rows(configuration).values())
    assert configuration.order_code == "SFM 150 VAR 01, 103.5 VDC, bore 28.575, keyway 6.35x6.35, second bore 30"
    for part in ("1 1/8 in (28,575 mm)", "1/4 × 1/4 in (6,35 × 6,35 mm)", "1,181 in (30 mm)", "103,5 V"):
        assert part in words


@pytest.mark.parametrize(
    ("product", "options", "parts"),
    [
        ("erd-00-060", {"voltage": 207, "mains": 230}, ["CBC 140-5"]),
        ("erd-00-060", {"voltage": 24, "mains": 400}, ["CBC 140-5", "CBC 140-T"]),
        ("erd-00-060", {"voltage": 24, "mains": 400, "supply": "none"}, []),
        ("erd-00-060", {"voltage": 24}, []),
        ("nff-07", NFF | {"frame": 63, "mains": 48}, ["ACS 01"]),
        ("emc-n-114", {}, ["KS/06 F 555"]),
        # 64 W at 24 V + 15 % is 3.07 A, and 55 W at 12 V is 4.6 A, or 5.3 A at + 15 %.
        ("emc-n-140", {}, ["KS/08 F 560"]),
        ("emc-n-114", {"voltage": 12}, []),
        ("e320-04-100", {"detection_disc": True, "proximity_sensor": True}, ["Inductive proximity sensor"]),
        (
            "sfm-00-20",
            {"voltage": 24, "mains": 230, "supply": "CBC 700-24", "enclosure": True},
            ["CBC 700-24", "CBC 140-T", "CBC 700 IP65 enclosure"],
        ),
    ],
)
def test_the_accessories_that_carry_the_coil_are_proposed(catalog, product, options, parts):
    assert [part.name for part in configure(product, options, catalog).accessories] == parts


@pytest.mark.parametrize(
    ("product", "options", "point"),
    [
        # 1224 W at 207 V is 5.9 A, and CBC 140-5 gives 4.5 A; 83 W at 12 V is 6.9 A.
        ("e330-04-12800", {"mains": 230}, "No listed supply"),
        ("sfm-00-500", {"mains": 230, "voltage": 12}, "No listed supply"),
        ("nff-07", NFF | {"frame": 63, "mains": 230}, "transformer of your own"),
        ("nff-11", NFF | {"frame": 100, "input_flange": "B14"}, "does not list this frame"),
        ("e140-00-100", {}, "finished bore only"),
        ("sfm-00-20", {}, "voltage is still to be chosen"),
        ("ems-100", {"voltage": 48}, "coil is a special"),
        ("ems-100", {"bore": 20, "keyway": False}, "keyway is a special"),
        ("esal-100", {"bore": 20}, "range of bores is not certain"),
        ("erdd-02-600", {"bore": 50}, "shallow keyway"),
    ],
)
def test_what_is_not_known_stays_an_open_point(catalog, product, options, point):
    configuration = configure(product, options, catalog)
    assert point in points(configuration)
    assert configuration.accessories == []


def test_a_standard_configuration_has_no_open_point(catalog):
    assert configure("ems-130", {"bore": 28, "voltage": 24}, catalog).open_points == []


def test_inferred_parts_of_a_key_are_spelled_out(catalog):
    options = {"frame": 71, "form": "HE", "feet": True, "output_flange": "B5", "input_flange": "B14"}
    unit = configure("nff-07", options, catalog)
    assert "Input flange: B14 flange; Output flange: B5 flange" in unit.description
    assert rows(unit)["Motor frame"] == "71, with 14 mm shafts"
    assert "which flange comes first" in unit.code_caveat
    brake = rows(configure("erdd-03-1600-ht", {"dust_cover": True}, catalog))
    assert [brake[label] for label in ("Version", "Dust cover", "Microswitch")] == ["High torque", "Yes", "No"]


@pytest.mark.parametrize(
    ("product", "duty", "expected"),
    [
        ("sfm-01-150", {"bore": "1 1/8 in", "voltage": 24}, {"bore": 28.575, "voltage": 24}),
        ("sfm-01-150", {"bore": 500, "voltage": "230 VAC"}, {"mains": 230}),
        ("fc-20", {"speed": 1450}, {"nil_torque_speed": 1650}),
        ("nff-09", {"bore": 19}, NFF | {"frame": 80, "feet": True}),
    ],
)
def test_configuring_starts_from_the_duty(catalog, product, duty, expected):
    assert suggested_options(catalog.products[product], duty, catalog) == expected
