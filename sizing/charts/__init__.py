"""Charts of one product on one duty, as SVG that needs no style sheet: the same text serves pages and PDFs."""

from sizing.charts.canvas import Chart
from sizing.charts.heat import heat_chart
from sizing.charts.speed import speed_chart
from sizing.charts.torque import torque_chart
from sizing.engine.assessment import Assessment
from sizing.services import Result

__all__ = ["Chart", "charts_for"]


def charts_for(result: Result, assessment: Assessment) -> list[Chart]:
    """Those that have something to show, in the reader's language and units. Costs no query."""
    duty = result.selection.duty
    charts = (speed_chart(duty, assessment), torque_chart(result, assessment), heat_chart(duty, assessment))
    return [chart for chart in charts if chart]
