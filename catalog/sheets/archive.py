"""A quick look into a workbook's ZIP archive, so that one past the limits is refused before any of it is parsed."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from zipfile import ZipFile

from catalog.sheets import limits
from config.uploads import MEGABYTE

_MOST_PARTS = 2000
_LONGEST_ROW = 4 * MEGABYTE
_ROW_START = re.compile(rb"<(?:\w+:)?row[\s>/]")
_CONTENT = re.compile(rb"</(?:\w+:)?(?:v|is|f)>")
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}[0-9]+:[A-Z]{1,3}[0-9]+)""")


class Survey(NamedTuple):
    filled_rows: int
    merged: list[str]  # such as "A2:A5"


class CappedArchive(ZipFile):
    """ZipFile never unpacks more than a part's declared size, so checking those sizes is enough."""

    def check(self) -> None:
        parts = self.infolist()
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > limits.MOST_UNPACKED_BYTES:
            raise limits.unpacks_too_large(limits.MOST_UNPACKED_BYTES)
        held = [part for part in parts if part.filename.endswith((".xml", ".rels"))]
        held = [part for part in held if not re.search("/(?:worksheets|pivotCache|drawings)/|calcChain", part.filename)]
        if sum(part.file_size for part in held) > limits.MOST_HELD_BYTES:
            raise limits.unpacks_too_large(limits.MOST_HELD_BYTES)

    def survey(self, worksheet: str) -> Survey:
        """Merged cells are listed after the rows, too late for a reader that streams."""
        filled, piece = 0, b""
        for count, piece in enumerate(self._split_at_rows(worksheet)):
            if count > limits.LAST_ROW:
                raise limits.too_many_rows()
            filled += _CONTENT.search(piece) is not None
            if filled > 2 * limits.MOST_ROWS:
                return Survey(filled, [])
        return Survey(filled, [span.decode() for span in _MERGE.findall(piece)])

    def _split_at_rows(self, worksheet: str) -> Iterator[bytes]:
        rest = b""
        with self.open(worksheet) as part:
            while chunk := part.read(MEGABYTE):
                *whole, rest = _ROW_START.split(rest + chunk)
                if len(rest) > _LONGEST_ROW:
                    raise limits.unpacks_too_large(_LONGEST_ROW)
                yield from whole
        yield rest
