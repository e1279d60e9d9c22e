"""The key and keyway for a bore."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.browser.forms import QuantityField, QueryForm
from catalog.entries import written_number
from catalog.models import Keyway
from catalog.snapshot import Snapshot
from catalog.vocabulary import KEYWAY_STANDARDS

_COLUMNS = ("over", "up_to", "width", "height", "shaft_depth", "hub_depth")


class BoreForm(QueryForm):
    bore = QuantityField("length", _("Shaft diameter"))


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    catalog, form = snapshot.current(), BoreForm(request.GET)
    bore = form.cleaned_data["bore"] if form.is_valid() else None
    context = {
        "form": form,
        "bore": bore,
        "unit": written_number(1, "length")[1],
        "standards": [_standard(code, bore, catalog) for code in KEYWAY_STANDARDS],
    }
    return render(request, "reference/keyways.html", context, status=400 if form.errors else 200)


def _standard(code: str, bore: float | None, catalog: Snapshot) -> dict[str, Any]:
    found = catalog.keyway(code, bore) if bore else None
    users = [
        series
        for series in catalog.series.values()
        if any(product.value("keyway_table") == code for product in series.products)
    ]
    return {
        "title": KEYWAY_STANDARDS[code],
        "found": found,
        "across_hub": bore + found.hub_depth if bore and found else None,
        "rows": [(_figures(row), row is found) for row in catalog.keyways if row.standard == code],
        "series": users,
    }


def _figures(row: Keyway) -> dict[str, str]:
    return {name: written_number(getattr(row, name), "length")[0] for name in _COLUMNS}
