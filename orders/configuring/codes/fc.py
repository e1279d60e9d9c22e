"""`FC 20 1650/2700 G`: size, then the nil-torque and rated speeds of the spring set."""

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from catalog.units.style import plain_digits
from orders.configuring.choices import Choices
from orders.configuring.codes.scanner import GAP, Scanner, spaced
from orders.configuring.options import OPTIONS


def holds(choices: Choices) -> tuple[str, ...]:
    return ("nil_torque_speed",)


def write(choices: Choices) -> str:
    speed = choices.options["nil_torque_speed"]
    return f"{choices.product.name} {plain_digits(speed)}/{plain_digits(choices.rated_speed(speed))} G"


def read(scanner: Scanner, products: list[ProductRecord]) -> ProductRecord:
    before_both_speeds = f"[0-9](?:{GAP}[0-9])?(?={GAP}{spaced(8)}{GAP}G)"
    product = scanner.of_size(products, scanner.take(f"{before_both_speeds}|[0-9]+", _("size"), "20"))[0]
    springs = dict(zip(product.value("nil_torque_speeds"), product.value("rated_speeds"), strict=False))
    part, speed = OPTIONS["nil_torque_speed"].label, f"[0-9]{{2,3}}(?![0-9])|{spaced(4)}"
    nil = int(scanner.take(speed, part, "1650"))
    scanner.keep("nil_torque_speed", nil)
    if nil not in springs or int(scanner.take(speed, part, plain_digits(springs[nil]))) != springs[nil]:
        listed = "; ".join("/".join(map(plain_digits, pair)) for pair in springs.items())
        scanner.refuse(part, _("Choose one of: {listed}.").format(listed=listed))
    scanner.take("G", _("version"), "G")
    return product
