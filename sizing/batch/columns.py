"""How one column is understood: which answer it holds, and in what unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from catalog.sheets import column_letter, split_heading
from catalog.units.reader import reader_style
from catalog.units.spellings import find_unit
from catalog.units.style import Style
from config.problems import FieldError, InvalidInputError, shortened, unknown_field
from sizing.batch import synonyms
from sizing.batch.lexicon import field_named, key, keys, keyword
from sizing.batch.targets import LIFTING, TARGETS

STATES = ("understood", "unit_assumed", "unit_unknown", "not_understood", "not_used")
_BEFORE_UNIT = re.compile(r"\s(?:in|en)\s*$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    heading: str
    samples: list[str]
    field: str = ""
    # The symbol of a bare number's unit; or, where none could be settled, what the heading has in brackets.
    unit: str = ""
    state: str = "not_understood"

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def name(self) -> str:
        return self.heading or self.letter

    @property
    def holds_figures(self) -> bool:
        return bool(self.field) and TARGETS[self.field].type == "quantity"

    @property
    def is_set_aside(self) -> bool:
        """By the uploader. A column that looked empty is not used either, but nobody chose that."""
        return self.state == "not_used" and bool(self.heading or self.samples)

    @property
    def shown_unit(self) -> str:
        return self.unit if self.state == "unit_unknown" else reader_style().symbol(self.unit)

    @property
    def remark(self) -> str:
        """What its reader should know before trusting the results."""
        sentence = {
            "unit_assumed": _("“{column}” gives no unit, so its plain numbers are read as {unit}."),
            "unit_unknown": _("The unit “{unit}” of “{column}” is not known, or does not fit what the column holds."),
            "not_understood": _("“{column}” was not understood, and takes no part in the sizing."),
        }.get(self.state, "")
        return sentence.format(column=self.name, unit=self.shown_unit)


def is_heading(heading: str) -> bool:
    # "Hoist" and "Lifting" also fill the cells of ordinary rows, which must not be taken for headings.
    return _meaning(heading)[0] not in ("", LIFTING.name)


def understand(index: int, heading: str, samples: list[str], style: Style) -> Column:
    """`style` gives the unit of a column that names none."""
    field, unit = _meaning(heading)
    if not field and key(heading) in keys(synonyms.VAGUE_FUNCTION):
        field = "function" if any(keyword("function", sample) for sample in samples) else ""
    column = Column(index, heading, samples, unit=unit)
    if field:
        return _holding(column, field, unit, style)
    return column if heading or samples else replace(column, state="not_used")


def corrected(column: Column, field: str, unit: str | None, style: Style) -> Column:
    """Raises InvalidInputError. No `field` leaves the column out; with `unit` None, the heading's own is kept."""
    path = f"columns.{column.letter}"
    if not field:
        return replace(column, field="", state="not_used")
    if field not in TARGETS:
        raise InvalidInputError([unknown_field(field, TARGETS)._replace(field=path)])
    if unit is None:
        unit = "" if column.state == "unit_assumed" else column.unit
    if (field, unit) == (column.field, column.unit) and column.state == "unit_assumed":
        return column
    column = _holding(column, field, unit.strip(), style)
    if column.state == "unit_unknown":
        raise InvalidInputError([FieldError(path, "unknown_unit", column.remark)])
    return column


def _holding(column: Column, field: str, unit: str, style: Style) -> Column:
    column = replace(column, field=field, unit="", state="understood")
    if not column.holds_figures:
        return column
    usual = style.unit(TARGETS[field].quantity)
    if symbol := _symbol(unit, field):
        return replace(column, unit=symbol)
    if not usual:  # as in "Quantity [pcs]"
        return column if "%" not in unit else replace(column, unit="%", state="unit_unknown")
    if key(unit):
        return replace(column, unit=shortened(unit), state="unit_unknown")
    return replace(column, unit=usual, state="unit_assumed")


def _symbol(written: str, field: str) -> str:
    if TARGETS[field].type != "quantity":
        return ""
    unit = find_unit(written, TARGETS[field].quantity)
    return unit.symbol if unit else ""


def _meaning(heading: str) -> tuple[str, str]:
    """The field and the unit as written. A unit that fits comes first: "Speed [/min]" is not the lowest speed."""
    name, bracketed = split_heading(heading)
    for before, unit in [(name, bracketed)] if bracketed else _splits(name):
        for field in _fields_beside_a_unit(_BEFORE_UNIT.sub("", before)):
            if _symbol(unit, field):
                return field, unit
    if field := field_named(heading):
        return field, "lb·ft²" if key(heading) in keys(synonyms.IN_POUND_FEET) else ""
    if field := _with_symbol(name):
        return field, bracketed
    # A heading with a unit, over a row of units. If the two differ, neither is believed.
    field, unit = _meaning(name) if bracketed else ("", "")
    if field and unit and _symbol(unit, field) != _symbol(bracketed, field):
        return field, f"{unit}; {bracketed}"
    return field, unit or bracketed


def _splits(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to end the heading with a unit, as in "Power in kW", "power_kw" or "Starts/h"."""
    text = heading.replace("_", " ")
    for cut in re.finditer(r"^|(?<=[\s,/:-])|(?=/)", text):
        yield text[: cut.start()], text[cut.start() :]


def _fields_beside_a_unit(name: str) -> list[str]:
    if not name.strip():
        return list(synonyms.KNOWN_BY_UNIT)
    if field := _with_symbol(name):
        return [field]
    return [field for field, symbols in synonyms.SYMBOLS.items() if key(name) in keys(symbols)]


def _with_symbol(name: str) -> str:
    if field := field_named(name):
        return field
    words, _space, last = name.strip().rpartition(" ")
    field = field_named(words)
    return field if key(last) in keys(synonyms.SYMBOLS.get(field, "")) else ""
