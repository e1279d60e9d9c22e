import threading
from concurrent.futures import ThreadPoolExecutor, wait
from datetime import datetime, timedelta, timezone

import pytest
from django.db import transaction
from django.utils.timezone import now

from jobs.testing import run_pending
from orders.actors import Actor
from orders.models import Rfq
from orders.services.handling import change_line, set_status
from tests.api.calling import LINE, codes
from tests.racing import on_its_own_connection


def walk(caller, path, between_pages=lambda: None, **query):
    page = caller.get(path, **query).json()
    found = page["results"]
    while page["next"]:
        between_pages()
        page = caller.get(page["next"]).json()
        found += page["results"]
    return found


def test_every_kind_of_change_shows(erp, back_office):
    rfq, _other = erp.raise_rfq(), erp.raise_rfq()
    run_pending()
    path = f"rfqs/{rfq['id']}/"
    changes = {
        "a line": lambda: change_line(Rfq.objects.get(pk=rfq["id"]), 1, LINE | {"quantity": 5}, actor=Actor()),
        "a document": run_pending,
        "a message": lambda: erp.create(path + "messages/", {"text": "Any news?"}),
        "a quotation": lambda: back_office.quote(rfq),
        "an order": lambda: erp.create(f"quotations/{erp.ids('quotations/')[0]}/accept/"),
        "a status": lambda: back_office.post(path + "status/", {"status": "delivered"}),
    }
    for name, change in changes.items():
        since = now().isoformat()
        assert [erp.ids(each, updated_since=since) for each in ("rfqs/", "quotations/", "orders/")] == [[], [], []]
        change()
        assert erp.ids("rfqs/", updated_since=since) == [rfq["id"]], name
    assert [order["status"] for order in walk(erp, "orders/", updated_since=since)] == ["delivered"]
    assert len(erp.ids("quotations/", updated_since=since)) == 1


def test_a_record_that_changes_during_a_walk_comes_again_and_none_is_skipped(erp):
    made = [erp.raise_rfq()["id"] for _ in range(5)]
    messages = iter([made[0]])

    def change_the_first():
        for id in messages:
            erp.create(f"rfqs/{id}/messages/", {"text": "Urgent."})

    assert [each["id"] for each in walk(erp, "rfqs/", change_the_first, page_size=2)] == [*made, made[0]]


def test_records_with_one_time_are_each_listed_once(erp, back_office):
    rfq = erp.raise_rfq()
    revisions = sorted(back_office.quote(rfq)["id"] for _ in range(5))
    since = erp.get(f"rfqs/{rfq['id']}/").json()["updated_at"]
    assert [each["id"] for each in walk(erp, "quotations/", page_size=2, updated_since=since)] == revisions


@pytest.mark.django_db(transaction=True)
def test_a_change_that_commits_late_is_not_missed(erp):
    slow, _quick = erp.raise_rfq(), erp.raise_rfq()
    since, written, may_commit = now().isoformat(), threading.Event(), threading.Event()

    def change_slowly():
        with transaction.atomic():
            set_status(Rfq.objects.get(pk=slow["id"]), "cancelled", actor=Actor())
            written.set()
            assert may_commit.wait(60)

    with ThreadPoolExecutor(2) as pool:
        change = pool.submit(on_its_own_connection, change_slowly)
        assert written.wait(60)
        asked_at = now().isoformat()
        poll = pool.submit(on_its_own_connection, lambda: erp.ids("rfqs/", updated_since=since))
        # Time enough for a poll that does not wait to come back empty.
        wait([poll], timeout=1)
        may_commit.set()
    change.result()
    assert poll.result() + erp.ids("rfqs/", updated_since=asked_at) == [slow["id"]]


def test_a_time_may_be_in_any_zone_even_with_its_plus_unescaped(erp):
    made = erp.raise_rfq()
    moment = datetime.fromisoformat(made["updated_at"]).astimezone(timezone(timedelta(hours=2)))
    for since, expected in ((moment, 1), (moment + timedelta(microseconds=1), 0)):
        assert len(erp.get(f"rfqs/?updated_since={since.isoformat()}").json()["results"]) == expected


@pytest.mark.parametrize(
    "query",
    [
        *("updated_since=yesterday", "updated_since=2030-01-31T08:00:00", "updated_since=0001-01-01T00:00:00%2B09:00"),
        *("updated_since=", "cursor=abc", f"cursor={'9' * 30}-{'0' * 32}", "page_size=0", "page_size=201"),
        *("updated_after=2030-01-31T08:00:00Z", "status=open", "status=quoted&status=ordered", "reference=%00"),
    ],
)
def test_an_unreadable_parameter_is_an_error_not_an_unfiltered_list(erp, query):
    assert list(codes(erp.get(f"rfqs/?{query}"))) == [query.partition("=")[0]]


@pytest.mark.parametrize(("path", "queries"), [("rfqs/", 11), ("quotations/", 8), ("orders/", 7)])
def test_a_list_costs_the_same_however_long(erp, back_office, django_assert_num_queries, path, queries):
    for _ in range(3):
        erp.create(f"quotations/{back_office.quote(erp.raise_rfq())['id']}/accept/")
    with django_assert_num_queries(queries):
        assert len(erp.ids(path)) == 3
