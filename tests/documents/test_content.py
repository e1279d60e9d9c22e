"""What the PDFs say, read back from the files."""

import io
import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader

from catalog.models import Catalogue
from catalog.units.reader import as_reader
from orders.configuring import suggested_options
from orders.documents.models import Document
from orders.documents.rendering import render
from orders.documents.services import delete_documents, request_datasheet, request_quotation_document
from orders.frozen import freeze
from tests.documents.samples import BRAKE, CLUTCH, CONVEYOR, CUSTOM, PLAIN, made, pages_of, quote, submit, text_of

pytestmark = pytest.mark.django_db


def lacking(text, *phrases):
    return [phrase for phrase in phrases if phrase not in text]


def datasheet_text(line):
    return text_of(request_datasheet(freeze(**line)))


def request_pdf(rfq):
    return render(rfq.documents.get(kind="rfq"))


def test_a_datasheet_holds_the_product_and_its_calculation():
    assert not lacking(
        datasheet_text(CLUTCH),
        *("Datasheet SFM 150 VAR 01", "Order code SFM 150 VAR 01, 24 VDC, bore 30", "Keyway 8 × 7 mm"),
        *("Dynamic torque 120 N·m", "Highest speed 3,000 rpm", "A 190 mm", "Envelope to scale"),
        *("83.08 N·m", "2,873 J", "To settle before ordering", "The unit's delay is not published."),
        *("Time to reach speed 0.5 s", "The unit runs dry.", "Speed against time", "ω = 2π · n = 2π · 1,450 rpm"),
        *("1,450 rpm is within the limit of 3,000 rpm.", "Inferred. Taken from dimension A."),
    )


def test_a_datasheet_names_the_accessories_and_spells_out_a_doubtful_code():
    text = datasheet_text(BRAKE)
    assert not lacking(text, "CBC 140-5", "ERD 00060 0 M 103 000 025", "Coil voltage 103.5 V DC", "confirm the code")


def test_without_a_duty_a_datasheet_claims_nothing():
    text = datasheet_text(PLAIN)
    assert not lacking(text, "08.03.100.01", "has not been checked")
    assert not re.search("Suitable|Passes|Every check passed|The working", text)


def test_a_rejected_product_says_so_on_the_first_page():
    document = request_datasheet(freeze(**CLUTCH | {"requirement": CONVEYOR | {"load_torque": 500}}))
    assert not lacking(pages_of(made(document))[0], "Rejected", "Why it is rejected", "120 N·m")


def test_every_series_has_a_datasheet_free_of_programmers_words(catalog):
    for product in {each.series: each for each in catalog.products.values()}.values():
        frozen = freeze(product=product.id, options=suggested_options(product, None, catalog))
        document = Document(kind="datasheet", subject=product.name, frozen=frozen, language="en", us_units=False)
        text = " ".join(pages_of(render(document)))
        assert not lacking(text, frozen["order_code"], "Technical data")
        assert not re.search(r"[a-z]_[a-z]|[{}]|\d{13}|\bnan\b", text), product.id


def test_a_request_holds_the_customer_the_lines_and_every_answer():
    rfq = submit([CLUTCH | {"quantity": 1250, "tag": "Infeed"}, BRAKE, CUSTOM], notes="By Friday.", price_level="Low")
    assert not lacking(
        text_of(rfq.documents.get(kind="rfq")),
        *(rfq.reference, "Example Conveyors Ltd", "1 Sample Road Exampleton", "By Friday.", "Price level Low", "1,250"),
        *("Line 1: SFM 150 VAR 01 · Infeed", "Load torque 20 N·m", "Hook load Mass 500 kg", "Bore: 25 mm"),
        *("Every lifting duty has to be agreed", "Line 3: Custom unit", "Highest slip torque 8,000 N·m"),
    )
    assert f"Request {rfq.reference}, line 2" in text_of(rfq.documents.get(position=2))


def test_sixty_lines_repeat_the_table_head_and_number_the_pages():
    pages = pages_of(request_pdf(submit([PLAIN | {"tag": f"Drive {at}."} for at in range(60)])))
    assert len(pages) > 2
    for number, page in enumerate(pages, 1):
        assert not lacking(page, "Line Product Verdict Quantity", f"Page {number} of {len(pages)}")
    assert re.findall(r"Drive (\d+)\.", " ".join(pages)) == [str(at) for at in range(60)]


def test_a_quotation_holds_its_prices_and_keeps_its_letterhead(sales_engineer, settings):
    settings.COMPANY_NAME, settings.COMPANY_ADDRESS = "Example Drives", "2 Sample Way"
    rfq = submit([CLUTCH | {"quantity": 3}, CUSTOM])
    quotation = quote(rfq, sales_engineer, ["412.50", "1000"], discount_percent="7.5", terms="Net 30 days.")
    settings.COMPANY_NAME = "Renamed"
    text = text_of(quotation.document)
    assert not lacking(
        text,
        *(quotation.reference, rfq.reference, "Example Drives 2 Sample Way", "6 weeks", "Net 30 days.", "Bore: 30 mm"),
        *("3 €412.50 €1,237.50", "Subtotal €2,237.50", "Discount 7.5 % -€167.81", "Total €2,069.69"),
        "No heat limit is published.",
    )
    assert "Renamed" not in text
    delete_documents([quotation.document])
    assert "Total €2,069.69" in text_of(request_quotation_document(quotation))


def test_documents_keep_the_customers_language_and_units(sales_engineer):
    with as_reader("de", us_units=True):
        rfq = submit([CLUTCH])
    quotation = quote(rfq, sales_engineer, ["1234.50"])
    assert "1.234,50 €" in text_of(quotation.document)
    # 120 N·m and 20 N·m, at 1.35582 N·m to the lb·ft.
    assert "88,51 lb·ft" in text_of(rfq.documents.get(kind="datasheet"))
    assert not lacking(text_of(rfq.documents.get(kind="rfq")), "14,75 lb·ft", "1.450")
    assert PdfReader(io.BytesIO(made(quotation.document))).root_object["/Lang"] == "de"


def test_a_later_catalogue_edit_does_not_reach_a_document(catalog):
    document = request_datasheet(freeze(**CLUTCH))
    assert Catalogue.objects.update(maker="Renamed Maker")
    assert "Warner Electric" in text_of(document)


def test_customers_text_stays_text():
    markup = '#panic("x") #read("layout.typ") *bold* $x^2$ <b> @ref ]} // \\n {page}'
    load = BRAKE["requirement"]["loads"][0] | {"name": "#panic() </text>"}
    line = BRAKE | {"tag": markup, "requirement": BRAKE["requirement"] | {"loads": [load]}}
    rfq = submit([line], {"email": "a.rather.long.address@purchasing.example.com"}, notes=markup)
    pdf = request_pdf(rfq)
    assert " ".join(pages_of(pdf)).count(markup) == 3
    assert "a.rather.long.address@purchasing.example.com" in pages_of(pdf)[0]
    assert "#panic() </text>" in text_of(rfq.documents.get(kind="datasheet"))


def test_scripts_that_no_font_has_do_not_stop_a_document():
    rfq = submit([PLAIN], {"company": "Łódź Пример Δοκιμή"})
    rfq.name = "山田 太郎 محمد शर्मा 𓀀 😀 \U0010fffd \u202e\x07\ud800"
    document = rfq.documents.get(kind="rfq")
    document.rfq = rfq
    assert not lacking(pages_of(render(document))[0], "Łódź Пример Δοκιμή", "alex@example.com")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Install poppler-utils to run this.")
def test_the_longest_texts_and_amounts_stay_inside_the_margins(sales_engineer):
    lines = [CLUTCH | {"tag": "W" * 200, "quantity": 999}]
    rfq = submit(lines, {"company": "W" * 200}, notes="-" * 2000 + "x\n" * 150 + "END", external_reference="@" * 200)
    offer = {"position": 1, "unit_price": "999999999", "remark": "row\n" * 300 + "END"}
    quotation = quote(rfq, sales_engineer, [], lines=[offer], currency="CHF")
    for pdf in (request_pdf(rfq), render(quotation.document)):
        boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True).stdout
        # A4 is 595 pt by 842, and the right margin 48.
        assert max(map(float, re.findall(rb'xMax="([0-9.]+)"', boxes))) < 549
        assert max(map(float, re.findall(rb'yMax="([0-9.]+)"', boxes))) < 830
        assert b">END<" in boxes


def test_the_letterhead_comes_from_the_settings(settings, tmp_path):
    logo = tmp_path / "our logo.svg"
    logo.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="900" height="40"><text y="20">LOGO</text></svg>')
    settings.COMPANY_NAME, settings.COMPANY_ADDRESS, settings.COMPANY_LOGO = "Example Drives", "A Road\nA Town", logo
    assert not lacking(datasheet_text(PLAIN), "LOGO", "Example Drives A Road A Town")


@pytest.mark.parametrize("content", [None, b"not a picture"])
def test_a_missing_or_damaged_logo_is_logged_and_left_out(settings, tmp_path, caplog, content):
    settings.COMPANY_LOGO = tmp_path / "logo.png"
    if content:
        settings.COMPANY_LOGO.write_bytes(content)
    assert "08.03.100.01" in datasheet_text(PLAIN)
    assert "COMPANY_LOGO was left out" in caplog.text


def test_a_datasheet_names_the_answers_that_no_check_reads():
    text = datasheet_text(CLUTCH | {"requirement": CONVEYOR | {"noise_limit": 20}})
    assert "Not checked here, and left to the sales engineer: Noise limit." in text
    assert "Not checked here" not in datasheet_text(CLUTCH)


def test_a_datasheets_torque_chart_does_not_claim_to_compare_sizes():
    assert lacking(datasheet_text(CLUTCH), "Required and rated torque", "by size") == ["by size"]
