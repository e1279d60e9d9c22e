"""The pages in real Chromium."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from playwright.sync_api import expect

from catalog.browser.attachments import attach
from tests.browser import DESKTOP, PHONE, assert_usable

pytestmark = pytest.mark.django_db(transaction=True)

PAGES = {
    "catalogue": "/catalogue/",
    "catalogue-found": "/catalogue/?function=clutch&load_torque=100&speed=3000&bore=28",
    "catalogue-fault": "/catalogue/?load_torque=5+kW&q=ERD",
    "series": "/catalogue/series/erd/?variant=02",
    "product": "/catalogue/products/erd-00-020/",
    "replacements": "/catalogue/products/erd-00-300/replacements/",
    "supplies": "/catalogue/supplies/",
    "supply": "/catalogue/supplies/cbc-400-90/",
    "reference": "/reference/",
    "converter": "/reference/units/?value=12+lb-ft2",
    "keyways": "/reference/keyways/?bore=28",
    "inertia": "/reference/inertia/?_shape=mass&loads[0].outer_diameter=400&loads[0].mass=50&loads[0].ratio=2",
    "service-factors": "/reference/service-factors/",
    "oils": "/reference/oils/",
    "nff": "/reference/nff/",
    "air-gap": "/reference/air-gap/",
}


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_every_page_is_usable(open_page, catalogue_editor, width):
    drawing = SimpleUploadedFile("erd.pdf", b"%PDF-1.7")
    attach("erd", file=drawing, kind="drawing", product="", title="General arrangement", user=catalogue_editor)
    page = open_page(width)
    for name, address in PAGES.items():
        assert page.goto(address).status == (400 if name.endswith("fault") else 200)
        assert_usable(page, name)


def test_from_a_search_to_a_replacement_without_javascript(open_page):
    page = open_page(PHONE, javascript=False)
    page.goto("/catalogue/")
    page.get_by_label("Name or code").fill("erd60")
    page.get_by_label("Torque, at least").fill("40 lb-ft")
    page.get_by_role("button", name="Search").click()
    expect(page.get_by_text("Read as 54.23 N·m")).to_be_visible()
    page.get_by_role("link", name="ERD 060 VAR 00", exact=True).click()
    page.get_by_role("link", name="Inferred").first.click()
    expect(page.locator(".notes li:target")).to_contain_text("Inferred.")
    expect(page.locator(".notes li:target")).to_be_in_viewport()
    page.get_by_role("link", name="Find a replacement").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Replacements for ERD 060 VAR 00")


def test_switching_units_keeps_the_meaning_of_a_typed_filter(open_page):
    page = open_page()
    page.goto("/catalogue/")
    page.get_by_label("Torque, at least").fill("100")
    page.locator("#preferences summary").click()
    page.get_by_role("link", name="US units").click()
    expect(page.get_by_label("Torque, at least")).to_have_value("100 N·m")


def test_the_inertia_calculator_hands_its_part_to_sizing(open_page):
    page = open_page()
    page.goto("/reference/inertia/")
    page.get_by_label("Outer diameter").fill("100")
    page.get_by_label("Length").fill("1 m")
    page.get_by_label("Material").select_option("Steel")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#outcome")).to_contain_text("0.07658 kg·m²")
    page.get_by_role("link", name="Size a unit for this part").click()
    expect(page.get_by_text("1 listed load")).to_be_visible()


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_an_editor_attaches_a_drawing_that_a_visitor_downloads(open_page, client, catalogue_editor, live_server, width):
    client.force_login(catalogue_editor)
    page = open_page(width)
    page.context.add_cookies(
        [{"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}]
    )
    page.goto("/catalogue/products/nff-09/")
    page.get_by_role("link", name="Attach a file").click()
    page.get_by_label("File", exact=True).set_input_files({"name": "nff.pdf", "mimeType": "", "buffer": b"%PDF-1.7"})
    page.get_by_role("button", name="Attach a file").click()
    expect(page.locator(".files")).to_contain_text("NFF 09")
    assert_usable(page, "catalogue-files")

    visitor = open_page(width)
    visitor.goto("/catalogue/products/nff-09/")
    with visitor.expect_download() as download:
        visitor.get_by_role("link", name="nff.pdf").click()
    assert download.value.path().read_bytes() == b"%PDF-1.7"
