"""The one reader of every import, and the one writer of every export.

table = read_table(file, is_heading=lambda heading: plain_words(heading) in KNOWN)  # raises SheetError
rows = list(table.rows())
mark = table.decimal_mark(row.cells[2] for row in rows)
for row in rows:  # row.fault says why a row cannot be trusted; row.place(2) is "C7"
    torque = read_figure(row.cells[2], "torque", decimal_mark=mark).value  # raises UnreadableError

write_sheets(file, "xlsx", [Sheet("Prices", ["Product", "Price"], rows)])
"""

from catalog.sheets.cells import Cell, Measure, Row, cell_text, column_letter
from catalog.sheets.figures import read_figure
from catalog.sheets.headings import plain_words, split_heading
from catalog.sheets.limits import SheetError
from catalog.sheets.reading import Table, read_table
from catalog.sheets.writing import CONTENT_TYPES, Sheet, sheet_response, write_sheets

__all__ = [
    "CONTENT_TYPES",
    "Cell",
    "Measure",
    "Row",
    "Sheet",
    "SheetError",
    "Table",
    "cell_text",
    "column_letter",
    "plain_words",
    "read_figure",
    "read_table",
    "sheet_response",
    "split_heading",
    "write_sheets",
]
