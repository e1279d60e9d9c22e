"""`SFM 150 VAR 01, 24 VDC, bore 30`: where the maker prints no key, its own name for the unit and plain clauses."""

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from orders.configuring.choices import Choices
from orders.configuring.codes import clauses
from orders.configuring.codes.scanner import Scanner
from orders.configuring.options import OPTIONS

# The maker writes the number of tooth positions as the variant's first digit, and "n" for any number.
_ANY_NUMBER = "n"
_DETECTION_DISC_PAGE = "504(?![0-9])"


def holds(choices: Choices) -> tuple[str, ...]:
    return tuple(OPTIONS)


def write(choices: Choices) -> str:
    options = dict(choices.options)
    name, positions = choices.product.name, options.get("tooth_positions", 1)
    if positions > 1:
        name = _with_positions(choices.product, str(positions) if positions < 10 else _ANY_NUMBER)
    if positions < 10:
        options.pop("tooth_positions", None)
    return ", ".join([name, *clauses.write(options)])


def _with_positions(product: ProductRecord, digit: str) -> str:
    code = product.variant.code
    return product.name.replace(f"VAR {code}", f"VAR {digit}{code[1:]}")


def read(scanner: Scanner, products: list[ProductRecord]) -> ProductRecord:
    after_series = scanner.at
    if scanner.match("[0-9]+") and scanner.skip("VAR") and scanner.match(_DETECTION_DISC_PAGE):
        scanner.refuse(_("variant"), _("VAR 504 is an option. Give the clutch's own variant, then “detection disc”."))
    names = {product.name: (product, "") for product in products}
    for product in products:
        if "tooth_positions" in (product.value("options") or ()):
            names = {_with_positions(product, digit): (product, digit) for digit in "23456789" + _ANY_NUMBER} | names
    scanner.at = 0
    for name in sorted(names, key=len, reverse=True):
        if scanner.skip(name):
            product, positions = names[name]
            if positions.isdigit():
                scanner.keep("tooth_positions", int(positions))
            elif positions and not clauses.names_positions(scanner):
                scanner.refuse(OPTIONS["tooth_positions"].label, _("Add their number, as in “12 positions”."))
            return product
    scanner.at = after_series
    products = scanner.of_size(products, scanner.take("[0-9]+", _("size"), products[0].size))
    example = f"VAR {products[0].variant.code}"
    if not scanner.skip("VAR"):
        scanner.unexpected(_("variant"), _("Something like “{example}” belongs here.").format(example=example))
    return scanner.of_variant(products, scanner.take("[0-9N][0-9]?", _("variant"), example))[0]
