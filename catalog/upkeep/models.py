"""What editors have done to the catalogue. Products and keys are those of `catalog.upkeep.facts`."""

import uuid

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models import Series

FORMAT_VERSION = 1


class AboutFact(models.Model):
    series = models.ForeignKey(Series, models.CASCADE, related_name="+")
    # No foreign key, since the record outlives a product that is removed.
    product = models.CharField(max_length=60, blank=True)
    key = models.CharField(max_length=80)
    format_version = models.PositiveSmallIntegerField(default=FORMAT_VERSION)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.product or self.series_id} {self.key}"


class Edit(AboutFact):
    """A fact that stands otherwise than in the fixtures, which are therefore not allowed to replace it."""

    shipped = models.JSONField(null=True)  # what the fixtures last said
    in_conflict = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["series", "product", "key"], name="one_edit_a_fact")]


class Change(AboutFact):
    """One line of the history. It is never altered."""

    class Source(models.TextChoices):
        PAGE = "page", _("Edited")
        IMPORT = "import", _("Imported")
        FIXTURES = "fixtures", _("New release")
        TAKEN = "taken", _("Release's value taken")
        KEPT = "kept", _("Own value kept")

    product_name = models.CharField(max_length=130, blank=True)
    old = models.JSONField(null=True)
    new = models.JSONField(null=True)
    source = models.CharField(max_length=10, choices=Source)
    author = models.CharField(max_length=310, blank=True)
    at = models.DateTimeField()

    class Meta:
        ordering = ["-pk"]
        indexes = [models.Index(fields=["product", "at"])]


class PendingImport(models.Model):
    """A checked file between its preview and its editor's consent."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    code = models.SlugField()
    based_on = models.CharField(max_length=64)  # the fingerprint of the series that the file was read against
    facts = models.JSONField()  # [product, key, value] in order
    format_version = models.PositiveSmallIntegerField(default=FORMAT_VERSION)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.code
