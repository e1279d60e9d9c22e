"""Marks are read back against the printed ticks, as a person reads a chart."""

import math
from dataclasses import replace
from xml.etree import ElementTree

import pytest
import typst

from catalog.units.reader import as_reader
from sizing.charts import charts_for
from sizing.charts.canvas import ACCENT, BAD, INK
from sizing.charts.heat import heat_chart
from sizing.services import size
from tests.workbench.duties import CONVEYOR, HOIST, HUGE, INDEXING, LIMITER, OVERSPEED, QUICK, TINY

pytestmark = pytest.mark.django_db
SPEED, TORQUE, HEAT = "Speed against time", "Required and rated torque by size", "Heat against its limit"


class Drawing:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.words = [text.text for text in self.root.findall("{*}text")]

    def value(self, position, axis, *, log=False):
        anchor, baseline = ("middle", 0) if axis == "x" else ("end", 4)
        labels = [each for each in self.root.findall(f"{{*}}text[@text-anchor='{anchor}']") if each.text[0].isdigit()]
        ticks = [(float(each.get(axis)) - baseline, float(each.text.replace(",", ""))) for each in labels]
        (start, low), (end, high) = ticks[0], ticks[-1]
        share = (float(position) - start) / (end - start)
        return low * (high / low) ** share if log else low + (high - low) * share

    def line(self, colour, *, log=False):
        points = self.root.find(f"{{*}}polyline[@stroke='{colour}']").get("points").split()
        pairs = (point.split(",") for point in points)
        return [(self.value(x, "x", log=log), self.value(y, "y", log=log)) for x, y in pairs]


def drawings(duty, product):
    result = size(duty)
    return {chart.title: Drawing(chart.svg) for chart in charts_for(result, result.assess(product))}


def near(*values):
    return pytest.approx(values, rel=0.01, abs=0.002)


def test_a_start_rises_to_speed_in_the_slip_time():
    chart = drawings(CONVEYOR, "sfm-01-150")[SPEED]
    assert chart.line(ACCENT)[:3] == [near(0, 0), near(0, 0), near(0.315, 1450)]
    assert chart.line(BAD)[0] == near(0.5, 0)
    assert "The unit's delay is not published, and comes on top." in chart.words


def test_a_lifted_load_gains_speed_during_the_delay(catalog):
    product = catalog.products["erd-00-060"]
    duty = {"function": "brake", "speed": 1450, "inertia": 0.05, "load_torque": 25, "load_type": "lifting"}
    inertia, delay = 0.05 + product.value("inertia_1"), product.value("build_up_time")
    peak = 1450 * math.pi / 30 + 25 * delay / inertia
    stopped = delay + inertia * peak / (60 - 25)
    curve = drawings(duty, product.id)[SPEED].line(ACCENT)
    assert curve[:3] == [near(0, 1450), near(delay, peak * 30 / math.pi), near(stopped, 0)]


def test_a_clutch_brake_shows_its_start_and_its_stop():
    chart = drawings(INDEXING, "nff-09")[SPEED]
    assert [chart.line(colour)[-1][1] for colour in (ACCENT, INK)] == near(1400, 0)


def test_every_size_has_its_rating_beside_the_requirement():
    chart = drawings(CONVEYOR, "sfm-01-150")[TORQUE]
    rated = [chart.value(mark.get("cx"), "x", log=True) for mark in chart.root.findall("{*}circle")[:7]]
    assert rated == near(7, 15, 30, 60, 120, 250, 500)
    bar = chart.root.findall(f"{{*}}polyline[@stroke='{INK}']")[4]
    assert chart.value(bar.get("points").split(",")[0], "x", log=True) == pytest.approx(83.08, rel=0.01)
    assert [each.text for each in chart.root.findall("{*}text[@font-weight='bold']")] == ["150", "120"]


def test_the_duty_point_stands_against_both_heat_limits():
    chart = drawings(INDEXING, "nff-09")[HEAT]
    assert chart.line(BAD, log=True) == [near(1, 10_000), near(30, 10_000), near(1000, 300)]
    point = chart.root.find(f"{{*}}circle[@fill='{ACCENT}']")
    start = 0.02056 * (1400 * math.pi / 30) ** 2 / 2 * 15 / (15 - 4)
    assert [chart.value(point.get("c" + axis), axis, log=True) for axis in "xy"] == near(200, start)


def test_a_heat_curve_stops_at_its_last_point():
    result = size(CONVEYOR | {"cycles_per_hour": 50})
    assessment = result.assess("sfm-01-150")
    unit = replace(assessment.unit, heat_curve=((10, 20_000), (400, 1000)))
    limit = Drawing(heat_chart(result.selection.duty, assessment._replace(unit=unit)).svg).line(BAD, log=True)
    assert (limit[0], limit[-1]) == (near(1, 20_000), near(400, 1000))


def test_nothing_is_drawn_that_is_not_known():
    assert list(drawings(CONVEYOR, "sfm-01-150")) == [SPEED, TORQUE]
    assert list(drawings(QUICK, "sfm-01-150")) == [TORQUE]
    assert list(drawings(CONVEYOR, "sfm-01-10")) == [TORQUE]  # it stalls, so the slip never ends


def test_figures_follow_the_readers_language_and_units():
    result = size(CONVEYOR)
    with as_reader("de", us_units=True):
        words = Drawing(charts_for(result, result.assess("sfm-01-150"))[1].svg).words
    assert "88,51" in words  # 120 N·m
    assert any(word.endswith("[lb·ft]") for word in words)


@pytest.mark.parametrize("duty", [CONVEYOR, HOIST, INDEXING, LIMITER, OVERSPEED, TINY, HUGE])
def test_marks_stay_inside_the_picture_for_any_product(duty):
    result = size(duty, every_product=True)
    one_of_each = {each.unit.family: each for each in reversed(result.selection.candidates)}
    roots = [Drawing(chart.svg).root for each in one_of_each.values() for chart in charts_for(result, each)]
    assert roots
    for root in roots:
        points = [point.split(",") for line in root.findall("{*}polyline") for point in line.get("points").split()]
        points += [(mark.get("cx"), mark.get("cy")) for mark in root.findall("{*}circle")]
        assert all(0 <= float(x) <= 360 and 0 <= float(y) <= float(root.get("height")) for x, y in points)


def test_the_same_svg_goes_into_a_pdf():
    result = size(INDEXING)
    inputs = {str(at): str(chart.svg) for at, chart in enumerate(charts_for(result, result.assess("nff-09")))}
    source = b'#for svg in sys.inputs.values() { image(bytes(svg), format: "svg") }'
    assert len(inputs) == 3
    assert typst.compile(source, sys_inputs=inputs).startswith(b"%PDF")
