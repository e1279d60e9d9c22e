"""The page that finds a replacement."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.browser.forms import ReplacementForm
from catalog.browser.replacements import FIGURES, Replacement, change, find_replacements, not_compared
from catalog.browser.tables import figure
from catalog.browser.views.listing import type_words
from catalog.browser.views.lookup import or_404
from catalog.records import ProductRecord
from catalog.rows import ROWS
from catalog.sheet import Footnotes
from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style


@require_safe
def replacements(request: HttpRequest, product: str) -> HttpResponse:
    catalog, notes, form = snapshot.current().showing(product), Footnotes(), ReplacementForm(request.GET)
    original, found = or_404(catalog.products, product), []
    if form.is_valid():
        shaft, all_sizes = form.cleaned_data["bore"], form.cleaned_data["sizes"] == "all"
        found = find_replacements(original, catalog, shaft=shaft, all_sizes=all_sizes)
    context = {
        "form": form,
        "product": original,
        "series": catalog.series[original.series],
        "words": type_words(original),
        "headline": [own for key in (*FIGURES, "shafts") if (own := figure(original, key, catalog, notes))],
        "not_compared": [ROWS[key].label for key in not_compared(original)],
        "replacements": [_card(original, each, catalog, notes) for each in found],
        "notes": notes,
    }
    return render(request, "catalogue/replacements.html", context, status=400 if form.errors else 200)


def _card(original: ProductRecord, found: Replacement, catalog: Snapshot, notes: Footnotes) -> dict[str, Any]:
    product = found.product
    return {
        "product": product,
        "warnings": found.warnings,
        "figures": [
            (own, _signed(change(original, product, key)) if key in FIGURES else "")
            for key in (*FIGURES, "shafts")
            if (own := figure(product, key, catalog, notes))
        ],
        "traits": [
            (figure(product, key, catalog, notes), figure(original, key, catalog, notes)) for key in found.other_traits
        ],
    }


def _signed(percent: float | None) -> str:
    if not percent:
        return "" if percent is None else "="
    # A small difference keeps its decimal, so that it does not look like none.
    size = round(abs(percent), 0 if abs(percent) >= 1 else 1)
    return ("+" if percent > 0 else "−") + reader_style().show(size, "percent")
