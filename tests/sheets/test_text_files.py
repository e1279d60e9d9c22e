import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.sheets import SheetError
from tests.sheets.files import cells_of, table_of

CLEAN = "Name,Power,Speed\nFörderband Süd,4,1450\nÉlévateur,7.5,960\n"
CELLS = [["Förderband Süd", "4", "1450"], ["Élévateur", "7.5", "960"]]
SAVED_AS = {
    "mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "utf-32": CLEAN.encode("utf-32"),
    "windows-1252": CLEAN.encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";"),
    "declared separator": "sep=;\r\n" + CLEAN.replace(",", ";"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "title with other separators": "Drives; hall 2; north; 2030\nName:,Example\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,\n  \n"),
    "spaces": CLEAN.replace(",", "\u00a0, "),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "repeated headings": CLEAN.replace("Élévateur", "Name,Power,Speed\nÉlévateur"),
    "quotes": CLEAN.replace("Élévateur", '"Élévateur"').replace("960", '="960"'),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_every_way_of_saving_gives_the_same_table(way):
    assert table_of(SAVED_AS[way]).headings == ["Name", "Power", "Speed"]
    assert cells_of(SAVED_AS[way]) == CELLS


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Ленточный конвейер главного цеха", "cp1251"),
        ("Przenośnik taśmowy główny, łańcuch wciągarki", "cp1250"),
        ("Κύριος ιμάντας μεταφοράς του εργοστασίου", "cp1253"),
        ("Größe für Ø 28, 5 kgm² bei 40 °C, già più", "cp1252"),
    ],
)
def test_a_code_page_is_detected(name, encoding):
    data = f"Name;Speed\n{name};1450\n".encode(encoding)
    assert (cells_of(data), table_of(data).encoding) == ([[name, "1450"]], encoding)


def test_a_code_page_can_be_named():
    assert cells_of("Name;Speed\nčep;1\n".encode("cp1250"), encoding="cp1250") == [["čep", "1"]]


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    table = table_of('Title\n\nName,Speed\n"two\nlines",1\n\nlast,2\n')
    assert (table.header_row, table.row_count) == (3, 2)
    assert [(row.place(1), row.cells[0]) for row in table.rows()] == [("B4", "two\nlines"), ("B6", "last")]


def test_a_row_of_units_joins_the_headings():
    table = table_of("Name;Power;Speed;Bore [mm]\n-;[hp];1/min;mm\nA;5;1450;28\n")
    assert table.headings == ["Name", "Power [hp]", "Speed [1/min]", "Bore [mm]"]
    assert [row.number for row in table.rows()] == [3]


def test_a_drive_named_like_a_unit_is_not_a_row_of_units():
    assert cells_of("Name,Speed\nA,1450\n") == [["A", "1450"]]
    assert cells_of("Name,Speed\nM,unknown\n") == [["M", "unknown"]]


def test_unknown_headings_are_found_below_a_title_or_where_they_are_said_to_be():
    text = "Lista\nNazwa;Moc;Obroty\nA;4;1450\nB;5;960\n"
    assert table_of(text).headings == ["Nazwa", "Moc", "Obroty"]
    assert table_of(text, header_row=3).headings == ["A", "4", "1450"]


def test_an_unquoted_decimal_comma_marks_its_row_alone():
    first, second = table_of("Name,Power,Speed,Bore\nA,7,5,1450,\nB,4,1450,28\n").rows()
    assert "Row 2 has more cells" in first.fault
    assert second.fault == ""


def test_a_value_beyond_the_headings_is_named():
    (row,) = table_of("Name;Speed\nA;1450;28\n").rows()
    assert row.fault == "Cell C2 holds “28”, but its column has no heading."


def test_rows_below_other_headings_are_not_read_under_the_first():
    rows = table_of("Name,Power,Speed\nA,4,1450\nName,Speed,Power\nB,960,5\nName,Power,Speed\nC,4,1450\n").rows()
    assert [row.number for row in rows if "Row 3 begins a table" in row.fault] == [3, 4]


def test_an_inch_mark_is_not_a_quote():
    assert cells_of('Name,Speed\n1 1/8" shaft,1\n2" shaft,2\n') == [['1 1/8" shaft', "1"], ['2" shaft', "2"]]


def test_a_nul_in_a_figure_is_not_dropped():
    assert cells_of("Name,Speed\nA,14\x0050\n") == [["A", "14\ufffd50"]]


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        (b"", "empty", "empty"),
        (b" \n,,\n", "empty", "empty"),
        (b"Name,Speed\n", "no_rows", "row 1"),
        (b'Name,Speed\nA,1\n"B,2\nC,3\n', "open_quote", "Row 3"),
        (b'Name;Speed\n"A,b;1\nC;3\n', "open_quote", "Row 2"),
        ("Name,Speed\nSüd,1\nWest ".encode() + b"\xe9,2\n", "encoding", "Line 3"),
        (CLEAN.encode("utf-16")[:-1], "encoding", "UTF-16"),
        (b"%PDF-1.7\n1 0 obj", "unreadable", "not a CSV or XLSX"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "unreadable", "password"),
        (bytes(range(256)) * 4, "unreadable", "not a CSV or XLSX"),
    ],
)
def test_an_unreadable_file_is_refused_with_the_cause(data, code, words):
    with pytest.raises(SheetError, match=words) as refusal:
        cells_of(data)
    assert refusal.value.code == code


@given(st.binary(max_size=200) | st.text(',;\t"\n\r aN1.ü\x00', max_size=60).map(str.encode))
def test_any_bytes_give_a_rectangle_or_a_refusal(data):
    try:
        table = table_of(data)
        widths = {len(row.cells) for row in table.rows()}
    except SheetError:
        return
    assert widths <= {len(table.headings)}
