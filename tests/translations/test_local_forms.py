"""Units, headings, colons and dates, as each reader writes them."""

import re
from datetime import date
from types import SimpleNamespace

import pytest
from django.template import Context, Template
from django.utils import translation
from django.utils.formats import date_format

from catalog.entries import Entry, entry
from catalog.fixture_files.prose import prose_in
from catalog.parts import part_entries
from catalog.units.reader import using_us_units
from catalog.units.reading import read_quantity
from catalog.units.style import style_for
from config.settings.environment import RESOURCE_DIR
from jobs.models import Job
from jobs.registry import name_of, periodic_jobs
from orders.configuring.configuration import configure
from orders.templatetags.desk import in_brief

SPEEDS = {"en": "rpm", "de": "U/min", "fr": "tr/min", "it": "giri/min"}


def plain(text):
    return " ".join(text.split())


def first_entry(catalog, key, **wanted):
    def matches(product):
        return key in product.cells and all(getattr(product.cells[key], name) == text for name, text in wanted.items())

    return entry(next(filter(matches, catalog.products.values())), key, catalog)


@pytest.mark.parametrize(("language", "symbol"), SPEEDS.items())
def test_a_speed_shows_in_the_readers_symbol_and_reads_back(language, symbol):
    style = style_for(language)
    shown = style.show(1450, "speed")
    assert shown.endswith(f"450\u00a0{symbol}")
    assert read_quantity(shown, "speed", style).text() == "1450"
    assert read_quantity(read_quantity("25 rps", "speed").text(style), "speed", style).value == 1500


@pytest.mark.django_db
@pytest.mark.parametrize("path", ["/workbench/", "/results/", "/reference/units/"])
def test_german_pages_never_say_rpm(client, path):
    page = client.get(path, {"function": "clutch", "power": "4", "speed": "1450"}, HTTP_ACCEPT_LANGUAGE="de")
    assert "U/min" in page.text
    assert not re.search(r"\brpm\b", page.text)


def test_a_fit_follows_the_unit():
    assert plain(Entry("bore", "Bore", "20\u00a0H7 / 25", "mm").text) == "20 mm H7 / 25 mm"
    assert plain(Entry("bore", "Bore", "20 / 25", "mm").text) == "20 / 25 mm"


def test_figures_in_headings_and_lettered_forces_follow_the_reader(catalog):
    with using_us_units(True):
        hot = first_entry(catalog, "coil_power_hot", heading="120 °C")
        assert (plain(hot.label), plain(hot.heading)) == ("Coil power at 248 °F", "248 °F")
        assert plain(first_entry(catalog, "hand_release:Y", text="150 N").text) == "33.72 lbf"
        assert first_entry(catalog, "dim:J", heading="J 0/+0.2").label == "J 0/+0.007874"
    with translation.override("de"):
        assert first_entry(catalog, "dim:J", heading="J 0/+0.2").label == "J 0/+0,2"


def test_short_words_in_the_fixtures_count_as_prose_and_symbols_do_not():
    prose = set(prose_in(RESOURCE_DIR / "fixtures"))
    assert prose >= {"Pull-in", "Drop-out", "Fuse", "Iron"}
    assert not prose & {"D min", "CBC 140-5"}


def test_french_specifications_say_cc_and_ca(catalog):
    with translation.override("fr"):
        texts = plain(" ".join(each.text for part in catalog.accessories.values() for each in part_entries(part)))
    assert "18–30 V CC" in texts
    assert not re.search("V [AD]C", texts)


def test_the_clause_beside_a_code_is_also_given_in_the_readers_words_and_units(catalog):
    with translation.override("de"), using_us_units(True):
        chosen = configure("sfm-01-150", {"bore": "1 1/8 in"}, catalog)
        assert "bore 28.575" in chosen.order_code
        assert "Bohrung: 1 1/8 in (28,575 mm)" in plain(chosen.description)


def test_french_puts_a_space_before_every_labels_colon():
    with translation.override("fr"):
        assert Template("Total{% colon %} 5").render(Context()) == "Total\u00a0: 5"
    for path in (RESOURCE_DIR / "templates").rglob("*.*"):
        outside_sentences = re.sub(r"(?s){% blocktranslate.*?endblocktranslate", "", path.read_text())
        assert not re.search(r"[%}]}:[ <]", outside_sentences), path


def test_italian_months_are_in_lower_case():
    with translation.override("it"):
        assert date_format(date(2026, 10, 5)) == "5 ott 2026"


def test_jobs_are_named_in_the_readers_language():
    names = [name_of(function) for function, _every in periodic_jobs()]
    names = [name for name in names if not name.startswith("tests.")]
    english = {Job(name=name).label for name in names}
    with translation.override("de"):
        assert Job(name="orders.mail.send_email").label == "E-Mail senden"
        assert not english & {Job(name=name).label for name in names}


def test_a_quotation_names_each_open_point_once():
    points = [("Bore", "confirm", "Special."), ("Bore", "confirm", "No keyway."), ("Speed", "fail", "Too fast.")]
    checks = [SimpleNamespace(label=label, result=result, explanation=text) for label, result, text in points]
    assert in_brief(checks) == ["Bore", "Speed (Too fast.)"]
