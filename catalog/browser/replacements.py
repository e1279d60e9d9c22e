"""Products of other series that match or beat one's torque, speed and bore, and how each differs from it."""

from collections.abc import Callable
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog import capacity, envelope
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot

Measure = Callable[[ProductRecord], float | None]


def _row(key: str) -> Measure:
    return lambda product: product.value(key)


def _largest_bore(product: ProductRecord) -> float | None:
    return capacity.bore_range(product)[1]


# What a replacement must reach, by the original's row. A static rating never stands in for a dynamic one.
_TO_REACH: dict[str, Measure] = {
    "dynamic_torque": _row("dynamic_torque"),
    "static_torque": capacity.holding_torque,
    "max_speed": _row("max_speed"),
    "bore_max": _largest_bore,
}
FIGURES: dict[str, Measure] = {
    **{key: _row(key) for key in ("dynamic_torque", "static_torque", "max_speed", "bore_min", "bore_max")},
    "outer_diameter": lambda product: envelope.outer_diameter(product).value,
    "length": lambda product: envelope.overall_length(product).value,
    "weight": _row("weight"),
}
# In the order in which a difference hinders the exchange.
TRAITS = ("actuation", "energy", "design", "faces", "drives", "voltages", "vertical")


class Replacement(NamedTuple):
    product: ProductRecord
    other_traits: list[str]
    warnings: list[str]


def find_replacements(
    original: ProductRecord, catalog: Snapshot, *, shaft: float | None = None, all_sizes: bool = False
) -> list[Replacement]:
    """The most alike first. With `shaft`, a product must take that diameter instead of the original's largest."""
    limits = {key: original.value(key) for key in _TO_REACH} | {"bore_max": None if shaft else _largest_bore(original)}
    # With no torque to compare, every product would pass.
    if capacity.rated_torque(original) is None:
        return []
    able = [
        product
        for product in catalog.products.values()
        if product.series != original.series
        and product.value("function") == original.value("function")
        and all((_TO_REACH[key](product) or 0) >= limit for key, limit in limits.items() if limit)
        and (shaft is None or capacity.takes_shaft(product, shaft))
    ]
    able.sort(key=lambda product: capacity.rated_torque(product) or 0)
    if not all_sizes:
        smallest = {(product.series, product.variant.code): product.id for product in reversed(able)}
        able = [product for product in able if product.id in smallest.values()]
    found = [Replacement(each, _other_traits(original, each), _warnings(original, each)) for each in able]
    return sorted(found, key=lambda each: [key in each.other_traits for key in TRAITS[:3]])


def not_compared(original: ProductRecord) -> list[str]:
    """The rows that a replacement would have to reach, were the original's figure known."""
    return [key for key in _TO_REACH if key in original.cells and original.value(key) is None]


def change(original: ProductRecord, product: ProductRecord, key: str) -> float | None:
    """In per cent of the original's figure."""
    before, after = FIGURES[key](original), FIGURES[key](product)
    return (after / before - 1) * 100 if before and after else None


def _other_traits(original: ProductRecord, product: ProductRecord) -> list[str]:
    return [key for key in TRAITS if key in product.cells and product.value(key) != original.value(key)]


def _warnings(original: ProductRecord, product: ProductRecord) -> list[str]:
    warnings = []
    actuations = original.value("actuation"), product.value("actuation")
    if actuations == ("spring_applied", "power_on"):
        warnings.append(_("Lets go when the power fails, where the original holds."))
    if actuations == ("power_on", "spring_applied"):
        warnings.append(_("Engages when the power fails, where the original lets go."))
    if _engages_at_rest(product) and not _engages_at_rest(original):
        warnings.append(_("Engages only at standstill"))
    smallest, own_smallest = capacity.bore_range(original)[0], capacity.bore_range(product)[0]
    if smallest and own_smallest and own_smallest > smallest:
        warnings.append(_("Does not take the smallest shafts that the original does."))
    return warnings


def _engages_at_rest(product: ProductRecord) -> bool:
    return bool(product.value("design") == "tooth" or product.value("standstill_only") == "yes")
