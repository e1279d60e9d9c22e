"""A page for each series, each product and each part sold beside them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.browser import attachments, tables
from catalog.browser.guides import guides_for
from catalog.browser.views.lookup import or_404
from catalog.drawing import envelope_svg
from catalog.parts import KINDS, part_entries, parts_of
from catalog.records import ProductRecord
from catalog.sheet import Footnotes, dimension_caveat
from catalog.snapshot import Snapshot

_HEADLINE = ("dynamic_torque", "static_torque", "max_speed", "bore_max", "shafts", "weight")


@require_safe
def series_page(request: HttpRequest, code: str) -> HttpResponse:
    catalog, notes = snapshot.current().showing(code), Footnotes()
    tabs: dict[str, list[ProductRecord]] = {}
    for product in or_404(catalog.series, code).products:
        tabs.setdefault(_tab(product), []).append(product)
    chosen = request.GET.get("variant", next(iter(tabs), ""))
    products = or_404(tabs, chosen)
    context = {
        "variant": products[0].variant,
        "chosen": chosen,
        "tabs": [(tab, _without_size(members[0])) for tab, members in tabs.items()],
        "columns": [(product, tables.size_name(product)) for product in products],
        "blocks": tables.blocks_of(products, catalog, notes, grid=True),
        "files": attachments.of_series(code),
    }
    return render(request, "catalogue/series.html", context | _description(products, catalog, notes))


@require_safe
def product_page(request: HttpRequest, product: str) -> HttpResponse:
    catalog, notes = snapshot.current().showing(product), Footnotes()
    shown = or_404(catalog.products, product)
    sisters = [each for each in catalog.series[shown.series].products if each.variant == shown.variant]
    context = {
        "product": shown,
        "tab": _tab(shown),
        "sizes": [(each, tables.size_name(each)) for each in sisters],
        "headline": [found for key in _HEADLINE if (found := tables.figure(shown, key, catalog, notes))],
        "blocks": tables.blocks_of([shown], catalog, notes, grid=False),
        "drawing": envelope_svg(shown),
        "files": attachments.of_product(shown),
    }
    return render(request, "catalogue/product.html", context | _description([shown], catalog, notes))


@require_safe
def parts_page(request: HttpRequest) -> HttpResponse:
    parts = sorted(snapshot.current().accessories.values(), key=lambda part: part.code)
    kinds = [(label, [part for part in parts if part.kind == kind]) for kind, label in KINDS.items()]
    return render(request, "catalogue/parts.html", {"kinds": kinds})


@require_safe
def part_page(request: HttpRequest, code: str) -> HttpResponse:
    catalog, notes = snapshot.current(), Footnotes()
    part = or_404(catalog.accessories, code)
    context = {
        "part": part,
        "catalogue": catalog.catalogues[part.catalogue_id],
        "figures": tables.marked(part_entries(part), notes),
        "listed_with": [series for series in catalog.series.values() if part in parts_of(series.products, catalog)],
        "notes": notes,
    }
    return render(request, "catalogue/part.html", context)


def _tab(product: ProductRecord) -> str:
    """High-torque versions have a table of their own, as they do in print."""
    return product.variant.code + ("-ht" if product.high_torque else "")


def _without_size(product: ProductRecord) -> str:
    return " ".join(replace(product, size="").name.split())


def _description(products: Sequence[ProductRecord], catalog: Snapshot, notes: Footnotes) -> dict[str, Any]:
    return {
        "series": catalog.series[products[0].series],
        "catalogue": catalog.catalogue_of(products[0]),
        "caveat": dimension_caveat(),
        "advice": tables.advice_of(products, catalog),
        "guides": guides_for(products),
        "parts": parts_of(products, catalog),
        "notes": notes,
    }
