"""A drive list to fill in, in the active language and units."""

from typing import Any

from django.utils.translation import gettext as _

from catalog.sheets import Sheet
from catalog.sheets.writing import Value
from catalog.units.reader import reader_style
from catalog.units.spellings import from_default
from sizing.batch.lexicon import choices_of
from sizing.batch.targets import TARGETS
from sizing.fields.field import Field

_COLUMNS = (
    *("tag", "quantity", "function", "power", "speed", "load_torque", "inertia", "load_type", "engagement_time"),
    *("braking_time", "cycles_per_hour", "bore", "voltage", "environment"),
)
_EXAMPLES: tuple[dict[str, Any], ...] = (
    {"tag": "M1", "quantity": 2, "function": "clutch", "power": 4, "speed": 1450, "voltage": 24},
    {"tag": "M2", "quantity": 1, "function": "clutch", "speed": 1450, "load_torque": 20, "inertia": 0.2}
    | {"load_type": "resisting", "engagement_time": 0.5, "cycles_per_hour": 10, "environment": "dry"},
    {"tag": "M3", "quantity": 1, "function": "brake", "speed": 1450, "load_torque": 16, "inertia": 0.04}
    | {"load_type": "lifting", "braking_time": 0.4, "cycles_per_hour": 30},
)


def template_sheets() -> list[Sheet]:
    fields = [TARGETS[name] for name in _COLUMNS]
    rows = [[_example(field, example.get(field.name)) for field in fields] for example in _EXAMPLES]
    guide = [[_heading(field), str(field.help), _choices(field)] for field in TARGETS.values()]
    return [
        Sheet(_("Drive list"), [_heading(field) for field in fields], rows),
        Sheet(_("Columns"), [_("Heading"), _("Meaning"), _("Choices")], guide),
    ]


def _unit(field: Field) -> str:
    return reader_style().shown_unit(field.quantity) if field.type == "quantity" else ""


def _heading(field: Field) -> str:
    return f"{field.label} [{unit}]" if (unit := _unit(field)) else str(field.label)


def _choices(field: Field) -> str:
    return "; ".join(map(str, choices_of(field.name).values())) if field.choices or field.type == "flag" else ""


def _example(field: Field, value: Any) -> Value:
    if value is None:
        return None
    if field.type != "quantity":
        return field.show(value, reader_style())
    return float(f"{from_default(value, _unit(field), field.quantity):.3g}")
