"""Writes a series, or the empty table for a new one. Figures are in the makers' units, so that none is rounded."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from catalog.figures import Cell, split_list
from catalog.records import ProductRecord, SeriesRecord
from catalog.rows import REQUIRED_ROWS, ROWS, Row
from catalog.sheets import Sheet
from catalog.sheets.writing import Value
from catalog.snapshot import Snapshot
from catalog.units.kinds import QUANTITIES
from catalog.units.reader import reader_style
from catalog.upkeep import spelling
from catalog.upkeep.sheet.layout import DETAILS, NOT_APPLICABLE, UNKNOWN, figure_name, word_for, words_of
from catalog.upkeep.wording import NAMING_ROWS

_COLUMNS_TO_FILL = 3


def series_sheets(series: SeriesRecord, catalog: Snapshot) -> list[Sheet]:
    headings = [*words_of("headings"), *(product.name for product in series.products)]
    return [Sheet(series.name, headings, _series_rows(series)), _choices(catalog)]


def template_sheets(catalog: Snapshot) -> list[Sheet]:
    start = {"high_torque": _yes_no(False), "offered": _yes_no(True)}
    rows = [_line(key, [start.get(key, "")]) for key in NAMING_ROWS]
    for key, row in (ROWS | spelling.CURVE_ROWS).items():
        text = "" if key in (*REQUIRED_ROWS, "dynamic_torque") else NOT_APPLICABLE
        rows.append(_line(f"{key}:A" if row.suffix == "always" else key, [text]))
    products = [f"{_('Product')} {number + 1}" for number in range(_COLUMNS_TO_FILL)]
    return [Sheet(_("Series"), [*words_of("headings"), *products], rows), _choices(catalog)]


def _yes_no(answer: bool) -> str:
    return word_for("yes" if answer else "no", "yes_no")


def _line(key: str, values: Sequence[Value], detail: str = "") -> list[Value]:
    """A value that every product shares stands once, under "All sizes"."""
    row = spelling.editable_row(key)
    quantity = spelling.quantity_of(key, row) if row and not detail else ""
    start = [figure_name(key), detail and word_for(detail, "details"), quantity and QUANTITIES[quantity].unit]
    return [*start, values[0]] if len(set(values)) == 1 and key != "size" else [*start, "", *values]


def _series_rows(series: SeriesRecord) -> Iterator[list[Value]]:
    products = series.products
    yield from (_line(key, [getattr(series, key)]) for key in ("code", "name", "catalogue", "summary"))
    yield _line("variant", [product.variant.code for product in products])
    yield _line("variant_name", [product.variant.name for product in products])
    yield _line("variant_summary", [product.variant.summary for product in products])
    yield _line("size", [product.size for product in products])
    yield _line("high_torque", [_yes_no(product.high_torque) for product in products])
    yield _line("offered", [_yes_no(True)])
    keys, order = dict.fromkeys(key for product in products for key in product.cells), list(ROWS)
    for key in sorted(keys, key=lambda key: order.index(key.partition(":")[0])):
        yield from _figure_rows(key, [product.cells.get(key) for product in products])
    for axis, row in enumerate(spelling.CURVE_ROWS.values()):
        yield _line(row.key, [_value(_curve_axis(product, axis), row.key, row) for product in products])


def _curve_axis(product: ProductRecord, axis: int) -> Cell | None:
    return Cell("; ".join(spelling.digits(point[axis]) for point in product.heat_curve)) if product.heat_curve else None


def _figure_rows(key: str, cells: list[Cell | None]) -> Iterator[list[Value]]:
    yield _line(key, [_value(cell, key, ROWS[key.partition(":")[0]]) for cell in cells])
    for detail in DETAILS:
        texts = [getattr(cell, detail) if cell else "" for cell in cells]
        if detail == "status":
            texts = ["" if text in ("", "printed") else word_for(text, "statuses") for text in texts]
        if any(texts):
            yield _line(key, texts, detail)


def _value(cell: Cell | None, key: str, row: Row) -> Value:
    if cell is None or not cell.text:
        return UNKNOWN if cell else NOT_APPLICABLE
    if row.choices:
        return "; ".join(word_for(word, key) for word in split_list(cell.text))
    numbers = spelling.numbers_in(cell.text, row)
    if numbers and len(numbers) == 1 and not numbers[0][1] and not cell.text.startswith("+"):
        return numbers[0][0]
    return spelling.written(cell.text, key, row, replace(reader_style(), us_units=False))


def _choices(catalog: Snapshot) -> Sheet:
    """A second sheet to look things up in. An import passes it by."""
    rows: list[list[Value]] = [[figure_name("catalogue"), code, str(each)] for code, each in catalog.catalogues.items()]
    rows += [[_("Detail"), word] for word in words_of("details")]
    rows += [[_("Status"), word] for word in words_of("statuses")]
    rows += [[figure_name(key), word] for key, row in ROWS.items() if row.choices for word in words_of(key)]
    for key, kind in spelling.PART_KINDS.items():
        rows += [
            [figure_name(key), code, _(part.name)] for code, part in catalog.accessories.items() if part.kind == kind
        ]
    rows += [[figure_name("advice"), code, _(advice.text)] for code, advice in catalog.advice.items()]
    return Sheet(_("Choices"), [_("Name"), _("Value"), _("Description")], rows)
