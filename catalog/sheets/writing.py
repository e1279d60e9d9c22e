"""Writes tables as XLSX or CSV. Numbers stay numbers, and text stays text even where it looks like a formula."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain, islice
from typing import IO, Any, NamedTuple, TypeAlias

from django.http import FileResponse

from catalog.sheets.cells import Cell, Measure, cell_text, column_letter, storable
from catalog.sheets.delimited import FORMULA
from catalog.sheets.limits import LONGEST_CELL
from catalog.units.reader import reader_style

CONTENT_TYPES = {
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv; charset=utf-8",
}
_ROWS_MEASURED = 50
_SIGNED_NUMBER = re.compile(r"[+-][0-9]+(?:[.,][0-9]+)*")

Value: TypeAlias = Cell | Decimal | None


class Sheet(NamedTuple):
    title: str
    headings: Sequence[str]
    rows: Iterable[Sequence[Value]]


def write_sheets(file: IO[bytes], kind: str, sheets: Sequence[Sheet]) -> None:
    """Streams the rows. CSV holds the first sheet only, as a spreadsheet program in the active language expects it."""
    if kind == "xlsx":
        _write_workbook(file, sheets)
    else:
        _write_csv(file, sheets[0], reader_style().decimal_mark)


def sheet_response(name: str, kind: str, sheets: Sequence[Sheet]) -> FileResponse:
    """A download that is small enough to make on the spot. `name` has no extension."""
    write_sheets(file := io.BytesIO(), kind, sheets)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"{name}.{kind}", content_type=CONTENT_TYPES[kind])


def _write_csv(file: IO[bytes], sheet: Sheet, decimal_mark: str) -> None:
    # Without the byte-order mark Excel assumes a code page.
    text = codecs.getwriter("utf-8-sig")(file)
    writer = csv.writer(text, delimiter=";" if decimal_mark == "," else ",")
    for row in chain([sheet.headings], sheet.rows):
        writer.writerow([_csv_field(value, decimal_mark) for value in row])


def _csv_field(value: Value, decimal_mark: str) -> str:
    if value is None:
        return ""
    text = storable(cell_text(value, decimal_mark))
    if isinstance(value, str):
        return f"'{text}" if FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text
    # A fourth decimal keeps 1,125 from being read back as thousands.
    return re.sub(r"^(-?[1-9][0-9]{0,2},[0-9]{3})\b", r"\g<1>0", text)


def _write_workbook(file: IO[bytes], sheets: Sequence[Sheet]) -> None:
    from openpyxl import Workbook  # takes 0.2 s, which start-up is spared
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill

    def cell(page: Any, value: Value) -> Any:
        if isinstance(value, Measure):
            made = WriteOnlyCell(page, value.number)
            made.number_format = 'General" {}"'.format(value.unit.replace('"', "″"))
            return made
        if not isinstance(value, str):
            return value
        text = storable(value)[:LONGEST_CELL]
        if not (FORMULA.match(text) or text.startswith("#")):
            return text or None
        made = WriteOnlyCell(page, text)
        # The prefix keeps it text when someone edits the cell, too.
        made.data_type, made.quotePrefix = "s", True
        return made

    book = Workbook(write_only=True)
    for sheet in sheets:
        page = book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", storable(sheet.title))[:31])
        rows = iter(sheet.rows)
        first = list(islice(rows, _ROWS_MEASURED))
        for column, heading in enumerate(sheet.headings):
            texts = [heading, *(str(row[column] or "") for row in first if column < len(row))]
            page.column_dimensions[column_letter(column)].width = min(max(map(len, texts)) + 3, 60)
        page.freeze_panes = "A2"
        headings = [WriteOnlyCell(page, storable(heading)) for heading in sheet.headings]
        for each in headings:
            each.data_type, each.font, each.fill = "s", Font(bold=True), PatternFill("solid", fgColor="E9F2FB")
        page.append(headings)
        for row in chain(first, rows):
            page.append([cell(page, value) for value in row])
    book.save(file)
