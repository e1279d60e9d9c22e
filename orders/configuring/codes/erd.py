"""`ERDD 01600 3 M 103 110 000`: model, size, variant, M or H, voltage, three options and the bore."""

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from orders.configuring.choices import Choices
from orders.configuring.codes.scanner import Scanner, spaced
from orders.configuring.options import OPTIONS

_DIGIT_OPTIONS = ("dust_cover", "microswitch", "connector")


def holds(choices: Choices) -> tuple[str, ...]:
    """Three digits have no room for a fraction of a millimetre, so such a bore is stated beside a code with 000."""
    whole = float(choices.options.get("bore", 0)).is_integer()
    return ("voltage", *_DIGIT_OPTIONS, *(["bore"] if whole else []))


def write(choices: Choices) -> str:
    product, options = choices.product, choices.options
    bore = options.get("bore", 0) if "bore" in holds(choices) else 0
    fields = (
        choices.catalog.series[product.series].name,
        product.size.zfill(5),
        product.variant.code[-1:],
        "H" if product.high_torque else "M",
        f"{int(options['voltage']):03}",
        "".join("1" if options.get(name) else "0" for name in _DIGIT_OPTIONS),
        f"{int(bore):03}",
    )
    return " ".join(fields)


def read(scanner: Scanner, products: list[ProductRecord]) -> ProductRecord:
    products = scanner.of_size(products, scanner.take(f"[0-9]{{2,4}}(?![0-9])|{spaced(5)}", _("size"), "01600"))
    products = scanner.of_variant(products, "0" + scanner.take("[0-9]", _("variant"), "3"))
    high_torque = scanner.take("M|HT?", _("version"), "M") != "M"
    product = next((each for each in products if each.high_torque == high_torque), None)
    if product is None:
        only_standard = _("This size has no high-torque version (H).")
        scanner.refuse(_("version"), only_standard if high_torque else _("This size has no standard version (M)."))
    volts = int(scanner.take(f"[1-9][0-9](?![0-9])|{spaced(3)}", OPTIONS["voltage"].label, "103"))
    coils = {int(coil): coil for coil in product.value("voltages") or ()}
    if volts not in coils:
        listed = "; ".join(f"{coil:03}" for coil in coils)
        scanner.refuse(OPTIONS["voltage"].label, _("Choose one of: {listed}.").format(listed=listed))
    scanner.keep("voltage", coils[volts])
    for name in _DIGIT_OPTIONS:
        digit = scanner.take("[0-9]", OPTIONS[name].label, "0")
        if digit not in "01":
            scanner.refuse(OPTIONS[name].label, _("Choose one of: {listed}.").format(listed="0; 1"))
        scanner.keep(name, digit == "1")
    # 12.5 is not 125.
    if bore := int(
        scanner.take(f"(?![0-9]{{1,2}}[.,][0-9]{{1,2}}(?![0-9.,])){spaced(3)}", OPTIONS["bore"].label, "000")
    ):
        scanner.keep("bore", bore)
    return product
