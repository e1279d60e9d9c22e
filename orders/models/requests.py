"""A request for quotation and its parts. Write to them only inside `orders.changes.changing`."""

import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse

from config.private_links import new_token
from orders.statuses import OPEN, Status

CUSTOMER_FIELDS = ("company", "name", "department", "address", "phone", "email")


class Rfq(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    # Rises with every request, so the inbox orders and pages by it.
    serial = models.PositiveBigIntegerField(unique=True)
    reference = models.CharField(max_length=24, unique=True)
    token = models.CharField(max_length=64, unique=True, default=new_token)
    # The same key again is the same submission.
    submission_key = models.CharField(max_length=64, unique=True, default=new_token)
    status = models.CharField(max_length=20, choices=Status, default=Status.SUBMITTED)
    is_open = models.GeneratedField(
        expression=models.Q(status__in=[status.value for status in OPEN]),  # type: ignore[arg-type]
        output_field=models.BooleanField(),
        db_persist=True,
    )
    assignee = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+", db_index=False
    )

    company = models.CharField(max_length=200)
    name = models.CharField(max_length=200)
    department = models.CharField(max_length=200, blank=True)
    address = models.TextField(blank=True)
    phone = models.CharField(max_length=200, blank=True)
    email = models.EmailField(db_index=True)
    language = models.CharField(max_length=8, default="en")
    us_units = models.BooleanField(default=False)

    client = models.ForeignKey(
        "accounts.ApiClient", models.PROTECT, null=True, blank=True, related_name="rfqs", db_index=False
    )
    external_reference = models.CharField(max_length=200, blank=True, db_index=True)
    notes = models.TextField(blank=True)
    delivery_time = models.CharField(max_length=200, blank=True)
    price_level = models.CharField(max_length=200, blank=True)
    # The questionnaire that it was sent from, which holds the customer's details too.
    draft_token = models.CharField(max_length=64, blank=True, db_index=True)

    # Drawn from the lines and the customer by `orders.search.index`, so that the inbox reads no frozen copy.
    search_text = models.TextField(blank=True)
    has_open_points = models.BooleanField(default=False)

    created_at = models.DateTimeField(db_index=True)
    updated_at = models.DateTimeField(db_index=True)
    erased_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        indexes = [
            models.Index(fields=["is_open", "serial"]),
            models.Index(fields=["status", "serial"]),
            models.Index(fields=["assignee", "is_open", "serial"]),
            models.Index(fields=["client", "updated_at"]),
            models.Index(fields=["client", "external_reference", "updated_at"]),
            models.Index(fields=["status", "updated_at"]),
        ]

    def __str__(self) -> str:
        return self.reference

    def get_absolute_url(self) -> str:
        """The customer's private link."""
        return reverse("request", args=[self.token])

    @property
    def customer(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in CUSTOMER_FIELDS}


class Item(models.Model):
    """A product or a custom unit, with its own copy of the facts: see `orders.frozen`."""

    position = models.PositiveIntegerField()
    frozen = models.JSONField()
    quantity = models.PositiveIntegerField()
    # The customer's own name for the drive.
    tag = models.CharField(max_length=200, blank=True)
    # Repeated from the frozen copy for lists and look-ups. A custom unit has no product; without a duty, no verdict.
    product = models.CharField(max_length=100, blank=True)
    order_code = models.TextField(blank=True)
    verdict = models.CharField(max_length=12, blank=True)

    class Meta:
        abstract = True


class Line(Item):
    rfq = models.ForeignKey(Rfq, models.CASCADE, related_name="lines", db_index=False)
    # The names of the checks that failed or remain to be confirmed.
    open_checks = models.JSONField(default=list)
    # When the desk added it, or last swapped or re-sized it.
    changed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["rfq", "position"], name="one_line_a_position")]
        indexes = [models.Index(fields=["product"])]

    def __str__(self) -> str:
        return f"{self.position}: {self.order_code}"


def _attachment_path(attachment: "Attachment", name: str) -> str:
    return f"requests/{attachment.id}"


class Attachment(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    rfq = models.ForeignKey(Rfq, models.CASCADE, related_name="attachments")
    file = models.FileField(upload_to=_attachment_path)
    name = models.CharField(max_length=255)
    size = models.PositiveIntegerField()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class SearchWord(models.Model):
    """One word of a request's `search_text`, so that a rare word is found without reading every request."""

    rfq = models.ForeignKey(Rfq, models.CASCADE, to_field="serial", related_name="+")
    word = models.CharField(max_length=40, db_index=True)

    def __str__(self) -> str:
        return self.word
