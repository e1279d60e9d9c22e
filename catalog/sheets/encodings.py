"""Finds out how a text file's letters are stored."""

import codecs
import re
from itertools import islice

from django.utils.translation import gettext as _

from catalog.sheets.limits import SheetError, not_a_spreadsheet

# Those that a person may choose, by Python's name and the usual one.
ENCODINGS = {
    "utf-8": "UTF-8",
    **{f"cp{page}": f"Windows-{page}" for page in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874)},
    "cp932": "Shift JIS",
    "gbk": "GBK",
    "cp949": "Windows-949",
    "cp950": "Big5",
    "cp850": "DOS 850",
    "mac_roman": "Mac Roman",
}
# UTF-32's little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 4096
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
# The wrong code page shows as signs inside words; another script, read as Western, as a run of accented letters.
_GARBLED = re.compile(r"\ufffd|[A-Za-z][„”†‡ˆ‰Š¹³¥£¿¯¾¼¡¤¢][a-z]")
_OTHER_SCRIPT = re.compile(r"[^\x00-\x7f]{5}")


def decode(data: bytes, encoding: str = "") -> tuple[str, str]:
    """The text and its encoding. A byte-order mark outranks the given `encoding`, which outranks a guess."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    encoding = marked or _unmarked_utf16(data) or encoding or _guess(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        _refuse_binary(data[:_SAMPLE].decode(encoding, "replace"))
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        message = _("Line {line} holds a character that is not {encoding}. Save the file again as UTF-8 or XLSX.")
        raise SheetError("encoding", message.format(line=line, encoding=encoding_name(encoding))) from error
    _refuse_binary(text[:_SAMPLE])
    # Old DOS programs end a file with Ctrl-Z.
    return text.removeprefix("\ufeff").removesuffix("\x1a"), encoding


def encoding_name(encoding: str) -> str:
    return ENCODINGS.get(encoding, encoding.upper())


def _refuse_binary(beginning: str) -> None:
    is_markup = re.match(r"\s*(?:%PDF|<\?xml|<!doctype|<html|\{\\rtf)", beginning, re.IGNORECASE)
    if is_markup or len(_CONTROL.findall(beginning)) > max(2, len(beginning) // 50):
        raise not_a_spreadsheet()


def _unmarked_utf16(data: bytes) -> str:
    even, odd = data[0:_SAMPLE:2], data[1:_SAMPLE:2]
    for name, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 20:
            return name
    return ""


def _guess(data: bytes) -> str:
    as_utf8 = data.decode("utf-8", "replace")
    faults = as_utf8.count("\ufffd") - data.count("\ufffd".encode())
    letters = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - faults
    # A code page forms good UTF-8 only by rare chance, so this is UTF-8 even if a stray byte then refuses it.
    if letters >= faults:
        return "utf-8"
    # Figures and separators say nothing about the language, and would drown the words that do.
    words = (word[0] for word in re.finditer(rb"[^\x00-\x3f]+", data) if not word[0].isascii())
    sample = b" ".join(word[:200] for word in islice(words, 500))
    possible = [name for name in ENCODINGS if not _GARBLED.search(sample.decode(name, "replace"))]
    if not possible or ("cp1252" in possible and not _OTHER_SCRIPT.search(sample.decode("cp1252"))):
        return "cp1252"
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    best = from_bytes(sample, cp_isolation=possible).best()
    return best.encoding if best and best.encoding in possible else possible[0]
