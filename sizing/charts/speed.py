"""Speed against time, through the unit's delay and the slip."""

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from sizing.charts.axes import linear_axis
from sizing.charts.canvas import ACCENT, BAD, INK, TOP, Chart, Plot, Point, box
from sizing.engine.assessment import Assessment
from sizing.engine.duty import Duty
from sizing.engine.sizing import Slip

_DELAY_COLOUR = "#f6e3b4"
# A time limit further off than this would squeeze the curve against the axis.
_FURTHEST_LIMIT = 4


def speed_chart(duty: Duty, assessment: Assessment) -> Chart | None:
    """None where nothing slips, or a slip has no known end."""
    sizing, show = assessment.sizing, reader_style().show_si
    if not sizing.slips or not sizing.total_time:
        return None
    # Of a unit engaged below its running speed, only the difference between its halves is known.
    relative = duty.operations[0].slip_speed < duty.requirement.speed
    curves = [_curve(slip, relative=relative) for slip in sizing.slips]
    limits = sorted({slip.operation.time_limit for slip in sizing.slips if slip.operation.time_limit})
    near = [limit for limit in limits if limit <= _FURTHEST_LIMIT * sizing.total_time]
    plot = Plot(
        linear_axis(_("Time"), "time", [1.05 * time for time in (sizing.total_time, *near)]),
        linear_axis(
            _("Speed difference") if relative else _("Speed"), "speed", [y for curve in curves for _x, y in curve]
        ),
    )
    for slip, curve, colour, dashes in zip(sizing.slips, curves, (ACCENT, INK), ("none", "7 3"), strict=False):
        label = _("Up to speed after {time}") if slip.operation.is_start else _("At rest after {time}")
        settled = (plot.x_axis.high, curve[-1][1])
        plot.draw([*curve, settled], label.format(time=show(curve[-1][0], "time")), colour, dashes)
    for limit in limits:
        label = _("Time allowed: {time}").format(time=show(limit, "time"))
        if limit in near:
            plot.draw([(limit, plot.y_axis.low), (limit, plot.y_axis.high)], label, BAD, "2 3")
        else:
            plot.legend.append((None, label))

    delay = sizing.delay
    if delay.value is None:
        plot.legend.append((None, _("The unit's delay is not published, and comes on top.")))
    else:
        label = _("Delay: {time}") if delay.firm else _("Delay, in doubt: {time}")
        plot.behind.append(box(plot.left, TOP, plot.x(delay.value) - plot.left, plot.bottom - TOP, _DELAY_COLOUR))
        plot.legend.append((_delay_sample, label.format(time=show(delay.value, "time"))))
    return plot.chart(_("Speed against time"))


def _curve(slip: Slip, *, relative: bool) -> list[Point]:
    """The command, the end of the delay and the end of the slip. Torques are constant, so straight lines join them."""
    initial = slip.operation.slip_speed
    slipping = [(0.0, initial), (slip.onset.delay, slip.onset.slip_speed), (slip.total_time or 0.0, 0.0)]
    if slip.operation.is_start and not relative:
        return [(time, initial - speed) for time, speed in slipping]
    return slipping


def _delay_sample(x: float, y: float) -> str:
    return box(x - 9, y - 5, 18, 10, _DELAY_COLOUR)
