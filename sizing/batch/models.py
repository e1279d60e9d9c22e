"""An uploaded drive list and its rows. Once started, a batch's layout and results never change."""

import uuid
from contextlib import AbstractContextManager
from datetime import datetime, timedelta
from pathlib import PurePosixPath

from django.conf import settings
from django.db import models
from django.db.models.fields.files import FieldFile
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.sheets import Measure, Row
from catalog.units.reader import as_reader
from config.private_links import new_token
from sizing.batch.layout import Layout
from sizing.batch.outcomes import Outcome

KEPT_FOR = timedelta(days=30)


class Status(models.TextChoices):
    REVIEW = "review", gettext_lazy("Check the columns")
    READING = "reading", gettext_lazy("Reading the file")
    SIZING = "sizing", gettext_lazy("Sizing the rows")
    WRITING = "writing", gettext_lazy("Writing the results")
    DONE = "done", gettext_lazy("Finished")
    FAILED = "failed", gettext_lazy("Failed")


RUNNING = (Status.READING, Status.SIZING, Status.WRITING)


def _path(batch: "Batch", name: str) -> str:
    return f"batches/{batch.id}-{name}"


class Batch(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    token = models.CharField(max_length=64, unique=True, default=new_token)
    name = models.CharField(max_length=255)
    upload = models.FileField(upload_to=_path)
    xlsx = models.FileField(upload_to=_path, blank=True)
    csv = models.FileField(upload_to=_path, blank=True)
    stored_layout = models.JSONField()

    status = models.CharField(max_length=10, choices=Status, default=Status.REVIEW)
    rows_total = models.PositiveIntegerField()
    rows_done = models.PositiveIntegerField(default=0)
    # The number of the last row sized, from which the next step goes on.
    sized_up_to = models.PositiveIntegerField(default=0)
    counts = models.JSONField(default=dict)  # of rows, by verdict
    failure = models.TextField(blank=True)

    language = models.CharField(max_length=8)
    us_units = models.BooleanField()
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    client = models.ForeignKey("accounts.ApiClient", models.SET_NULL, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("batch:detail", args=[self.token])

    @property
    def layout(self) -> Layout:
        return Layout.from_json(self.stored_layout)

    @property
    def is_running(self) -> bool:
        return self.status in RUNNING

    @property
    def expires_at(self) -> datetime:
        return self.created_at + KEPT_FOR

    def results(self, kind: str) -> tuple[FieldFile, str]:
        """The file, and the name to offer it under."""
        name = _("{name} sized").format(name=PurePosixPath(self.name).stem)
        return self.xlsx if kind == "xlsx" else self.csv, f"{name}.{kind}"

    def as_its_uploader(self) -> AbstractContextManager[None]:
        return as_reader(self.language, self.us_units)


class BatchRow(models.Model):
    batch = models.ForeignKey(Batch, models.CASCADE, related_name="rows", db_index=False)
    number = models.PositiveIntegerField()
    cells = models.JSONField()
    fault = models.TextField(blank=True)
    # Both are empty until the row is sized.
    verdict = models.CharField(max_length=10, blank=True)
    stored_outcome = models.JSONField(default=dict)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["batch", "number"], name="one_batch_row_a_number")]

    def __str__(self) -> str:
        return str(self.number)

    @property
    def row(self) -> Row:
        cells = [Measure(*cell) if isinstance(cell, list) else cell for cell in self.cells]
        return Row(self.number, cells, self.fault)

    @property
    def outcome(self) -> Outcome:
        return Outcome.from_json(self.stored_outcome)
