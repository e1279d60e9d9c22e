"""The one set of rules that both offers the choices and validates them.

What a product can have stands in its catalogue rows. `OFFERED` names the row behind each option, and `RULES` what a
value must then satisfy, each with the reason that is given when it does not.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from catalog.units.reader import reader_style
from catalog.vocabulary import Text
from orders.configuring.choices import Choices
from orders.configuring.options import BORE_OF, ENCLOSED_SUPPLIES, HUBS, NONE, OPTIONS, STANDARD, key_size
from orders.configuring.words import length_in_words, listed_in_words

# Is this value of this option all right, with these choices made?
Test = Callable[[Choices, str, Any], bool]


class Offered(NamedTuple):
    """An option exists on a product that has the row, with the word in it if one is named."""

    row: str
    word: str = ""


class Rule(NamedTuple):
    options: tuple[str, ...]
    test: Test
    reason: Text
    code: str = "unavailable"


OFFERED = {
    "bore": Offered("bore_max"),
    "keyway": Offered("bore_max"),
    "output_bore": Offered("output_bore_max"),
    "output_keyway": Offered("output_bore_max"),
    "frame": Offered("frames"),
    "form": Offered("forms"),
    "input_flange": Offered("forms"),
    "output_flange": Offered("forms"),
    "nil_torque_speed": Offered("nil_torque_speeds"),
    "mains": Offered("supplies"),
    "voltage": Offered("voltages"),
    "supply": Offered("supplies"),
    "brush_holder": Offered("brush_holders"),
    "proximity_sensor": Offered("options", "detection_disc"),
    "enclosure": Offered("supplies", ENCLOSED_SUPPLIES[0]),
}
# Without these there is no order code to write.
REQUIRED = {
    "erd": ("voltage",),
    "nff": ("frame", "form", "input_flange", "output_flange"),
    "fc": ("nil_torque_speed",),
}
_MAY_BE_NONE = ("flange", "supply", "brush_holder", *BORE_OF)


def _is_listed(choices: Choices, name: str, value: Any) -> bool:
    return value in choices.listed(name)


def _has_a_list(choices: Choices, name: str, _value: Any) -> bool:
    return bool(choices.listed(name))


def _is_a_coil(choices: Choices, name: str, volts: float) -> bool:
    return _is_listed(choices, name, volts) or choices.product.value("other_voltages") == "yes"


def _chosen(other: str, *values: str) -> Test:
    return lambda choices, _name, _value: bool(chosen := choices.options.get(other)) and chosen in (values or [chosen])


def _frame_in(row: str, when: object) -> Test:
    def test(choices: Choices, _name: str, value: Any) -> bool:
        return value != when or "frame" not in choices.options or choices.options["frame"] in choices.row(row)

    return test


def _not_below(choices: Choices, name: str, bore: float) -> bool:
    return bore >= (choices.product.value(f"{name}_min") or 0)


def _not_above(choices: Choices, name: str, bore: float) -> bool:
    return bore <= (choices.product.value(f"{name}_max") or bore)


def _has_a_bore(choices: Choices, name: str, _keyway: str) -> bool:
    return BORE_OF[name] in choices.options


def _fits_the_bore(choices: Choices, name: str, keyway: str) -> bool:
    return all(side <= choices.options[BORE_OF[name]] / 2 for side in key_size(keyway))


def _has_data(choices: Choices, _name: str, supply: str) -> bool:
    return any(mode["inputs"] for mode in choices.catalog.accessories[supply].modes)


def _feeds(*, from_any_mains: bool) -> Test:
    return lambda choices, _name, supply: any(
        feed.supply == supply for feed in choices.feeds(from_any_mains=from_any_mains)
    )


def _carries_the_coil(choices: Choices, _name: str, holder: str) -> bool:
    return holder in choices.brush_holders()


_FLANGES = ("input_flange", "output_flange")
_FROM_A_LIST = tuple(name for name, option in OPTIONS.items() if option.row and name != "voltage")
RULES = (
    Rule(("supply",), _has_a_list, _("The maker lists no supply for this unit.")),
    Rule(_FROM_A_LIST, _is_listed, _("Choose one of: {listed}."), "invalid_choice"),
    Rule(("voltage",), _is_a_coil, _("The coil is made for these voltages only: {listed}."), "invalid_choice"),
    Rule(tuple(HUBS), _not_below, _("The smallest bore is {smallest}."), "out_of_range"),
    Rule(tuple(HUBS), _not_above, _("The largest bore is {largest}."), "out_of_range"),
    Rule(tuple(BORE_OF), _has_a_bore, _("A keyway needs a finished bore.")),
    Rule(tuple(BORE_OF), _fits_the_bore, _("A key can be at most half as large as its bore."), "out_of_range"),
    Rule(_FLANGES, _frame_in("frames", when="B5"), _("This frame is not made with a B5 flange.")),
    Rule(_FLANGES, _frame_in("b14_frames", when="B14"), _("This frame is not made with a B14 flange.")),
    Rule(("feet",), _frame_in("frames", when=True), _("This frame is not made with feet.")),
    Rule(("supply",), _chosen("mains"), _("Give the mains voltage first.")),
    Rule(("supply",), _has_data, _("The maker publishes no data for it.")),
    Rule(("supply",), _feeds(from_any_mains=True), _("It cannot give this coil's voltage and current.")),
    Rule(("supply",), _feeds(from_any_mains=False), _("It cannot feed this coil from {mains} mains.")),
    Rule(("brush_holder",), _carries_the_coil, _("It cannot carry this coil's current.")),
    Rule(("proximity_sensor",), _chosen("detection_disc"), _("The sensor needs the detection disc.")),
    Rule(("enclosure",), _chosen("supply", *ENCLOSED_SUPPLIES), _("It houses a CBC 700 control only.")),
)


def is_offered(choices: Choices, name: str) -> bool:
    row, word = OFFERED.get(name, Offered("options", name))
    return word in choices.row(row) if word else row in choices.product.cells


def asks_for_nothing(name: str, value: Any) -> bool:
    """Declining an option is allowed everywhere, so that a client can send one set of fields for every product."""
    return value is False or (value == NONE and name in _MAY_BE_NONE) or (value == STANDARD and name in BORE_OF)


def refusal(choices: Choices, name: str, value: Any) -> tuple[str, str] | None:
    """The code and the reason, if this value is not to be had."""
    if asks_for_nothing(name, value):
        return None
    if not is_offered(choices, name):
        return "unavailable", why_not_offered(choices, name)
    broken = next((rule for rule in RULES if name in rule.options and not rule.test(choices, name, value)), None)
    return broken and (broken.code, str(broken.reason).format(**_facts(choices, name)))


def offered_by_relatives(choices: Choices, name: str) -> list[str]:
    """The ids of the series' products that have the option, the nearest in size and version first."""
    product, catalog = choices.product, choices.catalog
    relatives = [
        each for each in catalog.series[product.series].products if is_offered(Choices(each, {}, catalog), name)
    ]
    relatives.sort(key=lambda each: (each.size != product.size, each.high_torque != product.high_torque))
    return [each.id for each in relatives]


def why_not_offered(choices: Choices, name: str) -> str:
    product = choices.product
    relative = next((choices.catalog.products[each] for each in offered_by_relatives(choices, name)), None)
    if relative is None:
        return _("The maker does not offer this on {product}.").format(product=product.name)
    if relative.size == product.size:
        message = _("The maker does not offer this on {product}, but does on {other}.")
        return message.format(product=product.name, other=relative.name)
    return str(_("The maker offers this on other sizes only."))


def _facts(choices: Choices, name: str) -> dict[str, str]:
    facts = {"mains": reader_style().show(choices.options.get("mains", 0), "voltage")}
    if name in HUBS:
        for fact, row in (("smallest", f"{name}_min"), ("largest", f"{name}_max")):
            facts[fact] = length_in_words(choices.product.value(row) or 0)
    return facts | {"listed": listed_in_words(choices, name) if OPTIONS[name].row else ""}
