import pytest

from tests.cases import read_cases

FIGURES = ("required_torque", "rated_torque", "total_time", "work")


def checks_with(candidate, result):
    return {check["check"] for check in candidate["checks"] if check["result"] == result}


@pytest.mark.parametrize("case", read_cases("selection"), ids=lambda case: case["case"])
def test_selection_case(post, case):
    candidates = {each["product"]: each for each in post(case["request"], "?scope=all").json()["candidates"]}
    for product, expected in case["products"].items():
        found = candidates[product]
        assert found["verdict"] == expected["verdict"], product
        assert checks_with(found, "fail") >= set(expected.get("fails_at_least", ())), product
        assert checks_with(found, "confirm") >= set(expected.get("confirms_at_least", ())), product
        figures = {name: expected[name] for name in FIGURES if name in expected}
        assert {name: found[name] for name in figures} == pytest.approx(figures, rel=0.005), product


@pytest.mark.parametrize("case", read_cases("published"), ids=lambda case: case["case"])
def test_published_example(post, case):
    duty = post(case["request"]).json()["duty"]
    assert {name: duty[name] for name in case["duty"]} == pytest.approx(case["duty"], rel=case["tolerance"])


@pytest.mark.parametrize("case", read_cases("typed-values"), ids=lambda case: f"{case['field']}={case['typed']}")
def test_typed_value(post, case):
    response = post({"function": "clutch", "speed": 1450, "power": 4, case["field"]: case["typed"]})
    if "reads_as" in case:
        assert response.json()["requirement"][case["field"]] == pytest.approx(case["reads_as"], rel=1e-4)
    else:
        assert response.status_code == 400
        assert [error["field"] for error in response.json()["errors"]] == [case["field"]]
