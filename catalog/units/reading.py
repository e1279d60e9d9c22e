"""Turns a typed quantity into a number in its default unit, or refuses it with the reason."""

import math
import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.units.kinds import QUANTITIES
from catalog.units.numbers import UnreadableError, leading_number, plain_spelling
from catalog.units.spellings import find_unit, to_default
from catalog.units.style import NEUTRAL, Style, plain_digits

LONGEST_TEXT = 60

_DIAMETER_SIGN = re.compile(r"^(?:[Øø⌀∅Φφ]|dia\.?) ?", re.IGNORECASE)
_ISO_FIT = re.compile(r"(?:^|(?<= )|(?<=mm))(?:[FGHJKfghjkm]|js)[5-9]$")
_SECOND_VALUE = re.compile(r"(?:^|\s)(?:[-–—÷/~±]|\.\.+|…|to|bis|à|or|and) ?[0-9]")


@dataclass(frozen=True, slots=True)
class Reading:
    number: float
    unit: str
    quantity: str
    value: float  # in the default unit

    def text(self, style: Style = NEUTRAL) -> str:
        """Text that reads back to the same value in `style`. It keeps the typed unit, so nothing is ever rounded.

        >>> read_quantity("1,5 HP", "power").text(), read_quantity("1 450 U/min", "speed").text()
        ('1.5 hp', '1450')
        """
        digits = plain_digits(self.number)
        if len(digits) > 30:
            digits = repr(self.number)
        digits = digits.replace(".", style.decimal_mark)
        return digits if self.unit == style.unit(self.quantity) else f"{digits} {style.symbol(self.unit)}"


def read_quantity(typed: object, quantity: str, style: Style = NEUTRAL) -> Reading:
    """
    >>> read_quantity('1 1/8"', "length").value
    28.575
    """
    if isinstance(typed, str):
        number, unit = _number_and_unit(typed, quantity, style)
    elif isinstance(typed, int | float) and not isinstance(typed, bool):
        number, unit = (float(typed) if abs(typed) < 1e300 else math.inf), style.unit(quantity)
    else:
        raise UnreadableError("not_a_number", _("Give a number, or text such as “5 hp”."))
    if not math.isfinite(number):
        raise UnreadableError("not_finite", _("This is not a finite number."))
    return Reading(number + 0.0, unit, quantity, to_default(number, unit, quantity) + 0.0)


def _number_and_unit(typed: str, quantity: str, style: Style) -> tuple[float, str]:
    if len(typed) > LONGEST_TEXT:
        raise UnreadableError("too_long", _("Use at most {limit} characters.").format(limit=LONGEST_TEXT))
    text = plain_spelling(typed)
    if quantity == "length":
        text = _DIAMETER_SIGN.sub("", text)
    if quantity == "percent":
        text = re.sub(r"^(?:±|\+/?-) ?", "", text)
    sign = -1 if text.startswith("-") else 1
    found = leading_number(re.sub(r"^[+-] ?", "", text), style)
    if found is None:
        raise _not_a_number(typed)
    number, rest, is_fraction = found
    if quantity == "ratio" and rest.startswith(":"):
        below = leading_number(rest[1:].strip(), style)
        if below is None or not below[0]:
            raise _not_a_number(typed)
        number, rest = number / below[0], below[1]
    if quantity == "length":
        rest = _ISO_FIT.sub("", rest).strip()
        if is_fraction and not rest and not style.us_units:
            message = _("A fraction usually means inches. Add the unit, as in “{typed} in”.")
            raise UnreadableError("ambiguous", message.format(typed=text))
    if not rest:
        return sign * number, style.unit(quantity)
    unit = find_unit(rest, quantity)
    if unit is None or not unit.symbol:
        raise _unusable_unit(typed, rest, quantity, style)
    return sign * number, unit.symbol


def _not_a_number(typed: str) -> UnreadableError:
    return UnreadableError("not_a_number", _("“{typed}” is not a number with a unit.").format(typed=typed))


def _unusable_unit(typed: str, rest: str, quantity: str, style: Style) -> UnreadableError:
    if _SECOND_VALUE.search(rest):
        message = _("“{typed}” gives more than one value. Give the single one that applies.")
        return UnreadableError("range", message.format(typed=typed))
    for name, other in QUANTITIES.items():
        if (unit := find_unit(rest, name)) and unit.symbol:
            message = _("“{typed}” is {given}, but {needed} is needed here.")
            given, needed = other.noun, QUANTITIES[quantity].noun
            return UnreadableError("wrong_quantity", message.format(typed=typed, given=given, needed=needed))
    if not rest[0].isalpha() or not style.unit(quantity):
        return _not_a_number(typed)
    message = _("The unit “{unit}” is not known here. Try {example}.")
    return UnreadableError("unknown_unit", message.format(unit=rest, example=style.shown_unit(quantity)))
