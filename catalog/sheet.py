"""A product's ratings, dimensions, options and advice in words, for pages and documents. Nothing here queries."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.entries import EXTENTS, Entry, entry
from catalog.records import ProductRecord
from catalog.rows import GROUPS, ROWS
from catalog.snapshot import Snapshot
from catalog.vocabulary import Words

TITLES: Words = {
    "type": gettext_lazy("Type"),
    "ratings": gettext_lazy("Ratings"),
    "bores": gettext_lazy("Bores"),
    "supply": gettext_lazy("Supply"),
    "use": gettext_lazy("Conditions of use"),
    "dimensions": gettext_lazy("Dimensions"),
    "options": gettext_lazy("Options"),
}
ADVICE_TOPICS: Words = {
    "caution": gettext_lazy("Take care"),
    "use": gettext_lazy("Use"),
    "mounting": gettext_lazy("Mounting"),
    "supply": gettext_lazy("Supply"),
    "maintenance": gettext_lazy("Maintenance"),
}
# A cell of these tables holds one figure for each motor frame, so the frames head the table.
FRAMES = {"b3": "frames", "b5": "frames", "b14": "b14_frames"}
# These rows steer the program, and are worth showing only for a remark made on them.
_STEERING = ("order_key", "order_pattern")
_SHOWN_ELSEWHERE = ("advice", "diameter_letter", "length_letter")


@dataclass(frozen=True, slots=True)
class Section:
    key: str  # a group of `catalog.rows`, or a lettered table such as "hub"
    group: str
    title: str
    entries: tuple[Entry, ...]
    lettered: bool = False


class Footnote(NamedTuple):
    number: int
    status: str
    status_label: str
    text: str


class Footnotes:
    """Numbers the reasons in the order in which they are met, giving each once."""

    def __init__(self) -> None:
        self._notes: dict[tuple[str, str], Footnote] = {}

    def add(self, marked: Entry) -> Footnote | None:
        if not marked.is_marked:
            return None
        new = Footnote(len(self._notes) + 1, marked.status, marked.status_label, marked.note)
        return self._notes.setdefault((new.status, new.text), new)

    def __iter__(self) -> Iterator[Footnote]:
        return iter(self._notes.values())

    def __len__(self) -> int:
        return len(self._notes)


def product_sheet(product: ProductRecord, catalog: Snapshot) -> list[Section]:
    """Every figure that applies to the product, in the active language and units."""
    sections = []
    for group, rows in GROUPS.items():
        tables = [row for row in rows if row.suffix == "always" and row.key != "dim"]
        framed = {FRAMES.get(table.key) for table in tables if _keys(product, [table.key])}
        names = [row.key for row in rows if row not in tables and row.key not in (*_SHOWN_ELSEWHERE, *framed)]
        sections.append(Section(group, group, str(TITLES[group]), _entries(product, names, catalog)))
        for table in tables:
            if _keys(product, [table.key]):
                entries = _entries(product, [FRAMES.get(table.key, ""), table.key], catalog)
                sections.append(Section(table.key, group, str(table.label), entries, lettered=True))
    return [section for section in sections if section.entries]


def advice_for(product: ProductRecord, catalog: Snapshot) -> list[tuple[str, list[str]]]:
    """The maker's advice as (topic, sentences)."""
    advice = [catalog.advice[code] for code in product.value("advice") or () if code in catalog.advice]
    topics = (
        (str(title), [_(each.text) for each in advice if each.topic == topic]) for topic, title in ADVICE_TOPICS.items()
    )
    return [(title, texts) for title, texts in topics if texts]


def advice_texts(codes: Iterable[str], catalog: Snapshot) -> list[str]:
    return [_(catalog.advice[code].text) for code in codes if code in catalog.advice]


def dimension_caveat() -> str:
    """Goes under every table of lettered dimensions."""
    return _(
        "The letters are the maker's own. Its drawings are not available here, so ask for one before you design "
        "around a letter. Threads and hole patterns are metric, as printed."
    )


def _keys(product: ProductRecord, names: Iterable[str]) -> list[str]:
    by_row: dict[str, list[str]] = {name: [name] if name in EXTENTS else [] for name in names}
    for key in product.cells:
        if key not in EXTENTS and (name := key.partition(":")[0]) in by_row:
            by_row[name].append(key)
    return [key for name, keys in by_row.items() if name in ROWS for key in keys]


def _entries(product: ProductRecord, names: Iterable[str], catalog: Snapshot) -> tuple[Entry, ...]:
    entries = (entry(product, key, catalog) for key in _keys(product, names))
    return tuple(each for each in entries if each and (each.is_marked or each.key not in _STEERING))
