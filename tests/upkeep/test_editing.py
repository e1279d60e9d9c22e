import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog import snapshot
from catalog.upkeep.models import Change
from orders.frozen import freeze
from tests.pages import form_of, text_of
from tests.upkeep.support import ROOT, XB, edit, enter_curve, figure_url, import_sheet, product, upload

pytestmark = pytest.mark.django_db
BRAKE = "pbm-00-40"


def test_an_edit_takes_effect_and_is_recorded(editor, client):
    edit(editor, BRAKE, "dynamic_torque", "28", status="corrected", reason="The maker's letter.", printed="30")

    assert client.get(f"/api/v1/products/{BRAKE}/").json()["dynamic_torque"] == 28
    history = text_of(editor.get(ROOT + "history/?series=pbm"))
    assert "Edited · editor" in history
    assert "Dynamic torque PBM 40 VAR 00 30 N·m 28 N·m Corrected The maker's letter." in history


@pytest.mark.parametrize(
    ("style", "key", "typed", "stored"),
    [
        ("en:metric", "max_speed", "4,500", "4500"),
        ("de:metric", "max_speed", "4.500", "4500"),
        ("de:metric", "weight", "4,500", "4.5"),
        ("en:us", "dynamic_torque", "25", "33.8954487083"),
        ("en:us", "dynamic_torque", "31 Nm", "31"),
        ("en:us", "bore_max", "1 1/8 H7", "28.575H7"),
        ("en:us", "dim:A", "5", "127"),
        ("en:us", "hub:Z", "24", "24"),
        ("en:us", "temperature_max", "104", "40"),
        ("it:metric", "voltages", "24; 103,5", "24; 103.5"),
        ("fr:metric", "build_up_time", "30 ms", "0.03"),
    ],
)
def test_a_figure_is_read_in_the_style_of_its_page(editor, style, key, typed, stored):
    assert edit(editor, BRAKE, key, typed, _style=style).status_code == 302
    assert product(BRAKE).cells[key].text == stored


@pytest.mark.parametrize(("language", "units"), [("en", "us"), ("de", "metric")])
def test_saving_an_untouched_form_changes_nothing(editor, settings, language, units):
    editor.cookies.load({settings.LANGUAGE_COOKIE_NAME: language, "units": units})
    for product_id, keys in {
        "erd-00-060": ("dynamic_torque", "voltages", "inertia_1", "dim:Cmax", "dim:K", "coil_power:103.5", "vertical"),
        "nff-09": ("b5:D", "frames"),
        "sfm-01-150": ("bore_max",),
    }.items():
        for key in keys:
            address = figure_url(product_id, key)
            assert editor.post(address, form_of(editor.get(address))).status_code == 302
    assert not Change.objects.exists()


def test_a_typed_figure_keeps_its_meaning_when_the_units_are_switched(editor):
    editor.cookies["units"] = "us"
    typed = {"_style": "de:metric", "figure.dynamic_torque": "1.250", "figure.heat_work#2": "7,5", "figure.dim:A": "M4"}

    reply = editor.post("/preferences/respell/", typed).json()

    assert [reply[name] for name in list(typed)[1:]] == [["1250 N·m"], ["7.5 J"], ["M4"]]


@pytest.mark.parametrize(
    ("key", "typed", "fields", "words"),
    [
        ("dynamic_torque", "5 kW", {}, "is a power"),
        ("dynamic_torque", "70", {}, "PBM 70 VAR 00, Dynamic torque: The torque 60 N·m is below the 70 N·m"),
        ("dynamic_torque", "", {}, "marked missing"),
        ("dynamic_torque", "29", {"status": "inferred"}, "needs a reason"),
        ("max_speed", "4.500", {"_style": "fr:metric"}, "could be"),
        ("max_speed", "1e400", {}, "finite"),
        ("max_speed", "1\x00", {}, "Null"),
        ("temperature_min", "90", {}, "above the maximum"),
        ("bore_standard", "20,25", {}, "semicolon"),
    ],
)
def test_a_faulty_figure_is_refused_and_stays_typed(editor, catalog, key, typed, fields, words):
    page = edit(editor, BRAKE, key, typed, **fields)

    assert (page.status_code, words in text_of(page)) == (400, True), text_of(page)
    assert form_of(page).get(f"figure.{key}", "") == typed
    assert snapshot.current().revision == catalog.revision


def test_a_figure_is_added_and_removed(editor):
    address = editor.get(f"{ROOT}products/{BRAKE}/", {"row": "dim", "suffix": "Z max"}).url
    editor.post(address, form_of(editor.get(address)) | {"figure.dim:Z_max": "12.5"})
    assert product(BRAKE).value("dim:Z max") == "12.5"

    editor.post(address, form_of(editor.get(address)) | {"_action": "remove"})
    assert "dim:Z max" not in product(BRAKE).cells


def test_a_list_of_choices_keeps_its_order(editor):
    edit(editor, "erd-00-060", "options", ["hand_release", "flange", "connector"])

    assert product("erd-00-060").value("options") == ("connector", "flange", "hand_release")


def test_a_stale_form_does_not_replace_a_colleagues_value_unseen(editor):
    address = figure_url(BRAKE, "dynamic_torque")
    stale = form_of(editor.get(address)) | {"figure.dynamic_torque": "32"}
    edit(editor, BRAKE, "dynamic_torque", "28")

    page = editor.post(address, stale)
    assert (page.status_code, "now: 28 N·m" in text_of(page).replace(" :", ":")) == (409, True)

    editor.post(address, form_of(page))
    assert product(BRAKE).value("dynamic_torque") == 32


def test_a_heat_curve_is_entered_in_any_order_and_removed(editor):
    enter_curve(editor, BRAKE, ("1,000", "300"), ("10", "9 kJ"))
    assert product(BRAKE).heat_curve == ((10, 9000), (1000, 300))

    enter_curve(editor, BRAKE, ("", ""), ("", ""))
    assert (product(BRAKE).heat_curve, Change.objects.count()) == ((), 2)


@pytest.mark.parametrize(
    "points", [[("10", "100"), ("20", "200")], [("10", "100"), ("10", "90")], [("10", "")], [("0", "100")]]
)
def test_an_impossible_heat_curve_is_refused(editor, points):
    assert (enter_curve(editor, BRAKE, *points).status_code, product(BRAKE).heat_curve) == (400, ())


PAGES = ["", "template.csv", "import/", "history/", "gaps/", "series/pbm/", "series/pbm/export.xlsx"]
PAGES += ["series/pbm/conflicts/", *(f"products/{BRAKE}/{end}" for end in ("", "heat-curve/", "figure/?row=weight"))]


def test_only_editors_get_in(editor, client, outsider, sales_engineer):
    pages = [ROOT + page for page in PAGES] + [upload(editor, XB).redirect_chain[-1][0]]
    assert {editor.get(page).status_code for page in pages} == {200}
    assert {client.get(page).url.partition("?")[0] for page in pages} == {"/accounts/login/"}
    for user in (outsider, sales_engineer):
        client.force_login(user)
        assert {send(page).status_code for page in pages for send in (client.get, client.post)} == {403}


@pytest.mark.parametrize(
    "page",
    ["series/none/", "products/none/", f"products/{BRAKE}/figure/?row=dim:%00", "template.pdf", "history/?series=%00"],
)
def test_what_does_not_exist_is_not_found(editor, page):
    assert editor.get(ROOT + page).status_code == 404


def test_lists_cost_the_same_however_long(editor):
    def queries():
        snapshot.current()
        with CaptureQueriesContext(connection) as made:
            for page in ("", "history/", "series/pbm/"):
                editor.get(ROOT + page)
        return len(made)

    edit(editor, BRAKE, "dynamic_torque", "28")
    few = queries()
    import_sheet(editor, XB)
    assert queries() == few


def test_a_product_can_still_be_requested_without_a_row_that_an_editor_removed(editor):
    edit(editor, "nff-09", "shafts", "", _action="remove")
    options = {"frame": 80, "form": "EE", "input_flange": "B5", "output_flange": "B5"}
    duty = {"function": "clutch_brake", "speed": 1450, "load_torque": 2}

    assert freeze(product="nff-09", options=options, requirement=duty)["order_code"] == "NFF 09 80 EE B5 B5"
