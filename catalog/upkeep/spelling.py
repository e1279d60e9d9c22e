"""A figure as an editor types it, on a page or in a sheet, and as the catalogue stores it."""

import re
from collections.abc import Callable
from contextlib import suppress

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.entries import is_length
from catalog.figures import split_fit, split_list
from catalog.rows import Row, row_for
from catalog.sheets.figures import has_two_readings
from catalog.units.kinds import QUANTITIES
from catalog.units.numbers import UnreadableError, plain_spelling
from catalog.units.reading import read_quantity
from catalog.units.spellings import find_unit
from catalog.units.style import Style, plain_digits
from config.problems import shortened

# An input with this before its row's key is converted when the reader switches language or units.
FIELD_PREFIX = "figure."
CURVE_RATES = Row("heat_rates", gettext_lazy("Heat curve, operations an hour"), "numbers", "rate")
CURVE_WORK = Row("heat_work", gettext_lazy("Heat curve, limit per operation"), "numbers", "work")
CURVE_ROWS = {row.key: row for row in (CURVE_RATES, CURVE_WORK)}
# The kind of accessory that each row of codes lists.
PART_KINDS = {"supplies": "supply", "brush_holders": "brush_holder"}

# From one typed number and its quantity to the value in the default unit. Raises UnreadableError.
ReadNumber = Callable[[str, str], float]

_WITH_FIT = re.compile(r"(.*[0-9]|.*[0-9] ?(?:mm|in)) ?([A-Za-df-z](?:[4-9]|1[0-3]))")
_MEASURE = re.compile(r"[Øø⌀]? ?[+-]?[0-9.,][0-9.,'’ ]*(?P<unit>[^0-9]*)")


def editable_row(key: str) -> Row | None:
    return CURVE_ROWS.get(key) or row_for(key)


def quantity_of(key: str, row: Row) -> str:
    """What a number in this row measures. Empty for a row of words."""
    if row.suffix == "always":
        return "length" if is_length(key, "1") else "count"
    return row.quantity if row.type in ("number", "numbers") else ""


def in_style(style: Style) -> ReadNumber:
    return lambda typed, quantity: read_quantity(typed, quantity, style).value


def digits(value: float) -> str:
    return plain_digits(value) if 1e-20 < abs(value) < 1e20 else f"{value:g}"


def read_text(typed: str, key: str, row: Row, read: ReadNumber, decimal_mark: str) -> str:
    """The text to store for a row of numbers, a lettered figure or plain text. Raises UnreadableError."""
    if row.suffix == "always":
        return _lettered(plain_spelling(typed), quantity_of(key, row), read) or _with_points(typed)
    if row.type == "text":
        return re.sub("(?i)^IP ?", "", typed) if key == "ip_class" else " ".join(typed.split())
    parts = split_list(typed) if row.type == "numbers" else [typed]
    if not parts or (row.type == "numbers" and _may_be_a_comma_list(parts, decimal_mark)):
        message = _("“{text}”: put a semicolon between the values of a list.")
        raise UnreadableError("ambiguous", message.format(text=shortened(typed)))
    return "; ".join(_number(part, row.quantity, read) for part in parts)


def _may_be_a_comma_list(parts: list[str], decimal_mark: str) -> bool:
    """10,15 may be two bores, and 100 150 two frames."""
    return len(parts) == 1 and bool(re.search("[0-9] [0-9]{3}" + ("" if decimal_mark == "," else "|,"), parts[0]))


def _number(typed: str, quantity: str, read: ReadNumber) -> str:
    fitted = _WITH_FIT.fullmatch(typed) if quantity == "length" else None
    return digits(read(fitted[1], quantity)) + fitted[2] if fitted else digits(read(typed, quantity))


def _lettered(typed: str, quantity: str, read: ReadNumber) -> str:
    """One length, or one for each motor frame. Empty for a thread, an angle or a pattern of holes."""
    parts = [part.strip() for part in typed.split("/")]
    measures = [_MEASURE.fullmatch(part) for part in parts]
    if not all(found and (not found["unit"] or find_unit(found["unit"], quantity)) for found in measures):
        return ""
    if re.search("[0-9]/[0-9]", typed):
        with suppress(UnreadableError):  # a fraction of an inch, if it can be one
            return digits(read(typed, quantity))
    return " / ".join("+" * part.startswith("+") + digits(read(part, quantity)) for part in parts)


def _with_points(typed: str) -> str:
    return re.sub("(?<=[0-9]),(?=[0-9])", ".", " ".join(typed.split())).replace("×", "x")


def numbers_in(text: str, row: Row) -> list[tuple[float, str]] | None:
    """Each number of a stored text with its fit, or None where the text is words."""
    if row.type in ("number", "numbers"):
        with suppress(ValueError):
            return [split_fit(part, row) for part in split_list(text)]
    elif row.suffix == "always" and is_length("", text):
        return [(float(part), "") for part in text.split("/")]
    return None


def is_same(text: str, other: str, row: Row) -> bool:
    """21.50 is no change from 21.5, and keeps the maker's spelling."""
    numbers = numbers_in(text, row)
    return text == other or (numbers is not None and numbers == numbers_in(other, row))


def written(text: str, key: str, row: Row, style: Style) -> str:
    """Text that reads back unchanged in that style. It names the maker's unit instead of rounding to another."""
    numbers, quantity = numbers_in(text, row), quantity_of(key, row)
    if not numbers:
        return text
    unit = QUANTITIES[quantity].unit
    unit = "" if unit == style.unit(quantity) else f" {unit}"
    signs = ["+" * part.strip().startswith("+") for part in re.split("[;/]", text)]
    parts = (
        f"{sign}{_unmistakable(value).replace('.', style.decimal_mark)}{unit}{' ' * bool(fit)}{fit}"
        for sign, (value, fit) in zip(signs, numbers, strict=False)
    )
    return (" / " if row.suffix == "always" else "; ").join(parts)


def _unmistakable(value: float) -> str:
    return digits(value) + "0" * has_two_readings(digits(value))


def respelled_figure(key: str, typed: str, source: Style, target: Style) -> str:
    """What cannot be read stays as it was typed. A point of a curve has its number after a #."""
    key = key.partition("#")[0]
    row = editable_row(key)
    if row and quantity_of(key, row):
        with suppress(UnreadableError):
            text = read_text(typed, key, row, in_style(source), source.decimal_mark)
            if numbers_in(text, row):
                return written(text, key, row, target)
    return typed
