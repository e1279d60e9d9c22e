"""Cells and rows, whichever kind of file they came from."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple, TypeAlias


class Measure(NamedTuple):
    """A workbook's number whose format shows a unit, such as 10 % or 4 kW."""

    number: float
    unit: str


# An empty cell is "". Dates, spreadsheet errors and formulas that were never calculated come as their text.
Cell: TypeAlias = str | int | float | bool | Measure


class Row(NamedTuple):
    number: int  # as a spreadsheet program counts
    cells: list[Cell]
    fault: str = ""  # why its cells may not be under the right headings

    def place(self, column: int) -> str:
        return f"{column_letter(column)}{self.number}"


class Grid(NamedTuple):
    """A worksheet, or a text split at one separator. `rows` streams the rows that hold anything, afresh each time."""

    rows: Callable[[], Iterator[Row]]
    row_count: Callable[[], int]
    sheet: str = ""
    separator: str = ""


_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
# Neither a workbook nor PostgreSQL can hold all of these.
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\ufffd", text)


def trimmed(text: str) -> str:
    if text.isprintable():
        return text.strip()
    return storable(_INVISIBLE.sub("", text).strip().replace("\r\n", "\n"))


def column_letter(index: int) -> str:
    """
    >>> column_letter(0), column_letter(25), column_letter(26)
    ('A', 'Z', 'AA')
    """
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def cell_text(cell: Cell | Decimal, decimal_mark: str = ".") -> str:
    """
    >>> cell_text(28.0), cell_text(0.00004, ","), cell_text(Measure(10, "%"))
    ('28', '0,00004', '10 %')
    """
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, Measure):
        return f"{cell_text(cell.number, decimal_mark)} {cell.unit}"
    # A spreadsheet shows fifteen digits; the rest is the noise of its arithmetic.
    exact = Decimal(f"{cell:.15g}" if isinstance(cell, float) else cell)
    return (f"{exact:f}" if abs(exact.adjusted()) < 20 else str(exact)).replace(".", decimal_mark)
