from decimal import Decimal
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from orders.models import Price, PriceChange
from orders.services.prices import set_price
from tests.pages import form_of
from tests.requests.helpers import faults

pytestmark = pytest.mark.django_db
PAGE = "/staff/prices/"


def prices():
    return {(price.item, price.currency): price.amount for price in Price.objects.all()}


def upload(desk, content):
    content = content.encode() if isinstance(content, str) else content
    return desk.post(PAGE, {"_action": "upload", "file": SimpleUploadedFile("prices", content)})


def test_none_ships():
    assert prices() == {}


def test_a_price_is_set_changed_and_removed_on_the_record(desk):
    for amount in ("1,450.50", "1500", "1500", ""):
        desk.post(PAGE, {"_action": "set", "item": "ems-130", "currency": "eur", "amount": amount})

    changes = list(PriceChange.objects.reverse().values_list("old", "new", "actor_name"))
    assert changes == [(None, Decimal("1450.50"), "sales"), (Decimal("1450.50"), 1500, "sales"), (1500, None, "sales")]
    assert prices() == {}


def test_faulty_prices_are_refused(staff):
    assert faults(set_price, "ems-999", "EUR", 1, actor=staff) == [("item", "invalid_choice")]
    assert faults(set_price, "ems-130", "JPY", "1.5", actor=staff) == [("amount", "invalid")]


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_unedited_export_changes_nothing(desk, staff, kind, language):
    set_price("ems-130", "EUR", "1450.5", actor=staff)
    set_price("ems-130", "JPY", "1450", actor=staff)

    exported = desk.get(PAGE, {"export": kind}, headers={"accept-language": language}).getvalue()

    assert "The file changes nothing" in upload(desk, exported).text


def test_an_edited_workbook_is_previewed_and_then_applied(desk):
    workbook = load_workbook(BytesIO(desk.get(PAGE, {"export": "xlsx"}).getvalue()))
    next(row for row in workbook.active.iter_rows() if row[0].value == "ems-130")[3].value = 0.1 + 0.2
    workbook.save(edited := BytesIO())

    preview = upload(desk, edited.getvalue())
    assert ("€0.30" in preview.text, prices()) == (True, {})

    desk.post(PAGE, form_of(preview) | {"_action": "apply"})
    assert prices() == {("ems-130", "EUR"): Decimal("0.30")}


def test_every_fault_is_listed_at_its_cell(desk):
    rows = ["ems-130;EUR;12,5", "ems-999;EUR;1", "ems-100;EURO;1", "ems-130;EUR;3", "ems-100;EUR;=A1"]

    page = upload(desk, "\n".join(["Item;Currency;Price", *rows]))

    assert [fault.field for fault in page.context["faults"]] == ["A3", "B4", "A5", "C6"]


@pytest.mark.parametrize("amount", ["1.450", "1,450"])
def test_a_price_that_could_be_read_two_ways_is_refused(desk, amount):
    assert upload(desk, f"Item\tCurrency\tPrice\nems-130\tEUR\t{amount}").status_code == 400


@pytest.mark.parametrize("content", ["", "Item;Price\nems-130;1", "Item;Currency;Price;Cost\nems-130;EUR;1;2"])
def test_a_file_with_the_wrong_columns_is_refused(desk, content):
    assert "The file was not imported" in upload(desk, content).text


def test_an_import_never_overwrites_a_change_made_since_its_preview(desk, staff):
    preview = upload(desk, "Item;Currency;Price\nems-100;EUR;1\nems-130;EUR;2")
    set_price("ems-130", "EUR", 9, actor=staff)

    page = desk.post(PAGE, form_of(preview) | {"_action": "apply"}, follow=True)

    assert "changed meanwhile" in page.text
    assert prices() == {("ems-130", "EUR"): 9}
