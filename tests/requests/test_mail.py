import socket
from email import message_from_bytes, policy
from unittest import mock

import pytest
from aiosmtpd.controller import Controller
from django.core import mail
from django.utils import translation

from jobs.testing import run_pending
from orders.actors import CUSTOMER, Actor
from orders.models import Notification
from orders.services.conversation import add_note, answer, ask_customer
from orders.services.deciding import accept_quotation, decline_quotation
from orders.services.handling import assign, set_status
from tests.requests.helpers import new_mail
from tests.requests.making import BUYER, make_quotation, make_rfq

pytestmark = pytest.mark.django_db
ANNA, DESK = "anna@example.com", "desk@example.com"


@pytest.fixture(autouse=True)
def _addresses(settings):
    settings.DESK_EMAIL, settings.SITE_URL = DESK, "https://clutches.example.com"


def recipients():
    return [message.to for message in new_mail()]


def test_the_customer_gets_the_private_link_and_the_desk_its_own(rfq):
    customer, desk = new_mail()

    assert (customer.to, customer.subject) == ([ANNA], f"[{rfq.reference}] Request received")
    assert f"https://clutches.example.com/requests/{rfq.token}/" in customer.body
    assert "2 × 08.03.130.01" in customer.body
    assert (desk.to, desk.reply_to) == ([DESK], [ANNA])
    assert f"https://clutches.example.com/staff/desk/{rfq.reference}/" in desk.body
    assert rfq.token not in desk.body
    assert new_mail() == []


def test_each_step_tells_the_other_side(rfq, staff, sales_engineer):
    both = [DESK, "sales@example.com"]
    new_mail()

    assign(rfq, sales_engineer, actor=Actor())
    assert recipients() == [["sales@example.com"]]
    add_note(rfq, "Slow payer", actor=staff)
    assert recipients() == []
    ask_customer(rfq, "Is it <dry> & clean?", actor=staff)
    (question,) = new_mail()
    assert (question.to, "Is it <dry> & clean?" in question.body) == ([ANNA], True)
    answer(rfq, "Yes", actor=CUSTOMER)
    assert recipients() == [both]
    first = make_quotation(rfq, sales_engineer)
    assert "Total: €200.00" in new_mail()[0].body
    decline_quotation(first, actor=CUSTOMER)
    assert recipients() == [both]
    make_quotation(rfq, sales_engineer)
    set_status(rfq, "in_review", actor=staff)
    assert new_mail()[1].subject.endswith("/2 withdrawn")
    accept_quotation(make_quotation(rfq, sales_engineer), actor=CUSTOMER)
    assert recipients() == [[ANNA], [ANNA], both]


def test_the_customers_language_holds_whoever_acts(sales_engineer):
    with translation.override("de"):
        rfq = make_rfq()
    new_mail()

    with translation.override("fr"):
        accept_quotation(make_quotation(rfq, sales_engineer), actor=CUSTOMER)
        quoted, _confirmed, desk = new_mail()

    assert "200,00\u00a0€" in quoted.body
    assert "€200.00" in desk.body


def test_typed_text_stays_out_of_headers_and_out_of_the_mail_to_its_address():
    company = "Müller 株式会社\r\nBcc: x@example.com =?utf-8?q?=0A?="
    make_rfq(customer=BUYER | {"company": company, "name": "Visit spam.example.com"}, notes="Buy at spam.example.com")

    customer, desk = new_mail()

    assert "spam" not in customer.message().as_string()
    parsed = message_from_bytes(desk.message().as_bytes(), policy=policy.default)
    assert parsed["Bcc"] is None
    assert "Müller 株式会社 Bcc: x@example.com" in parsed["Subject"]
    assert "\n" not in parsed["Subject"]


def test_a_repeat_after_a_crash_has_the_same_message_id(rfq):
    first = [message.message()["Message-ID"] for message in new_mail()]
    Notification.objects.update(sent_at=None)

    assert [message.message()["Message-ID"] for message in new_mail()] == first
    assert len(set(first)) == 2


def test_mail_waits_for_a_server_that_is_down(settings):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", port
    rfq = make_rfq()
    run_pending(raise_errors=False)
    assert Notification.objects.filter(sent_at=None).count() == 2

    handler = mock.Mock(spec=["handle_DATA"])
    received = []

    async def keep(server, session, envelope):
        received.append((envelope.rcpt_tos, rfq.reference in envelope.content.decode()))
        return "250 OK"

    handler.handle_DATA = keep
    server = Controller(handler, hostname="127.0.0.1", port=port)
    server.start()
    try:
        run_pending(skip_waits=True)
    finally:
        server.stop()

    assert sorted(received) == [([ANNA], True), ([DESK], True)]
    assert mail.outbox == []
