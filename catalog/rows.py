"""Every row that a series' table may have: its name, type, unit and label."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from django.utils.translation import gettext_lazy as _

from catalog import vocabulary as words
from catalog.vocabulary import Text

RowType = Literal["number", "numbers", "choice", "choices", "codes", "text"]


@dataclass(frozen=True, slots=True)
class Row:
    key: str
    label: Text
    type: RowType
    quantity: str = "count"
    choices: Mapping[str, Text] = field(default_factory=dict)
    # Whether the key takes a suffix, as in `dim:A` or `coil_power:207`.
    suffix: Literal["never", "optional", "always"] = "never"


def _number(key: str, label: Text, quantity: str) -> Row:
    return Row(key, label, "number", quantity)


def _choice(key: str, label: Text, choices: Mapping[str, Text]) -> Row:
    return Row(key, label, "choice", choices=choices)


def _lettered(key: str, label: Text) -> Row:
    return Row(key, label, "text", suffix="always")


GROUPS: dict[str, tuple[Row, ...]] = {
    "type": (
        _choice("function", _("Function"), words.FUNCTIONS),
        _choice("energy", _("Energy"), words.ENERGIES),
        _choice("design", _("Design"), words.DESIGNS | {"drum": _("Drum")}),
        _choice("actuation", _("Actuation"), words.ACTUATIONS | {"centrifugal": _("Centrifugal")}),
        Row("drives", _("Drive"), "choices", choices=words.DRIVES),
        _choice("faces", _("Friction faces"), {"dry": _("Dry"), "oil": _("In oil")}),
    ),
    "ratings": (
        _number("dynamic_torque", _("Dynamic torque"), "torque"),
        _number("static_torque", _("Static torque"), "torque"),
        _number("max_speed", _("Highest speed"), "speed"),
        _number("max_engagement_speed", _("Advised highest engagement speed"), "speed"),
        Row("nil_torque_speeds", _("Nil-torque speed of each spring set"), "numbers", "speed"),
        Row("rated_speeds", _("Rated speed of each spring set"), "numbers", "speed"),
        _number("inertia_1", _("Inertia ①"), "inertia"),
        _number("inertia_2", _("Inertia ②"), "inertia"),
        _number("inertia_synthetic", _("Inertia with the synthetic disc"), "inertia"),
        _number("weight", _("Weight"), "mass"),
        _number("build_up_time", _("Time to build torque"), "time"),
        _number("release_time", _("Time to release"), "time"),
        _number("ac_switching_factor", _("Slowing when switched on the AC side"), "count"),
        _choice(
            "delay_rule",
            _("Delay used in sizing"),
            {"longer": _("The longer of the two times"), "sum": _("Both times added")},
        ),
        _number("max_work", _("Heat limit per operation"), "work"),
        _number("max_hourly_work", _("Heat limit per hour"), "work"),
        _number("total_work", _("Friction work over the wear life"), "work"),
        _number("max_motor_power", _("Largest four-pole motor"), "power"),
        _number("max_radial_load", _("Highest radial shaft load"), "force"),
        _number("max_axial_load", _("Highest axial shaft load"), "force"),
        _number("shaft_load_distance", _("Distance at which the radial load acts"), "length"),
        _number("axial_thrust", _("Axial thrust on the drive cup"), "force"),
        _number("bearing_life", _("Expected bearing life"), "hours"),
        _number("torque_tolerance", _("Torque tolerance, either way"), "percent"),
        Row("coupling_size", _("Flexible coupling size"), "text"),
        _number("coupling_torque", _("Highest torque of the flexible coupling"), "torque"),
    ),
    "bores": (
        _number("bore_min", _("Smallest bore"), "length"),
        _number("bore_max", _("Largest bore"), "length"),
        Row("bore_standard", _("Standard bores"), "numbers", "length"),
        _number("pre_bore", _("Pre-bore"), "length"),
        Row("shafts", _("Shaft diameters"), "numbers", "length"),
        _number("output_bore_min", _("Smallest second bore"), "length"),
        _number("output_bore_max", _("Largest second bore"), "length"),
        Row("output_bore_standard", _("Standard second bores"), "numbers", "length"),
        _choice("finished_bore_only", _("Supplied only with a finished bore"), words.YES_NO),
        _number("shallow_keyway_bore", _("Bore that takes a shallow keyway"), "length"),
        _choice("keyway_table", _("Keyway standard"), words.KEYWAY_STANDARDS),
    ),
    "supply": (
        Row("voltages", _("Coil voltages"), "numbers", "voltage"),
        Row("coil_power", _("Coil power, cold"), "number", "electric_power", suffix="optional"),
        _number("coil_power_hot", _("Coil power at 120 °C"), "electric_power"),
        _number("coil_current", _("Coil current"), "current"),
        _number("holding_voltage", _("Holding voltage"), "voltage"),
        _number("holding_power", _("Holding power, cold"), "electric_power"),
        _number("pull_in_pulse", _("Length of the pull-in pulse"), "time"),
        _number("voltage_tolerance_below", _("Voltage tolerance below nominal"), "percent"),
        _number("voltage_tolerance_above", _("Voltage tolerance above nominal"), "percent"),
        _choice("other_voltages", _("Other voltages on request"), words.YES_NO),
        Row("supplies", _("Listed supplies"), "codes", suffix="optional"),
        Row("brush_holders", _("Brush holders"), "codes"),
        _number("rated_pressure", _("Pressure for the rated torque"), "pressure"),
        _number("release_pressure", _("Release pressure"), "pressure"),
        _number("max_pressure", _("Highest admissible pressure"), "pressure"),
        _number("stroke_volume_new", _("Stroke volume, new"), "volume"),
        _number("stroke_volume_max", _("Stroke volume, worn"), "volume"),
        _choice("connection", _("Connection"), words.CONNECTIONS),
    ),
    "use": (
        _choice("use_dry", _("Runs dry"), words.YES_NO),
        _choice("use_oil", _("Runs in oil"), words.YES_NO),
        _choice("vertical", _("Vertical mounting"), words.YES_NO_ASK),
        _choice("vibration", _("Use under vibration"), words.YES_NO),
        _choice("standstill_only", _("Engages only at standstill"), words.YES_NO),
        _choice("diesel_use", _("Use on a diesel engine"), words.YES_NO_ASK),
        _choice("residual_torque", _("Residual torque when released"), words.YES_NO),
        _choice("backlash", _("Backlash"), words.YES_NO),
        _choice("synchronised", _("Engages in a synchronised position"), words.YES_NO),
        _choice("atex", _("Built for explosive atmospheres"), words.YES_NO),
        Row("ip_class", _("IP class"), "text"),
        _number("temperature_min", _("Lowest ambient temperature"), "temperature"),
        _number("temperature_max", _("Highest ambient temperature"), "temperature"),
        Row("manual", _("Maintenance manual"), "text"),
        Row("advice", _("Advice"), "codes"),
    ),
    "dimensions": (
        _number("outer_diameter", _("Outer diameter"), "length"),
        _number("length", _("Overall length"), "length"),
        Row("diameter_letter", _("Letter taken as the outer diameter"), "text"),
        Row("length_letter", _("Letter taken as the overall length"), "text"),
        _lettered("dim", _("Dimension")),
        _lettered("hub", _("Toothed hub")),
        Row("frames", _("Motor frames"), "numbers"),
        Row("b14_frames", _("Motor frames with a B14 flange"), "numbers"),
        _lettered("b3", _("On feet (B3)")),
        _lettered("b5", _("With a B5 flange")),
        _lettered("b14", _("With a B14 flange")),
    ),
    "options": (
        Row("options", _("Options"), "choices", choices=words.OPTIONS),
        Row("forms", _("Shaft forms"), "choices", choices=words.SHAFT_FORMS),
        Row("flanges", _("Flanges"), "choices", choices=words.FLANGES),
        _lettered("hand_release", _("Hand release")),
        _lettered("flange", _("Friction flange")),
        _lettered("dust_cover", _("Dust cover")),
        _lettered("detection_disc", _("Detection disc")),
        _number("detection_disc_inertia", _("Inertia of the detection disc"), "inertia"),
        _choice("order_key", _("Order code"), words.ORDER_KEYS),
        Row("order_pattern", _("Order code pattern"), "text"),
    ),
}

ROWS: dict[str, Row] = {row.key: row for rows in GROUPS.values() for row in rows}
REQUIRED_ROWS = ("function", "energy", "design", "actuation")


def row_for(key: str) -> Row | None:
    """The row that a figure's key belongs to, if the key is well formed."""
    name, colon, suffix = key.partition(":")
    row = ROWS.get(name)
    if row is None or (colon and (not suffix or row.suffix == "never")) or (not colon and row.suffix == "always"):
        return None
    return row
