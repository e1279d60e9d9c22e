"""Rows of a CSV file."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from django.utils.translation import gettext as _

from catalog.sheets import limits
from catalog.sheets.cells import Cell, Grid, Row, trimmed
from catalog.sheets.limits import SheetError

SEPARATORS = ";\t,|"
# Text that a spreadsheet program would run. The writer puts an apostrophe before it, and the reader takes that off.
FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]")
_DECLARATION = re.compile(r'"?sep=(.)"?[^\w\r\n]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_QUOTED_TEXT = re.compile(r'="([^"]*)"')


def text_grids(text: str) -> list[Grid]:
    """The text as each likely separator would split it."""
    if declared := _DECLARATION.match(text):
        text = text[declared.end() :]
    separators = [each for each in SEPARATORS if (each == declared[1] if declared else each in text)] or [","]
    return [Grid(partial(_rows, text, each), partial(_count, text, each), separator=each) for each in separators]


def _rows(text: str, separator: str) -> Iterator[Row]:
    for number, fields in _records(text, separator):
        cells = [_cell(field) for field in fields[: limits.MOST_COLUMNS]]
        if any(cells):
            yield Row(number, cells)


def _count(text: str, separator: str) -> int:
    """Gives up well past the limit."""
    return sum(1 for _record in islice(_records(text, separator), 2 * limits.MOST_ROWS))


def _cell(field: str) -> Cell:
    text = trimmed(field)
    if text.startswith("'") and FORMULA.match(text):
        return text[1:]
    # Exports write ="007" to keep the zeros.
    return quoted[1] if text.startswith("=") and (quoted := _QUOTED_TEXT.fullmatch(text)) else text


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for line in _LINE.finditer(text):
            taken.append(line[0])
            yield line[0]

    number = 1
    try:
        for fields in csv.reader(lines(), delimiter=separator, skipinitialspace=True):
            if number > limits.LAST_ROW:
                raise limits.too_many_rows()
            if len(taken) > 1:
                # Leniency is harmless within a line, but across lines a stray quote would swallow rows.
                bare = (line.rstrip() + "\n" for line in taken)
                list(csv.reader(bare, delimiter=separator, skipinitialspace=True, strict=True))
            if len(fields) > limits.MOST_COLUMNS and any(fields[limits.MOST_COLUMNS :]):
                raise limits.too_many_columns(number)
            if any(map(str.strip, fields)):
                yield number, fields
            taken.clear()
            number += 1
    except csv.Error as error:
        message = _("Row {row} has a quotation mark that is never closed, or a cell that is far too long.")
        raise SheetError("open_quote", message.format(row=number)) from error
