"""The pages of a batch. Whoever has its private link may see it."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accounts.models import User
from accounts.rate_limits import client_address, hit
from catalog.sheets import sheet_response
from catalog.sheets.limits import MOST_ROWS
from config.private_links import private
from config.problems import InvalidInputError
from config.uploads import download_response
from config.views import page_with_form
from sizing.batch import services
from sizing.batch.forms import ColumnsForm, SourceForm, show_errors
from sizing.batch.layout import Corrections, Source
from sizing.batch.models import KEPT_FOR, Batch, Status
from sizing.batch.outcomes import VERDICTS
from sizing.batch.tasks import delete_batch
from sizing.batch.template import template_sheets

ROWS_A_PAGE = 100
_RECENT = 10


def _user(request: HttpRequest) -> User | None:
    return request.user if isinstance(request.user, User) else None


def _opened(request: HttpRequest, batch: Batch) -> HttpResponse:
    request.session["batches"] = [str(batch.pk), *request.session.get("batches", [])][:_RECENT]
    return redirect(batch)


@page_with_form
def new(request: HttpRequest) -> HttpResponse:
    error = ""
    if request.method == "POST":
        hit("upload_by_address", client_address(request))
        error = _("Choose a file.")
        if upload := request.FILES.get("file"):
            try:
                return _opened(request, services.upload_batch(upload, Source(), Corrections(), user=_user(request)))
            except InvalidInputError as invalid:
                error = invalid.errors[0].detail
    mine = Q(pk__in=request.session.get("batches", []))
    if user := _user(request):
        mine |= Q(user=user)
    context = {
        "error": error,
        "recent": Batch.objects.filter(mine).defer("stored_layout").order_by("-created_at")[:_RECENT],
        "accept": ",".join(f".{extension}" for extension in services.FILE_TYPES),
        "limits": {"megabytes": services.MEGABYTES, "rows": MOST_ROWS, "days": KEPT_FOR.days},
    }
    return render(request, "batch/new.html", context, status=400 if error else 200)


@require_safe
def template(request: HttpRequest, kind: str) -> HttpResponseBase:
    return sheet_response(_("Drive list"), kind, template_sheets())


@private
@page_with_form
def detail(request: HttpRequest, token: str) -> HttpResponse:
    batch = get_object_or_404(Batch, token=token)
    if batch.status == Status.REVIEW:
        return _review(request, batch)
    if request.method == "POST":  # a second click, or another tab
        return redirect(batch)
    if batch.status == Status.DONE:
        return results_page(request, batch)
    return render(request, "batch/running.html", {"batch": batch})


def _review(request: HttpRequest, batch: Batch) -> HttpResponse:
    layout, is_post = batch.layout, request.method == "POST"
    reads_again = "read_again" in request.POST
    source = SourceForm(layout, request.POST if reads_again else None)
    columns = ColumnsForm(layout, request.POST if is_post and not reads_again else None)
    sent = source if reads_again else columns
    if sent.is_valid():
        try:
            if reads_again:
                services.read_again(batch, source.source())
            else:
                services.start_batch(batch, columns.corrections())
            return redirect(batch)
        except services.WrongStatusError:
            return redirect(batch)
        except InvalidInputError as invalid:
            show_errors(sent, invalid.errors)
    context = {"batch": batch, "layout": layout, "source": source, "columns": columns}
    return render(request, "batch/review.html", context, status=400 if is_post else 200)


@private
@require_safe
def progress(request: HttpRequest, token: str) -> HttpResponse:
    batch = get_object_or_404(Batch, token=token)
    if not batch.is_running:
        return HttpResponse(headers={"HX-Refresh": "true"})
    return render(request, "batch/progress.html", {"batch": batch})


def results_page(request: HttpRequest, batch: Batch, **refused: Any) -> HttpResponse:
    """`refused` holds the `errors` of a choice of rows, and the rows `chosen`."""
    verdict = request.GET.get("verdict", "") if request.GET.get("verdict") in VERDICTS else ""
    rows = batch.rows.defer("cells")
    page = Paginator(rows.filter(verdict=verdict) if verdict else rows, ROWS_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "batch": batch,
        "remarks": batch.layout.remarks,
        "verdict": verdict,
        "verdicts": [(name, label, batch.counts[name]) for name, label in VERDICTS.items() if name in batch.counts],
        "has_products": "suitable" in batch.counts or "confirm" in batch.counts,
        "page": page,
        "rows": [(row.number, row.outcome) for row in page],
    }
    return render(request, "batch/results.html", context | refused, status=400 if refused else 200)


@private
@require_safe
def download(request: HttpRequest, token: str, kind: str) -> HttpResponseBase:
    if kind not in ("xlsx", "csv"):
        raise Http404
    return download_response(*get_object_or_404(Batch, token=token, status=Status.DONE).results(kind))


@private
@require_POST
def again(request: HttpRequest, token: str) -> HttpResponse:
    batch = get_object_or_404(Batch, token=token)
    hit("upload_by_address", client_address(request))
    return _opened(request, services.copy_batch(batch, user=_user(request)))


@private
@require_POST
def delete(request: HttpRequest, token: str) -> HttpResponse:
    delete_batch(get_object_or_404(Batch, token=token))
    messages.success(request, _("The list and its results are deleted."))
    return redirect("batch:new")
