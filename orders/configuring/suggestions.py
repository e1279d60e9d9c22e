"""Where configuring starts: the choices that a duty already makes."""

from collections.abc import Mapping
from typing import Any

from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from orders.configuring import rules
from orders.configuring.checking import ANSWERS, mains_of
from orders.configuring.choices import Choices
from orders.configuring.configuration import choose
from orders.configuring.options import OPTIONS, plain
from sizing.answers import Answers, read_answers

# The plainest build of a unit whose code cannot be written without one: solid shafts, on feet.
_PLAINEST = {"form": "EE", "input_flange": "U", "output_flange": "U", "feet": True}


def suggested_options(
    product: ProductRecord, requirement: Mapping[str, Any] | None, catalog: Snapshot
) -> dict[str, Any]:
    """Options that always configure. A choice that the code needs and the duty leaves open is the first listed."""
    answers, choices = read_answers(requirement or {}), Choices(product, {}, catalog)
    given, wanted = answers.values(), _named_by(answers, choices) | _PLAINEST
    frames = (frame for frame in choices.row("frames") if choices.shaft_of(frame) == given.get("bore"))
    springs = (speed for speed in sorted(choices.row("nil_torque_speeds")) if speed > given.get("speed", 0))
    wanted |= {"frame": next(frames, None), "nil_torque_speed": next(springs, None)}
    for name in OPTIONS:
        candidates = [wanted.get(name)]
        if name in rules.REQUIRED.get(choices.order_key, ()):
            candidates += [feed.coil_voltage for feed in choices.feeds() if name == "voltage"] + choices.listed(name)
        value = next((each for each in candidates if each and not rules.refusal(choices, name, each)), None)
        if value is not None:
            choices.options[name] = plain(value) if isinstance(value, float) else value
    return choices.options


def with_duty_options(product: ProductRecord, options: object, requirement: object, catalog: Snapshot) -> object:
    """Adds what the duty names and the options leave out, where the product can have it. Nothing is guessed.

    An option that is given stands, even as null. Faulty input is handed back for `configure` to refuse.
    """
    typed = {} if options is None else options
    if not isinstance(typed, dict):
        return options

    def faults(tried: dict[str, Any]) -> set[tuple[str, str]]:
        return {(error.field, error.code) for error in choose(product, tried, catalog)[1]}

    for name, value in _named_by(read_answers(requirement), Choices(product, {}, catalog)).items():
        # Chosen mains overrule the duty's voltage, so the coil follows from them.
        if name in typed or (name == "voltage" and typed.get("mains")):
            continue
        if faults(typed | {name: value}) <= faults(typed):
            typed = typed | {name: value}
    return typed


def _named_by(answers: Answers, choices: Choices) -> dict[str, Any]:
    given, mains = answers.values(), mains_of(answers)
    named = {name: given.get(answer) for name, answer in ANSWERS.items()} | {"mains": mains}
    if given.get("voltage") and mains is None:
        named["voltage"] = choices.standard_coil(given["voltage"]) or given["voltage"]
    return {name: value for name, value in named.items() if value}
