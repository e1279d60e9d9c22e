from io import StringIO

import pytest
from django.core import mail
from django.core.management import call_command
from django.utils import timezone

from jobs.testing import run_pending
from orders.actors import CUSTOMER
from orders.history import sentence
from orders.models import Price, Rfq
from orders.services.conversation import add_note, answer, ask_customer
from orders.services.deciding import accept_quotation
from orders.services.handling import assign, change_line, set_status
from tests.requests.helpers import conflict, faults
from tests.requests.making import DUTY, LINE, make_quotation

pytestmark = pytest.mark.django_db


def test_every_change_is_logged_with_who_and_when(rfq, staff, sales_engineer):
    started = timezone.now()
    assign(rfq, sales_engineer, actor=staff)
    add_note(rfq, "Known customer", actor=staff)
    ask_customer(rfq, "Dry or in oil?", actor=staff)
    answer(rfq, "Dry", actor=CUSTOMER)
    change_line(rfq, 1, LINE | {"quantity": 3}, actor=staff)
    accept_quotation(make_quotation(rfq, sales_engineer), actor=CUSTOMER)
    set_status(rfq, "delivered", actor=staff)

    year, events = timezone.localdate().year, list(rfq.events.all())
    assert [(event.actor_name, sentence(event)) for event in events] == [
        ("", "Request received"),
        ("sales", "Assigned to sales"),
        ("sales", "Status changed to “In review”"),
        ("sales", "Internal note"),
        ("sales", "Message from the sales desk"),
        ("sales", "Status changed to “Question open”"),
        ("", "Message from the customer"),
        ("", "Status changed to “In review”"),
        ("sales", "Line 1 changed from 2 × 08.03.130.01 to 3 × 08.03.130.01"),
        ("sales", f"Quotation Q-{year}-00001/1 drafted"),
        ("sales", f"Quotation Q-{year}-00001/1 sent"),
        ("sales", "Status changed to “Quoted”"),
        ("", f"Quotation Q-{year}-00001/1 accepted as order ORD-{year}-00001"),
        ("", "Status changed to “Ordered”"),
        ("sales", "Status changed to “Delivered”"),
    ]
    times = [started, *(event.at for event in events[1:]), timezone.now()]
    assert times == sorted(times)
    assert rfq.updated_at == events[-1].at


def test_statuses_keep_to_the_map(rfq, staff, sales_engineer):
    assert conflict(set_status, rfq, "delivered", actor=staff) == "status_move"
    for status in ("ordered", "quoted", "lost", ["cancelled"]):
        assert faults(set_status, rfq, status, actor=staff) == [("status", "invalid_choice")]

    set_status(rfq, "cancelled", actor=staff)
    assert conflict(make_quotation, rfq, sales_engineer) == "closed"
    set_status(rfq, "in_review", actor=staff)
    accept_quotation(make_quotation(rfq, sales_engineer), actor=CUSTOMER)
    assert conflict(set_status, rfq, "cancelled", actor=staff) == "status_move"


def test_only_a_sales_engineer_can_be_assigned(rfq, staff, catalogue_editor):
    assert faults(assign, rfq, catalogue_editor, actor=staff) == [("assignee", "invalid_choice")]


def test_a_question_leaves_a_quotation_open(rfq, quotation, staff):
    ask_customer(rfq, "Any news?", actor=staff)

    assert accept_quotation(quotation, actor=CUSTOMER).rfq.status == "ordered"


def test_re_sizing_changes_the_verdict_and_keeps_the_old_copy(rfq, staff):
    before = rfq.lines.get()

    line = change_line(rfq, 1, LINE | {"requirement": DUTY | {"power": 400}}, actor=staff)

    assert (before.verdict != "rejected", line.verdict) == (True, "rejected")
    assert "torque" in line.open_checks
    assert rfq.events.get(kind="line_changed").replaced == before.frozen
    assert rfq.documents.get(kind="datasheet").frozen == line.frozen


def test_saving_a_line_as_it_is_logs_nothing(rfq, staff):
    change_line(rfq, 1, LINE, actor=staff)

    assert rfq.events.count() == 1


def test_the_demonstration_is_fictional_silent_and_repeatable(desk):
    for _twice in range(2):
        call_command("fill_demo_desk", stdout=StringIO())
    run_pending()

    requests = Rfq.objects.order_by("serial")
    statuses = ["ordered", "declined", "quoted", "in_review", "awaiting_customer", "submitted"]
    assert [rfq.status for rfq in requests] == statuses
    for rfq in requests:
        assert "(fictional)" in desk.get(f"/staff/desk/{rfq.reference}/").text
        assert rfq.email.endswith("@example.com")
    assert (mail.outbox, Price.objects.count()) == ([], 0)
