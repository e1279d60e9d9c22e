"""Files for the reader, made without the writer under test."""

import io
import zipfile

import openpyxl
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from catalog.sheets import plain_words, read_table

SHEET = "xl/worksheets/sheet1.xml"


def workbook(rows, change=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book)
    book.save(file := io.BytesIO())
    return file.getvalue()


def with_part(data, name, change):
    """The workbook with the bytes of one part changed."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for each in old.namelist():
            new.writestr(each, change(old.read(each)) if each == name else old.read(each))
    return file.getvalue()


def table_of(data, **options):
    data = data.encode() if isinstance(data, str) else data
    return read_table(io.BytesIO(data), lambda text: plain_words(text) in ("name", "power", "speed"), **options)


def cells_of(data, **options):
    return [row.cells for row in table_of(data, **options).rows()]


def with_shared_text(data, text):
    """Excel keeps its texts in a part of their own, which openpyxl does not write."""
    listed = f'<Override PartName="/xl/texts.xml" ContentType="{SHARED_STRINGS}"/>'.encode()
    file = io.BytesIO(
        with_part(data, "[Content_Types].xml", lambda xml: xml.replace(b"<Override", listed + b"<Override", 1))
    )
    with zipfile.ZipFile(file, "a") as archive:
        archive.writestr("xl/texts.xml", f'<sst xmlns="{SHEET_MAIN_NS}"><si><t>{text}</t></si></sst>')
    return file.getvalue()
