"""The configuring form: each option with its values, and the reason beside every one that cannot be had."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.http import QueryDict
from django.utils.translation import gettext as _

from catalog.entries import local_decimals
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.style import Style, plain_digits
from config.problems import FieldError
from orders.configuring import rules
from orders.configuring.choices import Choices
from orders.configuring.hubs import Hub
from orders.configuring.options import BORE_OF, GROUPS, HUBS, NONE, OPTIONS, STANDARD, Option
from orders.configuring.words import bore_in_words, inch_fraction, keyway_in_words, length_in_words, value_in_words
from sizing.answers import is_open

_PROPOSED = ("supply", "brush_holder")


class Value(NamedTuple):
    value: str
    label: str
    chosen: bool
    reason: str = ""  # why it cannot be had


@dataclass(frozen=True, slots=True)
class Control:
    choices: Choices
    option: Option
    typed: str  # in the reader's style
    error: str

    @property
    def name(self) -> str:
        return self.option.name

    @property
    def kind(self) -> str:
        if self.option.field.type == "flag":
            return "checkbox"
        any_voltage = self.name == "voltage" and self.choices.product.value("other_voltages") == "yes"
        return "radio" if self.option.row and not any_voltage else "line"

    @property
    def unit(self) -> str:
        return reader_style().shown_unit(self.option.field.quantity)

    @property
    def placeholder(self) -> str:
        if self.name in HUBS.values():
            return _("Standard")
        return local_decimals(plain_digits(self.choices.listed("voltage")[0])) if self.name == "voltage" else ""

    @property
    def values(self) -> list[Value]:
        if self.kind == "checkbox":
            return [Value("yes", self.option.label, self._read() is True, self._reason(True))]
        listed = self.choices.listed(self.name) + ([NONE] if rules.asks_for_nothing(self.name, NONE) else [])
        chosen = self._read() if self.typed or self._may_be_open else self.choices.options.get(self.name)
        values = [Value(str(each), self._in_words(each), each == chosen, self._reason(each)) for each in listed]
        return [Value("", _("As proposed"), not self.typed), *values] if self._may_be_open else values

    @property
    def shared_reason(self) -> str:
        """A reason that holds for every value is given once."""
        reasons = (
            {each.reason for each in self.values if each.value not in ("", NONE)} if self.kind == "radio" else {""}
        )
        return reasons.pop() if len(reasons) == 1 else ""

    @property
    def as_read(self) -> str:
        """What the line has come to mean, the standard keyway among it."""
        options = self.choices.options
        bore = self.name if self.name in HUBS else BORE_OF.get(self.name)
        if bore is not None:
            words = bore_in_words if self.name == bore else keyway_in_words
            return words(Hub(self.choices, bore)) if bore in options else ""
        is_shown = self.kind == "line" or (self._may_be_open and not self.typed)
        return self._in_words(options[self.name]) if is_shown and self.name in options else ""

    @property
    def help(self) -> str:
        if self.name == "voltage" and self.kind == "line":
            return _("Other voltages on request")
        return " ".join([*self._bores(), str(self.option.field.help)]).strip()

    @property
    def _may_be_open(self) -> bool:
        return self.name in _PROPOSED or (self.name == "voltage" and len(self.choices.listed("voltage")) > 1)

    def _in_words(self, value: Any) -> str:
        """A supply is named with the transformer that it needs."""
        words = value_in_words(self.choices, self.name, value)
        feed = next((feed for feed in self.choices.feeds() if self.name == "supply" and feed.supply == value), None)
        return (
            f"{words} + {self.choices.catalog.accessories[feed.transformer].name}"
            if feed and feed.transformer
            else words
        )

    def _bores(self) -> Iterable[str]:
        if self.name not in HUBS:
            return
        smallest, largest = (self.choices.product.value(f"{self.name}_{end}") for end in ("min", "max"))
        if smallest and largest:
            yield _("From {low} to {high}.").format(low=length_in_words(smallest), high=length_in_words(largest))
        elif largest:
            yield _("The largest bore is {largest}.").format(largest=length_in_words(largest))
        if standard := self.choices.row(f"{self.name}_standard"):
            yield _("Standard bores: {listed}.").format(listed="; ".join(map(length_in_words, standard)))

    def _reason(self, value: Any) -> str:
        refusal = rules.refusal(self.choices, self.name, value)
        return refusal[1] if refusal else ""

    def _read(self) -> Any:
        try:
            value = self.option.read(self.typed, reader_style())
        except UnreadableError:
            return None
        return self.choices.standard_coil(value) if self.name == "voltage" else value


def typed_options(form: QueryDict) -> dict[str, Any]:
    """What was sent from `configuring/options.html`, in the style of its page."""
    return {name: form[name] for name in OPTIONS if name in form}


def controls(choices: Choices, typed: Mapping[str, str], errors: list[FieldError]) -> list[tuple[str, list[Control]]]:
    """By group. `typed` is in the reader's style."""
    details = {error.field.removeprefix("options."): error.detail for error in errors}
    offered = [
        Control(choices, option, typed.get(name, ""), details.get(name, ""))
        for name, option in OPTIONS.items()
        if rules.is_offered(choices, name)
    ]
    groups = ((str(title), [each for each in offered if each.option.group == key]) for key, title in GROUPS.items())
    return [(title, found) for title, found in groups if found]


def withheld(choices: Choices) -> list[tuple[str, str]]:
    """(option, reason) for what the series offers, but not on this product."""
    return [
        (option.label, rules.why_not_offered(choices, name))
        for name, option in OPTIONS.items()
        if option.group == "build" and not rules.is_offered(choices, name) and rules.offered_by_relatives(choices, name)
    ]


def versions(choices: Choices) -> list[Value]:
    """Standard and high torque, in a series that has both. Each is a product of its own."""
    product, products = choices.product, choices.catalog.series[choices.product.series].products
    if not any(each.high_torque for each in products):
        return []
    pair = {
        each.high_torque: each.id for each in products if (each.variant, each.size) == (product.variant, product.size)
    }
    missing = {False: _("This size has no standard version (M)."), True: _("This size has no high-torque version (H).")}
    return [
        Value(pair.get(high, ""), label, high == product.high_torque, "" if high in pair else missing[high])
        for high, label in ((False, _("Standard")), (True, _("High torque")))
    ]


def respelled(typed: Mapping[str, Any], source: Style, target: Style) -> dict[str, str]:
    """Options written for another reader. What cannot be read stays exactly as it was typed."""
    texts = {}
    for name, text in typed.items():
        if not is_open(text):
            try:
                texts[name] = _spelled(name, OPTIONS[name].read(text, source), target)
            except UnreadableError:
                texts[name] = str(text)
    return texts


def _spelled(name: str, value: Any, style: Style) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        is_key = name in HUBS.values() and value not in (NONE, STANDARD)
        return value.replace(".", style.decimal_mark) if is_key else value
    if name in HUBS and (fraction := inch_fraction(value)):
        return f"{fraction} in"
    return plain_digits(value).replace(".", style.decimal_mark) + (" mm" if name in HUBS and style.us_units else "")
