"""The fields of one entry of `loads`, and which of them each kind of load takes."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Words
from sizing.fields.field import Field

MOST_LOADS = 100

KINDS: Words = {
    "inertia": _("Known inertia"),
    "cylinder": _("Cylinder or disc"),
    "linear": _("Moving mass"),
    "torque": _("Force or torque"),
    "gear": _("Gear stage"),
    "conveyor": _("Belt conveyor"),
    "hoist": _("Hoist"),
    "ball_screw": _("Ball screw"),
    "rack_and_pinion": _("Rack and pinion"),
    "index_table": _("Index table"),
    "flywheel": _("Flywheel"),
}

_FIELDS = (
    Field("kind", _("Kind of part"), _("What sort of part this is."), type="choice", choices=KINDS),
    Field("name", _("Name"), _("Your own name for this part."), type="text"),
    Field(
        "speed", _("Speed of its shaft"), _("How fast this part turns, if not at the unit's speed."), quantity="speed"
    ),
    Field("ratio", _("Gear ratio"), _("Input speed over output speed: 10 for a 10:1 reduction."), quantity="ratio"),
    Field(
        "efficiency",
        _("Efficiency"),
        _("Of the gearing, such as 0.9 or 90 %. Left out, there are no losses."),
        quantity="fraction",
    ),
    Field(
        "inertia",
        _("Inertia J"),
        _("The moment of inertia about its own axis."),
        quantity="inertia",
    ),
    Field("gd2", _("GD²"), _("The flywheel effect of older data sheets, which is four times J."), quantity="gd2"),
    Field("wk2", _("WK²"), _("The inertia of American data sheets, also written WR²."), quantity="wk2"),
    Field("mass", _("Mass"), _("The mass of this part."), quantity="mass"),
    Field(
        "radius_of_gyration",
        _("Radius of gyration"),
        _("The radius at which the whole mass would have the same inertia."),
        quantity="length",
    ),
    Field("outer_diameter", _("Outer diameter"), _("Across the outside of the cylinder."), quantity="length"),
    Field(
        "inner_diameter",
        _("Inner diameter"),
        _("Across its bore. Leave it out for a solid cylinder."),
        quantity="length",
        may_be_zero=True,
    ),
    Field("length", _("Length"), _("Along its axis."), quantity="length"),
    Field("density", _("Density"), _("The density of its material."), quantity="density"),
    Field("material", _("Material"), _("What it is made of, which gives its density."), type="text"),
    Field(
        "velocity",
        _("Linear speed"),
        _("How fast the mass moves when the unit turns at its running speed."),
        quantity="velocity",
    ),
    Field(
        "incline",
        _("Incline"),
        _("0° is level and 90° is vertical. A lifted mass needs this."),
        quantity="angle",
        limits=(0, 90),
    ),
    Field(
        "friction",
        _("Friction coefficient"),
        _("About 0.03 on rollers, and 0.3 sliding on steel."),
        quantity="count",
        limits=(0, 5),
    ),
    Field("torque", _("Torque"), _("The steady torque at this part's own shaft."), quantity="torque"),
    Field("force", _("Force"), _("The force at the rim of a drum, pulley or pinion."), quantity="force"),
    Field("radius", _("Radius"), _("The lever arm on which the force acts."), quantity="length"),
    Field(
        "drum_diameter",
        _("Drum diameter"),
        _("Of the driven drum, to the middle of the belt or outermost rope."),
        quantity="length",
    ),
    Field("drum_mass", _("Mass of the drums"), _("All drums and rollers together."), quantity="mass"),
    Field(
        "falls",
        _("Rope falls"),
        _("Rope wound for each length of lift: 2 with one sheave at the hook."),
        whole=True,
        limits=(1, 50),
    ),
    Field("lead", _("Lead"), _("How far the nut travels in one turn."), quantity="length"),
    Field("pinion_diameter", _("Pinion diameter"), _("Its pitch diameter."), quantity="length"),
    Field("pinion_mass", _("Mass of the pinion"), _("Leave it out if it is small."), quantity="mass"),
    Field("payload", _("Mass of the workpieces"), _("All workpieces and fixtures together."), quantity="mass"),
)

LOAD_FIELDS = {field.name: field for field in _FIELDS}


def _by_speed_or_ratio(*needed: str) -> tuple[tuple[str, ...], ...]:
    return (*needed, "velocity"), (*needed, "ratio")


_ANY = ("kind", "name", "efficiency")
_ROTATING = (*_ANY, "speed", "ratio")
# Each kind is given in exactly one of its ways, and may add its optional fields.
WAYS: dict[str, tuple[tuple[str, ...], ...]] = {
    "inertia": (("inertia",), ("gd2",), ("wk2",), ("mass", "radius_of_gyration")),
    "cylinder": (
        ("outer_diameter", "mass"),
        ("outer_diameter", "length", "density"),
        ("outer_diameter", "length", "material"),
    ),
    "linear": (("mass", "velocity"),),
    "torque": (("torque",), ("force", "radius")),
    "gear": (("ratio",),),
    # The incline is never assumed: a vertical axis taken for a level one would get far too small a brake.
    "conveyor": _by_speed_or_ratio("mass", "drum_diameter", "friction", "incline"),
    "hoist": _by_speed_or_ratio("mass", "drum_diameter"),
    "ball_screw": _by_speed_or_ratio("mass", "lead", "outer_diameter", "length", "incline"),
    "rack_and_pinion": _by_speed_or_ratio("mass", "pinion_diameter", "incline"),
    "index_table": (("outer_diameter", "mass"), ("outer_diameter", "mass", "payload", "radius")),
}
WAYS["flywheel"] = WAYS["cylinder"]
OPTIONAL: dict[str, tuple[str, ...]] = {
    "inertia": _ROTATING,
    "cylinder": (*_ROTATING, "inner_diameter"),
    "linear": (*_ANY, "incline", "friction"),
    "torque": _ROTATING,
    "gear": _ANY,
    "conveyor": (*_ANY, "drum_mass"),
    "hoist": (*_ANY, "drum_mass", "falls"),
    "ball_screw": (*_ANY, "friction", "force"),
    "rack_and_pinion": (*_ANY, "pinion_mass", "friction", "force"),
    "index_table": (*_ROTATING, "torque"),
    "flywheel": (*_ROTATING, "inner_diameter"),
}
