"""Drawings, CAD files and manuals that staff attach to a series or to one of its sizes."""

import secrets

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from catalog.models import Product, Series


def _stored_name(attachment: "Attachment", filename: str) -> str:
    return f"catalogue/{secrets.token_hex(16)}"


class Attachment(models.Model):
    class Kind(models.TextChoices):
        DRAWING = "drawing", _("Drawing")
        CAD = "cad", _("CAD file")
        MANUAL = "manual", _("Manual")

    series = models.ForeignKey(Series, models.CASCADE, related_name="attachments")
    # None: it applies to every size.
    product = models.ForeignKey(Product, models.CASCADE, null=True, blank=True, related_name="attachments")
    kind = models.CharField(max_length=10, choices=Kind)
    title = models.CharField(max_length=120)
    file = models.FileField(upload_to=_stored_name)
    filename = models.CharField(max_length=120)
    size = models.PositiveIntegerField()
    added_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["kind", "title", "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("catalogue:file", args=[self.pk])
