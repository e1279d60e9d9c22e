"""The two reports on the catalogue that need customers' requests."""

import re
from itertools import groupby, islice

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.roles import catalogue_editor_required, either_role_required
from catalog import snapshot
from catalog.upkeep.wording import label_of
from orders.models import Line
from orders.upkeep.affected import affected_requests
from sizing.examples import EXAMPLES
from sizing.gaps import gap_report

_LATEST_LINES = 100
_GAPS_A_PAGE = 40
REQUESTS_A_PAGE = 25


@catalogue_editor_required
@require_safe
def gaps(request: HttpRequest) -> HttpResponse:
    # The examples give a new site something to rank by.
    asked = Line.objects.order_by("-pk").values_list("frozen__requirement", flat=True)[:_LATEST_LINES]
    duties = [*filter(None, asked), *(example.answers() for example in EXAMPLES)]
    report = gap_report(duties, snapshot.current())
    page = Paginator(report.gaps, _GAPS_A_PAGE).get_page(request.GET.get("page"))
    context = {"duties": report.duties, "page": page, "gaps": [(gap, label_of(gap.key)) for gap in page]}
    return render(request, "upkeep/gaps.html", context)


@either_role_required
@never_cache
@require_safe
def affected(request: HttpRequest) -> HttpResponse:
    """Editors see it too, so it shows nothing about the customer."""
    before = request.GET.get("before", "")
    found = affected_requests(before=int(before) if re.fullmatch("[0-9]{1,18}", before) else None)
    by_request = groupby(found, key=lambda each: each.line.rfq)
    requests = [(rfq, list(lines)) for rfq, lines in islice(by_request, REQUESTS_A_PAGE + 1)]
    shown = requests[:REQUESTS_A_PAGE]
    context = {"requests": shown, "next": shown[-1][0].serial if len(requests) > len(shown) else None}
    return render(request, "upkeep/affected.html", context)
