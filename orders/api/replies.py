"""Records as plain data. `shapes` describes the same for the schema.

Nothing here may change without the request's `updated_at` changing too, or a client that polls would miss it.
"""

from typing import Any

from django.db.models import Prefetch, QuerySet
from django.urls import reverse
from rest_framework.request import Request

from orders.documents.models import Document
from orders.frozen import thaw
from orders.models import Event, Order, Price, Quotation, Rfq
from orders.models.requests import Item
from orders.statuses import QuotationStatus

Json = dict[str, Any]

AUTHORS: dict[str, str] = {
    Event.Kind.QUESTION: "supplier",
    Event.Kind.ANSWER: "customer",
    Event.Kind.DECLINED: "customer",
}


def rfqs() -> QuerySet[Rfq]:
    """With all that `Replies.rfq` reads."""
    return Rfq.objects.defer("search_text").prefetch_related(
        "lines",
        "attachments",
        "order",
        Prefetch("documents", Document.objects.defer("frozen")),
        Prefetch("quotations", sent_quotations()),
        Prefetch("events", Event.objects.filter(kind__in=AUTHORS).exclude(text="")),
    )


def sent_quotations() -> QuerySet[Quotation]:
    return Quotation.objects.exclude(status=QuotationStatus.DRAFT)


def quotations() -> QuerySet[Quotation]:
    return sent_quotations().select_related("rfq").prefetch_related("lines", "document", "order")


def orders() -> QuerySet[Order]:
    return Order.objects.select_related("rfq").prefetch_related("quotation__lines")


def _take(record: object, names: str) -> Json:
    return {name: getattr(record, name) for name in names.split()}


def price(entry: Price) -> Json:
    return _take(entry, "item currency amount updated_at")


def _item(item: Item) -> Json:
    facts = thaw(item.frozen)
    return _take(item, "position quantity tag") | {
        "product": item.product or None,
        "options": item.frozen["options"],
        "order_code": item.order_code or None,
        "description": facts.configuration.description if facts.configuration else None,
        "requirement": facts.answers.values() if facts.answers else None,
        "verdict": item.verdict or None,
    }


def _priced(quotation: Quotation) -> Json:
    lines = [_item(line) | _take(line, "remark unit_price total") for line in quotation.lines.all()]
    terms = "customer external_reference currency subtotal discount_percent discount total lead_time_weeks terms"
    return _take(quotation, terms) | {"lines": lines}


class Replies:
    def __init__(self, request: Request) -> None:
        self._request = request

    def url(self, name: str, *ids: object) -> str:
        return self._request.build_absolute_uri(reverse(f"api:{name}", args=ids))

    def rfq(self, rfq: Rfq) -> Json:
        plain = "id reference status external_reference customer notes delivery_time price_level language"
        order = getattr(rfq, "order", None)
        return _take(rfq, f"{plain} created_at updated_at") | {
            "lines": [_item(line) | {"open_checks": line.open_checks} for line in rfq.lines.all()],
            "documents": [self.document(document) for document in rfq.documents.all()],
            "attachments": [
                _take(file, "name size") | {"url": self.url("attachment", file.pk)} for file in rfq.attachments.all()
            ],
            "messages": [{"author": AUTHORS[event.kind]} | _take(event, "text at") for event in rfq.events.all()],
            "quotations": [_take(each, "id reference status currency total") for each in rfq.quotations.all()],
            "order": order and _take(order, "id number"),
        }

    def quotation(self, quotation: Quotation) -> Json:
        document, order = getattr(quotation, "document", None), getattr(quotation, "order", None)
        return {
            **_take(quotation, "id reference number revision status valid_until sent_at closed_at"),
            **_priced(quotation),
            "rfq": quotation.rfq_id,
            "order": order and order.pk,
            "document": document and self.document(document),
            "updated_at": quotation.rfq.updated_at,
        }

    def order(self, order: Order) -> Json:
        return {
            **_take(order, "id number purchase_order created_at"),
            **_take(order.rfq, "status updated_at"),
            **_priced(order.quotation),
            "rfq": order.rfq_id,
            "quotation": order.quotation_id,
        }

    def document(self, document: Document) -> Json:
        return _take(document, "id kind status subject") | {
            "position": document.position or None,
            "url": self.url("document-file", document.pk),
        }
