"""Reads one row as one drive. Every fault names its cell."""

import math
import re
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from catalog.sheets import Cell, Row, cell_text, read_figure
from catalog.sheets.figures import has_two_readings
from catalog.units.numbers import UnreadableError
from catalog.units.reading import Reading
from catalog.units.style import Style
from config.problems import FieldError, shortened
from sizing.batch import synonyms
from sizing.batch.columns import Column
from sizing.batch.layout import Layout
from sizing.batch.lexicon import choices_of, key, keys, keyword
from sizing.batch.targets import GD2, LIFTING, QUANTITY, TAG, TARGETS
from sizing.fields.field import Field

LONGEST_TAG = 150
_LEFT_OPEN = ("", "-", "–", "—")
_LIST_SEPARATOR = re.compile(r"[,;/+|\n]| (?:or|oder|o|ou) ")
# Two columns may give one value in two units, each rounded. The first is used.
_ROUNDING = 0.01


@dataclass(slots=True)
class Drive:
    row: Row
    readings: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, Column] = field(default_factory=dict)
    errors: list[FieldError] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Columns with a value here that nobody has read or set aside.
    unread: list[Column] = field(default_factory=list)

    @property
    def tag(self) -> str:
        return str(self.readings.get(TAG.name, ""))[:LONGEST_TAG]

    @property
    def quantity(self) -> int:
        return int(self.readings[QUANTITY.name].value) if QUANTITY.name in self.readings else 1

    def typed(self, style: Style) -> dict[str, Any]:
        """The answers as someone would type them on a page in this style."""
        answers = {
            name: value.text(style) if isinstance(value, Reading) else value
            for name, value in self.readings.items()
            if name not in (TAG.name, QUANTITY.name, LIFTING.name)
        }
        if GD2.name in answers:
            answers["loads"] = [{"kind": "inertia", "gd2": answers.pop(GD2.name)}]
        return answers

    def refuse(self, error: FieldError, column: Column | None = None) -> None:
        """Records a fault, with the cell or else the question that it concerns."""
        name = GD2.name if error.field.startswith("loads[") else error.field
        if column := column or self.sources.get(name):
            detail = _("Cell {cell} ({column}): {fault}")
            detail = detail.format(cell=self.row.place(column.index), column=column.name, fault=error.detail)
        elif name in TARGETS:
            detail = _("{question}: {fault}").format(question=TARGETS[name].label, fault=error.detail)
        else:
            detail = error.detail
        self.errors.append(FieldError(name, error.code, detail))


def read_drive(row: Row, layout: Layout, style: Style) -> Drive:
    drive, unused = Drive(row), []
    for column in layout.columns:
        cell = row.cells[column.index]
        if column.field:
            drive.sources.setdefault(column.field, column)
        if cell in _LEFT_OPEN:
            continue
        if not column.field:
            unused.append(column)
            continue
        try:
            _take(drive, column, _read(cell, column, layout.decimal_mark, style))
        except UnreadableError as error:
            drive.refuse(FieldError(column.field, error.code, str(error)), column)
        else:
            _note_doubt(drive, column, layout, style)
    _settle_lifting(drive)
    drive.unread = [column for column in unused if not column.is_set_aside]
    if unused:
        drive.notes.append(
            _("Not used in the sizing: {columns}.").format(columns=", ".join(each.name for each in unused))
        )
    if row.fault:
        drive.errors = [FieldError("", "misaligned", row.fault)]
    elif "function" not in drive.readings and _is_total(row):
        drive.errors = [FieldError("", "total", _("This row is a total, not a drive."))]
    elif layout.function:
        drive.readings.setdefault("function", layout.function)
    return drive


def _settle_lifting(drive: Drive) -> None:
    """A yes gives the kind of load. Either answer must agree with a column that gives it as well."""
    lifts, kind = drive.readings.get(LIFTING.name), drive.readings.get("load_type", "unknown")
    if lifts is not None and kind != "unknown" and lifts != (kind == "lifting"):
        drive.refuse(FieldError(LIFTING.name, "contradictory", _disagreement(drive, "load_type")))
    elif lifts:
        drive.readings["load_type"], drive.sources["load_type"] = "lifting", drive.sources[LIFTING.name]


def _disagreement(drive: Drive, name: str) -> str:
    message = _("Cell {cell} gives another value for the same question.")
    return message.format(cell=drive.row.place(drive.sources[name].index))


def _is_total(row: Row) -> bool:
    return any(isinstance(cell, str) and key(cell[:30]) in keys(synonyms.TOTALS) for cell in row.cells)


def _read(cell: Cell, column: Column, decimal_mark: str, style: Style) -> Any:
    target = TARGETS[column.field]
    if target.type == "quantity":
        return target.read(_figure(cell, column, decimal_mark).text(style), style)
    text = cell_text(cell, style.decimal_mark)
    if target.type == "choices":
        return list(dict.fromkeys(_keyword(target, part) for part in _LIST_SEPARATOR.split(text) if part.strip()))
    if target.type in ("choice", "flag"):
        return target.read(_keyword(target, text), style)
    return target.read(text, style)


def _figure(cell: Cell, column: Column, decimal_mark: str) -> Reading:
    quantity = TARGETS[column.field].quantity
    if column.state != "unit_unknown":
        return read_figure(cell, quantity, unit=column.unit, decimal_mark=decimal_mark)
    # Only a cell that brings its own unit can be read under such a heading.
    if not re.search(r"[^0-9\s.,/'’eE+-]", cell_text(cell)):
        raise UnreadableError("unknown_unit", column.remark)
    return read_figure(cell, quantity, decimal_mark=decimal_mark)


def _keyword(target: Field, text: str) -> str:
    if word := keyword(target.name, text[:100]):
        return word
    choices = ", ".join(map(str, choices_of(target.name).values()))
    message = _("“{text}” is not one of: {choices}.").format(text=shortened(text), choices=choices)
    raise UnreadableError("invalid_choice", message)


def _take(drive: Drive, column: Column, value: Any) -> None:
    earlier = drive.readings.get(column.field)
    if earlier is None:
        drive.readings[column.field], drive.sources[column.field] = value, column
    elif TARGETS[column.field].type == "text":
        drive.readings[column.field] = f"{earlier} · {value}"
    elif not (
        math.isclose(earlier.value, value.value, rel_tol=_ROUNDING) if column.holds_figures else earlier == value
    ):
        raise UnreadableError("contradictory", _disagreement(drive, column.field))


def _note_doubt(drive: Drive, column: Column, layout: Layout, style: Style) -> None:
    """Where only the rest of the file settles "1.450", the result says which way it went."""
    cell = drive.row.cells[column.index]
    if layout.chosen_mark or not (column.holds_figures and isinstance(cell, str) and has_two_readings(cell)):
        return
    if layout.separator == "," and layout.decimal_mark == "." and "," not in cell:
        return
    reading = _figure(cell, column, layout.decimal_mark)
    sentence = _("Cell {cell}: “{text}” was read as {value}, going by the file's other numbers.")
    drive.notes.append(sentence.format(cell=drive.row.place(column.index), text=cell, value=reading.text(style)))
