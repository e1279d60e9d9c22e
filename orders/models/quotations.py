"""Quotations, the orders made from them, and the price list."""

import uuid
from typing import Any

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext as _

from orders.models.requests import Item, Rfq
from orders.statuses import ConflictError, QuotationStatus


def _amount() -> "models.DecimalField[Any, Any]":
    # SQLite keeps fifteen digits exactly.
    return models.DecimalField(max_digits=14, decimal_places=2)


def _refuse_if_sent(quotation_id: uuid.UUID) -> None:
    if Quotation.objects.filter(pk=quotation_id).exclude(status=QuotationStatus.DRAFT).exists():
        raise ConflictError("already_sent", _("A sent quotation never changes. Make a revision."))


class Quotation(models.Model):
    """One revision. It holds everything that its document shows, whatever happens to the request later."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    rfq = models.ForeignKey(Rfq, models.CASCADE, related_name="quotations")
    number = models.CharField(max_length=24)
    revision = models.PositiveIntegerField()
    status = models.CharField(max_length=12, choices=QuotationStatus, default=QuotationStatus.DRAFT)

    currency = models.CharField(max_length=3)
    discount_percent = models.DecimalField(max_digits=5, decimal_places=2)
    lead_time_weeks = models.PositiveSmallIntegerField()
    valid_until = models.DateField()
    terms = models.TextField(blank=True)
    subtotal = _amount()
    discount = _amount()
    total = _amount()

    customer = models.JSONField()  # by CUSTOMER_FIELDS
    external_reference = models.CharField(max_length=200, blank=True)
    supplier_name = models.TextField()
    supplier_address = models.TextField(blank=True)
    prepared_by = models.CharField(max_length=320, blank=True)

    created_at = models.DateTimeField(default=timezone.now)
    sent_at = models.DateTimeField(null=True, blank=True)
    closed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["revision"]
        constraints = [
            models.UniqueConstraint(fields=["number", "revision"], name="one_quotation_a_revision"),
            models.UniqueConstraint(
                fields=["rfq", "status"], condition=models.Q(status__in=["draft", "sent"]), name="one_live_quotation"
            ),
        ]

    def __str__(self) -> str:
        return self.reference

    def save(self, *args: Any, **kwargs: Any) -> None:
        _refuse_if_sent(self.pk)
        super().save(*args, **kwargs)

    @property
    def reference(self) -> str:
        return f"{self.number}/{self.revision}"

    @property
    def is_expired(self) -> bool:
        """It holds to the end of its last day, in the supplier's time zone."""
        return self.status == QuotationStatus.SENT and timezone.localdate() > self.valid_until

    @property
    def can_be_accepted(self) -> bool:
        return self.status == QuotationStatus.SENT and not self.is_expired


class QuotationLine(Item):
    quotation = models.ForeignKey(Quotation, models.CASCADE, related_name="lines")
    # The supplier's own words on what is offered; all that a custom unit has.
    remark = models.TextField(blank=True)
    unit_price = _amount()
    total = _amount()

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return f"{self.position}: {self.order_code}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        _refuse_if_sent(self.quotation_id)
        super().save(*args, **kwargs)


class Order(models.Model):
    """An accepted quotation. Its lines and amounts are the quotation's, and its status the request's."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    number = models.CharField(max_length=24, unique=True)
    rfq = models.OneToOneField(Rfq, models.CASCADE, related_name="order")
    quotation = models.OneToOneField(Quotation, models.CASCADE, related_name="order")
    # The customer's own order number.
    purchase_order = models.CharField(max_length=200, blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.number


class Price(models.Model):
    """A list price. The catalogues print none, so the list starts empty."""

    item = models.CharField(max_length=100)  # a product's id or an accessory's code
    currency = models.CharField(max_length=3)
    amount = _amount()
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["item", "currency"]
        constraints = [models.UniqueConstraint(fields=["item", "currency"], name="one_price_a_currency")]

    def __str__(self) -> str:
        return f"{self.item}: {self.amount} {self.currency}"


class PriceChange(models.Model):
    """No old amount is a new price, and no new one a removal."""

    item = models.CharField(max_length=100)
    currency = models.CharField(max_length=3)
    old = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    new = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    actor_name = models.CharField(max_length=320, blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.item}: {self.old} to {self.new} {self.currency}"
