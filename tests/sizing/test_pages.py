import re
from html import unescape

import pytest
from django.utils.html import strip_tags

from sizing.links import results_url
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.cases import read_cases

pytestmark = pytest.mark.django_db

QUICK = {"function": "clutch", "power": "4", "speed": "1450", "bore": "28"}


def text_of(response):
    return unescape(response.content.decode()).replace("\u00a0", " ")


def test_the_phrase_leads_to_an_address_that_holds_the_whole_duty(client):
    response = client.get("/size/", {"function": "clutch", "_phrase": "5 hp, 1,450 rpm, 28 mm shaft"})
    assert response.url == "/results/?function=clutch&power=5+hp&speed=1450&bore=28"


def test_the_working_holds_the_users_own_numbers(client):
    page = text_of(client.get("/results/ems-130/", QUICK))
    # 4 kW at 1450 rpm is 26.34 N·m, and the 08 series' factor of 1.5 makes 39.51.
    assert all(figure in page for figure in ("26.34", "1.5", "39.51", "50 N·m"))


def test_why_not_this_one_gives_the_failed_checks(client):
    page = text_of(client.get("/results/", QUICK | {"_product": "sfm-00-70"}, follow=True))
    assert "SFM 70 VAR 00" in page
    assert "Rejected" in page
    assert "79.03" in page


def test_a_product_of_another_function_is_not_found(client):
    assert client.get("/results/erd-00-060/", QUICK).status_code == 404


def test_a_fault_keeps_what_was_typed_as_text(client):
    response = client.get("/size/", QUICK | {"power": "<b>20 Nm", "bore": "1 1/8 in"})
    page = response.content.decode()
    assert response.status_code == 400
    assert 'value="&lt;b&gt;20 Nm"' in page
    assert "<b>" not in page
    assert "1.125 in" in page


@pytest.mark.parametrize(
    "query",
    [
        "",
        "speed=%00",
        "loads[0].kind=x",
        "loads=3&loads=4",
        "loads[0].loads=3&loads[0].loads=4",
        "speed=1&speed=2",
        "loads[9999].mass=1",
        "%ff=%ff",
        "function[]=1",
    ],
)
@pytest.mark.parametrize("path", ["/results/", "/size/"])
def test_a_damaged_link_is_a_form_with_faults(client, path, query):
    assert client.get(f"{path}?{query}").status_code == 400


def test_a_near_miss_links_to_a_duty_that_admits_it(client):
    duty = {"function": "clutch_brake", "speed": 1000, "inertia": 0.001, "cycles_per_hour": 60, "bore": 23}
    miss = client.get("/results/", duty).context["near_misses"][0]
    assert client.get(miss["url"]).context["chosen"].assessment.verdict != "rejected"


def test_a_form_typed_before_a_switch_in_another_tab_keeps_its_meaning(client):
    response = client.get("/size/", QUICK | {"speed": "1.450", "power": "5", "_style": "de:us", "bore": ""})
    assert response.url == "/results/?function=clutch&power=5+hp&speed=1450"


@pytest.mark.parametrize("elsewhere", ["https://example.com/", "//example.com/", "/\\example.com"])
def test_the_switch_returns_only_to_this_site(client, elsewhere):
    assert client.get("/preferences/", {"language": "de", "next": elsewhere}).url == "/"


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_from_the_home_page_to_the_working(open_page, width):
    page = open_page(width)
    page.goto("/")
    assert_usable(page, "home")
    page.get_by_label("The duty in one line").fill("4 kW, 1450 rpm, 28 mm shaft")
    page.keyboard.press("Enter")
    page.wait_for_url("**/results/**")
    page.get_by_label("Hold any product against this duty").select_option("ems-130")
    page.get_by_role("button", name="Show its checks").click()
    page.wait_for_url("**/results/ems-130/**")
    assert "39.51" in page.inner_text("main")
    assert_usable(page, "results")


def test_typing_that_was_not_sent_survives_a_switch_of_language_and_units(open_page):
    page = open_page()
    page.goto("/")
    page.fill("[name=speed]", "1,450")
    page.fill("[name=power]", "1.125")
    for link in ("a[lang=de]", "a[href*='units=us']"):
        page.click("#preferences summary")
        with page.expect_navigation():
            page.click(f"#preferences {link}")
        page.wait_for_function("() => document.querySelector('[name=speed]').value")
    assert (page.input_value("[name=speed]"), page.input_value("[name=power]")) == ("1450", "1,125 kW")


@pytest.mark.parametrize("case", read_cases("selection"), ids=lambda case: case["case"])
def test_every_product_of_a_shared_case_has_its_page(client, case):
    for product, expected in case["products"].items():
        response = client.get(results_url(case["request"], product))
        assert response.context["chosen"].assessment.verdict == expected["verdict"]
        assert not re.search(r"\bNone\b|\d\.\d{8}", strip_tags(response.content.decode()))


@pytest.mark.parametrize(("peak", "numbers"), [(1, "1800\u00a0s / 100"), (13, "1800\u00a0s / (60 · 13)")])
def test_half_a_cycle_is_worked_from_a_rate_that_was_typed(client, peak, numbers):
    duty = {"function": "clutch_brake", "speed": 1400, "inertia": 0.09, "cycles_per_hour": 100}
    assert numbers in client.get(results_url(duty | {"peak_cycles_per_minute": peak}, "nff-11")).text
