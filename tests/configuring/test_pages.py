import json

import pytest
from django.urls import reverse

from tests.configuring.support import spaced

DUTY = "function=clutch&power=4&speed=1450&bore=28&supply=ac&voltage=230"
PAGE = f"/configure/sfm-01-150/?{DUTY}"

pytestmark = pytest.mark.django_db


def code_on(response):
    return response.context["configuration"].order_code


def test_a_result_leads_to_the_page_which_starts_from_its_duty(client):
    result = client.get(f"{reverse('result', args=['sfm-01-150'])}?{DUTY}")
    assert PAGE.replace("&", "&amp;") in result.text
    page = client.get(PAGE)
    assert code_on(page).endswith("VDC, bore 28")
    assert page.context["configuration"].accessories
    assert page.context["shown"].verdict != "rejected"


def test_every_series_has_a_page_that_costs_one_query(client, catalog, django_assert_num_queries):
    for series in catalog.series.values():
        with django_assert_num_queries(1):
            page = client.get(reverse("configure", args=[series.products[-1].id]))
        assert code_on(page) in page.text


def test_a_form_in_german_and_inches_gives_a_neutral_address(client):
    typed = {"_style": "de:us", "bore": "1,125", "output_bore": "30 mm", "voltage": "103.5", "quantity": "3"}
    address = client.post(PAGE, typed)["Location"]
    page = client.get(address)
    assert code_on(page) == "SFM 150 VAR 01, 103.5 VDC, bore 28.575, second bore 30"
    assert 'value="1 1/8 in"' in page.text
    assert page.context["quantity"] == "3"
    client.cookies.load({"django_language": "de"})
    assert code_on(client.get(address)) == code_on(page)


def test_an_emptied_form_is_not_filled_from_the_duty_again(client):
    assert code_on(client.post(PAGE, {"bore": ""}, follow=True)) == "SFM 150 VAR 01"


def test_a_fault_is_shown_and_nothing_typed_is_lost(client):
    page = client.post(PAGE, {"bore": "<b>big", "output_bore": "999", "connector": "yes", "_next": "basket-add"})
    assert page.status_code == 400
    for kept in ('value="&lt;b&gt;big"', 'value="999"', 'name="connector" value="yes" checked', "The largest bore is"):
        assert kept in page.text


def test_what_was_shown_goes_into_the_request(client):
    address = f"{PAGE}&_bore=30&_voltage=24"
    shown = client.get(address).context
    form = {"product": "sfm-01-150", "options": shown["options"], "duty": shown["duty"], "quantity": "2"}
    basket = client.post(address, form | {"bore": "30", "voltage": "24", "_next": "basket-add"}, follow=True)
    assert basket.redirect_chain[0] == (reverse("basket-add"), 307)
    assert "SFM 150 VAR 01, 24 VDC, bore 30" in basket.text


@pytest.mark.parametrize("product", ["nff-07", "fc-20", "erd-00-060", "ems-100"])
def test_a_datasheet_can_be_had_from_the_page_and_without_options(client, product):
    address = reverse("configure", args=[product])
    options = client.get(address).context["configuration"].options
    form = {"product": product, "options": json.dumps(options), "_next": "datasheet"}
    for path, data in ((address, form | options), (reverse("datasheet"), {"product": product})):
        assert client.post(path, data, follow=True).resolver_match.url_name == "document"


def test_a_choice_that_was_not_yet_shown_is_checked_first(client):
    stale = {"product": "sfm-01-150", "options": json.dumps({"bore": 30}), "bore": "32", "_next": "basket-add"}
    page = client.post(PAGE, stale, follow=True)
    assert code_on(page) == "SFM 150 VAR 01, bore 32"
    assert "checked again" in page.text


def test_choosing_high_torque_checks_the_other_product(client):
    address = "/configure/erd-00-060/?function=brake&speed=3000&power=1&mounting=vertical"
    assert client.get(address).context["shown"].verdict != "rejected"
    page = client.post(address, {"_version": "erd-00-060-ht", "voltage": "24", "bore": "25"}, follow=True)
    assert (code_on(page), page.context["shown"].verdict) == ("ERD 00060 0 H 024 000 025", "rejected")


def test_the_page_says_why_an_option_is_missing(client):
    page = client.get("/configure/erd-00-035/").text
    assert "but does on ERD 035 VAR 02" in page
    assert "This size has no high-torque version" in page


@pytest.mark.parametrize("query", ["function=brake&speed=100&power=1", "function=clutch&speed=fast", "nonsense=%00"])
def test_a_duty_that_cannot_be_used_gives_no_verdict(client, query):
    page = client.get(f"/configure/ems-100/?{query}")
    assert "cannot be used" in page.text
    assert (page.context["shown"], page.context["duty"]) == (None, "")


def test_a_link_with_an_option_of_another_product_names_it(client):
    page = client.get("/configure/ems-100/?_dust_cover=yes&_bore=%00")
    assert page.status_code == 400
    assert "does not offer this on EMS 100" in page.text
    assert client.get("/configure/ems-999/").status_code == 404


def test_a_code_is_read_and_opens_its_configuration(client):
    page = client.get(reverse("read-code"), {"code": "nff 07 71 he b3 b5 b14"})
    assert "71, with 14 mm shafts" in spaced(page.text)
    assert code_on(client.get(page.context["address"])) == "NFF 07 71 HE B3 B5 B14"


def test_every_example_on_the_page_reads(client):
    examples = client.get(reverse("read-code")).context["examples"]
    assert {client.get(reverse("read-code"), {"code": code}).status_code for code in examples} == {200}


def test_the_fault_in_a_code_is_marked(client):
    page = client.get(reverse("read-code"), {"code": "ERDD 01600 3 <i> 103"})
    assert page.status_code == 400
    assert "ERDD 01600 3 <mark>&lt;i&gt;</mark> 103" in page.text


def test_a_series_without_tables_leads_to_a_custom_request(client):
    page = client.get(reverse("read-code"), {"code": "07.03.114.01"})
    assert f"{reverse('custom-request')}?_code=EC+114%2FZD" in page.text
