"""From an event to a signed, logged delivery."""

from collections.abc import Mapping

from django.db import transaction
from django.utils import timezone

from accounts.models import ApiKey, Scope
from config.api.rendering import JsonRenderer
from orders.models import Rfq
from orders.webhooks.events import Event
from orders.webhooks.models import Delivery, Endpoint


@transaction.atomic
def queue_deliveries(name: str, rfq: Rfq | None, client_id: int | None, ids: Mapping[str, object]) -> None:
    event = Event(name)
    endpoints = _listening(event, rfq.client_id if rfq else client_id, is_request=rfq is not None)
    if not endpoints:
        return
    # Names the records and no more: the receiver reads them with its key, and no personal detail lies in the log.
    data = {"rfq": rfq.pk, "reference": rfq.reference, "status": rfq.status} if rfq else {}
    body = JsonRenderer().render({"type": event, "timestamp": timezone.now(), "data": {**data, **ids}}).decode()
    for endpoint in endpoints:
        Delivery.objects.create(endpoint=endpoint, event=event, reference=rfq.reference if rfq else "", body=body)


def _listening(event: Event, owner_id: int | None, *, is_request: bool) -> list[Endpoint]:
    """Judged by the keys of the moment, so that revoking a client's keys silences its webhooks too."""
    endpoints = [endpoint for endpoint in Endpoint.objects.filter(is_active=True) if event in endpoint.events]
    own_scope = Scope.READ_REQUESTS if is_request else Scope.CATALOG
    readers = {
        key.client_id
        for key in ApiKey.objects.filter(client__in=[endpoint.client_id for endpoint in endpoints])
        if key.is_usable
        and ((is_request and key.is_back_office) or (key.client_id == owner_id and own_scope in key.scopes))
    }
    return [endpoint for endpoint in endpoints if endpoint.client_id in readers]
