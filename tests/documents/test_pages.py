import pytest
from django.urls import reverse

from jobs.testing import run_pending
from orders.documents.models import Document
from sizing.links import query_string, results_url
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.documents.samples import CONVEYOR, PLAIN, pages_of, submit, text_of

pytestmark = pytest.mark.django_db


def ask(client, **fields):
    return client.post(reverse("datasheet"), {"product": "sfm-01-150"} | fields)


def test_the_page_shows_progress_and_then_the_link(client):
    address = ask(client, options='{"bore": 40}', duty=query_string(CONVEYOR)).url
    document = Document.objects.get()
    assert "being prepared" in client.get(address).text
    assert client.get(document.download_url).url == address
    run_pending()
    assert document.download_url in client.get(address).text
    reply = client.get(document.download_url)
    assert reply["Content-Type"] == "application/pdf"
    assert reply["Content-Disposition"] == 'attachment; filename="datasheet-SFM-150-VAR-01.pdf"'
    assert "no-store" in reply["Cache-Control"]
    assert "bore 40" in pages_of(reply.getvalue())[0]


@pytest.mark.parametrize("product", ["nff-07", "fc-20", "erdd-03-1600"])
def test_a_product_whose_code_needs_choices_has_a_datasheet_without_any(client, product):
    assert ask(client, product=product).status_code == 302


def test_a_results_datasheet_takes_the_bore_of_its_duty(client):
    ask(client, duty=query_string(CONVEYOR | {"bore": 35}))
    assert "Bore 35 mm" in text_of(Document.objects.get())


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"product": ""}, "There is no product"),
        ({"product": "nothing\0"}, "There is no product"),
        ({"options": "{"}, "Give an object"),
        ({"options": "[1]"}, "Give an object"),
        ({"options": '{"bore": 900}'}, "50"),
        ({"duty": "function=clutch&speed=fast"}, "fast"),
        ({"duty": "function=brake&speed=100&power=1"}, "does not do what the duty asks for"),
    ],
)
def test_bad_input_is_refused_with_its_cause(client, fields, cause):
    reply = ask(client, **fields)
    assert (reply.status_code, Document.objects.count()) == (400, 0)
    assert cause in reply.text


def test_datasheets_are_limited_by_address(client, settings):
    settings.RATE_LIMITS, settings.RATE_LIMIT_RULES = True, {"document_by_address": (2, 3600)}
    assert [ask(client).status_code for _ in range(3)] == [302, 302, 429]
    client.defaults["REMOTE_ADDR"] = "192.0.2.7"
    assert ask(client).status_code == 302


def test_only_a_documents_own_link_opens_it(client, outsider):
    rfq = submit([PLAIN])
    run_pending()
    document = rfq.documents.first()
    client.force_login(outsider)
    for guess in (document.pk, rfq.pk, rfq.reference, document.token[:-1], "\0"):
        for name in ("document", "document-file"):
            assert client.get(reverse(name, args=[guess])).status_code == 404
    assert rfq.token not in client.get(document.get_absolute_url()).text


@pytest.mark.parametrize(("width", "javascript"), [(PHONE, True), (DESKTOP, True), (DESKTOP, False)])
def test_from_a_result_to_its_pdf_in_a_browser(open_page, width, javascript):
    page = open_page(width, javascript=javascript)
    page.goto(results_url(CONVEYOR, "sfm-01-150"))
    page.get_by_role("button", name="Datasheet (PDF)").first.click()
    page.get_by_role("progressbar").wait_for()
    if javascript:
        assert_usable(page, "document-pending")
    run_pending()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()
    assert "83.08 N·m" in pages_of(download.value.path().read_bytes())[0]
    if javascript:
        assert_usable(page, "document-ready")
