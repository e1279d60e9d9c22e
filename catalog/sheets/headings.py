"""Headings as people write them: in any case, with or without accents, and with a unit in or out of brackets."""

import re
import unicodedata

from catalog.units.kinds import QUANTITIES
from catalog.units.spellings import find_unit

_BRACKETED = re.compile(r"(.*?)[\[({]((?:[^\[\](){}]|\(A\))*)[\])}][\s:*.]*", re.DOTALL)
_LONGEST_UNIT = 30


def plain_words(text: str) -> str:
    """For comparing headings and keywords.

    >>> plain_words(" Trägheits-Moment_J: "), plain_words("loadTorque")
    ('tragheits moment j', 'load torque')
    """
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)
    letters = "".join(each for each in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


def split_heading(heading: str) -> tuple[str, str]:
    """The name, and what stands in brackets after it.

    >>> split_heading("Leistung [kW]"), split_heading("Noise (dB(A))"), split_heading("Speed")
    (('Leistung', 'kW'), ('Noise', 'dB(A)'), ('Speed', ''))
    """
    text = unicodedata.normalize("NFKC", heading).strip()
    found = _BRACKETED.fullmatch(text)
    return (found[1].strip(), found[2].strip()) if found else (text, "")


def bare_unit(text: str) -> str:
    """A cell from a row of units, without its brackets."""
    name, bracketed = split_heading(text)
    return text if name else bracketed


def is_unit(text: str) -> bool:
    if not 0 < len(text) <= _LONGEST_UNIT:
        return False
    return any((unit := find_unit(text, quantity)) and unit.symbol for quantity in QUANTITIES)
