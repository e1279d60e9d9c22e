"""The statuses of requests and quotations, and the only moves between them."""

from django.db import models
from django.utils.translation import pgettext_lazy


class Status(models.TextChoices):
    SUBMITTED = "submitted", pgettext_lazy("request", "Received")
    IN_REVIEW = "in_review", pgettext_lazy("request", "In review")
    AWAITING_CUSTOMER = "awaiting_customer", pgettext_lazy("request", "Question open")
    QUOTED = "quoted", pgettext_lazy("request", "Quoted")
    ORDERED = "ordered", pgettext_lazy("request", "Ordered")
    DELIVERED = "delivered", pgettext_lazy("request", "Delivered")
    DECLINED = "declined", pgettext_lazy("request", "Declined")
    CANCELLED = "cancelled", pgettext_lazy("request", "Cancelled")


MOVES: dict[str, tuple[Status, ...]] = {
    Status.SUBMITTED: (Status.IN_REVIEW, Status.AWAITING_CUSTOMER, Status.QUOTED, Status.CANCELLED),
    Status.IN_REVIEW: (Status.AWAITING_CUSTOMER, Status.QUOTED, Status.CANCELLED),
    Status.AWAITING_CUSTOMER: (Status.IN_REVIEW, Status.QUOTED, Status.CANCELLED),
    Status.QUOTED: (Status.IN_REVIEW, Status.ORDERED, Status.DECLINED, Status.CANCELLED),
    Status.ORDERED: (Status.DELIVERED,),
    Status.DELIVERED: (),
    Status.DECLINED: (Status.IN_REVIEW, Status.QUOTED),
    Status.CANCELLED: (Status.IN_REVIEW,),
}
# The others are reached only by what they stand for: a question, a quotation, the customer's decision.
SET_BY_HAND = (Status.IN_REVIEW, Status.DELIVERED, Status.CANCELLED)
OPEN = (Status.SUBMITTED, Status.IN_REVIEW, Status.AWAITING_CUSTOMER, Status.QUOTED)


class QuotationStatus(models.TextChoices):
    DRAFT = "draft", pgettext_lazy("quotation", "Draft")
    SENT = "sent", pgettext_lazy("quotation", "Sent")
    ACCEPTED = "accepted", pgettext_lazy("quotation", "Accepted")
    DECLINED = "declined", pgettext_lazy("quotation", "Declined")
    SUPERSEDED = "superseded", pgettext_lazy("quotation", "Superseded")
    WITHDRAWN = "withdrawn", pgettext_lazy("quotation", "Withdrawn")


QUOTATION_MOVES: dict[str, tuple[QuotationStatus, ...]] = {
    QuotationStatus.DRAFT: (QuotationStatus.SENT,),
    QuotationStatus.SENT: (
        QuotationStatus.ACCEPTED,
        QuotationStatus.DECLINED,
        QuotationStatus.SUPERSEDED,
        QuotationStatus.WITHDRAWN,
    ),
}


class ConflictError(Exception):
    """The record's present state forbids the action. `code` is stable; the message is for people."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
