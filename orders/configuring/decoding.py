"""Reads a typed order code back into a product and its options."""

from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Accessory
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from catalog.units.numbers import UnreadableError
from config.problems import FieldError, InvalidInputError
from orders.configuring.codes import KEYS, clauses, dotted, untabulated
from orders.configuring.codes.scanner import CodeError, Scanner, Span
from orders.configuring.codes.untabulated import Untabulated
from orders.configuring.configuration import Configuration, configure
from orders.configuring.options import OPTIONS
from sizing.fields.field import read_text

LONGEST_CODE = 200


@dataclass(frozen=True, slots=True)
class Decoded:
    """A unit, an accessory, or a unit of a series that has no tables."""

    configuration: Configuration | None = None
    options: dict[str, Any] = field(default_factory=dict)  # only those that the text gave
    accessory: Accessory | None = None
    untabulated: Untabulated | None = None
    designation: str = ""

    @property
    def product_id(self) -> str | None:
        if self.configuration:
            return self.configuration.product.id
        return self.accessory.code if self.accessory else None

    @property
    def custom_request_url(self) -> str:
        return f"{reverse('custom-request')}?{urlencode({'_code': self.designation})}"


def decode(typed: object, catalog: Snapshot) -> Decoded:
    """Raises InvalidInputError at `order_code`; a CodeError knows the place of the fault."""
    try:
        scanner = Scanner(read_text(typed, LONGEST_CODE))
    except UnreadableError as error:
        raise InvalidInputError([FieldError("order_code", error.code, str(error))]) from error
    named = _by_series(scanner, catalog)
    if named is None and (foreign := untabulated.read(scanner)):
        return Decoded(untabulated=foreign[0], designation=foreign[1])
    found = named or _by_number(scanner, catalog)
    if isinstance(found, Accessory):
        if not scanner.is_done:
            scanner.unexpected(_("options"))
        return Decoded(accessory=found, designation=found.part_number or found.name)
    clauses.read(scanner)
    try:
        configuration = configure(found.id, scanner.options, catalog)
    except InvalidInputError as invalid:
        name, end = invalid.errors[0].field.removeprefix("options."), len(scanner.text)
        span = scanner.spans.get(name, Span(end, end))
        raise CodeError(span, OPTIONS[name].label, invalid.errors[0].detail) from invalid
    given = {name: configuration.options.get(name, value) for name, value in scanner.options.items()}
    return Decoded(configuration, given)


def _by_series(scanner: Scanner, catalog: Snapshot) -> ProductRecord | None:
    for series in sorted(catalog.series.values(), key=lambda each: -len(each.name)):
        if series.products and scanner.skip(series.name):
            return KEYS[series.products[0].value("order_key") or "plain"].read(scanner, list(series.products))
    return None


def _by_number(scanner: Scanner, catalog: Snapshot) -> ProductRecord | Accessory:
    numbered: dict[str, ProductRecord | Accessory] = {
        dotted.number_of(product): product for product in catalog.products.values() if product.value("order_pattern")
    }
    for part in catalog.accessories.values():
        if part.kind == "brush_holder" and part.part_number:
            numbered[part.part_number] = part
    for part in sorted(catalog.accessories.values(), key=lambda each: -len(each.name)):
        if any(scanner.skip(name) for name in (part.part_number, part.name) if name):
            return part
    if not numbered or not scanner.match("(?=[0-9])"):
        scanner.unexpected(_("series"), _("A code starts with a series, such as ERD, NFF or 08.03."))
    return numbered[dotted.read_number(scanner, numbered)]
