"""Facts, their changes and their faults in the reader's words."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.entries import entry, translated
from catalog.figures import Cell, split_list
from catalog.records import ProductRecord, VariantRecord
from catalog.rows import row_for
from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style
from catalog.upkeep.facts import PRODUCT, RETIRED, VARIANT, Difference, fingerprint
from catalog.upkeep.spelling import editable_row
from catalog.validation import HEAT_CURVE, Fault
from catalog.vocabulary import STATUSES, Words

# The rows that say which series and which product a sheet's column is about.
NAMING_ROWS: Words = {
    "code": gettext_lazy("Series code"),
    "name": gettext_lazy("Series name"),
    "catalogue": gettext_lazy("Catalogue"),
    "summary": gettext_lazy("Description"),
    "variant": gettext_lazy("Variant"),
    "variant_name": gettext_lazy("Product name"),
    "variant_summary": gettext_lazy("Description of the variant"),
    "size": gettext_lazy("Size"),
    "high_torque": gettext_lazy("High-torque version"),
    "offered": gettext_lazy("Offered"),
}
_OTHER_FACTS: Words = {
    PRODUCT: NAMING_ROWS["offered"],
    RETIRED: gettext_lazy("Retired"),
    HEAT_CURVE: gettext_lazy("Heat curve"),
}


class Value(NamedTuple):
    text: str
    status: str = ""  # in words; empty for a figure that is as printed
    note: str = ""


class Described(NamedTuple):
    """One change, and the products that it holds for."""

    label: str
    products: list[str]
    old: Value
    new: Value
    positions: list[int]  # in the list that was described


def label_of(key: str) -> str:
    name, _colon, suffix = key.partition(":")
    row = editable_row(key)
    label = str(row.label if row else (NAMING_ROWS | _OTHER_FACTS).get(name, name))
    return f"{label}: {suffix}" if suffix else label


def value_of(key: str, fact: Any, catalog: Snapshot) -> Value:
    if key in (PRODUCT, RETIRED):
        return Value(_("Yes") if fact else _("No"))
    if fact is None:
        return Value("–")
    if key == HEAT_CURVE:
        show = reader_style().show
        return Value("; ".join(f"{show(rate, 'rate')}: {show(work, 'work')}" for rate, work in fact))
    if key.startswith(VARIANT):
        return Value(fact[0], note=translated(fact[1]))
    if row_for(key) is None:
        return Value(str(catalog.catalogues.get(fact, fact)) if key == "catalogue" else translated(fact))
    return _figure(key, Cell(*fact), catalog)


def _figure(key: str, cell: Cell, catalog: Snapshot) -> Value:
    status = "" if cell.status == "printed" else str(STATUSES[cell.status])
    if not cell.text:
        return Value("?", status, translated(cell.reason))
    shown = entry(ProductRecord("", VariantRecord("", ""), "", False, {key: cell}), key, catalog)
    assert shown is not None
    note = " · ".join(filter(None, (translated(cell.heading), shown.note)))
    if key == "advice":
        texts = (_(catalog.advice[code].text) for code in split_list(cell.text) if code in catalog.advice)
        return Value("", status, " ".join([*texts, note]))
    return Value(shown.text, status, note)


def described(changes: Iterable[Difference], names: Mapping[str, str], catalog: Snapshot) -> list[Described]:
    """The same change to several products is told once, and the changes to one row stand together."""
    groups: dict[str, Described] = {}
    for position, (product, key, old, new) in enumerate(changes):
        alike = fingerprint([key, bool(old), bool(new)] if key == PRODUCT else [key, old, new])
        if alike not in groups:
            groups[alike] = Described(label_of(key), [], value_of(key, old, catalog), value_of(key, new, catalog), [])
        groups[alike].positions.append(position)
        if product:
            groups[alike].products.append(names.get(product) or product.upper())
    labels = {label: turn for turn, label in enumerate(dict.fromkeys(group.label for group in groups.values()))}
    return sorted(groups.values(), key=lambda group: labels[group.label])


def fault_text(fault: Fault, names: Mapping[str, str]) -> str:
    place = ", ".join(filter(None, (names.get(fault.product, fault.size), fault.row and label_of(fault.row))))
    return _("{label}: {value}").format(label=place, value=fault.message) if place else fault.message
