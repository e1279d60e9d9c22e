"""A series as a flat table of facts, so that editing, importing, merging and the history share one comparison.

A fact's place is (product id, key). A figure's key is its row's; the series' own facts have no product.
Values are as JSON holds them, and None is a fact that does not exist.
"""

import hashlib
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

from catalog.figures import Cell
from catalog.records import ProductRecord, SeriesRecord, VariantRecord
from catalog.validation import HEAT_CURVE

Place: TypeAlias = tuple[str, str]
Facts: TypeAlias = dict[Place, Any]

SERIES_KEYS = ("name", "catalogue", "summary")
VARIANT = "variant:"  # followed by its code
PRODUCT = "product"  # that it exists
RETIRED = "retired"  # in the history only, since fixtures have no say in it


class Difference(NamedTuple):
    product: str
    key: str
    old: Any
    new: Any


def cell_fact(cell: Cell) -> list[str]:
    return [cell.text, cell.status, cell.reason, cell.printed, cell.heading]


def product_facts(product: ProductRecord) -> Facts:
    own: dict[str, Any] = {PRODUCT: [product.variant.code, product.size, product.high_torque]}
    own |= {key: cell_fact(cell) for key, cell in product.cells.items()}
    if product.heat_curve:
        own[HEAT_CURVE] = [list(point) for point in product.heat_curve]
    product_id = product.id
    return {(product_id, key): value for key, value in own.items()}


def facts_of(series: SeriesRecord | None) -> Facts:
    if series is None:
        return {}
    facts: Facts = {("", key): getattr(series, key) for key in SERIES_KEYS}
    facts |= {("", VARIANT + variant.code): [variant.name, variant.summary] for variant in series.variants}
    for product in series.products:
        facts |= product_facts(product)
    return facts


def series_from(code: str, facts: Mapping[Place, Any]) -> SeriesRecord:
    """Figures of a product that does not exist are left out, and so is a variant that has no product."""
    owners: dict[str, dict[str, Any]] = defaultdict(dict)
    for (product, key), value in facts.items():
        if value is not None:
            owners[product][key] = value
    general = owners.pop("", {})
    members: dict[str, list[ProductRecord]] = {k.removeprefix(VARIANT): [] for k in general if k.startswith(VARIANT)}
    for own in owners.values():
        if PRODUCT in own:
            variant_code, size, high_torque = own.pop(PRODUCT)
            unnamed = [f"{general.get('name', '')} {{size}} {variant_code}".strip(), ""]
            variant = VariantRecord(variant_code, *general.get(VARIANT + variant_code, unnamed))
            curve = tuple((rate, work) for rate, work in own.pop(HEAT_CURVE, ()))
            cells = {key: Cell(*fields) for key, fields in own.items()}
            members.setdefault(variant_code, []).append(ProductRecord(code, variant, size, high_torque, cells, curve))
    name, catalogue, summary = (general.get(key, "") for key in SERIES_KEYS)
    variants = tuple(products[0].variant for products in members.values() if products)
    in_order = tuple(product for products in members.values() for product in _smallest_first(products))
    return SeriesRecord(code, name, catalogue, summary, variants, in_order)


def _smallest_first(products: list[ProductRecord]) -> list[ProductRecord]:
    """Sizes that are not numbers stay in the order given."""
    if all(re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", product.size) for product in products):
        return sorted(products, key=lambda product: (float(product.size), product.high_torque))
    return products


def differences(old: Facts, new: Facts) -> list[Difference]:
    places = (place for place in new | old if old.get(place) != new.get(place))
    return [Difference(*place, old.get(place), new.get(place)) for place in places]


def fingerprint(value: object) -> str:
    """Tells whether what an editor saw is still what is stored."""
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def series_fingerprint(series: SeriesRecord | None) -> str:
    return fingerprint(sorted(facts_of(series).items()))


def product_names(versions: Iterable[SeriesRecord | None]) -> dict[str, str]:
    return {product.id: product.name for series in versions if series for product in series.products}
