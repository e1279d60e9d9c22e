"""`NFF 07 71 HE B3 B5 B14`: size, motor frame, shaft form, B3 for feet, output flange, input flange."""

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from orders.configuring.choices import Choices
from orders.configuring.codes.scanner import GAP, Scanner, spaced
from orders.configuring.options import OPTIONS

_FEET = "B3"
_FLANGES = ("output_flange", "input_flange")


def holds(choices: Choices) -> tuple[str, ...]:
    # Every size has the one coil, so there is no voltage to state.
    return ("frame", "form", "feet", *_FLANGES, *(["voltage"] if len(choices.listed("voltage")) == 1 else []))


def write(choices: Choices) -> str:
    options = choices.options
    feet = [_FEET] if options.get("feet") else []
    flanges = [options[name] for name in _FLANGES]
    return " ".join([choices.product.name, str(options["frame"]), options["form"], *feet, *flanges])


def read(scanner: Scanner, products: list[ProductRecord]) -> ProductRecord:
    product = scanner.of_size(products, scanner.take(f"[2-9](?![0-9])|{spaced(2)}", _("size"), "07"))[0]
    scanner.keep("frame", int(scanner.take(f"(?=1){spaced(3)}|{spaced(2)}", OPTIONS["frame"].label, "71")))
    scanner.keep("form", scanner.take(spaced(2, "[A-Z]"), OPTIONS["form"].label, "HE"))
    scanner.keep("feet", scanner.skip(_FEET))
    for name in _FLANGES:
        scanner.keep(name, scanner.take(f"U|B{GAP}(?:1{GAP}4|[0-9]+)", OPTIONS[name].label, "B5"))
    return product
