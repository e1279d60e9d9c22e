"""The shapes of replies, for the OpenAPI schema only."""

from typing import Any

from rest_framework import serializers

from orders.configuring.api import OptionsField
from orders.documents.models import Document
from orders.statuses import QuotationStatus, Status
from sizing.engine.checks.outcome import VERDICTS

SENT_STATUSES = [status for status in QuotationStatus.values if status != QuotationStatus.DRAFT]


def _text(help_text: str | None = None) -> serializers.CharField:
    return serializers.CharField(allow_blank=True, help_text=help_text)


def _money() -> serializers.DecimalField:
    return serializers.DecimalField(14, 2)


def _updated_at() -> serializers.DateTimeField:
    return serializers.DateTimeField(help_text="The last change to the request or to anything that belongs to it.")


class CustomerSerializer(serializers.Serializer[Any]):
    """Every field is empty once the customer's details have been erased."""

    company = _text()
    name = _text()
    email = _text()
    phone = _text()
    department = _text()
    address = _text()


class DocumentSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    kind = serializers.ChoiceField(Document.Kind.values)
    status = serializers.ChoiceField(Document.Status.values)
    subject = _text("A product's name, or a request's or quotation's reference.")
    position = serializers.IntegerField(allow_null=True, help_text="The request's line that a datasheet is for.")
    url = serializers.URLField(help_text="The PDF, once it is ready. It takes the same key.")


class ItemSerializer(serializers.Serializer[Any]):
    position = serializers.IntegerField()
    product = serializers.CharField(allow_null=True, help_text="Null for a custom unit.")
    options = OptionsField()
    order_code = serializers.CharField(allow_null=True)
    description = serializers.CharField(allow_null=True, help_text="The configuration in words.")
    quantity = serializers.IntegerField()
    tag = _text("The customer's own name for the drive.")
    requirement = serializers.DictField(
        allow_null=True, help_text="The fields of a `Requirement`, in the default units. A custom unit's may be few."
    )
    verdict = serializers.ChoiceField(VERDICTS, allow_null=True, help_text="Null without a product or a requirement.")


class LineSerializer(ItemSerializer):
    open_checks = serializers.ListField(
        child=serializers.CharField(), help_text="The checks that failed or remain to be confirmed."
    )


class PricedLineSerializer(ItemSerializer):
    remark = _text()
    unit_price = _money()
    total = _money()


class AttachmentSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    size = serializers.IntegerField(help_text="Bytes.")
    url = serializers.URLField()


class MessageSerializer(serializers.Serializer[Any]):
    author = serializers.ChoiceField(["supplier", "customer"])
    text = serializers.CharField()
    at = serializers.DateTimeField()


class QuotationSummarySerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    reference = serializers.CharField()
    status = serializers.ChoiceField(SENT_STATUSES)
    currency = serializers.CharField()
    total = _money()


class OrderSummarySerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    number = serializers.CharField()


class RfqSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    reference = serializers.CharField()
    status = serializers.ChoiceField(Status.values)
    external_reference = _text()
    customer = CustomerSerializer()
    notes = _text()
    delivery_time = _text()
    price_level = _text()
    language = serializers.CharField(help_text="Of its documents and e-mails: the `Accept-Language` it was sent with.")
    lines = LineSerializer(many=True)
    documents = DocumentSerializer(many=True)
    attachments = AttachmentSerializer(many=True)
    messages = MessageSerializer(many=True)
    quotations = QuotationSummarySerializer(many=True)
    order = OrderSummarySerializer(allow_null=True)
    created_at = serializers.DateTimeField()
    updated_at = _updated_at()


class _PricedSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    number = serializers.CharField()
    rfq = serializers.UUIDField()
    external_reference = _text()
    customer = CustomerSerializer()
    lines = PricedLineSerializer(many=True)
    currency = serializers.CharField()
    subtotal = _money()
    discount_percent = serializers.DecimalField(5, 2)
    discount = _money()
    total = _money()
    lead_time_weeks = serializers.IntegerField()
    terms = _text()
    updated_at = _updated_at()


class QuotationSerializer(_PricedSerializer):
    revision = serializers.IntegerField()
    reference = serializers.CharField()
    status = serializers.ChoiceField(SENT_STATUSES)
    valid_until = serializers.DateField(
        help_text="Past this day it cannot be accepted, though its status stays `sent`."
    )
    document = DocumentSerializer(allow_null=True)
    order = serializers.UUIDField(allow_null=True)
    sent_at = serializers.DateTimeField()
    closed_at = serializers.DateTimeField(allow_null=True)


class OrderSerializer(_PricedSerializer):
    status = serializers.ChoiceField([Status.ORDERED.value, Status.DELIVERED.value])
    quotation = serializers.UUIDField()
    purchase_order = _text("The customer's own order number.")
    created_at = serializers.DateTimeField()


class PriceSerializer(serializers.Serializer[Any]):
    item = serializers.CharField(help_text="A product's id or an accessory's code.")
    currency = serializers.CharField()
    amount = _money()
    updated_at = serializers.DateTimeField()
