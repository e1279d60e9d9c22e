"""A product as its maker describes it: ratings, dimensions, envelope and advice."""

from django.utils.translation import gettext as _

from catalog.drawing import envelope_svg
from catalog.entries import Entry
from catalog.records import ProductRecord
from catalog.sheet import TITLES, Footnotes, Section, advice_for, dimension_caveat, product_sheet
from catalog.snapshot import Snapshot
from orders.documents.blocks import Block, Pair, Words, bullets, pairs, picture, section, side_by_side, small_print


def product_blocks(product: ProductRecord, catalog: Snapshot, bore: float | None) -> list[Block | None]:
    notes, sheet = Footnotes(), product_sheet(product, catalog)
    # In reading order, so that the notes are numbered in it.
    plain = [part for part in sheet if part.group != "dimensions"]
    blocks: list[Block | None] = [*section(_("Technical data"), _two_columns(plain, notes))]
    dimensions = [part for part in sheet if part.group == "dimensions"]
    tables = [block for part in dimensions for block in _table(part, notes, titled=part.lettered)]
    caveat = small_print(dimension_caveat()) if any(part.lettered for part in dimensions) else None
    drawing = picture(envelope_svg(product, bore))
    blocks += section(TITLES["dimensions"], side_by_side([*tables, caveat], [drawing], shares=(3, 2)))
    footnotes = (f"{note.number}  {note.status_label}. {note.text}" for note in notes)
    blocks += section(_("Notes on the figures"), small_print(*footnotes), level=2)
    advice = (
        [("strong", f"{topic}. "), ("", " ".join(sentences))] for topic, sentences in advice_for(product, catalog)
    )
    return blocks + section(_("The maker's advice"), bullets(advice))


def _two_columns(parts: list[Section], notes: Footnotes) -> Block | None:
    heights = [len(part.entries) + 2 for part in parts]
    half = min(range(len(parts) + 1), key=lambda at: abs(sum(heights[:at]) - sum(heights[at:])))
    sides = ([block for part in side for block in _table(part, notes)] for side in (parts[:half], parts[half:]))
    return side_by_side(*sides)


def _table(part: Section, notes: Footnotes, *, titled: bool = True) -> list[Block | None]:
    rows: list[Pair] = [(entry.label, _figure(entry, notes)) for entry in part.entries]
    longest = max(len(entry.label) + len(entry.text) for entry in part.entries)
    table = pairs(rows, across=max(1, min(4, 52 // (longest + 3))) if part.lettered else 1)
    return [*section(part.title, table, level=2)] if titled else [table]


def _figure(entry: Entry, notes: Footnotes) -> Words:
    note = notes.add(entry)
    # Brackets, since a bare raised digit after a unit would read as a power.
    return [("", entry.text), ("mark", f"\u00a0({note.number})")] if note else entry.text
