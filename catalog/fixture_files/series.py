"""Reads a series' fixture file into records. The format is described in docs/adding-a-series.md."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from catalog.figures import Cell, split_list
from catalog.fixture_files.tables import Column, add_cell, apply_notes, read_columns
from catalog.records import AdviceRecord, ProductRecord, SeriesRecord, VariantRecord
from catalog.validation import Fault

Document = Mapping[str, Any]

_ADDITIVE_ROWS = ("advice", "options")
_KEYS = {
    "series": {"code", "name", "catalogue", "summary", "figures", "notes", "variants", "tables", "advice"},
    "variants": {"code", "name", "summary", "not_offered", "figures", "notes"},
    "tables": {"variants", "rows", "figures", "notes", "high_torque", "sizes_down"},
    "notes": {"rows", "sizes", "status", "printed", "reason"},
}


def read_advice(topics: Document) -> tuple[AdviceRecord, ...]:
    return tuple(AdviceRecord(code, topic, text) for topic, texts in topics.items() for code, text in texts.items())


def read_series(document: Document, faults: list[Fault]) -> SeriesRecord:
    faults += _unknown_keys(document, "series")
    tables = [(table, _noted(table, read_columns(table, faults), faults)) for table in document["tables"]]
    all_sizes = _sizes(columns for _table, columns in tables)
    shared = _noted(document, {size: {} for size in all_sizes}, faults)
    codes = [entry["code"] for entry in document["variants"]]
    for code in {code for table, _columns in tables for code in table.get("variants", ())} - set(codes):
        faults.append(Fault(_("The code “{code}” is not defined.").format(code=code), row="variants"))

    variants, products = [], []
    for entry in document["variants"]:
        variant = VariantRecord(entry["code"], entry["name"], entry.get("summary", ""))
        variants.append(variant)
        own = [(table, columns) for table, columns in tables if variant.code in table.get("variants", codes)]
        sizes = _sizes(columns for _table, columns in own)
        general = _noted(entry, {size: {} for size in sizes}, faults)
        for size in sizes:
            if size in entry.get("not_offered", ()):
                continue
            layers = [(table.get("high_torque", False), columns[size]) for table, columns in own if size in columns]
            standard = _merged({}, [shared[size], general[size], *(column for high, column in layers if not high)])
            if "dynamic_torque" in standard or "static_torque" in standard:
                products.append(ProductRecord(document["code"], variant, size, False, standard))
            if any(high for high, _column in layers):
                cells = _merged(standard, [{"dynamic_torque": None}, *(column for high, column in layers if high)])
                products.append(ProductRecord(document["code"], variant, size, True, cells))
    return SeriesRecord(
        code=document["code"],
        name=document["name"],
        catalogue=document["catalogue"],
        summary=document["summary"],
        variants=tuple(variants),
        products=tuple(products),
        advice=read_advice(document.get("advice", {})),
    )


def _sizes(tables: Iterable[Mapping[str, Column]]) -> list[str]:
    """Smallest first where the sizes are numbers, since a series may be split over several tables."""
    sizes = list(dict.fromkeys(size for columns in tables for size in columns))
    return sorted(sizes, key=int) if all(size.isdecimal() for size in sizes) else sizes


def _noted(level: Document, columns: dict[str, Column], faults: list[Fault]) -> dict[str, Column]:
    """The columns with this level's constant figures added and its notes applied."""
    constants: Column = {}
    for heading, text in level.get("figures", {}).items():
        add_cell(constants, heading, str(text), "", faults)
    columns = {size: constants | column | _added_up(constants, column) for size, column in columns.items()}
    apply_notes(level.get("notes", ()), columns, faults)
    return columns


def _added_up(*layers: Column) -> dict[str, Cell]:
    return {key: cell for key, cell in _merged({}, layers).items() if key in _ADDITIVE_ROWS}


def _merged(base: Mapping[str, Cell], layers: Iterable[Column]) -> dict[str, Cell]:
    cells = dict(base)
    for layer in layers:
        for key, cell in layer.items():
            if key in _ADDITIVE_ROWS and key in cells:
                if cell is not None:
                    words = dict.fromkeys(split_list(cells[key].text) + split_list(cell.text))
                    cells[key] = replace(cell if cell.reason else cells[key], text="; ".join(words))
            elif cell is None:
                cells.pop(key, None)
            else:
                cells[key] = cell
    return cells


def _unknown_keys(level: Document, kind: str) -> Iterator[Fault]:
    for key in level.keys() - _KEYS[kind]:
        yield Fault(_("“{key}” is not a known key.").format(key=key), row=kind)
    for child in ("variants", "tables", "notes") if kind == "series" else ("notes",):
        for entry in level.get(child, ()):
            yield from _unknown_keys(entry, child)
