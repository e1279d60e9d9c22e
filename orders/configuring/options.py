"""Every choice that an order can hold, and how its typed value is read. `rules` says where each is available."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import vocabulary as words
from catalog.units.numbers import UnreadableError
from catalog.units.reading import LONGEST_TEXT, Reading
from catalog.units.style import NEUTRAL, Style, plain_digits
from sizing.fields.field import Field

NONE = "none"
STANDARD = "standard"

_KEY_SIZE = Field("keyway", "", "", quantity="length", limits=(1, 200))
_KEY_UNIT = re.compile(r"[^0-9¼-¾⅐-⅞]*$")


@dataclass(frozen=True, slots=True)
class Option:
    field: Field
    group: str
    # The catalogue row that lists a product's values, where it is chosen from a list.
    row: str = ""

    @property
    def name(self) -> str:
        return self.field.name

    @property
    def label(self) -> str:
        return str(self.field.label)

    def read(self, typed: object, style: Style = NEUTRAL) -> Any:
        """The value as it is stored: a flag, a word, or a number in its default unit. Raises UnreadableError."""
        if own_reader := _READERS.get(self.name):
            return own_reader(typed, style)
        if self.row and self.field.type == "text":
            return self._word(typed)
        value = self.field.read(typed, style)
        if not isinstance(value, Reading):
            return value
        if value.unit == _WRONG_CURRENT.get(self.name):
            raise UnreadableError("contradictory", _("Coils run on DC. Give an AC voltage as the mains."))
        return plain(round(value.value, 6))

    def _word(self, typed: object) -> str:
        word = NONE if typed is False else str(self.field.read(typed, NEUTRAL))[:LONGEST_TEXT].lower()
        return next((known for known in self.field.choices if known.lower() == word), re.sub("[ /]+", "-", word))


def plain(number: float) -> float:
    """A whole number without its point, so that JSON shows a frame as 71."""
    return int(number) if float(number).is_integer() else number


def read_keyway(typed: object, style: Style) -> str:
    """Standard, none, or the key's width and height in millimetres.

    >>> read_keyway("8 × 7", NEUTRAL), read_keyway("1/4 x 1/4 in", NEUTRAL), read_keyway(False, NEUTRAL)
    ('8x7', '6.35x6.35', 'none')
    """
    text = (STANDARD if typed else NONE) if isinstance(typed, bool) else str(typed).strip().lower()
    for word, translated in ((STANDARD, _("Standard")), (NONE, _("none"))):
        if text in (word, translated.lower()):
            return word
    sides = re.split("[x×*]", text)
    if len(sides) != 2 or not isinstance(typed, str) or len(text) > LONGEST_TEXT:
        raise UnreadableError("invalid", _("Give the key's width and height, as in 8 × 7 or 1/4 × 1/4 in."))
    units = [found[0].strip() if (found := _KEY_UNIT.search(side)) else "" for side in sides]
    if not units[0]:
        sides[0] += " " + units[1]
    # Keys are named in millimetres the world over, unless they say otherwise.
    metric = replace(style, us_units=False)
    return "x".join(plain_digits(round(_KEY_SIZE.read(side, metric).value, 6)) for side in sides)


def key_size(keyway: str) -> tuple[float, ...]:
    """Width and height of a special key; empty for the words."""
    return () if keyway in (STANDARD, NONE) else tuple(map(float, keyway.split("x")))


def _flags(group: str, helps: Iterable[tuple[str, words.Text]]) -> list[Option]:
    return [Option(Field(name, words.OPTIONS[name], help_text, type="flag"), group) for name, help_text in helps]


def _listed(name: str, label: words.Text, group: str, row: str, choices: words.Words | None = None) -> Option:
    return Option(Field(name, label, "", type="text", choices=choices or {}), group, row)


_READERS: dict[str, Callable[[object, Style], str]] = {"keyway": read_keyway, "output_keyway": read_keyway}
_WRONG_CURRENT = {"voltage": "VAC", "mains": "VDC"}
_KEYWAY_HELP = gettext_lazy("Leave empty for the standard one. For a special give the key's size in mm, or “none”.")
_BORE_HELP = gettext_lazy("An inch shaft can be typed as a fraction, as in 1 1/8 in.")

GROUPS: words.Words = {
    "shaft": gettext_lazy("Shaft"),
    "build": gettext_lazy("Options"),
    "supply": gettext_lazy("Supply"),
    "accessories": gettext_lazy("Accessories"),
}
# A rule may depend on the options above its own, which are settled first.
_OPTIONS = (
    Option(Field("bore", gettext_lazy("Bore"), _BORE_HELP, quantity="length"), "shaft"),
    Option(Field("keyway", gettext_lazy("Keyway"), _KEYWAY_HELP, type="text"), "shaft"),
    Option(Field("output_bore", gettext_lazy("Second bore"), "", quantity="length"), "shaft"),
    Option(Field("output_keyway", gettext_lazy("Second keyway"), "", type="text"), "shaft"),
    Option(Field("frame", gettext_lazy("Motor frame"), "", whole=True), "shaft", "frames"),
    _listed("form", gettext_lazy("Shaft form"), "shaft", "forms", words.SHAFT_FORMS),
    Option(Field("nil_torque_speed", gettext_lazy("Spring set"), "", quantity="speed"), "build", "nil_torque_speeds"),
    Option(Field("tooth_positions", words.OPTIONS["tooth_positions"], "", whole=True, limits=(1, 1000)), "build"),
    _listed("input_flange", gettext_lazy("Input flange"), "build", "flanges", words.FLANGES),
    _listed("output_flange", gettext_lazy("Output flange"), "build", "flanges", words.FLANGES),
    _listed("flange", words.OPTIONS["flange"], "build", "flanges", words.FLANGES),
    *_flags(
        "build",
        (
            ("feet", gettext_lazy("For mounting on a base (B3).")),
            ("detection_disc", gettext_lazy("Lets a sensor confirm that the teeth are engaged.")),
            ("hand_release", gettext_lazy("Opens the brake without power.")),
            ("dust_cover", gettext_lazy("Keeps dirt out and lining dust in.")),
            ("microswitch", gettext_lazy("Signals whether the brake is open.")),
            ("connector", gettext_lazy("A two-pole plug for the coil.")),
        ),
    ),
    Option(
        Field(
            "mains",
            gettext_lazy("AC mains"),
            gettext_lazy("Give your mains voltage to have a supply proposed."),
            quantity="voltage",
        ),
        "supply",
    ),
    Option(Field("voltage", gettext_lazy("Coil voltage"), "", quantity="voltage"), "supply", "voltages"),
    _listed("supply", gettext_lazy("Power supply"), "supply", "supplies"),
    _listed("brush_holder", gettext_lazy("Brush holder"), "accessories", "brush_holders"),
    Option(Field("proximity_sensor", gettext_lazy("Proximity sensor"), "", type="flag"), "accessories"),
    Option(Field("enclosure", gettext_lazy("IP65 enclosure"), "", type="flag"), "accessories"),
)
OPTIONS: dict[str, Option] = {option.name: option for option in _OPTIONS}
# Each bore with its keyway.
HUBS = {"bore": "keyway", "output_bore": "output_keyway"}
BORE_OF = {keyway: bore for bore, keyway in HUBS.items()}
# Flags that add a part with a name of its own, and the supplies that the enclosure houses.
LOOSE_PARTS = {"proximity_sensor": "proximity-sensor", "enclosure": "cbc-700-enclosure"}
ENCLOSED_SUPPLIES = ("cbc-700-24", "cbc-700-90")
