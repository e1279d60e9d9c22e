"""Template filters and tags that write figures in the reader's language and units."""

from django import template
from django.utils.translation import pgettext

from catalog.units.reader import reader_style
from catalog.units.style import rounded_margin

register = template.Library()

NO_VALUE = "–"


@register.filter
def quantity(value: float | None, kind: str) -> str:
    """A value in its default unit: `{{ product.weight|quantity:"mass" }}`."""
    return NO_VALUE if value is None else reader_style().show(value, kind)


@register.filter
def si(value: float | None, kind: str) -> str:
    """One of the engine's SI figures: `{{ sizing.required|si:"torque" }}`."""
    return NO_VALUE if value is None else reader_style().show_si(value, kind)


@register.filter
def times(ratio: float | None) -> str:
    """A margin, such as 1.27 ×."""
    return NO_VALUE if ratio is None else f"{reader_style().number(rounded_margin(ratio))}\u00a0×"


@register.simple_tag
def colon() -> str:
    """Between a label and its value. French puts a space before it."""
    return pgettext("after a label", ":")
