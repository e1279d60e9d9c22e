"""An American customer's whole path, beside that of a customer who gives the same duty in metric units."""

import re

import pytest
from django.core import mail
from playwright.sync_api import expect

from orders.frozen import thaw
from orders.models import Order, Rfq
from tests.browser import PHONE, assert_usable
from tests.questionnaire.paths import answer_questionnaire, field, go_to
from tests.questionnaire.tabs import words
from tests.requests.test_browser import link_mailed_to, press
from tests.translations.test_german_path import pdf_text, quote_in_english

pytestmark = pytest.mark.django_db(transaction=True)

BUYER = "buyer@example.com"
# By definition a foot is 0.3048 m, a pound 0.45359237 kg, and a horsepower 550 ft·lbf a second.
POUND_FOOT = 0.45359237 * 9.80665 * 0.3048
METRIC = {
    "power": 5 * 550 * POUND_FOOT / 1000,
    "load_torque": 10 * POUND_FOOT,
    "inertia": 2 * 0.45359237 * 0.3048**2,
    "bore": 28.575,
}
# Bare numbers, so that each is read in the unit beside its field.
US = {"power": "5", "load_torque": "10", "inertia": "2", "bore": "1 1/8"}
# 5 hp · 5252 / 1450 rpm
MOTOR_TORQUE = "18.11 lb·ft"
# The maker's 50 N·m for an EMS 130.
RATED_TORQUE = "36.88 lb·ft"
SPECIAL_BORE = "1 1/8 in (28.575 mm), special"
# The maker bores in millimetres, so these stand beside the inches, and its keys are metric.
BORE_AND_KEYWAY = {"28.575 mm", "7 mm", "1.7 mm"}
# The datasheet's "Coil power at 120 °C", and its note on the keyway table.
IN_THE_MAKERS_WORDS = {"120 °C", "10 mm"}
# The space is required, because the random token of a private link can hold "7N" or "3J".
METRIC_FIGURE = re.compile(r"[\d.,]+\s(?:N·m|kW|kg|mm|cm³|[kM]?J|N|bar|°C|m/s)(?!\w)")


def metric_figures(text):
    return set(METRIC_FIGURE.findall(text))


def text_of(page):
    """With the charts, and with what is folded away."""
    return words(page.get_by_role("main").inner_html())


def give_duty(page, figures):
    answer_questionnaire(page)
    page.go_back()
    for title, names in {"Torque": ("power", "load_torque", "inertia"), "Shafts and space": ("bore",)}.items():
        go_to(page, title)
        for name in names:
            field(page, name).fill(str(figures[name]))
    go_to(page, "Review and results")


def configure(page):
    press(page, "Configure")
    expect(page.locator("#outcome")).to_contain_text("This bore is a special.")
    page.get_by_label("Quantity").fill("2")


def send(page, email):
    press(page, "Add to the request")
    for name, text in {"company": "Example Conveyors", "name": "A. Customer", "email": email}.items():
        field(page, name).fill(text)
    press(page, "Send the request")
    expect(page.get_by_role("status")).to_contain_text("We have your request RFQ-")
    return Rfq.objects.get(email=email)


def ranking(page):
    """Each product that fits, with its verdict."""
    return page.get_by_role("combobox", name="Product", exact=True).get_by_role("option").all_inner_texts()


def assert_same_line(line, other):
    assert (line.product, line.order_code, line.verdict) == (other.product, other.order_code, other.verdict)
    ours, theirs = thaw(line.frozen), thaw(other.frozen)
    assert ours.configuration.options == theirs.configuration.options == {"bore": 28.575, "voltage": 24}
    assert ours.answers.values() == pytest.approx(theirs.answers.values())
    assert {name: ours.answers.values()[name] for name in METRIC} == pytest.approx(METRIC)
    assert line.frozen["results"]["figures"] == pytest.approx(other.frozen["results"]["figures"])
    findings, expected = ([(check.label, check.result) for check in each.shown.checks] for each in (ours, theirs))
    assert findings == expected


def test_a_private_link_is_not_taken_for_a_metric_figure():
    assert metric_figures("Up to 7 N and 3\N{NO-BREAK SPACE}J: /requests/x7N-q3J-5kW/") == {
        "7 N",
        "3\N{NO-BREAK SPACE}J",
    }


def test_from_the_questionnaire_to_an_accepted_quotation_in_us_units(open_page, sales_engineer, settings):
    european, customer, desk = open_page(), open_page(PHONE, locale="en-US"), open_page()

    give_duty(european, METRIC)
    assert {"50 N·m", "3.728 kW", "4.3 kg"} <= metric_figures(text_of(european))
    metric_ranking = ranking(european)
    configure(european)
    metric_request = send(european, "metric@example.com")

    customer.goto("/")
    customer.locator("#preferences summary").click()
    press(customer, "US units")
    give_duty(customer, US)
    assert len(metric_ranking) > 1
    assert ranking(customer) == metric_ranking
    assert MOTOR_TORQUE in text_of(customer)
    assert metric_figures(text_of(customer)) == set()
    expect(customer.locator(".charts svg")).to_contain_text(["Speed [rpm]", "Torque [lb·ft]"])
    expect(customer.locator(".charts")).to_contain_text(RATED_TORQUE.split()[0])
    assert_usable(customer, "us-results")

    configure(customer)
    expect(customer.locator("#outcome")).to_contain_text(SPECIAL_BORE)
    assert metric_figures(words(customer.locator("#outcome").inner_html())) == BORE_AND_KEYWAY
    assert_usable(customer, "us-configure")
    request = send(customer, BUYER)
    assert (request.us_units, metric_request.us_units) == (True, False)
    assert_same_line(request.lines.get(), metric_request.lines.get())

    # The sales engineer works in metric units, which must not reach the customer's documents.
    quote_in_english(desk, link_mailed_to(settings.DESK_EMAIL))
    assert "50 N·m" in metric_figures(text_of(desk))
    customer.goto(link_mailed_to(BUYER))
    assert metric_figures(text_of(customer)) == BORE_AND_KEYWAY
    for title, figures in {
        "Request for quotation:": ["5 hp", "10 lb·ft", "2 lb·ft²"],
        "Datasheet:": ["5 hp", RATED_TORQUE, "Torque [lb·ft]", "9.48 lb"],  # 4.3 kg
        "Quotation:": ["ft·lb an operation", "2,283.92"],
    }.items():
        text = pdf_text(customer, customer.get_by_role("link", name=re.compile(f"^{title}")))
        assert [each for each in [*figures, SPECIAL_BORE, request.lines.get().order_code] if each not in text] == []
        assert metric_figures(text) - IN_THE_MAKERS_WORDS == BORE_AND_KEYWAY, title

    press(customer, "Accept and order")
    expect(customer.get_by_role("status")).to_contain_text("Your order's number is ORD-")
    assert_same_line(Order.objects.get(rfq=request).quotation.lines.get(), metric_request.lines.get())
    link_mailed_to(BUYER)
    letters = [message.body for message in mail.outbox if BUYER in message.to]
    assert [metric_figures(letter) for letter in letters] == [set()] * 3
