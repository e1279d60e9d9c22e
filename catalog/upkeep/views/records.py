"""The history, and the conflicts between editors' work and newer fixtures."""

from itertools import groupby

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from accounts.roles import signed_in
from catalog import snapshot
from catalog.browser.views.lookup import or_404
from catalog.upkeep import services
from catalog.upkeep.facts import Difference, fingerprint, product_names
from catalog.upkeep.models import Change
from catalog.upkeep.views.access import editors_page
from catalog.upkeep.wording import described, fault_text
from catalog.validation import CatalogError

_CHANGES_A_PAGE = 200


@editors_page
def history(request: HttpRequest) -> HttpResponse:
    catalog, changes, series = snapshot.current(), Change.objects.select_related("series"), None
    if code := request.GET.get("series"):
        series = or_404(catalog.showing(code).series, code)
        changes = changes.filter(series=code)
    page = Paginator(changes, _CHANGES_A_PAGE).get_page(request.GET.get("page"))
    occasions = []
    for _occasion, group in groupby(page, key=lambda change: (change.at, change.series_id, change.source)):
        own = list(group)[::-1]
        names = {change.product: change.product_name for change in own}
        differences = (Difference(each.product, each.key, each.old, each.new) for each in own)
        occasions.append((own[0], described(differences, names, catalog)))
    return render(request, "upkeep/history.html", {"series": series, "page": page, "occasions": occasions})


@editors_page
def conflicts(request: HttpRequest, code: str) -> HttpResponse:
    catalog, faults = snapshot.current().showing(code), []
    series = or_404(catalog.series, code)
    found, names = services.conflicts_in(series), product_names([series])
    groups, numbers = described(found.values(), names, catalog), list(found)
    # Named after an edit, not a position, so that a choice can never slip to another conflict.
    fields = [f"edit-{numbers[group.positions[0]]}" for group in groups]
    choices = [request.POST.get("_all") or request.POST.get(field, "") for field in fields]
    if request.method == "POST":
        take, keep = (
            {
                numbers[at]
                for group, choice in zip(groups, choices, strict=True)
                if choice == wanted
                for at in group.positions
            }
            for wanted in ("take", "keep")
        )
        try:
            services.settle(code, take=take, keep=keep, seen=request.POST.get("_seen", ""), user=signed_in(request))
        except CatalogError as error:
            faults = [fault_text(fault, names) for fault in error.faults]
        except services.StaleError as error:
            faults, choices = [str(error)], [""] * len(groups)
        else:
            messages.success(request, _("Saved."))
            return redirect("upkeep:series", code)
    context = {
        "series": series,
        "conflicts": list(zip(groups, fields, choices, strict=True)),
        "seen": fingerprint(found),
        "faults": faults,
    }
    return render(request, "upkeep/conflicts.html", context, status=409 if faults else 200)
