import json

import pytest

from catalog import snapshot
from catalog.models import Accessory, Figure, Keyway, Product, Revision, ServiceFactor
from catalog.sheet import advice_for, product_sheet
from catalog.units.reader import as_reader
from orders.configuring import suggested_options
from orders.frozen import freeze, thaw, without_free_text
from sizing.services import size
from tests.configuring.support import faults, spaced

CLUTCH = {"function": "clutch", "power": 4, "speed": 1450}
BRAKE = {"function": "brake", "speed": 1450, "load_torque": 10, "inertia": 0.05, "braking_time": 1}
OVERSPEED = {"function": "centrifugal_brake", "speed": 1200, "overspeed": 2500, "load_torque": 20}
DUTIES = {
    "clutch": CLUTCH,
    "brake": BRAKE,
    "clutch_brake": CLUTCH | {"function": "clutch_brake"},
    "centrifugal_brake": OVERSPEED,
    "torque_limiter": {"function": "torque_limiter", "speed": 500, "slip_torque_max": 100},
}


def line(product, options, requirement):
    """Through JSON with sorted keys, as PostgreSQL would return it."""
    frozen = freeze(product=product, options=options, requirement=requirement)
    return thaw(json.loads(json.dumps(frozen, sort_keys=True, allow_nan=False)))


def everything(frozen_line):
    shown, configuration = frozen_line.shown, frozen_line.configuration
    return (
        *(frozen_line.order_code, frozen_line.verdict, frozen_line.open_points, shown.checks, shown.working),
        *(shown.notes, shown.summary, configuration.description, configuration.accessories),
        product_sheet(frozen_line.product, frozen_line.catalog),
        advice_for(frozen_line.product, frozen_line.catalog),
    )


def result_of(frozen_line, name):
    return next(check.result for check in frozen_line.shown.checks if check.name == name)


def test_a_line_of_every_series_keeps_what_the_selection_gave(catalog):
    for product in (series.products[len(series.products) // 2] for series in catalog.series.values()):
        duty = DUTIES[product.value("function")] | {"supply": "ac", "voltage": 230}
        kept = line(product.id, suggested_options(product, duty, catalog), duty)
        live = size(duty, catalog=catalog).assess(product.id)
        assert (kept.verdict, kept.shown.assessment.sizing.required) == (live.verdict, live.sizing.required)
        assert product_sheet(kept.product, kept.catalog) == product_sheet(product, catalog)
        assert all(everything(kept)[:2])


def test_later_catalogue_edits_never_change_a_line(catalog, django_assert_num_queries):
    options = {"bore": 30, "voltage": 24, "mains": 230}
    duty = CLUTCH | {"loads": [{"kind": "cylinder", "outer_diameter": 200, "length": 20, "material": "steel"}]}
    stored = line("sfm-01-150", options, duty).stored
    before = everything(thaw(stored))
    Figure.objects.filter(product="sfm-01-150", key="dynamic_torque").update(text="1")
    Accessory.objects.update(name="Renamed")
    Keyway.objects.update(width=99)
    ServiceFactor.objects.update(lowest=9, highest=9)
    Revision.advance()
    assert line("sfm-01-150", options, duty).verdict == "rejected" != stored["verdict"]
    Product.objects.filter(pk="sfm-01-150").delete()
    Revision.advance()
    assert "sfm-01-150" not in snapshot.current().products
    with django_assert_num_queries(0):
        assert everything(thaw(stored)) == before


def test_a_later_engine_does_not_change_the_checks(catalog, monkeypatch):
    stored = line("ems-130", {"bore": 28}, CLUTCH).stored
    before = thaw(stored).shown.checks
    monkeypatch.setattr("sizing.engine.checks.outcome._SLACK", 0.01)
    assert line("ems-130", {"bore": 28}, CLUTCH).verdict == "rejected"
    assert (thaw(stored).shown.checks, thaw(stored).shown.verdict) == (before, stored["verdict"])


def test_a_line_reads_in_the_readers_language_and_units(catalog):
    stored = line("sfm-01-150", {"bore": 28.5, "voltage": 24}, CLUTCH).stored
    with as_reader("de", us_units=True):
        assert "1,122 in (28,5 mm)" in spaced(thaw(stored).configuration.description)
        assert thaw(stored).shown.checks[0].available.endswith("lb·ft")
        assert line("sfm-01-150", {"bore": 28.5, "voltage": 24}, CLUTCH).stored == stored


def test_the_coil_that_was_chosen_is_the_one_that_is_checked(catalog):
    battery = CLUTCH | {"supply": "battery", "voltage": 24}
    assert result_of(line("sfm-01-150", {"voltage": 24}, battery), "voltage") == "pass"
    assert line("sfm-01-150", {"voltage": 12}, battery).verdict == "rejected"
    assert line("ems-130", {"voltage": 48}, battery).verdict == "rejected"
    assert result_of(line("ems-130", {"voltage": 48}, CLUTCH), "voltage") == "confirm"
    # 400 V reaches a 24 V coil through the transformer, and a 207 V coil not at all.
    mains = BRAKE | {"supply": "ac", "voltage": 400}
    assert result_of(line("erd-00-060", {"voltage": 24}, mains), "voltage") == "pass"
    assert result_of(line("erd-00-060", {"voltage": 207}, mains), "voltage") == "fail"


def test_the_high_torque_version_is_checked_on_its_own_limits(catalog):
    fast = BRAKE | {"speed": 3000, "mounting": "vertical"}
    assert line("erd-00-060", {"voltage": 24}, fast).verdict != "rejected"
    assert line("erd-00-060-ht", {"voltage": 24}, fast).verdict == "rejected"


def test_springs_frame_and_detection_disc_are_checked_as_chosen(catalog):
    soft, stiff = (line("fc-20", {"nil_torque_speed": speed}, OVERSPEED) for speed in (1300, 1850))
    assert soft.shown.assessment.sizing.rating.torque == pytest.approx(200)
    assert stiff.shown.assessment.sizing.rating.torque == pytest.approx(200 * (2500**2 - 1850**2) / (2800**2 - 1850**2))
    assert line("fc-20", {"nil_torque_speed": 1300}, OVERSPEED | {"speed": 1450}).verdict == "rejected"

    build, duty = {"form": "EE", "input_flange": "U", "output_flange": "U"}, DUTIES["clutch_brake"] | {"bore": 24}
    assert [result_of(line("nff-14", build | {"frame": each}, duty), "bore") for each in (90, 112)] == ["pass", "fail"]

    bare, fitted = (line("e320-04-6400", {"detection_disc": each}, CLUTCH).shown.product for each in (False, True))
    assert fitted.value("inertia_2") - bare.value("inertia_2") == pytest.approx(0.081)


def test_a_choice_that_overrules_the_duty_is_an_open_point(catalog):
    kept = line("ems-130", {"bore": 30}, CLUTCH | {"bore": 28})
    assert (kept.answers.values()["bore"], kept.result.answers.values()["bore"]) == (28, 30)
    assert "The duty gives 28 mm, but 30 mm is chosen" in spaced(kept.open_points[-1].explanation)
    assert "no bore is chosen" in line("ems-130", {}, CLUTCH | {"bore": 28}).open_points[-1].explanation
    on_mains = line("sfm-01-150", {"voltage": 24, "mains": 24}, CLUTCH | {"voltage": "24 VDC"})
    assert "The duty gives 24 V DC, but 24 V is chosen" in spaced(on_mains.open_points[-1].explanation)


def test_a_rejected_line_leads_with_its_failure(catalog):
    first = line("ems-060", {}, CLUTCH).open_points[0]
    assert (first.name, first.result) == ("torque", "fail")


def test_a_line_without_a_duty_or_without_a_product(catalog):
    unsized = line("ems-130", {"bore": 28}, None)
    assert (unsized.order_code, unsized.verdict, unsized.answers, unsized.result) == ("08.03.130.01", "", None, None)
    custom = line("", {}, {"power": "5 hp"})
    assert (custom.product, custom.configuration, custom.shown, custom.open_points) == (None, None, None, [])
    assert custom.answers.texts() == {"power": "5 hp"}


@pytest.mark.parametrize(
    ("product", "options", "requirement", "fields"),
    [
        ("ems-130", {"bore": 99}, {"function": "clutch"}, ["options.bore", "requirement.speed"]),
        ("ems-999", {}, CLUTCH, ["product"]),
        ("ems-130", {}, BRAKE, ["product"]),
        ("ems-130", {}, "fast", ["requirement"]),
        ("", {}, {"speed": "fast"}, ["requirement.speed"]),
        ("", {"bore": 28}, CLUTCH, ["options"]),
    ],
)
def test_faults_are_named_by_their_path(catalog, product, options, requirement, fields):
    errors = faults(freeze, product=product, options=options, requirement=requirement)
    assert [error.field for error in errors] == fields


def test_an_unknown_format_is_refused():
    with pytest.raises(ValueError, match="format 99"):
        thaw({"format_version": 99})


def test_free_text_can_be_erased_without_changing_the_result(catalog):
    duty = CLUTCH | {"loads": [{"kind": "inertia", "inertia": 0.01, "name": "Ada's drum"}]}
    stored = line("ems-130", {}, duty).stored
    erased = without_free_text(stored)
    assert "Ada" in json.dumps(stored)
    assert "Ada" not in json.dumps(erased)
    assert thaw(erased).shown.checks == thaw(stored).shown.checks
