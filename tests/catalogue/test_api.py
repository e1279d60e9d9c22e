"""Expected figures are those of the printed catalogues."""

import jsonschema_rs
import pytest
from drf_spectacular.generators import SchemaGenerator

from catalog.api import urls
from catalog.models import Figure, Revision

ROUTES = {
    "products/": 1,
    "products/nff-09/": 2,
    "products/nff-09/dimensions/": 1,
    "products/nff-09/supplies/": 1,
    "series/": 1,
    "series/nff/": 2,
    "supplies/": 1,
    "supplies/acs-01/": 1,
}


@pytest.fixture
def get(client, catalog):
    return lambda path, **headers: client.get(f"/api/v1/{path}", headers=headers)


@pytest.mark.parametrize(
    ("id", "expected"),
    [
        ("nff-09", {"function": "clutch_brake", "dynamic_torque": 15, "bore_min": 14, "bore_max": 19, "maker": None}),
        ("erd-00-060-ht", {"dynamic_torque": None, "static_torque": 80, "maker": "Warner Electric"}),
        ("fc-80", {"dynamic_torque": None, "max_speed": None, "bore_max": 70}),
    ],
)
def test_a_product(get, id, expected):
    assert expected.items() <= get(f"products/{id}/").json().items()


def test_a_figure_carries_its_status_and_reason(get):
    speed = next(row for row in get("products/sfm-00-250/").json()["figures"] if row["key"] == "max_speed")
    assert (speed["value"], speed["unit"], speed["status"], speed["printed"]) == (2500, "rpm", "corrected", "3000")
    assert speed["reason"]


def test_paging_yields_each_product_once_and_keeps_the_filter(client, catalog):
    seen, address = [], "/api/v1/products/?series=erd&page_size=8"
    while address:
        page = client.get(address).json()
        seen, address = seen + [row["id"] for row in page["results"]], page["next"]
        assert len(page["results"]) == 8
    assert seen == sorted(product.id for product in catalog.series["erd"].products)


def test_dimensions(get):
    reply = get("products/nff-09/dimensions/").json()
    flange = next(row for row in reply["dimensions"] if (row["table"], row["letter"]) == ("b5", "Q"))
    assert (flange["millimetres"], flange["frames"]) == ([160, 200], [71, 80])
    assert {"value": 200, "letter": "Q", "status": "inferred"}.items() <= reply["outer_diameter"].items()

    rows = {row["letter"]: row for row in get("products/erd-00-005/dimensions/").json()["dimensions"][::-1]}
    assert (rows["K"]["text"], rows["K"]["millimetres"]) == ("3xM4", None)
    assert (rows["J"]["text"], rows["J"]["status"]) == (None, "missing")


def test_supplies(get):
    (board,) = get("products/nff-09/supplies/").json()["results"]
    assert board["id"] == "acs-01"
    assert {"inputs": [24, 48], "output": 24, "current": 2}.items() <= board["modes"][0].items()
    assert [row["id"] for row in get("supplies/?category=transformer").json()["results"]] == ["cbc-140-t"]
    assert get("supplies/cbc-140-5/").json()["part_number"] == "BT767000416"
    assert get("products/fc-20/supplies/").json() == {"results": [], "next": None}


def test_series(get):
    assert get("series/nff/").json()["variants"][0]["products"] == ["nff-07", "nff-09", "nff-11", "nff-14"]
    assert len(get("series/").json()["results"]) == 30


@pytest.mark.parametrize(("path", "queries"), ROUTES.items())
def test_an_unchanged_reply_is_not_sent_again(get, django_assert_num_queries, path, queries):
    with django_assert_num_queries(queries):
        etag = get(path)["ETag"]
    again = get(path, if_none_match=etag)
    assert (again.status_code, again.content, again["ETag"]) == (304, b"", etag)
    assert get(path, if_none_match='"another"').status_code == 200


def test_an_edit_changes_the_etag_of_what_it_touches(get):
    etags = {id: get(f"products/{id}/")["ETag"] for id in ("nff-07", "nff-09")}
    Figure.objects.filter(product="nff-09", key="weight").update(text="7")
    Revision.advance()
    assert get("products/nff-09/", if_none_match=etags["nff-09"]).json()["weight"] == 7
    assert get("products/nff-07/", if_none_match=etags["nff-07"]).status_code == 304


def test_numbers_do_not_change_with_language_or_units(client, get):
    plain = get("products/?series=nff").json()
    client.cookies["units"] = "us"
    assert get("products/?series=nff", accept_language="de").json() == plain


@pytest.mark.parametrize(
    ("path", "status", "field", "cause"),
    [
        ("products/?funktion=brake", 400, "funktion", "Did you mean “function”?"),
        ("products/?energy=steam", 400, "energy", "not a valid choice"),
        ("products/?page_size=0", 400, "page_size", "greater than or equal to 1"),
        ("series/?cursor=%00", 400, "cursor", "Null characters"),
        ("products/nff-09/?units=us", 400, "units", "There is no field"),
        ("products/nff-99/", 404, "", "nothing at this address"),
        ("products/%00/dimensions/", 404, "", "nothing at this address"),
        ("series/%00/", 404, "", "nothing at this address"),
    ],
)
def test_errors_are_problem_documents(get, path, status, field, cause):
    reply = get(path)
    (error,) = reply.json()["errors"]
    assert (reply.status_code, reply["Content-Type"], error["field"]) == (status, "application/problem+json", field)
    assert cause in error["detail"]
    assert "ETag" not in reply


def test_replies_have_exactly_the_fields_and_types_of_the_schema(get, catalog):
    schema = SchemaGenerator(patterns=urls.urlpatterns).get_schema(public=True)
    for component in schema["components"]["schemas"].values():
        if "properties" in component:
            component["additionalProperties"] = False
    ids = {
        "products": [series.products[at].id for series in catalog.series.values() for at in (0, -1)],
        "series": catalog.series,
        "supplies": catalog.accessories,
    }
    assert len(schema["paths"]) == len(ROUTES)
    for path, operations in schema["paths"].items():
        reply = operations["get"]["responses"]["200"]["content"]["application/json"]["schema"]
        validator = jsonschema_rs.Draft202012Validator(reply | {"components": schema["components"]})
        for id in ids[path.split("/")[1]] if "{id}" in path else [""]:
            validator.validate(get(path[1:].format(id=id)).json())
