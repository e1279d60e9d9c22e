"""What the desk does to a request before and after quoting it."""

from typing import Any

from django.utils.translation import gettext as _

from accounts.models import User
from catalog import snapshot
from config.problems import FieldError, InvalidInputError, shortened
from orders import search
from orders.actors import Actor
from orders.changes import changing
from orders.documents.services import request_rfq_documents
from orders.mail import tell_customer, tell_desk
from orders.models import Event, Line, Rfq
from orders.services.lines import MOST_LINES, read_line
from orders.services.log import move, move_quotation, record, refuse_if_erased, refuse_unless_quotable, start_review
from orders.statuses import SET_BY_HAND, ConflictError, QuotationStatus, Status
from orders.webhooks import publish


def assign(rfq: Rfq, user: User | None, *, actor: Actor) -> None:
    if user and not (user.is_active and user.is_sales_engineer):
        raise InvalidInputError([FieldError("assignee", "invalid_choice", _("Choose a sales engineer."))])
    with changing(rfq):
        if rfq.assignee == user:
            return
        rfq.assignee = user
        rfq.save(update_fields=["assignee"])
        event = record(rfq, Event.Kind.ASSIGNED, actor, assignee=user.display_name if user else "")
        if user:
            start_review(rfq, actor)
        if user and user != actor.user:
            tell_desk(event)


def set_status(rfq: Rfq, status: object, *, actor: Actor) -> None:
    """Leaving "quoted" by hand withdraws the quotation, so that it can no longer be accepted."""
    if not isinstance(status, str) or status not in SET_BY_HAND:
        message = _("“{text}” is not one of: {choices}.").format(text=shortened(status), choices=", ".join(SET_BY_HAND))
        raise InvalidInputError([FieldError("status", "invalid_choice", message)])
    with changing(rfq):
        if rfq.status == status:
            return
        if status == Status.IN_REVIEW:
            refuse_if_erased(rfq)
        event = move(rfq, status, actor)
        if quotation := rfq.quotations.filter(status=QuotationStatus.SENT).first():
            move_quotation(quotation, QuotationStatus.WITHDRAWN)
            withdrawal = record(rfq, Event.Kind.WITHDRAWN, actor, quotation=quotation.reference)
            publish("quotation.withdrawn", rfq, quotation=quotation.pk)
            if status != Status.CANCELLED:
                tell_customer(withdrawal)
        if status == Status.CANCELLED:
            tell_customer(event)
        if status == Status.DELIVERED:
            publish("order.updated", rfq, order=rfq.order.pk)


def add_line(rfq: Rfq, position: int, typed: object, *, actor: Actor) -> Line:
    """`position` is the place that the engineer saw free, so a form that is sent twice adds one line."""
    fields = _read(typed)
    with changing(rfq):
        refuse_unless_quotable(rfq)
        if (taken := rfq.lines.filter(position=position).first()) and _has(taken, fields):
            return taken
        if position != rfq.lines.count() + 1:
            raise lines_have_changed()
        if position > MOST_LINES:
            raise ConflictError("too_many", _("A request has at most {most} lines.").format(most=MOST_LINES))
        line = Line.objects.create(rfq=rfq, position=position, changed_at=rfq.updated_at, **fields)
        record(rfq, Event.Kind.LINE_ADDED, actor, position=position, new=line.order_code, new_quantity=line.quantity)
        _follow_lines(rfq, actor)
        return line


def change_line(rfq: Rfq, position: int, typed: object, *, actor: Actor) -> Line:
    """Swaps the product or re-sizes, on today's catalogue. The log keeps the copy that the line had before."""
    fields = _read(typed)
    with changing(rfq):
        refuse_unless_quotable(rfq)
        before = rfq.lines.get(position=position)
        if _has(before, fields):
            return before
        line = Line(pk=before.pk, rfq=rfq, position=position, changed_at=rfq.updated_at, **fields)
        line.save()
        record(
            rfq,
            Event.Kind.LINE_CHANGED,
            actor,
            replaced=before.frozen,
            position=position,
            old=before.order_code,
            new=line.order_code,
            old_quantity=before.quantity,
            new_quantity=line.quantity,
        )
        _follow_lines(rfq, actor)
        return line


def lines_have_changed() -> ConflictError:
    return ConflictError("line_changed", _("The lines have changed. Look them over and try again."))


def _read(typed: object) -> dict[str, Any]:
    errors: list[FieldError] = []
    fields = read_line(typed, snapshot.current(), errors)
    if errors:
        raise InvalidInputError(errors)
    return fields


def _has(line: Line, fields: dict[str, Any]) -> bool:
    return all(getattr(line, name) == value for name, value in fields.items())


def _follow_lines(rfq: Rfq, actor: Actor) -> None:
    start_review(rfq, actor)
    search.index(rfq)
    request_rfq_documents(rfq)
    publish("rfq.updated", rfq)
