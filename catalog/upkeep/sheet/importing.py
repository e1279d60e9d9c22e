"""Reads a series' sheet against the stored series. Rows and products that the sheet leaves out stay as they are."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import IO

from django.utils.translation import gettext as _

from catalog.figures import Cell, split_list
from catalog.records import ProductRecord, SeriesRecord, VariantRecord
from catalog.sheets import column_letter
from catalog.snapshot import stored_series
from catalog.upkeep.checking import faults_among_others
from catalog.upkeep.facts import (
    PRODUCT,
    SERIES_KEYS,
    VARIANT,
    Facts,
    facts_of,
    product_facts,
    product_names,
    series_from,
)
from catalog.upkeep.sheet.cells import FigureReader, read_yes_no
from catalog.upkeep.sheet.grid import Grid, read_grid
from catalog.upkeep.spelling import CURVE_RATES, CURVE_ROWS, CURVE_WORK
from catalog.upkeep.wording import fault_text, label_of
from catalog.validation import HEAT_CURVE, Fault
from config.problems import FieldError, InvalidInputError


def read_series_sheet(file: IO[bytes]) -> tuple[SeriesRecord | None, SeriesRecord]:
    """The series as it is, and as the file would have it. Raises InvalidInputError with every fault."""
    grid = read_grid(file)
    for key in ("code", "size"):
        if (key, "") not in grid.lines:
            grid.refuse("", _("The row “{name}” is missing.").format(name=label_of(key)), "required")
    if {("code", ""), ("size", "")} <= grid.lines.keys():
        reading = _Reading(grid)
        series = reading.series()
        if not grid.faults:
            return reading.stored, series
    raise InvalidInputError(sorted(grid.faults, key=_position))


def _position(fault: FieldError) -> tuple[int, int, str]:
    return int(re.sub("[A-Z]", "", fault.field) or 0), len(fault.field), fault.field


def _as_stored(typed: str, stored: Iterable[str]) -> str:
    """Spreadsheet programs turn the size 050 into 50, and the variant 00 into 0."""

    def bare(text: str) -> str:
        return re.sub("^0+(?=[0-9])", "", text.lower())

    known = sorted(stored, key=lambda each: each != typed)
    return next((each for each in known if bare(each) == bare(typed)), typed)


class _Reading:
    def __init__(self, grid: Grid) -> None:
        self.grid, self.reader = grid, FigureReader(grid)
        self.code = self._of_series("code").lower()
        self.stored = stored_series(self.code).get(self.code)
        self.products = {product.id: product for product in self.stored.products} if self.stored else {}
        self.variants: dict[str, VariantRecord] = {}
        self.columns: dict[str, int] = {}
        self.unread: set[tuple[str, str]] = set()

    def series(self) -> SeriesRecord:
        facts: Facts = {("", key): self._of_series(key) for key in SERIES_KEYS if (key, "") in self.grid.lines}
        if ("", "catalogue") in facts:
            facts["", "catalogue"] = facts["", "catalogue"].lower()
        for column in self.grid.products:
            facts |= self._column(column)
        stored = facts_of(self.stored)
        untouched = {place: fact for place, fact in stored.items() if place[0] not in self.columns}
        # Stored products keep their places, unless the sheet has them all and so gives their order.
        order = dict.fromkeys(stored) if self.products.keys() - self.columns.keys() else {}
        series = series_from(self.code, order | untouched | facts)
        names = product_names([series])
        for fault in faults_among_others(series):
            if (fault.product, fault.row) not in self.unread:
                place = self._place(fault)
                self.grid.refuse(place, fault.message if place else fault_text(fault, names))
        return series

    def _of_series(self, key: str) -> str:
        """It belongs under "All sizes", but may stand in any column as long as they all agree."""
        columns = [self.grid.columns["all"], *self.grid.products]
        given = {text: self.grid.cell(key, column)[1] for column in columns if (text := self.grid.text(key, column))}
        for place in list(given.values())[1:]:
            self.grid.refuse(place, _("A file holds one series, so this must be the same for all sizes."))
        return next(iter(given), "")

    def _place(self, fault: Fault) -> str:
        column = self.columns.get(fault.product) if fault.product else self.grid.columns["all"]
        key = CURVE_WORK.key if fault.row == HEAT_CURVE else fault.row
        return "" if column is None else self.grid.cell(key, column)[1]

    def _column(self, column: int) -> Facts:
        grid = self.grid
        typed_size, place = grid.text("size", column), grid.cell("size", column)[1]
        if not typed_size:
            heading = grid.table.headings[column] or column_letter(column)
            grid.refuse(place, _("The column “{heading}” has no size.").format(heading=heading), "required")
            return {}
        size = _as_stored(typed_size.replace(",", "."), (product.size for product in self.products.values()))
        high_torque = read_yes_no(grid, "high_torque", column, otherwise=False)
        product = ProductRecord(self.code, self._variant(column), size, high_torque, {})
        if self.columns.setdefault(product.id, column) != column:
            grid.refuse(place, _("A size stands twice in one table."), "duplicate")
            return {}
        if not read_yes_no(grid, "offered", column, otherwise=True):
            return {(product.id, PRODUCT): None}
        stored = self.products.get(product.id, product)
        cells, unread = self.reader.figures(column, dict(stored.cells))
        self.unread |= {(product.id, key) for key in unread}
        curve = self._curve(cells, column, unread) if CURVE_ROWS.keys() & self.reader.rows else stored.heat_curve
        variant = {("", VARIANT + product.variant.code): [product.variant.name, product.variant.summary]}
        return variant | product_facts(replace(product, cells=cells, heat_curve=curve))

    def _variant(self, column: int) -> VariantRecord:
        grid, stored = self.grid, {each.code: each for each in self.stored.variants} if self.stored else {}
        code = _as_stored(grid.text("variant", column), stored)
        series_name = self._of_series("name") or (self.stored.name if self.stored else "")
        start = (
            self.variants.get(code) or stored.get(code) or VariantRecord(code, f"{series_name} {{size}} {code}".strip())
        )
        name = grid.text("variant_name", column) or start.name
        has_summary = ("variant_summary", "") in grid.lines
        variant = VariantRecord(code, name, grid.text("variant_summary", column) if has_summary else start.summary)
        first = self.variants.setdefault(code, variant)
        if variant.name != first.name or variant.summary not in ("", first.summary):
            place = grid.cell("variant_name" if variant.name != first.name else "variant_summary", column)[1]
            grid.refuse(place, _("This must be the same for every size of a variant. {size} stands for the size."))
        return first

    def _curve(self, cells: dict[str, Cell], column: int, unread: set[str]) -> tuple[tuple[float, float], ...]:
        rates, work = ([float(part) for part in split_list(cells.pop(key, Cell("")).text)] for key in CURVE_ROWS)
        if len(rates) != len(work) and not unread & CURVE_ROWS.keys():
            place = self.grid.cell(CURVE_WORK.key, column)[1] or self.grid.cell(CURVE_RATES.key, column)[1]
            self.grid.refuse(place, _("Each point needs a rate and a heat limit."))
        return tuple(sorted(zip(rates, work, strict=False)))
