"""The definition of one question, shared by the forms, the API and spreadsheets."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from django.utils.translation import gettext as _

from catalog.units.numbers import UnreadableError
from catalog.units.reading import Reading, read_quantity
from catalog.units.style import Style
from catalog.vocabulary import Text
from config.problems import shortened

LONGEST_NOTE = 2000

# The bounds of each quantity in its default unit: far beyond any real drive, and well inside floating point.
LIMITS: dict[str, tuple[float, float]] = {
    "torque": (1e-6, 1e8),
    "speed": (1e-3, 1e5),
    "power": (1e-6, 1e5),
    "inertia": (1e-12, 1e9),
    "gd2": (1e-12, 1e9),
    "wk2": (1e-12, 1e9),
    "time": (1e-4, 1e6),
    "hours": (1e-2, 1e7),
    "angle": (1e-3, 1e9),
    "length": (1e-2, 1e6),
    "mass": (1e-6, 1e8),
    "force": (1e-6, 1e9),
    "velocity": (1e-6, 1e3),
    "density": (1, 3e4),
    "pressure": (1e-2, 2e3),
    "temperature": (-273, 1e3),
    "voltage": (1, 1e4),
    "rate": (1e-5, 1e6),
    "frequency": (0, 1e5),
    "noise": (0, 200),
    "percent": (0, 100),
    "fraction": (1e-2, 1),
    "ratio": (1e-5, 1e6),
    "count": (1, 1e6),
}
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    label: Text
    help: Text
    type: Literal["quantity", "choice", "choices", "flag", "text", "ip_class"] = "quantity"
    quantity: str = "count"
    choices: Mapping[str, Text] = field(default_factory=dict)
    limits: tuple[float, float] | None = None
    may_be_zero: bool = False
    whole: bool = False
    # Other answers that this question depends on, each with the values under which it applies.
    only_if: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @property
    def bounds(self) -> tuple[float, float]:
        return self.limits or LIMITS[self.quantity]

    def ruled_out_by(self, answers: Mapping[str, Any]) -> str | None:
        """The answer that makes this question meaningless, if there is one."""
        return next((name for name, values in self.only_if.items() if answers.get(name, values[0]) not in values), None)

    def read(self, typed: object, style: Style) -> Any:
        """A Reading, a word, a list of words, a flag or a text. Raises UnreadableError with the cause."""
        if self.type == "quantity":
            return self._within_bounds(read_quantity(typed, self.quantity, style), style)
        if self.type == "choice":
            return self._choice(typed)
        if self.type == "choices":
            return list(dict.fromkeys(self._choice(word) for word in (typed if isinstance(typed, list) else [typed])))
        if self.type == "flag":
            if (flag := _FLAGS.get(str(typed).strip().lower())) is None:
                raise UnreadableError("invalid", _("Answer yes or no (true or false)."))
            return flag
        if self.type == "ip_class":
            found = re.fullmatch(r"(?:IP)? ?([0-6X][0-9X])K?", str(typed).strip().upper())
            if found is None:
                raise UnreadableError("invalid", _("An IP class is two digits, such as 54."))
            return found[1]
        return read_text(typed)

    def _choice(self, typed: object) -> str:
        if isinstance(typed, bool) and "yes" in self.choices:
            return "yes" if typed else "no"
        word = re.sub("[ -]", "_", typed.strip().lower()) if isinstance(typed, str) else ""
        if word not in self.choices:
            message = _("“{text}” is not one of: {choices}.")
            raise UnreadableError(
                "invalid_choice", message.format(text=shortened(typed), choices=", ".join(self.choices))
            )
        return word

    def _within_bounds(self, reading: Reading, style: Style) -> Reading:
        value, (low, high) = reading.value, self.bounds
        if self.whole and not value.is_integer():
            raise UnreadableError("invalid", _("Give a whole number."))
        if low <= value <= high or (value == 0 and self.may_be_zero):
            return reading
        if value < 0 <= low and self.quantity in ("torque", "force"):
            message = _("Give this without a sign. The kind of load says which way it acts.")
        elif value <= 0 < low < 1 and not self.may_be_zero:
            message = _("This must be above zero.")
        else:
            lowest, highest = (style.show(bound, self.quantity) for bound in (0 if self.may_be_zero else low, high))
            message = _("This must be between {low} and {high}.").format(low=lowest, high=highest)
        raise UnreadableError("out_of_range", message)

    def show(self, value: Any, style: Style) -> str:
        """An answer in its default unit, in words for people."""
        if self.type == "quantity":
            return style.show(value, self.quantity)
        if self.type == "choice":
            return str(self.choices.get(value, value))
        if self.type == "choices":
            return ", ".join(str(self.choices.get(word, word)) for word in value)
        if self.type == "flag":
            return _("Yes") if value else _("No")
        return f"IP{value}" if self.type == "ip_class" else str(value)


def read_text(typed: object, longest: int = LONGEST_NOTE) -> str:
    """Free text that every database and document can hold."""
    if not isinstance(typed, str) or re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]", typed):
        raise UnreadableError("invalid", _("Give plain text."))
    if len(typed) > longest:
        raise UnreadableError("too_long", _("Use at most {limit} characters.").format(limit=longest))
    return typed.strip()
