"""The three ways to a request: the basket, a finished questionnaire, and a custom unit."""

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.middleware.csrf import get_token
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.rate_limits import RateLimitedError, client_address, hit
from catalog import snapshot
from catalog.units.marker import style_of
from catalog.units.reader import reader_style
from catalog.units.style import NEUTRAL
from config.private_links import private
from config.problems import FieldError, InvalidInputError
from config.views import page_with_form
from orders.actors import CUSTOMER
from orders.basket import Basket
from orders.configuring import controls, suggested_options
from orders.configuring.configuration import choose
from orders.forms.requests import CustomerForm, LineForm, ProjectForm
from orders.models import Line, Rfq
from orders.services.lines import read_line
from orders.services.submitting import already_sent, submit_rfq
from orders.views.lines import proposal_for_desk
from orders.views.posted import posted_line, refusal
from orders.views.shared import place_faults
from sizing.links import unflatten
from sizing.questionnaire.models import Draft
from sizing.questionnaire.services import is_ready


@dataclass
class _Unsent:
    # Each line as `read_line` takes it, by the prefix of its fields.
    lines: dict[str, dict[str, Any]]
    # What the form's fields start with, by their names.
    start: dict[str, Any] = field(default_factory=dict)
    draft: Draft | None = None
    basket: Basket | None = None
    # The options of a questionnaire's product, which no other page has asked for.
    option_groups: list[tuple[str, list[controls.Control]]] = field(default_factory=list)
    option_faults: list[FieldError] = field(default_factory=list)

    @property
    def fingerprint(self) -> str:
        return _digest(self.lines)


class _Row(NamedTuple):
    item: Line | None
    faults: list[FieldError]
    form: LineForm


@require_POST
def add_to_basket(request: HttpRequest) -> HttpResponse:
    if proposal := proposal_for_desk(request):
        return redirect(proposal)
    held = Basket(request.session)
    if not held.lines:
        hit("draft_by_address", client_address(request))
    try:
        held.add(posted_line(request.POST) | {"quantity": request.POST.get("quantity") or 1})
    except InvalidInputError as invalid:
        return refusal(request, invalid.errors)
    return redirect("basket")


@never_cache
@page_with_form
def basket(request: HttpRequest) -> HttpResponse:
    held = Basket(request.session)
    if "_remove" in request.POST or "_keep" in request.POST:
        held.keep(_typed(request.POST), without_line=request.POST.get("_remove", ""))
        return redirect("home" if "_keep" in request.POST else "basket")
    return _send(request, _Unsent(held.lines, dict(held.typed), basket=held))


@never_cache
@page_with_form
def custom_request(request: HttpRequest) -> HttpResponse:
    """For the duty in the address, or for `_code`, the order code of a series that has no tables here."""
    line = {"product": "", "requirement": unflatten(request.GET) or None}
    return _send(request, _Unsent({"line": line}, {"line-tag": request.GET.get("_code", "")[:200]}))


@private
@page_with_form
def from_questionnaire(request: HttpRequest, token: str) -> HttpResponse:
    draft, catalog = get_object_or_404(Draft, token=token), snapshot.current()
    if not is_ready(draft):
        return redirect("questionnaire:review", token)
    line: dict[str, Any] = {"product": request.GET.get("product", ""), "requirement": draft.answers}
    start = draft.contact | draft.project | {"line-quantity": draft.project.get("quantity", 1)}
    unsent = _Unsent({"line": line}, start, draft=draft)
    if line["product"]:
        if (product := catalog.products.get(line["product"])) is None:
            raise Http404
        typed, style = suggested_options(product, draft.answers, catalog), NEUTRAL
        if request.method == "POST":
            typed, style = controls.typed_options(request.POST), style_of(request.POST)
        choices, unsent.option_faults = choose(product, typed, catalog, style)
        typed = controls.respelled(typed, style, reader_style())
        line["options"], unsent.option_groups = choices.options, controls.controls(choices, typed, unsent.option_faults)
    return _send(request, unsent)


def _send(request: HttpRequest, unsent: _Unsent) -> HttpResponse:
    data = request.POST if request.method == "POST" and "_check" not in request.POST else None
    unsent.start |= _typed(request.POST)
    if data is not None and (earlier := already_sent(_key(request))):
        return _sent(request, earlier)
    customer, project = CustomerForm(data, initial=unsent.start), ProjectForm(data, initial=unsent.start)
    rows = _rows(unsent, data)
    status, retry_after = 200, 0
    if data is not None:
        try:
            if rfq := _submit(request, unsent, customer, project, rows):
                if unsent.basket:
                    unsent.basket.empty()
                return _sent(request, rfq)
            status = 400
        except RateLimitedError as limit:
            project.add_error(None, str(limit.detail))
            status, retry_after = 429, limit.retry_after
    context = {
        "rows": rows,
        "customer": customer,
        "project": project,
        "groups": unsent.option_groups,
        "options_open": bool(unsent.option_faults) or "_check" in request.POST,
        "is_basket": bool(unsent.basket),
        "attachments": unsent.draft.attachments.all() if unsent.draft else [],
        "fingerprint": unsent.fingerprint,
        "day": timezone.localdate().isoformat(),
        "faulty": status != 200,
    }
    response = render(request, "orders/send.html", context, status=status)
    if retry_after:
        response["Retry-After"] = str(retry_after)
    return response


def _rows(unsent: _Unsent, data: QueryDict | None) -> list[_Row]:
    catalog, rows = snapshot.current(), []
    for position, (prefix, line) in enumerate(unsent.lines.items(), 1):
        faults: list[FieldError] = []
        fields = read_line(line, catalog, faults)
        start = {name: unsent.start.get(f"{prefix}-{name}", line.get(name)) for name in LineForm.base_fields}
        # A line that another tab has added was not on the page that was posted.
        posted = data if data and f"{prefix}-quantity" in data else None
        form = LineForm(posted, prefix=prefix, initial={name: value for name, value in start.items() if value})
        rows.append(_Row(None if faults else Line(position=position, **fields), faults, form))
    return rows


def _submit(
    request: HttpRequest, unsent: _Unsent, customer: CustomerForm, project: ProjectForm, rows: list[_Row]
) -> Rfq | None:
    if unsent.option_faults:
        return None
    if request.POST.get("_lines") != unsent.fingerprint:
        project.add_error(None, _("The lines have changed. Look them over and try again."))
        return None
    if not all(form.is_valid() for form in (customer, project, *(row.form for row in rows))):
        return None
    lines = [line | row.form.cleaned_data for line, row in zip(unsent.lines.values(), rows, strict=True)]
    data = project.cleaned_data | {"customer": customer.cleaned_data, "lines": lines}
    try:
        return submit_rfq(data, actor=CUSTOMER, address=client_address(request), key=_key(request), draft=unsent.draft)
    except InvalidInputError as invalid:
        forms = {f"lines[{index}]": row.form for index, row in enumerate(rows)}
        place_faults(invalid.errors, {"": project, "customer": customer} | forms)
        return None


def _sent(request: HttpRequest, rfq: Rfq) -> HttpResponse:
    message = _("Thank you. We have your request {reference}, and are sending this page's address to {email}.")
    messages.success(request, message.format(reference=rfq.reference, email=rfq.email))
    return redirect(rfq)


def _typed(data: QueryDict) -> dict[str, str]:
    return {name: data.get(name, "") for name in data if name != "csrfmiddlewaretoken"}


def _key(request: HttpRequest) -> str:
    """The same form, sent from the same browser, is the same request. No other browser can arrive at its key."""
    get_token(request)
    return _digest([request.META["CSRF_COOKIE"], request.path, _typed(request.POST)])


def _digest(value: object) -> str:
    return salted_hmac("request", json.dumps(value, sort_keys=True), algorithm="sha256").hexdigest()
