"""A configuration spelled out, in the reader's language and units. Parts of the makers' keys are only inferred."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalog.entries import local_decimals
from catalog.units.reader import reader_style
from catalog.units.style import NO_BREAK_SPACE, plain_digits
from catalog.vocabulary import KEYWAY_STANDARDS
from orders.configuring.choices import Choices
from orders.configuring.hubs import Hub
from orders.configuring.options import HUBS, LOOSE_PARTS, NONE, OPTIONS, STANDARD, key_size

_MM_AN_INCH = 25.4
# These are listed as accessories.
_SOLD_BESIDE = ("supply", "brush_holder", *LOOSE_PARTS)


class Row(NamedTuple):
    label: str
    value: str


def inch_fraction(millimetres: float) -> str:
    """The inch size that this length is exactly, if it is one.

    >>> inch_fraction(28.575), inch_fraction(25.4), inch_fraction(19.05), inch_fraction(28)
    ('1 1/8', '1', '3/4', '')
    """
    sixty_fourths = round(millimetres / _MM_AN_INCH * 64)
    if not sixty_fourths or abs(sixty_fourths * _MM_AN_INCH / 64 - millimetres) > 1e-6:
        return ""
    whole, rest = divmod(Fraction(sixty_fourths, 64), 1)
    return " ".join(str(part) for part in (whole, rest) if part)


def length_in_words(millimetres: float) -> str:
    """Always with every digit of the millimetres, since a hub is machined to them."""
    metric, style = f"{local_decimals(plain_digits(millimetres))}{NO_BREAK_SPACE}mm", reader_style()
    if fraction := inch_fraction(millimetres):
        return f"{fraction} in".replace(" ", NO_BREAK_SPACE) + f" ({metric})"
    return f"{style.show(millimetres, 'length')} ({metric})" if style.us_units else metric


def bore_in_words(hub: Hub) -> str:
    size = length_in_words(hub.bore)
    return _("{size}, special").format(size=size) if hub.is_special else size


def keyway_in_words(hub: Hub) -> str:
    if hub.keyway == NONE:
        return _("No keyway")
    if hub.keyway != STANDARD:
        return _("{size}, special").format(size=_key(*key_size(hub.keyway)))
    if hub.takes_shallow_keyway:
        return _("Shallow, to DIN 6885 sheet 3")
    if (keyway := hub.standard_keyway) is None:
        return _("To be agreed")
    return _("{size}, {depth} deep in the hub, {standard}").format(
        size=_key(keyway.width, keyway.height),
        depth=f"{local_decimals(plain_digits(keyway.hub_depth))}{NO_BREAK_SPACE}mm",
        standard=KEYWAY_STANDARDS[keyway.standard],
    )


def _key(*sides: float) -> str:
    metric = local_decimals(" × ".join(map(plain_digits, sides))) + f"{NO_BREAK_SPACE}mm"
    inches = [inch_fraction(side) for side in sides]
    return f"{' × '.join(inches)}{NO_BREAK_SPACE}in ({metric})" if all(inches) else metric


def value_in_words(choices: Choices, name: str, value: Any) -> str:
    field, style = OPTIONS[name].field, reader_style()
    if value == NONE:
        return _("No flange") if name == "flange" else _("Not wanted")
    if name in HUBS:
        return length_in_words(value)
    if name == "voltage":
        return _coil(choices, value)
    if name == "frame" and (shaft := choices.shaft_of(value)):
        return _("{frame}, with {diameter} shafts").format(frame=plain_digits(value), diameter=length_in_words(shaft))
    if name == "nil_torque_speed":
        nil, rated = (style.show(speed, "speed") for speed in (value, choices.rated_speed(value)))
        return _("No torque up to {nil}, rated torque at {rated}").format(nil=nil, rated=rated)
    if field.type != "text":
        return field.show(value, style)
    return _(choices.catalog.accessories[value].name) if name in _SOLD_BESIDE else str(field.choices[value])


def _coil(choices: Choices, volts: float) -> str:
    shown = reader_style().show(volts, "voltage")
    if volts not in choices.listed("voltage"):
        return _("{voltage} DC, special").format(voltage=shown)
    if holding := choices.product.value("holding_voltage"):
        holding = reader_style().show(holding, "voltage")
        return _("{voltage} DC to release, {holding} DC to hold").format(voltage=shown, holding=holding)
    return _("{voltage} DC").format(voltage=shown)


def listed_in_words(choices: Choices, name: str) -> str:
    """An option's values as they are typed."""
    return "; ".join(
        each if isinstance(each, str) else local_decimals(plain_digits(each)) for each in choices.listed(name)
    )


def rows_of(choices: Choices, offered: list[str]) -> Iterator[Row]:
    """Every choice, declined options too: the words must settle what a doubtful digit of the code means."""
    if choices.order_key == "erd" or choices.product.high_torque:
        yield Row(_("Version"), _("High torque") if choices.product.high_torque else _("Standard"))
    for name in offered:
        label = OPTIONS[name].label
        if name in HUBS and name in choices.options:
            hub = Hub(choices, name)
            yield Row(label, bore_in_words(hub))
            yield Row(OPTIONS[HUBS[name]].label, keyway_in_words(hub))
        elif name == "bore" and (pre_bore := choices.product.value("pre_bore")):
            yield Row(label, _("Pre-bored to {size}").format(size=length_in_words(pre_bore)))
        elif name in (*HUBS, "voltage") and name not in choices.options:
            yield Row(label, _("Not given"))
        elif name in choices.options and name not in (*_SOLD_BESIDE, *HUBS.values()):
            yield Row(label, value_in_words(choices, name, choices.options[name]))
