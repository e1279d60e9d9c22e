"""The programs that call the API, their keys, and the answers kept for their retries."""

from datetime import datetime

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Scope(models.TextChoices):
    CATALOG = "catalog", _("Make datasheets and size batches")
    READ_REQUESTS = "requests:read", _("Read its own requests, quotations and orders")
    WRITE_REQUESTS = "requests:write", _("Raise requests, write messages, and accept or decline quotations")
    BACK_OFFICE = "back_office", _("Back office: read every customer's requests, and post prices and statuses")


CUSTOMER_SCOPES = (Scope.CATALOG, Scope.READ_REQUESTS, Scope.WRITE_REQUESTS)


class ApiClient(models.Model):
    """One ERP system. Records belong to the client, so that its keys can be replaced."""

    name = models.CharField(_("Name"), max_length=100)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def usable_keys(self) -> list["ApiKey"]:
        return [key for key in self.keys.all() if key.is_usable]

    @property
    def last_used_at(self) -> datetime | None:
        return max((key.last_used_at for key in self.keys.all() if key.last_used_at), default=None)


class ApiKey(models.Model):
    client = models.ForeignKey(ApiClient, models.CASCADE, related_name="keys")
    # Enough for a person to tell keys apart. The key itself is never stored.
    beginning = models.CharField(max_length=12)
    digest = models.CharField(max_length=64, unique=True)
    scopes = models.JSONField(default=list)
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    expires_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)
    last_used_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.beginning}…"

    @property
    def is_expired(self) -> bool:
        return self.expires_at is not None and self.expires_at <= timezone.now()

    @property
    def is_usable(self) -> bool:
        return self.revoked_at is None and not self.is_expired

    @property
    def is_back_office(self) -> bool:
        return Scope.BACK_OFFICE in self.scopes

    @property
    def scope_labels(self) -> list[str]:
        return [str(scope.label) for scope in Scope if scope in self.scopes]


class StoredAnswer(models.Model):
    """What a write with an Idempotency-Key answered, committed together with what it created."""

    client = models.ForeignKey(ApiClient, models.CASCADE, related_name="+")
    key = models.CharField(max_length=255)
    fingerprint = models.CharField(max_length=64)
    status = models.PositiveSmallIntegerField()
    location = models.TextField(blank=True)
    body = models.TextField()
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["client", "key"], name="one_answer_for_each_idempotency_key")]

    def __str__(self) -> str:
        return self.key
