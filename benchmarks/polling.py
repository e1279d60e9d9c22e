"""A client's polls among 100,000 requests, against the same polls among 1,000."""

from datetime import UTC, date, datetime, timedelta
from functools import partial

from django.db import transaction
from django.test import Client

from accounts.keys import register_client
from accounts.models import ApiClient, Scope
from benchmarks.harness import median_seconds, report_growth
from orders.models import Order, Quotation, Rfq

_FEW, _MANY = 1_000, 100_000
_LATEST = datetime(2025, 1, 1, tzinfo=UTC)
_RECENTLY, _LONG_AGO = "updated_since=2024-12-31T23:00:00Z", "updated_since=2000-01-01T00:00:00Z"
_POLLS = {
    "nothing new": "rfqs/?updated_since=2025-01-02T00:00:00Z",
    "the last hour's changes": f"rfqs/?{_RECENTLY}",
    "the first page of all": f"rfqs/?{_LONG_AGO}",
    "a late page of all": f"rfqs/?{_LONG_AGO}&cursor={(_LATEST.timestamp() - 36000) * 1e6:.0f}-{'0' * 32}",
    "by external reference": "rfqs/?external_reference=PR-500",
    "the last hour's quotations": f"quotations/?{_RECENTLY}",
    "the first page of quotations": "quotations/",
    "the last hour's orders": f"orders/?{_RECENTLY}",
    "the first page of orders": "orders/",
}


def run() -> None:
    # Rolled back, so that the other benchmarks find the database as it was.
    with transaction.atomic():
        Rfq.objects.all().delete()
        customer, key = register_client("Polling benchmark")
        keys = {"customer": key, "back office": register_client("Its supplier", [Scope.BACK_OFFICE])[1]}
        fetch = partial(_fetch, Client())
        calls = {f"{who}: {name}": partial(fetch, keys[who], _POLLS[name]) for who in keys for name in _POLLS}
        timed = [partial(fetch, key, "products/fc-20/"), *calls.values()]
        _fill(range(_FEW), customer)
        few = median_seconds(timed, rounds=20)
        for first in range(_FEW, _MANY, _FEW):
            _fill(range(first, first + _FEW), customer)
        many = median_seconds(timed, rounds=20)
        report_growth(calls, few, many)
        transaction.set_rollback(True)


def _fetch(client: Client, key: str, path: str) -> None:
    reply = client.get(f"/api/v1/{path}", headers={"Host": "localhost", "Authorization": f"Bearer {key}"})
    if reply.status_code != 200:
        raise RuntimeError(f"{path} answered {reply.status_code}.")


def _fill(serials: range, customer: ApiClient) -> None:
    """One request a minute, back in time: half are the customer's, and a fifth were ordered.

    They have no lines, whose cost is the same at any size and would only hide that of the search.
    """
    requests = Rfq.objects.bulk_create(
        Rfq(
            serial=serial,
            reference=f"RFQ-{serial}",
            external_reference=f"PR-{serial}",
            client=None if serial % 2 else customer,
            created_at=_LATEST - timedelta(minutes=serial),
            updated_at=_LATEST - timedelta(minutes=serial),
        )
        for serial in serials
    )
    nothing = dict.fromkeys(("discount_percent", "lead_time_weeks", "subtotal", "discount", "total"), 0)
    quotations = Quotation.objects.bulk_create(
        Quotation(
            rfq=rfq, number=rfq.reference, revision=1, status="accepted", valid_until=date.max, customer={}, **nothing
        )
        for rfq in requests[::5]
    )
    Order.objects.bulk_create(Order(number=each.number, rfq=each.rfq, quotation=each) for each in quotations)
