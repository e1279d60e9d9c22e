import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from unittest import mock

import pytest
from django.utils import timezone

from accounts.api.idempotency import forget_answers_about, forget_old_answers
from accounts.models import StoredAnswer
from config.api.documentation import openapi
from jobs.models import Job
from orders.api import rfqs
from orders.models import Order, Rfq
from tests.api.calling import RFQ, codes
from tests.racing import at_once, on_its_own_connection

really_committed = pytest.mark.django_db(transaction=True)


def test_a_repeat_replays_the_first_answer_though_the_record_has_moved_on(erp, back_office):
    first = erp.post("rfqs/", RFQ, once="k")
    back_office.quote(first.json())
    respelt = json.dumps(dict(reversed(RFQ.items())), indent=4)
    repeat = erp.post("rfqs/", respelt, once="k")
    assert (repeat.status_code, repeat.content, repeat["Location"]) == (201, first.content, first["Location"])
    assert (repeat["Idempotent-Replayed"], "Idempotent-Replayed" in first) == ("true", False)
    assert Rfq.objects.count() == 1


def test_a_changed_body_or_route_gets_422(erp):
    erp.post("rfqs/", RFQ, once="k")
    for reply in (erp.post("rfqs/", RFQ | {"notes": "Other"}, once="k"), erp.post("datasheets/", RFQ, once="k")):
        assert (reply.status_code, codes(reply)) == (422, {"": "idempotency_key_reused"})
    assert Rfq.objects.count() == 1


def test_keys_belong_to_their_client(erp, rival):
    assert len({caller.post("rfqs/", RFQ, once="k").json()["id"] for caller in (erp, rival)}) == 2


def test_without_the_header_each_call_creates(erp):
    assert erp.raise_rfq()["id"] != erp.raise_rfq()["id"]


def test_a_refused_call_may_be_corrected_under_the_same_key(erp):
    assert erp.post("rfqs/", RFQ | {"lines": []}, once="k").status_code == 400
    assert erp.post("rfqs/", RFQ, once="k").status_code == 201


@pytest.mark.parametrize("key", ["", "k" * 256, "é", "a\0"])
def test_an_unusable_key_is_refused_rather_than_ignored(erp, key):
    assert codes(erp.post("rfqs/", RFQ, once=key)) == {"Idempotency-Key": "invalid"}


def test_every_write_that_needs_a_key_takes_the_header():
    writes = {
        path: "Idempotency-Key" in [parameter["name"] for parameter in methods["post"].get("parameters", [])]
        for path, methods in openapi()["paths"].items()
        if "post" in methods and {} not in methods["post"]["security"]
    }
    assert writes["/api/v1/rfqs/"]
    assert [path for path, takes_it in writes.items() if not takes_it] == []


def test_answers_are_forgotten_with_age_or_on_erasure(erp):
    erased, _old, _kept = (erp.post("rfqs/", RFQ, once=key).json() for key in ("erased", "old", "kept"))
    StoredAnswer.objects.filter(key="old").update(created_at=timezone.now() - timedelta(days=31))
    forget_old_answers()
    forget_answers_about(erased["id"])
    assert StoredAnswer.objects.get().key == "kept"


@really_committed
def test_a_crash_before_the_commit_leaves_neither_record_nor_key(erp):
    with mock.patch.object(StoredAnswer, "save", side_effect=MemoryError), pytest.raises(MemoryError):
        erp.post("rfqs/", RFQ, once="k")
    assert (Rfq.objects.count(), StoredAnswer.objects.count(), Job.objects.count()) == (0, 0, 0)
    assert erp.post("rfqs/", RFQ, once="k").status_code == 201


@really_committed
def test_a_repeat_while_the_first_runs_gets_409(erp):
    running, may_finish, submit = threading.Event(), threading.Event(), rfqs.submit_rfq

    def slowly(*arguments, **options):
        rfq = submit(*arguments, **options)
        running.set()
        assert may_finish.wait(60)
        return rfq

    with mock.patch.object(rfqs, "submit_rfq", slowly), ThreadPoolExecutor(1) as pool:
        first = pool.submit(on_its_own_connection, lambda: erp.post("rfqs/", RFQ, once="k"))
        assert running.wait(60)
        early = erp.post("rfqs/", RFQ, once="k")
        may_finish.set()
    assert (early.status_code, early["Retry-After"], codes(early)) == (409, "1", {"": "still_running"})
    assert erp.post("rfqs/", RFQ, once="k").content == first.result().content


@really_committed
def test_racing_retries_make_one_request(erp):
    """On whichever database the tests run: CI runs them on PostgreSQL too."""
    for made_before, key in enumerate("abcde"):
        replies = at_once([lambda key=key: erp.post("rfqs/", RFQ, once=key)] * 8)
        assert {reply.status_code for reply in replies} <= {201, 409}
        assert len({reply.content for reply in replies if reply.status_code == 201}) == 1
        assert Rfq.objects.count() == StoredAnswer.objects.count() == made_before + 1


@really_committed
def test_racing_acceptances_under_different_keys_make_one_order(erp, back_office):
    path = f"quotations/{back_office.quote(erp.raise_rfq())['id']}/accept/"
    replies = at_once([lambda key=key: erp.post(path, once=key) for key in "abcdef"])
    assert {reply.json()["id"] for reply in replies} == {str(Order.objects.get().pk)}
