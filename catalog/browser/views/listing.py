"""The catalogue's first page: every series, or the products that a search or filter finds."""

from collections.abc import Mapping
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalog import capacity, snapshot
from catalog.browser.forms import FilterForm
from catalog.browser.search import find_parts, find_products
from catalog.browser.tables import bore_figures, figure
from catalog.records import ProductRecord, SeriesRecord
from catalog.rows import ROWS
from catalog.sheet import Footnotes
from catalog.snapshot import Snapshot
from catalog.vocabulary import FUNCTIONS

PAGE_SIZE = 50


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    catalog, form = snapshot.current(), FilterForm(request.GET)
    context: dict[str, Any] = {"form": form}
    if form.is_valid() and any(form.cleaned_data.values()):
        context |= _results(form.cleaned_data, request.GET.get("page"), catalog)
    elif form.is_valid():
        context["functions"] = _series_by_function(catalog)
    return render(request, "catalogue/index.html", context, status=400 if form.errors else 200)


def type_words(product: ProductRecord) -> list[str]:
    return [str(ROWS[row].choices[product.value(row)]) for row in ("energy", "design", "actuation")]


def _results(wanted: Mapping[str, Any], page_number: str | None, catalog: Snapshot) -> dict[str, Any]:
    found, notes = find_products(wanted, catalog), Footnotes()
    page = Paginator(found.products, PAGE_SIZE).get_page(page_number)
    rows = [
        {
            "product": product,
            "function": FUNCTIONS[product.value("function")],
            "words": type_words(product),
            **{key: figure(product, key, catalog, notes) for key in ("dynamic_torque", "static_torque", "max_speed")},
            "bores": bore_figures(product, catalog, notes),
            "weight": figure(product, "weight", catalog, notes),
        }
        for product in page
    ]
    parts = find_parts(wanted["q"], catalog)
    return {"page": page, "rows": rows, "notes": notes, "undecided": found.undecided, "parts": parts}


def _series_by_function(catalog: Snapshot) -> list[tuple[str, list[dict[str, Any]]]]:
    groups = (
        (str(label), [_tile(series, word) for series in catalog.series.values() if _serving(series, word)])
        for word, label in FUNCTIONS.items()
    )
    return [(label, tiles) for label, tiles in groups if tiles]


def _serving(series: SeriesRecord, function: str) -> list[ProductRecord]:
    return [product for product in series.products if product.value("function") == function]


def _tile(series: SeriesRecord, function: str) -> dict[str, Any]:
    torques = list(filter(None, map(capacity.rated_torque, _serving(series, function))))
    return {"series": series, "lowest": min(torques, default=None), "highest": max(torques, default=None)}
