"""A product's figures, and the pages that change one figure or its heat curve."""

from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.roles import signed_in
from catalog import snapshot
from catalog.browser.views.lookup import or_404
from catalog.records import ProductRecord
from catalog.rows import GROUPS, REQUIRED_ROWS, row_for
from catalog.sheet import TITLES
from catalog.snapshot import Snapshot
from catalog.units.marker import style_of
from catalog.upkeep import services
from catalog.upkeep.facts import PRODUCT, fingerprint, product_facts, product_names
from catalog.upkeep.forms import FigureForm, HeatCurveForm, NewFigureForm
from catalog.upkeep.models import Edit
from catalog.upkeep.views.access import editors_page
from catalog.upkeep.wording import fault_text, label_of, value_of
from catalog.validation import HEAT_CURVE, CatalogError


def _find(product_id: str) -> tuple[ProductRecord, Snapshot]:
    catalog = snapshot.current().showing(product_id)
    return or_404(catalog.products, product_id), catalog


def figure_url(product_id: str, key: str) -> str:
    return f"{reverse('upkeep:figure', args=[product_id])}?{urlencode({'row': key})}"


@editors_page
def product_page(request: HttpRequest, product: str) -> HttpResponse:
    shown, catalog = _find(product)
    form = NewFigureForm(request.GET if "row" in request.GET else None)
    if form.is_valid():
        return redirect(figure_url(product, form.key))
    edited = set(Edit.objects.filter(series=shown.series, product=product).values_list("key", flat=True))
    if PRODUCT in edited:  # an editor added it, so every figure would be marked
        edited.clear()
    facts = {key: fact for (_product, key), fact in product_facts(shown).items()}

    def line(key: str) -> dict[str, Any]:
        value = value_of(key, facts[key], catalog)
        return {"label": label_of(key), "value": value, "url": figure_url(product, key), "edited": key in edited}

    groups = (
        (TITLES[group], [line(key) for row in rows for key in shown.cells if key.partition(":")[0] == row.key])
        for group, rows in GROUPS.items()
    )
    context = {
        "product": shown,
        "series": catalog.series[shown.series],
        "groups": [(title, lines) for title, lines in groups if lines],
        "curve": value_of(HEAT_CURVE, facts.get(HEAT_CURVE), catalog),
        "form": form,
    }
    return render(request, "upkeep/product.html", context, status=400 if form.errors else 200)


@editors_page
def figure(request: HttpRequest, product: str) -> HttpResponse:
    (shown, catalog), key = _find(product), request.GET.get("row", "")
    if row_for(key) is None or not key.isprintable():
        raise Http404
    form = FigureForm(request.POST or None, key, shown.cells.get(key), style_of(request.POST), catalog)
    return _edit(request, shown, key, form, catalog, "upkeep/figure.html")


@editors_page
def heat_curve(request: HttpRequest, product: str) -> HttpResponse:
    shown, catalog = _find(product)
    form = HeatCurveForm(request.POST or None, shown.heat_curve, style_of(request.POST))
    return _edit(request, shown, HEAT_CURVE, form, catalog, "upkeep/heat_curve.html")


def _edit(
    request: HttpRequest,
    product: ProductRecord,
    key: str,
    form: FigureForm | HeatCurveForm,
    catalog: Snapshot,
    template: str,
) -> HttpResponse:
    series, place, status = catalog.series[product.series], (product.id, key), 400 if form.is_bound else 200
    stored, faults = product_facts(product).get(place), []
    seen, is_removal = request.POST.get("_seen", fingerprint(stored)), request.POST.get("_action") == "remove"
    if is_removal or form.is_valid():
        fact = None if is_removal else form.fact()
        try:
            services.set_fact(series.code, place, fact, seen=seen, user=signed_in(request))
        except CatalogError as error:
            faults = [fault_text(fault, product_names([series])) for fault in error.faults]
        except services.StaleError as error:
            # The page now shows the other person's value, so saving again is a decision to replace it.
            faults, seen, status = [str(error)], fingerprint(stored), 409
        else:
            saved = _("Saved. {figure}: {value}")
            messages.success(
                request, saved.format(figure=label_of(key), value=value_of(key, fact, catalog).text or "✓")
            )
            return redirect("upkeep:product", product.id)
    context = {
        "product": product,
        "series": series,
        "label": label_of(key),
        "now": value_of(key, stored, catalog),
        "exists": stored is not None,
        "removable": stored is not None and key not in REQUIRED_ROWS,
        "form": form,
        "faults": faults,
        "seen": seen,
        "style": request.POST.get("_style"),
    }
    return render(request, template, context, status=status)
