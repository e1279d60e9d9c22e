"""The configuring page's address holds the duty as a result's does, and each option as `_name`, all neutral."""

from collections.abc import Mapping
from typing import Any

from django.http import QueryDict
from django.urls import reverse

from catalog.units.style import NEUTRAL
from orders.configuring.controls import respelled
from orders.configuring.options import OPTIONS
from sizing.links import query_string

# Tells a form that was left empty from a first visit, which starts from the duty.
_CHOSEN = "_chosen"


def configure_url(product_id: str, options: Mapping[str, Any], duty: Mapping[str, Any], quantity: str = "") -> str:
    chosen = {f"_{name}": text for name, text in respelled(options, NEUTRAL, NEUTRAL).items() if text != "no"}
    own = {_CHOSEN: True, **chosen, "_quantity": quantity if quantity not in ("", "1") else None}
    return f"{reverse('configure', args=[product_id])}?{query_string({**duty, **own})}"


def options_in(query: QueryDict) -> dict[str, Any] | None:
    """None on a first visit."""
    options = {name: query[f"_{name}"] for name in OPTIONS if f"_{name}" in query}
    return options if options or _CHOSEN in query else None
