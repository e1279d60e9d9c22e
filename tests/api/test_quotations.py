from datetime import date

import pytest

from orders.actors import Actor
from orders.models import Order, Quotation, Rfq
from orders.services.quoting import draft_quotation
from tests.api.calling import codes, offer


@pytest.fixture
def rfq(erp):
    return erp.raise_rfq()


@pytest.fixture
def quotation(back_office, rfq):
    return back_office.quote(rfq)


def test_amounts_are_exact_decimal_text(erp, rfq, quotation):
    # 2 × 412.35, less 10 %.
    amounts = [quotation[name] for name in ("subtotal", "discount_percent", "discount", "total")]
    assert amounts == ["824.70", "10.00", "82.47", "742.23"]
    assert (quotation["status"], quotation["rfq"], quotation["document"]["kind"]) == ("sent", rfq["id"], "quotation")
    assert erp.get(f"quotations/{quotation['id']}/").json() == quotation
    assert erp.get(f"rfqs/{rfq['id']}/").json()["status"] == "quoted"


def test_accepting_makes_one_order(erp, back_office, rfq, quotation):
    path = f"quotations/{quotation['id']}/accept/"
    reply = erp.post(path, {"purchase_order": "PO-7781"})
    order = reply.json()
    assert (reply.status_code, order["status"], order["total"]) == (201, "ordered", "742.23")
    assert order["lines"][0]["order_code"] == "08.03.130.01"
    assert erp.get(reply["Location"]).json() == order
    assert erp.create(path)["id"] == order["id"]
    assert erp.get(f"rfqs/{rfq['id']}/").json()["order"] == {"id": order["id"], "number": order["number"]}
    assert erp.ids("orders/", purchase_order="PO-7781") == back_office.ids("orders/", rfq=rfq["id"]) == [order["id"]]
    assert codes(erp.post(f"quotations/{quotation['id']}/decline/")) == {"": "quotation_accepted"}


def test_a_decision_needs_no_body(client, erp, quotation):
    path, headers = f"/api/v1/quotations/{quotation['id']}/accept/", {"Authorization": f"Bearer {erp.key}"}
    assert client.generic("POST", path, headers=headers | {"Idempotency-Key": "k"}).status_code == 201


def test_the_back_office_reads_why_a_quotation_was_declined(erp, back_office, rfq, quotation):
    assert erp.post(f"quotations/{quotation['id']}/decline/", {"reason": "Too late."}).json()["status"] == "declined"
    assert back_office.get(f"rfqs/{rfq['id']}/").json()["messages"][0]["text"] == "Too late."


def test_a_revision_keeps_the_number_and_the_old_one_cannot_be_accepted(erp, back_office, rfq, quotation):
    revised = back_office.quote(rfq, discount_percent=15)
    assert (revised["number"], revised["revision"]) == (quotation["number"], 2)
    assert erp.ids("quotations/", status="superseded") == [quotation["id"]]
    refused = erp.post(f"quotations/{quotation['id']}/accept/")
    assert (refused.status_code, codes(refused)) == (409, {"": "quotation_superseded"})


def test_an_expired_quotation_cannot_be_accepted(erp, quotation):
    Quotation.objects.update(valid_until=date(2020, 1, 1))
    assert codes(erp.post(f"quotations/{quotation['id']}/accept/")) == {"": "quotation_expired"}
    assert not Order.objects.exists()


def test_a_misspelt_field_does_not_place_an_order(erp, quotation):
    reply = erp.post(f"quotations/{quotation['id']}/accept/", {"purchase_ordre": "PO-7781"})
    assert codes(reply) == {"purchase_ordre": "unknown_field"}
    assert not Order.objects.exists()


def test_a_draft_does_not_exist_for_a_client(erp, rfq):
    draft = draft_quotation(Rfq.objects.get(), offer(), actor=Actor())
    assert erp.ids("quotations/") == erp.get(f"rfqs/{rfq['id']}/").json()["quotations"] == []
    assert erp.get(f"quotations/{draft.pk}/").status_code == 404
    assert erp.post(f"quotations/{draft.pk}/accept/").status_code == 404


@pytest.mark.parametrize("price", ["1,450", "12.345", -1, True, 1e300])
def test_a_doubtful_price_is_refused(back_office, rfq, price):
    reply = back_office.post(f"rfqs/{rfq['id']}/quotations/", offer(lines=[{"position": 1, "unit_price": price}]))
    assert list(codes(reply)) == ["lines[0].unit_price"]
    assert not Quotation.objects.exists()


def test_the_back_office_keeps_the_price_list(back_office):
    for item, amount in (("ems-130", "400"), ("fc-20", 99.9), ("ems-130", "412,35")):
        assert back_office.post("prices/", {"item": item, "currency": "EUR", "amount": amount}).status_code == 200
    first = back_office.get("prices/", page_size=1).json()
    second = back_office.get(first["next"]).json()
    listed = [(price["item"], price["amount"]) for price in first["results"] + second["results"]]
    assert (listed, second["next"]) == ([("ems-130", "412.35"), ("fc-20", "99.90")], None)
    assert back_office.get("prices/", item="fc-20").json() == second
    assert codes(back_office.post("prices/", {"item": "x", "currency": "EUR", "amount": 1})) == {
        "item": "invalid_choice"
    }
