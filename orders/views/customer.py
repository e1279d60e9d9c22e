"""The page behind the customer's private link."""

from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from accounts.rate_limits import RateLimitedError, client_address, hit
from config.private_links import private
from config.uploads import download_response
from config.views import page_with_form
from orders.actors import CUSTOMER
from orders.forms.requests import DecisionForm, MessageForm
from orders.models import Attachment, Event, Rfq
from orders.services.conversation import answer
from orders.services.deciding import accept_quotation, decline_quotation
from orders.statuses import ConflictError
from orders.views.shared import request_context


@private
@page_with_form
def follow(request: HttpRequest, token: str) -> HttpResponse:
    rfq = get_object_or_404(Rfq.objects.select_related("order"), token=token)
    action = request.POST.get("_action")
    message = MessageForm(request.POST if action == "answer" else None)
    decision = DecisionForm(request.POST if action in ("accept", "decline") else None)
    status, headers = 400 if request.method == "POST" else 200, {}
    try:
        if message.is_valid():
            with transaction.atomic():
                answer(rfq, message.cleaned_data["text"], actor=CUSTOMER)
                hit("submission_by_address", client_address(request))
            messages.success(request, _("Your message is sent."))
            return redirect(rfq)
        if decision.is_valid():
            _decide(request, rfq, decision)
            return redirect(rfq)
    except ConflictError as conflict:
        messages.error(request, str(conflict))
        status = 409
    except RateLimitedError as limit:
        message.add_error("text", str(limit.detail))
        status, headers = 429, {"Retry-After": str(limit.retry_after)}
    if status in (409, 429):
        rfq.refresh_from_db()
    context = request_context(rfq, internal=False)
    latest = next((each for each in context["events"] if each.kind in (Event.Kind.QUESTION, Event.Kind.ANSWER)), None)
    context["question"] = latest if latest and latest.kind == Event.Kind.QUESTION else None
    context |= {"message_form": message, "decision_form": decision}
    response = render(request, "orders/request.html", context, status=status)
    for name, value in headers.items():
        response[name] = value
    return response


def _decide(request: HttpRequest, rfq: Rfq, form: DecisionForm) -> None:
    """On the revision that the page showed, which a newer one may have superseded since."""
    shown = request.POST.get("quotation")
    quotation = next((each for each in rfq.quotations.exclude(sent_at=None) if str(each.pk) == shown), None)
    if quotation is None:
        raise Http404
    if request.POST["_action"] == "accept":
        order = accept_quotation(quotation, actor=CUSTOMER, purchase_order=form.cleaned_data["purchase_order"])
        messages.success(request, _("Thank you. Your order's number is {number}.").format(number=order.number))
    else:
        decline_quotation(quotation, actor=CUSTOMER, reason=form.cleaned_data["reason"])
        messages.success(request, _("You have declined this quotation."))


@private
@require_safe
def attachment(request: HttpRequest, token: str, file: UUID) -> HttpResponseBase:
    found = get_object_or_404(Attachment, rfq__token=token, pk=file)
    return download_response(found.file, found.name)
