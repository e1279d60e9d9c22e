"""The customer's whole path in Chromium: on a phone, on a desktop, and without JavaScript."""

import pytest
from playwright.sync_api import expect

from sizing.load_builder.shapes import SHAPES
from sizing.questionnaire.models import Draft
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.questionnaire.paths import answer_questionnaire, begin, choose, field, go_on, go_to

DRAWING = {"name": "winch.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7 a drawing"}


def describe_a_hoist(page, look, *, live):
    """Every step, as a customer with a hoist would fill it in. `look` is called on each page."""
    page.goto("/questionnaire/")
    look("start")
    begin(page)
    choose(page, "Kind of unit", "Brake")
    choose(page, "Kind of load", "Lifting")
    if not live:
        go_on(page, "Application")
        expect(page.get_by_text("Your answers have added questions to this step.")).to_be_visible()
    choose(page, "Must hold when the power fails", "Yes")
    field(page, "machine_type").fill("Goods winch")
    look("application")

    go_on(page, "Energy")
    expect(field(page, "voltage")).to_have_count(0)
    choose(page, "Energy", "Electric")
    if not live:
        go_on(page, "Energy")
    choose(page, "Electric supply", "DC")
    field(page, "voltage").fill("24")
    page.get_by_label("Voltage tolerance: I don't know").check()
    look("energy")

    go_on(page, "Design")
    choose(page, "Shaft position", "Horizontal")
    look("design")
    go_on(page, "Environment")
    choose(page, "Runs", "Dry")
    look("environment")

    go_on(page, "Speed")
    field(page, "speed").fill("24 kg")
    go_on(page, "Speed")
    expect(page.locator("#field-speed-help")).to_contain_text("is a mass, but a rotational speed is needed")
    expect(field(page, "speed")).to_have_value("24 kg")
    look("speed")
    field(page, "speed").fill("1,450")
    if live:
        expect(page.locator("#field-speed-help")).to_contain_text("Read as 1,450 rpm")
        expect(field(page, "speed")).to_have_attribute("aria-invalid", "false")
        expect(field(page, "speed")).to_be_focused()
    field(page, "speed").press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Torque")
    look("torque")

    go_on(page, "Moving parts")
    look("no-parts")
    page.get_by_role("button", name="Hoist", exact=True).click()
    for name, text in {"mass": "1 t", "drum_diameter": "200", "ratio": "50", "drum_mass": "40"}.items():
        field(page, f"loads[0].{name}").fill(text)
    if not live:
        page.get_by_role("button", name="Save", exact=True).click()
    # 1000 kg · 9.807 m/s² · 0.1 m / 50
    expect(page.get_by_role("row", name="Hoist: moving mass")).to_contain_text("19.61 N·m")
    look("parts")

    go_on(page, "Times and duty")
    expect(field(page, "engagement_time")).to_have_count(0)
    field(page, "braking_time").fill("500 ms")
    page.get_by_label("Time to release: Indifferent").check()
    look("duty")
    go_on(page, "Shafts and space")
    field(page, "bore").fill("24")
    look("shafts")
    go_on(page, "Other wishes")
    field(page, "noise_limit").fill("70")
    look("wishes")

    go_on(page, "Project")
    field(page, "quantity").fill("3")
    field(page, "_files").set_input_files(DRAWING)
    if not live:
        page.get_by_role("button", name="Attach").click()
    expect(page.get_by_role("link", name="winch.pdf")).to_be_visible()
    look("project")
    go_on(page, "Contact details")
    for name, text in {"company": "Example Winches", "name": "A. Customer", "email": "buyer@example.com"}.items():
        field(page, name).fill(text)
    look("contact")
    go_on(page, "Review and results")
    look("review")


def assert_the_hoist_is_sized(page):
    draft = Draft.objects.get()
    assert draft.answers == {
        "function": "brake", "load_type": "lifting", "hold_on_power_failure": "yes", "machine_type": "Goods winch",
        "energy": ["electric"], "supply": "dc", "voltage": "24", "mounting": "horizontal", "environment": "dry",
        "speed": "1450", "braking_time": "500 ms", "bore": "24", "noise_limit": "70",
        "loads": [{"kind": "hoist", "mass": "1 t", "drum_diameter": "200", "ratio": "50", "drum_mass": "40"}],
    }  # fmt: skip
    assert (draft.project, draft.contact["company"]) == ({"quantity": 3}, "Example Winches")
    # A lifted load is never simply "suitable".
    expect(page.locator(".verdict .badge")).to_have_text("To confirm")
    expect(page.locator(".review")).to_contain_text("Indifferent")
    # Beside each verdict: the one over the answers, and the product's card.
    expect(page.get_by_text("left to the sales engineer: Noise limit.").filter(visible=True)).to_have_count(2)
    with page.expect_download() as download:
        page.get_by_role("link", name="winch.pdf").click()
    assert download.value.path().read_bytes() == DRAWING["buffer"]
    page.locator(".verdict").get_by_role("button", name="Request a quotation").click()
    expect(field(page, "company")).to_have_value("Example Winches")


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_a_customers_whole_path(open_page, width):
    page = open_page(width)
    describe_a_hoist(page, lambda name: assert_usable(page, f"questionnaire-{name}"), live=True)
    assert_the_hoist_is_sized(page)


def test_the_whole_path_without_javascript(open_page):
    page = open_page(PHONE, javascript=False)
    describe_a_hoist(page, lambda name: None, live=False)
    assert_the_hoist_is_sized(page)


def test_every_part_and_machine_is_usable_on_a_phone(open_page):
    page = open_page(PHONE)
    answer_questionnaire(page)
    page.goto(Draft.objects.get().get_absolute_url() + "load/")
    for number, key in enumerate(SHAPES, 1):
        button = page.locator(f'button[value="add:{key}"]')
        if not button.is_visible():
            page.get_by_text("Add a machine").click()
        button.click()
        expect(page.locator(".load")).to_have_count(number)
    assert_usable(page, "questionnaire-every-part")


def test_the_panel_says_at_once_when_two_answers_leave_none(open_page):
    page = open_page(PHONE)
    begin(page)
    choose(page, "Kind of unit", "Brake")
    choose(page, "Must hold when the power fails", "Yes")
    go_to(page, "Design")
    choose(page, "Actuation", "Power-on")
    panel = page.locator("#fit")
    expect(panel).to_contain_text("“Actuation: Power-on”")
    expect(panel).to_contain_text("“Must hold when the power fails: Yes”")
    expect(panel.locator("strong")).to_have_text("0")
    expect(panel).to_be_in_viewport()
    assert_usable(page, "questionnaire-none-left")
    panel.get_by_role("button", name="Change “Application”").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Application")


@pytest.mark.django_db(transaction=True)
def test_a_refused_file_leaves_no_button_that_would_wipe_the_refusal(open_page):
    page = open_page(PHONE)
    begin(page)
    page.goto(f"{Draft.objects.get().get_absolute_url()}project/")
    field(page, "_files").set_input_files(DRAWING | {"name": "winch.exe"})
    expect(page.locator("#files-help .error")).to_contain_text("winch.exe")
    expect(page.get_by_role("button", name="Attach")).to_be_hidden()
