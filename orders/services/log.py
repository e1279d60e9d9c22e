"""The steps that every action shares. Call them inside `orders.changes.changing`."""

from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from orders.actors import Actor
from orders.models import Event, Quotation, Rfq
from orders.statuses import MOVES, QUOTATION_MOVES, ConflictError, QuotationStatus, Status
from orders.webhooks import publish


def record(rfq: Rfq, kind: Event.Kind, actor: Actor, *, text: str = "", replaced: object = None, **data: Any) -> Event:
    return Event.objects.create(
        rfq=rfq,
        kind=kind,
        at=rfq.updated_at,
        user=actor.user,
        client=actor.client,
        actor_name=actor.name,
        text=text,
        data=data,
        replaced=replaced,
    )


def refuse_if_erased(rfq: Rfq) -> None:
    if rfq.erased_at:
        raise ConflictError("erased", _("This customer's details were erased, so the request is closed for good."))


def is_quotable(rfq: Rfq) -> bool:
    return not rfq.erased_at and Status.QUOTED in (rfq.status, *MOVES[rfq.status])


def refuse_unless_quotable(rfq: Rfq) -> None:
    refuse_if_erased(rfq)
    if not is_quotable(rfq):
        message = _("This cannot be done while the request's status is “{status}”.")
        raise ConflictError("closed", message.format(status=rfq.get_status_display()))


def move(rfq: Rfq, status: str, actor: Actor) -> Event:
    """The only place where a request's status changes."""
    if status not in MOVES[rfq.status]:
        message = _("The status cannot go from “{old}” to “{new}”.")
        raise ConflictError("status_move", message.format(old=rfq.get_status_display(), new=Status(status).label))
    event = record(rfq, Event.Kind.STATUS, actor, old=rfq.status, new=status)
    rfq.status = status
    rfq.save(update_fields=["status"])
    publish("rfq.updated", rfq)
    return event


def start_review(rfq: Rfq, actor: Actor) -> None:
    """A request is in review from the first time that the desk works on it."""
    if rfq.status == Status.SUBMITTED:
        move(rfq, Status.IN_REVIEW, actor)


def move_quotation(quotation: Quotation, status: QuotationStatus) -> None:
    """The only place where a quotation's status changes. It goes round `save`, which a sent quotation refuses."""
    if status not in QUOTATION_MOVES.get(quotation.status, ()):
        message = _("This cannot be done while the quotation's status is “{status}”.")
        raise ConflictError(f"quotation_{quotation.status}", message.format(status=quotation.get_status_display()))
    moment = "sent_at" if status == QuotationStatus.SENT else "closed_at"
    Quotation.objects.filter(pk=quotation.pk).update(status=status, **{moment: timezone.now()})
    quotation.refresh_from_db()
