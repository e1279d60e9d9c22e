"""The shipped figures, held against values read from the makers' tables and not from the fixtures."""

import pytest

from catalog.models import Accessory, Oil
from sizing.engine.supplies import brush_holders_for, feeds_for
from sizing.units import range_of

AS_PRINTED = [
    ("nff-07", "inertia_1", 0.14e-3),
    ("nff-09", "max_hourly_work", 300e3),
    ("nff-11", "max_work", 33e3),
    ("nff-11", "release_time", 0.075),
    ("nff-14", "total_work", 1220e6),
    ("nff-14", "max_radial_load", 1100),
    ("nff-14", "shafts", (24, 28)),
    ("ems-070", "dynamic_torque", 7.5),
    ("ems-145", "build_up_time", 0.165),
    ("ems-210", "hub:Hmax", "26.893"),
    ("ems-390", "static_torque", 900),
    ("emsg-255", "max_motor_power", 18.5),
    ("emsl-130", "max_speed", 4200),
    ("emsr-310", "weight", 31),
    ("esal-me-125", "static_torque", 65),
    ("emc-n-195", "bore_max", 68),
    ("erd-00-020", "inertia_1", 2.3e-4),
    ("erd-02-060", "coil_power:207", 62),
    ("erd-02-300", "build_up_time", 0.160),
    ("erd-02-300", "release_time", 0.354),
    ("erd-00-100-ht", "max_speed", 2300),
    ("erd-00-100-ht", "vertical", "no"),
    ("erd-03-1600", "vertical", "yes"),
    ("erd-03-3200", "vertical", "no"),
    ("erd-03-12800", "weight", 671),
    ("erdd-02-340-ht", "static_torque", 440),
    ("erdd-03-3200-ht", "max_speed", 400),
    ("erdd-03-12800", "build_up_time", 0.950),
    ("h420-00-150", "bore_max", 35),
    ("h420-01-150", "bore_max", 32),
    ("h420-00-12800", "static_torque", 19000),
    ("h420-00-3200", "max_pressure", 350),
    ("p520-00-200", "release_pressure", 6),
    ("p620-00-800", "release_pressure", 5),
    ("fc-20", "dynamic_torque", 200),
    ("fc-20", "nil_torque_speeds", (1300, 1650, 1850)),
    ("e510-00-3200", "voltages", (103.5,)),
    ("e520-00-6400", "weight", 173),
    ("e710-00-3200", "coil_power", 79),
    ("e720-00-800", "axial_thrust", 1800),
    ("e720-00-6400", "holding_power", 172),
    ("pbm-01-150", "dynamic_torque", 120),
    ("pbm-02-70", "bore_max", 35),
    ("e320-00-25600", "inertia_1", 2),
]

CORRECTED = [
    ("p520-00-400", "max_speed", 2200),
    ("sfm-00-250", "max_speed", 2500),
    ("pbm-01-10", "max_speed", 8000),
    ("e220-05-6400", "dynamic_torque", 6400),
    ("e220-05-800", "inertia_1", 0.124),
    ("e710-00-800", "inertia_1", 0.007),
    ("erdd-02-120-ht", "inertia_1", 0.0017),
    ("erd-00-060-ht", "inertia_1", 8.5e-4),
    ("erdd-00-1600", "release_time", 0.550),
    ("e140-00-1600", "voltages", (103.5,)),
    ("h420-01-330", "release_pressure", 28),
    ("emsg-080", "max_speed", 6000),
    ("ems-130", "bore_max", 32),
    ("emc-n-114", "function", "clutch"),
    ("l331-05-50", "inertia_1", 0.0005),
    ("l331-05-50", "inertia_2", 0.0178),
    ("pbm-00-250", "inertia_1", 0.014),
]

INFERRED = [
    # Two tables disagree, and the less favourable figure is used.
    ("erd-00-1600-ht", "static_torque", 2200),
    ("e320-05-12800", "max_speed", 1000),
    ("e320-00-12800", "coil_power", 160),
    ("ems-100", "coil_power", 18),
    ("e220-05-6400", "bore_min", 85),
    ("erdd-03-1600", "inertia_1", 0.047),
    ("h110-00-12800", "inertia_1", 1.47),
    ("e330-04-50", "detection_disc_inertia", 0.0005),
    ("e330-04-100", "detection_disc_inertia", 0.0007),
    ("e330-14-200", "detection_disc_inertia", 0.0010),
    ("e330-05-400", "detection_disc_inertia", 0.0020),
    ("e330-15-800", "detection_disc_inertia", 0.0043),
    # Taken from a sister table.
    ("erdd-00-3200", "max_speed", 2300),
    ("erdd-00-6400", "dynamic_torque", 6400),
    ("erdd-03-25600", "bore_max", 170),
    ("sfm-11-500", "bore_max", 65),
    ("pbm-00-500", "coil_power", 58),
    ("l331-05-800", "dynamic_torque", 800),
    ("e330-15-100", "options", ("connector", "tooth_positions", "detection_disc")),
]

MISSING = [
    ("fc-80", "dynamic_torque", None),
    ("fc-5", "max_speed", None),
    ("esal-063", "dynamic_torque", None),
    ("emc-n-140", "max_speed", None),
    ("l331-05-800", "max_speed", None),
    ("h420-00-90", "release_pressure", None),
    ("h420-01-150", "static_torque", None),
    ("erd-00-170", "coil_power:103.5", None),
    ("erd-00-300-ht", "inertia_1", None),
    ("erdd-03-25600", "coil_power", None),
    ("ems-060", "vertical", None),
]

FIGURES = {"printed": AS_PRINTED, "corrected": CORRECTED, "inferred": INFERRED, "missing": MISSING}


@pytest.mark.parametrize(
    ("status", "product_id", "key", "value"), [(status, *case) for status, cases in FIGURES.items() for case in cases]
)
def test_a_figure_has_its_value_and_status(catalog, status, product_id, key, value):
    product = catalog.products[product_id]
    assert product.value(key) == (pytest.approx(value) if isinstance(value, float) else value)
    assert product.cells[key].status == status


@pytest.mark.parametrize(
    ("product_id", "key", "printed"),
    [("h110-00-12800", "inertia_1", "1,37"), ("e330-04-800", "detection_disc_inertia", "0,0020")],
)
def test_a_replaced_figure_keeps_what_the_maker_printed(catalog, product_id, key, printed):
    assert catalog.products[product_id].cells[key].printed == printed


@pytest.mark.parametrize(
    ("key", "status", "other_fault"),
    [("inertia_1", "inferred", "different inertias"), ("hub:Dp", "corrected", "pitch")],
)
def test_a_figure_with_two_faults_names_both(catalog, key, status, other_fault):
    cell = catalog.products["erdd-00-1000"].cells[key]
    assert cell.status == status
    assert "slipped one column" in cell.reason
    assert other_fault in cell.reason


@pytest.mark.parametrize("product_id", ["e320-00-20", "e320-04-12800", "p130-02-3200", "erdd-02-120", "erd-00-3200-ht"])
def test_a_size_printed_with_a_dash_is_not_offered(catalog, product_id):
    assert product_id not in catalog.products


@pytest.mark.parametrize(
    ("product_id", "fed"),
    [("e330-04-6400", True), ("e330-04-12800", False), ("e720-00-6400", True), ("e720-00-12800", False)],
)
def test_the_listed_supply_pulls_in_no_more_than_931_watts(catalog, product_id, fed):
    assert bool(feeds_for(range_of(catalog).units[product_id])) is fed


def test_only_the_5_ampere_brush_holder_carries_emc_n_140(catalog):
    assert brush_holders_for(range_of(catalog).units["emc-n-140"]) == ("ks-08-f560",)


@pytest.mark.parametrize(
    ("code", "amperes"), [("cbc-400-24", 5), ("cbc-500-90", 1.2), ("cbc-550-24", 4), ("cbc-700-90", 0.5), ("acs-01", 2)]
)
def test_a_supply_gives_its_current(db, code, amperes):
    assert [mode["current"] for mode in Accessory.objects.get(pk=code).modes] == [amperes]


@pytest.mark.parametrize("code", ["cbc-700-24", "cbc-700-90"])
def test_the_input_signal_under_a_slipped_heading_is_marked(db, code):
    specs = {spec["label"]: spec for spec in Accessory.objects.get(pk=code).specs}
    assert (specs["Input signal"]["value"], specs["Input signal"]["status"]) == ("10–30 V DC, 10–35 mA", "corrected")


def test_the_oils_have_their_viscosities(db):
    printed = {"Agip": 2.9, "Esso": 3.1, "Shell": 3, "Castrol": 2.8, "Mobil": 2.9}
    assert dict(Oil.objects.values_list("brand", "viscosity")) == printed
