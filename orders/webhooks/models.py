"""Where events are sent, and the log of what was sent."""

import base64
import secrets
import uuid

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from orders.webhooks.events import Event


def new_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


class Endpoint(models.Model):
    """It hears only of records that its client's keys may read."""

    client = models.ForeignKey("accounts.ApiClient", models.CASCADE, related_name="endpoints")
    url = models.CharField(max_length=500)
    # Signing needs the secret itself, so unlike a key it cannot be hashed.
    secret = models.CharField(max_length=64, default=new_secret)
    events = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.url

    def get_absolute_url(self) -> str:
        return reverse("webhooks:endpoint", args=[self.pk])


class Delivery(models.Model):
    """One event for one endpoint. Its id and body stay the same on every attempt, so a receiver can drop repeats."""

    class Status(models.TextChoices):
        PENDING = "pending", pgettext_lazy("webhook", "Waiting")
        DELIVERED = "delivered", pgettext_lazy("webhook", "Delivered")
        FAILED = "failed", pgettext_lazy("webhook", "Failed")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    endpoint = models.ForeignKey(Endpoint, models.CASCADE, related_name="deliveries", db_index=False)
    event = models.CharField(max_length=32, choices=Event)
    # The request's readable reference, for the log.
    reference = models.CharField(max_length=24, blank=True)
    body = models.TextField()
    status = models.CharField(max_length=12, choices=Status, default=Status.PENDING)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        indexes = [models.Index(fields=["endpoint", "created_at"])]

    def __str__(self) -> str:
        return f"{self.event} {self.id}"

    @property
    def badge(self) -> str:
        return {"delivered": "pass", "failed": "fail"}.get(self.status, "confirm")


class Attempt(models.Model):
    """The receiver's own words are never kept: the log must not be a window on what answered."""

    class Fault(models.TextChoices):
        INTERNAL = "internal", _("The address is internal, and an administrator has not allowed it.")
        UNKNOWN_HOST = "unknown_host", _("The host name was not found.")
        UNREACHABLE = "unreachable", _("The connection failed.")
        TLS = "tls", _("The secure connection or its certificate was refused.")
        TIMEOUT = "timeout", _("No answer came in time.")
        REDIRECT = "redirect", _("The receiver redirected, and redirects are not followed.")
        REFUSED = "refused", _("The receiver answered with an error.")
        PAUSED = "paused", _("The webhook is paused.")

    delivery = models.ForeignKey(Delivery, models.CASCADE, related_name="attempts")
    at = models.DateTimeField(default=timezone.now)
    http_status = models.PositiveSmallIntegerField(null=True)
    fault = models.CharField(max_length=16, choices=Fault, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.fault or str(self.http_status)
