"""What can be added to a list of loads, and which fields each asks for."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text
from sizing.answers import is_open
from sizing.fields.field import Field
from sizing.fields.loads import KINDS, LOAD_FIELDS

_GEARED = ("ratio", "speed", "efficiency")
_DRIVEN = ("velocity", "ratio", "efficiency")


@dataclass(frozen=True, slots=True)
class Shape:
    kind: str
    label: Text
    # The fields that tell this shape from others of its kind. None of them may stay empty.
    needed: tuple[str, ...]
    optional: tuple[str, ...] = ()
    folded: tuple[str, ...] = ()
    sketch: str = ""
    # The letter that stands for a field in the sketch.
    symbols: Mapping[str, str] = field(default_factory=dict)
    # A label and help that suit this shape better than the field's own.
    wording: Mapping[str, tuple[Text, Text]] = field(default_factory=dict)

    def field_named(self, name: str) -> Field:
        if name not in self.wording:
            return LOAD_FIELDS[name]
        return replace(LOAD_FIELDS[name], label=self.wording[name][0], help=self.wording[name][1])


_CYLINDER = {"outer_diameter": "D", "inner_diameter": "d", "length": "L"}
_SPEED_OR_RATIO = {
    "velocity": (LOAD_FIELDS["velocity"].label, _("With the unit at its running speed. Give this or the gear ratio.")),
    "mass": (KINDS["linear"], _("All that moves in a straight line, fully loaded.")),
}
_SLIDE = _SPEED_OR_RATIO | {
    "force": (_("Working force"), _("A steady push along the travel, such as a cutting force."))
}

PARTS = {
    "cylinder_by_mass": Shape(
        "cylinder",
        _("Cylinder by mass"),
        ("outer_diameter", "mass"),
        ("inner_diameter",),
        _GEARED,
        "cylinder",
        _CYLINDER,
    ),
    "cylinder_by_size": Shape(
        "cylinder",
        _("Cylinder by size and material"),
        ("outer_diameter", "length", "material"),
        ("inner_diameter",),
        _GEARED,
        "cylinder",
        _CYLINDER,
    ),
    "inertia": Shape("inertia", LOAD_FIELDS["inertia"].label, ("inertia",), folded=_GEARED),
    "gd2": Shape("inertia", LOAD_FIELDS["gd2"].label, ("gd2",), folded=_GEARED),
    "wk2": Shape("inertia", LOAD_FIELDS["wk2"].label, ("wk2",), folded=_GEARED),
    "gyration": Shape("inertia", _("Mass at a radius"), ("mass", "radius_of_gyration"), folded=_GEARED),
    "linear": Shape(
        "linear",
        KINDS["linear"],
        ("mass", "velocity"),
        ("incline", "friction"),
        ("efficiency",),
        "moving_mass",
        {"mass": "m", "velocity": "v", "incline": "α"},
    ),
    "force": Shape(
        "torque", LOAD_FIELDS["force"].label, ("force", "radius"), (), _GEARED, "force", {"force": "F", "radius": "r"}
    ),
    "torque": Shape("torque", LOAD_FIELDS["torque"].label, ("torque",), folded=_GEARED),
    "gear": Shape(
        "gear",
        KINDS["gear"],
        ("ratio",),
        ("efficiency",),
        (),
        "gear",
        {"ratio": "i"},
        {"ratio": (LOAD_FIELDS["ratio"].label, _("10 for a 10:1 reduction. This stage drives every part after it."))},
    ),
}
MACHINES = {
    "conveyor": Shape(
        "conveyor",
        KINDS["conveyor"],
        ("mass", "drum_diameter", "friction", "incline"),
        (*_DRIVEN, "drum_mass"),
        sketch="conveyor",
        symbols={"mass": "m", "drum_diameter": "D", "velocity": "v", "ratio": "i", "incline": "α"},
        wording=_SPEED_OR_RATIO,
    ),
    "hoist": Shape(
        "hoist",
        KINDS["hoist"],
        ("mass", "drum_diameter"),
        (*_DRIVEN, "falls", "drum_mass"),
        sketch="hoist",
        symbols={"mass": "m", "drum_diameter": "D", "velocity": "v", "ratio": "i"},
        wording=_SPEED_OR_RATIO,
    ),
    "ball_screw": Shape(
        "ball_screw",
        KINDS["ball_screw"],
        ("mass", "lead", "outer_diameter", "length", "incline"),
        (*_DRIVEN, "friction", "force"),
        sketch="ball_screw",
        symbols={
            "mass": "m",
            "lead": "P",
            "outer_diameter": "D",
            "length": "L",
            "velocity": "v",
            "ratio": "i",
            "force": "F",
        },
        wording=_SLIDE | {"outer_diameter": (_("Screw diameter"), _("The screw is taken as solid steel."))},
    ),
    "rack_and_pinion": Shape(
        "rack_and_pinion",
        KINDS["rack_and_pinion"],
        ("mass", "pinion_diameter", "incline"),
        (*_DRIVEN, "friction", "force", "pinion_mass"),
        sketch="rack_and_pinion",
        symbols={"mass": "m", "pinion_diameter": "D", "velocity": "v", "ratio": "i", "force": "F"},
        wording=_SLIDE,
    ),
    "index_table": Shape(
        "index_table",
        KINDS["index_table"],
        ("outer_diameter", "mass"),
        ("payload", "radius", *_GEARED, "torque"),
        sketch="index_table",
        symbols={"outer_diameter": "D", "mass": "M", "payload": "m", "radius": "r", "ratio": "i"},
        wording={
            "mass": (_("Mass of the table"), _("The table is taken as a solid disc.")),
            "radius": (LOAD_FIELDS["radius"].label, _("From the table's axis to the middle of the workpieces.")),
            "torque": (_("Friction torque"), LOAD_FIELDS["torque"].help),
        },
    ),
    "flywheel": Shape(
        "flywheel",
        KINDS["flywheel"],
        ("outer_diameter", "mass"),
        ("inner_diameter", *_GEARED),
        sketch="flywheel",
        symbols={"outer_diameter": "D", "inner_diameter": "d", "mass": "m", "ratio": "i"},
        wording={
            "inner_diameter": (LOAD_FIELDS["inner_diameter"].label, _("Inside the rim. Leave it out for a solid disc."))
        },
    ),
}
SHAPES = PARTS | MACHINES


def shape_of(load: Mapping[str, Any]) -> Shape | None:
    """The shape that fits best. Empty fields count too, since a part that was just added has no others."""
    kind = str(load.get("kind", "")).strip().lower().replace(" ", "_").replace("-", "_")
    filled = {name for name, text in load.items() if not is_open(text)}
    return max(
        (shape for shape in SHAPES.values() if shape.kind == kind),
        key=lambda shape: (len(filled & set(shape.needed)), len(load.keys() & set(shape.needed))),
        default=None,
    )
