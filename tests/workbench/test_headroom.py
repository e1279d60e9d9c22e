import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.units.reader import using_us_units
from sizing.headroom import headroom_of
from sizing.links import results_url
from sizing.services import size
from tests.workbench.duties import CONVEYOR, HOIST, INDEXING, LIMITER, OVERSPEED, QUICK, TINY

pytestmark = pytest.mark.django_db
RPM = math.pi / 30


def headroom(duty, product=None):
    result = size(duty)
    assessment = result.assess(product) if product else result.selection.candidates[0]
    return {row.field: row for row in headroom_of(result.selection.duty, assessment)}


def just_under(expected):
    """A limit has three digits, and is never rounded up."""
    step = 10 ** (math.floor(math.log10(expected)) - 2)
    return pytest.approx(math.floor(expected / step + 1e-9) * step)


def test_limits_follow_from_the_torque_equation(catalog):
    # 120 N·m = (J + own J) · ω / 0.5 s + TL. The reference working has 83.08 N·m, which gives the unit's own J.
    rows, omega = headroom(CONVEYOR, "sfm-01-150"), 1450 * RPM
    inertia = (83.08 - 20) * 0.5 / omega
    assert rows["speed"].limit.value / RPM == just_under(100 * 0.5 / inertia / RPM)
    assert rows["inertia"].limit.value == just_under(100 * 0.5 / omega - (inertia - 0.2))
    assert rows["load_torque"].limit.value == just_under(120 - 63.08)
    assert rows["load_torque"].growth == 184
    assert rows["load_torque"].limit.checks == ("torque", "time")


def test_a_thin_margin_is_announced_before_the_limit():
    row = headroom(CONVEYOR, "sfm-01-150")["load_torque"]
    assert row.doubt.value == just_under(120 / 1.25 - 63.08)
    assert row.doubt.checks == ("margin",)


def test_the_cycle_rate_ends_at_the_hourly_heat_limit():
    # NFF 09: 15 N·m, 0.00056 kg·m² of its own, 300 kJ an hour.
    start = 0.02056 * (1400 * RPM) ** 2 / 2 * 15 / (15 - 4)
    row = headroom(INDEXING, "nff-09")["cycles_per_hour"]
    assert (row.limit.value, row.limit.checks) == (just_under(300_000 / start), ("heat",))


def test_heat_that_cannot_be_checked_is_not_passed_off_as_headroom():
    row = headroom(CONVEYOR | {"cycles_per_hour": 10}, "sfm-01-150")["cycles_per_hour"]
    assert "heat" in row.unproven
    assert headroom(INDEXING, "nff-09")["cycles_per_hour"].unproven == ()


def test_speed_ends_exactly_at_the_printed_limit(catalog):
    row = headroom(QUICK, "sfm-00-150")["speed"]
    assert row.limit.value / RPM == pytest.approx(catalog.products["sfm-00-150"].value("max_speed"))
    assert row.limit.checks == ("speed",)


def test_the_motor_stands_in_for_a_load_that_is_not_given():
    rows = headroom(QUICK, "sfm-00-150")
    assert list(rows) == ["speed", "inertia", "power", "cycles_per_hour"]
    assert rows["power"].limit.value == just_under(120 / 3 * 1450 * RPM)
    assert [rows[name].limit_text for name in ("inertia", "cycles_per_hour")] == ["Not given"] * 2


def test_a_limiter_must_not_slip_in_normal_running():
    assert headroom(LIMITER)["load_torque"].limit.value == pytest.approx(199)


def test_an_overspeed_brake_never_lets_the_speed_reach_the_overspeed():
    assert 1500 <= headroom(OVERSPEED)["speed"].limit.value / RPM < 2600


def test_a_figure_that_no_check_reads_has_no_limit():
    row = headroom(CONVEYOR | {"engagement": "static"})["inertia"]
    assert (row.limit, row.limit_text) == (None, "Over 20\u00a0kg·m²")


def test_the_search_ends_on_the_smallest_figures():
    assert [row.limit for row in headroom(TINY).values()] == [None] * 4


def test_a_duty_at_its_limit_has_nothing_to_spare():
    row = headroom(CONVEYOR | {"load_torque": 56.91}, "sfm-01-150")["load_torque"]
    assert (row.limit.value, row.growth) == (56.91, 0)


def test_a_rejected_product_has_none():
    assert headroom(CONVEYOR, "sfm-01-70") == {}


def test_us_limits_are_round_in_us_units():
    with using_us_units(True):  # 56.92 N·m is 41.98 lb·ft
        assert headroom(CONVEYOR, "sfm-01-150")["load_torque"].limit_text == "41.9\u00a0lb·ft"


@pytest.mark.parametrize(("field", "part"), [("speed", "velocity"), ("load_torque", "mass")])
def test_a_hoist_grows_as_a_whole(field, part):
    product = size(HOIST).selection.candidates[0].unit.id
    row = headroom(HOIST, product)[field]

    def fails(factor):
        load = HOIST["loads"][0]
        grown = HOIST | {"loads": [load | {part: load[part] * factor}]}
        return bool(size(grown | ({"speed": 1450 * factor} if field == "speed" else {})).assess(product).failed)

    factor = row.limit.value / row.now
    assert (fails(factor), fails(factor * 1.011)) == (False, True)


@given(
    function=st.sampled_from(["clutch", "brake", "clutch_brake"]),
    figures=st.fixed_dictionaries(
        {
            "speed": st.floats(100, 2500),
            "inertia": st.floats(0.002, 0.1),
            "load_torque": st.floats(1, 20),
            "cycles_per_hour": st.floats(5, 100),
        }
    ),
)
def test_typing_the_limit_passes_and_a_little_more_fails(catalog, function, figures):
    duty = {"function": function, **figures}
    product = size(duty, catalog=catalog).selection.candidates[0].unit.id
    for field, row in headroom(duty, product).items():
        if row.limit:
            limit = row.limit.value / (RPM if field == "speed" else 1)
            tried = (size(duty | {field: limit * more}, catalog=catalog).assess(product) for more in (1, 1.011))
            assert [bool(assessment.failed) for assessment in tried] == [False, True], field


def test_the_results_page_shows_headroom_and_charts(client):
    page = client.get(results_url(CONVEYOR, "sfm-01-150")).text
    assert "<strong>56.9\u00a0N·m</strong>" in page
    assert "since these checks are still to confirm: Time, Heat" in page
    assert "<figcaption>Speed against time</figcaption><svg" in page
