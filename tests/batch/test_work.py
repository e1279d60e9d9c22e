"""The background steps, and the files that they write."""

import io
from datetime import timedelta
from unittest import mock

import openpyxl
import pytest
from django.core.files.storage import default_storage
from django.utils import timezone, translation

from catalog.sheets import write_sheets
from catalog.units.reader import as_reader
from jobs.testing import run_pending
from sizing.batch import tasks
from sizing.batch.models import Batch, BatchRow
from sizing.batch.outcomes import size_row
from sizing.batch.template import template_sheets
from tests.batch.lists import CLEAN, DUTIES, records, selection, sized, started
from tests.sheets.files import SHEET, with_part, workbook

pytestmark = pytest.mark.django_db
NEWTON_METRES_IN_A_POUND_FOOT = 1.355818


@pytest.fixture
def short_steps(monkeypatch):
    monkeypatch.setattr(tasks, "ROWS_A_STEP", 2)


def test_the_download_holds_the_same_rows_and_their_results(client):
    batch, best = sized(CLEAN.replace("Conveyor", "=1+1")), selection(client, DUTIES[0])[0]
    book = openpyxl.load_workbook(batch.xlsx)
    headings, *rows = book["Results"].values
    first = dict(zip(headings, rows[0], strict=True))
    assert headings[:10] == tuple(CLEAN.splitlines()[0].split(","))
    assert rows[0][:4] == ("=1+1", "clutch", 4, 1450)
    assert book["Results"]["A2"].data_type == "s"
    assert (first["Product"], first["Rated [N·m]"]) == (best["name"], best["rated_torque"])
    assert first["Required [N·m]"] == pytest.approx(best["required_torque"], rel=1e-4)
    assert [row[11] for row in rows[2:]] == ["Not sized", "Nothing fits"]
    assert list(book["Columns"].values)[3][:4] == ("C", "Power [kW]", "Motor power", "kW")
    in_csv = records(batch.csv.read())[0]
    assert (in_csv["Tag"], in_csv["Product"]) == ("'=1+1", best["name"])


def test_results_come_in_the_uploaders_language_and_units(client):
    with as_reader("de", us_units=True):
        batch = started()
        required, verdict = translation.gettext("Required"), translation.gettext("Not sized")
    run_pending()
    batch.refresh_from_db()
    rows = records(batch.csv.read(), ";")
    whole, decimals = rows[0][f"{required} [lb·ft]"].split(",")
    expected = selection(client, DUTIES[0])[0]["required_torque"] / NEWTON_METRES_IN_A_POUND_FOOT
    assert float(f"{whole}.{decimals}") == pytest.approx(expected, rel=1e-4)
    assert verdict in rows[2].values()
    assert "0,4\u00a0s" in batch.rows.get(number=3).outcome.open_points[0]["explanation"]


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
@pytest.mark.parametrize(
    ("language", "us_units"), [("en", False), ("en", True), ("de", False), ("fr", False), ("it", True)]
)
def test_the_template_is_understood_and_sized_by_anyone(kind, language, us_units):
    with as_reader(language, us_units=us_units):
        write_sheets(file := io.BytesIO(), kind, template_sheets())
    batch = sized(file.getvalue())
    assert {column.state for column in batch.layout.columns} == {"understood"}
    assert [bool(row.outcome.product) for row in batch.rows.all()] == [True] * 3


def test_progress_rises_step_by_step_and_steps_may_repeat(short_steps):
    batch, seen = started(), []
    for step in (tasks.read_rows, tasks.read_rows, *[tasks.size_rows] * 4, tasks.write_results, tasks.write_results):
        step(str(batch.pk))
        batch.refresh_from_db()
        seen.append((batch.status, batch.rows_done))
    assert list(dict.fromkeys(seen)) == [("sizing", 0), ("sizing", 2), ("sizing", 4), ("writing", 4), ("done", 4)]
    assert sum(batch.counts.values()) == batch.rows.count() == 4


def test_a_step_that_another_worker_overtakes_counts_nothing_twice(short_steps):
    batch = started()
    tasks.read_rows(str(batch.pk))

    def overtaken(*arguments):
        with mock.patch.object(tasks, "size_row", size_row):
            run_pending()
        return size_row(*arguments)

    with mock.patch.object(tasks, "size_row", overtaken):
        tasks.size_rows(str(batch.pk))
    batch.refresh_from_db()
    assert (batch.status, batch.rows_done, sum(batch.counts.values())) == ("done", 4, 4)


def test_a_step_that_fails_is_tried_again_and_at_last_fails_the_batch():
    recovered = started()
    with mock.patch.object(tasks, "write_sheets", side_effect=OSError("disk full")):
        run_pending(raise_errors=False)
    run_pending(skip_waits=True)
    lost = started()
    with mock.patch.object(tasks, "write_sheets", side_effect=OSError("disk full")):
        while run_pending(raise_errors=False, skip_waits=True):
            pass
    assert [Batch.objects.get(pk=each.pk).status for each in (recovered, lost)] == ["done", "failed"]


def test_damage_far_down_a_workbook_fails_the_batch_with_the_cause():
    data = workbook([["Function", "Speed"], *[["clutch", 1]] * 1200])
    batch = sized(with_part(data, SHEET, lambda xml: xml[:-200]))
    assert (batch.status, "damaged" in batch.failure) == ("failed", True)


def test_a_batch_deleted_while_it_runs_stops():
    tasks.delete_batch(started())
    assert (run_pending(), BatchRow.objects.count()) == (1, 0)


def test_old_batches_go_with_their_files():
    old, recent = sized(), sized()
    for batch, days in ((old, 31), (recent, 29)):
        Batch.objects.filter(pk=batch.pk).update(created_at=timezone.now() - timedelta(days=days))
    tasks.delete_old_batches()
    assert list(Batch.objects.all()) == [recent]
    for batch, is_kept in ((old, False), (recent, True)):
        assert {default_storage.exists(file.name) for file in (batch.upload, batch.xlsx, batch.csv)} == {is_kept}
