"""A product as its maker describes it: ratings, dimensions, envelope and advice."""

from collections.abc import Iterable, Sequence

from django.utils.translation import gettext as _

from catalog.drawing import envelope_svg
from catalog.entries import Entry
from catalog.records import ProductRecord
from catalog.sheet import TITLES, Footnotes, Section, advice_for, dimension_caveat, product_sheet
from catalog.snapshot import Snapshot
from orders.documents.blocks import Block, Words, bullets, pairs, picture, section, side_by_side, small_print

_CHARACTERS_A_LINE = 100
_MOST_LETTERS_ACROSS = 6


def product_blocks(product: ProductRecord, catalog: Snapshot, bore: float | None) -> list[Block]:
    """Built in reading order, so that the notes are numbered in it."""
    notes, sheet = Footnotes(), product_sheet(product, catalog)
    ratings = [part for part in sheet if part.group != "dimensions" and not part.lettered]
    return [
        *section(_("Technical data"), _two_columns(ratings, notes)),
        *_dimensions([part for part in sheet if part not in ratings], envelope_svg(product, bore), notes),
        *section(
            _("Notes on the figures"),
            small_print(*(f"({note.number}) {note.status_label}. {note.text}" for note in notes)),
            level=2,
        ),
        *section(
            _("The maker's advice"),
            bullets([("strong", f"{topic}. "), ("", " ".join(texts))] for topic, texts in advice_for(product, catalog)),
        ),
    ]


def _two_columns(parts: list[Section], notes: Footnotes) -> Block | None:
    heights = [len(part.entries) + 2 for part in parts]
    half = min(range(len(parts) + 1), key=lambda at: abs(sum(heights[:at]) - sum(heights[at:])))
    sides = (
        [block for part in side for block in section(part.title, _table(part.entries, notes), level=2)]
        for side in (parts[:half], parts[half:])
    )
    return side_by_side(*sides)


def _dimensions(parts: list[Section], drawing: str | None, notes: Footnotes) -> list[Block]:
    """The main dimensions beside the envelope, then each further table across the page."""
    main = [entry for part in parts if not part.lettered for entry in part.entries]
    blocks = [side_by_side(_lettered(main, notes, share=0.6), [picture(drawing)], shares=(3, 2))]
    for part in parts:
        blocks += section(part.title, *_lettered(part.entries, notes), level=2) if part.lettered else []
    has_letters = any(_is_letter(entry) for part in parts for entry in part.entries)
    return section(TITLES["dimensions"], *blocks, small_print(dimension_caveat()) if has_letters else None)


def _lettered(entries: Sequence[Entry], notes: Footnotes, share: float = 1) -> list[Block | None]:
    """Named figures one to a line, then as many letters to a line as fit in this share of the page."""
    named, letters = ([entry for entry in entries if _is_letter(entry) is wanted] for wanted in (False, True))
    label = max((len(entry.label) for entry in letters), default=0)
    figure = max((len(entry.text) + 3 * entry.is_marked for entry in letters), default=0)
    across = int(share * min(_MOST_LETTERS_ACROSS, _CHARACTERS_A_LINE / (label + figure + 2)))
    return [_table(named, notes), _table(letters, notes, across=max(1, min(across, len(letters))))]


def _is_letter(entry: Entry) -> bool:
    return ":" in entry.key


def _table(entries: Iterable[Entry], notes: Footnotes, across: int = 1) -> Block | None:
    return pairs(((entry.label, _figure(entry, notes)) for entry in entries), across=across)


def _figure(entry: Entry, notes: Footnotes) -> Words:
    note = notes.add(entry)
    # Brackets, since a bare raised digit after a unit would read as a power.
    return [("", entry.text), ("mark", f"\u00a0({note.number})")] if note else entry.text
