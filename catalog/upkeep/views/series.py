"""The list of series, and one series with its products."""

from collections import Counter

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from accounts.roles import signed_in
from catalog import snapshot
from catalog.browser.views.lookup import or_404
from catalog.capacity import rated_torque
from catalog.records import ProductRecord
from catalog.upkeep import services
from catalog.upkeep.models import Edit
from catalog.upkeep.views.access import editors_page


def _statuses(*products: ProductRecord) -> Counter[str]:
    return Counter(cell.status for product in products for cell in product.cells.values())


@editors_page
def index(request: HttpRequest) -> HttpResponse:
    catalog = snapshot.current()
    every = [*catalog.series.values(), *catalog.retired.values()]
    in_conflict = set(Edit.objects.filter(in_conflict=True).values_list("series", flat=True))
    context = {
        "rows": [(series, _statuses(*series.products)) for series in every],
        "in_conflict": [series for series in every if series.code in in_conflict],
    }
    return render(request, "upkeep/index.html", context)


@editors_page
def series_page(request: HttpRequest, code: str) -> HttpResponse:
    series = or_404(snapshot.current().showing(code).series, code)
    if (action := request.POST.get("_action")) in ("retire", "restore"):
        services.set_retired(code, action == "retire", user=signed_in(request))
        messages.success(request, _("Saved."))
        return redirect("upkeep:series", code)
    context = {
        "series": series,
        "rows": [(product, rated_torque(product), _statuses(product)) for product in series.products],
        "in_conflict": [series] if Edit.objects.filter(series=code, in_conflict=True).exists() else [],
    }
    return render(request, "upkeep/series.html", context)
