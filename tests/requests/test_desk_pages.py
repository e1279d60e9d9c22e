import json
from decimal import Decimal
from html import unescape

import pytest

from orders.frozen import thaw
from orders.services.conversation import add_note
from orders.services.handling import add_line, change_line, set_status
from orders.services.prices import set_price
from orders.services.quoting import draft_quotation
from tests.pages import form_of, text_of
from tests.requests.helpers import conflict
from tests.requests.making import BUYER, LINE, make_quotation, make_rfq, offer

pytestmark = pytest.mark.django_db


def at_desk(rfq, page=""):
    return f"/staff/desk/{rfq.reference}/{page}"


def test_the_desk_assigns_notes_asks_and_gets_the_answer(desk, client, rfq, sales_engineer):
    desk.post(at_desk(rfq), {"_action": "assign", "assignee": sales_engineer.pk})
    desk.post(at_desk(rfq), {"_action": "note", "note-text": "Slow payer"})
    desk.post(at_desk(rfq), {"_action": "ask", "question-text": "Dry or in oil?"})
    assert "Dry or in oil?" in client.get(rfq.get_absolute_url()).text

    client.post(rfq.get_absolute_url(), {"_action": "answer", "text": "Quite dry"})

    page = desk.get(at_desk(rfq))
    assert ("Slow payer" in page.text, "Quite dry" in page.text) == (True, True)
    assert (page.context["rfq"].assignee, page.context["rfq"].status) == (sales_engineer, "in_review")


@pytest.mark.parametrize(
    ("posted", "status"),
    [
        ({}, 400),
        ({"_action": "note", "note-text": "\x00"}, 400),
        ({"_action": "assign", "assignee": "9" * 40}, 400),
        ({"_action": "status:ordered"}, 400),
        ({"_action": "status:delivered"}, 409),
        ({"_action": "send:nothing"}, 409),
    ],
)
def test_a_refused_action_changes_nothing(desk, rfq, posted, status):
    assert desk.post(at_desk(rfq), posted).status_code == status
    assert rfq.events.count() == 1


def test_the_customer_sees_no_note_and_no_draft(client, rfq, staff):
    add_note(rfq, "Slow payer", actor=staff)
    draft = draft_quotation(rfq, offer(), actor=staff)

    page = client.get(rfq.get_absolute_url())

    assert ("Slow payer" in page.text, draft.reference in page.text) == (False, False)
    assert client.post(rfq.get_absolute_url(), {"_action": "accept", "quotation": draft.pk}).status_code == 404


def test_the_customer_is_not_told_a_sign_in_name(client, desk, rfq, quotation, sales_engineer):
    byline = f"{sales_engineer.username} · <time"

    assert byline in desk.get(at_desk(rfq)).text
    assert byline not in client.get(rfq.get_absolute_url()).text
    assert quotation.prepared_by == ""


def test_more_lines_cost_no_more_queries(client, desk, sales_engineer, django_assert_num_queries):
    for count in (1, 5):
        rfq = make_rfq(lines=[LINE] * count)
        make_quotation(rfq, sales_engineer, lines=[{"position": at + 1, "unit_price": 1} for at in range(count)])

        with django_assert_num_queries(7):
            client.get(rfq.get_absolute_url())
        with django_assert_num_queries(13):
            desk.get(at_desk(rfq))


def test_a_page_left_open_cannot_accept_a_later_revision(client, rfq, quotation, sales_engineer):
    form = form_of(client.get(rfq.get_absolute_url()))
    make_quotation(rfq, sales_engineer, lines=[{"position": 1, "unit_price": 900}])

    page = client.post(rfq.get_absolute_url(), form | {"_action": "accept", "purchase_order": "PO-1"})

    assert (page.status_code, page.context["rfq"].status) == (409, "quoted")
    assert "status is “Superseded”" in page.text
    assert form_of(page)["purchase_order"] == "PO-1"


def test_the_customer_declines_with_a_reason(client, desk, rfq, quotation):
    client.post(rfq.get_absolute_url(), {"_action": "decline", "quotation": quotation.pk, "reason": "Too dear"})

    assert "Too dear" in desk.get(at_desk(rfq)).text
    assert "Accept and order" not in client.get(rfq.get_absolute_url()).text


def test_messages_are_limited(client, rfq, settings):
    settings.RATE_LIMITS = True
    settings.RATE_LIMIT_RULES = settings.RATE_LIMIT_RULES | {"submission_by_address": (1, 3600)}

    _first, second = (client.post(rfq.get_absolute_url(), {"_action": "answer", "text": text}) for text in "ab")

    assert (second.status_code, form_of(second)["text"], rfq.events.filter(kind="answer").count()) == (429, "b", 1)


def test_customers_text_stays_text(desk, client):
    markup = "<script>alert(1)</script>"
    rfq = make_rfq(
        customer=BUYER | {"company": markup, "address": markup}, notes=markup, lines=[LINE | {"tag": markup}]
    )

    for page in (client.get(rfq.get_absolute_url()), desk.get(at_desk(rfq)), desk.get("/staff/desk/")):
        assert markup not in page.text
        assert markup in unescape(page.text)


class TestQuoting:
    def test_german_prices_are_read_as_typed_even_after_a_switch_in_another_tab(self, desk, rfq):
        form = form_of(desk.get(at_desk(rfq, "quote/"), headers={"accept-language": "de"}))

        desk.post(
            at_desk(rfq, "quote/"), form | {"1-unit_price": "1.450", "discount_percent": "2,5", "lead_time_weeks": 4}
        )

        assert rfq.quotations.get().total == Decimal("2827.50")

    def test_a_line_can_be_left_out_and_a_fault_keeps_the_rest(self, desk):
        rfq = make_rfq(lines=[LINE, LINE, {"tag": "Special"}])
        form = form_of(desk.get(at_desk(rfq, "quote/")))
        form |= {"1-left_out": "on", "2-unit_price": "10", "3-unit_price": "5", "lead_time_weeks": "4"}

        refused = desk.post(at_desk(rfq, "quote/"), form)
        assert [list(row[1].errors) for row in refused.context["rows"]] == [[], [], ["remark"]]

        desk.post(at_desk(rfq, "quote/"), form_of(refused) | {"3-remark": "To drawing"})
        assert list(rfq.quotations.get().lines.values_list("position", "total")) == [(2, 20), (3, 5)]

    def test_the_list_price_counts_only_with_every_accessory(self, desk, staff):
        rfq = make_rfq(lines=[{"product": "sfm-01-150", "options": {"mains": 230}}])
        parts = [part.code for part in thaw(rfq.lines.get().frozen).configuration.accessories]
        set_price("sfm-01-150", "EUR", "300", actor=staff)
        assert form_of(desk.get(at_desk(rfq, "quote/")))["1-unit_price"] == ""

        for code in parts:
            set_price(code, "EUR", "10", actor=staff)
        assert form_of(desk.get(at_desk(rfq, "quote/")))["1-unit_price"] == f"{300 + 10 * len(parts)}.00"

    def test_a_revision_starts_from_the_last_but_not_for_another_product_or_currency(self, desk, rfq, quotation, staff):
        assert form_of(desk.get(at_desk(rfq, "quote/")))["1-unit_price"] == "100.00"
        set_price("ems-100", "USD", "7", actor=staff)
        assert form_of(desk.get(at_desk(rfq, "quote/?currency=USD")))["1-unit_price"] == ""
        change_line(rfq, 1, {"product": "ems-100"}, actor=staff)
        assert form_of(desk.get(at_desk(rfq, "quote/")))["1-unit_price"] == ""
        assert "A line has changed since this was sent" in desk.get(at_desk(rfq)).text

    def test_a_price_is_not_put_on_a_line_that_was_swapped_meanwhile(self, desk, rfq, staff):
        form = form_of(desk.get(at_desk(rfq, "quote/"))) | {"1-unit_price": "10", "lead_time_weeks": "4"}
        change_line(rfq, 1, {"product": "ems-100"}, actor=staff)

        assert desk.post(at_desk(rfq, "quote/"), form).status_code == 409
        assert not rfq.quotations.exists()


class TestSwapping:
    def test_a_candidate_takes_over_the_duty_the_shaft_and_the_quantity(self, desk, rfq):
        before = rfq.lines.get()
        candidates = desk.get(at_desk(rfq, "lines/1/")).context["candidates"]
        shown, proposal = next(each for each in candidates if each[0].product.id != "ems-130")
        path = at_desk(rfq, "lines/1/") + proposal

        desk.post(path, form_of(desk.get(path)))

        line = rfq.lines.get()
        assert (line.product, line.quantity, line.frozen["options"]["bore"]) == (shown.product.id, 2, 28)
        assert line.frozen["requirement"] == before.frozen["requirement"]

    def test_what_is_configured_comes_back_to_the_line_until_it_is_saved(self, desk, rfq):
        configured = {"product": "ems-130", "options": json.dumps({"bore": 30}), "quantity": "1"}
        configured["duty"] = "function=clutch&speed=1450&power=400"
        desk.get(at_desk(rfq, "lines/1/"))

        proposal = desk.post("/basket/add/", configured).url
        assert "Rejected" in text_of(desk.get(proposal))
        desk.post(proposal, {"quantity": "2"})

        assert rfq.lines.get().verdict == "rejected"
        assert desk.post("/basket/add/", configured).url == "/basket/"

    def test_it_can_go_into_the_engineers_own_basket_instead(self, desk, rfq):
        desk.get(at_desk(rfq, "lines/1/"))

        assert desk.post("/basket/add/", {"product": "ems-100", "_own": "1"}).url == "/basket/"

    def test_a_faulty_proposal_is_not_saved(self, desk, rfq):
        page = desk.post(at_desk(rfq, "lines/1/?product=ems-999"), {"quantity": "2"})

        assert (page.status_code, rfq.lines.get().product) == (400, "ems-130")


class TestAddingALine:
    @pytest.fixture
    def proposal(self, desk, rfq):
        desk.get(at_desk(rfq, "lines/new/"))
        configured = {"product": "ems-100", "options": json.dumps({"bore": 25}), "quantity": "3"}
        return desk.post("/basket/add/", configured | {"duty": "function=clutch&speed=1450&power=400"}).url

    def test_what_is_configured_is_sized_logged_and_added_once(self, desk, client, rfq, proposal):
        form = form_of(desk.get(proposal)) | {"tag": "Outfeed"}

        assert [desk.post(proposal, form).status_code for _click in range(2)] == [302, 302]

        added = rfq.lines.filter(position__gt=1).values_list("position", "product", "quantity", "tag", "verdict")
        assert list(added) == [(2, "ems-100", 3, "Outfeed", "rejected")]
        assert "Line 2 added: 3 × 08.03.100.01" in text_of(client.get(rfq.get_absolute_url()))
        assert sorted(rfq.documents.values_list("kind", "position")) == [("datasheet", 1), ("datasheet", 2), ("rfq", 0)]

    def test_a_line_that_a_colleague_added_meanwhile_is_not_overwritten(self, desk, rfq, proposal, staff):
        form = form_of(desk.get(proposal))
        add_line(rfq, 2, {"product": "sfm-01-150"}, actor=staff)

        refused = desk.post(proposal, form)
        assert refused.status_code == 409
        desk.post(proposal, form_of(refused))

        assert list(rfq.lines.values_list("product", flat=True)) == ["ems-130", "sfm-01-150", "ems-100"]

    def test_a_revision_offers_it_and_the_sent_quotation_stays(self, desk, rfq, quotation, staff):
        add_line(rfq, 2, {"product": "ems-100"}, actor=staff)

        assert "2-left_out" not in form_of(desk.get(at_desk(rfq, "quote/")))
        assert list(quotation.lines.values_list("product", flat=True)) == ["ems-130"]

    @pytest.mark.parametrize(("query", "quantity"), [("", 1), ("?product=ems-999", 1), ("?product=ems-100", 0)])
    def test_a_faulty_line_is_not_added(self, desk, rfq, query, quantity):
        page = desk.post(at_desk(rfq, f"lines/new/{query}"), {"quantity": quantity, "position": 2})

        assert (page.status_code, rfq.lines.count()) == (400, 1)

    def test_a_full_or_closed_request_takes_none(self, rfq, staff, monkeypatch):
        monkeypatch.setattr("orders.services.handling.MOST_LINES", 1)
        assert conflict(add_line, rfq, 2, LINE, actor=staff) == "too_many"
        set_status(rfq, "cancelled", actor=staff)
        assert conflict(add_line, rfq, 2, LINE, actor=staff) == "closed"


@pytest.mark.parametrize(("action", "sent", "kept"), [("ask", "question", "note"), ("note", "note", "question")])
def test_sending_one_text_keeps_the_other_in_its_box(desk, rfq, action, sent, kept):
    def boxes(page):
        return [page.context[f"{name}_form"]["text"].value() or "" for name in (sent, kept)]

    typed = {"_action": action, f"{kept}-text": "Half written"}
    assert boxes(desk.post(at_desk(rfq), typed | {f"{sent}-text": ""})) == ["", "Half written"]
    assert boxes(desk.post(at_desk(rfq), typed | {f"{sent}-text": "Finished"}, follow=True)) == ["", "Half written"]
    assert [event.text for event in rfq.events.all() if event.text] == ["Finished"]
    assert boxes(desk.get(at_desk(rfq))) == ["", ""]
