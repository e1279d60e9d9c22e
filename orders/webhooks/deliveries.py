"""From an event to a signed, logged delivery."""

from collections.abc import Mapping
from datetime import timedelta
from http import HTTPStatus

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy
from standardwebhooks import Webhook

from accounts.models import ApiKey, Scope
from config.api.rendering import JsonRenderer
from jobs import Priority, enqueue, job
from orders.models import Rfq
from orders.webhooks import sending
from orders.webhooks.endpoints import set_active
from orders.webhooks.events import Event
from orders.webhooks.models import Attempt, Delivery, Endpoint

# Waits that double from five seconds to six hours: about a day and a half in all.
ATTEMPTS = 18


class NotDeliveredError(Exception):
    pass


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
        delivery = endpoint.deliveries.create(event=event, reference=rfq.reference if rfq else "", body=body)
        enqueue(deliver, str(delivery.pk))


def _listening(event: Event, owner_id: int | None, *, is_request: bool) -> list[Endpoint]:
    """Judged by the keys of the moment, so that revoking a client's keys silences its webhooks too."""
    endpoints = [endpoint for endpoint in Endpoint.objects.all() if event in endpoint.events]
    own_scope = Scope.READ_REQUESTS if is_request else Scope.CATALOG
    readers = {
        key.client_id
        for key in ApiKey.objects.filter(client__in=[endpoint.client_id for endpoint in endpoints])
        if key.is_usable
        and ((is_request and key.is_back_office) or (key.client_id == owner_id and own_scope in key.scopes))
    }
    return [endpoint for endpoint in endpoints if endpoint.client_id in readers]


def _give_up(delivery_id: str) -> None:
    Delivery.objects.filter(pk=delivery_id, status=Delivery.Status.PENDING).update(status=Delivery.Status.FAILED)


# Last in the queue, since a dead receiver holds a worker for the whole timeout.
@job(
    label=gettext_lazy("Deliver a webhook"),
    attempts=ATTEMPTS,
    first_wait=timedelta(seconds=5),
    longest_wait=timedelta(hours=6),
    priority=Priority.BULK,
    on_failure=_give_up,
)
def deliver(delivery_id: str) -> None:
    delivery = Delivery.objects.select_related("endpoint").filter(pk=delivery_id).first()
    if delivery is None or delivery.status == Delivery.Status.DELIVERED:
        return
    endpoint = delivery.endpoint
    if endpoint.is_active:
        outcome = sending.post(endpoint.url, delivery.body.encode(), _headers(delivery))
    else:
        outcome = sending.Outcome(None, Attempt.Fault.PAUSED)
    delivery.attempts.create(http_status=outcome.http_status, fault=outcome.fault)
    if outcome.http_status == HTTPStatus.GONE:
        # The standard's way for a receiver to say that it wants no more.
        set_active(endpoint, False)
    if not outcome.fault:
        Delivery.objects.filter(pk=delivery_id).update(status=Delivery.Status.DELIVERED)
    elif outcome.http_status == HTTPStatus.GONE or not endpoint.is_active:
        _give_up(delivery_id)
    else:
        raise NotDeliveredError(Attempt.Fault(outcome.fault).label)


def _headers(delivery: Delivery) -> dict[str, str]:
    message_id, now = f"msg_{delivery.pk.hex}", timezone.now()
    return {
        "Content-Type": "application/json",
        "User-Agent": "Clutchwork",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(delivery.endpoint.secret).sign(message_id, now, delivery.body),
    }


@transaction.atomic
def resend(delivery: Delivery) -> None:
    Delivery.objects.filter(pk=delivery.pk).update(status=Delivery.Status.PENDING)
    enqueue(deliver, str(delivery.pk))
