"""A batch's background work: read the rows, size them a few hundred at a time, then write the results.

Short steps let datasheets and other batches take their turn, and a crash loses seconds. A step may run twice, even at
once, so it commits only if the batch still stands where the step found it.
"""

import secrets
import tempfile
from collections import Counter
from dataclasses import replace
from datetime import timedelta
from itertools import islice
from typing import Any

from django.core.files import File
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import snapshot
from catalog.sheets import CONTENT_TYPES, SheetError, write_sheets
from catalog.sheets.figures import decimal_marks_in, settled_mark
from jobs import enqueue, job, periodic
from jobs.registry import Priority
from sizing.batch.export import result_sheets
from sizing.batch.layout import open_table
from sizing.batch.models import KEPT_FOR, RUNNING, Batch, BatchRow, Status
from sizing.batch.outcomes import size_row

ROWS_A_STEP = 250


def _give_up(batch_id: str) -> None:
    if batch := Batch.objects.filter(pk=batch_id, status__in=RUNNING).first():
        with batch.as_its_uploader():
            _advance(batch, status=Status.FAILED, failure=_("The fault is ours, and it has been logged."))


_STEP = {"priority": Priority.BULK, "attempts": 8, "on_failure": _give_up}


def _advance(batch: Batch, **changes: Any) -> bool:
    return bool(Batch.objects.filter(pk=batch.pk, status=batch.status, sized_up_to=batch.sized_up_to).update(**changes))


@job(label=gettext_lazy("Read a drive list"), **_STEP)
def read_rows(batch_id: str) -> None:
    batch = Batch.objects.filter(pk=batch_id, status=Status.READING).first()
    if batch is None:
        return
    layout, marks, count = batch.layout, set(), 0
    try:
        with batch.as_its_uploader(), batch.upload.open("rb") as file:
            rows = open_table(file, layout.source).rows()
            while some := list(islice(rows, ROWS_A_STEP)):
                stored = [BatchRow(batch=batch, number=row.number, cells=row.cells, fault=row.fault) for row in some]
                BatchRow.objects.bulk_create(stored, ignore_conflicts=True)
                marks |= decimal_marks_in(layout.figures_in(some))
                count += len(some)
    except SheetError as error:
        _advance(batch, status=Status.FAILED, failure=error.message)
        return
    layout = replace(layout, row_count=count, found_mark=settled_mark(marks, layout.separator))
    with transaction.atomic():
        if _advance(batch, status=Status.SIZING, rows_total=count, stored_layout=layout.to_json()):
            enqueue(size_rows, batch_id)


@job(label=gettext_lazy("Size a drive list"), **_STEP)
def size_rows(batch_id: str) -> None:
    batch = Batch.objects.filter(pk=batch_id, status=Status.SIZING).first()
    if batch is None:
        return
    layout, catalog = batch.layout, snapshot.current()
    rows = list(batch.rows.filter(number__gt=batch.sized_up_to)[:ROWS_A_STEP])
    with batch.as_its_uploader():
        for row in rows:
            outcome = size_row(row.row, layout, catalog)
            row.verdict, row.stored_outcome = outcome.verdict, outcome.to_json()
    is_last = len(rows) < ROWS_A_STEP
    with transaction.atomic():
        if _advance(
            batch,
            status=Status.WRITING if is_last else Status.SIZING,
            sized_up_to=rows[-1].number if rows else batch.sized_up_to,
            rows_done=batch.rows_done + len(rows),
            counts=Counter(batch.counts) + Counter(row.verdict for row in rows),
        ):
            # An upsert, since bulk_update spends longer building its query than the rows took to size.
            BatchRow.objects.bulk_create(
                rows, update_conflicts=True, unique_fields=["id"], update_fields=["verdict", "stored_outcome"]
            )
            enqueue(write_results if is_last else size_rows, batch_id)


@job(label=gettext_lazy("Write a drive list's results"), **_STEP)
def write_results(batch_id: str) -> None:
    batch = Batch.objects.filter(pk=batch_id, status=Status.WRITING).first()
    if batch is None:
        return
    written, is_kept = {kind: batch.results(kind)[0] for kind in CONTENT_TYPES}, False
    try:
        for kind, field in written.items():
            results = ((row.row, row.outcome) for row in batch.rows.iterator(ROWS_A_STEP))
            with batch.as_its_uploader(), tempfile.TemporaryFile() as file:
                write_sheets(file, kind, result_sheets(batch.layout, results))
                # A name of its own, since some stores overwrite, and the loser of a race deletes its files.
                field.save(f"results-{secrets.token_hex(4)}.{kind}", File(file), save=False)
        is_kept = _advance(batch, status=Status.DONE, **{kind: field.name for kind, field in written.items()})
    finally:
        for field in () if is_kept else written.values():
            field.delete(save=False)


def delete_batch(batch: Batch) -> None:
    """The files go first, so that a crash leaves the record from which they are found again."""
    for file in (batch.upload, batch.xlsx, batch.csv):
        file.delete(save=False)
    batch.delete()


@periodic(timedelta(hours=6), label=gettext_lazy("Delete expired drive lists"))
def delete_old_batches() -> None:
    for batch in Batch.objects.filter(created_at__lt=timezone.now() - KEPT_FOR):
        delete_batch(batch)
