import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sizing.fields import FIELDS
from sizing.fields.loads import LOAD_FIELDS

QUICK = {"function": "clutch", "power": 4, "speed": 1450, "bore": 28}
INERTIA = {"kind": "inertia", "inertia": 0.01}


def faults(response):
    assert response.status_code == 400
    assert response["Content-Type"] == "application/problem+json"
    return [(error["field"], error["code"]) for error in response.json()["errors"]]


def test_the_documented_reply(post):
    body = {"function": "clutch", "speed": 1450, "inertia": 0.2, "load_torque": 20, "engagement_time": 0.5}
    reply = post(body).json()
    assert reply["requirement"] == body
    assert {each["field"]: each["value"] for each in reply["assumptions"]}["environment"] == "dry"
    duty = {"load_torque": 20, "inertia": 0.2, "torque": 80.74, "work": 3064.8}
    assert reply["duty"].pop("nominal_torque") is None
    assert reply["duty"] == pytest.approx(duty, rel=1e-3)
    found = next(each for each in post(body, "?scope=all").json()["candidates"] if each["product"] == "sfm-01-150")
    figures = {"required_torque": 83.08, "rated_torque": 120, "slip_time": 0.315, "total_time": 0.315, "work": 2873.3}
    assert {name: found[name] for name in figures} == pytest.approx(figures, rel=2e-3)
    assert (found["name"], found["verdict"]) == ("SFM 150 VAR 01", "confirm")


def test_candidates_are_one_size_of_each_variant_and_none_is_rejected(post, catalog):
    candidates = post(QUICK).json()["candidates"]
    products = [catalog.products[each["product"]] for each in candidates]
    assert len({(product.series, product.variant.code) for product in products}) == len(products) > 5
    assert "rejected" not in {each["verdict"] for each in candidates}


def test_scope_all_holds_every_product_of_the_function(post, catalog):
    found = {each["product"] for each in post(QUICK, "?scope=all").json()["candidates"]}
    assert found == {id for id, product in catalog.products.items() if product.value("function") == "clutch"}


def test_a_selection_costs_one_query(post, catalog, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert post(QUICK).status_code == 200


@pytest.mark.parametrize(
    ("change", "field", "code"),
    [
        ({"speed": None}, "speed", "required"),
        ({"function": "gearbox"}, "function", "invalid_choice"),
        ({"power": True}, "power", "not_a_number"),
        ({"power": [4]}, "power", "not_a_number"),
        ({"power": None}, "power", "needs_torque"),
        ({"speed_min": 2000}, "speed_min", "contradictory"),
        ({"braking_time": 1}, "braking_time", "not_applicable"),
        ({"supply": "dc", "voltage": "230 VAC"}, "voltage", "contradictory"),
        ({"hold_on_power_failure": "yes", "actuation": "power_on"}, "actuation", "contradictory"),
        ({"loads": [INERTIA] * 101}, "loads", "too_many"),
        ({"loads": [INERTIA, {"kind": "linear", "mass": 5}]}, "loads[1].velocity", "required"),
        ({"loads": [INERTIA | {"speed": 100, "ratio": 2}]}, "loads[0].ratio", "contradictory"),
        (
            {"load_type": "lifting", "loads": [{"kind": "linear", "mass": 5, "velocity": 1}]},
            "loads[0].incline",
            "required",
        ),
        ({"loads": [INERTIA | {"gd2": 1}]}, "loads[0].gd2", "contradictory"),
        (
            {"loads": [{"kind": "cylinder", "outer_diameter": 50, "inner_diameter": 50, "mass": 1}]},
            "loads[0].inner_diameter",
            "contradictory",
        ),
    ],
)
def test_a_fault_is_reported_at_its_field(post, change, field, code):
    assert faults(post(QUICK | change)) == [(field, code)]


def test_a_hundred_loads_add_up(post):
    assert post(QUICK | {"loads": [INERTIA] * 100}).json()["duty"]["inertia"] == pytest.approx(1.0)


def test_a_limiter_that_would_slip_while_running_is_refused(post):
    body = {"function": "torque_limiter", "speed": 100, "load_torque": 50, "slip_torque_max": 50}
    assert faults(post(body)) == [("slip_torque_max", "slips_while_running")]


def test_a_slip_that_outlasts_its_cycle_is_refused(post):
    limiter = {"function": "torque_limiter", "speed": 100, "slip_torque_max": 200, "cycles_per_hour": 100}
    assert post(limiter | {"slip_time": 36}).status_code == 200
    assert faults(post(limiter | {"slip_time": "1 min"})) == [("slip_time", "contradictory")]


def test_an_unknown_field_suggests_the_nearest_name(post):
    response = post(QUICK | {"load_torqe": 5})
    assert [field for field, _code in faults(response)] == ["load_torqe"]
    assert "load_torque" in response.json()["errors"][0]["detail"]


@pytest.mark.parametrize("number", ["NaN", "Infinity", "-Infinity", "1e999", "9" * 400])
def test_a_number_that_is_not_finite_is_refused_at_its_field(post, number):
    assert faults(post('{"function": "clutch", "speed": 1450, "power": ' + number + "}")) == [("power", "not_finite")]


def test_a_field_given_twice_is_refused(post):
    assert faults(post('{"function": "clutch", "power": 4, "speed": 1, "speed": 2}')) == [("speed", "duplicate")]


@pytest.mark.parametrize("body", ["{", "[]", "null", '"x"', "[" * 100_000, b"\xff\xfe\x00", '{"\\ud800": "\\u0000"}'])
def test_a_body_that_is_no_requirement_is_refused(post, body):
    assert post(body).json()["status"] == 400


def test_a_body_over_a_megabyte_is_refused(post):
    assert post(QUICK | {"bore": " " * 1024 * 1024}).status_code == 413


def test_another_media_type_is_refused(client, db):
    assert client.post("/api/v1/selections/", "a=1", content_type="text/plain").status_code == 415


_VALUES = st.one_of(
    st.none(),
    st.booleans(),
    st.floats(),
    st.integers(),
    st.sampled_from([0, 1e-320, 1e-9, 0.001, 1, 90, 1e4, 1e6, 1e9]),
    st.text("0123456789.,/ -e×^⁻³½kWNmrpin\x00\ud800", max_size=9),
    st.lists(st.none() | st.text(max_size=2), max_size=2),
    st.sampled_from([word for field in (*FIELDS.values(), *LOAD_FIELDS.values()) for word in field.choices]),
)


@given(
    function=st.sampled_from(list(FIELDS["function"].choices)),
    answers=st.dictionaries(st.sampled_from(list(FIELDS)), _VALUES, max_size=3),
    loads=st.lists(st.dictionaries(st.sampled_from(list(LOAD_FIELDS)), _VALUES, max_size=4), max_size=1),
)
def test_no_input_is_a_server_error(post, function, answers, loads):
    body = {"function": function, "speed": 1450, "power": 4, "loads": loads} | answers
    assert post(json.dumps(body)).status_code in (200, 400)
