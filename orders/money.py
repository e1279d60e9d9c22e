"""Amounts of money, in decimal arithmetic from the typed text to the printed total."""

import re
from decimal import ROUND_HALF_UP, Decimal

from babel.numbers import format_currency, get_currency_precision
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalog.units.numbers import UnreadableError, leading_number, plain_spelling
from catalog.units.style import NEUTRAL, Style

LARGEST_AMOUNT = Decimal("999999999999.99")
_CENT = Decimal("0.01")


def read_decimal(typed: object, style: Style = NEUTRAL, *, largest: Decimal = LARGEST_AMOUNT) -> Decimal:
    """A price or a percentage with at most two decimals. Raises UnreadableError; nothing is rounded away."""
    text = plain_spelling(f"{typed:f}" if isinstance(typed, Decimal) else str(typed))
    mark = style.decimal_mark if isinstance(typed, str) else "."
    # Three digits after the decimal mark are more likely another country's thousands than tenths of a cent.
    if re.search(rf"{re.escape(mark)}[0-9]{{3,}}$", text):
        raise _too_many_decimals(mark)
    readable = re.fullmatch("[0-9., '’]{1,24}", text)
    found = leading_number(text, style if isinstance(typed, str) else NEUTRAL) if readable else None
    if found is None or found[1]:
        message = _("Give a number without a sign or a unit, such as {example}.")
        raise UnreadableError("invalid", message.format(example=f"1450{mark}50"))
    # The shortest spelling of a float gives back up to fifteen typed digits exactly.
    value = Decimal(repr(found[0]))
    if value > largest:
        raise UnreadableError(
            "out_of_range", _("This must be between {low} and {high}.").format(low=0, high=typed_as(largest, style))
        )
    if value != value.quantize(_CENT):
        raise _too_many_decimals(mark)
    return value.quantize(_CENT)


def _too_many_decimals(mark: str) -> UnreadableError:
    message = _("Give at most two decimals, as in {example}.")
    return UnreadableError("invalid", message.format(example=f"1450{mark}50"))


def typed_as(value: Decimal, style: Style) -> str:
    """For a form's field: text that `read_decimal` reads back unchanged in that style."""
    return f"{value:f}".replace(".", style.decimal_mark)


def rounded(amount: Decimal, currency: str) -> Decimal:
    """To the currency's smallest coin, halves going up as in commerce."""
    coin = Decimal(1).scaleb(-min(get_currency_precision(currency), 2))
    return amount.quantize(coin, ROUND_HALF_UP).quantize(_CENT)


def show_money(amount: Decimal, currency: str) -> str:
    """In the active language."""
    return format_currency(amount, currency, locale=(get_language() or "en").partition("-")[0])


def show_percent(percent: Decimal, style: Style) -> str:
    return f"{typed_as(percent.normalize(), style)}\u00a0%"
