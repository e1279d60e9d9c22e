"""Expected figures are those of the printed catalogues."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest
import typst
from django.utils import translation

from catalog.drawing import envelope_svg
from catalog.entries import entry
from catalog.records import VariantRecord
from catalog.sheet import Footnotes, advice_for, product_sheet
from catalog.units.reader import using_us_units

SVG = "{http://www.w3.org/2000/svg}"


def written(catalog, product, key):
    return entry(catalog.products[product], key, catalog).text.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("product", "key", "expected"),
    [
        ("nff-09", "dynamic_torque", "15 N·m"),
        ("nff-09", "release_time", "60 ms"),
        ("nff-09", "total_work", "500 MJ"),
        ("nff-09", "inertia_1", "0.00056 kg·m²"),
        ("nff-09", "b5:Q", "160 / 200 mm"),
        ("nff-09", "ip_class", "IP54"),
        ("nff-09", "supplies", "ACS 01"),
        ("erd-00-020", "bore_standard", "15 / 20 / 22 / 24 mm"),
        ("erd-00-020", "dim:K", "3×M6"),
        ("erd-00-020", "actuation", "Spring-applied"),
        ("p620-00-3200", "hub:span", "50.786 mm"),
        ("fc-80", "dynamic_torque", "Not known"),
    ],
)
def test_a_figure_is_written_with_its_unit_and_every_printed_digit(catalog, product, key, expected):
    assert written(catalog, product, key) == expected


def test_figures_follow_the_readers_language_and_units(catalog):
    with translation.override("de"):
        assert written(catalog, "erd-00-020", "voltages") == "24 / 103,5 / 207 V"
        assert written(catalog, "emc-n-114", "dim:L") == "3×5,5"
    with using_us_units(True):
        assert written(catalog, "erd-00-020", "dim:A") == "5 in"  # 127 mm
        assert written(catalog, "p520-00-400", "hub:Z") == "37"
        assert written(catalog, "p520-00-400", "hub:m") == "2.5"


def test_a_correction_says_what_the_maker_printed(catalog):
    speed = entry(catalog.products["p520-00-400"], "max_speed", catalog)
    assert (speed.figure, speed.status) == ("2,200", "corrected")
    assert speed.note.endswith("The maker prints “22000”.")


def test_the_envelope_is_never_given_as_firm_without_a_drawing(catalog):
    diameter = entry(catalog.products["emc-n-114"], "outer_diameter", catalog)
    assert (diameter.figure, diameter.status) == ("114", "inferred")
    assert "dimension B" in diameter.reason


def test_every_doubtful_figure_is_on_its_sheet_with_a_reason(catalog, django_assert_num_queries):
    with django_assert_num_queries(0):
        for product in catalog.products.values():
            shown = {each.key: each for section in product_sheet(product, catalog) for each in section.entries}
            for key, cell in product.cells.items():
                if cell.status != "printed":
                    own = shown[{"diameter_letter": "outer_diameter", "length_letter": "length"}.get(key, key)]
                    assert own.is_marked, (product.id, key)
                    assert all(line in own.note for line in cell.reason.splitlines()), (product.id, key)


def test_a_reason_is_numbered_once(catalog):
    notes, product = Footnotes(), catalog.products["nff-07"]
    keys = ("b3:A", "use_oil", "b3:E", "weight")
    marks = [notes.add(entry(product, key, catalog)) for key in keys]
    assert [mark and mark.number for mark in marks] == [1, 2, 1, None]
    assert len(notes) == 2


def test_advice_is_grouped_by_topic(catalog):
    advice = dict(advice_for(catalog.products["erd-00-020"], catalog))
    assert any("shipping screws" in text for text in advice["Mounting"])


def test_the_envelope_is_to_scale(catalog):
    root = ElementTree.fromstring(envelope_svg(catalog.products["emc-n-114"], bore=20))
    side, (outer, hole) = root.find(SVG + "rect"), root.findall(SVG + "circle")
    scale = float(side.get("height")) / 114
    assert float(side.get("width")) == pytest.approx(70 * scale, abs=0.02)
    assert float(outer.get("r")) == pytest.approx(57 * scale, abs=0.02)
    assert float(hole.get("r")) == pytest.approx(10 * scale, abs=0.02)
    assert "not a maker's drawing" in "".join(root.itertext())


def test_what_is_not_known_is_not_drawn(catalog):
    no_length = ElementTree.fromstring(envelope_svg(catalog.products["sfm-11-500"]))
    assert no_length.find(SVG + "rect") is None
    assert "The length is not known." in "".join(no_length.itertext())
    assert envelope_svg(replace(catalog.products["nff-07"], cells={})) is None


def test_the_drawing_keeps_a_name_as_text_and_goes_into_a_pdf(catalog):
    product = replace(catalog.products["nff-07"], variant=VariantRecord("", "<b>&{size}"))
    svg = envelope_svg(product)
    assert "<b>&07" in ElementTree.fromstring(svg).find(SVG + "title").text
    assert typst.compile(b"#image(bytes(sys.inputs.svg))", sys_inputs={"svg": str(svg)}).startswith(b"%PDF")
