"""A document's row to its PDF, in the document's own language and units."""

import typst
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.units.reader import as_reader
from jobs import GiveUpError
from orders.documents.blocks import Content
from orders.documents.content.datasheet import datasheet_blocks
from orders.documents.content.quotation import quotation_blocks
from orders.documents.content.request import request_blocks
from orders.documents.models import Document
from orders.documents.typesetting import typeset
from orders.frozen import thaw


def render(document: Document) -> bytes:
    with as_reader(document.language, us_units=document.us_units):
        try:
            return typeset(_content(document))
        except typst.TypstError as error:
            raise GiveUpError(error.message) from error


def _content(document: Document) -> Content:
    kind, subject, rfq = document.get_kind_display(), document.subject, document.rfq
    if quotation := document.quotation:
        day = timezone.localdate(quotation.sent_at or quotation.created_at)
        letterhead = (quotation.supplier_name, quotation.supplier_address)
        return Content(kind, subject, day, quotation_blocks(quotation), letterhead)
    if rfq and document.kind == Document.Kind.RFQ:
        return Content(kind, subject, timezone.localdate(rfq.created_at), request_blocks(rfq))
    origin = _("Request {reference}, line {position}").format(reference=rfq, position=document.position) if rfq else ""
    return Content(
        kind, subject, timezone.localdate(document.created_at), datasheet_blocks(thaw(document.frozen), origin)
    )
