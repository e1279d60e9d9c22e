import re
from io import BytesIO, StringIO

import pytest
from django.core import mail
from django.core.management import call_command
from playwright.sync_api import expect
from pypdf import PdfReader

from jobs.testing import run_pending
from orders.models import Order, Rfq
from orders.services.prices import set_price
from orders.services.quoting import draft_quotation
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.questionnaire.paths import answer_questionnaire
from tests.requests.making import offer

pytestmark = pytest.mark.django_db(transaction=True)


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def sign_in(page, path):
    page.goto(path)
    page.get_by_label("Username").fill("sales")
    page.get_by_label("Password").fill("a long test password")
    page.get_by_role("main").get_by_role("button").click()


def link_mailed_to(address):
    run_pending()
    latest = [message for message in mail.outbox if address in message.to][-1]
    return re.search(r"http://\S+", latest.body)[0]


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_from_the_questionnaire_to_an_accepted_quotation(open_page, sales_engineer, settings, width):
    customer, desk = open_page(width), open_page(width)

    answer_questionnaire(customer)
    press(customer, "Request a quotation")
    expect(customer.get_by_label("Company")).to_have_value("Example Conveyors")
    assert_usable(customer, "send")
    press(customer, "Send the request")
    expect(customer.get_by_role("status")).to_contain_text("We have your request RFQ-")
    assert link_mailed_to("buyer@example.com") == customer.url

    sign_in(desk, link_mailed_to(settings.DESK_EMAIL))
    desk.get_by_label("Assigned to").select_option(label="sales")
    press(desk, "Assign")
    desk.get_by_label("Internal note").fill("A new customer.")
    press(desk, "Add the note")
    desk.get_by_label("Message to the customer").fill("Does it run dry?")
    press(desk, "Send the message")
    expect(desk.get_by_role("heading", level=1)).to_contain_text("Question open")

    customer.goto(link_mailed_to("buyer@example.com"))
    expect(customer.get_by_role("main")).to_contain_text("Does it run dry?")
    customer.get_by_label("Message").fill("Yes, dry.")
    press(customer, "Send the message")
    expect(customer.get_by_role("status")).to_have_text("Your message is sent.")

    desk.reload()
    press(desk, "Swap or re-size")
    other = desk.locator(".candidates tbody a").nth(1)
    product = other.inner_text()
    other.click()
    expect(desk.locator(".quotation")).to_contain_text(product)
    assert_usable(desk, "swap")
    press(desk, "Save the line")
    press(desk, "Prepare a quotation")
    for label, text in {"Unit price": "1,234.55", "Discount in %": "7.5", "Lead time in weeks": "6"}.items():
        desk.get_by_label(label).fill(text)
    assert_usable(desk, "quote")
    press(desk, "Save and look it over")
    expect(desk.locator(".total")).to_contain_text("€2,283.92")
    assert_usable(desk, "desk-request")
    press(desk, "Send to the customer")
    expect(desk.get_by_role("heading", level=1)).to_contain_text("Quoted")

    customer.goto(link_mailed_to("buyer@example.com"))
    expect(customer.locator(".quotation")).to_contain_text(product)
    expect(customer.get_by_role("main")).not_to_contain_text("A new customer.")
    assert_usable(customer, "request")
    pdf = customer.request.get(customer.locator(".quotation a").get_attribute("href")).body()
    assert "2,283.92" in PdfReader(BytesIO(pdf)).pages[0].extract_text()
    customer.get_by_label("Your order number").fill("PO-4711")
    press(customer, "Accept and order")

    expect(customer.get_by_role("status")).to_contain_text("Your order's number is ORD-")
    assert Order.objects.get().purchase_order == "PO-4711"


def test_a_configured_product_is_requested_without_javascript(open_page):
    page = open_page(javascript=False)
    for product in ("ems-130", "ems-100"):
        page.goto(f"/configure/{product}/")
        press(page, "Add to the request")
    for label, text in {"Company": "Example Mixers", "Name": "A. Buyer", "E-mail": "buyer@example.com"}.items():
        page.get_by_label(label, exact=True).fill(text)

    page.get_by_label("E-mail").press("Enter")

    expect(page.get_by_role("heading", level=1)).to_contain_text("Request RFQ-")
    assert list(Rfq.objects.get().lines.values_list("product", flat=True)) == ["ems-130", "ems-100"]


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_the_desks_other_pages_are_usable(open_page, staff, width):
    call_command("fill_demo_desk", stdout=StringIO())
    set_price("ems-130", "EUR", "1450.50", actor=staff)
    page = open_page(width)

    sign_in(page, "/staff/desk/?status=all")
    expect(page.locator(".inbox tbody tr")).to_have_count(6)
    assert_usable(page, "inbox")
    page.get_by_role("searchbox").fill("hoists")
    page.get_by_role("searchbox").press("Enter")
    expect(page.locator(".inbox tbody tr")).to_have_count(1)
    page.locator(".inbox a").click()
    press(page, "Swap or re-size")
    press(page, "Change the options")
    press(page, "Add to the request")
    expect(page.get_by_role("heading", level=1)).to_have_text("Swap or re-size")
    press(page, "Add it to a new request instead")
    expect(page.get_by_role("heading", level=1)).to_have_text("Request for quotation")
    assert_usable(page, "basket")
    page.goto("/staff/desk/?q=hoists")
    page.locator(".inbox a").click()
    press(page, "Add a line")
    assert_usable(page, "new-line")
    page.goto("/configure/ems-100/?function=clutch&speed=1450&power=1.5")
    press(page, "Add to the request")
    assert_usable(page, "proposed-line")
    press(page, "Save the line")
    expect(page.locator(".history")).to_contain_text("added: 1 × 08.03.100.01")
    page.goto(f"/staff/desk/{Rfq.objects.first().reference}/erase/")
    assert_usable(page, "erase")
    page.goto("/staff/prices/")
    assert_usable(page, "prices")


def test_no_button_of_the_desk_drops_an_unsent_text(open_page, rfq, staff):
    draft_quotation(rfq, offer(), actor=staff)
    page = open_page(javascript=False)
    sign_in(page, f"/staff/desk/{rfq.reference}/")
    unsent = {"Internal note": "Half a note", "Message to the customer": "Half a question"}
    for label, text in unsent.items():
        page.get_by_label(label).fill(text)
    page.get_by_label("Assigned to").select_option(label="sales")
    # This must send nothing, or the button that sends the quotation would be gone below.
    page.get_by_label("The customer's private link").press("Enter")

    for button, logged in {
        "Assign": "Assigned to sales",
        "Send to the customer": "Status changed to “Quoted”",
        "Withdraw the quotation": "withdrawn",
        "Cancel the request": "Status changed to “Cancelled”",
    }.items():
        press(page, button)
        expect(page.locator(".history")).to_contain_text(logged)
        assert {label: page.get_by_label(label).input_value() for label in unsent} == unsent
    assert not rfq.events.exclude(text="").exists()
