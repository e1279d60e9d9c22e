"""The plain clauses of a designation, and of what is stated beside a code. They are the same in every language."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from django.utils.translation import gettext as _

from catalog.units.style import plain_digits
from orders.configuring.codes.scanner import GAP, Scanner
from orders.configuring.options import NONE, OPTIONS

_NUMBER = "[0-9]+(?:[.,][0-9]+)?"
_LENGTH = rf"(?:(?:[0-9]+[ -])?[0-9]+/[0-9]+|{_NUMBER})"
_UNIT = r'(?: ?(?:MM|INCH|IN(?!T)|"))?'
# A number that a unit of another clause follows is that clause's own, as in "bore 30,24 VDC".
_ENDS = r"(?![0-9]|(?:\.[0-9]+)? ?(?:V|POS))"
_KEY = f"{_LENGTH}{_UNIT} ?[X×] ?{_LENGTH}{_ENDS}{_UNIT}"
_POSITIONS = f"([0-9]+){GAP}POSITIONS?"

# In the order of writing: the option, its clause, and the pattern of the value.
_VALUES = (
    ("voltage", "{} VDC", f"({_NUMBER}){GAP}V(?:{GAP}DC)?(?!{GAP}AC)"),
    ("bore", "bore {}", f"BORE{GAP}Ø?({_LENGTH}{_ENDS}{_UNIT})"),
    ("keyway", "keyway {}", f"KEYWAY{GAP}({_KEY}|NONE)"),
    ("output_bore", "second bore {}", f"SECOND{GAP}BORE{GAP}Ø?({_LENGTH}{_ENDS}{_UNIT})"),
    ("output_keyway", "second keyway {}", f"SECOND{GAP}KEYWAY{GAP}({_KEY}|NONE)"),
    ("tooth_positions", "{} positions", _POSITIONS),
    ("flange", "{} flange", f"(INTERMEDIATE|THICK){GAP}FLANGE"),
)
_FLAGS = ("detection_disc", "hand_release", "dust_cover", "microswitch", "connector")


def write(options: Mapping[str, Any]) -> Iterator[str]:
    for name, clause, _pattern in _VALUES:
        value = options.get(name)
        if value and (name, value) != ("flange", NONE):
            yield clause.format(value if isinstance(value, str) else plain_digits(value))
    yield from (name.replace("_", " ") for name in _FLAGS if options.get(name))


def names_positions(scanner: Scanner) -> bool:
    return re.search(_POSITIONS, scanner.text[scanner.at :]) is not None


def read(scanner: Scanner) -> None:
    """To the end of the text, in any order."""
    while not scanner.is_done:
        name, value = _clause(scanner)
        if name in scanner.options:
            scanner.refuse(OPTIONS[name].label, _("This is given twice."))
        scanner.keep(name, value)


def _clause(scanner: Scanner) -> tuple[str, Any]:
    for name, _clause, pattern in _VALUES:
        if found := scanner.match(pattern):
            return name, found[1].lower()
    for name in _FLAGS:
        if scanner.skip(name):
            return name, True
    return scanner.unexpected(_("options"))
