import csv
import io
import zipfile
from decimal import Decimal

import openpyxl
import pytest
from django.utils import translation

from catalog.sheets import Measure, Sheet, read_figure, write_sheets
from tests.sheets.files import SHEET, cells_of

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@SUM(A1)", '=HYPERLINK("https://example.com")', "＝1+1", "'=1+1"]


def written(kind, rows, headings=("Name", "Speed")):
    write_sheets(file := io.BytesIO(), kind, [Sheet("Drives: 1/2", headings, iter(rows))])
    return file.getvalue()


def test_a_workbook_holds_no_formula():
    texts = [*FORMULAS, "#N/A"]
    data = written("xlsx", [[text] for text in texts], ["=A2"])
    cells = [cell for (cell,) in openpyxl.load_workbook(io.BytesIO(data)).active]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in ["=A2", *texts]]
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(data)).read(SHEET)


def test_csv_guards_formulas_but_not_negative_numbers():
    texts = [*FORMULAS, "\t=1+1"]
    data = written("csv", [[text] for text in [*texts, "-20", -20.5]], ["=A2"])
    fields = [field for (field,) in csv.reader(io.StringIO(data.decode("utf-8-sig")))]
    assert fields == [*(f"'{text}" for text in ["=A2", *texts]), "-20", "-20.5"]


def test_csv_is_written_as_the_readers_spreadsheet_expects():
    rows = [["Süd; Ost", 7.5], [None, Decimal("12.50")]]
    assert written("csv", rows).decode() == "\ufeffName,Speed\r\nSüd; Ost,7.5\r\n,12.50\r\n"
    with translation.override("de"):
        assert written("csv", rows).decode() == '\ufeffName;Speed\r\n"Süd; Ost";7,5\r\n;12,50\r\n'


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_what_is_written_reads_back(kind, language):
    texts = [*FORMULAS, 'two\nlines, "quoted"; 東京', "007"]
    with translation.override(language):
        data = written(kind, [[text, 1.125] for text in texts] + [["unit", Measure(1.125, "rpm")]])
    rows = cells_of(data)
    assert [name for name, _speed in rows] == [*texts, "unit"]
    mark = "." if language == "en" else ""
    assert {read_figure(speed, "speed", decimal_mark=mark).value for _name, speed in rows} == {1.125}


def test_characters_that_a_workbook_cannot_hold_are_replaced():
    assert cells_of(written("xlsx", [["a\x00b\ud800", 1]])) == [["a\ufffdb\ufffd", 1]]
