"""A German customer's whole path on a phone, served by a sales engineer who works in English."""

from decimal import Decimal
from io import BytesIO

import pytest
from django.core import mail
from playwright.sync_api import expect
from pypdf import PdfReader

from orders.models import Order, Rfq
from sizing.questionnaire.models import Draft
from tests.browser import PHONE, assert_usable
from tests.questionnaire.paths import choose, field, go_on
from tests.requests.test_browser import link_mailed_to, press, sign_in

pytestmark = pytest.mark.django_db(transaction=True)

BUYER = "einkauf@example.com"
TYPED_AT_EACH_STEP = {
    "Energie": {},
    "Bauart": {},
    "Umgebung": {},
    "Drehzahl": {"speed": "1.450"},
    "Drehmoment": {"power": "5,5"},
    "Bewegte Teile": {},
    "Zeiten und Betrieb": {},
    "Wellen und Bauraum": {"bore": "28"},
    "Weitere Wünsche": {},
    "Projekt": {"quantity": "2"},
    "Kontaktdaten": {"company": "Beispiel Fördertechnik", "name": "A. Kunde", "email": BUYER},
}
# 5500 W / (1450 · 2π / 60 s). Reading "1.450" as 1.45, or "5,5" as 55, would give quite another figure.
MOTOR_TORQUE = "36,22"
# 2 · 1234.55 less 7.5 %
TOTAL = "2.283,92"


def answer_in_german(page):
    page.goto("/questionnaire/")
    expect(page.locator("html")).to_have_attribute("lang", "de")
    press(page, "Fragebogen starten")
    choose(page, "Geräteart", "Kupplung")
    choose(page, "Lastart", "Hemmend")
    assert_usable(page, "de-step-0")
    for number, (title, answers) in enumerate(TYPED_AT_EACH_STEP.items(), 1):
        go_on(page, title)
        for name, text in answers.items():
            field(page, name).fill(text)
        if "speed" in answers:
            expect(page.locator("#field-speed-help")).to_contain_text("Gelesen als 1.450")
        assert_usable(page, f"de-step-{number}")
    go_on(page, "Übersicht und Ergebnisse")
    assert_usable(page, "de-review")


def configure_and_send(page):
    press(page, "Konfigurieren")
    field(page, "bore").fill("28,5")
    expect(page.locator("#outcome")).to_contain_text("Der Einsatzfall nennt 28 mm, gewählt ist aber 28,5 mm.")
    page.get_by_label("Menge").fill("2")
    assert_usable(page, "de-configure")
    press(page, "Zur Anfrage hinzufügen")
    for name, text in TYPED_AT_EACH_STEP["Kontaktdaten"].items():
        field(page, name).fill(text)
    assert_usable(page, "de-send")
    press(page, "Anfrage senden")
    expect(page.get_by_role("status")).to_contain_text("Ihre Anfrage RFQ-")


def quote_in_english(page, link):
    sign_in(page, link)
    press(page, "Prepare a quotation")
    for label, text in {"Unit price": "1,234.55", "Discount in %": "7.5", "Lead time in weeks": "6"}.items():
        page.get_by_label(label).fill(text)
    press(page, "Save and look it over")
    expect(page.locator(".total")).to_contain_text("€2,283.92")
    press(page, "Send to the customer")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Quoted")


def last_mail_to(address):
    message = [each for each in mail.outbox if address in each.to][-1]
    return " ".join(f"{message.subject} {message.body}".split())


def pdf_text(page, link):
    pages = PdfReader(BytesIO(page.request.get(link.get_attribute("href")).body())).pages
    return " ".join(" ".join(each.extract_text() for each in pages).split())


def test_from_the_questionnaire_to_an_accepted_quotation_in_german(open_page, sales_engineer, settings):
    customer, desk = open_page(PHONE, locale="de-DE"), open_page(locale="en-GB")

    answer_in_german(customer)
    answers = Draft.objects.get().answers
    assert (answers["speed"], answers["power"]) == ("1450", "5.5")
    expect(customer.get_by_role("main")).to_contain_text(MOTOR_TORQUE)

    configure_and_send(customer)
    assert link_mailed_to(BUYER) == customer.url
    assert f"Ihre Anfrage {Rfq.objects.get().reference} ist eingegangen" in last_mail_to(BUYER)
    assert "Request received" in last_mail_to(settings.DESK_EMAIL)

    quote_in_english(desk, link_mailed_to(settings.DESK_EMAIL))
    customer.goto(link_mailed_to(BUYER))
    assert f"Gesamt: {TOTAL} € Gültig bis:" in last_mail_to(BUYER)
    expect(customer.locator(".total")).to_contain_text(f"{TOTAL} €")
    assert_usable(customer, "de-quotation")
    quotation = pdf_text(customer, customer.locator(".quotation a"))
    assert [text for text in ("Angebot", "1.234,55", "Rabatt 7,5", TOTAL, "6 Wochen") if text not in quotation] == []
    assert [text for text in ("Quotation", "Total", "weeks", "2,283.92") if text in quotation] == []

    customer.get_by_label("Ihre Bestellnummer").fill("B-4711")
    press(customer, "Annehmen und bestellen")
    expect(customer.get_by_role("status")).to_contain_text("Ihre Auftragsnummer lautet ORD-")
    assert_usable(customer, "de-ordered")
    order = Order.objects.get()
    assert (order.purchase_order, order.quotation.total) == ("B-4711", Decimal("2283.92"))
    link_mailed_to(BUYER)
    assert f"angenommen, Auftrag {order.number}" in last_mail_to(BUYER)
