"""Supplies, brush holders and other parts: which go with a product, and their printed data in words."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.entries import UNKNOWN, Entry, local_decimals, translated, written_number
from catalog.models import Accessory
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from catalog.vocabulary import Words

KINDS: Words = {
    "supply": gettext_lazy("Supplies and controls"),
    "transformer": gettext_lazy("Transformers"),
    "brush_holder": gettext_lazy("Brush holders"),
    "accessory": gettext_lazy("Accessories"),
}
_PART_OF_OPTION = {"flange": "friction-flange"}


class Listing(NamedTuple):
    part: Accessory
    key: str  # the figure that lists it, whose status says how far to trust the pairing

    @property
    def coil_voltage(self) -> float | None:
        """The one coil that it is listed for, where the maker tells the coils apart."""
        volts = self.key.partition(":")[2]
        return float(volts) if volts else None


def listed_parts(product: ProductRecord, catalog: Snapshot) -> list[Listing]:
    """What the maker lists with the product. Whether a supply can feed the coil from given mains is for sizing."""
    keys = [key for key in product.cells if key.partition(":")[0] in ("supplies", "brush_holders")]
    codes = [(code, key) for key in keys for code in product.value(key) or ()]
    codes += [(_PART_OF_OPTION.get(word, word.replace("_", "-")), "options") for word in product.value("options") or ()]
    return [Listing(catalog.accessories[code], key) for code, key in codes if code in catalog.accessories]


def parts_of(products: Iterable[ProductRecord], catalog: Snapshot) -> list[Accessory]:
    return list(dict.fromkeys(each.part for product in products for each in listed_parts(product, catalog)))


def part_entries(part: Accessory) -> list[Entry]:
    """Its ways of running, then its limits and the rest of the printed data."""
    entries = [_mode(mode) for mode in part.modes]
    if part.part_number:
        entries.append(Entry("part_number", _("Part number"), part.part_number))
    for key, label, value, quantity in (
        ("max_current", _("Highest current"), part.max_current, "current"),
        ("max_power", _("Highest power"), part.max_power, "electric_power"),
    ):
        if value is not None:
            entries.append(Entry(key, label, *written_number(value, quantity)))
    return entries + [_marked(_(spec["label"]), _specification(spec["value"]), spec) for spec in part.specs]


def _specification(text: str) -> str:
    return local_decimals(_(text)).replace("V DC", _("V DC")).replace("V AC", _("V AC"))


def _mode(mode: dict[str, Any]) -> Entry:
    def written(value: float | None, quantity: str) -> str:
        return UNKNOWN if value is None else written_number(value, quantity)[0]

    inputs = " / ".join(written(volts, "voltage") for volts in mode["inputs"])
    output = f"{written(mode['output'], 'voltage')}\u00a0V, {written(mode.get('current'), 'current')}\u00a0A"
    return _marked(_("Output from {volts} V AC").format(volts=inputs), output, mode)


def _marked(label: str, figure: str, source: dict[str, Any]) -> Entry:
    return Entry(label, label, figure, "", source.get("status", "printed"), translated(source.get("reason", "")))
