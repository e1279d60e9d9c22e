import pytest

from sizing.workbench.state import Bench
from tests.workbench.duties import CONVEYOR

pytestmark = pytest.mark.django_db


def compare(client, duty, *products):
    return client.get(Bench(duty, compared=products).compare_url, follow=True)


def row(page, title, label):
    [found] = [
        each for block in page.context["blocks"] if block.title == title for each in block.rows if each.label == label
    ]
    return [cell.text.replace("\u00a0", " ") for cell in found.cells], found.differs


def test_only_rows_that_differ_are_marked(client, django_assert_num_queries):
    compare(client, {})
    with django_assert_num_queries(1):
        page = compare(client, CONVEYOR, "sfm-01-70", "sfm-01-150")
    assert row(page, "On this duty", "Verdict") == (["Rejected", "To confirm"], True)
    assert row(page, "On this duty", "Rated") == (["60 N·m", "120 N·m"], True)
    assert row(page, "Checks", "Torque") == (["Fails", "Passes"], True)
    assert row(page, "Headroom", "Load torque") == (["–", "56.9 N·m"], True)
    assert row(page, "Type", "Function") == (["Clutch", "Clutch"], False)
    assert page.text.count('aria-label="Differs"') == page.context["differences"]


def test_catalogue_figures_need_no_duty(client):
    page = compare(client, {}, "nff-07", "nff-09")
    assert row(page, "Ratings", "Weight") == (["4.6 kg", "6.9 kg"], True)
    assert "On this duty" not in page.text
    assert client.get(page.context["bench_url"]).context["bench"].compared == ("nff-07", "nff-09")


def test_letters_are_compared_only_within_a_variant(client):
    def dimensions(*products):
        blocks = compare(client, {}, *products).context["blocks"]
        return {each.label for block in blocks if block.title == "Dimensions" for each in block.rows}

    assert dimensions("sfm-01-150", "sfm-00-150") == {"Outer diameter", "Overall length"}
    assert "A" in dimensions("ems-100", "ems-130")


def test_figures_in_doubt_keep_their_mark_and_reason(client):
    page = compare(client, {}, "sfm-01-150", "ems-130")
    assert "No drawing confirms what that letter measures." in page.text
    cited = {cell.footnote for block in page.context["blocks"] for each in block.rows for cell in each.cells}
    assert cited - {None} == set(page.context["footnotes"])


def test_a_fifth_product_is_left_out_aloud(client):
    page = compare(client, CONVEYOR, *(f"sfm-01-{size}" for size in (10, 20, 20, 40, 70, 150)))
    assert [column["product"].size for column in page.context["columns"]] == ["10", "20", "40", "70"]
    assert "Only the first four products are compared." in page.text
    assert "Add a product" not in page.text
    fewer = client.get(page.context["columns"][0]["remove_url"])
    assert [column["product"].size for column in fewer.context["columns"]] == ["20", "40", "70"]


def test_unknown_products_and_other_kinds_are_named(client):
    page = compare(client, CONVEYOR, "sfm-01-150", "nff-07", "nothing")
    assert "Left out, as unknown or of another kind of unit: NFF 07, nothing" in page.text
    assert len(page.context["columns"]) == 1


def test_a_faulty_duty_goes_to_the_workbench_with_its_ticks(client):
    page = compare(client, CONVEYOR | {"speed": "fast"}, "sfm-01-150")
    assert "“fast” is not a number with a unit." in page.text
    assert page.context["bench"].compared == ("sfm-01-150",)


def test_us_units_change_the_figures_and_not_the_verdicts(client):
    client.get("/preferences/?units=us")
    page = compare(client, CONVEYOR, "sfm-01-70", "sfm-01-150")
    assert row(page, "On this duty", "Rated")[0] == ["44.25 lb·ft", "88.51 lb·ft"]
    assert row(page, "On this duty", "Verdict")[0] == ["Rejected", "To confirm"]
