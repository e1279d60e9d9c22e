"""The list of reference pages, and those that only show a maker's table."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.browser.guides import runs_in_oil
from catalog.browser.tables import Marked, marked
from catalog.entries import Entry, every_digit, translated
from catalog.models import Catalogue
from catalog.sheet import Footnotes, advice_texts
from catalog.snapshot import Snapshot
from catalog.vocabulary import DRIVERS


class Band(NamedTuple):
    up_to_cycles: int | None
    factor: Entry


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/index.html")


@require_safe
def service_factors(request: HttpRequest) -> HttpResponse:
    catalog, notes = snapshot.current(), Footnotes()
    # Catalogues that print the same table share it here.
    sharing: dict[tuple[Band, ...], list[Catalogue]] = defaultdict(list)
    for catalogue in sorted(catalog.catalogues.values(), key=lambda each: (not each.maker, each.title)):
        sharing[tuple(_bands(catalogue, catalog))].append(catalogue)
    tables = [
        {"catalogues": catalogues, "rows": _rows(bands, notes), "speed_factors": _speed_factors(catalogues[0])}
        for bands, catalogues in sharing.items()
    ]
    return render(request, "reference/service_factors.html", {"tables": tables, "notes": notes})


@require_safe
def oils(request: HttpRequest) -> HttpResponse:
    catalog = snapshot.current()
    in_oil = [each for each in catalog.series.values() if any(map(runs_in_oil, each.products))]
    advice = [
        (text, [series for series in catalog.series.values() if _is_advised(code, series.code, catalog)])
        for code in ("lubricant", "filtered-oil", "oiled-air")
        for text in advice_texts([code], catalog)
    ]
    return render(request, "reference/oils.html", {"oils": catalog.oils, "in_oil": in_oil, "advice": advice})


def _is_advised(code: str, series: str, catalog: Snapshot) -> bool:
    return any(code in (product.value("advice") or ()) for product in catalog.series[series].products)


def _bands(catalogue: Catalogue, catalog: Snapshot) -> Iterator[Band]:
    for row in catalog.service_factors:
        if row.catalogue_id == catalogue.code:
            span = " – ".join(every_digit(factor) for factor in dict.fromkeys((row.lowest, row.highest)))
            label = str(DRIVERS[row.driver])
            yield Band(row.up_to_cycles, Entry(row.driver, label, span, "", row.status, translated(row.reason)))


def _rows(bands: tuple[Band, ...], notes: Footnotes) -> list[tuple[int | None, Marked]]:
    cells = marked((band.factor for band in bands), notes)
    return [(band.up_to_cycles, cell) for band, cell in zip(bands, cells, strict=True)]


def _speed_factors(catalogue: Catalogue) -> list[tuple[float, str]]:
    return [(speed, every_digit(factor)) for speed, factor in catalogue.speed_factors]
