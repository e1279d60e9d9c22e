"""Rows of an XLSX workbook.

This drives openpyxl's streaming parser directly. Its public reader gives a formula that was never calculated as an
empty cell, and a load that reads as empty would be left out of the sizing.
"""

import datetime
import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.cell import range_boundaries
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from catalog.sheets import limits
from catalog.sheets.archive import CappedArchive
from catalog.sheets.cells import Cell, Grid, Measure, Row, trimmed
from catalog.sheets.headings import is_unit
from catalog.sheets.limits import SheetError
from catalog.units.spellings import tidy

# About drawings, validation and styles that are of no use here.
warnings.filterwarnings("ignore", module=r"openpyxl\.")

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except SheetError:
        raise
    except Exception as error:  # a damaged file can fail in the ZIP, XML or model layer, each in many ways
        raise limits.not_a_spreadsheet() from error


def workbook_grids(data: bytes) -> list[Grid]:
    """The visible worksheets, in their order."""
    with _refusing_damage():
        book = _Workbook(data)
    return [Grid(partial(book.rows, path), partial(book.count, path), sheet=name) for path, name in book.sheets.items()]


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        # A formula whose result is empty text is marked "str".
        if cell["value"] is None and element.get("t") != "str" and (formula := element.find(FORMULA_TAG)) is not None:
            cell["value"] = f"={formula.text or ''}"
        return cell


class _Workbook:
    def __init__(self, data: bytes) -> None:
        self.archive = CappedArchive(io.BytesIO(data))
        self.archive.check()
        reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_strings()
        reader.read_workbook()
        apply_stylesheet(reader.archive, reader.wb)
        self.book, self.texts = reader.wb, reader.shared_strings
        self.sheets = {
            link.target: trimmed(sheet.name)
            for sheet, link in reader.parser.find_sheets()
            if sheet.state == "visible" and link.Type.endswith("/worksheet")
        }
        self.survey = cache(self.archive.survey)
        self.unit_of_style = cache(self._unit_of_style)

    def count(self, path: str) -> int:
        with _refusing_damage():
            return self.survey(path).filled_rows

    def rows(self, path: str) -> Iterator[Row]:
        with _refusing_damage(), self.archive.open(path) as source:
            survey, book = self.survey(path), self.book
            parser: Any = _Parser(source, self.texts, True, book.epoch, book._date_formats, book._timedelta_formats)
            yield from _merged_down((self._row(number, cells) for number, cells in _filled(parser)), survey.merged)

    def _row(self, number: int, found: list[dict[str, Any]]) -> Row:
        if not 0 < number <= limits.LAST_ROW:
            raise limits.not_a_spreadsheet()
        width = max(each["column"] for each in found)
        if width > limits.MOST_COLUMNS:
            raise limits.too_many_columns(number)
        cells: list[Cell] = [""] * width
        for each in found:
            cells[each["column"] - 1] = self._cell(each["value"], each["style_id"])
        return Row(number, cells)

    def _cell(self, value: Any, style: int) -> Cell:
        if isinstance(value, str):
            if len(value) > limits.LONGEST_CELL:
                raise limits.not_a_spreadsheet()
            return trimmed(value)
        if isinstance(value, bool):
            return value
        if isinstance(value, int | float):
            if not abs(value) < 1e300:
                return "#NUM!"
            unit, scale = self.unit_of_style(style)
            return Measure(tidy(value * scale), unit) if unit else value
        if isinstance(value, datetime.datetime) and value.time() == datetime.time():
            value = value.date()
        return str(value)

    def _unit_of_style(self, style: int) -> tuple[str, int]:
        """The unit that a number format shows, and what it multiplies the number by."""
        if not style:
            return "", 1
        index = self.book._cell_styles[style].numFmtId
        custom = index - BUILTIN_FORMATS_MAX_SIZE
        code = (self.book._number_formats[custom] if custom >= 0 else BUILTIN_FORMATS.get(index, "")).split(";")[0]
        if "%" in _LITERAL.sub("", code):
            return "%", 100
        literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(code)).strip()
        return literal if is_unit(literal) else "", 1


def _filled(parser: Any) -> Iterator[tuple[int, list[dict[str, Any]]]]:
    for number, cells in parser.parse():
        parser.row_dimensions.clear()
        if found := [cell for cell in cells if cell["value"] is not None and str(cell["value"]).strip()]:
            yield number, found


def _merged_down(rows: Iterator[Row], merged: list[str]) -> Iterator[Row]:
    """A cell that is merged over several rows holds for each of them."""
    starting = defaultdict(list)
    for span in merged:
        left, top, _right, bottom = (bound or 0 for bound in range_boundaries(span))
        if bottom > top:
            starting[top].append((left - 1, bottom))
    running: dict[int, tuple[Cell, int]] = {}
    for row in rows:
        running = {column: each for column, each in running.items() if each[1] >= row.number}
        for column, (cell, _bottom) in running.items():
            row.cells.extend([""] * (column + 1 - len(row.cells)))
            row.cells[column] = cell
        for column, bottom in starting.get(row.number, ()):
            if column < len(row.cells):
                running[column] = (row.cells[column], bottom)
        yield row
