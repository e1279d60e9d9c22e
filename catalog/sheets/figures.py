"""Numbers in cells: the file's decimal mark, the column's unit, and what spreadsheets do to a typed value."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from django.utils.translation import gettext as _

from catalog.sheets.cells import Cell, Measure, cell_text
from catalog.units.kinds import QUANTITIES
from catalog.units.numbers import UnreadableError
from catalog.units.reading import Reading, read_quantity
from catalog.units.style import Style
from config.problems import shortened

_NUMBER = re.compile(r"[^\w.,]*[Øø]?\s*([0-9][0-9.,]*[0-9])")
_COULD_BE_GROUPED = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_DATE = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}\b.*|[0-9]{1,2}([./])[0-9]{1,2}\1[0-9]{4}|[0-9]{1,2}[.-] ?[A-Z][a-zä]{2}"
    r"|.*[0-9]:[0-9]{2}:[0-9]{2}.*"
)
_FULL_WIDTH = re.compile("[！-～]+")


@dataclass(frozen=True, slots=True)
class _ColumnStyle(Style):
    column_unit: str = ""

    def unit(self, quantity: str) -> str:
        return self.column_unit


@cache
def _style(decimal_mark: str, group_mark: str, unit: str) -> Style:
    # A bare fraction is taken for inches only where the column is in inches.
    return _ColumnStyle(decimal_mark, group_mark, us_units=unit == "in", column_unit=unit)


def has_two_readings(text: str) -> bool:
    """
    >>> has_two_readings("1.450 rpm"), has_two_readings("0.450"), has_two_readings("1.45")
    (True, False, False)
    """
    found = _NUMBER.match(text)
    return bool(found and _COULD_BE_GROUPED.fullmatch(found[1]))


def decimal_marks_in(cells: Iterable[Cell]) -> set[str]:
    """The marks that these cells prove to be decimal ones. "1.450" proves nothing.

    >>> decimal_marks_in(["1.450", "7,5 kW", 0.25]), decimal_marks_in(["1,234.5"])
    ({','}, {'.'})
    """
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and (found := _NUMBER.match(cell)) and not _COULD_BE_GROUPED.fullmatch(found[1]):
            used = re.findall("[.,]", found[1])
            if used and used.count(used[-1]) == 1:
                marks.add(used[-1])
    return marks


def settled_mark(proven: set[str], separator: str) -> str:
    """Empty where the file uses both marks, or gives no sign of either."""
    if separator == ",":
        # Such a file comes from a program that writes points, so a decimal comma in it was typed by hand.
        return "" if "," in proven else "."
    return next(iter(proven)) if len(proven) == 1 else ""


def read_figure(cell: Cell, quantity: str, *, unit: str | None = None, decimal_mark: str = "") -> Reading:
    """Raises UnreadableError. `unit` is the symbol for a bare number; a unit in the cell outranks it.

    With no `decimal_mark`, both "1.450" and "1,450" are refused as ambiguous.

    >>> read_figure("1.450", "speed", decimal_mark=",").value, read_figure("250 ms", "time", unit="min").value
    (1450.0, 0.25)
    """
    unit = QUANTITIES[quantity].unit if unit is None else unit
    if isinstance(cell, Measure):
        return read_quantity(cell_text(cell), quantity, _style(".", "", unit))
    if not isinstance(cell, str):
        return read_quantity(cell, quantity, _style(".", "", unit))
    refuse_spreadsheet_damage(cell)
    if _DATE.fullmatch(cell):
        message = _("“{text}” is a date or a time of day. The spreadsheet may have changed what was typed.")
        raise UnreadableError("date", message.format(text=shortened(cell)))
    text = _FULL_WIDTH.sub(lambda found: unicodedata.normalize("NFKC", found[0]), cell)
    if decimal_mark:
        return read_quantity(text, quantity, _style(decimal_mark, "," if decimal_mark == "." else ".", unit))
    # A style doubts the mark that is not its own.
    number = _NUMBER.match(text)
    return read_quantity(text, quantity, _style("," if number and "." in number[1] else ".", "", unit))


def refuse_spreadsheet_damage(text: str) -> None:
    if text.startswith("="):
        message = _("“{text}” is a formula with no result. Open the file in a spreadsheet program and save it again.")
        raise UnreadableError("formula", message.format(text=shortened(text)))
    if re.fullmatch(r"#[A-Z#][A-Z/0.#]+[!?]?", text):
        message = _("“{text}” is a spreadsheet error, not a value.")
        raise UnreadableError("spreadsheet_error", message.format(text=shortened(text)))
