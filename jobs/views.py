from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.roles import sales_engineer_required
from jobs import oversight

_JOBS_A_PAGE = 50


@sales_engineer_required
@never_cache
@require_safe
def overview(request: HttpRequest) -> HttpResponse:
    depth = oversight.depth_by_job()
    due_since = min((row["due_since"] for row in depth if row["due_since"]), default=None)
    context = {
        "depth": depth,
        "totals": {name: sum(row[name] for row in depth) for name in ("due", "running", "later", "failed")},
        "late_since": due_since if due_since and timezone.now() - due_since > oversight.LATE_AFTER else None,
        "troubled": Paginator(oversight.troubled(), _JOBS_A_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "jobs/overview.html", context)


@sales_engineer_required
@require_POST
def retry(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    count = oversight.retry(oversight.troubled() if pk is None else oversight.troubled().filter(pk=pk))
    messages.info(request, _("Jobs put back on the queue: {count}.").format(count=count))
    return redirect("jobs")


@sales_engineer_required
@require_POST
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    count = oversight.discard(oversight.troubled().filter(pk=pk))
    messages.info(request, _("Jobs discarded: {count}.").format(count=count))
    return redirect("jobs")
