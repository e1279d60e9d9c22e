import pytest
from playwright.sync_api import expect

from tests.browser import DESKTOP, PHONE, assert_usable

BRAKE = "/configure/erd-02-060/?function=brake&speed=1450&power=2.2&bore=25&supply=ac&voltage=400"

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_the_code_and_verdict_follow_each_choice(open_page, width):
    page = open_page(width)
    page.goto(BRAKE)
    code, outcome = page.locator(".order-code"), page.locator("#outcome")
    expect(code).to_have_text("ERD 00060 2 M 024 000 025")
    expect(outcome).to_contain_text("CBC 140-T")

    page.get_by_label("Dust cover").check()
    expect(code).to_have_text("ERD 00060 2 M 024 100 025")
    page.get_by_label("207").check()
    expect(outcome).to_contain_text("Why it is rejected")
    expect(page.get_by_label("CBC 140-5")).to_be_disabled()
    page.get_by_label("AC mains").fill("230")
    expect(outcome).not_to_contain_text("Why it is rejected")

    page.locator("#option-bore").fill("2 in")
    expect(outcome).to_contain_text("The largest bore is 32")
    page.locator("#option-bore").fill("1 1/8 in")
    expect(outcome).to_contain_text("mm), special")
    expect(page.locator("#option-bore")).to_be_focused()
    assert_usable(page, "configure")

    page.reload()
    expect(code).to_have_text("ERD 00060 2 M 207 100 000")
    page.get_by_label("High torque").check()
    expect(code).to_have_text("ERD 00060 2 H 207 100 000")
    page.get_by_role("button", name="Add to the request").click()
    expect(page).to_have_url("/basket/")
    expect(page.locator("main")).to_contain_text("ERD 00060 2 H 207 100 000")


def test_from_a_code_to_a_request_without_javascript(open_page):
    page = open_page(javascript=False)
    page.goto("/order-code/")
    page.get_by_label("Order code").fill("nff 11 90 he b5 b14")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Configure").click()
    page.get_by_label("Feet").check()
    page.get_by_role("button", name="Add to the request").click()
    expect(page.locator("main")).to_contain_text("checked again")
    page.get_by_role("button", name="Add to the request").click()
    expect(page).to_have_url("/basket/")
    expect(page.locator("main")).to_contain_text("NFF 11 90 HE B3 B5 B14")


def test_a_bore_survives_a_switch_to_us_units(open_page):
    page = open_page()
    page.goto("/configure/ems-130/")
    page.locator("#option-bore").fill("28")
    page.locator("#preferences summary").click()
    page.get_by_role("link", name="US units").click()
    expect(page.locator("#option-bore")).to_have_value("28 mm")
    expect(page.locator("#outcome")).to_contain_text("1.102 in (28 mm)")
    page.locator("#option-bore").fill("1 1/8")
    expect(page.locator("#outcome")).to_contain_text("bore 28.575")


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_the_other_pages_are_usable(open_page, width):
    page = open_page(width)
    for name, address in {
        "configure-nff": "/configure/nff-11/",
        "configure-sfm": "/configure/sfm-01-250/?_bore=40&_mains=230&_voltage=24",
        "read-code-fault": "/order-code/?code=ERDD+01600+0+M+103+110+000",
        "read-code": "/order-code/?code=ERDD+01600+3+M+103+110+000",
    }.items():
        page.goto(address)
        assert_usable(page, name)
