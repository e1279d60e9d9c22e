"""What a receiver gets, for the OpenAPI schema."""

from typing import Any

from drf_spectacular.utils import OpenApiExample, OpenApiResponse, OpenApiWebhook, extend_schema
from rest_framework import serializers

from orders.statuses import Status
from orders.webhooks.events import Event


class EventRecordsSerializer(serializers.Serializer[Any]):
    rfq = serializers.UUIDField(required=False, help_text="Absent for a datasheet that belongs to no request.")
    reference = serializers.CharField(required=False, help_text="The request's.")
    status = serializers.ChoiceField(Status.values, required=False, help_text="The request's.")
    quotation = serializers.UUIDField(required=False)
    order = serializers.UUIDField(required=False)
    document = serializers.UUIDField(required=False)
    kind = serializers.CharField(required=False, help_text="The document's.")


class EventSerializer(serializers.Serializer[Any]):
    type = serializers.ChoiceField(Event.values)
    timestamp = serializers.DateTimeField()

    def get_fields(self) -> dict[str, Any]:
        # As a class attribute it would hide the serializer's own `data`.
        return super().get_fields() | {"data": EventRecordsSerializer()}


_EXAMPLE = {
    "type": "quotation.sent",
    "timestamp": "2030-01-07T09:30:00.250000Z",
    "data": {
        "rfq": "0b0e7c0e-5d0a-4b53-9a55-6f1f4a1c2d01",
        "reference": "RFQ-2030-00042",
        "status": "quoted",
        "quotation": "7f3c1b9a-2e44-4c0d-8a17-3d5e9b6c4f02",
    },
}

WEBHOOK = OpenApiWebhook(
    "your-receiver",
    extend_schema(
        operation_id="webhook",
        tags=["webhooks"],
        description=(
            "Sent to an address that staff have registered, with the Standard Webhooks headers `webhook-id`, "
            "`webhook-timestamp` and `webhook-signature`. An event may come twice, with the same `webhook-id`, "
            "and out of order."
        ),
        request=EventSerializer,
        examples=[OpenApiExample("A quotation was sent", _EXAMPLE)],
        responses={200: OpenApiResponse(description="Any 2xx status ends the retries.")},
    ),
)


def add_components(result: dict[str, Any], generator: Any, **context: Any) -> dict[str, Any]:
    """drf-spectacular lists the components before it reads the webhooks, which leaves their references dangling."""
    return result | {"components": generator.registry.build({})}
