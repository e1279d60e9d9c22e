"""Figures laid out for pages, each with the footnote that explains its mark."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from catalog.entries import Entry, entry
from catalog.records import ProductRecord
from catalog.rows import ROWS
from catalog.sheet import TITLES, Footnote, Footnotes, advice_for, product_sheet
from catalog.snapshot import Snapshot

_ROW_ORDER = list(ROWS)
_GROUP_ORDER = list(TITLES)


class Marked(NamedTuple):
    entry: Entry
    note: Footnote | None


class GridRow(NamedTuple):
    label: str
    heading: str
    unit: str  # empty where the cells' units differ, so that each shows its own
    cells: list[Marked | None]


class Block(NamedTuple):
    key: str
    group: str
    title: str
    common: list[Marked]  # the same for every product
    rows: list[GridRow]


class SizedAdvice(NamedTuple):
    text: str
    sizes: list[str]  # empty where it holds for all


def marked(entries: Iterable[Entry], notes: Footnotes) -> list[Marked]:
    return [Marked(each, notes.add(each)) for each in entries]


def figure(product: ProductRecord, key: str, catalog: Snapshot, notes: Footnotes) -> Marked | None:
    found = entry(product, key, catalog)
    return Marked(found, notes.add(found)) if found else None


def bore_figures(product: ProductRecord, catalog: Snapshot, notes: Footnotes) -> list[Marked]:
    """Its shafts, or its smallest and largest bore."""
    keys = ("shafts",) if "shafts" in product.cells else ("bore_min", "bore_max")
    return [found for key in keys if (found := figure(product, key, catalog, notes))]


def size_name(product: ProductRecord) -> str:
    return product.size + ("\u00a0HT" if product.high_torque else "")


def blocks_of(products: Sequence[ProductRecord], catalog: Snapshot, notes: Footnotes, *, grid: bool) -> list[Block]:
    """One block for each section of the products' sheets. A `grid` has a column for each, as the makers print it."""
    tables: dict[tuple[str, str, str], dict[tuple[str, str], dict[int, Entry]]] = defaultdict(lambda: defaultdict(dict))
    for column, product in enumerate(products):
        for section in product_sheet(product, catalog):
            for each in section.entries:
                tables[section.key, section.group, section.title][each.key, each.label][column] = each
    blocks = []
    for key, group, title in sorted(tables, key=lambda section: _GROUP_ORDER.index(section[1])):
        rows = sorted(tables[key, group, title].items(), key=lambda row: _place(row[0][0]))
        lines = [[by_column.get(column) for column in range(len(products))] for _name, by_column in rows]
        # A dimension stays in its table even where it happens not to vary.
        keeps_table = grid and (group == "dimensions" or key != group)
        varying = [line for line in lines if keeps_table or len(set(line)) > 1]
        common = marked((line[0] for line in lines if line[0] and line not in varying), notes)
        blocks.append(Block(key, group, title, common, [_grid_row(line, notes) for line in varying]))
    return blocks


def advice_of(products: Sequence[ProductRecord], catalog: Snapshot) -> list[tuple[str, list[SizedAdvice]]]:
    topics: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for product in products:
        for topic, texts in advice_for(product, catalog):
            for text in dict.fromkeys(texts):
                topics[topic][text].append(size_name(product))
    return [
        (topic, [SizedAdvice(text, sizes if len(sizes) < len(products) else []) for text, sizes in texts.items()])
        for topic, texts in topics.items()
    ]


def _place(key: str) -> int:
    # The frames head the tables whose cells hold one figure for each of them.
    return -1 if key.endswith("frames") else _ROW_ORDER.index(key.partition(":")[0])


def _grid_row(line: Sequence[Entry | None], notes: Footnotes) -> GridRow:
    present = [each for each in line if each]
    units = {each.unit for each in present if each.status != "missing"}
    headings = {each.heading for each in present}
    cells = [Marked(each, notes.add(each)) if each else None for each in line]
    return GridRow(
        present[0].label, headings.pop() if len(headings) == 1 else "", units.pop() if len(units) == 1 else "", cells
    )
