"""Headroom and charts for any page that shows an assessed product."""

from typing import Any

from django import template

from sizing.charts import charts_for
from sizing.headroom import headroom_of, unproven_labels
from sizing.presenting import Shown

register = template.Library()


@register.inclusion_tag("workbench/partials/headroom.html")
def headroom(shown: Shown) -> dict[str, Any]:
    duty = shown.result.selection.duty
    rows = headroom_of(duty, shown.assessment)
    return {"rows": rows, "unproven": unproven_labels(rows), "has_parts": bool(duty.requirement.loads)}


@register.inclusion_tag("workbench/partials/charts.html")
def charts(shown: Shown) -> dict[str, Any]:
    return {"charts": charts_for(shown.result, shown.assessment)}
