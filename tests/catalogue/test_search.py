"""Expected products are read from the printed tables."""

import re

import pytest

from catalog.browser.search import find_parts, find_products
from tests.pages import main_text_of


def ids(catalog, **wanted):
    return [product.id for product in find_products(wanted, catalog).products]


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("ERD 060 VAR 00", "erd-00-060"),
        ("erd60", "erd-00-060"),
        ("erd-00-060-ht", "erd-00-060-ht"),
        ("SFM 10 VAR 10", "sfm-10-10"),
        ("ＮＦＦ ９", "nff-09"),
        ("08.03.100.01", "ems-100"),
        ("emsl 130/me", "emsl-me-130"),
        ("centrifugal 20", "fc-20"),
    ],
)
def test_a_name_or_code_finds_its_product_first(catalog, typed, first):
    assert ids(catalog, q=typed)[0] == first


def test_one_product_of_every_series_is_found_by_its_name_and_by_its_id(catalog):
    for series in catalog.series.values():
        product = series.products[-1]
        assert ids(catalog, q=product.name)[0] == ids(catalog, q=product.id)[0] == product.id


def test_a_size_is_matched_whole(catalog):
    assert ids(catalog, q="FC 10") == ["fc-10"]
    assert ids(catalog, q="FC 1") == ids(catalog, q="--") == []


def test_a_whole_order_code_is_handed_to_the_page_that_reads_it(client, db):
    page = client.get("/catalogue/", {"q": "NFF 07 71 HE B3 B5 B14"}).content.decode()
    link = re.search(r'href="([^"]+)">Read “NFF 07', page)[1]
    assert client.get(link).context["configuration"].product.id == "nff-07"


def test_a_supply_is_found_by_its_part_number(catalog):
    assert [part.code for part in find_parts("bt767000416", catalog)] == ["cbc-140-5"]


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        ({"function": "clutch_brake", "load_torque": 30}, ["nff-11", "nff-14"]),
        ({"function": "clutch_brake", "load_torque": 30.01}, ["nff-14"]),
        ({"function": "clutch_brake", "speed": 3001}, []),
        ({"function": "clutch_brake", "bore": 19}, ["nff-09", "nff-11"]),
        ({"function": "clutch_brake", "bore": 20}, []),
        ({"function": "centrifugal_brake", "bore": 16}, ["fc-5", "fc-10"]),
        ({"function": "centrifugal_brake", "bore": 70}, ["fc-20", "fc-40", "fc-80"]),
        ({"q": "E520", "bore": 20}, []),
    ],
)
def test_limits_hold_up_to_the_printed_figure(catalog, wanted, expected):
    assert ids(catalog, **wanted) == expected


def test_the_words_narrow_together(catalog):
    found = find_products({"function": "brake", "energy": "pneumatic", "design": "dual_disc"}, catalog)
    assert {product.series for product in found.products} == {"p620"}


def test_a_missing_figure_does_not_pass_but_is_named(client, db):
    response = client.get("/catalogue/?function=centrifugal_brake&load_torque=300")
    assert [row["product"].id for row in response.context["rows"]] == ["fc-40"]
    assert "is not known: FC 80" in main_text_of(response)


@pytest.mark.parametrize(
    ("query", "read"),
    [
        ("load_torque=1.200&_style=de:metric", "Read as 1,200 N·m"),
        ("load_torque=1.200&_style=en:metric", "Read as 1.2 N·m"),
        ("load_torque=100&_style=en:us", "Read as 135.6 N·m"),
        ("bore=1+1/8+in", "Read as 28.57 mm"),
    ],
)
def test_a_link_keeps_the_meaning_that_it_was_typed_with(client, db, query, read):
    assert read in main_text_of(client.get(f"/catalogue/?{query}"))


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("load_torque", "5 kW", "is a power, but a torque is needed"),
        ("load_torque", "1,450", "could be 1450 or 1.45"),
        ("speed", "-3", "above zero"),
        ("speed", "1e400", "not a finite number"),
        ("bore", "1e200", "far outside"),
        ("bore", "<b>", "not a number"),
        ("q", "a\x00", "Null characters"),
        ("q", "x" * 101, "at most 100"),
    ],
)
def test_bad_input_is_kept_beside_its_cause(client, db, name, typed, cause):
    response = client.get("/catalogue/", {name: typed})
    assert response.status_code == 400
    assert cause in response.context["form"].errors[name][0]
    assert cause in main_text_of(response)
    assert response.context["form"][name].value()
    assert b"<b>" not in response.content


def test_paging_keeps_the_filter_and_loses_no_product(client, catalog):
    seen, address = [], "/catalogue/?function=brake"
    for number in range(1, 10):
        response = client.get(f"{address}&page={number}")
        seen += [row["product"].id for row in response.context["rows"]]
        if not response.context["page"].has_next():
            break
        assert f'href="?function=brake&amp;page={number + 1}"' in response.content.decode()
    assert seen == [id for id, product in catalog.products.items() if product.cells["function"].text == "brake"]
