"""The questions about the machine and its motion."""

from django.utils.translation import gettext_lazy as _

from catalog import vocabulary as words
from sizing.fields.field import Field

SWITCHED = {"function": ("clutch", "brake", "clutch_brake")}
ROTATING = {"engagement": ("rotating",)}
STARTS = {"function": ("clutch", "clutch_brake")}
STOPS = {"function": ("brake", "clutch_brake")}
LIMITS_TORQUE = {"function": ("torque_limiter",)}

APPLICATION = (
    Field(
        "function",
        _("Kind of unit"),
        _("A clutch connects a drive, a brake stops or holds it, and a torque limiter slips to protect it."),
        type="choice",
        choices=words.FUNCTIONS,
    ),
    Field(
        "machine_type",
        _("Machine type"),
        _("The machine that the unit goes into, such as a conveyor or a press."),
        type="text",
    ),
    Field("main_function", _("Main function"), _("What the unit has to do there, in your own words."), type="text"),
    Field(
        "load_type",
        _("Kind of load"),
        _("Friction resists the motion. An overhauling load drives it on, and a lifted load falls if it is let go."),
        type="choice",
        choices={
            "resisting": _("Resisting"),
            "overhauling": _("Overhauling"),
            "lifting": _("Lifting"),
            "unknown": _("I don't know"),
        },
    ),
    Field(
        "hold_on_power_failure",
        _("Must hold when the power fails"),
        _("Only a spring-applied unit stays engaged with no current or pressure."),
        type="choice",
        choices=words.YES_NO | {"unknown": _("I don't know")},
        only_if=SWITCHED,
    ),
    Field(
        "engagement",
        _("Engaged"),
        _("Whether the unit closes while its two halves turn at different speeds, or only at rest."),
        type="choice",
        choices={"rotating": _("While rotating"), "static": _("At rest")},
        only_if=SWITCHED,
    ),
)

TORQUE = (
    Field(
        "driver",
        _("Driven by"),
        _("Engines and compressors have torque peaks, so they call for a larger factor."),
        type="choice",
        choices=words.DRIVERS,
    ),
    Field("power", _("Motor power"), _("The rated power on the motor's plate."), quantity="power"),
    Field(
        "motor_torque",
        _("Motor torque"),
        _("The motor's rated torque at the unit's shaft. It is used instead of the power."),
        quantity="torque",
    ),
    Field(
        "load_torque",
        _("Load torque"),
        _("The steady torque of the load at the unit's shaft, without acceleration."),
        quantity="torque",
        may_be_zero=True,
    ),
    Field(
        "inertia",
        _("Inertia"),
        _("The inertia J of all that is started or stopped, at the unit's shaft."),
        quantity="inertia",
    ),
    Field(
        "inertia_torque",
        _("Torque from inertia"),
        _("The torque to accelerate or slow the masses, if you have worked it out yourself."),
        quantity="torque",
        only_if=SWITCHED | ROTATING,
    ),
    Field(
        "service_factor",
        _("Service factor"),
        _("Your own factor, which replaces the maker's."),
        quantity="count",
        limits=(1, 20),
        only_if={"function": (*SWITCHED["function"], "centrifugal_brake")},
    ),
    Field(
        "slip_torque_max",
        _("Highest slip torque"),
        _("The torque that the machine must never see exceeded."),
        quantity="torque",
        only_if=LIMITS_TORQUE,
    ),
    Field(
        "slip_torque_min",
        _("Lowest slip torque"),
        _("Below this the limiter must not slip. It has to be above the running torque."),
        quantity="torque",
        only_if=LIMITS_TORQUE,
    ),
)

SPEED = (
    Field("speed", _("Speed"), _("The highest running speed of the shaft that carries the unit."), quantity="speed"),
    Field(
        "speed_min",
        _("Lowest speed"),
        _("The lowest speed at which the full power is used, where the torque is highest."),
        quantity="speed",
    ),
    Field(
        "engagement_speed",
        _("Engaging speed"),
        _("The speed difference at the moment of engaging, if it is below the running speed."),
        quantity="speed",
        only_if=SWITCHED | ROTATING,
    ),
    Field(
        "engagement_speed_min",
        _("Lowest engaging speed"),
        _("Give this if the speed at engaging varies."),
        quantity="speed",
        may_be_zero=True,
        only_if=SWITCHED | ROTATING,
    ),
    Field(
        "disengagement_speed",
        _("Disengaging speed"),
        _("The speed at which the unit is released."),
        quantity="speed",
        may_be_zero=True,
        only_if=SWITCHED,
    ),
    Field(
        "disengagement_speed_min",
        _("Lowest disengaging speed"),
        _("Give this if the speed at release varies."),
        quantity="speed",
        may_be_zero=True,
        only_if=SWITCHED,
    ),
    Field(
        "overspeed",
        _("Highest permitted speed"),
        _("The speed that a runaway load must not pass."),
        quantity="speed",
        only_if={"function": ("centrifugal_brake",)},
    ),
)

TIMING = (
    Field(
        "engagement_time",
        _("Time to reach speed"),
        _("The longest time from the command until the load is up to speed."),
        quantity="time",
        only_if=STARTS,
    ),
    Field(
        "engagement_angle",
        _("Angle to reach speed"),
        _("The most that the clutch may slip from the command onwards. One turn is 360°."),
        quantity="angle",
        only_if=STARTS | ROTATING,
    ),
    Field(
        "braking_time",
        _("Time to stop"),
        _("The longest time from the command until the load stands still."),
        quantity="time",
        only_if=STOPS,
    ),
    Field(
        "braking_angle",
        _("Angle to stop"),
        _("The most that the shaft may turn from the command onwards. One turn is 360°."),
        quantity="angle",
        only_if=STOPS | ROTATING,
    ),
    Field(
        "release_time",
        _("Time to release"),
        _("The longest time from the command until the torque is gone."),
        quantity="time",
        only_if=SWITCHED,
    ),
    Field(
        "release_angle",
        _("Angle to release"),
        _("The most that the shaft may turn at its running speed before the torque is gone."),
        quantity="angle",
        only_if=SWITCHED,
    ),
    Field(
        "slip_time",
        _("Slip time"),
        _("How long the limiter slips before the drive is switched off."),
        quantity="time",
        only_if=LIMITS_TORQUE,
    ),
    Field(
        "duty_type",
        _("Kind of duty"),
        _("Whether the unit stays engaged, acts only now and then, or works in a regular cycle."),
        type="choice",
        choices={"permanent": _("Permanent"), "exceptional": _("Exceptional"), "cycled": _("Cycled")},
    ),
    Field(
        "cycles_per_hour",
        _("Operations an hour"),
        _("How often the unit engages in the busiest hour."),
        quantity="rate",
    ),
    Field(
        "peak_cycles_per_minute",
        _("Most operations in one minute"),
        _("Give this if the operations come in bursts."),
        only_if=SWITCHED,
    ),
    Field(
        "work_phases",
        _("Phases of the work cycle"),
        _("How many separate movements make up one cycle of the machine."),
        whole=True,
        limits=(1, 1000),
        only_if=SWITCHED,
    ),
    Field(
        "precision",
        _("Precision"),
        _("How far the angle of starting or stopping may vary, either way."),
        quantity="angle",
        only_if=SWITCHED,
    ),
    Field("life_hours", _("Expected life"), _("The working hours that the linings should last."), quantity="hours"),
)
