"""Drafting a quotation and sending it."""

from decimal import Decimal
from typing import Any

from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext as _

from config.problems import FieldError, InvalidInputError
from orders import search
from orders.actors import Actor
from orders.changes import changing, next_number
from orders.documents.services import request_quotation_document
from orders.forms.fields import cleaned, entries
from orders.forms.quotations import OfferForm, TermsForm
from orders.mail import tell_customer
from orders.models import Event, Line, Quotation, QuotationLine, Rfq
from orders.money import LARGEST_AMOUNT, rounded
from orders.services.lines import MOST_LINES
from orders.services.log import move, move_quotation, record, refuse_unless_quotable, start_review
from orders.statuses import ConflictError, QuotationStatus, Status
from orders.webhooks import publish

_COPIED = ("position", "frozen", "tag", "product", "order_code", "verdict")


def draft_quotation(rfq: Rfq, data: object, *, actor: Actor) -> Quotation:
    """The next revision, for the lines that `data` prices. It replaces an earlier draft, under a new id."""
    with changing(rfq) as clock:
        refuse_unless_quotable(rfq)
        terms, lines = _read(rfq, data)
        latest = rfq.quotations.last()
        is_draft = latest is not None and latest.status == QuotationStatus.DRAFT
        rfq.quotations.filter(status=QuotationStatus.DRAFT).delete()
        quotation = Quotation.objects.create(
            rfq=rfq,
            number=latest.number if latest else next_number(clock, "quotations"),
            revision=latest.revision + (0 if is_draft else 1) if latest else 1,
            customer=rfq.customer,
            external_reference=rfq.external_reference,
            supplier_name=settings.COMPANY_NAME,
            supplier_address=settings.COMPANY_ADDRESS,
            prepared_by=actor.user.get_full_name() if actor.user else "",
            created_at=clock.stamp,
            **terms,
        )
        for line in lines:
            line.quotation = quotation
        QuotationLine.objects.bulk_create(lines)
        record(rfq, Event.Kind.DRAFTED, actor, quotation=quotation.reference)
        start_review(rfq, actor)
        search.index(rfq)
        return quotation


def send_quotation(quotation: Quotation, *, actor: Actor) -> Quotation:
    """From here on it never changes. It supersedes the revision before it."""
    rfq = quotation.rfq
    with changing(rfq):
        if not Quotation.objects.filter(pk=quotation.pk).exists():
            raise replaced_draft()
        quotation.refresh_from_db()
        if quotation.status != QuotationStatus.DRAFT:
            raise ConflictError("already_sent", _("A sent quotation never changes. Make a revision."))
        refuse_unless_quotable(rfq)
        if is_out_of_date(quotation):
            raise ConflictError("stale_draft", _("This draft is out of date. Edit it and look it over again."))
        for earlier in rfq.quotations.filter(status=QuotationStatus.SENT):
            move_quotation(earlier, QuotationStatus.SUPERSEDED)
        move_quotation(quotation, QuotationStatus.SENT)
        tell_customer(record(rfq, Event.Kind.SENT, actor, quotation=quotation.reference))
        if rfq.status != Status.QUOTED:
            move(rfq, Status.QUOTED, actor)
        request_quotation_document(quotation)
        publish("quotation.sent", rfq, quotation=quotation.pk)
        return quotation


def replaced_draft() -> ConflictError:
    return ConflictError("draft_replaced", _("Somebody has replaced this draft. Look at the new one first."))


def is_out_of_date(quotation: Quotation) -> bool:
    """A line was swapped or re-sized after it was priced, or a draft has lain past its last day."""
    if quotation.status == QuotationStatus.DRAFT and quotation.valid_until < timezone.localdate():
        return True
    quoted = quotation.rfq.lines.filter(position__in=quotation.lines.values("position"))
    is_live = quotation.status in (QuotationStatus.DRAFT, QuotationStatus.SENT)
    return is_live and quoted.filter(changed_at__gt=quotation.created_at).exists()


def _read(rfq: Rfq, data: object) -> tuple[dict[str, Any], list[QuotationLine]]:
    errors: list[FieldError] = []
    terms = cleaned(TermsForm, data, errors, also=("lines",))
    unpriced = {line.position: line for line in rfq.lines.all()}
    offers = []
    for path, typed in entries(terms.pop("lines", None), errors, "lines", most=MOST_LINES):
        faults_before = len(errors)
        offer = cleaned(OfferForm, typed, errors, path)
        if len(errors) == faults_before:
            line = unpriced.pop(offer["position"], None)
            errors += [fault._replace(field=f"{path}.{fault.field}") for fault in _faults(line, offer, terms)]
            offers += [(line, offer)] if line else []
    if errors:
        raise InvalidInputError(errors)
    lines = [_priced(line, offer) for line, offer in offers]
    subtotal = sum((line.total for line in lines), Decimal(0))
    if subtotal > LARGEST_AMOUNT:
        raise InvalidInputError([FieldError("lines", "out_of_range", _("The total is too large. Check the prices."))])
    percent = terms["discount_percent"] or Decimal("0.00")
    discount = rounded(subtotal * percent / 100, terms["currency"])
    totals = {"discount_percent": percent, "subtotal": subtotal, "discount": discount, "total": subtotal - discount}
    return terms | totals, lines


def _faults(line: Line | None, offer: dict[str, Any], terms: dict[str, Any]) -> list[FieldError]:
    if line is None:
        return [FieldError("position", "invalid", _("The request has no such line, or it is priced twice."))]
    faults = []
    if "currency" in terms and rounded(offer["unit_price"], terms["currency"]) != offer["unit_price"]:
        faults.append(FieldError("unit_price", "invalid", _("Give a whole number.")))
    if not offer["remark"] and not line.product:
        faults.append(FieldError("remark", "required", _("Describe the custom unit that you offer.")))
    if not offer["remark"] and line.verdict == "rejected":
        faults.append(
            FieldError("remark", "required", _("This product fails its duty. Swap it, or say why you offer it."))
        )
    return faults


def _priced(line: Line, offer: dict[str, Any]) -> QuotationLine:
    quantity = offer["quantity"] or line.quantity
    return QuotationLine(
        **{name: getattr(line, name) for name in _COPIED},
        quantity=quantity,
        remark=offer["remark"],
        unit_price=offer["unit_price"],
        total=offer["unit_price"] * quantity,
    )
