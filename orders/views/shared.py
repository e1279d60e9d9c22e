"""What the customer's pages and the desk's have in common."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.roles import signed_in
from config.problems import FieldError
from orders.actors import Actor
from orders.models import Rfq


def staff(request: HttpRequest) -> Actor:
    return Actor(signed_in(request))


def by_reference(reference: str) -> Rfq:
    return get_object_or_404(Rfq.objects.select_related("assignee", "client", "order"), reference=reference)


def place_faults(faults: Iterable[FieldError], forms_by_path: Mapping[str, forms.Form]) -> None:
    """Puts a service's faults beside their fields. The form at the path "" takes those that have none."""
    for fault in faults:
        path, _dot, name = fault.field.rpartition(".")
        if path in forms_by_path and name in forms_by_path[path].fields:
            forms_by_path[path].add_error(name, fault.detail)
        else:
            forms_by_path[""].add_error(None, fault.detail)


def request_context(rfq: Rfq, *, internal: bool) -> dict[str, Any]:
    """Drafts, notes and assignments are for the desk alone."""
    events, quotations = rfq.events.defer("replaced"), rfq.quotations.prefetch_related("lines").reverse()
    if not internal:
        events, quotations = events.exclude(kind__in=events.model.INTERNAL), quotations.exclude(sent_at=None)
    documents = list(rfq.documents.defer("frozen"))
    by_quotation = {document.quotation_id: document for document in documents}
    return {
        "rfq": rfq,
        "internal": internal,
        "lines": list(rfq.lines.all()),
        "events": list(events.reverse()),
        "quotations": [(quotation, by_quotation.get(quotation.pk)) for quotation in quotations],
        "documents": [document for document in documents if not document.quotation_id],
        "attachments": list(rfq.attachments.all()),
    }
