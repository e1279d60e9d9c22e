"""The duty point against the heat limit, for a unit that has one."""

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from sizing.charts.axes import log_axis
from sizing.charts.canvas import ACCENT, BAD, Chart, Plot, Point, dot, element, ring
from sizing.engine import formulas
from sizing.engine.assessment import Assessment
from sizing.engine.duty import Duty
from sizing.engine.unit import Unit

_USUAL_RATES = (2.0, 900.0)
_SAMPLES = 40
_WITHIN_COLOUR = "#e6f4eb"


def heat_chart(duty: Duty, assessment: Assessment) -> Chart | None:
    unit, sizing, rate = assessment.unit, assessment.sizing, duty.requirement.cycles_per_hour
    if not unit.has_heat_limit or not sizing.work:
        return None
    rates = log_axis(_("Operations an hour"), "count", [*_USUAL_RATES, *_corners(unit), *([rate] if rate else [])])
    # A curve says nothing of rates past its last point.
    limit = _limit_line(unit, rates.low, unit.heat_curve[-1][0] if unit.heat_curve else rates.high)
    both = sizing.cycle_work or sizing.work
    plot = Plot(rates, log_axis(_("Heat an operation"), "work", [sizing.work, both, *(work for _rate, work in limit)]))

    floor = [(limit[-1][0], plot.y_axis.low), (limit[0][0], plot.y_axis.low)]
    outline = " ".join(f"{x:.1f},{y:.1f}" for x, y in plot.place([*limit, *floor]))
    plot.behind.append(element("polygon", points=outline, fill=_WITHIN_COLOUR))
    if all(each.firm for each in (unit.max_work, unit.max_hourly_work) if each.value):
        plot.draw(limit, _("Published heat limit"), BAD)
    else:
        plot.draw(limit, _("Heat limit, in doubt"), BAD, "7 3")

    style = reader_style()
    work = style.show_si(sizing.work, "work")
    if rate:
        label = _("This duty: {work} at {rate}").format(work=work, rate=style.show(rate, "rate"))
        if both > sizing.work:
            together = _("Start and stop together: {work}").format(work=style.show_si(both, "work"))
            plot.point((rate, both), together, ring)
        plot.point((rate, sizing.work), label, dot)
    else:
        label = _("This duty: {work}, at a rate not given").format(work=work)
        plot.draw([(rates.low, sizing.work), (rates.high, sizing.work)], label, ACCENT, "2 3")
    if not unit.heat_curve and not unit.max_hourly_work.value:
        plot.legend.append((None, _("No hourly limit is published.")))
    elif not unit.heat_curve and not unit.max_work.value:
        plot.legend.append((None, _("No limit for one operation is published.")))
    return plot.chart(_("Heat against its limit"))


def _corners(unit: Unit) -> list[float]:
    """The rates at which the limit bends."""
    corners = [rate for rate, _work in unit.heat_curve]
    if unit.max_work.value and unit.max_hourly_work.value:
        corners.append(unit.max_hourly_work.value / unit.max_work.value)
    return corners


def _limit_line(unit: Unit, lowest: float, highest: float) -> list[Point]:
    # Each limit is straight on log-log paper, but a curve may cross the others anywhere.
    between = [lowest * (highest / lowest) ** (step / _SAMPLES) for step in range(_SAMPLES)] if unit.heat_curve else []
    rates = {lowest, highest, *between, *(rate for rate in _corners(unit) if rate < highest)}
    return [(rate, _allowed_work(unit, rate)) for rate in sorted(rates)]


def _allowed_work(unit: Unit, rate: float) -> float:
    limits = (
        unit.max_work.value,
        (unit.max_hourly_work.value or 0.0) / rate,
        formulas.interpolate(unit.heat_curve, rate, logarithmic=True) if unit.heat_curve else None,
    )
    return min(limit for limit in limits if limit)
