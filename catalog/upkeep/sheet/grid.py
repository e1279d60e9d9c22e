"""Finds the rows and the products' columns in a series' sheet, and collects each fault at its cell."""

from dataclasses import dataclass, field
from typing import IO, NamedTuple

from django.utils.translation import gettext as _

from catalog.sheets import Cell, Row, SheetError, Table, cell_text, column_letter, read_table
from catalog.sheets.limits import MOST_ROWS
from catalog.units.reader import reader_style
from catalog.units.spellings import find_unit
from catalog.units.style import NO_BREAK_SPACE
from catalog.upkeep.sheet.layout import HEADINGS, key_for, words_of
from catalog.upkeep.spelling import editable_row, quantity_of
from catalog.upkeep.wording import NAMING_ROWS
from config.problems import FieldError, InvalidInputError, shortened

# A sheet holds one series, so its cells are limited as a list's rows are.
_MOST_FIGURES = MOST_ROWS
_MOST_FAULTS = 1000


class Line(NamedTuple):
    row: Row
    unit: str | None  # None where the row needs one and names none


@dataclass
class Grid:
    table: Table
    columns: dict[str, int]  # of the headings that are not products
    products: list[int] = field(default_factory=list)
    lines: dict[tuple[str, str], Line] = field(default_factory=dict)  # by key and detail
    faults: dict[FieldError, None] = field(default_factory=dict)

    def refuse(self, place: str, message: str, code: str = "invalid") -> None:
        self.faults[FieldError(place, code, message)] = None
        if len(self.faults) >= _MOST_FAULTS:
            raise InvalidInputError([*self.faults, FieldError("", "too_many", _("The rest of the file was not read."))])

    def cell(self, key: str, column: int, detail: str = "") -> tuple[Cell, str]:
        """A product's cell, or else that of all sizes, and where it stands. Both are empty without such a row."""
        if (key, detail) not in self.lines:
            return "", ""
        row, shared = self.lines[key, detail].row, self.columns["all"]
        column = shared if row.cells[column] == "" and row.cells[shared] != "" else column
        return row.cells[column], row.place(column)

    def text(self, key: str, column: int, detail: str = "") -> str:
        return cell_text(self.cell(key, column, detail)[0]).replace(NO_BREAK_SPACE, " ")


def not_one_of(text: str, kind: str) -> str:
    return _("“{text}” is not one of: {choices}.").format(text=shortened(text), choices="; ".join(words_of(kind)))


def read_grid(file: IO[bytes]) -> Grid:
    """Raises InvalidInputError for a file that is no series' sheet at all."""
    table = read_table(file, lambda heading: key_for(heading, "headings") is not None)
    grid = Grid(table, _fixed_columns(table))
    others = [column for column in range(len(table.headings)) if column not in grid.columns.values()]
    if table.row_count * len(others) > _MOST_FIGURES:
        message = _("A series can have at most {limit} figures.").format(limit=reader_style().number(_MOST_FIGURES))
        raise SheetError("too_many_figures", message)
    for row in table.rows():
        if row.fault:
            grid.refuse(row.place(grid.columns["figure"]), row.fault)
        else:
            _add_line(grid, row)
    grid.products = [column for column in others if any(line.row.cells[column] != "" for line in grid.lines.values())]
    return grid


def _fixed_columns(table: Table) -> dict[str, int]:
    columns: dict[str, int] = {}
    errors = []
    for column, heading in enumerate(table.headings):
        name = key_for(heading, "headings")
        if name and columns.setdefault(name, column) != column:
            message = _("The column “{heading}” is unknown or repeated.").format(heading=heading)
            errors.append(FieldError(f"{column_letter(column)}{table.header_row}", "invalid", message))
    for name in ("figure", "unit", "all"):
        if name not in columns:
            errors.append(
                FieldError("", "required", _("The column “{heading}” is missing.").format(heading=HEADINGS[name]))
            )
    if errors:
        raise InvalidInputError(errors)
    return columns


def _add_line(grid: Grid, row: Row) -> None:
    at = grid.columns
    name, typed_detail, unit = (cell_text(row.cells[at[x]]) if x in at else "" for x in ("figure", "detail", "unit"))
    label, _colon, suffix = (part.strip() for part in name.partition(":"))
    key = (key_for(label, "figures") or "") + (f":{suffix.replace(',', '.')}" if suffix else "")
    figure, detail = editable_row(key), typed_detail and key_for(typed_detail, "details")
    if figure is None and key not in NAMING_ROWS:
        grid.refuse(row.place(at["figure"]), _("There is no figure “{name}”.").format(name=shortened(name)))
    elif detail is None or (detail and figure is None):
        grid.refuse(row.place(at["detail"]), not_one_of(typed_detail, "details"))
    elif (key, detail) in grid.lines:
        grid.refuse(row.place(at["figure"]), _("An earlier row has this figure already."), "duplicate")
    else:
        quantity = quantity_of(key, figure) if figure and not detail else ""
        known = find_unit(unit.strip("[]()"), quantity) if quantity and unit else None
        if quantity and unit and known is None:
            grid.refuse(row.place(at["unit"]), _("“{unit}” is not a unit for this row.").format(unit=shortened(unit)))
        grid.lines[key, detail] = Line(row, known.symbol if known else None)
