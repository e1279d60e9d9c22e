"""Each part's share of the inertia and the torque at the unit's shaft."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from catalog.snapshot import Snapshot
from catalog.units.style import Style
from sizing.answers import Answers, read_answers
from sizing.engine.loads import Part, reflect
from sizing.engine.requirement import Load
from sizing.requirements import contradictions, to_requirement
from sizing.working import part_name


class Share(NamedTuple):
    name: str
    inertia: float  # SI
    torque: float
    inertia_percent: float
    torque_percent: float


@dataclass(frozen=True, slots=True)
class Shares:
    rows: tuple[Share, ...] = ()
    inertia: float = 0.0
    torque: float = 0.0
    needs_speed: bool = False
    leaves_parts_out: bool = False


def shares_of(typed: Mapping[str, Any], style: Style, catalog: Snapshot) -> Shares:
    """Of the parts that can be read so far. Torques are magnitudes, before gear losses."""
    answers = read_answers({name: typed.get(name) for name in ("speed", "inertia", "load_torque", "loads")}, style)
    if not answers.loads:
        return Shares()
    if "speed" not in answers.readings:
        return Shares(needs_speed=True)
    sound = _sound_loads(answers, catalog)
    requirement = to_requirement(Answers(answers.readings | {"function": "clutch"}, sound), catalog)
    parts = [reflect(load, requirement.speed) for load in requirement.loads]
    if requirement.inertia or requirement.load_torque:
        parts.insert(0, Part(Load("direct"), inertia=requirement.inertia or 0.0, torque=requirement.load_torque or 0.0))
    figures = [(part_name(part), part.inertia, part.torque + part.gravity + part.friction) for part in parts]
    all_inertia, all_torque = sum(row[1] for row in figures), sum(row[2] for row in figures)
    rows = tuple(
        Share(name, inertia, torque, _percent(inertia, all_inertia), _percent(torque, all_torque))
        for name, inertia, torque in figures
    )
    return Shares(rows, all_inertia, all_torque, leaves_parts_out=len(sound) < len(answers.loads))


def _sound_loads(answers: Answers, catalog: Snapshot) -> list[dict[str, Any]]:
    faulty = {error.field.partition(".")[0] for error in (*answers.errors, *contradictions(answers, catalog))}
    sound = []
    for index, load in enumerate(answers.loads):
        if f"loads[{index}]" not in faulty:
            sound.append(load)
        elif load.get("kind", "gear") == "gear":  # nobody knows how fast the parts after it turn
            break
    return sound


def _percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 1) if whole else 0.0
