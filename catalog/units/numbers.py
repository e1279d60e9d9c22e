"""Numbers as people type them: either decimal mark, grouped thousands, exponents and fractions."""

import re
import unicodedata

from django.utils.translation import gettext as _

from catalog.units.style import Style


class UnreadableError(ValueError):
    """Typed text that has no single, sensible reading. `code` is stable; the message is for people."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


# Other denominators are nearly always two values, as in 230/400 V or 1400/2800 rpm.
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(
    r"(?P<digits>[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*|[.,][0-9]+)\.?(?![0-9.,])"
    r"(?:[eE](?P<e>[+-]?[0-9]+)| ?[x×*·] ?10(?:\^|\*\*)(?P<power>[+-]?[0-9]+))?"
)
_SUPERSCRIPT_POWER = re.compile(r"(?<=10)[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR = re.compile(r" ?[¼-¾⅐-⅞]")


def plain_spelling(text: str) -> str:
    """One kind of space, minus and slash, with ½ and 10⁻³ spelled out."""
    text = _VULGAR.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0].strip()), text)
    text = _SUPERSCRIPT_POWER.sub(lambda found: "^" + unicodedata.normalize("NFKC", found[0]), text)
    return " ".join(text.replace("−", "-").replace("⁄", "/").split())


def leading_number(text: str, style: Style) -> tuple[float, str, bool] | None:
    """The unsigned number that `text` starts with, the rest of the text, and whether it was a fraction.

    >>> leading_number("1 1/8 in", Style()), leading_number("1.234,5 Nm", Style())
    ((1.125, 'in', True), (1234.5, 'Nm', False))
    """
    fraction = _FRACTION.match(text)
    if fraction:
        whole, above, below = (int(part or 0) for part in fraction.groups())
        if below in _DENOMINATORS and above < below:
            return whole + above / below, text[fraction.end() :].strip(), True
    found = _DECIMAL.match(text)
    if found is None:
        return None
    digits = _with_decimal_point(found["digits"], style)
    if digits is None:
        return None
    return float(f"{digits}e{found['e'] or found['power'] or 0}"), text[found.end() :].strip(), False


def _is_grouped(digits: str, mark: str) -> bool:
    return re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:{re.escape(mark)}[0-9]{{3}})+", digits) is not None


def _with_decimal_point(typed: str, style: Style) -> str | None:
    digits = re.sub("[ '’]", "", typed)
    marks = re.findall("[.,]", digits)
    if not marks:
        return digits
    last = marks[-1]
    whole, _mark, decimals = digits.rpartition(last)
    if marks[0] != last:
        return f"{whole.replace(marks[0], '')}.{decimals}" if _is_grouped(whole, marks[0]) else None
    if len(marks) > 1:
        return digits.replace(last, "") if _is_grouped(digits, last) else None
    if last == style.decimal_mark or not _is_grouped(typed, last):
        return f"{whole}.{decimals}"
    if last == style.group_mark:
        return whole + decimals
    message = _("“{typed}” could be {thousands} or {decimal}. Write the one that you mean.")
    decimal = f"{float(f'{whole}.{decimals}'):g}".replace(".", style.decimal_mark)
    raise UnreadableError("ambiguous", message.format(typed=typed, thousands=whole + decimals, decimal=decimal))
