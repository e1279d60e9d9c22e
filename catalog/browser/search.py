"""Finds products by name or code, and filters them by their figures."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalog import capacity
from catalog.models import Accessory
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from config.text import folded

TYPE_ROWS = ("function", "energy", "design", "actuation")
# Shorter words would find nearly every summary.
_SHORTEST_IN_PROSE = 4

Terms = tuple[str, ...]


class Found(NamedTuple):
    products: list[ProductRecord]
    # Nothing rules these out, but a figure that the filter asks about is missing.
    undecided: list[ProductRecord]


def find_products(wanted: Mapping[str, Any], catalog: Snapshot) -> Found:
    """`wanted` holds `q`, words for the TYPE_ROWS, and `load_torque`, `speed` and `bore` in default units."""
    found = Found([], [])
    for product in _named(wanted["q"], catalog) if wanted.get("q") else catalog.products.values():
        answers = set(_tests(product, wanted))
        if False not in answers:
            (found.undecided if None in answers else found.products).append(product)
    if wanted.get("load_torque"):
        found.products.sort(key=lambda product: capacity.rated_torque(product) or 0)
    return found


def find_parts(text: str, catalog: Snapshot) -> list[Accessory]:
    asked = _terms(text)
    parts = sorted(catalog.accessories.values(), key=lambda part: part.code)
    return [part for part in parts if asked and not _unmatched(asked, _terms(f"{_(part.name)} {part.part_number}"))]


def _tests(product: ProductRecord, wanted: Mapping[str, Any]) -> Iterator[bool | None]:
    yield from (product.value(row) == wanted[row] for row in TYPE_ROWS if wanted.get(row))
    for name, rating in (("load_torque", capacity.rated_torque(product)), ("speed", product.value("max_speed"))):
        if wanted.get(name):
            yield None if rating is None else rating >= wanted[name]
    if wanted.get("bore"):
        yield capacity.takes_shaft(product, wanted["bore"])


def _named(text: str, catalog: Snapshot) -> list[ProductRecord]:
    """The product of exactly that name or code, then names that hold every word whole, then the rest."""
    asked = _terms(text)
    if not asked:
        return []
    summaries = {code: _terms(_(series.summary)) for code, series in catalog.series.items()}
    ranked = []
    for product in catalog.products.values():
        number = (product.value("order_pattern") or "").replace("{size}", product.size)
        names = [_terms(name) for name in (product.name, product.id, number)]
        if asked in names:
            ranked.append((0, product))
        elif any(Counter(asked) <= Counter(name) for name in names):
            ranked.append((1, product))
        elif any(_in_prose(_unmatched(asked, name), summaries[product.series]) for name in names):
            ranked.append((2, product))
    return [product for _rank, product in sorted(ranked, key=lambda pair: pair[0])]


@lru_cache(maxsize=4096)
def _terms(text: str) -> Terms:
    """Runs of letters or digits, without case, accents or leading zeros: "erd60" is "ERD 060"."""
    return tuple(term.lstrip("0") or "0" for term in re.findall(r"[0-9]+|[^\W0-9_]+", folded(text)))


def _unmatched(asked: Terms, name: Terms) -> list[str]:
    """A word may be the beginning of one in the name, but size 10 is not size 100."""
    rest = (Counter(asked) - Counter(name)).elements()
    return [term for term in rest if term.isdigit() or not any(word.startswith(term) for word in name)]


def _in_prose(terms: list[str], prose: Terms) -> bool:
    return all(len(term) >= _SHORTEST_IN_PROSE and any(word.startswith(term) for word in prose) for term in terms)
