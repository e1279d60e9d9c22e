"""Typed options become one valid configuration, or a list of faults, each at its option."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalog import snapshot
from catalog.entries import translated
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from catalog.units.numbers import UnreadableError
from catalog.units.style import NEUTRAL, Style
from config.problems import FieldError, InvalidInputError, shortened, unknown_fields
from orders.configuring import codes, rules
from orders.configuring.checking import applied_to
from orders.configuring.choices import Choices
from orders.configuring.hubs import Hub, hubs_of
from orders.configuring.options import BORE_OF, HUBS, LOOSE_PARTS, NONE, OPTIONS, STANDARD, key_size, plain
from orders.configuring.words import Row, rows_of
from sizing.answers import is_open


class Part(NamedTuple):
    """An accessory that goes with each unit."""

    code: str
    kind: str
    name: str
    part_number: str  # empty where the maker prints none that can be trusted


class OpenPoint(NamedTuple):
    option: str
    label: str
    text: str


@dataclass(frozen=True)
class Configuration(Choices):
    """`options` is complete and neutral, and configures to the same again. Words are in the reader's language."""

    order_code: str

    @property
    def offered(self) -> list[str]:
        return [name for name in OPTIONS if rules.is_offered(self, name)]

    @property
    def stated_beside(self) -> str:
        """What the order must say as well, because the code has no place for it."""
        return codes.stated_beside(self)

    @property
    def rows(self) -> list[Row]:
        return list(rows_of(self, self.offered))

    @property
    def description(self) -> str:
        return "; ".join([self.product.name, *(_("{label}: {value}").format(**row._asdict()) for row in self.rows)])

    @property
    def code_caveat(self) -> str:
        """Why the maker should confirm the code, where its key is partly inferred."""
        cell = self.product.cells.get("order_key")
        return translated(cell.reason) if cell and not cell.is_firm else ""

    @cached_property
    def accessories(self) -> list[Part]:
        wanted = [*(self.feed[:2] if self.feed else ()), self.options.get("brush_holder")]
        wanted += [code for name, code in LOOSE_PARTS.items() if self.options.get(name)]
        parts = [self.catalog.accessories[code] for code in wanted if code and code in self.catalog.accessories]
        return [Part(part.code, part.kind, _(part.name), part.part_number) for part in parts]

    @property
    def open_points(self) -> list[OpenPoint]:
        """What must be settled with the maker, whatever the duty."""
        return [OpenPoint(name, OPTIONS[name].label, text) for name, text in _open_points(self)]

    def applied_to(self, requirement: Mapping[str, Any]) -> dict[str, Any]:
        """Neutral answers, with the bores, mains and positions chosen here."""
        return applied_to(self, requirement)


def find_product(product_id: object, catalog: Snapshot) -> ProductRecord:
    wanted = product_id.strip().lower() if isinstance(product_id, str) else ""
    product = catalog.products.get(wanted)
    if product is None and (retired := catalog.retired_product(wanted)):
        detail = _("{product} is no longer offered.").format(product=retired.name)
        raise InvalidInputError([FieldError("product", "retired", detail)])
    if product is None:
        detail = _("There is no product “{name}”.").format(name=shortened(product_id))
        raise InvalidInputError([FieldError("product", "unknown_product", detail)])
    return product


def configure(
    product_id: object, options: object = None, catalog: Snapshot | None = None, style: Style = NEUTRAL
) -> Configuration:
    """Raises InvalidInputError, with faults at `product` and `options.NAME`."""
    catalog = catalog or snapshot.current()
    choices, errors = choose(find_product(product_id, catalog), {} if options is None else options, catalog, style)
    if errors:
        raise InvalidInputError(errors)
    return completed(choices)


def completed(choices: Choices) -> Configuration:
    """For choices that have no faults."""
    return Configuration(choices.product, choices.options, choices.catalog, codes.write(choices))


def choose(
    product: ProductRecord, typed: object, catalog: Snapshot, style: Style = NEUTRAL
) -> tuple[Choices, list[FieldError]]:
    """The choices that stand, and the faults of the rest."""
    choices = Choices(product, {}, catalog)
    if not isinstance(typed, Mapping):
        return choices, [FieldError("options", "invalid", _("Give an object of named fields."))]
    errors = unknown_fields(typed, OPTIONS, "options.")
    for name, option in OPTIONS.items():
        try:
            value = _default(choices, name) if is_open(typed.get(name)) else option.read(typed[name], style)
        except UnreadableError as error:
            errors.append(FieldError(f"options.{name}", error.code, str(error)))
            continue
        if fault := _settle(choices, name, value):
            errors.append(FieldError(f"options.{name}", *fault))
    # A keyway is not at fault for the bore that was refused.
    faulty = {error.field for error in errors}
    excused = {f"options.{keyway}" for bore, keyway in HUBS.items() if f"options.{bore}" in faulty}
    return choices, [error for error in errors if error.field not in excused or error.code != "unavailable"]


def _default(choices: Choices, name: str) -> Any:
    """Only what follows from the catalogue and the other choices. Nothing is guessed."""
    if not rules.is_offered(choices, name):
        return None
    if name == "voltage":
        coils = choices.listed(name) if len(choices.listed(name)) == 1 else [f.coil_voltage for f in choices.feeds()]
        return plain(coils[0]) if coils else None
    if name == "supply":
        return next((feed.supply for feed in choices.feeds()), None)
    if name == "brush_holder":
        return next(iter(choices.brush_holders()), None)
    return False if OPTIONS[name].field.type == "flag" else {"tooth_positions": 1, "flange": NONE}.get(name)


def _settle(choices: Choices, name: str, value: Any) -> tuple[str, str] | None:
    """Adds the value to the choices in its one stored form, or gives the fault."""
    if value is None:
        return ("required", _("This is needed.")) if name in rules.REQUIRED.get(choices.order_key, ()) else None
    if name == "voltage":
        value = choices.standard_coil(value) or value
    if fault := rules.refusal(choices, name, value):
        return fault
    if rules.is_offered(choices, name) and not _goes_without_saying(choices, name, value):
        choices.options[name] = value
    return None


def _goes_without_saying(choices: Choices, name: str, value: Any) -> bool:
    bore = BORE_OF.get(name)
    if bore is None:
        return False
    if bore not in choices.options or value == STANDARD:
        return True
    standard = Hub(choices, bore).standard_keyway
    return standard is not None and key_size(value) == (standard.width, standard.height)


def _open_points(chosen: Configuration) -> Iterator[tuple[str, str]]:
    options, offered = chosen.options, chosen.offered
    for hub in hubs_of(chosen):
        yield from ((hub.name, text) for text in hub.open_points())
    if chosen.product.value("finished_bore_only") == "yes":
        unbored = [name for name in HUBS if name in offered and name not in options]
        yield from ((name, _("The maker supplies this unit with a finished bore only. Give one.")) for name in unbored)
    if "voltage" in offered and "voltage" not in options:
        yield "voltage", _("The coil's voltage is still to be chosen.")
    elif "voltage" in options and options["voltage"] not in chosen.listed("voltage"):
        yield "voltage", _("This coil is a special. The maker must confirm it.")
    if "mains" in options and not chosen.feeds():
        yield (
            "supply",
            _("No listed supply feeds this coil from these mains. You need a supply or transformer of your own."),
        )
    elif chosen.feed and not chosen.feed.firm:
        yield "supply", _("The figures behind this supply are not certain. The maker must confirm it.")
    if "brush_holder" in offered and not chosen.brush_holders():
        yield "brush_holder", _("No listed brush holder carries this coil's current. Ask the maker.")
    elif options.get("brush_holder", NONE) != NONE and not chosen.product.cells["brush_holders"].is_firm:
        yield "brush_holder", _("The maker names no holder for this unit, so it must confirm this one.")
    if "frame" in options and options["frame"] not in chosen.row("frames"):
        yield "frame", _("The order key does not list this frame, so the maker must confirm the code.")
    if options.get("tooth_positions", 1) > 1:
        yield "tooth_positions", _("The maker must confirm that the teeth allow this number of positions.")
