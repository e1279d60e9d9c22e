import shutil

import pytest
from django.core.management import CommandError, call_command

from catalog import snapshot
from catalog.loading import load_fixtures
from catalog.models import Figure, HeatCurvePoint, Product
from catalog.validation import CatalogError

pytestmark = pytest.mark.django_db

TORQUES = "dynamic_torque      | 7       | 15      | 30     | 60 "


@pytest.fixture
def folder(settings, tmp_path):
    return shutil.copytree(settings.CATALOG_FIXTURE_DIR, tmp_path / "fixtures")


def edit(folder, old, new, name="pbm.toml"):
    path = folder / "series" / name
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")


def figures():
    return sorted(Figure.objects.values_list("product_id", "key", "text", "status", "reason"))


def test_loading_again_changes_nothing_and_keeps_heat_curves(folder):
    before = figures()
    HeatCurvePoint.objects.create(product_id="pbm-00-40", operations_per_hour=10, work=100)
    assert load_fixtures(folder) is False
    assert load_fixtures(folder, force=True) is True
    assert figures() == before
    assert snapshot.current().products["pbm-00-40"].heat_curve == ((10, 100),)


def test_a_changed_figure_reaches_the_copy_in_memory(folder, catalog):
    edit(folder, TORQUES, TORQUES.replace("30", "31"))
    load_fixtures(folder)
    assert catalog.products["pbm-00-40"].value("dynamic_torque") == 30
    assert snapshot.current().products["pbm-00-40"].value("dynamic_torque") == 31


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        (TORQUES, "dynamic_torque | 7 | 15 | 30 ", ["dynamic_torque"]),
        (TORQUES, TORQUES.replace("60", "29"), ["size 70", "dynamic_torque", "below"]),
        (TORQUES, TORQUES.replace("30", "3O"), ["size 40", "dynamic_torque"]),
        (TORQUES, TORQUES.replace("30", "nan"), ["size 40", "dynamic_torque"]),
        (TORQUES, TORQUES.replace("30", "?"), ["size 40", "dynamic_torque", "missing"]),
        ("bore_min [D min]      | 10H8", "bore_min [D min] | 900", ["size 10", "bore_min"]),
        ("max_speed  ", "max_sped  ", ["max_sped"]),
        ('options = "connector"', "options = connector", ["cannot be read"]),
    ],
)
def test_a_fault_is_named_and_nothing_is_loaded(folder, old, new, named):
    edit(folder, old, new)
    edit(folder, 'name = "SFM"', 'name = "Changed"', "sfm.toml")
    before = snapshot.current().revision
    with pytest.raises(CatalogError) as refusal:
        load_fixtures(folder)
    assert all(word in str(refusal.value) for word in ["pbm.toml", *named]), refusal.value
    assert snapshot.current().revision == before


def test_the_command_reports_faults_without_a_traceback(folder):
    edit(folder, TORQUES, TORQUES.replace("60", "29"))
    with pytest.raises(CommandError, match="Nothing was loaded"):
        call_command("load_catalog", folder=folder)


def test_every_figure_that_is_not_as_printed_has_its_reason():
    marked = Figure.objects.exclude(status="printed")
    assert set(marked.values_list("status", flat=True)) == {"corrected", "inferred", "missing"}
    assert not marked.filter(reason="").exists()
    assert not marked.filter(status="missing").exclude(text="").exists()


def test_the_documented_ids_exist():
    ids = ["sfm-01-150", "erd-00-060-ht", "h420-01-150", "emsl-me-130", "emc-n-114", "nff-09", "fc-20"]
    assert Product.objects.filter(pk__in=ids).count() == len(ids)


def test_a_row_of_advice_adds_to_its_tables_own(catalog):
    assert {"erd-air-gap", "erd-wear"} <= set(catalog.products["erd-03-500"].value("advice"))
