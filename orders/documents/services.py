"""Asking for documents. Each call writes the row and its job in the caller's transaction, and renders nothing."""

from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import ApiClient
from catalog.units.reader import reader_fields
from config.problems import FieldError, InvalidInputError
from jobs import Priority, enqueue
from orders.documents.making import make_document, remove_stale_files
from orders.documents.models import Document
from orders.frozen import thaw
from orders.models import Quotation, Rfq

Kind = Document.Kind


@transaction.atomic
def request_datasheet(frozen: dict[str, Any], *, client: ApiClient | None = None) -> Document:
    """A datasheet that belongs to no request, from `orders.frozen.freeze`, in the reader's language and units."""
    document = Document.objects.create(
        kind=Kind.DATASHEET,
        subject=_product_name(frozen),
        frozen=frozen,
        client=client,
        **reader_fields(),
    )
    enqueue(make_document, str(document.pk), priority=Priority.WATCHED)
    return document


@transaction.atomic
def request_rfq_documents(rfq: Rfq) -> None:
    """The request's PDF, and a datasheet for each product. Call it again after a change: links stay as they were."""
    held = {document.position: document for document in rfq.documents.filter(quotation=None)}
    _issue(held.pop(0, Document(kind=Kind.RFQ)), rfq, rfq.reference)
    for line in rfq.lines.exclude(product=""):
        datasheet = held.pop(line.position, Document(kind=Kind.DATASHEET, position=line.position))
        if (datasheet.frozen, datasheet.language, datasheet.us_units) != (line.frozen, rfq.language, rfq.us_units):
            datasheet.frozen = line.frozen
            _issue(datasheet, rfq, _product_name(line.frozen), Priority.BULK)
    delete_documents(held.values())


@transaction.atomic
def request_quotation_document(quotation: Quotation) -> Document:
    """Made once: a sent quotation never changes."""
    document = Document.objects.filter(quotation=quotation).first()
    return document or _issue(Document(kind=Kind.QUOTATION, quotation=quotation), quotation.rfq, quotation.reference)


@transaction.atomic
def delete_documents(documents: Iterable[Document]) -> None:
    """Their links stop working at once, and a job removes their files."""
    for document in list(documents):
        enqueue(remove_stale_files, str(document.pk))
        document.delete()


def _issue(document: Document, rfq: Rfq, subject: str, priority: Priority = Priority.NORMAL) -> Document:
    if not document._state.adding:
        document.edition += 1
    document.rfq, document.language, document.us_units = rfq, rfq.language, rfq.us_units
    document.subject, document.status, document.file = subject, Document.Status.PENDING, ""
    document.save()
    enqueue(make_document, str(document.pk), priority=priority)
    return document


def _product_name(frozen: dict[str, Any]) -> str:
    product = thaw(frozen).product
    if product is None:
        raise InvalidInputError([FieldError("product", "required", _("This is needed."))])
    return product.name
