"""The questionnaire's steps, and when each question applies."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text
from sizing.engine.duty import SWITCHED_FUNCTIONS
from sizing.fields import FIELDS
from sizing.fields.field import Field
from sizing.questionnaire.details import CONTACT, PROJECT

LOADS = "loads"
QUESTIONS: dict[str, Field] = FIELDS | {field.name: field for field in (*PROJECT, *CONTACT)}
TIME_LIMITS = ("engagement_time", "engagement_angle", "braking_time", "braking_angle", "release_time", "release_angle")


@dataclass(frozen=True, slots=True)
class Step:
    slug: str
    title: Text
    lead: Text
    main: tuple[str, ...]
    # Questions that few people need, kept under a fold so that the step stays short.
    folded: tuple[str, ...] = ()
    takes_files: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return self.main + self.folded


STEPS = (
    Step(
        "application",
        _("Application"),
        _("What the unit is for."),
        ("function", "load_type", "hold_on_power_failure", "machine_type", "main_function"),
    ),
    Step(
        "energy",
        _("Energy"),
        _("What works the unit."),
        (
            "energy",
            "supply",
            "voltage",
            "voltage_tolerance",
            "switching",
            "pressure_nominal",
            "pressure_tolerance",
            "actuating_force",
        ),
    ),
    Step(
        "design",
        _("Design"),
        _("Leave open whatever does not matter to you, and more products will fit."),
        ("design", "actuation", "engagement", "mounting", "input_drive", "output_drive", "residual_torque_allowed"),
        ("backlash_allowed",),
    ),
    Step(
        "environment",
        _("Environment"),
        _("Where the unit works."),
        (
            "environment",
            "vibration",
            "vibration_frequency",
            "vibration_frequency_min",
            "shock",
            "shock_frequency",
            "shock_frequency_min",
            "temperature_min",
            "temperature_max",
            "corrosion_protection",
            "atex",
        ),
        ("humidity_min", "humidity", "ip_class"),
    ),
    Step(
        "speed",
        _("Speed"),
        _("Any usual unit will do, here and in every other step."),
        ("speed", "speed_min", "overspeed", "engagement_speed", "disengagement_speed"),
        ("engagement_speed_min", "disengagement_speed_min"),
    ),
    Step(
        "torque",
        _("Torque"),
        _("The motor's power is enough to start with. The next step works out inertia and load from your machine."),
        ("driver", "power", "motor_torque", "load_torque", "inertia", "slip_torque_max", "slip_torque_min"),
        ("inertia_torque", "service_factor"),
    ),
    Step(
        "load",
        _("Moving parts"),
        _("Describe what moves, or skip this step. It is added to any inertia and load torque that you gave before."),
        (LOADS,),
    ),
    Step(
        "duty",
        _("Times and duty"),
        _("How quickly and how often the unit has to act."),
        (*TIME_LIMITS, "slip_time", "duty_type", "cycles_per_hour", "life_hours"),
        ("peak_cycles_per_minute", "work_phases", "precision"),
    ),
    Step(
        "shafts",
        _("Shafts and space"),
        _("Where the unit has to fit."),
        ("bore", "output_bore", "max_diameter", "max_length", "synchronised_positions", "mounting_notes"),
        ("radial_load", "axial_load"),
    ),
    Step(
        "wishes",
        _("Other wishes"),
        _("These go to the sales engineer with your request."),
        ("noise_limit", "safety_requirements", "fire_resistance", "other_requirements"),
    ),
    Step(
        "project",
        _("Project"),
        _("These go to the sales engineer with your request."),
        tuple(field.name for field in PROJECT),
        takes_files=True,
    ),
    Step(
        "contact",
        _("Contact details"),
        _("Needed only for a quotation. Nothing is sent until you ask for one."),
        tuple(field.name for field in CONTACT),
    ),
)
STEP_NAMED = {step.slug: step for step in STEPS}
_STEP_ASKING = {name: step for step in STEPS for name in step.names}

Condition = Callable[[Mapping[str, Any]], bool]


def _energy(*kinds: str) -> Condition:
    return lambda answers: any(kind in answers.get("energy", ()) for kind in kinds)


def _function(*functions: str) -> Condition:
    return lambda answers: answers.get("function") in functions


def _joins_two_shafts(answers: Mapping[str, Any]) -> bool:
    return _has_output(answers) and "pulley" not in (answers.get("input_drive"), answers.get("output_drive"))


_has_output = _function("clutch", "clutch_brake", "torque_limiter")
# Beyond `Field.only_if`, which refuses an answer: these merely spare the customer a question.
_CONDITIONS: dict[str, Condition] = {
    **dict.fromkeys(("supply", "voltage", "voltage_tolerance"), _energy("electric")),
    "switching": lambda answers: answers.get("supply") == "ac",
    **dict.fromkeys(("pressure_nominal", "pressure_tolerance"), _energy("pneumatic", "hydraulic")),
    "actuating_force": _energy("mechanical"),
    **dict.fromkeys(("actuation", "residual_torque_allowed"), _function(*SWITCHED_FUNCTIONS)),
    **dict.fromkeys(("vibration_frequency", "vibration_frequency_min"), lambda answers: bool(answers.get("vibration"))),
    **dict.fromkeys(("shock_frequency", "shock_frequency_min"), lambda answers: bool(answers.get("shock"))),
    **dict.fromkeys(
        ("cycles_per_hour", "peak_cycles_per_minute"), lambda answers: answers.get("duty_type") != "permanent"
    ),
    "output_drive": _has_output,
    "output_bore": _joins_two_shafts,
    "synchronised_positions": _function("clutch"),
}


def applies(name: str, earlier: Mapping[str, Any]) -> bool:
    """Whether a question is asked, given the answers before it."""
    if name == LOADS:
        return True
    field = QUESTIONS[name]
    if field.ruled_out_by(earlier) or ("function" in field.only_if and "function" not in earlier):
        return False
    return name not in _CONDITIONS or _CONDITIONS[name](earlier)


def step_asking(path: str) -> Step:
    """For a question's name, or an error's path such as "loads[2].mass"."""
    return _STEP_ASKING[path.partition("[")[0]]


def label_of(path: str) -> Text:
    return QUESTIONS[path].label if path in QUESTIONS else step_asking(path).title
