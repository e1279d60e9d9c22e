"""The checks that a series must pass before it is stored, whatever it was read from."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.figures import Cell, parse_cell
from catalog.records import ProductRecord, SeriesRecord
from catalog.rows import REQUIRED_ROWS, row_for
from catalog.vocabulary import STATUSES

_TORQUE_ROWS = ("dynamic_torque", "static_torque")
_RANGES = (("bore_min", "bore_max"), ("output_bore_min", "output_bore_max"), ("temperature_min", "temperature_max"))
_ID = re.compile(r"[a-z0-9]+(?:[-.][a-z0-9]+)*")


@dataclass(frozen=True, slots=True)
class Fault:
    message: str
    size: str = ""
    row: str = ""
    file: str = ""

    def __str__(self) -> str:
        size = self.size and _("size {size}").format(size=self.size)
        row = self.row and _("row {row}").format(row=self.row)
        place = ", ".join(part for part in (self.file, size, row) if part)
        return f"{place}: {self.message}" if place else self.message


class CatalogError(Exception):
    def __init__(self, faults: Collection[Fault]) -> None:
        super().__init__("\n".join(map(str, faults)))
        self.faults = list(faults)


@dataclass(frozen=True, slots=True)
class KnownCodes:
    """What a series may refer to."""

    catalogues: Collection[str]
    accessories: Collection[str]
    advice: Collection[str]


def series_faults(series: SeriesRecord, known: KnownCodes) -> list[Fault]:
    faults = [fault for product in series.products for fault in _cell_faults(product, known)]
    if series.catalogue not in known.catalogues:
        faults.append(Fault(_("There is no catalogue “{code}”.").format(code=series.catalogue)))
    if not series.products:
        faults.append(Fault(_("The series has no product with a torque row.")))
    for product_id, count in Counter(product.id for product in series.products).items():
        if count > 1 or len(product_id) > 60 or not _ID.fullmatch(product_id):
            message = _("“{id}” is not a usable id: it must be unique, and only letters, digits and hyphens.")
            faults.append(Fault(message.format(id=product_id)))
    if not faults:  # the comparisons need every cell to be readable
        faults += [fault for product in series.products for fault in _product_faults(product)]
        faults += _falling_torques(series)
    return list(dict.fromkeys(faults))


def _cell_faults(product: ProductRecord, known: KnownCodes) -> Iterator[Fault]:
    for key in REQUIRED_ROWS:
        if key not in product.cells or not product.cells[key].text:
            yield Fault(_("Every product needs this row."), product.size, key)
    for key, cell in product.cells.items():
        try:
            _check_cell(key, cell, known)
        except ValueError as error:
            yield Fault(str(error), product.size, key)


def _check_cell(key: str, cell: Cell, known: KnownCodes) -> None:
    row = row_for(key)
    if row is None:
        raise ValueError(_("There is no such row."))
    if cell.status not in STATUSES:
        raise ValueError(_("“{text}” is not one of: {choices}.").format(text=cell.status, choices=", ".join(STATUSES)))
    if (cell.status == "missing") != (not cell.text):
        raise ValueError(_("A figure is marked missing exactly when it has no value."))
    if cell.status != "printed" and not cell.reason:
        raise ValueError(_("A figure that is not as printed needs a reason."))
    value = parse_cell(cell.text, row)
    if row.type == "codes":
        for code in value or ():
            if code not in (known.advice if key == "advice" else known.accessories):
                raise ValueError(_("The code “{code}” is not defined.").format(code=code))
    if key == "ip_class" and value and not re.fullmatch("[0-6][0-9]", value):
        raise ValueError(_("An IP class is two digits, such as 54."))


def _product_faults(product: ProductRecord) -> Iterator[Fault]:
    for low_row, high_row in _RANGES:
        low, high = product.value(low_row), product.value(high_row)
        if low is not None and high is not None and low > high:
            message = _("The minimum {low:g} is above the maximum {high:g}.")
            yield Fault(message.format(low=low, high=high), product.size, low_row)
    if product.value("function") == "centrifugal_brake":
        starts, ends = product.value("nil_torque_speeds") or (), product.value("rated_speeds") or ()
        if not starts or len(starts) != len(ends) or any(a >= b for a, b in zip(starts, ends, strict=True)):
            message = _("Each spring set needs a nil-torque speed and a higher rated speed.")
            yield Fault(message, product.size, "nil_torque_speeds")


def _falling_torques(series: SeriesRecord) -> Iterator[Fault]:
    previous: dict[tuple[str, bool, str], tuple[str, float]] = {}
    for product in series.products:
        for row in _TORQUE_ROWS:
            torque = product.value(row)
            if torque is None:
                continue
            line = (product.variant.code, product.high_torque, row)
            if line in previous and torque < previous[line][1]:
                message = _("The torque {torque:g} is below the {smaller:g} of the smaller size {size}.")
                size, smaller = previous[line]
                yield Fault(message.format(torque=torque, smaller=smaller, size=size), product.size, row)
            previous[line] = (product.size, torque)
