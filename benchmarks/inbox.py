"""The inbox's pages among 100,000 requests, against the same pages among 1,000."""

from datetime import timedelta
from functools import partial

from django.db import connection, transaction
from django.test import Client
from django.utils import timezone

from accounts.models import User
from benchmarks.harness import median_seconds, report_growth
from orders.models import Line, Rfq, SearchWord
from orders.search import words_of
from orders.statuses import Status

_FEW, _MANY = 1_000, 100_000
_STATUSES = (Status.SUBMITTED, Status.IN_REVIEW, Status.QUOTED, *[Status.DELIVERED] * 4, *[Status.DECLINED] * 3)
_PAGES = {
    "open requests": "",
    "a deep page": "status=all&after=500",
    "one status, oldest first": "status=quoted&order=oldest",
    "mine, with open points": "assigned=me&points=yes",
    "over a month old": "age=30",
    "search for a reference": "status=all&q=RFQ-2030-00500",
    "search for a customer": "status=all&q=customer7x",
    "search for a common product": "status=all&q=ems-130",
    "search that finds nothing": "status=all&q=nothing",
}


def run() -> None:
    # Rolled back, so that the other benchmarks find the database as it was.
    with transaction.atomic():
        user = User.objects.create_superuser("inbox-benchmark")
        client = Client(headers={"host": "localhost"})
        client.force_login(user)
        calls = [
            partial(_fetch, client, path) for path in ("/", *(f"/staff/desk/?{query}" for query in _PAGES.values()))
        ]
        Rfq.objects.all().delete()
        _fill(1, _FEW, user)
        few = median_seconds(calls, rounds=30)
        _fill(_FEW + 1, _MANY, user)
        many = median_seconds(calls, rounds=30)
        report_growth(_PAGES, few, many)
        transaction.set_rollback(True)


def _fetch(client: Client, path: str) -> None:
    if (status := client.get(path).status_code) != 200:
        raise RuntimeError(f"{path} answered {status}.")


def _fill(first: int, last: int, user: User) -> None:
    """Rows as the services leave them, but for the frozen copies, which the inbox never reads."""
    start = timezone.now() - timedelta(days=400)
    for batch in range(first, last + 1, 5000):
        requests, words = [], []
        for serial in range(batch, min(batch + 5000, last + 1)):
            # Each customer sends twenty requests.
            reference, company = f"RFQ-2030-{serial:05}", f"Customer{serial // 20}x Example"
            own = sorted(words_of(f"{reference} {company} ems-130"))
            moment = start + timedelta(minutes=5.7 * serial)
            rfq = Rfq(
                serial=serial,
                reference=reference,
                status=_STATUSES[serial % len(_STATUSES)],
                assignee=user if serial % 3 == 0 else None,
                company=company,
                search_text="".join(f" {word}" for word in own),
                has_open_points=serial % 2 == 0,
                created_at=moment,
                updated_at=moment,
            )
            requests.append(rfq)
            words += [(serial, word) for word in own]
        Rfq.objects.bulk_create(requests)
        line = {"position": 1, "frozen": {}, "quantity": 1, "product": "ems-130", "verdict": "confirm"}
        Line.objects.bulk_create(Line(rfq=rfq, open_checks=["heat"], **line) for rfq in requests)
        with connection.cursor() as cursor:
            cursor.executemany(f"INSERT INTO {SearchWord._meta.db_table} (rfq_id, word) VALUES (%s, %s)", words)
    if connection.vendor == "postgresql":
        # Autovacuum would have done this. SQLite is measured without statistics, as it runs.
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE orders_rfq, orders_line, orders_searchword")
