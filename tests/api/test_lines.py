"""What a line or a datasheet may leave unsaid, and how a count may be written."""

import pytest
from django.urls import reverse

from orders.documents.models import Document
from tests.api.calling import LINE, RFQ, codes

BRAKE = {"function": "brake", "speed": 1450, "load_torque": 20}
CLUTCH = {"function": "clutch", "speed": 1450, "power": 4}
TAKEN = [
    ("erd-00-060", None, BRAKE | {"voltage": 24}, {"voltage": 24}),
    ("erd-00-060", None, BRAKE | {"voltage": "230 VAC"}, {"mains": 230}),
    ("ems-130", {"voltage": 24}, CLUTCH | {"bore": "2.8 cm"}, {"bore": 28}),
    ("ems-130", {"bore": 25}, CLUTCH | {"bore": 28}, {"bore": 25}),
    ("ems-130", {"bore": None}, CLUTCH | {"bore": 28}, {"bore": None}),
    ("erd-00-060", {"voltage": 24}, BRAKE | {"voltage": 103.5}, {"voltage": 24}),
    ("erd-00-060", {"mains": 230}, BRAKE | {"voltage": 24}, {"mains": 230, "voltage": 103.5}),
]


def send(erp, line):
    return erp.post("rfqs/", RFQ | {"lines": [line]})


@pytest.mark.parametrize(("product", "options", "requirement", "expected"), TAKEN)
def test_the_requirement_fills_in_only_what_the_options_leave_out(erp, product, options, requirement, expected):
    line = {"product": product, "options": options, "requirement": requirement}
    erp.create("datasheets/", line)
    for chosen in (Document.objects.get().frozen["options"], erp.raise_rfq(lines=[line])["lines"][0]["options"]):
        assert {name: chosen.get(name) for name in expected} == expected


def test_a_coil_that_nobody_named_is_not_guessed_on_a_request(erp):
    reply = send(erp, {"product": "erd-00-060", "requirement": BRAKE})
    assert codes(reply) == {"lines[0].options.voltage": "required"}


def test_a_shaft_too_large_for_the_product_rejects_it_and_is_no_fault_of_the_options(erp):
    [line] = erp.raise_rfq(lines=[{"product": "ems-130", "requirement": CLUTCH | {"bore": 300}}])["lines"]
    assert (line["verdict"], "bore" in line["options"]) == ("rejected", False)


def test_a_datasheet_with_no_options_shows_the_build_that_the_page_does(erp, client):
    client.post(reverse("datasheet"), {"product": "nff-07"})
    erp.create("datasheets/", {"product": "nff-07"})
    by_page, by_api = (document.frozen["options"] for document in Document.objects.all())
    assert (by_api, by_api["form"]) == (by_page, "EE")


@pytest.mark.parametrize("quantity", [2.0, "2.0", "2,00", "2.0000"])
def test_a_whole_quantity_may_have_decimals(erp, quantity):
    assert erp.raise_rfq(lines=[LINE | {"quantity": quantity}])["lines"][0]["quantity"] == 2


@pytest.mark.parametrize("quantity", [2.5, "2.50", "2.000", "2,000", True])
def test_a_quantity_that_is_not_plainly_whole_is_refused(erp, quantity):
    assert codes(send(erp, LINE | {"quantity": quantity})) == {"lines[0].quantity": "invalid"}
