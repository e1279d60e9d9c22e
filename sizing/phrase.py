"""Reads a one-line duty such as "4 kW, 1450 rpm, 28 mm shaft". A word that is not understood is an error."""

import re
from collections.abc import Iterator
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.units.numbers import UnreadableError
from catalog.units.reading import read_quantity
from catalog.units.style import Style
from catalog.vocabulary import Text
from config.problems import shortened
from sizing.fields import FIELDS

LONGEST_PHRASE = 300
_LONGEST_QUANTITY = 5  # words, as in "1 1/8 lb ft"

# Translators: each of these is a list of single words, in lower case, that people may type in the one-line duty.
_ANSWER_WORDS: tuple[tuple[Text, str, Any], ...] = (
    (gettext_lazy("clutch clutches"), "function", "clutch"),
    (gettext_lazy("brake brakes"), "function", "brake"),
    (gettext_lazy("clutch-brake clutch/brake"), "function", "clutch_brake"),
    (gettext_lazy("limiter limiters"), "function", "torque_limiter"),
    (gettext_lazy("lifting hoist lift crane"), "load_type", "lifting"),
    (gettext_lazy("overhauling overrunning"), "load_type", "overhauling"),
    (gettext_lazy("static holding standstill"), "engagement", "static"),
    (gettext_lazy("spring-applied fail-safe"), "actuation", "spring_applied"),
    (gettext_lazy("diesel"), "driver", "diesel_engine"),
    (gettext_lazy("oil wet"), "environment", "oil"),
    (gettext_lazy("dry"), "environment", "dry"),
    (gettext_lazy("vertical"), "mounting", "vertical"),
    (gettext_lazy("horizontal"), "mounting", "horizontal"),
    (gettext_lazy("pneumatic air"), "energy", ["pneumatic"]),
    (gettext_lazy("tooth toothed"), "design", ["tooth"]),
)
_MOTOR_WORDS = gettext_lazy("motor engine")
_SLIP_WORDS = gettext_lazy("slip slipping")
_FILLER_WORDS = gettext_lazy("a an at in on of for with and shaft bore torque load inertia speed power")
_FIELD_OF = {
    "power": "power",
    "speed": "speed",
    "length": "bore",
    "torque": "load_torque",
    "inertia": "inertia",
    "time": "engagement_time",
    "rate": "cycles_per_hour",
    "voltage": "voltage",
    "pressure": "pressure",
}
_TIME_FIELD = {
    "brake": ("braking_time",),
    "clutch_brake": ("engagement_time", "braking_time"),
    "torque_limiter": ("slip_time",),
}
# A comma between two digits belongs to a number.
_SEPARATOR = re.compile(r";|,(?![0-9])|(?<![0-9]),|(?<=m2),")


def read_phrase(phrase: str, style: Style, *, function: str) -> dict[str, Any]:
    """The answers in the phrase, still as typed. `function` holds unless the phrase names another.

    Raises UnreadableError.
    """
    if len(phrase) > LONGEST_PHRASE:
        raise UnreadableError("too_long", _("Use at most {limit} characters.").format(limit=LONGEST_PHRASE))
    answers: dict[str, Any] = {}
    for clause in _SEPARATOR.split(phrase):
        for name, value in _clause(clause.split(), style):
            if answers.setdefault(name, value) != value:
                message = _("“{question}” is given twice. Keep one, or use the fields below.")
                raise UnreadableError("duplicate", message.format(question=FIELDS[name].label))
    if "engagement_time" in answers:
        names = _TIME_FIELD.get(answers.get("function", function), ("engagement_time",))
        answers |= dict.fromkeys(names, answers.pop("engagement_time"))
    return answers


def _words(text: Text) -> set[str]:
    with translation.override(None):
        english = str(text)
    return {*english.split(), *str(text).split()}


def _clause(words: list[str], style: Style) -> Iterator[tuple[str, Any]]:
    lowered = {word.lower() for word in words}
    while words:
        if found := _leading_quantity(words, style):
            count, quantity = found
            name = _FIELD_OF[quantity]
            if quantity == "torque" and lowered & _words(_SLIP_WORDS):
                name = "slip_torque_max"
            elif quantity == "torque" and _beside_motor(words, count, lowered):
                name = "motor_torque"
            yield name, " ".join(words[:count])
            words = words[count:]
            continue
        word, *words = words
        answer = next(((name, value) for text, name, value in _ANSWER_WORDS if word.lower() in _words(text)), None)
        if answer:
            yield answer
        elif not any(word.lower() in _words(text) for text in (_FILLER_WORDS, _MOTOR_WORDS, _SLIP_WORDS)):
            message = _("“{word}” was not understood. Give each figure with its unit, or use the fields below.")
            raise UnreadableError("not_understood", message.format(word=shortened(word)))


def _beside_motor(words: list[str], count: int, clause: set[str]) -> bool:
    """Whether a torque is the motor's. In "4 kW motor with 20 Nm load" the word belongs to the power."""
    if not clause & _words(_MOTOR_WORDS):
        return False
    if sum(any(character.isdigit() for character in word) for word in clause) > sum(
        any(character.isdigit() for character in word) for word in words[:count]
    ):
        message = _("Separate the figures with commas, so that it is clear whether the torque is the motor's.")
        raise UnreadableError("ambiguous", message)
    return True


def _leading_quantity(words: list[str], style: Style) -> tuple[int, str] | None:
    for count in range(min(_LONGEST_QUANTITY, len(words)), 0, -1):
        text = " ".join(words[:count])
        if re.fullmatch(r"[Øø⌀∅] ?[0-9.,]+", text) and count == len(words):
            return count, "length"
        if re.fullmatch(r"[\d\s.,/+\-eE¼-¾⅐-⅞Øø⌀∅]+", text):  # with no unit it could be anything
            continue
        for quantity in _FIELD_OF:
            try:
                read_quantity(text, quantity, style)
            except UnreadableError as error:
                if error.code == "ambiguous":
                    raise
            else:
                return count, quantity
    return None
