"""Machines, gear stages and shares. Expected figures are worked from the textbook formulas beside them."""

import pytest

from catalog.units.style import NEUTRAL
from config.problems import InvalidInputError
from sizing.fields.loads import KINDS, OPTIONAL, WAYS
from sizing.load_builder.editing import edited
from sizing.load_builder.shapes import SHAPES, shape_of
from sizing.load_builder.shares import shares_of
from sizing.services import size
from tests.questionnaire.tabs import part

pytestmark = pytest.mark.django_db
GEAR = {"kind": "gear", "ratio": "10", "efficiency": "0.8"}
DISC = {"kind": "inertia", "inertia": "2"}


def duty(*loads, function="clutch"):
    return size({"function": function, "speed": 1500, "power": 4, "loads": list(loads)}).selection.duty


@pytest.mark.parametrize(
    ("load", "inertia", "torque"),
    [
        # r = 0.2 m / 20 = 0.01 m. J = (500 + 60)·r². T = 500·g·r·(sin 30° + 0.1·cos 30°) / 0.9.
        (
            {
                "kind": "conveyor",
                "mass": 500,
                "drum_diameter": 400,
                "ratio": 20,
                "friction": 0.1,
                "incline": 30,
                "drum_mass": 60,
                "efficiency": 0.9,
            },
            0.056,
            31.959,
        ),
        # The drum's r = 0.15 m / 30, the hook's half of it. J = 2000·0.0025² + 80·0.005². T = 2000·g·0.0025.
        (
            {"kind": "hoist", "mass": 2000, "drum_diameter": 300, "ratio": 30, "falls": 2, "drum_mass": 80},
            0.0145,
            49.033,
        ),
        # The same hoist by its hook's speed, 0.0025 m · 157.08 rad/s.
        (
            {"kind": "hoist", "mass": 2000, "drum_diameter": 300, "velocity": 0.3927, "falls": 2, "drum_mass": 80},
            0.0145,
            49.033,
        ),
        # J = 200·(0.01 / 2π)² + π·7800·1·0.04⁴ / 32. T = (200·g + 1000)·0.01 / 2π.
        (
            {
                "kind": "ball_screw",
                "mass": 200,
                "lead": 10,
                "outer_diameter": 40,
                "length": 1000,
                "ratio": 1,
                "incline": 90,
                "force": 1000,
            },
            0.0024670,
            4.7131,
        ),
        # r = 0.05 m / 5. J = 300·r² + 4·r² / 2. T = (0.05·300·g + 400)·r.
        (
            {
                "kind": "rack_and_pinion",
                "mass": 300,
                "pinion_diameter": 100,
                "ratio": 5,
                "incline": 0,
                "friction": 0.05,
                "force": 400,
                "pinion_mass": 4,
            },
            0.0302,
            5.4710,
        ),
        # i = 1500 / 30. J = (100·0.5² / 2 + 40·0.4²) / i². T = 25 / i.
        (
            {
                "kind": "index_table",
                "outer_diameter": 1000,
                "mass": 100,
                "payload": 40,
                "radius": 400,
                "speed": 30,
                "torque": 25,
            },
            0.00756,
            0.5,
        ),
        # J = 120·(0.4² + 0.3²) / 2 / 3².
        ({"kind": "flywheel", "outer_diameter": 800, "inner_diameter": 600, "mass": 120, "ratio": 3}, 1.6667, 0),
        # 1 lb·ft² is 0.04214 kg·m².
        ({"kind": "inertia", "wk2": 100}, 4.214, 0),
        ({"kind": "inertia", "gd2": 100}, 25, 0),
    ],
    ids=lambda value: value["kind"] if isinstance(value, dict) else "",
)
def test_each_machine_at_the_units_shaft(load, inertia, torque):
    found = duty(load)
    assert (found.inertia, found.load_torque or 0) == pytest.approx((inertia, torque), rel=2e-4)


def test_a_hoist_lifts_whatever_the_kind_of_load_says():
    assert duty({"kind": "hoist", "mass": 100, "drum_diameter": 200, "ratio": 20}, function="brake").lifting


def test_gear_stages_multiply_and_drive_only_what_follows():
    found = duty(DISC, GEAR, DISC, GEAR, {"kind": "torque", "torque": 640, "ratio": 2}, DISC | {"speed": 750})
    assert found.inertia == pytest.approx(2 + 2 / 10**2 + 2 / 2**2)
    assert found.load_torque == pytest.approx(640 / (10 * 10 * 2) / 0.8**2)


def test_a_machine_behind_a_gear_stage_is_slowed_by_it():
    hoist = {"kind": "hoist", "mass": 1000, "drum_diameter": 200, "ratio": 5}
    assert duty(GEAR, hoist).load_torque == pytest.approx(1000 * 9.80665 * 0.1 / 50 / 0.8)


@pytest.mark.parametrize(
    ("loads", "field", "code"),
    [
        ([DISC, GEAR], "loads[1].ratio", "contradictory"),
        ([{"kind": "gear", "ratio": 1e-5}] * 90 + [DISC], "loads[1].ratio", "out_of_range"),
        ([{"kind": "hoist", "mass": 1, "drum_diameter": 9}], "loads[0].velocity", "required"),
        (
            [{"kind": "hoist", "mass": 1, "drum_diameter": 9, "velocity": 1, "ratio": 2}],
            "loads[0].ratio",
            "contradictory",
        ),
        ([{"kind": "rack_and_pinion", "mass": 1, "pinion_diameter": 9, "ratio": 2}], "loads[0].incline", "required"),
        ([{"kind": "index_table", "mass": 1, "outer_diameter": 9, "payload": 2}], "loads[0].radius", "required"),
    ],
)
def test_what_cannot_be_meant_is_refused(loads, field, code):
    with pytest.raises(InvalidInputError) as refusal:
        duty(*loads)
    assert [(error.field, error.code) for error in refusal.value.errors] == [(field, code)]


def test_shares_add_the_parts_to_what_was_given_at_the_shaft(catalog):
    loads = [GEAR, {"kind": "inertia", "inertia": "300", "name": "Roll"}, {"kind": "torque", "torque": "150"}]
    shares = shares_of({"speed": "1500", "inertia": "1", "load_torque": "5", "loads": loads}, NEUTRAL, catalog)
    assert [(row.name, row.inertia_percent, row.torque_percent) for row in shares.rows] == [
        ("Given at the shaft", 25, 25), ("Roll", 75, 0), ("Force or torque", 0, 75)
    ]  # fmt: skip
    assert (shares.inertia, shares.torque) == pytest.approx((4, 20))


def test_shares_leave_out_unfinished_parts_and_all_behind_an_unfinished_gear(catalog):
    shares = shares_of({"speed": "1500", "loads": [{"kind": "hoist"}, DISC, {"kind": "gear"}, DISC]}, NEUTRAL, catalog)
    assert (shares.inertia, shares.leaves_parts_out) == (2, True)
    assert shares_of({"loads": [DISC]}, NEUTRAL, catalog).needs_speed


@pytest.mark.parametrize("key", SHAPES)
def test_each_button_adds_a_part_that_keeps_its_shape_and_asks_only_for_fields_of_its_kind(key):
    shape = SHAPES[key]
    assert shape_of(edited({}, "add:" + key)["loads"][0]) is shape
    allowed = {*OPTIONAL[shape.kind], *(name for way in WAYS[shape.kind] for name in way)}
    assert {*shape.needed, *shape.optional, *shape.folded} <= allowed


def test_every_kind_of_load_has_a_button():
    assert {shape.kind for shape in SHAPES.values()} == set(KINDS)


@pytest.mark.parametrize(
    ("command", "loads"),
    [("remove:0", [GEAR]), ("up:1", [GEAR, DISC])]
    + [(command, [DISC, GEAR]) for command in ("", "up:0", "remove:-1", "remove:2", "add:teapot")],
)
def test_parts_are_removed_and_moved(command, loads):
    assert edited({"speed": "1", "loads": [DISC, GEAR]}, command) == {"speed": "1", "loads": loads}


def test_an_empty_part_is_faulted_at_its_own_field_but_only_on_going_on(tab, clutch, answers):
    page = tab("load").send(_load="add:wk2")
    assert "This is needed." not in page.text
    assert "This is needed." in page.send().notes("loads[0].wk2")
    assert answers() == {}
    assert page.send(_load="remove:0").send().slug == "duty"


def test_a_cylinders_material_is_chosen_from_the_catalogue(tab, clutch):
    page = tab("load").send(_load="add:cylinder_by_size")
    page.send(part(0, outer_diameter="200", length="100", material="aluminium"), _save="")
    assert page.value("loads[0].material") == "aluminium"
    assert "0.04241 kg·m²" in page.text  # π · 2700 · 0.1 · 0.2⁴ / 32
