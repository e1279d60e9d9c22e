"""Sizes a product again as it will be built: with the one coil, supply, spring set and shaft that were chosen."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from catalog.figures import Cell
from catalog.records import ProductRecord
from catalog.units.reader import reader_style
from catalog.units.style import plain_digits
from config.problems import FieldError, InvalidInputError
from orders.configuring.choices import Choices
from orders.configuring.excerpt import excerpt, with_only
from orders.configuring.options import HUBS, OPTIONS
from orders.configuring.words import length_in_words
from sizing.answers import Answers, read_answers
from sizing.fields import FIELDS
from sizing.presenting import Shown
from sizing.sentences.render import Speaker
from sizing.services import size

# Options that take the place of an answer, each with that answer's name.
ANSWERS = {"bore": "bore", "output_bore": "output_bore", "tooth_positions": "synchronised_positions"}


def mains_of(answers: Answers) -> float | None:
    voltage = answers.readings.get("voltage")
    return voltage.value if voltage and (answers.readings.get("supply") == "ac" or voltage.unit == "VAC") else None


def applied_to(choices: Choices, requirement: Mapping[str, Any]) -> dict[str, Any]:
    """A DC voltage in the duty stays, because another coil does not change what the customer has to feed it with."""
    options, answers = choices.options, read_answers(requirement)
    given = answers.values()
    chosen = {answer: options[name] for name, answer in ANSWERS.items() if name in options}
    if "mains" in options:
        chosen |= {"supply": "ac", "voltage": options["mains"]}
    elif "voltage" in options and "voltage" not in given and given.get("supply") != "ac":
        chosen["voltage"] = options["voltage"]
    if "mains" in options and mains_of(answers) is None:
        given.pop("voltage", None)  # it may be typed as VDC
    return {**requirement, **{name: value for name, value in chosen.items() if value != given.get(name)}}


def check(choices: Choices, requirement: Mapping[str, Any]) -> Shown:
    """The verdict on neutral answers. Raises InvalidInputError."""
    catalog = with_only(as_built(choices), excerpt(choices))
    result = size(applied_to(choices, requirement), catalog=catalog)
    assessment = result.assess(choices.product.id)
    if assessment is None:
        function = FIELDS["function"].show(result.answers.readings["function"], reader_style())
        detail = _("{product} does not do what the duty asks for: {function}.")
        raise InvalidInputError(
            [FieldError("product", "wrong_function", detail.format(product=choices.product.name, function=function))]
        )
    return Shown(result, assessment, Speaker())


def departures(choices: Choices, answers: Answers) -> Iterator[tuple[str, str]]:
    """(option, sentence) for each choice that overrules an answer, so that none does so unnoticed."""
    given, style = answers.values(), reader_style()
    message = _("The duty gives {answer}, but {choice} is chosen. The check uses what is chosen.")
    for name, answer in (ANSWERS | {"mains": "voltage"}).items():
        if name in HUBS and name not in choices.options and answer in given and f"{name}_max" in choices.product.cells:
            unbored = _("The duty gives a shaft of {diameter}, but no bore is chosen.")
            yield name, unbored.format(diameter=length_in_words(given[answer]))
        if name not in choices.options or not given.get(answer):
            continue
        pair = (given[answer], choices.options[name])
        asked, chosen = (
            length_in_words(each) if name in HUBS else OPTIONS[name].field.show(each, style) for each in pair
        )
        if name == "mains" and mains_of(answers) is None:
            asked = _("{voltage} DC").format(voltage=asked)
        if asked != chosen:
            yield name, message.format(answer=asked, choice=chosen)


def as_built(choices: Choices) -> ProductRecord:
    options, cells = choices.options, dict(choices.product.cells)

    def narrow(row: str, *numbers: float) -> None:
        cells[row] = replace(cells[row], text="; ".join(map(plain_digits, numbers)))

    if volts := options.get("voltage"):
        narrow("voltages", volts)
        cells.pop("other_voltages", None)
        if volts not in choices.listed("voltage"):
            cells["voltages"] = replace(cells["voltages"], status="inferred")
            cells = {key: cell for key, cell in cells.items() if not key.startswith(("supplies", "holding_"))}
    if feed := choices.feed:
        cells |= {key: replace(cell, text=feed.supply) for key, cell in cells.items() if key.startswith("supplies")}
    if springs := options.get("nil_torque_speed"):
        narrow("nil_torque_speeds", springs)
        narrow("rated_speeds", choices.rated_speed(springs))
    if "frame" in options and "shafts" in cells and (shaft := choices.shaft_of(options["frame"])):
        narrow("shafts", shaft)
    if options.get("detection_disc"):
        cells |= _with_disc(choices.product)
    return replace(choices.product, cells=cells)


def _with_disc(product: ProductRecord) -> dict[str, Cell]:
    row = "inertia_2" if "inertia_2" in product.cells else "inertia_1"
    if product.value(row) is None:
        return {}
    own, disc = product.cells[row], product.cells.get("detection_disc_inertia")
    total = product.value(row) + (product.value("detection_disc_inertia") or 0.0)
    return {row: replace(own, text=f"{total:.12g}", status=own.status if disc and disc.is_firm else "inferred")}
