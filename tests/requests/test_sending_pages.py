import json
from urllib.parse import urlencode

import pytest
from django.test import Client

from catalog.models import Product, Revision
from orders.frozen import thaw
from orders.models import Rfq
from sizing.examples import EXAMPLES
from sizing.questionnaire.services import start_draft
from sizing.services import size
from tests.pages import form_of, text_of
from tests.requests.making import BUYER, DUTY

pytestmark = pytest.mark.django_db


def add(client, **changes):
    line = {"product": "ems-130", "options": json.dumps({"bore": 28}), "duty": urlencode(DUTY), "quantity": "2"}
    return client.post("/basket/add/", line | changes)


def filled(client, path="/basket/", **typed):
    return form_of(client.get(path)) | BUYER | typed


def test_a_basket_of_two_lines_becomes_a_request(client):
    add(client)
    add(client, product="ems-100", options="", duty="", quantity="")

    page = client.post("/basket/", filled(client, notes="By March"), follow=True)

    rfq = Rfq.objects.get()
    assert page.redirect_chain == [(rfq.get_absolute_url(), 302)]
    assert list(rfq.lines.values_list("product", "quantity")) == [("ems-130", 2), ("ems-100", 1)]
    assert (rfq.company, rfq.notes, rfq.lines.first().frozen["options"]["bore"]) == (BUYER["company"], "By March", 28)
    assert "no lines yet" in client.get("/basket/").text


def test_adding_the_same_again_keeps_one_line(client):
    add(client)
    add(client, quantity="5")

    assert [row.form.initial["quantity"] for row in client.get("/basket/").context["rows"]] == [5]


def test_submitting_twice_makes_one_request_and_only_that_browser_gets_its_link(client):
    add(client)
    form = filled(client)

    first, second = client.post("/basket/", form), client.post("/basket/", form)

    assert first.url == second.url == Rfq.objects.get().get_absolute_url()
    assert Client().post("/basket/", form).status_code == 400


def test_the_same_order_can_be_placed_again_on_purpose(client):
    for _twice in range(2):
        add(client)
        client.post("/basket/", filled(client))

    assert Rfq.objects.count() == 2


def test_nothing_is_sent_that_the_page_did_not_show(client):
    add(client)
    form = filled(client)
    add(client, product="ems-100", duty="", options="")

    page = client.post("/basket/", form)

    assert (page.status_code, Rfq.objects.count()) == (400, 0)
    assert "The lines have changed" in page.text
    assert client.post("/basket/", form_of(page)).status_code == 302
    assert Rfq.objects.get().lines.count() == 2


def test_typed_details_survive_a_fault_and_the_removal_of_a_line(client):
    add(client)
    add(client, product="ems-100", duty="", options="")
    first, second = (row.form.prefix for row in client.get("/basket/").context["rows"])
    form = filled(client, **{f"{second}-quantity": "1.000", "notes": "<b>Urgent</b>"})

    refused = client.post("/basket/", form)
    assert "Give a whole number" in refused.text
    assert form_of(refused)["notes"] == "<b>Urgent</b>"

    kept = form_of(client.post("/basket/", form | {"_remove": first}, follow=True))
    assert (kept["email"], kept[f"{second}-quantity"], f"{first}-quantity" in kept) == (BUYER["email"], "1.000", False)


@pytest.mark.parametrize(
    "changes",
    [
        {"product": "ems-999"},
        {"product": "\x00"},
        {"options": "{"},
        {"options": "[" * 100_000},
        {"options": '{"bore": NaN}'},
        {"options": '{"bore": 999}'},
        {"duty": "function=clutch&speed=fast"},
        {"quantity": "-1"},
    ],
)
def test_a_faulty_line_is_refused(client, changes):
    assert add(client, **changes).status_code == 400
    assert client.get("/basket/").context["rows"] == []


def test_a_product_that_has_left_the_catalogue_is_pointed_out(client):
    add(client)
    Product.objects.filter(pk="ems-130").delete()
    Revision.objects.update(token="retired")

    page = client.post("/basket/", filled(client))

    assert (page.status_code, Rfq.objects.count()) == (400, 0)
    assert "There is no product “ems-130”" in page.text


def test_a_passed_limit_keeps_the_form(client, settings):
    settings.RATE_LIMITS = True
    settings.RATE_LIMIT_RULES = settings.RATE_LIMIT_RULES | {"submission_by_address": (1, 3600)}
    client.post("/custom-request/", filled(client, "/custom-request/", notes="One"))

    page = client.post("/custom-request/", filled(client, "/custom-request/", notes="Two"))

    assert (page.status_code, form_of(page)["notes"], Rfq.objects.count()) == (429, "Two", 1)
    assert 0 < int(page["Retry-After"]) <= 3600


def test_a_duty_that_nothing_fits_leads_to_a_custom_request(client):
    duty = urlencode(DUTY | {"power": 40000})
    assert "/custom-request/?function=clutch" in client.get(f"/results/?{duty}", follow=True).text

    client.post(f"/custom-request/?{duty}", filled(client, f"/custom-request/?{duty}"))

    line = thaw(Rfq.objects.get().lines.get().frozen)
    assert (line.product, line.answers.values()["power"]) == (None, 40000)


def test_a_code_without_tables_goes_into_a_custom_request(client):
    client.post("/custom-request/", filled(client, "/custom-request/?_code=ESB+50"))

    assert Rfq.objects.get().lines.get().tag == "ESB 50"


def test_a_custom_request_must_say_something(client):
    assert "say what you need" in client.post("/custom-request/", filled(client, "/custom-request/")).text


class TestFromAQuestionnaire:
    @pytest.fixture
    def draft(self):
        draft = start_draft(EXAMPLES[0])
        draft.contact, draft.project = BUYER, {"quantity": 7, "delivery_time": "May"}
        draft.save()
        return draft

    def path(self, draft, *, with_product=True):
        best = size(draft.answers).selection.candidates[0].unit.id
        return f"/send-questionnaire/{draft.token}/" + (f"?product={best}" if with_product else "")

    def test_with_no_product_it_is_a_custom_request(self, client, draft):
        path = self.path(draft, with_product=False)
        for _two_tabs in range(2):
            client.post(path, form_of(client.get(path)))

        rfq = Rfq.objects.get()
        line = rfq.lines.get()
        assert (rfq.email, rfq.delivery_time, line.product, line.quantity) == (BUYER["email"], "May", "", 7)
        assert thaw(line.frozen).answers.values() == size(draft.answers).answers.values()

    def test_a_changed_option_is_shown_before_it_is_sent(self, client, draft):
        path = self.path(draft)
        form = form_of(client.get(path))

        refused = client.post(path, form | {"bore": "999"})
        checked = client.post(path, form | {"bore": "19,5"})
        assert (refused.status_code, checked.status_code, Rfq.objects.count()) == (400, 400, 0)
        assert "Bore: 19.5 mm" in text_of(checked)

        client.post(path, form_of(checked))
        assert Rfq.objects.get().lines.get().frozen["options"]["bore"] == 19.5

    def test_an_unfinished_one_goes_back_to_its_review(self, client):
        draft = start_draft()

        assert client.get(f"/send-questionnaire/{draft.token}/").url.startswith("/questionnaire/")
