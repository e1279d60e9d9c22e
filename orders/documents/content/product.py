"""A product as its maker describes it: ratings, dimensions, envelope and advice."""

from collections.abc import Iterable, Sequence

from django.utils.translation import gettext as _

from catalog.drawing import envelope_svg
from catalog.entries import Entry
from catalog.records import ProductRecord
from catalog.sheet import TITLES, Footnotes, Section, advice_for, dimension_caveat, product_sheet
from catalog.snapshot import Snapshot
from orders.documents.blocks import Block, Words, bullets, pairs, picture, section, side_by_side, small_print

_CHARACTERS_ACROSS = 64


def product_blocks(product: ProductRecord, catalog: Snapshot, bore: float | None) -> list[Block | None]:
    notes, sheet = Footnotes(), product_sheet(product, catalog)
    # In reading order, so that the notes are numbered in it.
    plain = [part for part in sheet if part.group != "dimensions"]
    blocks: list[Block | None] = [*section(_("Technical data"), _two_columns(plain, notes))]
    dimensions = [part for part in sheet if part.group == "dimensions"]
    tables = [block for part in dimensions for block in _dimensions(part, notes)]
    caveat = small_print(dimension_caveat()) if any(_is_lettered(entry) for part in dimensions for entry in part.entries) else None
    drawing = picture(envelope_svg(product, bore))
    blocks += section(TITLES["dimensions"], side_by_side([*tables, caveat], [drawing], shares=(3, 2)))
    footnotes = (f"({note.number}) {note.status_label}. {note.text}" for note in notes)
    blocks += section(_("Notes on the figures"), small_print(*footnotes), level=2)
    advice = (
        [("strong", f"{topic}. "), ("", " ".join(sentences))] for topic, sentences in advice_for(product, catalog)
    )
    return blocks + section(_("The maker's advice"), bullets(advice))


def _two_columns(parts: list[Section], notes: Footnotes) -> Block | None:
    heights = [len(part.entries) + 2 for part in parts]
    half = min(range(len(parts) + 1), key=lambda at: abs(sum(heights[:at]) - sum(heights[at:])))
    sides = (
        [block for part in side for block in section(part.title, _table(part.entries, notes), level=2)]
        for side in (parts[:half], parts[half:])
    )
    return side_by_side(*sides)


def _dimensions(part: Section, notes: Footnotes) -> Sequence[Block | None]:
    named = _table([entry for entry in part.entries if not _is_lettered(entry)], notes)
    lettered = [entry for entry in part.entries if _is_lettered(entry)]
    widest = max((len(entry.label) + len(entry.text) for entry in lettered), default=0)
    tables = [named, _table(lettered, notes, across=max(1, min(3, _CHARACTERS_ACROSS // (widest + 4))))]
    return section(part.title, *tables, level=2) if part.lettered else tables


def _is_lettered(entry: Entry) -> bool:
    return ":" in entry.key


def _table(entries: Iterable[Entry], notes: Footnotes, across: int = 1) -> Block | None:
    return pairs(((entry.label, _figure(entry, notes)) for entry in entries), across=across)


def _figure(entry: Entry, notes: Footnotes) -> Words:
    note = notes.add(entry)
    # Brackets, since a bare raised digit after a unit would read as a power.
    return [("", entry.text), ("mark", f"\u00a0({note.number})")] if note else entry.text
