"""Threads with connections of their own, let go at once. They run on either database; PostgreSQL is the hard case."""

from functools import partial

import pytest

from orders.actors import CUSTOMER
from orders.models import Notification, Order, Quotation, Rfq
from orders.services.deciding import accept_quotation, decline_quotation
from orders.services.quoting import draft_quotation, send_quotation
from orders.services.submitting import submit_rfq
from orders.statuses import ConflictError
from tests.racing import at_once
from tests.requests.making import make_quotation, make_rfq, offer, request_body

pytestmark = pytest.mark.django_db(transaction=True)
RACERS = 6
ROUNDS = 5


def race(*actions):
    """Each action's result, or the code of its conflict."""

    def outcome(action):
        try:
            return action()
        except ConflictError as conflict:
            return conflict.code

    return at_once([partial(outcome, action) for action in actions])


def on_own_copy(action, quotation, actor=CUSTOMER):
    """Read before the race, as each web request would have."""
    return partial(action, Quotation.objects.select_related("rfq").get(pk=quotation.pk), actor=actor)


def test_one_submission_sent_many_times_makes_one_request():
    results = race(*[partial(submit_rfq, request_body(), actor=CUSTOMER, key="double click")] * RACERS)

    assert set(results) == {Rfq.objects.get()}
    assert Notification.objects.count() == 2


def test_different_submissions_are_numbered_without_gaps_in_the_order_of_their_times():
    race(*[make_rfq] * RACERS)

    references = Rfq.objects.order_by("updated_at").values_list("reference", flat=True)
    assert [int(reference[-5:]) for reference in references] == list(range(1, RACERS + 1))


def test_racing_acceptances_make_one_order(rfq, quotation):
    results = race(*(on_own_copy(accept_quotation, quotation) for _racer in range(RACERS)))

    assert set(results) == {Order.objects.get()}
    assert rfq.events.filter(kind="accepted").count() == 1


def test_accepting_and_declining_cannot_both_win(sales_engineer):
    for _round in range(ROUNDS):
        quotation = make_quotation(make_rfq(), sales_engineer)

        accepted, declined = race(on_own_copy(accept_quotation, quotation), on_own_copy(decline_quotation, quotation))

        rfq = Rfq.objects.get(pk=quotation.rfq_id)
        outcome = (rfq.status, hasattr(rfq, "order"), declined if rfq.status == "ordered" else accepted)
        assert outcome in [("ordered", True, "quotation_accepted"), ("declined", False, "quotation_declined")]


def test_an_acceptance_and_a_revision_cannot_both_win(sales_engineer, staff):
    for _round in range(ROUNDS):
        first = make_quotation(rfq := make_rfq(), sales_engineer)
        second = draft_quotation(rfq, offer(), actor=staff)

        race(on_own_copy(accept_quotation, first), on_own_copy(send_quotation, second, staff))

        outcome = (list(rfq.quotations.values_list("status", flat=True)), Order.objects.filter(rfq=rfq).exists())
        assert outcome in [(["accepted"], True), (["superseded", "sent"], False)]
