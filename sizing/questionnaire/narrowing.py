"""How many products the answers so far leave, and which answers rule out the rest."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import combinations

from catalog.units.style import NEUTRAL
from sizing.answers import Answers
from sizing.engine.assessment import Assessment, Sizer
from sizing.engine.checks.outcome import FAIL, Check
from sizing.engine.duty import Duty
from sizing.engine.requirement import Requirement, UnsizableError
from sizing.fields import FIELDS
from sizing.questionnaire.progress import Progress
from sizing.questionnaire.steps import LOADS, step_asking
from sizing.requirements import to_requirement
from sizing.units import range_of

_MOTOR, _LOAD = ("motor_torque", "power"), ("load_torque", LOADS)
_RATES = ("peak_cycles_per_minute", "cycles_per_hour")
_TIMES, _ANGLES = ("engagement_time", "braking_time", *_RATES), ("engagement_angle", "braking_angle")
# The questions behind a failure, by its message, the message's subject or the check. The first one answered is named.
_BEHIND: dict[str, tuple[str, ...]] = {
    **{name: (name,) for name in ("engagement", "environment", "mounting", "vibration", "voltage", "atex", "ip_class")},
    **{name: (name,) for name in ("bore", "output_bore", "radial_load", "axial_load")},
    **{f"type.{name}": (name,) for name in ("energy", "design", "actuation")},
    "type.lets_go": ("hold_on_power_failure",),
    "diameter": ("max_diameter",),
    "length": ("max_length",),
    "residual_torque": ("residual_torque_allowed",),
    "backlash": ("backlash_allowed",),
    "synchronised": ("synchronised_positions",),
    "diesel": ("driver",),
    "pressure": ("pressure_nominal",),
    "speed": ("overspeed", "speed"),
    "speed.no_spring_set": ("speed",),
    "motor": ("power", "motor_torque"),
    "life": ("life_hours",),
    "release": ("release_time", "release_angle"),
    "time": _TIMES,
    "time.cycle_over": _RATES,
    "hourly_work": ("cycles_per_hour",),
    "heat": ("slip_time", LOADS, "inertia"),
}
_BEHIND_TORQUE_ROW = {"inertia_torque": ("inertia_torque",), "slip": ("slip_torque_max",), "drive": _MOTOR}
_NEED_A_TORQUE = frozenset({"torque", "time", "heat", "life", "motor"})
# The engine assumes an answer to these. Until their step is done, the assumption rules nothing out.
_ASSUMED = ("engagement", "environment")


@dataclass(frozen=True, slots=True)
class Narrowing:
    total: int
    fitting: int
    strictest: str = ""  # the question whose answer rules out the most
    removed: int = 0
    # When nothing fits: one answer, or two, that leave nothing by themselves.
    blocking: tuple[str, ...] = ()


def narrow(progress: Progress) -> Narrowing:
    on_offer, answers = range_of(progress.catalog), _sound_answers(progress)
    if "function" not in answers.readings:
        return Narrowing(len(on_offer.units), len(on_offer.units))
    sizer, undecided = _sizer(answers, progress)
    given = {*answers.readings, *([LOADS] if answers.loads else [])}
    if not sizer.duty.requirement.has_bursts:  # then the hourly rate sets the pace
        given.discard("peak_cycles_per_minute")
    undecided |= {name for name in {*_ASSUMED} - given if step_asking(name).slug not in progress.draft.steps_done}

    units = on_offer.of_function(answers.readings["function"])
    removed: dict[str, set[str]] = defaultdict(set)
    for assessment in map(sizer.assess, units):
        for check in assessment.failed:
            for finding in (check, *check.also):
                if finding.result == FAIL and check.name not in undecided:
                    removed[_question_behind(finding, assessment, sizer.duty, given)].add(assessment.unit.id)
    fitting = len(units) - len(set().union(*removed.values()))
    ranked = sorted(filter(None, removed), key=lambda name: (-len(removed[name]), name))
    if not ranked:
        return Narrowing(len(units), fitting)
    groups = () if fitting else (*combinations(ranked, 1), *combinations(ranked, 2))
    blocking = next((group for group in groups if len(removed[group[0]] | removed[group[-1]]) == len(units)), ())
    return Narrowing(len(units), fitting, ranked[0], len(removed[ranked[0]]), blocking)


def _sound_answers(progress: Progress) -> Answers:
    # A power-on unit that must hold without power is a fault, and also exactly what the panel has to point out.
    faulty = {error.field.partition("[")[0] for error in progress.faults} - {"actuation"}
    readings = {name: value for name, value in progress.answers.readings.items() if name not in faulty}
    return Answers(readings, [] if LOADS in faulty else progress.answers.loads)


def _sizer(answers: Answers, progress: Progress) -> tuple[Sizer, set[str]]:
    """The engine needs a speed and a torque. Until there are any, it gets stand-ins, and their checks do not count."""
    if "speed" not in answers.readings:
        stand_in = {"speed": FIELDS["speed"].read(1, NEUTRAL)}
        requirement = to_requirement(Answers(answers.readings | stand_in), progress.catalog)
        return Sizer(_with_any_torque(requirement)), {*_NEED_A_TORQUE, "speed"}
    requirement = to_requirement(answers, progress.catalog)
    try:
        return Sizer(requirement), set()
    except UnsizableError:
        return Sizer(_with_any_torque(requirement)), {*_NEED_A_TORQUE}


def _with_any_torque(requirement: Requirement) -> Requirement:
    overspeed = requirement.overspeed or (requirement.speed if requirement.function == "centrifugal_brake" else None)
    return replace(
        requirement, loads=(), load_torque=1.0, slip_torque_min=None, slip_torque_max=2.0, overspeed=overspeed
    )


def _question_behind(finding: Check, assessment: Assessment, duty: Duty, given: Collection[str]) -> str:
    names: tuple[str, ...]
    if finding.name == "torque":
        names = _behind_torque(assessment, duty)
    elif finding.name == "lifting":
        names = ("load_type" if duty.requirement.load_type == "lifting" else LOADS,)
    elif finding.message == "type.drive":
        names = ("input_drive",) if duty.requirement.input_drive == "pulley" else ("output_drive", "input_drive")
    elif finding.name == "time" and finding.quantity == "angle":
        names = _ANGLES
    else:
        keys = (finding.message, finding.message.partition(".")[0], finding.name)
        names = next((_BEHIND[key] for key in keys if key in _BEHIND), ())
    return next((name for name in names if name in given or name in _ASSUMED), "")


def _behind_torque(assessment: Assessment, duty: Duty) -> tuple[str, ...]:
    deciding = max(assessment.sizing.demands, key=lambda demand: demand.torque)
    if deciding.row in ("time", "angle"):
        # A load that is too much by itself is not the fault of the time allowed.
        if (duty.load_torque or 0.0) >= (assessment.sizing.rating.torque or 0.0):
            return _LOAD
        return (("engagement_" if deciding.is_start else "braking_") + deciding.row, *_RATES)
    by_motor = deciding.row not in ("hold", "overspeed") and (duty.nominal_torque or 0.0) > (duty.load_torque or 0.0)
    return _BEHIND_TORQUE_ROW.get(deciding.row, _MOTOR if by_motor else _LOAD)
