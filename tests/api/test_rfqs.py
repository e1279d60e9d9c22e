from copy import deepcopy

import pytest

from accounts.models import User
from orders.actors import Actor
from orders.models import Event, Rfq
from orders.services.conversation import add_note
from tests.api.calling import CUSTOMER, LINE, RFQ, codes


def test_a_request_is_answered_with_its_order_codes_and_documents(erp):
    reply = erp.post("rfqs/", RFQ)
    made = reply.json()
    assert (reply.status_code, made["status"], made["external_reference"]) == (201, "submitted", "PR-1001")
    assert made["customer"].items() >= CUSTOMER.items()
    [line] = made["lines"]
    assert (line["product"], line["order_code"], line["quantity"]) == ("ems-130", "08.03.130.01", 2)
    assert line["requirement"] == {"function": "clutch", "power": 4, "speed": 1450}
    assert line["options"].items() >= LINE["options"].items()
    assert [(each["kind"], each["status"]) for each in made["documents"]] == [
        ("rfq", "pending"),
        ("datasheet", "pending"),
    ]
    assert erp.get(reply["Location"]).json() == made
    assert erp.get("rfqs/").json() == {"results": [made], "next": None}
    assert Event.objects.get().client == erp.client


def test_the_private_link_is_not_given_away(erp, back_office):
    """It accepts quotations, which a key that only reads must not be able to do."""
    back_office.quote(erp.raise_rfq())
    assert Rfq.objects.get().token not in erp.get("rfqs/").text + erp.get("quotations/").text


def test_quantities_come_back_in_default_units_whatever_the_language(erp):
    line = LINE | {"requirement": {"function": "clutch", "power": "1500 W", "speed": "1450 rpm"}}
    made = erp.post("rfqs/", RFQ | {"lines": [line]}, headers={"Accept-Language": "de"}).json()
    assert made["lines"][0]["requirement"] == {"function": "clutch", "power": 1.5, "speed": 1450}
    assert made["language"] == "de"


def test_a_line_without_a_product_is_a_custom_unit(erp):
    [line] = erp.raise_rfq(lines=[{"requirement": {"function": "brake"}}])["lines"]
    assert (line["product"], line["order_code"], line["verdict"], line["quantity"]) == (None, None, None, 1)


def test_a_product_that_fails_its_duty_says_so(erp):
    [line] = erp.raise_rfq(lines=[LINE | {"requirement": {"function": "clutch", "power": 400, "speed": 1450}}])["lines"]
    assert line["verdict"] == "rejected"
    assert "torque" in line["open_checks"]


@pytest.mark.parametrize(
    ("path", "value", "field"),
    [
        (["customer", "email"], "nobody", "customer.email"),
        (["customer", "name"], "a\0b", "customer.name"),
        (["notes"], "\ud800", "notes"),
        (["external_reference"], 1.10, "external_reference"),
        (["lines"], [], "lines"),
        (["lines"], [LINE] * 201, "lines"),
        (["lines", 0, "quantity"], 0, "lines[0].quantity"),
        (["lines", 0, "quantity"], 10**30, "lines[0].quantity"),
        (["lines", 0, "quantity"], "1.000", "lines[0].quantity"),
        (["lines", 0, "product"], "ems-131", "lines[0].product"),
        (["lines", 0, "product"], ["ems-130"], "lines[0].product"),
        (["lines", 0, "options", "bore"], 999, "lines[0].options.bore"),
        (["lines", 0, "requirement", "speed"], "1,450", "lines[0].requirement.speed"),
    ],
)
def test_a_fault_is_named_by_its_path_and_nothing_is_stored(erp, path, value, field):
    body = inner = deepcopy(RFQ)
    for step in path[:-1]:
        inner = inner[step]
    inner[path[-1]] = value
    reply = erp.post("rfqs/", body)
    assert (reply.status_code, list(codes(reply))) == (400, [field])
    assert not Rfq.objects.exists()


@pytest.mark.parametrize("body", ["[]", "null", "7", "{", '{"notes": "a", "notes": "b"}'])
def test_a_body_that_is_no_object_is_refused(erp, body):
    made = erp.raise_rfq()
    for path in ("rfqs/", "datasheets/", f"rfqs/{made['id']}/messages/"):
        assert erp.post(path, body, once="k").status_code == 400


def test_an_unknown_field_suggests_the_nearest(erp):
    [error] = erp.post("rfqs/", RFQ | {"note": "Urgent"}).json()["errors"]
    assert (error["field"], error["code"]) == ("note", "unknown_field")
    assert "“notes”" in error["detail"]


def test_a_client_finds_a_request_by_its_own_reference(erp, rival):
    wanted = erp.raise_rfq(external_reference="PR  7/ü")
    erp.raise_rfq(external_reference="PR 7/ü2")
    rival.raise_rfq(external_reference="PR  7/ü")
    assert erp.ids("rfqs/", external_reference="PR  7/ü") == [wanted["id"]]
    assert erp.ids("rfqs/", reference=wanted["reference"]) == [wanted["id"]]
    assert erp.ids("rfqs/", status="quoted") == []


def test_a_question_and_its_answer_are_shown_but_no_internal_note(erp, back_office):
    path = f"rfqs/{erp.raise_rfq()['id']}/"
    add_note(Rfq.objects.get(), "Pays late.", actor=Actor(User.objects.create_user("desk")))
    assert back_office.create(path + "questions/", {"text": "Which shaft?"})["status"] == "awaiting_customer"
    answered = erp.create(path + "messages/", {"text": "28 mm."})
    assert answered["status"] == "in_review"
    said = [(message["author"], message["text"]) for message in answered["messages"]]
    assert said == [("supplier", "Which shaft?"), ("customer", "28 mm.")]
    assert "Pays late" not in erp.get(path).text


def test_the_back_office_moves_a_status_only_along_the_map(erp, back_office):
    path = f"rfqs/{erp.raise_rfq()['id']}/status/"
    assert codes(back_office.post(path, {"status": "ordered"})) == {"status": "invalid_choice"}
    refused = back_office.post(path, {"status": "delivered"})
    assert (refused.status_code, codes(refused)) == (409, {"": "status_move"})
    assert back_office.post(path, {"status": "cancelled"}).json()["status"] == "cancelled"
    assert Event.objects.last().actor_name == "Our own ERP"
