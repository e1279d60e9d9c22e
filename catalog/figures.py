"""A catalogue figure: its text, how far it can be trusted, and why."""

import math
import re
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from catalog.rows import Row

_NUMBER_WITH_FIT = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?) ?([A-Za-z][0-9]{1,2})?")
# A coil of 0 V or a rating of 0 rpm is a slip of the pen; these rows may truly be zero or less.
_MAY_BE_ZERO = ("temperature", "percent")


@dataclass(frozen=True, slots=True)
class Cell:
    """One figure of one product. `text` is in the row's default unit, and empty when the figure is missing."""

    text: str
    status: str = "printed"
    reason: str = ""
    printed: str = ""  # what the maker printed, where that differs
    heading: str = ""  # the maker's own name for the row

    @property
    def is_firm(self) -> bool:
        return self.status in ("printed", "corrected")


def split_list(text: str) -> list[str]:
    return [part.strip() for part in text.split(";") if part.strip()]


def split_fit(text: str, row: Row) -> tuple[float, str]:
    """A number, and the ISO fit that a bore may carry, as in 10H8."""
    found = _NUMBER_WITH_FIT.fullmatch(text)
    if found is None or not math.isfinite(float(found[1])) or (found[2] and row.quantity != "length"):
        raise ValueError(_("“{text}” is not a number.").format(text=text))
    if float(found[1]) <= 0 and row.quantity not in _MAY_BE_ZERO:
        raise ValueError(_("“{text}” must be above zero.").format(text=text))
    return float(found[1]), found[2] or ""


def parse_cell(text: str, row: Row) -> Any:
    """The value of a cell's text, as its row's type says. Raises ValueError with the cause."""
    if not text:
        return None
    if row.type == "number":
        return split_fit(text, row)[0]
    if row.type == "numbers":
        return tuple(split_fit(part, row)[0] for part in split_list(text))
    if row.type == "text":
        return text
    words = (text,) if row.type == "choice" else tuple(split_list(text))
    for word in words:
        if row.choices and word not in row.choices:
            raise ValueError(_("“{text}” is not one of: {choices}.").format(text=word, choices=", ".join(row.choices)))
    return text if row.type == "choice" else words
