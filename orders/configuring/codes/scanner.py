"""Walks along a typed code, whatever its case, spacing and separators, and knows where a fault lies."""

import re
import unicodedata
from typing import Any, NamedTuple, NoReturn

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from config.problems import FieldError, InvalidInputError, shortened

GAP = r"[\s.,;:_/·|‐-―−\u200b-]*"
_GAP = re.compile(GAP)


class Span(NamedTuple):
    start: int
    end: int


class CodeError(InvalidInputError):
    """A fault at one place of the code."""

    def __init__(self, span: Span, part: str, reason: str) -> None:
        self.span = span
        detail = _("Position {position}, {part}: {reason}").format(position=span.start + 1, part=part, reason=reason)
        super().__init__([FieldError("order_code", "invalid_code", detail)])


def spaced(count: int, kind: str = "[0-9]") -> str:
    """A pattern for so many characters, which the makers sometimes print apart."""
    return f"{kind}(?:{GAP}{kind}){{{count - 1}}}"


def _folded(character: str) -> str:
    """One character for one, so that positions stay true."""
    folded = character if character in "²³¹" else unicodedata.normalize("NFKC", character).upper()
    return folded if len(folded) == 1 else character


class Scanner:
    def __init__(self, typed: str) -> None:
        self.typed = typed
        self.text = "".join(map(_folded, typed))
        self.at = 0
        self.last = Span(0, 0)
        self.options: dict[str, Any] = {}
        self.spans: dict[str, Span] = {}

    @property
    def is_done(self) -> bool:
        return self._after_gap(self.at) == len(self.text)

    def match(self, pattern: str) -> re.Match[str] | None:
        """Moves past the pattern, if it comes next."""
        found = re.compile(pattern).match(self.text, self._after_gap(self.at))
        if found:
            self.last, self.at = Span(*found.span()), found.end()
        return found

    def skip(self, words: str) -> bool:
        """Moves past these words, if they come next."""
        start = at = self._after_gap(self.at)
        for character in _GAP.sub("", words.upper()):
            at = self._after_gap(at)
            if self.text[at : at + 1] != character:
                return False
            at += 1
        self.last, self.at = Span(start, at), at
        return True

    def take(self, pattern: str, part: str, expected: str) -> str:
        """The next field without its separators. `expected` is an example of it."""
        found = self.match(pattern)
        if found is None:
            self.unexpected(part, _("Something like “{example}” belongs here.").format(example=expected))
        return _GAP.sub("", found[0])

    def keep(self, name: str, value: Any) -> None:
        """Notes an option, and that the last field gave it."""
        self.options[name], self.spans[name] = value, self.last

    def refuse(self, part: str, reason: str) -> NoReturn:
        """The last field is well formed, but wrong."""
        raise CodeError(self.last, part, reason)

    def unexpected(self, part: str, advice: str = "") -> NoReturn:
        start = self._after_gap(self.at)
        word = re.match(r"[^\s.,;/-]*", self.typed[start:])
        found = word[0] if word else ""
        what = _("“{text}” is not understood.").format(text=shortened(found)) if found else _("The code stops short.")
        raise CodeError(Span(start, start + len(found)), part, f"{what} {advice}".strip())

    def of_size(self, products: list[ProductRecord], size: str) -> list[ProductRecord]:
        """Those of the size in the last field, with or without its leading zeros."""
        found = [product for product in products if product.size.lstrip("0") == size.lstrip("0")]
        if not found:
            sizes = sorted({product.size for product in products}, key=lambda each: (len(each), each))
            self.refuse(_("size"), _("Choose one of: {listed}.").format(listed="; ".join(sizes)))
        return found

    def of_variant(self, products: list[ProductRecord], code: str) -> list[ProductRecord]:
        found = [product for product in products if product.variant.code == code]
        if not found:
            made = "; ".join(dict.fromkeys(f"VAR {product.variant.code}" for product in products))
            message = _("This size is not made as VAR {variant}, only as: {listed}.")
            self.refuse(_("variant"), message.format(variant=code, listed=made))
        return found

    def _after_gap(self, at: int) -> int:
        gap = _GAP.match(self.text, at)
        return gap.end() if gap else at
