"""What a document is made of. `layout.typ` draws each kind of block; nothing here or there is ever read as markup."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, Union

from catalog.vocabulary import Text

Block = dict[str, Any]
Look = Literal["", "strong", "muted", "mark", "pass", "confirm", "fail"]
Runs = list[tuple[Look, Text]]
Words = Union[Text, Runs]  # noqa: UP007, since Text is a name in quotes at run time
Pair = tuple[Words, Words]

_TONES: dict[str, Look] = {"suitable": "pass", "pass": "pass", "confirm": "confirm", "rejected": "fail", "fail": "fail"}
# A row is kept on one page, unless it might be taller than one.
_LONGEST_UNBROKEN_ROW = 1200
_CHARACTERS_A_LINE = 40


@dataclass(frozen=True)
class Content:
    kind: str
    subject: str
    day: date
    blocks: Sequence[Block | None]
    # The supplier's name and address, where the document keeps its own copy.
    letterhead: tuple[str, str] | None = None


@dataclass(frozen=True)
class Column:
    head: Text
    # Millimetres; without it, the column takes a share of what is left.
    width: float | None = None
    right: bool = False


def badge(result: str, label: Text) -> Runs:
    """A verdict or a check's result, as a word and a sign."""
    return [(_TONES[result], label)]


def lines(*runs: tuple[Look, Text]) -> Runs:
    """Each run that has any text, on a line of its own."""
    filled = [(look, text) for look, text in runs if text]
    return [(look, f"{text}\n" if at < len(filled) else text) for at, (look, text) in enumerate(filled, 1)]


def section(title: Text, *blocks: Block | None, level: int = 1) -> list[Block]:
    """Nothing at all where there is nothing to put under the heading."""
    filled = [block for block in blocks if block]
    return [{"kind": "heading", "text": title, "level": level}, *filled] if filled else []


def new_page() -> Block:
    return {"kind": "new-page"}


def paragraph(words: Words) -> Block | None:
    return {"kind": "paragraph", "words": words} if words else None


def small_print(*texts: Text) -> Block | None:
    return paragraph(lines(*(("muted", text) for text in texts)))


def bullets(items: Iterable[Words]) -> Block | None:
    listed = list(items)
    return {"kind": "bullets", "items": listed} if listed else None


def notice(result: str, title: Text, items: Sequence[Words] = ()) -> Block:
    return {"kind": "notice", "tone": _TONES[result], "title": title, "items": items}


def headline_figures(figures: Iterable[Pair]) -> Block:
    return {"kind": "figures", "pairs": list(figures)}


def pairs(rows: Iterable[Pair], *, across: int = 1) -> Block | None:
    """Labels with their values, leaving out those without one."""
    filled = [(label, value) for label, value in rows if value]
    return {"kind": "pairs", "pairs": filled, "across": across} if filled else None


def table(columns: Sequence[Column], rows: Iterable[Sequence[Words]]) -> Block | None:
    """Its head is repeated on every page."""
    body = [{"cells": list(row), "breakable": _length(row) > _LONGEST_UNBROKEN_ROW} for row in rows]
    return {"kind": "table", "columns": [vars(column) for column in columns], "rows": body} if body else None


def totals(rows: Iterable[Pair]) -> Block:
    """Sums under a table, of which the last is the total."""
    return {"kind": "totals", "pairs": list(rows)}


def picture(svg: str | None, title: Text = "") -> Block | None:
    return {"kind": "picture", "svg": svg, "title": title} if svg else None


def side_by_side(*sides: Sequence[Block | None], shares: Sequence[float] = ()) -> Block | None:
    filled = [[block for block in side if block] for side in sides]
    return {"kind": "sides", "sides": filled, "shares": shares or [1] * len(sides)} if any(filled) else None


def _length(row: Sequence[Words]) -> int:
    runs = (cell if isinstance(cell, list | tuple) else [("", cell)] for cell in row)
    text = "".join(str(text) for cell in runs for _look, text in cell)
    return len(text) + _CHARACTERS_A_LINE * text.count("\n")
