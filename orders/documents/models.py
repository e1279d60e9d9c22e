import uuid
from datetime import datetime, timedelta

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from config.private_links import new_token
from orders.models import Quotation, Rfq

LONE_DATASHEETS_KEPT = timedelta(days=30)


class Document(models.Model):
    """A PDF, from the moment it is asked for. Write to it only through `orders.documents.services`."""

    class Kind(models.TextChoices):
        DATASHEET = "datasheet", gettext_lazy("Datasheet")
        RFQ = "rfq", gettext_lazy("Request for quotation")
        QUOTATION = "quotation", gettext_lazy("Quotation")

    class Status(models.TextChoices):
        PENDING = "pending", gettext_lazy("Being prepared")
        READY = "ready", gettext_lazy("Ready")
        FAILED = "failed", gettext_lazy("Failed")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    # Opens this document alone, so that passing a datasheet on does not give away the request's link.
    token = models.CharField(max_length=64, unique=True, default=new_token)
    kind = models.CharField(max_length=12, choices=Kind)
    status = models.CharField(max_length=8, choices=Status, default=Status.PENDING)
    # A product's name, or a request's or quotation's reference.
    subject = models.CharField(max_length=200)

    rfq = models.ForeignKey(Rfq, models.CASCADE, null=True, blank=True, related_name="documents")
    position = models.PositiveIntegerField(default=0, help_text="The line of the request that a datasheet is for.")
    quotation = models.OneToOneField(Quotation, models.CASCADE, null=True, blank=True, related_name="document")
    # The owner of a datasheet that belongs to no request.
    client = models.ForeignKey("accounts.ApiClient", models.CASCADE, null=True, blank=True, related_name="+")

    frozen = models.JSONField(null=True, blank=True, help_text="A datasheet's facts: see orders.frozen.")
    language = models.CharField(max_length=8)
    us_units = models.BooleanField()

    # Rises when the content changes, so that a render of the old content is thrown away.
    edition = models.PositiveIntegerField(default=1)
    file = models.FileField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["position", "created_at"]
        constraints = [
            models.UniqueConstraint(fields=["rfq", "position"], condition=Q(quotation=None), name="one_document_a_line")
        ]
        indexes = [models.Index(fields=["created_at"], condition=Q(rfq=None), name="lone_datasheets")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        """The private page that shows progress, and then the link."""
        return reverse("document", args=[self.token])

    @property
    def download_url(self) -> str:
        return reverse("document-file", args=[self.token])

    @property
    def is_ready(self) -> bool:
        return self.status == self.Status.READY

    @property
    def expires_at(self) -> datetime | None:
        return None if self.rfq_id else self.created_at + LONE_DATASHEETS_KEPT

    @property
    def title(self) -> str:
        return _("{kind}: {subject}").format(kind=self.get_kind_display(), subject=self.subject)

    @property
    def file_name(self) -> str:
        subject = self.subject.replace("/", "-").replace(".", "-")
        return f"{slugify(self.get_kind_display())}-{slugify(subject).upper()}.pdf"
