"""A warm datasheet, from its stored facts to the PDF's bytes, against a bare two-page Typst render."""

import io
import itertools
import statistics

import typst
from pypdf import PdfReader

from benchmarks.harness import median_seconds, report
from benchmarks.support.duties import DUTIES
from catalog import snapshot
from orders.configuring import suggested_options
from orders.documents.models import Document
from orders.documents.rendering import render
from orders.documents.typesetting import fonts
from orders.frozen import freeze

_ROUNDS, _WARM_UP = 30, 3
# Two pages: a heading, a paragraph and a plain table. No drawing, no chart, and no Python behind it.
_BARE = b"""
#set text(font: "Roboto", size: 9pt)
#set page(numbering: "1")
#let serial = int(sys.inputs.serial)
= Datasheet #serial
#lorem(60)
#table(columns: (1fr,) * 4, ..range(72).map(row => ([Figure #row], [#(serial + row)], [N m], [As printed])).flatten())
"""
_serials = itertools.count(step=100)


def run() -> None:
    if _pages(_bare()) != 2:
        raise RuntimeError("The yardstick is not two pages long.")
    _measure("a product alone", "clutch", None)
    _measure("a clutch with its calculation", "clutch", DUTIES["conveyor-start"])
    _measure("a hoist brake with its calculation", "brake", DUTIES["hoist"])


def _bare() -> bytes:
    return typst.compile(_BARE, font_paths=fonts(), sys_inputs={"serial": str(next(_serials))})


def _measure(name: str, function: str, duty: dict[str, object] | None) -> None:
    """Typst remembers layouts, so every round is another product at another speed."""
    catalog = snapshot.current()
    products = [product for product in catalog.products.values() if product.value("function") == function]
    sheets, pdfs = [], []
    for at in range(_ROUNDS + _WARM_UP):
        product, requirement = products[at * len(products) // (_ROUNDS + _WARM_UP)], duty and duty | {"speed": 900 + at}
        options = suggested_options(product, requirement, catalog)
        frozen = freeze(product=product.id, options=options, requirement=requirement)
        sheets.append(Document(kind="datasheet", subject=product.name, frozen=frozen, language="en", us_units=False))
    real, bare = median_seconds([lambda: pdfs.append(render(sheets.pop())), _bare], rounds=_ROUNDS, warm_up=_WARM_UP)
    detail = f"{real * 1e3:.0f} ms for {statistics.median_low(map(_pages, pdfs))} pages against {bare * 1e3:.0f} ms"
    report(f"{name}, against a bare render", real / bare, at_most=3, detail=detail)


def _pages(pdf: bytes) -> int:
    return len(PdfReader(io.BytesIO(pdf)).pages)
