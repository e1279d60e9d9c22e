"""A reader's conventions for numbers and units, and figures written in them."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from babel.numbers import get_decimal_symbol, get_group_symbol

from catalog.units.kinds import QUANTITIES
from catalog.units.spellings import from_default

NO_BREAK_SPACE = "\u00a0"

# Each of these must be a spelling that reads back as the same unit, so they are not left to the translations.
_LOCAL_SYMBOLS = {
    "de": {"rpm": "U/min", "rev/s": "U/s"},
    "fr": {"rpm": "tr/min", "rev/s": "tr/s"},
    "it": {"rpm": "giri/min", "rev/s": "giri/s"},
}


def plain_digits(value: float) -> str:
    """Every digit, with no exponent and no trailing zero.

    >>> plain_digits(30.0), plain_digits(28.575), plain_digits(4e-05)
    ('30', '28.575', '0.00004')
    """
    return f"{Decimal(repr(value)).normalize():f}"


@dataclass(frozen=True, slots=True)
class Style:
    decimal_mark: str = "."
    # Empty where the writer's habit is unknown, which makes "1,450" ambiguous.
    group_mark: str = ""
    us_units: bool = False
    language: str = ""

    def unit(self, quantity: str) -> str:
        """The unit that this reader means by a bare number, by the symbol that is stored."""
        kind = QUANTITIES[quantity]
        return kind.us_unit if self.us_units else kind.unit

    def symbol(self, unit: str) -> str:
        """A stored symbol as this reader writes it."""
        return _LOCAL_SYMBOLS.get(self.language, {}).get(unit, unit)

    def shown_unit(self, quantity: str) -> str:
        return self.symbol(self.unit(quantity))

    def number(self, value: float) -> str:
        """Four significant digits, never with an exponent.

        >>> [style_for("de").number(x) for x in (1450.3, 26.3428, 0.00004)]
        ['1.450', '26,34', '0,00004']
        """
        size = abs(value)
        if size >= 999.95:
            text = f"{value:,.0f}"
        elif size >= 1e-4:
            text = f"{value:.4g}"
        else:
            text = f"{Decimal(f'{value + 0.0:.4g}'):f}"
        if self.decimal_mark == "." and self.group_mark == ",":
            return text
        return text.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})

    def split(self, value: float, quantity: str) -> tuple[str, str]:
        """A value in its default unit, as the figure and the unit to show."""
        unit = self.unit(quantity)
        if self.us_units:
            value = from_default(value, unit, quantity)
        elif quantity == "work" and value >= 1e4:
            value, unit = (value / 1e6, "MJ") if value >= 1e7 else (value / 1e3, "kJ")
        return self.number(value), self.symbol(unit)

    def show(self, value: float, quantity: str) -> str:
        """A value in its default unit, written with its unit."""
        figure, unit = self.split(value, quantity)
        return figure + unit if unit in ("", "°", "/h") else figure + NO_BREAK_SPACE + unit

    def show_si(self, value: float, quantity: str) -> str:
        """The same for one of the engine's SI figures."""
        return self.show(value / QUANTITIES[quantity].to_si, quantity)


# For the API, links and stored answers: the same text must mean the same in every language.
NEUTRAL = Style()


@cache
def style_for(language: str, *, us_units: bool = False) -> Style:
    locale = language.partition("-")[0]
    return Style(get_decimal_symbol(locale), get_group_symbol(locale), us_units, locale)


def rounded_margin(ratio: float) -> float:
    """Rounded down to two decimals, so that a shortfall never shows as 1."""
    return math.floor(ratio * 100 + 1e-6) / 100
