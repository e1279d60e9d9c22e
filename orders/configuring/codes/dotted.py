"""`08.03.100.01`: family, series, size and version. Brush holders are numbered alike: `45.02.F560`."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from orders.configuring.choices import Choices
from orders.configuring.codes.scanner import GAP, Scanner, spaced


def holds(choices: Choices) -> tuple[str, ...]:
    return ()


def number_of(product: ProductRecord) -> str:
    return str(product.value("order_pattern") or product.name).replace("{size}", product.size)


def write(choices: Choices) -> str:
    return number_of(choices.product)


def read(scanner: Scanner, products: list[ProductRecord]) -> ProductRecord:
    """From the name, such as EMSL 100/ME, which the maker prints beside the number."""
    start = scanner.at
    for product in sorted(products, key=lambda each: -len(each.name)):
        scanner.at = 0
        if scanner.skip(product.name):
            return product
    scanner.at = start
    products = scanner.of_size(products, scanner.take("[0-9]+", _("size"), products[0].size))
    plainest = min(products, key=lambda each: len(each.name))
    return next((each for each in products if each is not plainest and scanner.skip(each.variant.code)), plainest)


def read_number(scanner: Scanner, numbers: Iterable[str]) -> str:
    """The one of `numbers` that comes next."""
    fields = (
        (_("series"), spaced(2)),
        (_("series"), spaced(2)),
        (_("size"), f"F{GAP}{spaced(3)}|[0-9]{{2}}(?![0-9])|{spaced(3)}"),
        (_("version"), spaced(2)),
    )
    left = [number.split(".") for number in numbers]
    for index, (part, pattern) in enumerate(fields):
        listed = sorted({each[index] for each in left if len(each) > index})
        if not listed:
            break
        typed = scanner.take(pattern, part, listed[0])
        left = [each for each in left if len(each) > index and each[index].lstrip("0") == typed.lstrip("0")]
        if not left:
            scanner.refuse(part, _("Choose one of: {listed}.").format(listed="; ".join(listed)))
    return ".".join(left[0])
