import datetime
import re

import pytest

from catalog.sheets import Measure, SheetError, read_figure
from catalog.units.numbers import UnreadableError
from tests.sheets.files import SHEET, cells_of, table_of, with_part, workbook

ROWS = [["Name", "Power", "Speed"], ["A", 4, 1450], ["B", 1.125, 960]]


def test_numbers_stay_numbers_and_rows_keep_their_place():
    table = table_of(workbook([["Drives"], [], *([None, *row] for row in ROWS)]))
    assert table.headings == ["", "Name", "Power", "Speed"]
    assert [(row.place(2), row.cells[2]) for row in table.rows()] == [("C4", 4), ("C5", 1.125)]


def test_the_sheet_with_the_headings_is_found_and_another_can_be_chosen():
    def add_sheets(book):
        notes = book.create_sheet("Notes", 0)
        notes.append(["Read", "this", "first", "please"])
        notes.append(["x"])
        book.create_sheet("Old").sheet_state = "hidden"

    data = workbook(ROWS, add_sheets)
    assert (table_of(data).sheet, table_of(data).sheets) == ("Sheet", ["Notes", "Sheet"])
    assert table_of(data, sheet="Notes").headings[0] == "Read"
    with pytest.raises(SheetError, match="“Old” is not one of: Notes, Sheet"):
        table_of(data, sheet="Old")


@pytest.mark.parametrize(
    ("value", "code"),
    [
        ("#DIV/0!", "spreadsheet_error"),
        ("=B3*2", "formula"),
        (datetime.date(2030, 5, 7), "date"),
        (True, "not_a_number"),
    ],
)
def test_what_a_spreadsheet_made_of_a_figure_is_refused_and_never_empty(value, code):
    ((_name, cell),) = cells_of(workbook([["Name", "Power"], ["A", value]]))
    with pytest.raises(UnreadableError) as refusal:
        read_figure(cell, "power")
    assert refusal.value.code == code


def test_a_calculated_formula_gives_its_result():
    data = workbook([["Name", "Power"], ["A", "=2*2"]])
    calculated = with_part(data, SHEET, lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>4</v>", xml))
    assert cells_of(calculated) == [["A", 4]]


def test_a_unit_in_the_number_format_is_read_as_it_shows():
    def show_units(book):
        for place, code in {"A2": "0%", "B2": '0.0" hp"', "C2": '#,##0.00 "€"'}.items():
            book.active[place].number_format = code

    ((percent, power, price),) = cells_of(workbook([ROWS[0], [0.1, 10, 12.5]], show_units))
    assert (percent, power, price) == (Measure(10, "%"), Measure(10, "hp"), 12.5)
    assert read_figure(power, "power", unit="kW").value == pytest.approx(7.457, rel=1e-4)


def test_a_cell_merged_downwards_holds_for_each_of_its_rows():
    data = workbook([*ROWS, ["C", None, 700]], lambda book: book.active.merge_cells("B2:B3"))
    assert [cells[1] for cells in cells_of(data)] == [4, 4, ""]


def test_headings_merged_over_a_row_of_units():
    data = workbook([ROWS[0], [None, "hp", "rpm"], ROWS[1]], lambda book: book.active.merge_cells("A1:A2"))
    assert table_of(data).headings == ["Name", "Power [hp]", "Speed [rpm]"]


def test_a_wrong_declared_size_loses_no_row():
    assert cells_of(with_part(workbook(ROWS), SHEET, lambda xml: xml.replace(b"A1:C3", b"A1:A1"))) == ROWS[1:]


@pytest.mark.parametrize(
    "data",
    [
        workbook(ROWS)[:900],
        with_part(workbook(ROWS), SHEET, lambda xml: xml[:-60]),
        with_part(workbook(ROWS), "xl/workbook.xml", lambda xml: b"nonsense"),
    ],
    ids=["cut short", "broken sheet", "broken index"],
)
def test_a_damaged_workbook_is_refused(data):
    with pytest.raises(SheetError, match="damaged"):
        cells_of(data)
