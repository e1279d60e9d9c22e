"""Reads one table of a fixture into cells, and applies the notes beneath it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from catalog.figures import Cell, split_fit, split_list
from catalog.rows import row_for
from catalog.units.spellings import find_unit, to_default
from catalog.validation import Fault

# None marks a row that does not apply, which also removes a figure that an earlier table gave.
Column = dict[str, Cell | None]

_HEADING = re.compile(r"(?P<key>.+?)(?: +\((?P<unit>[^()]+)\))?(?: +\[(?P<printed>.+)\])?")


def read_columns(table: Mapping[str, Any], faults: list[Fault]) -> dict[str, Column]:
    """The table's cells by size."""
    lines = [[cell.strip() for cell in line.split("|")] for line in table["rows"].splitlines() if line.strip()]
    head, down = lines[0], table.get("sizes_down", False)
    for line in lines:
        if len(line) != len(head):
            message = _("{found} cells where {expected} are needed.")
            message = message.format(found=len(line) - 1, expected=len(head) - 1)
            if down:
                faults.append(Fault(message, size=line[0], row=head[min(len(line), len(head) - 1)]))
            else:
                faults.append(Fault(message, size=head[min(len(line), len(head) - 1)], row=line[0]))
    lines = [line for line in lines if len(line) == len(head)]
    if down:
        lines = [list(line) for line in zip(*lines, strict=True)]
    sizes = lines[0][1:]
    if len(set(sizes)) != len(sizes):
        faults.append(Fault(_("A size stands twice in one table."), row=lines[0][0]))
    columns: dict[str, Column] = {size: {} for size in sizes}
    for heading, *texts in lines[1:]:
        for size, text in zip(sizes, texts, strict=True):
            add_cell(columns[size], heading, text, size, faults)
    return columns


def add_cell(column: Column, heading: str, text: str, size: str, faults: list[Fault]) -> None:
    parts = _HEADING.fullmatch(heading)
    key = parts["key"] if parts else ""
    if parts is None or not text or key in column:
        faults.append(Fault(_("The cell is empty, or its row stands twice. Write - or ? for no value."), size, key))
    elif text == "-":
        column[key] = None
    else:
        try:
            value = "" if text == "?" else _in_default_unit(text, key, parts["unit"])
        except ValueError as error:
            faults.append(Fault(str(error), size, key))
        else:
            column[key] = Cell(value, heading=parts["printed"] or "")


def _in_default_unit(text: str, key: str, written_unit: str | None) -> str:
    row = row_for(key)
    if row is None or written_unit is None:
        return text
    unit = find_unit(written_unit, row.quantity)
    if unit is None:
        raise ValueError(_("“{unit}” is not a unit for this row.").format(unit=written_unit))
    numbers = (split_fit(part, row) for part in split_list(text))
    return "; ".join(f"{to_default(number, unit.symbol, row.quantity):.12g}{fit}" for number, fit in numbers)


def apply_notes(notes: Iterable[Mapping[str, Any]], columns: Mapping[str, Column], faults: list[Fault]) -> None:
    for note in notes:
        for key in note["rows"]:
            cells = {size: cell for size, column in columns.items() if (cell := column.get(key))}
            for size in note.get("sizes") or cells or [""]:
                if size not in cells:
                    faults.append(Fault(_("A note names a figure that is not given here."), size, key))
                    continue
                columns[size][key] = _noted(cells[size], note)


def _noted(cell: Cell, note: Mapping[str, Any]) -> Cell:
    # Two notes on one figure add up, and a plain remark never lifts a doubt.
    status = note.get("status", "printed")
    return replace(
        cell,
        status=cell.status if status == "printed" else status,
        reason="\n".join(filter(None, (cell.reason, note["reason"]))),
        printed=str(note.get("printed", cell.printed)),
    )
