"""A questionnaire in progress. Whoever holds its token owns it."""

import uuid

from django.db import models
from django.urls import reverse

from config.private_links import new_token

FORMAT_VERSION = 1
DAYS_KEPT = 90


class Draft(models.Model):
    """Write to it through `sizing.questionnaire.services`."""

    token = models.CharField(max_length=64, unique=True, default=new_token)
    format_version = models.PositiveSmallIntegerField(default=FORMAT_VERSION)
    # Each answer as it was typed, with the language and units of its page. Those that no longer apply stay too.
    entries = models.JSONField(default=dict)
    # Which open page last wrote each entry. Under "", the page and turn of the latest save.
    writers = models.JSONField(default=dict)
    steps_done = models.JSONField(default=list)

    # Drawn from the entries at each save.
    # The requirement, as `sizing.services.size` takes it. Empty while a technical answer is faulty.
    answers = models.JSONField(default=dict)
    # Any of: quantity (a whole number), delivery_time, price_level.
    project = models.JSONField(default=dict)
    # Any of: company, name, department, address, phone, email.
    contact = models.JSONField(default=dict)

    updated_at = models.DateTimeField(auto_now=True, db_index=True)

    def __str__(self) -> str:
        return f"Draft {self.pk}"

    def get_absolute_url(self) -> str:
        """The private link, which resumes it."""
        return reverse("questionnaire:resume", args=[self.token])


def _attachment_path(attachment: "Attachment", name: str) -> str:
    return f"questionnaires/{attachment.id}"


class Attachment(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    draft = models.ForeignKey(Draft, models.CASCADE, related_name="attachments")
    file = models.FileField(upload_to=_attachment_path)
    name = models.CharField(max_length=255)
    size = models.PositiveIntegerField()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name
