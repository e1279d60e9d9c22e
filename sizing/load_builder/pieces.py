"""Takes machines and gear stages apart into the four plain kinds of load that the engine knows."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.utils.translation import gettext as _

from config.problems import FieldError
from sizing.engine.requirement import Load
from sizing.fields.field import LIMITS
from sizing.fields.loads import KINDS

STEEL_DENSITY = 7800.0

Entry = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class _Shaft:
    """Where a part hangs in the drive train."""

    unit_speed: float
    ratio: float = 1.0
    efficiency: float = 1.0

    def towards(self, entry: Entry, lever: float | None = None) -> "_Shaft":
        """The entry's own shaft. `lever` is how far its mass travels for one radian of that shaft."""
        speed = entry["velocity"] / lever if lever and "velocity" in entry else entry.get("speed")
        ratio = self.unit_speed / speed if speed else self.ratio * entry.get("ratio", 1.0)
        return _Shaft(self.unit_speed, ratio, self.efficiency * entry.get("efficiency", 1.0))

    def turning(self, kind: str, name: str, **figures: float) -> Load:
        return Load(kind, name, ratio=self.ratio, efficiency=self.efficiency, **figures)

    def moving(self, name: str, entry: Entry, lever: float) -> Load:
        return Load(
            "linear",
            name,
            efficiency=self.efficiency,
            mass=entry["mass"],
            velocity=self.unit_speed / self.ratio * lever,
            incline=entry.get("incline", 0.0),
            friction=entry.get("friction", 0.0),
        )


def engine_loads(entries: Sequence[Entry], unit_speed: float) -> tuple[Load, ...]:
    """Entries without faults, in SI and with densities for materials. A gear stage drives all that follow it."""
    shaft = _Shaft(unit_speed)
    loads: list[Load] = []
    for entry in entries:
        if entry["kind"] == "gear":
            shaft = shaft.towards(entry)
        else:
            loads += _PIECES.get(entry["kind"], _plain)(entry, shaft)
    return tuple(loads)


def gear_faults(loads: Sequence[Entry]) -> Iterator[FieldError]:
    """Faults of the train as a whole, in `Answers.loads`."""
    ratio = efficiency = 1.0
    for index, load in enumerate(loads):
        if load.get("kind") != "gear" or "ratio" not in load:
            continue
        ratio *= load["ratio"].value
        efficiency *= load["efficiency"].value if "efficiency" in load else 1.0
        path = f"loads[{index}].ratio"
        if not LIMITS["ratio"][0] <= ratio <= LIMITS["ratio"][1] or efficiency < LIMITS["fraction"][0]:
            yield FieldError(path, "out_of_range", _("Together, these gear stages are beyond any real drive."))
            return
        if index == len(loads) - 1:
            yield FieldError(path, "contradictory", _("A gear stage drives the parts after it, and there are none."))


def _named(entry: Entry, piece: str) -> str:
    return _("{machine}: {piece}").format(machine=entry.get("name") or KINDS[entry["kind"]], piece=piece)


def _plain(entry: Entry, shaft: _Shaft) -> Iterator[Load]:
    fields = {"inertia" if name == "wk2" else name: value for name, value in entry.items()}
    own = shaft.towards(entry)
    if shaft.ratio != 1 and "speed" not in entry and entry["kind"] != "linear":
        fields["ratio"] = own.ratio
    yield replace(Load(**fields), efficiency=own.efficiency)


def _flywheel(entry: Entry, shaft: _Shaft) -> Iterator[Load]:
    return _plain({"name": str(KINDS["flywheel"]), **entry, "kind": "cylinder"}, shaft)


def _on_a_drum(entry: Entry, shaft: _Shaft) -> Iterator[Load]:
    radius = entry["drum_diameter"] / 2
    lever = radius / entry.get("falls", 1)
    shaft = shaft.towards(entry, lever)
    moving = shaft.moving(_named(entry, _("moving mass")), entry, lever)
    yield replace(moving, incline=math.pi / 2) if entry["kind"] == "hoist" else moving
    if "drum_mass" in entry:
        # A drum is a tube. All of its mass at the rim errs on the safe side.
        yield shaft.turning("inertia", _named(entry, _("drums")), mass=entry["drum_mass"], radius_of_gyration=radius)


def _slide(entry: Entry, shaft: _Shaft, lever: float) -> Iterator[Load]:
    yield shaft.moving(_named(entry, _("moving mass")), entry, lever)
    if "force" in entry:
        yield shaft.turning("torque", _named(entry, _("working force")), force=entry["force"], radius=lever)


def _ball_screw(entry: Entry, shaft: _Shaft) -> Iterator[Load]:
    lever = entry["lead"] / math.tau
    shaft = shaft.towards(entry, lever)
    yield from _slide(entry, shaft, lever)
    size = {"outer_diameter": entry["outer_diameter"], "length": entry["length"], "density": STEEL_DENSITY}
    yield shaft.turning("cylinder", _named(entry, _("screw")), **size)


def _rack_and_pinion(entry: Entry, shaft: _Shaft) -> Iterator[Load]:
    diameter = entry["pinion_diameter"]
    shaft = shaft.towards(entry, diameter / 2)
    yield from _slide(entry, shaft, diameter / 2)
    if "pinion_mass" in entry:
        yield shaft.turning("cylinder", _named(entry, _("pinion")), mass=entry["pinion_mass"], outer_diameter=diameter)


def _index_table(entry: Entry, shaft: _Shaft) -> Iterator[Load]:
    shaft = shaft.towards(entry)
    table = {"mass": entry["mass"], "outer_diameter": entry["outer_diameter"]}
    yield shaft.turning("cylinder", _named(entry, _("table")), **table)
    if "payload" in entry:
        pieces = {"mass": entry["payload"], "radius_of_gyration": entry["radius"]}
        yield shaft.turning("inertia", _named(entry, _("workpieces")), **pieces)
    if "torque" in entry:
        yield shaft.turning("torque", _named(entry, _("friction")), torque=entry["torque"])


_PIECES: dict[str, Callable[[Entry, _Shaft], Iterator[Load]]] = {
    "conveyor": _on_a_drum,
    "hoist": _on_a_drum,
    "ball_screw": _ball_screw,
    "rack_and_pinion": _rack_and_pinion,
    "index_table": _index_table,
    "flywheel": _flywheel,
}
