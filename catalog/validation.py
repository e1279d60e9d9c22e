"""The checks that a series must pass before it is stored, whatever it was read from."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from django.utils.translation import gettext as _

from catalog import models
from catalog.figures import Cell, parse_cell
from catalog.records import ProductRecord, SeriesRecord
from catalog.rows import REQUIRED_ROWS, ROWS, row_for
from catalog.units.reader import reader_style
from catalog.vocabulary import STATUSES

HEAT_CURVE = "heat_curve"
MOST_CURVE_POINTS = 30

_TORQUE_ROWS = ("dynamic_torque", "static_torque")
_RANGES = (("bore_min", "bore_max"), ("output_bore_min", "output_bore_max"), ("temperature_min", "temperature_max"))
# Without these rows an order code of that kind cannot be written.
_ORDER_ROWS = {"erd": ("voltages",), "nff": ("frames", "forms", "flanges"), "fc": ("nil_torque_speeds",)}
_ID = re.compile(r"[a-z0-9]+(?:[-.][a-z0-9]+)*")
_CODE = re.compile(r"[a-z0-9]+(?:-[a-z0-9]+)*")
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
# Far beyond any machine, and far within what the sizing's arithmetic can carry.
_SMALLEST, _LARGEST = 1e-12, 1e12
_LONGEST_PROSE = 2000


@dataclass(frozen=True, slots=True)
class Fault:
    message: str
    size: str = ""
    row: str = ""
    file: str = ""
    product: str = ""  # its id

    def __str__(self) -> str:
        size = self.size and _("size {size}").format(size=self.size)
        row = self.row and _("row {row}").format(row=self.row)
        place = ", ".join(part for part in (self.file, size, row) if part)
        return f"{place}: {self.message}" if place else self.message


class CatalogError(Exception):
    def __init__(self, faults: Collection[Fault]) -> None:
        super().__init__("\n".join(dict.fromkeys(map(str, faults))))
        self.faults = list(faults)


@dataclass(frozen=True, slots=True)
class KnownCodes:
    """What a series may refer to."""

    catalogues: Collection[str]
    accessories: Collection[str]
    advice: Collection[str]

    @classmethod
    def stored(cls) -> "KnownCodes":
        tables = (models.Catalogue.objects, models.Accessory.objects, models.Advice.objects)
        return cls(*(set(table.values_list("code", flat=True)) for table in tables))


def series_faults(series: SeriesRecord, known: KnownCodes) -> list[Fault]:
    faults, readable = list(_naming_faults(series, known)), []
    for product in series.products:
        unreadable = dict(_cell_faults(product, known))
        # The comparisons go on with the other cells, so that one run finds every fault.
        readable.append(replace(product, cells={k: cell for k, cell in product.cells.items() if k not in unreadable}))
        found = dict(_product_faults(readable[-1])) | dict(_curve_faults(product.heat_curve))
        if not product.cells.keys() & _TORQUE_ROWS:
            found[_TORQUE_ROWS[0]] = _("Every product needs a dynamic or a static torque.")
        faults += [Fault(text, product.size, row, product=product.id) for row, text in (found | unreadable).items()]
    return list(dict.fromkeys([*faults, *_falling_torques(readable)]))


def _too_long(limit: int) -> str:
    return _("Use at most {limit} characters.").format(limit=limit)


def _naming_faults(series: SeriesRecord, known: KnownCodes) -> Iterator[Fault]:
    unusable = _("“{id}” is not a usable id: it must be unique, and only letters, digits and hyphens.")
    if not _CODE.fullmatch(series.code):
        yield Fault(unusable.format(id=series.code[:60]), row="code")
    if series.catalogue not in known.catalogues:
        yield Fault(_("There is no catalogue “{code}”.").format(code=series.catalogue), row="catalogue")
    for row, limit in (("code", 30), ("name", 100), ("summary", _LONGEST_PROSE)):
        if not 0 < len(getattr(series, row)) <= limit:
            yield Fault(_too_long(limit) if getattr(series, row) else _("This is needed."), row=row)
    if not series.products:
        yield Fault(_("The series has no product with a torque row."))
    ids, names = (Counter(getattr(each, part) for each in series.products) for part in ("id", "name"))
    for product in series.products:
        variant, found = product.variant, {}
        if ids[product.id] > 1 or len(product.id) > 60 or not _ID.fullmatch(product.id):
            found["size"] = unusable.format(id=product.id[:60])
        elif names[product.name] > 1:
            found["variant_name"] = _("Another product has the name “{name}”.").format(name=product.name)
        texts = {"size": (product.size, 20), "variant": (variant.code, 20), "variant_name": (variant.name, 100)}
        texts["variant_summary"] = (variant.summary, _LONGEST_PROSE)
        found |= {row: _too_long(limit) for row, (text, limit) in texts.items() if len(text) > limit}
        if len(product.name) > 130:
            found["variant_name"] = _too_long(100)
        yield from (Fault(text, product.size, row, product=product.id) for row, text in found.items())


def _cell_faults(product: ProductRecord, known: KnownCodes) -> Iterator[tuple[str, str]]:
    for key in REQUIRED_ROWS:
        if key not in product.cells or not product.cells[key].text:
            yield key, _("Every product needs this row.")
    for key, cell in product.cells.items():
        try:
            _check_marks(key, cell)
            _check_value(key, cell, known)
        except ValueError as error:
            yield key, str(error)


def _check_marks(key: str, cell: Cell) -> None:
    row, suffix = row_for(key), key.partition(":")[2]
    if row is None or len(key) > 80 or (row.suffix == "optional" and not re.fullmatch(f"(?:{_NUMBER})?", suffix)):
        raise ValueError(_("There is no such row."))
    if cell.status not in STATUSES:
        raise ValueError(_("“{text}” is not one of: {choices}.").format(text=cell.status, choices=", ".join(STATUSES)))
    if (cell.status == "missing") != (not cell.text):
        raise ValueError(_("A figure is marked missing exactly when it has no value."))
    if cell.status != "printed" and not cell.reason:
        raise ValueError(_("A figure that is not as printed needs a reason."))
    if len(cell.heading) > 100:
        raise ValueError(_too_long(100))
    if max(map(len, (cell.text, cell.reason, cell.printed))) > _LONGEST_PROSE:
        raise ValueError(_too_long(_LONGEST_PROSE))


def _check_value(key: str, cell: Cell, known: KnownCodes) -> None:
    row = ROWS[key.partition(":")[0]]
    value = parse_cell(cell.text, row)
    if value is None:
        return
    if value == ():
        raise ValueError(_("A figure is marked missing exactly when it has no value."))
    if row.type == "codes":
        for code in value:
            if code not in (known.advice if key == "advice" else known.accessories):
                raise ValueError(_("The code “{code}” is not defined.").format(code=code))
    if row.type in ("number", "numbers"):
        numbers = value if row.type == "numbers" else [value]
        if not all(number == 0 or _SMALLEST <= abs(number) <= _LARGEST for number in numbers):
            raise ValueError(_("This is too large or too small to be right."))
    if key == "ip_class" and not re.fullmatch("[0-6][0-9]", value):
        raise ValueError(_("An IP class is two digits, such as 54."))
    # The one lettered figure that is calculated with: the shaft of each motor frame.
    if key == "b14:D" and not re.fullmatch(rf"{_NUMBER}(?: ?/ ?{_NUMBER})*", value):
        raise ValueError(_("“{text}” is not a number.").format(text=value))


def _shown(value: float, row: str) -> str:
    return reader_style().show(value, ROWS[row].quantity)


def _product_faults(product: ProductRecord) -> Iterator[tuple[str, str]]:
    for low_row, high_row in _RANGES:
        low, high = product.value(low_row), product.value(high_row)
        if low is not None and high is not None and low > high:
            message = _("The minimum {low} is above the maximum {high}.")
            yield low_row, message.format(low=_shown(low, low_row), high=_shown(high, high_row))
    starts, ends = product.value("nil_torque_speeds") or (), product.value("rated_speeds") or ()
    is_paired = starts and len(starts) == len(ends) and all(a < b for a, b in zip(starts, ends, strict=True))
    if (starts or product.value("function") == "centrifugal_brake") and not is_paired:
        yield "nil_torque_speeds", _("Each spring set needs a nil-torque speed and a higher rated speed.")
    for row in _ORDER_ROWS.get(product.value("order_key"), ()):
        if not product.value(row):
            yield row, _("The order code needs this row.")


def _curve_faults(curve: tuple[tuple[float, float], ...]) -> Iterator[tuple[str, str]]:
    if len(curve) > MOST_CURVE_POINTS:
        yield HEAT_CURVE, _("A curve can have at most {limit} points.").format(limit=MOST_CURVE_POINTS)
    elif not all(_SMALLEST <= number <= _LARGEST for point in curve for number in point):
        yield HEAT_CURVE, _("This is too large or too small to be right.")
    elif any(rate >= next_rate or work < next_work for (rate, work), (next_rate, next_work) in pairwise(curve)):
        yield HEAT_CURVE, _("Give each rate once. The heat limit cannot rise with the rate.")


def _falling_torques(products: list[ProductRecord]) -> Iterator[Fault]:
    previous: dict[tuple[str, bool, str], tuple[str, float]] = {}
    for product in products:
        for row in _TORQUE_ROWS:
            torque = product.value(row)
            if torque is None:
                continue
            line = (product.variant.code, product.high_torque, row)
            if line in previous and torque < previous[line][1]:
                size, smaller = previous[line]
                message = _("The torque {torque} is below the {smaller} of the smaller size {size}.")
                message = message.format(torque=_shown(torque, row), smaller=_shown(smaller, row), size=size)
                yield Fault(message, product.size, row, product=product.id)
            previous[line] = (product.size, torque)
