"""Expected figures come from the printed tables, the definitions of the units, or a sum done apart from the code."""

import re

import pytest

from tests.pages import main_text_of

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("20 lb-ft", ["27.1164 N·m", "240 lb·in"]),
        ("5 hp", ["3.7285 kW", "5.06935 PS"]),
        ("1,5 kW", ["1,500 W"]),
        ("1 1/8 in", ["28.575 mm"]),
        ("-40 °F", ["-40 °C", "233.15 K"]),
        ("10 lb", ["4.53592 kg", "44.4822 N"]),
        ("8 kgm2", ["If your figure is J, then GD² is 32 kg·m².", "If your figure is GD², then J is 2 kg·m²."]),
        ("8 kgf·m²", ["then J is 2 kg·m²."]),
        ("60 rpm", ["6.28319 rad/s"]),
    ],
)
def test_converter(client, typed, expected):
    response = client.get("/reference/units/", {"value": typed})
    result = main_text_of(response).partition("Conversion factors")[0]
    assert [each for each in expected if each not in result] == []
    # What the field now holds converts to the same.
    assert main_text_of(client.get("/reference/units/", {"value": response.context["typed"]})) == main_text_of(response)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("20", "Add the unit"),
        ("20 furlongs", "not known here"),
        ("24 V", "nothing to convert"),
        ("1,450 rpm", "could be 1450 or 1.45"),
        ("1e250 kW", "far outside"),
        ("1e400 kW", "not a finite number"),
        ("<b>\x00", "not a number"),
    ],
)
def test_the_converter_refuses_what_it_cannot_read(client, typed, cause):
    response = client.get("/reference/units/", {"value": typed})
    assert (response.status_code, response.context["typed"]) == (400, typed)
    assert cause in main_text_of(response)
    assert b"<b>" not in response.content


@pytest.mark.parametrize(
    ("bore", "expected"),
    [
        ("30", "sheet 1 Key, width × height 8 mm × 7 mm Depth in the shaft 4 mm Depth in the hub 3.3 mm"),
        ("30", "Depth in the shaft 5.4 mm Depth in the hub 1.7 mm Across bore and keyway 31.7 mm"),
        ("30.5", "sheet 1 Key, width × height 10 mm × 8 mm"),
        ("10", "sheet 2 This table has no keyway for 10 mm."),
        ("0", "This must be above zero."),
    ],
)
def test_keyways(client, bore, expected):
    assert expected in main_text_of(client.get("/reference/keyways/", {"bore": bore}))


def calculate(client, shape, speed="", **fields):
    query = {f"loads[0].{name}": value for name, value in fields.items()}
    return client.get("/reference/inertia/", {"_shape": shape, "speed": speed, **query})


@pytest.mark.parametrize(
    ("shape", "fields", "inertia"),
    [
        ("size", {"outer_diameter": "200", "inner_diameter": "100", "length": "50", "material": "steel"}, "0.05743"),
        ("mass", {"outer_diameter": "0.4 m", "mass": "50", "ratio": "2:1"}, "0.25"),
        ("gyration", {"mass": "10", "radius_of_gyration": "300"}, "0.9"),
        ("gd2", {"gd2": "10"}, "2.5"),
        ("known", {"inertia": "100 lb-ft²", "ratio": "10"}, "0.04214"),
        ("linear", {"mass": "500", "velocity": "1", "speed": "1450"}, "0.02169"),
    ],
)
def test_inertia(client, shape, fields, inertia):
    assert f"Inertia at the unit's shaft {inertia} kg·m²" in main_text_of(calculate(client, shape, **fields))


@pytest.mark.parametrize(
    ("shape", "fields", "faulty"),
    [
        ("size", {"outer_diameter": "100"}, {"length", "material"}),
        ("size", {"outer_diameter": "100", "length": "10", "material": "cheese"}, {"material"}),
        ("mass", {"outer_diameter": "100", "inner_diameter": "100", "mass": "5"}, {"inner_diameter"}),
        ("linear", {"mass": "5", "velocity": "1"}, {"speed"}),
        ("gd2", {"gd2": "1e400", "ratio": "0"}, {"gd2", "ratio"}),
    ],
)
def test_the_inertia_calculator_marks_each_fault_at_its_field(client, shape, fields, faulty):
    response = calculate(client, shape, **fields)
    assert response.status_code == 400
    assert {each.field.name for each in response.context["inputs"] if each.error} == faulty
    assert fields.keys() <= {each.field.name for each in response.context["inputs"] if each.text}


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("service-factors", r"Warner Electric .*? Electric motor Any 2\.5 – 3 Hydraulic motor Any 3\.5 Inferred 1"),
        ("service-factors", r"Electric motor ≤ 6,000 3 – 3\.5"),
        ("service-factors", r"750 rpm 1\.05"),
        ("oils", r"Shell Turbo 32 3 "),
        ("nff", r"clutch to V2, the brake to U2 and the common lead to U1; V1 is not used"),
        ("nff", r"NFF 11 75 ms 45 ms 0\.92 A 22 W 0\.35 mm"),
        ("nff", r"check the coils for continuity"),
        ("air-gap", r"166, 195 0\.4 mm S max"),
        ("air-gap", r"005, 010, 020 0\.2 mm Inferred \d L nom SM 321A"),
        ("air-gap", r"500, 800, 1600, 3200[0-9, ]* \? Missing \d SM 300 Set the air gap"),
    ],
)
def test_the_makers_tables(client, catalog, django_assert_num_queries, page, expected):
    with django_assert_num_queries(1):
        assert re.search(expected, main_text_of(client.get(f"/reference/{page}/")))


def test_the_index_links_to_pages_that_open_empty(client):
    links = re.findall(r'href="(/reference/[a-z-]+/)"', client.get("/reference/").content.decode())
    assert [client.get(link).status_code for link in set(links)] == [200] * 7
