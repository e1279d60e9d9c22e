import csv
from datetime import timedelta
from decimal import Decimal
from io import BytesIO, StringIO

import pytest
from django.utils import timezone, translation
from openpyxl import load_workbook

from catalog import snapshot
from catalog.sheets import write_sheets
from catalog.units.reader import using_us_units
from catalog.upkeep.facts import differences, facts_of
from catalog.upkeep.models import Change, PendingImport
from catalog.upkeep.sheet.exporting import series_sheets
from catalog.upkeep.sheet.importing import read_series_sheet
from catalog.upkeep.tasks import expire_pending_imports
from jobs.registry import periodic_jobs
from jobs.testing import run_pending
from orders.services.prices import list_prices
from tests.pages import form_of, text_of
from tests.requests.making import make_quotation, make_rfq
from tests.upkeep.support import ROOT, XB, apply, edit, enter_curve, faults_in, import_sheet, product, upload

pytestmark = pytest.mark.django_db
PATCH = "Figure;Detail;Unit;All sizes;A\nSeries code;;;pbm;\nVariant;;;;00\nSize;;;;40\n"


def test_a_made_up_series_is_added_by_import_alone_then_selected_and_quoted(editor, client, sales_engineer):
    duty = {"function": "brake", "load_torque": 5, "speed": 1450, "bore": 20, "actuation": "spring_applied"}
    preview = upload(editor, XB)
    assert "To be added: XB 10, XB 20, XB 40" in text_of(preview)
    assert "xb" not in snapshot.current().series

    apply(editor, preview)
    prices = {"_action": "upload", "file": BytesIO(b"Item,Currency,Price\nxb-20,EUR,123.40")}
    editor.post("/staff/prices/", form_of(editor.post("/staff/prices/", prices)) | {"_action": "apply"})

    reply = client.post("/api/v1/selections/", duty, content_type="application/json").json()
    assert reply["candidates"][0]["product"] == "xb-20"
    rfq = make_rfq(lines=[{"product": "xb-20", "options": {"bore": 20, "voltage": 24}, "requirement": duty}])
    price = list_prices(list(rfq.lines.all()), "EUR")[1]
    make_quotation(rfq, sales_engineer, lines=[{"position": 1, "unit_price": price}])
    run_pending()
    assert price == Decimal("123.40")
    assert all(words in text_of(client.get(rfq.get_absolute_url())) for words in ("XB 20, 24 VDC, bore 20", "€123.40"))
    assert [bool(document.file) for document in rfq.documents.exclude(quotation=None)] == [True]
    for page in ("/catalogue/", "/catalogue/series/xb/", "/catalogue/products/xb-40/", "/reference/keyways/"):
        assert client.get(page).status_code == 200


def test_figures_are_stored_in_default_units_with_their_marks(editor):
    import_sheet(editor, XB)

    largest = product("xb-40")
    assert (largest.value("build_up_time"), largest.value("voltages")) == (0.029, (24, 103.5))
    assert (largest.cells["bore_min"].text, largest.cells["dim:G"].text) == ("10H8", "4x6.5")
    assert (largest.cells["max_speed"].status, "bore_standard" in largest.cells) == ("missing", False)
    assert set(Change.objects.values_list("author", "source")) == {("editor", "import")}


@pytest.mark.parametrize(("kind", "language"), [("csv", "en"), ("csv", "de"), ("xlsx", "fr")])
def test_every_unedited_export_changes_nothing(editor, kind, language):
    enter_curve(editor, "pbm-00-40", ("1.125", "9000"), ("100", "800.5"))
    catalog = snapshot.current()
    with translation.override(language), using_us_units(language == "en"):
        for series in catalog.series.values():
            write_sheets(file := BytesIO(), kind, series_sheets(series, catalog))
            file.seek(0)
            read = read_series_sheet(file)[1]
            assert differences(facts_of(series), facts_of(read)) == []
            assert [each.id for each in read.products] == [each.id for each in series.products]


def test_an_exported_workbook_is_edited_previewed_and_applied(editor):
    book = load_workbook(BytesIO(editor.get(ROOT + "series/pbm/export.xlsx").getvalue()))
    column = [cell.value for cell in book.active[1]].index("PBM 40 VAR 00")
    next(row for row in book.active.iter_rows() if row[0].value == "Dynamic torque")[column].value = 28.5
    book.save(file := BytesIO())

    preview = upload(editor, file.getvalue())
    assert "Dynamic torque PBM 40 VAR 00 30 N·m 28.5 N·m" in text_of(preview)
    assert product("pbm-00-40").value("dynamic_torque") == 30

    assert [apply(editor, preview).status_code for _twice in range(2)] == [302, 302]
    assert (product("pbm-00-40").value("dynamic_torque"), Change.objects.count()) == (28.5, 1)


def test_the_template_is_enough_to_add_a_series(editor):
    rows = list(csv.reader(StringIO(editor.get(ROOT + "template.csv").getvalue().decode("utf-8-sig"))))
    given = {row[0]: row[3] for row in csv.reader(StringIO(XB)) if row[3]} | {"Size": "5", "Dynamic torque": "4"}
    csv.writer(file := StringIO()).writerows([*row[:3], row[3], given.get(row[0], "")] for row in rows[1:])

    import_sheet(editor, ",".join(rows[0]) + "\n" + file.getvalue())

    assert (product("xb-5").name, product("xb-5").value("dynamic_torque")) == ("XB 5", 4)


def test_every_fault_is_listed_at_its_cell_and_nothing_is_stored(editor):
    slips = {"warner": "nobody", "7.5,15,30": "7.5,15,12", "8000": "5 kW", "Electric": "Steam", ",17,22": ",9,22"}
    slips |= {"The last cell is cut off.": "", "Weight": "Wieght", "80.5,100": "80.5,", ",ms,": ",,"}
    sheet = XB
    for right, wrong in slips.items():
        sheet = sheet.replace(right, wrong, 1)

    found = faults_in(editor, sheet)

    expected = [("D4", "no catalogue"), ("D9", "not one of"), ("G13", "is below"), ("E14", "is a power")]
    expected += [("G14", "needs a reason"), ("C16", "Give the unit"), ("A17", "no figure"), ("D18", "is above")]
    expected += [("F22", "is empty")]
    assert [cell for cell, _text in found] == [cell for cell, _words in expected]
    assert all(words in text for (_cell, text), (_same, words) in zip(found, expected, strict=True))
    assert "xb" not in snapshot.current().series


@pytest.mark.parametrize(
    ("row", "key", "stored"),
    [
        ("Dynamic torque;;lb·ft;;25", "dynamic_torque", "33.8954487083"),
        ("dynamic_torque;;;;31,5 Nm", "dynamic_torque", "31.5"),
        ("Highest speed;;rpm;;4.500\nWeight;;kg;;2,5", "max_speed", "4500"),
        ("Dimension: A;;mm;;74,5", "dim:A", "74.5"),
        ("Dimension: A;;in;;1 1/8", "dim:A", "28.575"),
        ("Dimension: A;;mm;;100 / 112,5", "dim:A", "100 / 112.5"),
        ("Dimension: A;;mm;;3x6,5", "dim:A", "3x6.5"),
        ("IP class;;;;IP 54", "ip_class", "54"),
    ],
)
def test_a_value_is_read_as_meant_and_the_rest_stays(editor, catalog, row, key, stored):
    import_sheet(editor, PATCH + row)

    assert product("pbm-00-40").cells[key].text == stored
    assert product("pbm-00-40").cells["function"] == catalog.products["pbm-00-40"].cells["function"]
    assert product("pbm-00-20") == catalog.products["pbm-00-20"]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("Highest speed;;rpm;;4.500", "could be"),
        ("Standard bores;;mm;;10,15", "semicolon"),
        ("Highest speed;;rpm;;=A1", "formula"),
        ("Dimension: A;;mm;;2026-07-06", "date"),
        ("Highest speed;;rpm;;1e200", "too large"),
        ("Highest speed;;rpm;;0", "above zero"),
        ("Highest speed;;kg;;4500", "not a unit"),
        ("Weight;;kg;;2\nweight;;kg;;3", "already"),
        ("Weight;Status;;;guessed", "not one of"),
        ("Series name;;;sfm;", "already in use"),
        ("Series name;;;" + "x" * 101 + ";", "at most 100"),
        ("Order code;;;;FC designation", "order code needs"),
        ("Dynamic torque;;;;-\nStatic torque;;;;-", "needs a dynamic or a static"),
        ("Heat curve, operations an hour;;/h;;10", "Each point"),
    ],
)
def test_a_doubtful_value_is_refused(editor, row, words):
    assert [words in text for _cell, text in faults_in(editor, PATCH + row)] == [True]


def test_zeros_that_a_spreadsheet_dropped_do_not_make_a_new_product(editor):
    import_sheet(editor, "Figure,Unit,All sizes,A\ncode,,erd,\nvariant,,,0\nsize,,,60\nweight,kg,,6.5")

    assert list(Change.objects.values_list("product", "key")) == [("erd-00-060", "weight")]


def test_a_product_is_deleted_only_by_saying_so(editor):
    preview = upload(editor, PATCH + "Offered;;;;No")
    assert "To be deleted, with their files: PBM 40 VAR 00" in text_of(preview)

    apply(editor, preview)
    assert "pbm-00-40" not in snapshot.current().products
    assert "PBM 40 VAR 00" in editor.get(ROOT + "history/").text


def test_an_import_never_overwrites_a_change_made_since_its_preview(editor):
    preview = upload(editor, PATCH + "Dynamic torque;;Nm;;31")
    edit(editor, "pbm-00-20", "dynamic_torque", "14")

    page = apply(editor, preview)

    assert (page.status_code, "Upload the file again" in page.text) == (409, True)
    assert [product(each).value("dynamic_torque") for each in ("pbm-00-20", "pbm-00-40")] == [14, 30]


def test_a_failure_half_way_leaves_nothing_behind(editor, monkeypatch):
    preview, revision = upload(editor, XB), snapshot.current().revision
    monkeypatch.setattr("catalog.upkeep.history.record", lambda *arguments: 1 / 0)

    with pytest.raises(ZeroDivisionError):
        apply(editor, preview)

    assert (snapshot.current().revision, "xb" in snapshot.stored_series()) == (revision, False)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "not a CSV or XLSX"),
        (b"Item;Price\nems-130;1", "is missing"),
        (b"Figure;Unit;All sizes\nWeight;kg;1", "is missing"),
        (b"x" * (20 * 1024 * 1024 + 1), "larger than 20 MB"),
        (b"Figure;Unit;All sizes\n" + b"1;2;3\n" * 100_001, "more than 100,000 rows"),
        (b"Figure;Unit;All sizes;A;B\n" + b"1;2;3;4;5\n" * 50_001, "at most 100,000 figures"),
    ],
    ids=["empty", "pdf", "other list", "no series", "bytes", "rows", "figures"],
)
def test_a_file_that_is_no_series_or_past_the_limits_is_refused(editor, content, words):
    assert words in faults_in(editor, content)[0][1]


def test_an_editors_text_stays_text(editor):
    import_sheet(editor, XB.replace("A made-up", "=1+1 <script>%s {x}\x00").replace("XB {size}", "<i>{size}"))

    for page in ("/catalogue/series/xb/", ROOT, ROOT + "series/xb/", ROOT + "history/"):
        html = editor.get(page).text
        assert ("&lt;" in html, "<script>%s" in html, "<i>" in html) == (True, False, False), page
    assert b"'=1+1" in editor.get(ROOT + "series/xb/export.csv").getvalue()


def test_a_column_without_a_size_is_reported(editor):
    sheet = "Figure;Unit;All sizes;A;Remarks\ncode;;fc;;\nsize;;;20;\nweight;kg;;9;checked"

    assert faults_in(editor, sheet) == [("E3", "The column “Remarks” has no size.")]


def test_a_preview_that_nobody_applies_is_kept_for_a_day(editor):
    for hours in (25, 23):
        upload(editor, XB)
        fresh = PendingImport.objects.latest("created_at")
        PendingImport.objects.filter(pk=fresh.pk).update(created_at=timezone.now() - timedelta(hours=hours))

    expire_pending_imports()

    assert list(PendingImport.objects.all()) == [fresh]
    assert expire_pending_imports in dict(periodic_jobs())
