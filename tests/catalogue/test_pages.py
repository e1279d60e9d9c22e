import re

import pytest
from django.urls import resolve

from catalog.models import Figure, HeatCurvePoint, Revision
from tests.pages import main_text_of


@pytest.mark.parametrize(
    ("address", "queries"),
    [
        ("/catalogue/", 1),
        ("/catalogue/?function=clutch", 1),
        ("/catalogue/series/erd/", 2),
        ("/catalogue/products/nff-09/", 2),
        ("/catalogue/products/sfm-01-150/replacements/?sizes=all", 1),
        ("/catalogue/supplies/", 1),
        ("/catalogue/supplies/acs-01/", 1),
    ],
)
def test_query_counts(client, catalog, django_assert_num_queries, address, queries):
    with django_assert_num_queries(queries):
        assert client.get(address).status_code == 200


def test_every_product_is_reached_from_the_first_page_by_links(client, catalog):
    def links(address, pattern):
        response = client.get(address)
        assert not re.search(r"\bNone\b|[a-z]_[a-z]|[0-9]{10}", main_text_of(response)), address
        return set(re.findall(f'href="({pattern})"', response.content.decode()))

    reached = set()
    for series in links("/catalogue/", "/catalogue/series/[^/]+/"):
        for tab in links(series, r'\?variant=[^"]*') or [""]:
            reached |= links(series + tab, "/catalogue/products/[^/]+/")
    assert reached == {f"/catalogue/products/{id}/" for id in catalog.products}


def test_every_doubtful_figure_has_a_mark_that_leads_to_its_reason(client, catalog):
    for series in catalog.series.values():
        product = series.products[-1]
        response = client.get(f"/catalogue/products/{product.id}/")
        page, notes = response.content.decode(), main_text_of(response).partition("Notes on the figures")[2]
        assert set(re.findall(r'href="#(note-\d+)"', page)) == set(re.findall(r'id="(note-\d+)"', page))
        for figure in Figure.objects.filter(product=product.id).exclude(status="printed"):
            assert " ".join(figure.reason.split()) in notes, (product.id, figure.key)


def test_a_product_shows_ratings_dimensions_options_supplies_and_advice(client, db):
    text = main_text_of(client.get("/catalogue/products/erd-00-020/"))
    for expected in (
        "Dynamic torque 20 N·m",
        "Time to release Pull-in 45 ms Inferred",
        "A 127 mm",
        "Connector; Dust cover; Friction flange",
        "CBC 140-5 Half- or full-wave rectifier",
        "Take out the shipping screws",
        "Envelope to scale, not a maker's drawing.",
        "Air-gap adjustment",
    ):
        assert expected in text


@pytest.mark.parametrize("product", ["nff-09", "erd-00-020"])
def test_a_product_leads_to_configuring_and_to_its_datasheet(client, db, product):
    page = client.get(f"/catalogue/products/{product}/").content.decode().partition("<main")[2]
    assert client.get(re.search(r'href="([^"]+)">Configure', page)[1]).status_code == 200
    action, form = re.search(r'<form method="post" action="([^"]+)">(.*?)</form>', page).groups()
    reply = client.post(action, dict(re.findall(r'name="([^"]+)" value="([^"]*)"', form)))
    assert resolve(reply["Location"]).url_name == "document"


def test_corrected_and_missing_figures_say_so(client, db):
    assert re.search(
        r"Highest speed 2,500 rpm Corrected \d", main_text_of(client.get("/catalogue/products/sfm-00-250/"))
    )
    assert re.search(r"Dynamic torque \? Missing \d", main_text_of(client.get("/catalogue/products/fc-80/")))


def test_a_series_is_laid_out_as_printed(client, db):
    text = main_text_of(client.get("/catalogue/series/nff/"))
    assert "Size 07 09 11 14 Dynamic torque M N·m 7.5 15 30 75" in text
    assert "Motor frames 63 / 71 71 / 80 80 / 90 90 / 112" in text
    assert "All sizes Highest speed 3,000 rpm" in text


def test_advice_for_some_sizes_names_them(client, db):
    text = main_text_of(client.get("/catalogue/series/erd/?variant=00"))
    assert "Set the air gap when the brake is fitted. (Sizes: 500, 800, 1600, 3200)" in text


def test_us_units(client, db):
    client.cookies["units"] = "us"
    assert "Dynamic torque M lb·ft 5.532 11.06 22.13 55.32" in main_text_of(client.get("/catalogue/series/nff/"))


def test_an_edit_shows_at_once(client, db):
    Figure.objects.filter(product="nff-09", key="weight").update(text="7.25", status="corrected", reason="<i>Weighed")
    HeatCurvePoint.objects.create(product_id="nff-09", operations_per_hour=60, work=5000)
    Revision.advance()
    response = client.get("/catalogue/products/nff-09/")
    assert "Weight 7.25 kg Corrected" in main_text_of(response)
    assert "60/h 5,000 J" in main_text_of(response)
    assert b"<i>" not in response.content


def test_every_part_has_a_page_and_doubtful_data_are_marked(client, catalog):
    pages = {code: main_text_of(client.get(f"/catalogue/supplies/{code}/")) for code in catalog.accessories}
    assert "Output from 230 V AC 207 V, 2 A" in pages["cbc-140-2"]
    assert "90 V, 1.2 A Inferred" in pages["cbc-400-90"]
    assert "Listed with NFF" in pages["acs-01"]


@pytest.mark.parametrize(
    "address",
    ["series/x/", "series/erd/?variant=9", "products/x/", "products/%00/replacements/", "supplies/x/", "files/7/"],
)
def test_what_does_not_exist_is_not_found(client, db, address):
    assert client.get(f"/catalogue/{address}").status_code == 404
