"""How large a file may be, and the error that refuses one as a whole."""

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from config.problems import FieldError, InvalidInputError
from config.uploads import MEGABYTE

MOST_BYTES = 20 * MEGABYTE
MOST_ROWS = 100_000
MOST_COLUMNS = 500
# A spreadsheet program's own bounds. The first counts empty rows too.
LAST_ROW = 1_048_576
LONGEST_CELL = 32_767
# Room for 100,000 rows of 40 cells.
MOST_UNPACKED_BYTES = 200 * MEGABYTE
# A workbook's shared texts and styles are held in memory; its rows are not.
MOST_HELD_BYTES = 20 * MEGABYTE


class SheetError(InvalidInputError):
    """A file that cannot be read at all. `code` is stable; the message is for people."""

    def __init__(self, code: str, message: str, field: str = "file") -> None:
        super().__init__([FieldError(field, code, message)])
        self.code, self.message = code, message

    def __str__(self) -> str:
        return self.message


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        message = _("The file is larger than {limit} MB. Split it into smaller ones.")
        raise SheetError("too_large", message.format(limit=MOST_BYTES // MEGABYTE))


def too_many_rows() -> SheetError:
    message = _("The file has more than {limit} rows. Split it into smaller ones.")
    return SheetError("too_many_rows", message.format(limit=reader_style().number(MOST_ROWS)))


def unpacks_too_large(limit: int) -> SheetError:
    message = _("The file, or a part of it, unpacks to more than {limit} MB. Split it into smaller ones.")
    return SheetError("unpacks_too_large", message.format(limit=limit // MEGABYTE))


def too_many_columns(row: int) -> SheetError:
    message = _("Row {row} has more than {limit} columns.")
    return SheetError("too_many_columns", message.format(row=row, limit=MOST_COLUMNS))


def not_a_spreadsheet() -> SheetError:
    message = _("This is not a CSV or XLSX file, or it is damaged or has a password. Save it again as XLSX or CSV.")
    return SheetError("unreadable", message)
