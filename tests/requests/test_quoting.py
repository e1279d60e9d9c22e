from datetime import timedelta
from decimal import Decimal
from unittest import mock

import pytest
from django.utils import timezone

from catalog.units.numbers import UnreadableError
from catalog.units.style import style_for
from orders.actors import CUSTOMER
from orders.models import Order
from orders.money import read_decimal
from orders.services.deciding import accept_quotation, decline_quotation
from orders.services.handling import change_line, set_status
from orders.services.quoting import draft_quotation, send_quotation
from tests.requests.helpers import conflict, faults
from tests.requests.making import DUTY, LINE, make_quotation, make_rfq, offer

pytestmark = pytest.mark.django_db


def days_later(days):
    return mock.patch("django.utils.timezone.now", return_value=timezone.now() + timedelta(days=days))


@pytest.mark.parametrize(
    ("currency", "price", "quantity", "percent", "totals"),
    [
        ("EUR", "0.10", 3, None, ("0.30", "0", "0.30")),
        ("EUR", "1234.55", 2, "7.5", ("2469.10", "185.18", "2283.92")),
        # Half a cent goes up. In binary, 1.005 is a little less and would go down.
        ("USD", "2.01", 1, 50, ("2.01", "1.01", "1.00")),
        ("JPY", 1005, 1, 10, ("1005", "101", "904")),
        ("EUR", "999999999999.99", 1, 100, ("999999999999.99", "999999999999.99", "0")),
    ],
)
def test_totals_are_exact(rfq, sales_engineer, currency, price, quantity, percent, totals):
    lines = [{"position": 1, "unit_price": price, "quantity": quantity}]
    sent = make_quotation(rfq, sales_engineer, currency=currency, discount_percent=percent, lines=lines)

    assert (sent.subtotal, sent.discount, sent.total) == tuple(map(Decimal, totals))


@pytest.mark.parametrize(
    ("language", "typed", "meant"),
    [("en", "1,450", "1450"), ("de", "1.450", "1450"), ("de", "1.450,5", "1450.5"), ("fr", "1 450,05", "1450.05")],
)
def test_a_price_is_read_in_its_language(language, typed, meant):
    assert read_decimal(typed, style_for(language)) == Decimal(meant)


@pytest.mark.parametrize("typed", ["1.450", "0,125", "-5", "1e3", "NaN", "5 €", "1 2", "9" * 13, True, [1], 0.1 + 0.2])
def test_a_doubtful_price_is_refused(typed):
    with pytest.raises(UnreadableError):
        read_decimal(typed, style_for("en"))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"currency": "EURO"}, "currency"),
        ({"discount_percent": "100.01"}, "discount_percent"),
        ({"lead_time_weeks": -1}, "lead_time_weeks"),
        ({"valid_until": "2001-01-01"}, "valid_until"),
        ({"valid_until": "03/04/2099"}, "valid_until"),
        ({"lines": [{"position": 1}]}, "lines[0].unit_price"),
        ({"lines": [{"position": 2, "unit_price": 1}]}, "lines[0].position"),
        ({"lines": [{"position": 1, "unit_price": 1}] * 2}, "lines[1].position"),
        ({"lines": [{"position": 1, "unit_price": "999999999999"}]}, "lines"),
        ({"currency": "JPY", "lines": [{"position": 1, "unit_price": "1.50"}]}, "lines[0].unit_price"),
    ],
)
def test_a_faulty_quotation_is_refused(rfq, staff, changes, field):
    assert [name for name, _code in faults(draft_quotation, rfq, offer(**changes), actor=staff)] == [field]


@pytest.mark.parametrize("line", [{"requirement": DUTY}, LINE | {"requirement": DUTY | {"power": 400}}])
def test_a_custom_or_rejected_line_is_offered_only_with_a_remark(staff, line):
    rfq = make_rfq(lines=[line])
    assert faults(draft_quotation, rfq, offer(), actor=staff) == [("lines[0].remark", "required")]

    explained = offer(lines=[{"position": 1, "unit_price": 5, "remark": "Built to order"}])
    assert draft_quotation(rfq, explained, actor=staff).lines.get().remark == "Built to order"


def test_a_sent_quotation_never_changes(rfq, quotation, staff, settings):
    line = quotation.lines.get()
    assert conflict(quotation.save) == conflict(line.save) == "already_sent"
    assert conflict(send_quotation, quotation, actor=staff) == "already_sent"

    settings.COMPANY_NAME = "Renamed"
    change_line(rfq, 1, {"product": "ems-100", "quantity": 9}, actor=staff)
    draft_quotation(rfq, offer(currency="USD"), actor=staff)

    quotation.refresh_from_db()
    assert (quotation.currency, quotation.total, quotation.supplier_name) == ("EUR", 200, "Clutchwork")
    assert list(quotation.lines.values_list("product", "quantity", "frozen")) == [("ems-130", 2, line.frozen)]


def test_a_revision_keeps_the_number_and_supersedes_only_once_sent(rfq, quotation, staff):
    draft_quotation(rfq, offer(), actor=staff)
    revision = draft_quotation(rfq, offer(), actor=staff)
    quotation.refresh_from_db()
    assert quotation.can_be_accepted

    send_quotation(revision, actor=staff)

    assert revision.reference == f"{quotation.number}/2"
    assert conflict(accept_quotation, quotation, actor=CUSTOMER) == "quotation_superseded"
    assert accept_quotation(revision, actor=CUSTOMER).quotation == revision


def test_a_draft_is_neither_accepted_nor_sent_once_it_is_replaced_or_stale(rfq, staff):
    replaced, draft = (draft_quotation(rfq, offer(), actor=staff) for _each in range(2))

    assert conflict(send_quotation, replaced, actor=staff) == "draft_replaced"
    assert conflict(accept_quotation, draft, actor=CUSTOMER) == "quotation_draft"
    with days_later(31):
        assert conflict(send_quotation, draft, actor=staff) == "stale_draft"
    change_line(rfq, 1, {"product": "ems-100"}, actor=staff)
    assert conflict(send_quotation, draft, actor=staff) == "stale_draft"


def test_accepting_makes_one_order_and_closes_the_request(rfq, quotation, staff):
    draft_quotation(rfq, offer(), actor=staff)

    order = accept_quotation(quotation, actor=CUSTOMER, purchase_order="PO-7")

    assert (order.number, order.purchase_order) == (f"ORD-{timezone.localdate().year}-00001", "PO-7")
    assert accept_quotation(quotation, actor=CUSTOMER) == order
    assert list(rfq.quotations.values_list("status", flat=True)) == ["accepted"]
    assert conflict(decline_quotation, quotation, actor=CUSTOMER) == "quotation_accepted"
    assert conflict(draft_quotation, rfq, offer(), actor=staff) == "closed"
    assert conflict(change_line, rfq, 1, LINE | {"quantity": 3}, actor=staff) == "closed"
    assert rfq.status == "ordered"


def test_it_holds_through_its_last_day_and_no_longer(quotation):
    with days_later(31):
        assert conflict(accept_quotation, quotation, actor=CUSTOMER) == "quotation_expired"
    assert not Order.objects.exists()
    with days_later(30):
        assert accept_quotation(quotation, actor=CUSTOMER).quotation == quotation


def test_a_declined_quotation_can_be_revised_but_not_accepted(rfq, quotation, sales_engineer):
    decline_quotation(quotation, actor=CUSTOMER, reason="Too dear")
    rfq.refresh_from_db()

    assert (rfq.status, rfq.events.get(kind="declined").text) == ("declined", "Too dear")
    assert conflict(accept_quotation, quotation, actor=CUSTOMER) == "quotation_declined"
    assert make_quotation(rfq, sales_engineer).revision == 2
    assert rfq.status == "quoted"


@pytest.mark.parametrize("status", ["in_review", "cancelled"])
def test_a_withdrawn_quotation_cannot_be_accepted(rfq, quotation, staff, status):
    set_status(rfq, status, actor=staff)

    assert conflict(accept_quotation, quotation, actor=CUSTOMER) == "quotation_withdrawn"
