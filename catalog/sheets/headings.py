"""Headings as people write them: in any case, with or without accents, and with a unit in or out of brackets."""

import re
import unicodedata
from collections.abc import Iterator

from django.conf import settings
from django.utils import translation

from catalog.units.kinds import QUANTITIES
from catalog.units.spellings import find_unit
from catalog.vocabulary import Text
from config.text import folded

_BRACKETED = re.compile(r"(.*?)[\[({]((?:[^\[\](){}]|\(A\))*)[\])}][\s:*.]*", re.DOTALL)
_LONGEST_UNIT = 30


def plain_words(text: str) -> str:
    """For comparing headings and keywords.

    >>> plain_words(" Trägheits-Moment_J: "), plain_words("loadTorque")
    ('tragheits moment j', 'load torque')
    """
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)
    return " ".join(re.findall(r"[^\W_]+", folded(spaced)))


def in_every_language(label: Text) -> Iterator[str]:
    """A customer's file need not be in its reader's language."""
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            word = str(label)
        yield word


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
