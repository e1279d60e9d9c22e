"""What a person or a client does with a batch. Each raises InvalidInputError for bad input."""

from collections.abc import Collection
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException

from accounts.models import ApiClient, User
from catalog.sheets import SheetError
from catalog.sheets.limits import LAST_ROW, MOST_BYTES
from catalog.units.reader import reader_fields
from config.problems import FieldError, InvalidInputError
from config.uploads import MEGABYTE, check_upload
from jobs import enqueue
from sizing.batch import tasks
from sizing.batch.layout import Corrections, Layout, Source, check_complete, layout_of, open_table, with_corrections
from sizing.batch.models import Batch, BatchRow, Status

FILE_TYPES = ("xlsx", "xlsm", "csv", "tsv", "txt")
MEGABYTES = MOST_BYTES // MEGABYTE


class WrongStatusError(APIException):
    status_code = 409
    default_code = "wrong_status"


def upload_batch(
    upload: "UploadedFile[Any]",
    source: Source,
    corrections: Corrections,
    *,
    start: bool = False,
    user: User | None = None,
    client: ApiClient | None = None,
) -> Batch:
    """Unless started at once, the batch waits for its columns to be checked. Nothing is kept of a refused file."""
    try:
        name = check_upload(upload, types=FILE_TYPES, megabytes=MEGABYTES)
    except ValidationError as error:
        raise SheetError(error.code or "invalid", error.messages[0]) from error
    layout = with_corrections(layout_of(open_table(upload, source)), corrections)
    if start:
        check_complete(layout)
    batch = Batch(name=name, user=user, client=client, **reader_fields(), **_laid_out(layout))
    upload.seek(0)
    batch.upload.save("upload", upload, save=False)
    with transaction.atomic():
        batch.save(force_insert=True)
        if start:
            start_batch(batch, corrections)
    return batch


def read_again(batch: Batch, source: Source) -> None:
    """Looks for the table elsewhere in the file, which undoes corrections to the columns."""
    with batch.upload.open("rb") as file:
        _change_in_review(batch, **_laid_out(layout_of(open_table(file, source))))


@transaction.atomic
def start_batch(batch: Batch, corrections: Corrections) -> None:
    """The results will be in the language and units that are active now."""
    layout = with_corrections(batch.layout, corrections)
    check_complete(layout)
    _change_in_review(batch, status=Status.READING, **reader_fields(), **_laid_out(layout))
    enqueue(tasks.read_rows, str(batch.pk))


def copy_batch(batch: Batch, *, user: User | None) -> Batch:
    """The same file and columns, to be corrected and sized again. Links to the first results stay true."""
    copy = Batch(name=batch.name, user=user, **reader_fields(), **_laid_out(batch.layout))
    with batch.upload.open("rb") as file:
        copy.upload.save("upload", file)
    return copy


def finished(batch: Batch) -> Batch:
    if batch.status != Status.DONE:
        raise WrongStatusError(_("This batch has no results yet."))
    return batch


def quotable_rows(batch: Batch, numbers: Collection[int] | None, *, most: int) -> list[BatchRow]:
    """These rows, each of which must have a product; or, with None, all that have one."""
    rows = finished(batch).rows.filter(verdict__in=("suitable", "confirm"))
    if (rows.count() if numbers is None else len(numbers)) > most:
        detail = _("One request holds at most {limit} lines. Choose fewer rows.").format(limit=most)
        raise InvalidInputError([FieldError("rows", "too_many", detail)])
    found = list(rows if numbers is None else rows.filter(number__in=[n for n in numbers if 0 < n <= LAST_ROW]))
    missing = sorted(set(numbers or ()) - {row.number for row in found})
    details = [_("Row {row} has no product to quote.").format(row=number) for number in missing]
    if details or not found:
        raise InvalidInputError(FieldError("rows", "invalid", each) for each in details or [_("Choose some rows.")])
    return found


def _laid_out(layout: Layout) -> dict[str, Any]:
    return {"stored_layout": layout.to_json(), "rows_total": layout.row_count}


def _change_in_review(batch: Batch, **changes: Any) -> None:
    if not Batch.objects.filter(pk=batch.pk, status=Status.REVIEW).update(**changes):
        raise WrongStatusError(_("This batch has already been started."))
    batch.refresh_from_db()
