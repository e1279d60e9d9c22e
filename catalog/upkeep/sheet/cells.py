"""Reads the figures in one product's column."""

import re
from dataclasses import replace
from functools import cached_property

from django.utils.translation import gettext as _

from catalog.figures import Cell, parse_cell, split_list
from catalog.rows import Row
from catalog.sheets import Cell as SheetCell
from catalog.sheets import cell_text, read_figure
from catalog.sheets.figures import refuse_spreadsheet_damage
from catalog.units.kinds import QUANTITIES
from catalog.units.numbers import UnreadableError
from catalog.upkeep import spelling
from catalog.upkeep.sheet.grid import Grid, not_one_of
from catalog.upkeep.sheet.layout import DETAILS, UNKNOWN, key_for

_DASHES = ("-", "–", "—", "−")
_ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}\b")


class FigureReader:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        rows = {key: spelling.editable_row(key) for key, _detail in grid.lines}
        self.rows = {key: row for key, row in rows.items() if row}

    @cached_property
    def decimal_mark(self) -> str:
        lines = (line for (key, detail), line in self.grid.lines.items() if not detail and self._holds_numbers(key))
        columns = [self.grid.columns["all"], *self.grid.products]
        texts = (cell for line in lines for column in columns if isinstance(cell := line.row.cells[column], str))
        # A list is no proof: its comma may stand between two values.
        return self.grid.table.decimal_mark(text for text in texts if re.fullmatch(r"[^;/x]*", text))

    def _holds_numbers(self, key: str) -> bool:
        row = self.rows.get(key)
        return row is not None and row.type != "numbers" and bool(spelling.quantity_of(key, row))

    def figures(self, column: int, stored: dict[str, Cell]) -> tuple[dict[str, Cell], set[str]]:
        """The product's cells, and the keys that could not be read. What the sheet has no row for stays."""
        cells, unread = dict(stored), set()
        for key, row in self.rows.items():
            try:
                cell = self._value(key, row, column, stored.get(key))
            except ValueError as error:
                self.grid.refuse(self.grid.cell(key, column)[1], str(error), getattr(error, "code", "invalid"))
                cell = None
                unread.add(key)
            if cell is None:
                cells.pop(key, None)
            else:
                cells[key] = self._with_details(cell, key, column)
        return cells, unread

    def _value(self, key: str, row: Row, column: int, stored: Cell | None) -> Cell | None:
        if (key, "") not in self.grid.lines:
            return stored
        typed, _place = self.grid.cell(key, column)
        if typed == "":
            raise ValueError(_("The cell is empty. Write - if the row does not apply, or ? if the figure is missing."))
        if typed in _DASHES:
            return None
        cell = stored or Cell("")
        if typed == UNKNOWN:
            return cell if cell.status == "missing" else replace(cell, text="", status="missing", reason="")
        text = self._text(typed, key, row)
        parse_cell(text, row)
        if cell.status == "missing":
            return replace(cell, text=text, status="printed", reason="")
        return cell if spelling.is_same(text, cell.text, row) else replace(cell, text=text)

    def _text(self, typed: SheetCell, key: str, row: Row) -> str:
        text, quantity = cell_text(typed), spelling.quantity_of(key, row)
        refuse_spreadsheet_damage(text)
        if row.choices:
            return "; ".join(_word(part, key) for part in split_list(text) or [text])
        if row.type == "codes":
            return "; ".join(split_list(text.lower())) or text
        if quantity and (not isinstance(typed, str) or _ISO_DATE.match(text)):
            return spelling.digits(self._number(typed, quantity, key))
        return spelling.read_text(text, key, row, lambda part, kind: self._number(part, kind, key), self.decimal_mark)

    def _number(self, typed: SheetCell, quantity: str, key: str) -> float:
        unit = self.grid.lines[key, ""].unit
        value = read_figure(typed, quantity, unit=unit, decimal_mark=self.decimal_mark).value
        # Seconds for milliseconds, or N·m for lb·ft, is too easy a slip to assume a unit.
        if (
            unit is None
            and QUANTITIES[quantity].unit
            and re.fullmatch(r"[^A-Za-z°%\"″]*|.*[0-9][eE].?[0-9]+", cell_text(typed))
        ):
            place = self.grid.lines[key, ""].row.place(self.grid.columns["unit"])
            if not any(fault.field == place for fault in self.grid.faults):
                self.grid.refuse(place, _("Give the unit, such as {unit}.").format(unit=QUANTITIES[quantity].unit))
        return value

    def _with_details(self, cell: Cell, key: str, column: int) -> Cell:
        given = {name: self.grid.text(key, column, name) for name in DETAILS if (key, name) in self.grid.lines}
        if "status" in given:
            status = key_for(given["status"], "statuses") if given["status"] else "printed" if cell.text else "missing"
            if status is None:
                self.grid.refuse(self.grid.cell(key, column, "status")[1], not_one_of(given["status"], "statuses"))
            given["status"] = status or cell.status
        return replace(cell, **given)


def _word(typed: str, kind: str) -> str:
    # A spreadsheet program may have turned yes and no into TRUE and FALSE.
    word = key_for({"TRUE": "yes", "FALSE": "no"}.get(typed.upper(), typed), kind)
    if word is None:
        raise UnreadableError("invalid_choice", not_one_of(typed, kind))
    return word


def read_yes_no(grid: Grid, key: str, column: int, *, otherwise: bool) -> bool:
    try:
        return _word(text, "yes_no") == "yes" if (text := grid.text(key, column)) else otherwise
    except UnreadableError as error:
        grid.refuse(grid.cell(key, column)[1], str(error), error.code)
        return otherwise
