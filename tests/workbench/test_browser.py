"""A sales engineer's day on the workbench, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from sizing.links import results_url
from sizing.workbench.state import Bench
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.workbench.duties import CONVEYOR, INDEXING

pytestmark = pytest.mark.django_db(transaction=True)


def field(page, name):
    return page.locator(f"#field-{name}")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def required(page):
    return page.locator(".product .figures dd").first


def sign_in(page):
    press(page, "Sign in to save")
    page.locator("[name=username]").fill("sales")
    page.locator("[name=password]").fill("a long test password")
    page.locator("[name=password]").press("Enter")


def switch(page, query):
    page.locator("#preferences summary").click()
    with page.expect_navigation():
        page.locator(f"#preferences a[href*='{query}']").click()


def test_an_engineer_sizes_compares_saves_and_reopens(open_page, sales_engineer):
    page = open_page(DESKTOP)
    page.goto("/workbench/")
    assert_usable(page, "workbench-blank")
    for name in ("speed", "inertia", "load_torque", "engagement_time"):
        field(page, name).press_sequentially(str(CONVEYOR[name]))
    expect(page).to_have_url(re.compile("engagement_time=0.5"))
    expect(field(page, "engagement_time")).to_be_focused()
    press(page, "SFM 150 VAR 01")
    expect(required(page)).to_have_text("83.08 N·m")
    expect(page.locator(".headroom")).to_contain_text("56.9 N·m")
    expect(page.locator(".charts svg")).to_have_count(2)

    page.get_by_text("The working").last.click()
    field(page, "load_torque").fill("57")
    expect(page.locator(".product header .badge")).to_have_text("Rejected")
    expect(page.locator("#fold-working")).to_have_attribute("open", "")
    field(page, "load_torque").fill("20 kW")
    expect(field(page, "load_torque")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".product")).to_have_count(0)
    assert_usable(page, "workbench-fault")
    page.locator("#results").get_by_role("link", name="Load torque").click()
    expect(field(page, "load_torque")).to_be_focused()
    field(page, "load_torque").fill("20")
    expect(field(page, "load_torque")).to_have_attribute("aria-invalid", "false")

    ticks = page.locator("#ranking input")
    for at in range(4):
        ticks.nth(at).check()
    expect(ticks.nth(4)).to_be_disabled()
    press(page, "Compare (4 of 4)")
    expect(page.locator("thead th")).to_have_count(4)
    assert_usable(page, "comparison")
    page.get_by_label("Only the differences").check()
    expect(page.locator("tr.same:visible")).to_have_count(0)
    expect(page.locator("tr.differs").first).to_be_visible()
    page.go_back()

    sign_in(page)
    page.get_by_label("Name of the duty").fill("Infeed conveyor")
    page.get_by_label("Project", exact=True).fill("Bottling line")
    page.get_by_label("Project", exact=True).press("Enter")
    expect(page.locator("#bench-saved")).to_have_text("Saved")
    field(page, "speed").fill("960")
    expect(page.locator("#bench-saved")).to_have_text("Unsaved changes")
    assert_usable(page, "workbench")
    press(page, "Save as a copy")
    page.get_by_role("link", name="Bottling line").click()
    assert_usable(page, "project")
    page.get_by_role("link", name="Infeed conveyor", exact=True).click()
    expect(required(page)).to_have_text("83.08 N·m")
    expect(page.locator("#ranking input:checked")).to_have_count(4)
    page.goto("/projects/")
    assert_usable(page, "projects")


def test_questions_come_and_go_with_the_kind_of_unit(open_page):
    page = open_page()
    page.goto(Bench(CONVEYOR).url)
    expect(field(page, "braking_time")).to_be_hidden()
    field(page, "function").select_option("brake")
    expect(field(page, "braking_time")).to_be_visible()
    expect(page.locator("#field-engagement_time-left-out")).to_contain_text("does not apply")
    expect(field(page, "engagement_time")).to_have_value("0.5")


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_a_machine_is_built_beside_its_results(open_page, width):
    page = open_page(width)
    page.goto(Bench({"function": "brake", "speed": 1450, "braking_time": 0.5}).url)
    page.get_by_text("Load builder").click()
    page.get_by_text("Add a machine").click()
    page.locator("[value='add:hoist']").click()
    expect(field(page, "loads-0-mass")).to_be_focused()
    for name, typed in (("mass", "500"), ("drum_diameter", "300"), ("velocity", "0.5")):
        field(page, f"loads-0-{name}").fill(typed)
    expect(page.locator("#load-shares")).to_contain_text("16.15 N·m")  # m · g · v / ω
    expect(page.locator(".headroom")).to_contain_text("16.15 N·m")
    assert_usable(page, "workbench-hoist")
    switch(page, "units=us")
    expect(page.locator(".headroom")).to_contain_text("11.91 lb·ft")
    press(page, "Remove")
    expect(page.locator(".load")).to_have_count(0)


def test_a_switch_in_mid_typing_changes_no_answer(open_page):
    page = open_page(locale="de-DE")
    page.goto(Bench(CONVEYOR | {"speed": 900}, product="sfm-01-150", compared=("sfm-01-70",)).url)
    page.route("**/live/", lambda route: route.abort())
    field(page, "speed").fill("1.450")
    expect(page.locator("#bench-stale")).to_be_visible()
    page.unroute("**/live/")
    switch(page, "language=en")
    expect(required(page)).to_have_text("83.08 N·m")
    switch(page, "units=us")
    expect(required(page)).to_have_text("61.27 lb·ft")
    expect(field(page, "load_torque")).to_have_value("20 N·m")
    expect(page.get_by_label("Compare SFM 70 VAR 01")).to_be_checked()


def test_it_works_without_javascript(open_page):
    page = open_page(javascript=False)
    page.goto(Bench(CONVEYOR | {"load_torque": 5}).url)
    field(page, "load_torque").fill("20")
    press(page, "SFM 150 VAR 01")
    expect(required(page)).to_have_text("83.08 N·m")
    page.get_by_label("Compare SFM 150 VAR 01").check()
    page.locator("#bench-compare").click()
    page.get_by_label("Add a product").select_option("sfm-01-250")
    press(page, "Add")
    expect(page.locator("thead th")).to_have_count(2)


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_results_lead_to_a_comparison_and_the_workbench(open_page, sales_engineer, width):
    page = open_page(width)
    page.goto(results_url(CONVEYOR))
    page.locator("#ranking input").first.check()
    page.get_by_role("button", name="Compare with").click()
    expect(page.locator("thead th")).to_have_count(2)
    assert_usable(page, "comparison-of-two")
    page.goto(results_url(INDEXING, "nff-09"))
    expect(page.locator(".charts svg")).to_have_count(3)
    assert_usable(page, "results-with-charts")
    page.get_by_role("link", name="Open in the workbench").click()
    sign_in(page)
    page.get_by_label("Name of the duty").fill("Carton indexer")
    page.get_by_label("Project", exact=True).fill("Packing hall")
    press(page, "Save")
    expect(page.locator(".product h2")).to_have_text("NFF 09")
    assert_usable(page, "workbench-indexing")
    page.get_by_role("link", name="Packing hall").click()
    assert_usable(page, "project-of-one")
    page.get_by_role("link", name="Rename or move").click()
    assert_usable(page, "rename-duty")
