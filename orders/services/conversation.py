"""Internal notes, and messages between the desk and the customer."""

from orders.actors import Actor
from orders.changes import changing
from orders.forms.fields import valid
from orders.forms.requests import MessageForm
from orders.mail import tell_customer, tell_desk
from orders.models import Event, Rfq
from orders.services.log import move, record, refuse_if_erased
from orders.statuses import MOVES, Status
from orders.webhooks import publish


def _write(rfq: Rfq, kind: Event.Kind, text: object, actor: Actor) -> Event:
    refuse_if_erased(rfq)
    return record(rfq, kind, actor, **valid(MessageForm, {"text": text}))


def add_note(rfq: Rfq, text: object, *, actor: Actor) -> Event:
    """The customer never sees it."""
    with changing(rfq):
        return _write(rfq, Event.Kind.NOTE, text, actor)


def ask_customer(rfq: Rfq, text: object, *, actor: Actor) -> Event:
    """A request that is already quoted or closed keeps its status."""
    with changing(rfq):
        event = _write(rfq, Event.Kind.QUESTION, text, actor)
        if Status.AWAITING_CUSTOMER in MOVES[rfq.status]:
            move(rfq, Status.AWAITING_CUSTOMER, actor)
        else:
            publish("rfq.updated", rfq)
        tell_customer(event)
        return event


def answer(rfq: Rfq, text: object, *, actor: Actor) -> Event:
    """The customer may write at any time, asked or not."""
    with changing(rfq):
        event = _write(rfq, Event.Kind.ANSWER, text, actor)
        if rfq.status == Status.AWAITING_CUSTOMER:
            move(rfq, Status.IN_REVIEW, actor)
        else:
            publish("rfq.updated", rfq)
        tell_desk(event)
        return event
