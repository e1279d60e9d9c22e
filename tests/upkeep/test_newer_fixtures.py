import shutil
from io import StringIO

import pytest
from django.core.management import call_command

from catalog import snapshot
from catalog.loading import load_fixtures
from catalog.upkeep.models import Change, Edit
from tests.loading.test_loading import TORQUES
from tests.loading.test_loading import edit as edit_fixture
from tests.pages import form_of, text_of
from tests.upkeep.support import ROOT, XB, edit, enter_curve, import_sheet, product, retire

pytestmark = pytest.mark.django_db
CONFLICTS = ROOT + "series/pbm/conflicts/"


@pytest.fixture
def folder(settings, tmp_path):
    """Only the series under test, since loading all of them takes seconds."""
    shutil.copytree(settings.CATALOG_FIXTURE_DIR / "reference", tmp_path / "reference")
    (tmp_path / "series").mkdir()
    shutil.copy(settings.CATALOG_FIXTURE_DIR / "series" / "pbm.toml", tmp_path / "series")
    return tmp_path


def release(folder, torques):
    edit_fixture(folder, TORQUES, f"dynamic_torque | {torques} ")
    load_fixtures(folder)


def torques():
    return [product(f"pbm-00-{size}").value("dynamic_torque") for size in (10, 20, 40, 70)]


def in_conflict():
    return list(Edit.objects.filter(in_conflict=True).values_list("product", "key"))


def settle(editor, choice):
    return editor.post(CONFLICTS, form_of(editor.get(CONFLICTS)) | {"_all": choice})


def test_every_kind_of_edit_survives_a_reload(editor, folder):
    edit(editor, "pbm-00-40", "dynamic_torque", "28")
    edit(editor, "pbm-00-40", "weight", "", _action="remove")
    enter_curve(editor, "pbm-00-20", ("10", "500"))
    import_sheet(editor, XB)
    import_sheet(editor, "Figure,Unit,All sizes,A\ncode,,pbm,\nvariant,,,00\nsize,,,10\noffered,,,no")
    retire(editor, "pbm")
    before, changes = snapshot.stored_series(), Change.objects.count()

    load_fixtures(folder, force=True)

    assert (snapshot.stored_series(), Change.objects.count(), in_conflict()) == (before, changes, [])


def test_a_release_updates_what_was_not_edited_on_the_record(editor, folder):
    edit(editor, "pbm-00-40", "dynamic_torque", "28")

    release(folder, "7 | 14 | 30 | 60")

    assert (torques(), in_conflict()) == ([7, 14, 28, 60], [])
    assert "New release" in editor.get(ROOT + "history/").text


def test_a_release_that_agrees_ends_the_edit(editor, folder):
    edit(editor, "pbm-00-40", "dynamic_torque", "28")

    release(folder, "7 | 15 | 28 | 60")

    assert not Edit.objects.exists()


@pytest.mark.parametrize(("choice", "torque"), [("keep", 28), ("take", 33)])
def test_a_conflict_is_reported_and_stays_settled(editor, folder, choice, torque):
    edit(editor, "pbm-00-40", "dynamic_torque", "28")
    release(folder, "7 | 15 | 33 | 61")
    call_command("load_catalog", folder=folder, force=True, stdout=(printed := StringIO()))

    assert (torques(), in_conflict()) == ([7, 15, 28, 61], [("pbm-00-40", "dynamic_torque")])
    assert "against newer fixtures: 1" in printed.getvalue()
    assert CONFLICTS in editor.get(ROOT).text
    assert "Own value 28 N·m" in (page := text_of(editor.get(CONFLICTS)))
    assert "New release 33 N·m" in page

    editor.post(CONFLICTS, form_of(editor.get(CONFLICTS)) | {f"edit-{Edit.objects.get().pk}": choice})
    load_fixtures(folder, force=True)
    assert (torques()[2], in_conflict(), Change.objects.first().author) == (torque, [], "editor")


def test_a_release_that_would_make_an_edit_implausible_is_held_back(editor, folder):
    edit(editor, "pbm-00-40", "dynamic_torque", "55")
    release(folder, "7 | 15 | 30 | 50")
    assert (torques(), ("pbm-00-70", "dynamic_torque") in in_conflict()) == ([7, 15, 55, 60], True)

    assert "is below" in settle(editor, "take").text

    edit(editor, "pbm-00-40", "dynamic_torque", "45")
    settle(editor, "take")
    assert (torques(), in_conflict()) == ([7, 15, 45, 50], [])


def test_a_product_with_a_heat_curve_is_not_dropped_unasked(editor, folder):
    enter_curve(editor, "pbm-00-40", ("10", "500"))
    edit_fixture(folder, 'code = "00"', 'code = "00"\nnot_offered = ["40"]')
    load_fixtures(folder)
    assert product("pbm-00-40").heat_curve == ((10, 500),)

    settle(editor, "take")
    assert ("pbm-00-40" in snapshot.current().products, Edit.objects.count()) == (False, 0)


def test_a_shipped_series_never_mixes_with_an_added_one_of_its_code(editor, folder):
    import_sheet(editor, XB)
    added = snapshot.current().series["xb"]
    edit_fixture(folder, 'code = "pbm"', 'code = "xb"')

    load_fixtures(folder)

    assert (snapshot.current().series["xb"], ("", "name") in in_conflict()) == (added, True)


def test_conflicts_that_changed_since_they_were_shown_are_not_settled(editor, folder):
    edit(editor, "pbm-00-40", "dynamic_torque", "28")
    release(folder, "7 | 15 | 33 | 60")
    seen = form_of(editor.get(CONFLICTS))
    edit_fixture(folder, "| 33 |", "| 44 |")
    load_fixtures(folder)

    assert (editor.post(CONFLICTS, seen | {"_all": "take"}).status_code, torques()[2]) == (409, 28)
