"""The words in the fixtures that readers see, and that therefore need translating."""

import re
from collections.abc import Iterator
from pathlib import Path

from catalog.fixture_files.folder import Fixtures, read_fixtures
from catalog.models import Accessory, Oil

# Names and headings such as "CBC 140-5" or "D min" are the same in every language.
_WORD = re.compile(r"[a-z]{4}|\b[A-Z][a-z]{2,}\b|\b(?:[Yy]es|[Nn]o|and|or|to|at|for)\b")


def prose_in(folder: Path) -> list[str]:
    lines = (line for text in _texts(read_fixtures(folder)) for line in text.splitlines())
    return [line for line in dict.fromkeys(lines) if _WORD.search(line)]


def _texts(fixtures: Fixtures) -> Iterator[str]:
    for series in fixtures.series:
        yield series.summary
        yield from (variant.summary for variant in series.variants)
        for product in series.products:
            yield from (text for cell in product.cells.values() for text in (cell.reason, cell.heading))
    for row in fixtures.reference:
        if not isinstance(row, Oil):  # an oil's name is a trade mark
            yield from (getattr(row, field, "") for field in ("title", "name", "summary", "text", "reason"))
        if isinstance(row, Accessory):
            yield from (part.get(key, "") for part in row.specs + row.modes for key in ("label", "value", "reason"))
