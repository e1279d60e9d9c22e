"""Each limit at its real size."""

import io
import zipfile

import pytest

from catalog.sheets import SheetError
from tests.sheets.files import SHEET, cells_of, table_of, with_part, with_shared_text, workbook

MEGABYTE = 1024 * 1024
SMALL = workbook([["Name", "Speed"], ["A", 1]])


def refusal(data):
    with pytest.raises(SheetError) as refused:
        table_of(data)
    return refused.value.code, refused.value.message


def with_rows(count, row=b"<row><c><v>1</v></c></row>"):
    return with_part(SMALL, SHEET, lambda xml: xml.replace(b"</sheetData>", row * count + b"</sheetData>"))


def test_a_byte_over_20_mb():
    assert refusal(b"a" * (20 * MEGABYTE + 1))[1].startswith("The file is larger than 20 MB")


def test_100_000_rows_of_text_and_not_one_more():
    text = "Title\nName,Speed\n" + "A,1\n" * 100_000
    assert table_of(text + ",\n\n").row_count == 100_000
    assert refusal(text + "A,1\n")[1].startswith("The file has more than 100,000 rows")


def test_100_000_rows_of_a_workbook_and_not_one_more():
    assert table_of(with_rows(99_999)).row_count == 100_000
    assert refusal(with_rows(100_000))[0] == "too_many_rows"


def test_rows_that_are_only_formatted_do_not_count():
    assert table_of(with_rows(100_001, b'<row><c s="0"/></row>')).row_count == 1


@pytest.mark.parametrize(("part", "megabytes"), [("xl/worksheets/sheet9.xml", 201), ("xl/theme/theme9.xml", 21)])
def test_a_small_file_that_unpacks_large(part, megabytes):
    file = io.BytesIO(SMALL)
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open(part, "w") as large:
        for _count in range(megabytes):
            large.write(b" " * MEGABYTE)
    assert len(file.getvalue()) < 2 * MEGABYTE
    assert f"unpacks to more than {megabytes - 1} MB" in refusal(file.getvalue())[1]


def test_one_endless_row():
    assert refusal(with_rows(1, b"<row>" + b"<c/>" * 2_000_000 + b"</row>"))[0] == "unpacks_too_large"


def test_one_long_text_that_every_row_shares():
    first_text = b'<row><c t="s"><v>0</v></c></row>'
    assert cells_of(with_shared_text(with_rows(1, first_text), "B")) == [["A", 1], ["B", ""]]
    data = with_shared_text(with_rows(7_000, first_text), "x" * 32_000)
    with pytest.raises(SheetError, match="unpacks to more than 200 MB"):
        sum(1 for _row in table_of(data).rows())


def test_a_value_in_the_far_corner():
    corner = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    assert refusal(with_rows(1, corner)) == ("too_many_columns", "Row 1048576 has more than 500 columns.")
