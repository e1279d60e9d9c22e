"""The questions about the unit itself, its supply and its surroundings."""

from django.utils.translation import gettext_lazy as _

from catalog import vocabulary as words
from sizing.fields.field import Field

SUPPLY = (
    Field(
        "energy",
        _("Energy"),
        _("What is at hand to work the unit. Choose all that would do."),
        type="choices",
        choices=words.ENERGIES,
    ),
    Field(
        "supply",
        _("Electric supply"),
        _("With AC mains a rectifier is chosen too. With DC or a battery the coil is fed directly."),
        type="choice",
        choices={"dc": _("DC"), "ac": _("AC mains"), "battery": _("Battery")},
    ),
    Field(
        "voltage",
        _("Voltage"),
        _("The mains voltage for AC, or the coil's voltage for DC or a battery."),
        quantity="voltage",
    ),
    Field(
        "voltage_tolerance", _("Voltage tolerance"), _("How far the voltage may stray, either way."), quantity="percent"
    ),
    Field(
        "switching",
        _("Switched on"),
        _("A contact between the rectifier and the coil acts about six times faster than one on the mains side."),
        type="choice",
        choices={"dc": _("The DC side"), "ac": _("The AC side")},
    ),
    Field(
        "pressure_nominal",
        _("Line pressure"),
        _("The usual pressure of the air or oil. With its tolerance it gives the lowest and highest."),
        quantity="pressure",
    ),
    Field(
        "pressure_tolerance",
        _("Pressure tolerance"),
        _("How far the line pressure may stray, either way."),
        quantity="percent",
        limits=(0, 90),
    ),
    Field(
        "pressure",
        _("Lowest pressure"),
        _("The lowest pressure that the line gives. It sets the torque, or whether a brake releases."),
        quantity="pressure",
    ),
    Field("pressure_max", _("Highest pressure"), _("The highest pressure that the line gives."), quantity="pressure"),
    Field("actuating_force", _("Actuating force"), _("The force at hand to work a mechanical unit."), quantity="force"),
)

DESIGN = (
    Field(
        "design",
        _("Design"),
        _("Discs can slip and so engage while turning. Teeth are smaller, but engage only at rest."),
        type="choices",
        choices=words.DESIGNS,
    ),
    Field(
        "actuation",
        _("Actuation"),
        _("A power-on unit engages with current or pressure. A spring-applied one engages without."),
        type="choice",
        choices=words.ACTUATIONS,
    ),
    Field(
        "mounting",
        _("Shaft position"),
        _("How the shaft lies in the machine."),
        type="choice",
        choices={"horizontal": _("Horizontal"), "vertical": _("Vertical"), "inclined": _("Inclined")},
    ),
    Field(
        "residual_torque_allowed",
        _("Residual torque is acceptable"),
        _("Multi-disc units drag a little even when released."),
        type="flag",
    ),
    Field(
        "backlash_allowed",
        _("Backlash is acceptable"),
        _("Whether a little free play matters when the torque reverses."),
        type="flag",
    ),
    Field("input_drive", _("Input side"), _("How the torque reaches the unit."), type="choice", choices=words.DRIVES),
    Field("output_drive", _("Output side"), _("How the torque leaves the unit."), type="choice", choices=words.DRIVES),
)

ENVIRONMENT = (
    Field(
        "environment",
        _("Runs"),
        _("In air, inside a gearbox, or where oil mist or grease can reach it."),
        type="choice",
        choices={"dry": _("Dry"), "oil": _("In oil"), "mixed": _("Mixed")},
    ),
    Field(
        "vibration",
        _("Vibration"),
        _("Whether the machine shakes steadily. Some units must not be used if it does."),
        type="flag",
    ),
    Field(
        "vibration_frequency",
        _("Vibration frequency"),
        _("The main frequency of the vibration, or the top of its range."),
        quantity="frequency",
    ),
    Field(
        "vibration_frequency_min",
        _("Lowest vibration frequency"),
        _("Give this if the frequency varies."),
        quantity="frequency",
    ),
    Field("shock", _("Shocks"), _("Whether the unit takes blows or sudden load peaks."), type="flag"),
    Field("shock_frequency", _("Shock frequency"), _("The most blows in one second."), quantity="frequency"),
    Field(
        "shock_frequency_min",
        _("Lowest shock frequency"),
        _("Give this if the frequency varies."),
        quantity="frequency",
    ),
    Field(
        "temperature_min",
        _("Lowest temperature"),
        _("The coldest that it gets around the unit."),
        quantity="temperature",
    ),
    Field(
        "temperature_max",
        _("Highest temperature"),
        _("The hottest that it gets around the unit."),
        quantity="temperature",
    ),
    Field(
        "humidity", _("Highest humidity"), _("The relative humidity of the air around the unit."), quantity="percent"
    ),
    Field("humidity_min", _("Lowest humidity"), _("The driest that the air gets around the unit."), quantity="percent"),
    Field("ip_class", _("IP class"), _("The protection needed against dust and water, such as IP54."), type="ip_class"),
    Field(
        "corrosion_protection",
        _("Corrosion protection"),
        _("Needed outdoors, near the sea or where the machine is washed down."),
        type="flag",
    ),
    Field("atex", _("Explosive atmosphere"), _("Whether flammable gas or dust can be present (ATEX)."), type="flag"),
)

FIT = (
    Field("bore", _("Shaft diameter"), _("The diameter of the shaft that the unit sits on."), quantity="length"),
    Field(
        "output_bore",
        _("Second shaft diameter"),
        _("The other shaft, where the unit joins two shafts in line."),
        quantity="length",
    ),
    Field(
        "synchronised_positions",
        _("Synchronised positions a turn"),
        _("Give this if the two shafts must always lock at the same angle to each other."),
        quantity="count",
        whole=True,
        may_be_zero=True,
        limits=(1, 1000),
    ),
    Field(
        "max_diameter", _("Largest outer diameter"), _("The room that there is around the shaft."), quantity="length"
    ),
    Field("max_length", _("Greatest length"), _("The room that there is along the shaft."), quantity="length"),
    Field(
        "radial_load",
        _("Radial shaft load"),
        _("The side pull of a belt or chain on the unit's own shaft."),
        quantity="force",
        may_be_zero=True,
    ),
    Field(
        "axial_load",
        _("Axial shaft load"),
        _("The push or pull along the unit's own shaft."),
        quantity="force",
        may_be_zero=True,
    ),
    Field("mounting_notes", _("Mounting notes"), _("Anything else about how the unit is fitted."), type="text"),
)

WISHES = (
    Field("noise_limit", _("Noise limit"), _("The loudest that the unit may be."), quantity="noise"),
    Field(
        "safety_requirements",
        _("Safety requirements"),
        _("Standards or approvals that the unit has to meet."),
        type="text",
    ),
    Field("fire_resistance", _("Fire resistance"), _("Any fire rating that the unit needs."), type="text"),
    Field(
        "other_requirements",
        _("Other requirements"),
        _("Anything else that the sales engineer should know."),
        type="text",
    ),
)
