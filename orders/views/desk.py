"""The inbox, and one request as the desk sees it."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.models import SALES_ENGINEERS, User
from accounts.roles import sales_engineer_required, signed_in
from config.problems import FieldError, InvalidInputError
from config.uploads import download_response
from config.views import page_with_form
from orders.forms.requests import MessageForm
from orders.inbox import InboxForm, page_of
from orders.models import Attachment, Rfq
from orders.services.conversation import add_note, ask_customer
from orders.services.erasing import erase_customer, requests_of
from orders.services.handling import assign, set_status
from orders.services.log import is_quotable
from orders.services.quoting import replaced_draft, send_quotation
from orders.statuses import MOVES, SET_BY_HAND, ConflictError, Status
from orders.upkeep.affected import affected_among
from orders.views.shared import by_reference, request_context, staff


@sales_engineer_required
@never_cache
@require_safe
def inbox(request: HttpRequest) -> HttpResponse:
    form = InboxForm(request.GET)
    page = page_of(form.cleaned_data, signed_in(request)) if form.is_valid() else None
    return render(request, "orders/desk/inbox.html", {"form": form, "page": page}, status=200 if page else 400)


@sales_engineer_required
@never_cache
@page_with_form
def request_page(request: HttpRequest, reference: str) -> HttpResponse:
    rfq, action, status = by_reference(reference), request.POST.get("_action"), 200
    unsent = f"unsent-{rfq.pk}"
    typed = request.POST or request.session.pop(unsent, {})
    note, question = (
        _text_form("note", typed, sent=action == "note"),
        _text_form("question", typed, sent=action == "ask"),
    )
    note.fields["text"].label, question.fields["text"].label = _("Internal note"), _("Message to the customer")
    if request.method == "POST":
        try:
            if done := _act(request, rfq, note, question):
                messages.success(request, done)
                if texts := {
                    form.add_prefix("text"): form.initial["text"] for form in (note, question) if form.initial
                }:
                    request.session[unsent] = texts
                return redirect("desk-request", reference)
            status = 400
        except ConflictError as conflict:
            messages.error(request, str(conflict))
            status = 409
        except InvalidInputError as invalid:
            messages.error(request, invalid.errors[0].detail)
            status = 400
        rfq = by_reference(reference)
    moves = [move for move in MOVES[rfq.status] if move in SET_BY_HAND]
    context = request_context(rfq, internal=True)
    context |= {
        "note_form": note,
        "question_form": question,
        "engineers": [(user.pk, user.display_name) for user in _engineers()],
        "moves": [move for move in moves if not (rfq.erased_at and move == Status.IN_REVIEW)],
        "quotable": is_quotable(rfq),
        "affected": affected_among(context["lines"]) if rfq.is_open else [],
        "link": settings.SITE_URL + rfq.get_absolute_url(),
    }
    return render(request, "orders/desk/request.html", context, status=status)


def _text_form(prefix: str, typed: Mapping[str, Any], *, sent: bool) -> MessageForm:
    """The text that is not being sent stays in its box, unjudged."""
    if sent:
        return MessageForm(typed, prefix=prefix)
    text = typed.get(f"{prefix}-text")
    return MessageForm(prefix=prefix, initial={"text": text} if text else None)


def _engineers() -> QuerySet[User]:
    with_role = Q(groups__name=SALES_ENGINEERS) | Q(is_superuser=True)
    return User.objects.filter(with_role, is_active=True).distinct().order_by("first_name", "username")


def _act(request: HttpRequest, rfq: Rfq, note: MessageForm, question: MessageForm) -> str:
    """What was done, in words; nothing if a form has faults."""
    actor = staff(request)
    # A button sends one value, so it names both, as in "status:cancelled".
    action, _colon, value = request.POST.get("_action", "").partition(":")
    if note.is_valid():
        add_note(rfq, note.cleaned_data["text"], actor=actor)
    elif question.is_valid():
        ask_customer(rfq, question.cleaned_data["text"], actor=actor)
        return _("Your message is sent.")
    elif action == "assign":
        chosen = request.POST.get("assignee", "")
        user = next((user for user in _engineers() if str(user.pk) == chosen), None)
        if chosen and not user:
            raise InvalidInputError([FieldError("assignee", "invalid_choice", _("Choose a sales engineer."))])
        assign(rfq, user, actor=actor)
    elif action == "status":
        set_status(rfq, value, actor=actor)
    elif action == "send":
        quotation = next((each for each in rfq.quotations.all() if str(each.pk) == value), None)
        if quotation is None:
            raise replaced_draft()
        return _("Quotation {quotation} sent").format(quotation=send_quotation(quotation, actor=actor).reference)
    else:
        return ""
    return _("Saved.")


@sales_engineer_required
@require_safe
def attachment(request: HttpRequest, reference: str, file: UUID) -> HttpResponseBase:
    found = get_object_or_404(Attachment, rfq__reference=reference, pk=file)
    return download_response(found.file, found.name)


@sales_engineer_required
@never_cache
@page_with_form
def erase(request: HttpRequest, reference: str) -> HttpResponse:
    rfq = by_reference(reference)
    if rfq.erased_at:
        return redirect("desk-request", reference)
    if request.POST.get("email", "").strip().casefold() == rfq.email.casefold():
        erase_customer(rfq.email, actor=staff(request))
        messages.success(request, _("Personal details erased"))
        return redirect("desk-request", reference)
    context = {"rfq": rfq, "requests": requests_of(rfq.email), "mistyped": request.method == "POST"}
    return render(request, "orders/desk/erase.html", context, status=400 if request.method == "POST" else 200)
