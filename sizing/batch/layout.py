"""How a whole file is understood, and the corrections that its reader makes to that."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field, replace
from itertools import islice
from typing import IO, Any, NamedTuple

from django.utils.translation import gettext as _

from catalog.sheets import Cell, Row, Table, cell_text, read_table
from catalog.sheets.encodings import encoding_name
from catalog.units.reader import reader_style
from config.problems import FieldError, InvalidInputError, shortened
from sizing.batch.columns import Column, corrected, is_heading, understand
from sizing.batch.targets import TARGETS

FORMAT_VERSION = 1
_ROWS_SAMPLED = 500
_SAMPLES = 3


class Source(NamedTuple):
    """Where the table is. What is left empty is detected."""

    sheet: str = ""
    header_row: int | None = None
    encoding: str = ""


@dataclass(frozen=True, slots=True)
class Corrections:
    # By column letter: the field, and the unit or None.
    columns: Mapping[str, tuple[str, str | None]] = field(default_factory=dict)
    decimal_mark: str = ""
    function: str = ""


@dataclass(frozen=True, slots=True)
class Layout:
    columns: list[Column]
    row_count: int
    sheet: str
    sheets: list[str]
    header_row: int
    encoding: str
    separator: str
    # As the figures show it: first those of a sample, then all of them. Empty where they leave it in doubt.
    found_mark: str
    chosen_mark: str = ""
    function: str = ""  # for rows that name none

    @property
    def decimal_mark(self) -> str:
        return self.chosen_mark or self.found_mark

    @property
    def source(self) -> Source:
        return Source(self.sheet, self.header_row, self.encoding)

    @property
    def file_remarks(self) -> list[str]:
        remarks = []
        if others := [sheet for sheet in self.sheets if sheet != self.sheet]:
            sentence = _("Only the sheet “{sheet}” is read, not: {others}.")
            remarks.append(sentence.format(sheet=self.sheet, others=", ".join(others)))
        if self.encoding and not self.encoding.startswith("utf"):
            sentence = _("The text is read as {encoding}. If letters look wrong, choose another character set.")
            remarks.append(sentence.format(encoding=encoding_name(self.encoding)))
        return remarks

    @property
    def remarks(self) -> list[str]:
        return self.file_remarks + [column.remark for column in self.columns if column.remark]

    def figures_in(self, rows: Iterable[Row]) -> Iterator[Cell]:
        wanted = [column.index for column in self.columns if column.holds_figures]
        return (row.cells[index] for row in rows for index in wanted)

    def to_json(self) -> dict[str, Any]:
        return {"format_version": FORMAT_VERSION, **asdict(self)}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Layout":
        fields = {name: value for name, value in stored.items() if name != "format_version"}
        fields["columns"] = [Column(**column) for column in stored["columns"]]
        return cls(**fields)


def open_table(file: IO[bytes], source: Source) -> Table:
    return read_table(file, is_heading, sheet=source.sheet, header_row=source.header_row, encoding=source.encoding)


def layout_of(table: Table) -> Layout:
    """Reads only the first rows. A column that names no unit takes the reader's."""
    rows, style = list(islice(table.rows(), _ROWS_SAMPLED)), reader_style()
    columns = []
    for index, heading in enumerate(table.headings):
        seen = dict.fromkeys(row.cells[index] for row in rows if row.cells[index] != "")
        samples = [shortened(cell_text(cell, style.decimal_mark)) for cell in islice(seen, _SAMPLES)]
        columns.append(understand(index, heading, samples, style))
    found = (table.row_count, table.sheet, table.sheets, table.header_row, table.encoding, table.separator)
    layout = Layout(columns, *found, found_mark="")
    return replace(layout, found_mark=table.decimal_mark(layout.figures_in(rows)))


def with_corrections(layout: Layout, corrections: Corrections) -> Layout:
    """Raises InvalidInputError, at `columns.C` for column C."""
    columns, errors = {column.letter: column for column in layout.columns}, []
    for letter, (name, unit) in corrections.columns.items():
        if letter not in columns:
            detail = _("The file has no column {column}.").format(column=shortened(letter))
            errors.append(FieldError(f"columns.{shortened(letter)}", "no_such_column", detail))
            continue
        try:
            columns[letter] = corrected(columns[letter], name, unit, reader_style())
        except InvalidInputError as invalid:
            errors += invalid.errors
    if errors:
        raise InvalidInputError(errors)
    return replace(
        layout, columns=list(columns.values()), chosen_mark=corrections.decimal_mark, function=corrections.function
    )


def check_complete(layout: Layout) -> None:
    """Raises InvalidInputError where not one row could be sized."""
    held, errors = {column.field for column in layout.columns}, []
    headings = ", ".join(shortened(column.name) for column in layout.columns[:20])
    if "speed" not in held:
        detail = _("No column holds “{question}”. The headings in row {row} are: {headings}.")
        detail = detail.format(question=TARGETS["speed"].label, row=layout.header_row, headings=headings)
        errors.append(FieldError("columns", "required", detail))
    if "function" not in held and not layout.function:
        detail = _("No column holds the kind of unit. Choose one for all rows.")
        errors.append(FieldError("function", "required", detail))
    if errors:
        raise InvalidInputError(errors)
