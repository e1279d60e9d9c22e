"""The customer's decision on a quotation. Repeating a decision changes nothing."""

from django.utils.translation import gettext as _

from orders import search
from orders.actors import Actor
from orders.changes import changing, next_number
from orders.forms.fields import valid
from orders.forms.requests import DecisionForm
from orders.mail import tell_customer, tell_desk
from orders.models import Event, Order, Quotation
from orders.services.log import move, move_quotation, record
from orders.statuses import ConflictError, QuotationStatus, Status
from orders.webhooks import publish


def accept_quotation(quotation: Quotation, *, actor: Actor, purchase_order: object = "") -> Order:
    decision = valid(DecisionForm, {"purchase_order": purchase_order})
    rfq = quotation.rfq
    with changing(rfq) as clock:
        quotation.refresh_from_db()
        if quotation.status == QuotationStatus.ACCEPTED:
            return Order.objects.get(quotation=quotation)
        if quotation.is_expired:
            raise ConflictError("quotation_expired", _("This quotation has expired. Ask for a new one."))
        move_quotation(quotation, QuotationStatus.ACCEPTED)
        order = Order.objects.create(
            number=next_number(clock, "orders"),
            rfq=rfq,
            quotation=quotation,
            purchase_order=decision["purchase_order"],
            created_at=clock.stamp,
        )
        # A revision that was still being prepared can never be sent now.
        rfq.quotations.filter(status=QuotationStatus.DRAFT).delete()
        event = record(rfq, Event.Kind.ACCEPTED, actor, quotation=quotation.reference, order=order.number)
        move(rfq, Status.ORDERED, actor)
        search.index(rfq)
        tell_customer(event)
        tell_desk(event)
        publish("quotation.accepted", rfq, quotation=quotation.pk)
        publish("order.created", rfq, order=order.pk)
        return order


def decline_quotation(quotation: Quotation, *, actor: Actor, reason: object = "") -> Quotation:
    decision = valid(DecisionForm, {"reason": reason})
    rfq = quotation.rfq
    with changing(rfq):
        quotation.refresh_from_db()
        if quotation.status != QuotationStatus.DECLINED:
            move_quotation(quotation, QuotationStatus.DECLINED)
            tell_desk(record(rfq, Event.Kind.DECLINED, actor, text=decision["reason"], quotation=quotation.reference))
            move(rfq, Status.DECLINED, actor)
            publish("quotation.declined", rfq, quotation=quotation.pk)
        return quotation
