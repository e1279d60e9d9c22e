"""A series as a spreadsheet: out, back in, previewed and applied."""

from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from accounts.roles import signed_in
from catalog import snapshot
from catalog.browser.views.lookup import or_404
from catalog.sheets import CONTENT_TYPES, Sheet, sheet_response
from catalog.upkeep import facts, services
from catalog.upkeep.models import PendingImport
from catalog.upkeep.sheet.exporting import series_sheets, template_sheets
from catalog.upkeep.views.access import editors_page
from catalog.upkeep.wording import described, fault_text
from catalog.validation import CatalogError
from config.problems import FieldError, InvalidInputError

_CHANGES_A_PAGE = 300


def _download(name: str, kind: str, sheets: list[Sheet]) -> HttpResponseBase:
    if kind not in CONTENT_TYPES:
        raise Http404
    return sheet_response(name, kind, sheets)


@editors_page
def template(request: HttpRequest, kind: str) -> HttpResponseBase:
    return _download("new-series", kind, template_sheets(snapshot.current()))


@editors_page
def export(request: HttpRequest, code: str, kind: str) -> HttpResponseBase:
    catalog = snapshot.current().showing(code)
    return _download(code, kind, series_sheets(or_404(catalog.series, code), catalog))


@editors_page
def upload(request: HttpRequest) -> HttpResponse:
    faults = []
    if request.method == "POST":
        try:
            if (file := request.FILES.get("file")) is None:
                raise InvalidInputError([FieldError("", "required", _("Choose a file."))])
            return redirect("upkeep:preview", services.prepare_import(file, user=signed_in(request)).pk)
        except InvalidInputError as invalid:
            faults = invalid.errors
    return render(request, "upkeep/import.html", {"cell_faults": faults}, status=400 if faults else 200)


@editors_page
def preview(request: HttpRequest, pending: UUID) -> HttpResponse:
    held = get_object_or_404(PendingImport, pk=pending, user=signed_in(request))
    series, faults = services.imported_series(held), []
    if request.method == "POST":
        try:
            services.apply_import(held)
        except CatalogError as error:
            faults = [fault_text(fault, facts.product_names([series])) for fault in error.faults]
        except services.StaleError as error:
            faults = [str(error)]
        else:
            messages.success(request, _("Saved."))
            return redirect("upkeep:series", held.code)
    catalog = snapshot.current().showing(held.code)
    stored = catalog.series.get(held.code)
    before, after = facts.product_names([stored]), facts.product_names([series])
    changes = facts.differences(facts.facts_of(stored), facts.facts_of(series))
    removed = {product: name for product, name in before.items() if product not in after}
    listed = [each for each in changes if each.product not in removed and each.key != facts.PRODUCT]
    context = {
        "series": series,
        "is_new": stored is None,
        "is_retired": stored and stored.retired,
        "is_stale": bool(changes) and facts.series_fingerprint(stored) != held.based_on,
        "has_changes": bool(changes),
        "added": [name for product, name in after.items() if product not in before],
        "removed": list(removed.values()),
        "page": Paginator(described(listed, before | after, catalog), _CHANGES_A_PAGE).get_page(
            request.GET.get("page")
        ),
        "faults": faults,
    }
    return render(request, "upkeep/preview.html", context, status=409 if faults else 200)
