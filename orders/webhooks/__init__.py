"""Tells ERP clients what has happened, signed as Standard Webhooks describes."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from orders.models import Rfq


def publish(event: str, rfq: "Rfq | None", *, client_id: int | None = None, **ids: object) -> None:
    """Call it in the transaction that makes the change, with one of `events.Event`.

        publish("quotation.sent", rfq, quotation=quotation.pk)
        publish("document.ready", None, client_id=document.client_id, document=document.pk)

    `client_id` names the owner of a record that belongs to no request.
    """
    # Django imports this package before models may be.
    from orders.webhooks.deliveries import queue_deliveries

    queue_deliveries(event, rfq, client_id, ids)
