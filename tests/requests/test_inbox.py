from datetime import timedelta

import pytest
from django.utils import timezone

from orders.actors import CUSTOMER
from orders.models import Rfq
from orders.services.deciding import accept_quotation
from orders.services.handling import assign, change_line
from tests.pages import text_of
from tests.requests.making import BUYER, DUTY, LINE, make_quotation, make_rfq

pytestmark = pytest.mark.django_db


def serials(desk, **filters):
    return [rfq.serial for rfq in desk.get("/staff/desk/", filters).context["page"].requests]


@pytest.fixture
def three(staff, sales_engineer):
    ordered = make_rfq(customer={"company": "Müller & Söhne", "name": "Jörg", "email": "jm@hoists.example.com"})
    accept_quotation(make_quotation(ordered, sales_engineer), actor=CUSTOMER, purchase_order="PO/7781")
    mine = make_rfq(external_reference="Line-B", lines=[{"product": "ems-100"}])
    assign(mine, sales_engineer, actor=staff)
    newest = make_rfq(customer=BUYER | {"company": "株式会社 Example"})
    Rfq.objects.exclude(pk=newest.pk).update(created_at=timezone.now() - timedelta(days=8))
    Rfq.objects.filter(pk=newest.pk).update(has_open_points=False)


def test_filters(desk, three):
    assert serials(desk) == [3, 2]
    assert serials(desk, order="oldest", status="all") == [1, 2, 3]
    assert serials(desk, status="ordered") == [1]
    assert serials(desk, assigned="me") == serials(desk, age="7") == serials(desk, points="yes") == [2]
    assert serials(desk, assigned="nobody") == [3]
    assert serials(desk, age="30") == []


@pytest.mark.parametrize("rare", [400, 0], ids=["by the index of words", "by reading requests"])
def test_search(desk, three, monkeypatch, rare):
    monkeypatch.setattr("orders.search._RARE", rare)
    year = timezone.localdate().year
    expected = {
        "muller": [1],
        "SÖHNE mül": [1],
        "hoists.example": [1],
        "7781": [1],
        f"ord-{year}-00001": [1],
        f"Q-{year}-00001": [1],
        f"RFQ-{year}-00002": [2],
        "line-b": [2],
        "08.03.130.01": [3, 1],
        "ems": [3, 2, 1],
        "株式": [3],
        "muller anna": [],
        "%": [],
        "uller": [],
    }

    assert {query: serials(desk, status="all", q=query) for query in expected} == expected


def test_search_follows_a_swap(desk, rfq, staff):
    change_line(rfq, 1, {"product": "ems-100"}, actor=staff)

    assert (serials(desk, q="ems-130"), serials(desk, q="ems-100")) == ([], [1])


def test_age_and_open_points_are_in_view(desk):
    make_rfq(lines=[LINE | {"requirement": DUTY | {"power": 400}}, {"tag": "Special"}, {"product": "ems-100"}])
    Rfq.objects.update(created_at=timezone.now() - timedelta(days=3, hours=1))

    row = text_of(desk.get("/staff/desk/")).partition("RFQ-")[2]

    assert all(words in row for words in ("Rejected", "Torque", "Custom unit", "Not sized", "3 days"))


def test_pages_miss_nothing_and_cost_the_same(desk, staff, sales_engineer, monkeypatch, django_assert_num_queries):
    monkeypatch.setattr("orders.inbox.PAGE_SIZE", 3)
    for _each in range(5):
        assign(rfq := make_rfq(), sales_engineer, actor=staff)
        make_quotation(rfq, sales_engineer)

    with django_assert_num_queries(7):
        first = desk.get("/staff/desk/").context["page"]
    make_rfq()
    with django_assert_num_queries(7):
        second = desk.get("/staff/desk/", {"after": first.after}).context["page"]

    assert ([rfq.serial for rfq in first.requests + second.requests], second.after) == ([5, 4, 3, 2, 1], None)


@pytest.mark.parametrize("filters", [{"q": "\x00"}, {"q": "x" * 201}, {"status": "lost"}, {"after": "9" * 30}])
def test_a_faulty_filter_is_explained(desk, filters):
    page = desk.get("/staff/desk/", filters)

    assert (page.status_code, 'class="error"' in page.text) == (400, True)
