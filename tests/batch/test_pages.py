import pytest
from django.test import Client
from django.urls import reverse

from jobs.testing import run_pending
from orders.basket import Basket
from orders.from_batch import lines_from
from orders.models import Rfq
from sizing.batch import tasks
from sizing.batch.models import Batch
from tests.batch.lists import CLEAN, records, sized, started, upload_of
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.sheets.files import workbook

pytestmark = pytest.mark.django_db
NEW = "/batches/"


def uploaded(client, data=CLEAN, name="drives.csv"):
    return client.post(NEW, {"file": upload_of(data, name)})["Location"]


def as_shown(client, url):
    return {field.name: field.value() or "" for field in client.get(url).context["columns"]}


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, "Choose a file"),
        ({"file": upload_of("x", "a.pdf")}, "XLSX"),
        ({"file": upload_of("PK\x03\x04x")}, "damaged"),
    ],
)
def test_a_refused_upload_says_why(client, files, message):
    reply = client.post(NEW, files)
    assert (reply.status_code, message in reply.context["error"]) == (400, True)


def test_a_wrong_correction_is_refused_and_nothing_typed_is_lost(client):
    url = uploaded(client)
    reply = client.post(url, as_shown(client, url) | {"unit-C": "kVA", "field-I": "output_bore"})
    assert (reply.status_code, Batch.objects.get().status) == (400, "review")
    assert "The unit “kVA” of “Power [kW]” is not known" in reply.text
    assert '<option value="output_bore" selected>' in reply.text


def test_an_assumed_unit_does_not_follow_its_column_to_another_question(client):
    url = uploaded(client, "Function,Speed,Power\nclutch,1450,20\n")
    client.post(url, as_shown(client, url) | {"field-C": "motor_torque"})
    column = Batch.objects.get().layout.columns[2]
    assert (column.field, column.unit) == ("motor_torque", "N·m")


def test_another_sheet_is_reported_and_can_be_read_instead(client):
    def add_sheet(book):
        for row in (["Title"], ["Function", "Speed"], ["brake", 1], ["brake", 2]):
            (book["Hall 2"] if "Hall 2" in book else book.create_sheet("Hall 2")).append(row)

    url = uploaded(client, workbook([["Function", "Speed"], ["clutch", 1]], add_sheet), "drives.xlsx")
    assert "Only the sheet “Sheet” is read, not: Hall 2." in client.get(url).text
    client.post(url, {"read_again": "", "sheet": "Hall 2", "header_row": 1})
    layout = Batch.objects.get().layout
    assert (layout.sheet, layout.header_row, layout.row_count) == ("Hall 2", 2, 2)


def test_a_second_click_starts_nothing_more(client):
    url = uploaded(client)
    form = as_shown(client, url)
    assert [client.post(url, form).status_code for _click in range(2)] == [302, 302]
    assert run_pending() == 3


def test_sizing_again_leaves_the_first_results(client):
    batch = sized()
    url = client.post(reverse("batch:again", args=[batch.token]))["Location"]
    client.post(url, as_shown(client, url) | {"unit-C": "W"})
    run_pending()
    powers = [each.rows.first().outcome.requirement["power"] for each in Batch.objects.order_by("created_at")]
    assert powers == ["4", "4 W"]


def test_a_list_is_private_to_its_uploader_and_its_link(client, sales_engineer, outsider):
    client.force_login(sales_engineer)
    url = uploaded(client)
    elsewhere, stranger = Client(), Client()
    elsewhere.force_login(sales_engineer)
    stranger.force_login(outsider)
    assert [url in each.get(NEW).text for each in (elsewhere, stranger, Client())] == [True, False, False]
    assert stranger.get(f"{NEW}{Batch.objects.get().pk}/").status_code == 404
    assert client.get(url + "results.xlsx").status_code == 404
    client.post(url + "delete/")
    assert client.get(url).status_code == 404


def test_a_customers_text_stays_text(client):
    text = "Tag,Function,rpm,kW,<b>x</b>\n<script>alert(1)</script>,clutch,1450,4,<i>{0}\n"
    pages = client.get(uploaded(client, text, "<u>.csv")).text + client.get(sized(text).get_absolute_url()).text
    assert not any(tag in pages for tag in ("<script>alert", "<b>x", "<i>", "<u>"))
    assert "&lt;script&gt;alert(1)" in pages


def test_results_are_paged_in_a_fixed_number_of_queries(client, django_assert_num_queries):
    url = sized(CLEAN + "Bad,x,1,1,,,,,,1\n" * 150).get_absolute_url()
    with django_assert_num_queries(3):
        page = client.get(url, {"verdict": "error", "page": 2})
    assert [number for number, _outcome in page.context["rows"]] == list(range(105, 156))


def test_equal_drives_stay_two_lines_and_a_row_without_a_product_is_refused(client):
    url = reverse("request-from-batch", args=[sized("rpm,kW\n1450,4\n1450,4\n0,4\n", function="clutch").token])
    refused = client.post(url, {"row": [2, 4]})
    assert (refused.status_code, refused.context["errors"]) == (400, ["Row 4 has no product to quote."])
    assert 'value="2" checked' in refused.text
    assert client.post(url, {"all": ""})["Location"] == reverse("basket")
    assert [line["tag"] for line in Basket(client.session).lines.values()] == ["Row 2", "Row 3"]


def test_a_line_says_what_was_not_read_and_what_was_only_proposed():
    rows = "rpm,kW,Actuation,Energy,Voltage,Zone\n"
    rows += "1450,4,spring_applied,electric,,wet\n1450,4,spring_applied,electric,24,\n"
    doubtful, clear = (line["requirement"] for line in lines_from(sized(rows, function="brake"), None).values())
    assert "Zone" in doubtful["other_requirements"]
    assert "only proposed: Coil voltage" in doubtful["other_requirements"]
    assert "other_requirements" not in clear


def test_more_rows_than_a_request_holds_are_refused(client, monkeypatch):
    monkeypatch.setattr("orders.from_batch.MOST_LINES", 1)
    reply = client.post(reverse("request-from-batch", args=[sized().token]), {"all": ""})
    assert "Choose fewer rows" in reply.text


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_from_upload_to_request_in_the_browser(open_page, width, monkeypatch):
    monkeypatch.setattr(tasks, "ROWS_A_STEP", 2)
    page, text = open_page(width), CLEAN.replace("Power [kW]", "Moc").replace("Bore [mm]", "Bore")
    page.goto(NEW)
    assert_usable(page, "batch-new")
    page.get_by_label("Drive list").set_input_files(
        {"name": "Hall 2.csv", "mimeType": "text/csv", "buffer": text.encode()}
    )
    page.get_by_role("button", name="Upload").click()
    page.locator(".badge", has_text="Not understood").wait_for()
    assert_usable(page, "batch-review")
    page.get_by_label("Moc: Read as").select_option(label="Motor power")
    page.get_by_label("Moc: Unit").fill("kW")
    page.get_by_role("button", name="Size the rows").click()
    page.get_by_text("Rows sized: 0 of 4").wait_for()
    for step in (tasks.read_rows, tasks.size_rows):
        step(str(Batch.objects.get().pk))
    page.get_by_text("Rows sized: 2 of 4").wait_for()
    assert_usable(page, "batch-progress")
    run_pending()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download (CSV)").click()
    assert download.value.suggested_filename == "Hall 2 sized.csv"
    assert_usable(page, "batch-results")
    page.get_by_label("Conveyor").check()
    page.get_by_role("button", name="ticked rows").click()
    for label, value in {"Company": "Example Hoists", "Name": "Alex Example", "E-mail": "alex@example.com"}.items():
        page.locator(f"[name$={label.lower().replace('-', '')}]").fill(value)
    page.get_by_role("button", name="Send").click()
    page.wait_for_url("**/requests/**")
    (line,) = Rfq.objects.get().lines.all()
    assert (line.tag, line.quantity) == ("Conveyor (row 2)", 2)
    assert records(download.value.path().read_bytes())[0]["Product"] == Batch.objects.get().rows.first().outcome.name


@pytest.mark.django_db(transaction=True)
def test_progress_needs_no_javascript(open_page):
    page = open_page(javascript=False)
    page.goto(started().get_absolute_url())
    run_pending()
    page.get_by_role("link", name="Download (XLSX)").wait_for()
    assert page.get_by_role("checkbox").count() == 2


@pytest.mark.parametrize(("changes", "verdict"), [({}, "confirm"), ({"field-E": "-"}, "suitable")])
def test_a_column_that_was_not_understood_is_set_aside_only_by_choice(client, changes, verdict):
    url = uploaded(client, "Function,Speed [rpm],Power [kW],Engagement,Colour\nclutch,1450,4,static,red\n")
    assert '<option value="-">Not used</option>' in client.get(url).text
    client.post(url, as_shown(client, url) | changes)
    run_pending()
    assert Batch.objects.get().rows.get().verdict == verdict
    assert client.get(url).status_code == 200
