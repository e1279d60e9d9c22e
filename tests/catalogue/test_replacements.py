import pytest

from catalog.browser.replacements import find_replacements
from tests.pages import main_text_of


def replacements(catalog, original, **choices):
    return {each.product.id: each for each in find_replacements(catalog.products[original], catalog, **choices)}


def test_no_replacement_falls_short_by_the_figures_that_the_api_gives(client, catalog):
    rows = {row["id"]: row for row in client.get("/api/v1/products/?page_size=500").json()["results"]}
    compared = 0
    for series in catalog.series.values():
        original = rows[series.products[0].id]
        for id in replacements(catalog, original["id"], all_sizes=True):
            row, compared = rows[id], compared + 1
            assert row["function"] == original["function"]
            assert row["series"] != original["series"]
            assert (row["static_torque"] or row["dynamic_torque"]) >= (original["static_torque"] or 0)
            for key in ("dynamic_torque", "max_speed", "bore_max"):
                assert original[key] is None or row[key] >= original[key]
    assert compared > 100


def test_equal_figures_match_and_the_most_alike_comes_first(catalog):
    # Both run to 3600 rpm and take 54 mm.
    assert next(iter(replacements(catalog, "erd-00-300"))) == "erdd-02-600"


def test_only_the_smallest_size_of_a_variant_is_listed_unless_all_are_asked_for(catalog):
    def sizes(**choices):
        return [id for id in replacements(catalog, "emc-n-114", **choices) if id.startswith("e330-04")]

    assert sizes() == sizes(all_sizes=True)[:1]
    assert len(sizes(all_sizes=True)) > 1


def test_a_tooth_unit_never_replaces_one_that_slips(catalog):
    found = replacements(catalog, "e210-00-100", all_sizes=True).values()
    assert found
    assert "tooth" not in {each.product.value("design") for each in found}


def test_a_brake_that_needs_power_comes_last_and_with_a_warning(catalog):
    found = list(replacements(catalog, "erd-00-020", shaft=20, all_sizes=True).values())
    needs_power = [each.product.value("actuation") == "power_on" for each in found]
    assert needs_power == sorted(needs_power)
    assert needs_power[-1]
    assert "Lets go when the power fails, where the original holds." in found[-1].warnings


def test_a_given_shaft_must_fit(catalog):
    assert "erdd-00-1000" in replacements(catalog, "erd-00-300")
    on_shaft = replacements(catalog, "erd-00-300", shaft=25)
    assert "erdd-00-1000" not in on_shaft  # it starts at 30 mm
    assert "h420-01-330" in on_shaft  # though its largest bore is below the original's


def test_the_page_gives_the_differences(client, db):
    text = main_text_of(client.get("/catalogue/products/erd-00-300/replacements/"))
    assert "ERDD 600 VAR 02 Dynamic torque 600 N·m +100 % Highest speed 3,600 rpm =" in text
    assert "Design Dual disc Original: Single disc" in text
    assert "Vertical mounting No Original: Yes" in text


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("emc-n-114/replacements/", "so not compared: Dynamic torque, Highest speed."),
        ("nff-09/replacements/", "No product of another series is known to match it."),
        ("erd-00-300/replacements/?bore=thick", "is not a number"),
    ],
)
def test_the_page_says_what_it_could_not_do(client, db, address, expected):
    assert expected in main_text_of(client.get(f"/catalogue/products/{address}"))
