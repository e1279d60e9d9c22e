"""Puts the shared field definitions on a page, with what was typed, its fault, and the value as read."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from catalog.entries import translated
from catalog.snapshot import Snapshot
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.style import Style
from catalog.vocabulary import YES_NO, Text
from config.problems import FieldError
from sizing.answers import is_open, read_answers
from sizing.fields.field import Field


def respelled(typed: Mapping[str, Any], source: Style, target: Style) -> dict[str, Any]:
    """Answers written for another reader. What cannot be read stays exactly as it was typed."""
    read = read_answers(typed, source).texts(target)
    answers = {**typed, **read}
    if "loads" in read:
        answers["loads"] = [{**raw, **load} for raw, load in zip(typed["loads"], read["loads"], strict=True)]
    return answers


@dataclass(frozen=True, slots=True)
class Input:
    """One field as `partials/field.html` draws it."""

    field: Field
    name: str
    typed: Any
    error: str
    style: Style

    @property
    def id(self) -> str:
        return "field-" + self.name.replace("[", "-").replace("].", "-")

    @property
    def text(self) -> str:
        return "" if is_open(self.typed) else " ".join(self.typed) if isinstance(self.typed, list) else str(self.typed)

    @property
    def unit(self) -> str:
        return self.style.shown_unit(self.field.quantity) if self.field.type == "quantity" else ""

    @property
    def options(self) -> list[tuple[str, Text, bool]]:
        """(value, label, whether chosen)."""
        value = self._value()
        if self.field.type == "flag":
            return [(word, label, value is (word == "yes")) for word, label in YES_NO.items()]
        chosen = value if isinstance(value, list) else [value]
        return [(word, label, word in chosen) for word, label in self.field.choices.items()]

    @property
    def as_read(self) -> str:
        value = self._value() if self.field.type == "quantity" else None
        return "" if value is None else self.field.show(value.value, self.style)

    def _value(self) -> Any:
        try:
            return None if is_open(self.typed) else self.field.read(self.typed, self.style)
        except UnreadableError:
            return None


def inputs(
    fields: Iterable[Field], typed: Mapping[str, Any], errors: Iterable[FieldError], prefix: str = ""
) -> list[Input]:
    """`typed` is in the reader's style. `prefix` is a load's path, such as "loads[0]."."""
    details: dict[str, str] = {}
    for error in errors:
        details.setdefault(error.field, error.detail)
    style = reader_style()
    return [
        Input(field, prefix + field.name, typed.get(field.name), details.get(prefix + field.name, ""), style)
        for field in fields
    ]


def with_materials(field: Field, catalog: Snapshot) -> Field:
    """A load's material as a list to choose from, in the reader's alphabetical order."""
    names = {code: translated(material.name) for code, material in catalog.materials.items()}
    return replace(field, type="choice", choices=dict(sorted(names.items(), key=lambda pair: pair[1])))
