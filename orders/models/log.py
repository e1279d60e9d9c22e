"""What happened to each request and who was told, and the clock that puts it in order."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone

from orders.models.requests import Rfq


class Clock(models.Model):
    """One row, which every writer locks first: see `orders.changes`. Its counters leave no gaps."""

    stamp = models.DateTimeField(default=timezone.now)
    requests = models.PositiveBigIntegerField(default=0)
    quotations = models.PositiveBigIntegerField(default=0)
    orders = models.PositiveBigIntegerField(default=0)

    def __str__(self) -> str:
        return self.stamp.isoformat()


class Event(models.Model):
    """An entry of the log. People's words go in `text` alone, so that they can be erased; `data` holds keys."""

    class Kind(models.TextChoices):
        SUBMITTED = "submitted"
        STATUS = "status"
        ASSIGNED = "assigned"
        NOTE = "note"
        QUESTION = "question"
        ANSWER = "answer"
        LINE_ADDED = "line_added"
        LINE_CHANGED = "line_changed"
        DRAFTED = "drafted"
        SENT = "sent"
        WITHDRAWN = "withdrawn"
        ACCEPTED = "accepted"
        DECLINED = "declined"
        ERASED = "erased"

    INTERNAL = (Kind.ASSIGNED, Kind.NOTE, Kind.DRAFTED)

    rfq = models.ForeignKey(Rfq, models.CASCADE, related_name="events")
    kind = models.CharField(max_length=16, choices=Kind)
    at = models.DateTimeField(default=timezone.now)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    client = models.ForeignKey("accounts.ApiClient", models.SET_NULL, null=True, blank=True, related_name="+")
    # Outlives the account. Empty for the customer.
    actor_name = models.CharField(max_length=320, blank=True)
    text = models.TextField(blank=True)
    data = models.JSONField(default=dict)
    # The frozen copy that a changed line had before.
    replaced = models.JSONField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.kind} at {self.at.isoformat()}"


class Notification(models.Model):
    """An e-mail about an event. Its address and words are made when it is sent, so it holds no personal details."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    event = models.ForeignKey(Event, models.CASCADE, related_name="notifications")
    to_customer = models.BooleanField()
    sent_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return str(self.id)
