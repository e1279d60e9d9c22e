from django.db import models
from django.utils.translation import gettext_lazy as _


class Event(models.TextChoices):
    RFQ_SUBMITTED = "rfq.submitted", _("Request received")
    RFQ_UPDATED = "rfq.updated", _("Request changed")
    QUOTATION_SENT = "quotation.sent", _("Quotation sent")
    QUOTATION_ACCEPTED = "quotation.accepted", _("Quotation accepted")
    QUOTATION_DECLINED = "quotation.declined", _("Quotation declined")
    QUOTATION_WITHDRAWN = "quotation.withdrawn", _("Quotation withdrawn")
    ORDER_CREATED = "order.created", _("Order placed")
    ORDER_UPDATED = "order.updated", _("Order changed")
    DOCUMENT_READY = "document.ready", _("Document ready")
    DOCUMENT_FAILED = "document.failed", _("Document failed")
