"""The working: each formula of a sizing, with the user's own numbers in it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from sizing.engine.assessment import Assessment
from sizing.engine.demands import LOAD_ROWS, Demand
from sizing.engine.duty import Duty, Operation
from sizing.engine.loads import Part, own_inertia
from sizing.engine.sizing import Sizing, Slip, cycle_figures, wear_life
from sizing.fields.loads import KINDS
from sizing.sentences.labels import ROW_LABELS
from sizing.sentences.render import Speaker

_STEADY_FORMULAS = {
    "quick": "K · max(Tn, TL)",
    "drive": "K · Tn",
    "carry": "f · max(Tn, TL)",
    "hold": "max(2, f) · TL",
    "tooth": "max(3, K) · max(Tn, TL)",
    "slip": "T",
    "overspeed": "f · TL",
}


class Step(NamedTuple):
    title: str
    formula: str
    numbers: str
    result: str
    decides: bool = False  # the row that sets the required torque


class Section(NamedTuple):
    title: str
    steps: list[Step]


def part_name(part: Part) -> str:
    return part.load.name or str(KINDS.get(part.load.kind, _("Given at the shaft")))


class Working:
    def __init__(self, duty: Duty, assessment: Assessment, speaker: Speaker) -> None:
        self._duty, self._unit, self._sizing = duty, assessment.unit, assessment.sizing
        self._speaker, self._show = speaker, speaker.figure

    def sections(self) -> list[Section]:
        slips = self._sizing.slips
        sections = [
            Section(_("The load at the unit's shaft"), list(self._load())),
            Section(_("Torque required"), list(self._required())),
            Section(_("Torque rated"), list(self._rated())),
            *(
                Section(_("The start") if slip.operation.is_start else _("The stop"), list(self._slip(slip)))
                for slip in slips
            ),
            Section(_("Heat and life"), list(self._heat())),
        ]
        return [section for section in sections if section.steps]

    def _omega(self, speed: float) -> str:
        return f"{self._speaker.style.number(speed)}\u00a0rad/s"

    def _signed(self, torque: float) -> str:
        return f"{'−' if torque < 0 else '+'} {self._show(abs(torque), 'torque')}"

    def _load(self) -> Iterator[Step]:
        duty, show, asked = self._duty, self._show, self._duty.requirement
        yield Step(_("Angular speed"), "ω = 2π · n", f"2π · {show(asked.speed, 'speed')}", self._omega(asked.speed))
        first = duty.operations[0]
        if first.slip_speed != asked.speed:
            title, numbers = self._titled(_("Engaging speed"), first.is_start), show(first.slip_speed, "speed")
            yield Step(title, "Δω = 2π · Δn", f"2π · {numbers}", self._omega(first.slip_speed))
        if duty.nominal_torque and asked.power and not asked.motor_torque:
            numbers = f"{show(asked.power, 'power')} / {self._omega(asked.lowest_speed)}"
            yield Step(_("Nominal torque"), "Tn = P / ω", numbers, show(duty.nominal_torque, "torque"))
        elif duty.nominal_torque:
            yield Step(_("Nominal torque"), "Tn", "", show(duty.nominal_torque, "torque"))
        for part in duty.parts:
            yield from self._part(part)
        if duty.inertia:
            terms = [show(part.inertia, "inertia") for part in duty.parts if part.inertia]
            yield Step(
                _("Inertia"), "J = Σ Ji", " + ".join(terms) if len(terms) > 1 else "", show(duty.inertia, "inertia")
            )
        for operation in duty.operations if duty.load_torque else ():
            title = _("Load torque against the clutch") if operation.is_start else _("Load torque against the brake")
            losses = operation.is_start and any(part.load.efficiency != 1 for part in duty.parts)
            formula = "s·TL = Σ ±Ti / η" if losses else "s·TL = Σ ±Ti"
            yield Step(title, formula, "", self._signed(operation.opposing_torque))

    def _part(self, part: Part) -> Iterator[Step]:
        load, show, name = part.load, self._show, part_name(part)
        ratio, omega = show(part.ratio, "ratio"), self._omega(self._duty.requirement.speed)
        if load.kind == "linear":
            mass, velocity = show(load.mass or 0, "mass"), show(load.velocity, "velocity")
            yield Step(name, "Ji = m · v² / ω²", f"{mass} · ({velocity})² / ({omega})²", show(part.inertia, "inertia"))
            incline, lever = show(load.incline, "angle"), f"{velocity} / {omega}"
            if part.gravity:
                yield Step(
                    name,
                    "Ti = m · g · sin α · v / ω",
                    f"{mass} · g · sin {incline} · {lever}",
                    show(part.gravity, "torque"),
                )
            if part.friction:
                numbers = f"{show(load.friction, 'count')} · {mass} · g · cos {incline} · {lever}"
                yield Step(name, "Ti = μ · m · g · cos α · v / ω", numbers, show(part.friction, "torque"))
        elif load.kind == "torque":
            yield Step(
                name, "Ti = T / i", f"{show(part.torque * part.ratio, 'torque')} / {ratio}", show(part.torque, "torque")
            )
        elif load.kind == "cylinder":
            squares = load.outer_diameter**2 + load.inner_diameter**2
            outer, inner = show(load.outer_diameter, "length"), show(load.inner_diameter, "length")
            numbers = f"{show(8 * own_inertia(load) / squares, 'mass')} · (({outer})² + ({inner})²) / 8 / {ratio}²"
            yield Step(name, "Ji = m · (D² + d²) / 8 / i²", numbers, show(part.inertia, "inertia"))
        elif load.kind == "inertia":
            yield Step(
                name, "Ji = J / i²", f"{show(own_inertia(load), 'inertia')} / {ratio}²", show(part.inertia, "inertia")
            )

    def _required(self) -> Iterator[Step]:
        sizing, show = self._sizing, self._show
        if sizing.slips:
            numbers = f"{show(self._duty.inertia or 0, 'inertia')} + {show(self._unit.inertia.value or 0, 'inertia')}"
            yield Step(
                _("Inertia with the unit's own"), "Jp = J + J₀", numbers, show(sizing.slips[0].onset.inertia, "inertia")
            )
        for slip in sizing.slips:
            yield from self._onset(slip)
        largest = max(sizing.demands, key=lambda demand: demand.torque)
        for demand in sizing.demands:
            if demand.row in LOAD_ROWS:
                formula, numbers = self._load_row(demand, sizing)
            else:
                formula, numbers = (
                    _STEADY_FORMULAS[demand.row],
                    f"{show(demand.factor, 'count')} · {show(demand.base, 'torque')}",
                )
                if self._duty.requirement.service_factor is None:
                    formula = formula.replace("max(2, f)", "2").removeprefix("f · ")
                    numbers = numbers if demand.factor != 1 else ""
            result = _("No torque is enough") if math.isinf(demand.torque) else show(demand.torque, "torque")
            yield Step(
                self._titled(str(ROW_LABELS[demand.row]), demand.is_start), formula, numbers, result, demand is largest
            )

    def _titled(self, title: str, is_start: bool) -> str:
        if len(self._duty.operations) == 1:
            return title
        return (_("{title}, starting") if is_start else _("{title}, stopping")).format(title=title)

    def _onset(self, slip: Slip) -> Iterator[Step]:
        operation, onset, show = slip.operation, slip.onset, self._show
        if operation.time_from_cycle and operation.is_start:
            rate, bursts = self._duty.requirement.fastest_rate, self._duty.requirement.has_bursts
            numbers = "1800\u00a0s / " + (f"(60 · {show(rate / 60, 'count')})" if bursts else show(rate, "count"))
            yield Step(_("Half a cycle"), "t = 1800 s / z", numbers, show(operation.time_limit or 0, "time"))
        if operation.runs_away and onset.delay:
            impulse = f"{show(operation.opposing_torque, 'torque')} · {show(onset.delay, 'time')}"
            gain = f"{impulse} / {show(onset.inertia, 'inertia')}"
            title = self._titled(_("Speed after the delay"), operation.is_start)
            yield Step(
                title,
                "Δω′ = Δω + TL · td / Jp",
                f"{self._omega(operation.slip_speed)} + {gain}",
                self._omega(onset.slip_speed),
            )

    def _load_row(self, demand: Demand, sizing: Sizing) -> tuple[str, str]:
        show = self._show
        operation: Operation = next(each for each in self._duty.operations if each.is_start == demand.is_start)
        formula, numbers = "Ta", show(self._duty.requirement.inertia_torque or 0, "torque")
        if demand.row != "inertia_torque":
            onset = next(slip.onset for slip in sizing.slips if slip.operation == operation)
            inertia, speed = show(onset.inertia, "inertia"), self._omega(onset.slip_speed)
            if demand.row == "time":
                left = f"{show(operation.time_limit or 0, 'time')} − {show(onset.delay, 'time')}"
                formula, numbers = "Jp · Δω′ / (t − td)", f"{inertia} · {speed} / ({left})"
            else:
                left = f"{show(operation.angle_limit or 0, 'count')}\u00a0rad − {show(onset.angle, 'count')}\u00a0rad"
                formula, numbers = "Jp · Δω′² / (2 · (θ − θd))", f"{inertia} · ({speed})² / (2 · ({left}))"
        if (speed_factor := sizing.baseline.factors.speed or 1.0) > 1:
            formula, numbers = f"k · {formula}", f"{show(speed_factor, 'count')} · {numbers}"
        if operation.opposing_torque:
            formula, numbers = f"{formula} + s·TL", f"{numbers} {self._signed(operation.opposing_torque)}"
        if demand.factor != 1:
            formula, numbers = f"f · ({formula})", f"{show(demand.factor, 'count')} · ({numbers})"
        return formula, numbers

    def _rated(self) -> Iterator[Step]:
        rating, show, asked = self._sizing.rating, self._show, self._duty.requirement
        if rating.catalogue_torque is None:
            return
        catalogue = show(rating.catalogue_torque, "torque")
        yield Step(_("Static rating") if rating.kind == "static" else _("Dynamic rating"), "T", "", catalogue)
        if rating.torque is not None and rating.spring_set:
            nil, rated, reached = (
                show(speed, "speed") for speed in (*rating.spring_set, min(asked.overspeed or 0, rating.spring_set[1]))
            )
            numbers = f"{catalogue} · (({reached})² − ({nil})²) / (({rated})² − ({nil})²)"
            yield Step(
                _("At the highest permitted speed"),
                "T · (n² − n₀²) / (nr² − n₀²)",
                numbers,
                show(rating.torque, "torque"),
            )
        elif rating.torque is not None and rating.torque < rating.catalogue_torque:
            share = (
                f"{show(asked.pressure or 0, 'pressure')} / {show(self._unit.rated_pressure.value or 0, 'pressure')}"
            )
            yield Step(
                _("At your lowest pressure"), "T · p / pr", f"{catalogue} · {share}", show(rating.torque, "torque")
            )

    def _slip(self, slip: Slip) -> Iterator[Step]:
        if slip.time is None or slip.total_time is None or slip.angle is None or slip.work is None:
            return
        show, onset = self._show, slip.onset
        rated, time = show(self._sizing.rating.torque or 0, "torque"), show(slip.time, "time")
        inertia, speed, opposing = (
            show(onset.inertia, "inertia"),
            self._omega(onset.slip_speed),
            slip.operation.opposing_torque,
        )
        net = f"({rated} {self._signed(-opposing)})" if opposing else rated
        yield Step(_("Slip time"), "ts = Jp · Δω′ / (T − s·TL)", f"{inertia} · {speed} / {net}", time)
        yield Step(_("Total time"), "td + ts", f"{show(onset.delay, 'time')} + {time}", show(slip.total_time, "time"))
        turned = _("{angle}, or {turns} turns").format(
            angle=show(slip.angle, "angle"), turns=show(slip.angle / math.tau, "count")
        )
        yield Step(_("Slip angle"), "θd + ½ · Δω′ · ts", f"{show(onset.angle, 'angle')} + ½ · {speed} · {time}", turned)
        numbers = f"½ · {inertia} · ({speed})² · {rated} / {net}"
        yield Step(_("Heat of one operation"), "W = ½ · Jp · Δω′² · T / (T − s·TL)", numbers, show(slip.work, "work"))

    def _heat(self) -> Iterator[Step]:
        duty, unit, sizing, show, asked = self._duty, self._unit, self._sizing, self._show, self._duty.requirement
        if asked.slip_time and sizing.work:
            numbers = (
                f"{show(sizing.required or 0, 'torque')} · {self._omega(asked.speed)} · {show(asked.slip_time, 'time')}"
            )
            yield Step(_("Heat of one operation"), "W = T · ω · t", numbers, show(sizing.work, "work"))
        if sizing.balance_speed and sizing.continuous_heat:
            yield Step(
                _("Speed at which it balances the load"),
                "n = √(n₀² + TL / T · (nr² − n₀²))",
                "",
                show(sizing.balance_speed, "speed"),
            )
            numbers = f"{show(sizing.demands[0].base, 'torque')} · {self._omega(sizing.balance_speed)}"
            yield Step(_("Continuous heat"), "TL · ω", numbers, show(sizing.continuous_heat, "power"))
        if sizing.cycle_work and asked.cycles_per_hour:
            numbers = f"{show(sizing.cycle_work, 'work')} · {show(asked.cycles_per_hour, 'count')}"
            hourly = show(sizing.cycle_work * asked.cycles_per_hour, "work")
            yield Step(_("Heat in an hour"), "Wh = Σ W · z", numbers, hourly)
            if life := wear_life(duty, unit, sizing):
                yield Step(
                    _("Wear life"),
                    "Wt / Wh",
                    f"{show(unit.total_work.value or 0, 'work')} / {hourly}",
                    show(life, "hours"),
                )
        if unit.function == "clutch_brake":
            yield from self._cycle()

    def _cycle(self) -> Iterator[Step]:
        sizing, show = self._sizing, self._show
        operations, motor_power, makers_torque = cycle_figures(self._duty, self._unit, sizing)
        if operations:
            numbers = f"{show(self._unit.max_hourly_work.value or 0, 'work')} / (60 · {show(sizing.work or 0, 'work')})"
            yield Step(_("Permitted operations a minute"), "Wh,max / (60 · W)", numbers, show(operations, "count"))
        if motor_power:
            numbers = f"{show(sizing.required or 0, 'torque')} · {self._omega(self._duty.requirement.speed)}"
            yield Step(_("Motor power"), "P = T · ω", numbers, show(motor_power, "power"))
        if makers_torque is not None:
            numbers = f"k = {show(sizing.baseline.factors.speed or 1, 'count')}"
            yield Step(
                _("Torque by the maker's own formula"), "k · J · Δω / t + s·TL", numbers, show(makers_torque, "torque")
            )
