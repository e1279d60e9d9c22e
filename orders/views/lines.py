"""Adding a line, or swapping and re-sizing one, with the same workbench and configuring page that customers use."""

import json
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts.models import User
from accounts.roles import sales_engineer_required
from catalog import snapshot
from config.problems import FieldError, InvalidInputError
from config.views import page_with_form
from orders.configuring import Configuration, suggested_options
from orders.configuring.links import configure_url
from orders.forms.requests import LineForm, NewLineForm
from orders.frozen import thaw
from orders.models import Line
from orders.services.handling import add_line, change_line
from orders.services.lines import read_line
from orders.statuses import ConflictError
from orders.views.posted import posted_line, refusal
from orders.views.shared import by_reference, staff
from sizing.links import query_string
from sizing.presenting import Shown
from sizing.sentences.render import Speaker
from sizing.services import size

# In the session: the page of the line that the engineer is finding a product for.
_SWAPPING = "swapping"


def proposal_for_desk(request: HttpRequest) -> str | None:
    """While a sales engineer works on a line, what they configure is proposed for it and not put in their basket."""
    if "_own" in request.POST:
        request.session.pop(_SWAPPING, None)
    if _SWAPPING not in request.session or not (isinstance(request.user, User) and request.user.is_sales_engineer):
        return None
    handed_on = {name: request.POST.get(name, "") for name in ("product", "options", "duty", "quantity")}
    return f"{request.session[_SWAPPING]}?{urlencode(handed_on)}"


@sales_engineer_required
@never_cache
@page_with_form
def change(request: HttpRequest, reference: str, position: int) -> HttpResponse:
    rfq = by_reference(reference)
    line = get_object_or_404(rfq.lines, position=position)
    facts = thaw(line.frozen)
    duty = facts.answers.texts() if facts.answers else None
    typed = {"product": line.product, "options": facts.stored["options"], "requirement": duty}
    if "product" in request.GET:
        try:
            typed = posted_line(request.GET)
        except InvalidInputError as invalid:
            return refusal(request, invalid.errors)
    # The configuring page starts at one, which says nothing about the quantity that the customer asked for.
    quantity = line.quantity if request.GET.get("quantity", "") in ("", "1") else request.GET["quantity"]
    form = LineForm(request.POST if request.method == "POST" else None, initial={"quantity": quantity})
    typed |= {"quantity": line.quantity, "tag": line.tag}
    faults: list[FieldError] = []
    fields = read_line(typed, snapshot.current(), faults)
    status = 400 if request.method == "POST" else 200
    if form.is_valid() and not faults:
        try:
            change_line(rfq, position, typed | {"quantity": form.cleaned_data["quantity"]}, actor=staff(request))
            return _saved(request, reference)
        except ConflictError as conflict:
            messages.error(request, str(conflict))
            status = 409
    request.session[_SWAPPING] = request.path
    proposed = None if faults else Line(position=position, **fields)
    context = {"rfq": rfq, "present": line, "proposed": proposed, "faults": faults, "form": form}
    return render(request, "orders/desk/line.html", context | _ways_on(proposed or line), status=status)


@sales_engineer_required
@never_cache
@page_with_form
def add(request: HttpRequest, reference: str) -> HttpResponse:
    """The address holds what was configured. Until it holds a product, the page says where to find one."""
    rfq = by_reference(reference)
    try:
        typed = posted_line(request.GET)
    except InvalidInputError as invalid:
        return refusal(request, invalid.errors)
    position, faults = rfq.lines.count() + 1, list[FieldError]()
    fields = read_line(typed, snapshot.current(), faults) if typed["product"] else {}
    form = NewLineForm(request.POST or None, initial={"quantity": request.GET.get("quantity") or 1})
    status = 400 if request.method == "POST" else 200
    if form.is_valid() and fields:
        entered = dict(form.cleaned_data)
        try:
            add_line(rfq, entered.pop("position"), typed | entered, actor=staff(request))
            return _saved(request, reference)
        except ConflictError as conflict:
            messages.error(request, str(conflict))
            status = 409
    request.session[_SWAPPING] = request.path
    context: dict[str, Any] = {"rfq": rfq, "faults": faults, "form": form}
    if fields:
        proposed = Line(position=position, **fields)
        context |= {"proposed": proposed} | _ways_on(proposed)
    return render(request, "orders/desk/line.html", context, status=status)


def _saved(request: HttpRequest, reference: str) -> HttpResponse:
    request.session.pop(_SWAPPING, None)
    messages.success(request, _("Saved."))
    return redirect("desk-request", reference)


def _ways_on(line: Line) -> dict[str, Any]:
    duty, options = line.frozen["requirement"] or {}, line.frozen["options"]
    return {
        "workbench": f"{reverse('workbench')}?{query_string(duty)}",
        "configure": configure_url(line.product, options, duty) if line.product else "",
        "candidates": _candidates(duty, thaw(line.frozen).configuration),
    }


def _candidates(duty: dict[str, Any], present: Configuration | None) -> list[tuple[Shown, str]]:
    """The best size of each variant for the duty and the chosen shaft and supply, with the address that proposes it."""
    carried = present.applied_to(duty) if present else duty
    try:
        result = size(carried)
    except InvalidInputError:
        return []
    speaker, found = Speaker(), []
    for assessment in result.selection.candidates:
        shown = Shown(result, assessment, speaker)
        options = suggested_options(shown.product, carried, result.catalog)
        proposal = {"product": shown.product.id, "options": json.dumps(options), "duty": query_string(duty)}
        found.append((shown, "?" + urlencode(proposal)))
    return found
