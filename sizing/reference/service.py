"""Guides for fitters: the NFF units, and the air gap of spring-applied units."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.browser.guides import has_air_gap_to_set, is_nff
from catalog.browser.tables import Marked, figure
from catalog.entries import UNKNOWN, Entry, entry
from catalog.records import ProductRecord, SeriesRecord
from catalog.sheet import Footnotes, advice_texts
from catalog.snapshot import Snapshot

_NFF_ROWS = ("release_time", "build_up_time", "coil_current", "coil_power", "dim:s")
_NFF_ADVICE = {
    "wiring": ("nff-terminals", "nff-voltage", "nff-power-off"),
    "timing": ("nff-interlock",),
    "faults": ("nff-low-torque", "nff-no-blows", "nff-uneven", "nff-dead", "nff-noise"),
}
_GAP_ADVICE = ("erd-factory-set", "erd-air-gap", "erd-wear", "shipping-screws")
# Headings of dimensions. EMC-N's fitting steps call S the air gap; ERD's L only has the size of one.
_NAMED_GAPS, _LIKELY_GAP = ("Air gap", "S max"), "L nom"


@require_safe
def nff(request: HttpRequest) -> HttpResponse:
    catalog, notes = snapshot.current(), Footnotes()
    units = [product for product in catalog.products.values() if is_nff(product)]
    context = {
        "units": [(unit, [figure(unit, key, catalog, notes) for key in _NFF_ROWS]) for unit in units],
        "board": catalog.accessories.get("acs-01"),
        "notes": notes,
        **{topic: advice_texts(codes, catalog) for topic, codes in _NFF_ADVICE.items()},
    }
    return render(request, "reference/nff.html", context)


@require_safe
def air_gap(request: HttpRequest) -> HttpResponse:
    catalog, notes = snapshot.current(), Footnotes()
    groups = [(series, rows) for series in catalog.series.values() if (rows := _gap_rows(series, catalog, notes))]
    return render(request, "reference/air_gap.html", {"groups": groups, "notes": notes})


def _gap_rows(series: SeriesRecord, catalog: Snapshot, notes: Footnotes) -> list[dict[str, Any]]:
    """Sizes with the same gap, manual and advice share a row."""
    advised: dict[tuple[str, Entry, str], set[str]] = defaultdict(set)
    for product in filter(has_air_gap_to_set, series.products):
        advised[product.size, _gap(product, catalog), product.value("manual") or ""].update(
            product.value("advice") or ()
        )
    sizes: dict[tuple[Entry, str, tuple[str, ...]], list[str]] = defaultdict(list)
    for (size, gap, manual), codes in advised.items():
        sizes[gap, manual, tuple(code for code in _GAP_ADVICE if code in codes)].append(size)
    return [
        {
            "sizes": names,
            "gap": Marked(gap, notes.add(gap)),
            "manual": manual,
            "advice": advice_texts(codes, catalog),
        }
        for (gap, manual, codes), names in sizes.items()
    ]


def _gap(product: ProductRecord, catalog: Snapshot) -> Entry:
    for key, cell in product.cells.items():
        named = cell.heading.startswith(_NAMED_GAPS)
        if (named or cell.heading == _LIKELY_GAP) and (found := entry(product, key, catalog)):
            if named:
                return found
            reason = _("Taken from dimension {letter}. No drawing confirms what that letter measures.")
            return replace(found, status="inferred", reason=reason.format(letter=found.label))
    return Entry("", "", UNKNOWN, status="missing", reason=_("The catalogue names no air gap. See the maker's manual."))
