"""A warm datasheet, from its stored facts to the PDF's bytes, against a bare two-page Typst render."""

import io
import itertools
from functools import partial

import typst
from pypdf import PdfReader

from benchmarks.harness import median_seconds, report
from benchmarks.support.duties import DUTIES
from orders.documents.models import Document
from orders.documents.rendering import render
from orders.documents.typesetting import fonts
from orders.frozen import freeze

_ROUNDS, _WARM_UP = 30, 3
# Two full pages: a heading, a paragraph and a plain table. No drawing, no chart, and no Python behind it.
_BARE = b"""
#set text(font: "Roboto", size: 9pt)
#set page(numbering: "1")
#let serial = int(sys.inputs.serial)
= Datasheet #serial
#lorem(60)
#table(columns: (1fr,) * 4, ..range(72).map(row => ([Figure #row], [#(serial + row)], [N m], [As printed])).flatten())
"""
_CASES = {"conveyor-start": ("sfm-01-150", {"bore": 30, "voltage": 24}), "hoist": ("erd-00-060", {"bore": 25})}


def run() -> None:
    # Typst remembers layouts, so no two rounds may be the same document, on either side.
    serials = itertools.count()

    def bare() -> bytes:
        return typst.compile(_BARE, font_paths=fonts(), sys_inputs={"serial": str(next(serials) * 100)})

    if _pages(bare()) != 2:
        raise RuntimeError("The yardstick is not two pages long.")
    for name, (product, options) in _CASES.items():
        duties = (DUTIES[name] | {"speed": 1400 + step} for step in range(_ROUNDS + _WARM_UP + 1))
        sheets = [_datasheet(freeze(product=product, options=options, requirement=duty)) for duty in duties]
        real, plain = median_seconds([partial(_render_one, sheets), bare], rounds=_ROUNDS, warm_up=_WARM_UP)
        detail = f"{real * 1e3:.0f} ms for {_pages(_render_one(sheets))} pages against {plain * 1e3:.0f} ms"
        report(f"{name}, against a bare two-page render", real / plain, at_most=3, detail=detail)


def _datasheet(frozen: dict[str, object]) -> Document:
    return Document(kind=Document.Kind.DATASHEET, subject="Benchmark", frozen=frozen, language="en", us_units=False)


def _render_one(sheets: list[Document]) -> bytes:
    return render(sheets.pop())


def _pages(pdf: bytes) -> int:
    return len(PdfReader(io.BytesIO(pdf)).pages)
