"""The list of loads as `load_builder/builder.html` draws it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style
from catalog.vocabulary import Text
from config.problems import FieldError
from sizing.answers import is_open
from sizing.fields.field import Field
from sizing.fields.loads import LOAD_FIELDS, MOST_LOADS
from sizing.forms import Input, inputs, with_materials
from sizing.load_builder.shapes import MACHINES, PARTS, Shape, shape_of
from sizing.load_builder.shares import Shares, shares_of
from sizing.sketches import Sketch


@dataclass(frozen=True, slots=True)
class Card:
    index: int
    kind: str
    title: Text
    main: list[Input]
    folded: list[Input]
    sketch: Sketch | None
    other_faults: list[str]

    @property
    def is_unfolded(self) -> bool:
        return any(each.error or (each.text and each.field.name != "name") for each in self.folded)


@dataclass(frozen=True, slots=True)
class Builder:
    cards: list[Card]
    shares: Shares
    faults: list[str]

    parts = PARTS
    machines = MACHINES

    @property
    def is_full(self) -> bool:
        return len(self.cards) >= MOST_LOADS

    @property
    def inputs(self) -> list[Input]:
        return [each for card in self.cards for each in (*card.main, *card.folded)]


def builder_for(typed: Mapping[str, Any], errors: Iterable[FieldError], catalog: Snapshot) -> Builder:
    """`typed` is in the reader's style."""
    errors = list(errors)
    loads = typed["loads"] if isinstance(typed.get("loads"), list) else []
    return Builder(
        cards=[_card(index, load, errors, catalog) for index, load in enumerate(loads)],
        shares=shares_of(typed, reader_style(), catalog),
        faults=[error.detail for error in errors if error.field == "loads"],
    )


def _card(index: int, load: Mapping[str, Any], errors: list[FieldError], catalog: Snapshot) -> Card:
    prefix = f"loads[{index}]."
    shape = shape_of(load) or Shape(str(load.get("kind", "")), LOAD_FIELDS["kind"].label, ())
    folded = (*shape.folded, "name")
    # A link or the API may give a part in a way that no button offers, such as a cylinder by its density.
    given = [name for name in LOAD_FIELDS if name not in ("kind", *folded) and not is_open(load.get(name))]
    main = list(dict.fromkeys((*shape.needed, *shape.optional, *given)))
    own = [error for error in errors if error.field.startswith(prefix)]
    shown = {prefix + name for name in (*main, *folded)}
    unplaced = [error for error in own if error.field not in shown]
    if shape.needed and (missing := next((error for error in unplaced if error.code == "required"), None)):
        # The reader of loads knows only what is filled in, so it may ask for another shape's field.
        own += [missing._replace(field=prefix + name) for name in shape.needed if is_open(load.get(name))]
        unplaced = [error for error in unplaced if error.code != "required"]

    def fields(names: Iterable[str]) -> list[Input]:
        return inputs((_field(shape, name, load, catalog) for name in names), load, own, prefix)

    legend = tuple((symbol, shape.field_named(name).label) for name, symbol in shape.symbols.items())
    if "ratio" in shape.symbols:
        legend = (("▮", _("The unit")), *legend)
    return Card(
        index=index,
        kind=shape.kind,
        title=shape.label if is_open(load.get("name")) else str(load["name"]),
        main=fields(main),
        folded=fields(folded),
        sketch=Sketch(shape.sketch, legend) if shape.sketch else None,
        other_faults=[error.detail for error in unplaced],
    )


def _field(shape: Shape, name: str, load: Mapping[str, Any], catalog: Snapshot) -> Field:
    field = shape.field_named(name)
    if name == "material" and (is_open(load.get(name)) or str(load[name]) in catalog.materials):
        return with_materials(field, catalog)
    return field
