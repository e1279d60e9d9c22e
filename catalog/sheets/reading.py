"""Finds the table in a file: its sheet or separator, its row of headings, and the rows below."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import IO

from django.utils.translation import gettext as _

from catalog.sheets import limits
from catalog.sheets.cells import Cell, Grid, Row, cell_text
from catalog.sheets.delimited import text_grids
from catalog.sheets.encodings import decode
from catalog.sheets.figures import decimal_marks_in, settled_mark
from catalog.sheets.headings import bare_unit, is_unit, split_heading
from catalog.sheets.limits import SheetError
from config.problems import shortened

_ROWS_SEARCHED = 60
_LONGEST_HEADING = 120
_BYTES_A_CELL = 16
_ZIP, _OLD_OR_LOCKED_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, slots=True)
class Table:
    headings: list[str]  # a row of units is joined to them, as in "Power [kW]"; a column may have none
    header_row: int
    row_count: int
    sheet: str
    sheets: list[str]  # every visible one; none for CSV
    separator: str
    encoding: str
    _grid: Grid
    _header: Row
    _last_heading_row: int
    _is_heading: Callable[[str], bool]

    def rows(self) -> Iterator[Row]:
        """Streams the rows that hold anything, each as wide as the headings. Damage raises SheetError."""
        width, count, size, other_table = len(self.headings), 0, 0, ""
        for row in self._grid.rows():
            if row.number <= self._last_heading_row:
                continue
            # A list that was laid out for print repeats its headings on each page.
            if row.cells == self._header.cells:
                other_table = ""
                continue
            if self._holds_other_headings(row):
                message = _("Row {row} begins a table with other headings. Upload that table on its own.")
                other_table = message.format(row=row.number)
            if (count := count + 1) > limits.MOST_ROWS:
                raise limits.too_many_rows()
            # A workbook stores a repeated text once, and neither kind of file stores the empty cells that end a row.
            size += _BYTES_A_CELL * width + sum(len(cell) for cell in row.cells if isinstance(cell, str))
            if size > limits.MOST_UNPACKED_BYTES:
                raise limits.unpacks_too_large(limits.MOST_UNPACKED_BYTES)
            cells = row.cells[:width] + [""] * (width - len(row.cells))
            yield Row(row.number, cells, other_table or self._fault(row))

    def decimal_mark(self, figures: Iterable[Cell]) -> str:
        """For `read_figure`, from the cells of the columns that hold numbers."""
        return settled_mark(decimal_marks_in(figures), self.separator)

    def _holds_other_headings(self, row: Row) -> bool:
        """The rows below such a row may have other columns or units."""
        if not all(isinstance(cell, str) and not cell[:1].isdigit() for cell in row.cells):
            return False
        known = _known(row, self._is_heading)
        return known > 1 and 2 * known > sum(cell != "" for cell in row.cells)

    def _fault(self, row: Row) -> str:
        # An unquoted decimal comma pushes cells to the right, even if only an empty one falls off the end.
        if self.separator == "," and len(row.cells) > len(self._header.cells):
            message = _("Row {row} has more cells than there are headings. Put values that hold a comma in quotes.")
            return message.format(row=row.number)
        for column in range(len(self.headings), len(row.cells)):
            if row.cells[column] != "":
                message = _("Cell {cell} holds “{text}”, but its column has no heading.")
                return message.format(cell=row.place(column), text=shortened(cell_text(row.cells[column])))
        return ""


def read_table(
    file: IO[bytes],
    is_heading: Callable[[str], bool] = lambda heading: False,
    *,
    sheet: str = "",
    header_row: int | None = None,
    encoding: str = "",
) -> Table:
    """Raises SheetError. The content tells CSV from XLSX, whatever the file is called.

    The headings are the row in which `is_heading` knows the most cells, or else the first row with the most words.
    """
    data = file.read(limits.MOST_BYTES + 1)
    limits.check_size(len(data))
    grids, encoding = _grids(data, encoding)
    sheets = [grid.sheet for grid in grids if grid.sheet]
    if sheet and sheets:
        grids = [grid for grid in grids if grid.sheet == sheet]
        if not grids:
            message = _("“{text}” is not one of: {choices}.").format(text=shortened(sheet), choices=", ".join(sheets))
            raise SheetError("no_such_sheet", message, "sheet")
    is_heading = lru_cache(maxsize=4096)(is_heading)
    grid, top, at = _find_headings(grids, is_heading, header_row)
    header = top[at]
    headings = [_heading(cell) for cell in header.cells]
    if at + 1 < len(top) and (units := _units(top[at + 1], header)):
        at += 1
        headings += [""] * (len(units) - len(headings))
        for column, unit in enumerate(units):
            if unit and split_heading(headings[column])[1] != bare_unit(f"[{unit}]"):
                headings[column] = f"{headings[column]} [{unit}]".strip()
    width = max(_width(row) for row in ([header] if grid.separator else [header, *top[at:]]))
    headings = (headings + [""] * width)[:width]
    count = grid.row_count() - (at + 1)
    if count > limits.MOST_ROWS:
        raise limits.too_many_rows()
    if at + 1 == len(top):
        raise SheetError("no_rows", _("There are no rows below the headings in row {row}.").format(row=header.number))
    found = (headings, header.number, count, grid.sheet, sheets, grid.separator, encoding)
    return Table(*found, grid, header, top[at].number, is_heading)


def _grids(data: bytes, encoding: str) -> tuple[list[Grid], str]:
    if data.startswith(_ZIP):
        from catalog.sheets.workbook import workbook_grids  # openpyxl takes 0.2 s, which start-up is spared

        return workbook_grids(data), ""
    if data.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise limits.not_a_spreadsheet()
    text, encoding = decode(data, encoding)
    return text_grids(text), encoding


def _find_headings(
    grids: list[Grid], is_heading: Callable[[str], bool], header_row: int | None
) -> tuple[Grid, list[Row], int]:
    """The grid, its first rows, and which of them holds the headings."""

    def likelihood(row: Row) -> tuple[int, int]:
        known = _known(row, is_heading)
        # One known word may be a title, or a label in the details above the table.
        return (known, 0) if known > 1 else (0, len(_words(row)))

    candidates = []
    for grid in grids:
        top: list[Row] = []
        # The wrong separator or sheet may fail. The right one fails again when it is counted or read.
        with suppress(*([SheetError] if len(grids) > 1 else [])):
            top.extend(islice(grid.rows(), _ROWS_SEARCHED + 2))
        searched = enumerate(top[:_ROWS_SEARCHED])
        candidates += [(grid, top, at) for at, row in searched if header_row in (None, row.number)]
    if candidates:
        return max(candidates, key=lambda each: likelihood(each[1][each[2]]))
    for grid in grids:
        next(grid.rows(), None)
    if header_row:
        message = _("Row {row} is empty, or too far down to hold the headings.").format(row=header_row)
        raise SheetError("no_headings", message, "header_row")
    raise SheetError("empty", _("The file is empty."))


def _words(row: Row) -> set[str]:
    return {_heading(cell) for cell in row.cells if isinstance(cell, str) and re.match(r"\W*[^\W\d]", cell)}


def _known(row: Row, is_heading: Callable[[str], bool]) -> int:
    return sum(map(is_heading, _words(row)))


def _heading(cell: Cell) -> str:
    return " ".join(cell_text(cell).split())[:_LONGEST_HEADING]


def _width(row: Row) -> int:
    return max((column + 1 for column, cell in enumerate(row.cells) if cell != ""), default=0)


def _units(row: Row, header: Row) -> list[str]:
    """The row's cells if it is a row of units, or else nothing."""
    above = header.cells + [""] * len(row.cells)
    # A heading that is merged over both rows shows in each.
    texts = ["" if cell == heading else _heading(cell) for cell, heading in zip(row.cells, above, strict=False)]
    units = ["" if re.fullmatch("[-–—]*", bare_unit(text)) else bare_unit(text) for text in texts]
    known = sum(map(is_unit, units))
    has_figures = any(re.match(r"\W*[0-9]", unit) and not is_unit(unit) for unit in units)
    # One unit among other words may be a drive called "A" or "M".
    return units if not has_figures and (known > 1 or known == sum(map(bool, units)) == 1) else []
