"""Headroom: how far speed, inertia, load and cycle rate may each grow before a check of one product fails."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Context, Decimal
from functools import cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.units.kinds import QUANTITIES
from catalog.units.reader import reader_style
from catalog.units.spellings import from_default
from sizing.engine.assessment import Assessment, Sizer
from sizing.engine.duty import Duty
from sizing.engine.requirement import Requirement, UnsizableError
from sizing.fields import FIELDS
from sizing.sentences.labels import CHECK_LABELS

FURTHEST = 100  # times the present figure
# A check can fail and then pass again as a figure grows, so the search walks up before it halves.
_STRIDE = Decimal("1.3")
_THREE_DIGITS = Context(prec=3, rounding=ROUND_FLOOR)
# The checks that hold a growing figure against a limit. While one is open, the true limit may lie lower.
_SLIP_CHECKS = ("torque", "time", "heat", "life")
_RATE_CHECKS = ("service_factor", "time", "heat", "life")


class _Lever(NamedTuple):
    field: str
    now: float | None  # in SI
    grown: Callable[[Duty, float], Requirement]
    checks: tuple[str, ...]


class Edge(NamedTuple):
    value: float  # in SI: the highest figure of three digits, in the reader's unit, that was tried and held
    checks: tuple[str, ...]  # those that give way just above it

    @property
    def labels(self) -> str:
        return _labels(self.checks)


@dataclass(frozen=True, slots=True)
class Headroom:
    field: str
    now: float | None = None  # in SI; None where the duty does not give it
    limit: Edge | None = None  # None where nothing fails up to FURTHEST times `now`
    doubt: Edge | None = None  # where a new point to confirm comes up, short of the limit
    unproven: tuple[str, ...] = ()  # checks that are open already, and so cannot say where they would fail

    @property
    def label(self) -> str:
        return str(FIELDS[self.field].label)

    @property
    def quantity(self) -> str:
        return FIELDS[self.field].quantity

    @property
    def doubt_text(self) -> str:
        if self.doubt is None:
            return ""
        value = reader_style().show_si(self.doubt.value, self.quantity)
        return _("To confirm above {value}: {checks}").format(value=value, checks=self.doubt.labels)

    @property
    def growth(self) -> int | None:
        """In whole per cent, rounded down."""
        return int((self.limit.value / self.now - 1) * 100 + 1e-6) if self.limit and self.now else None

    @property
    def spare(self) -> int:
        """The share of the limit that the duty leaves, in per cent."""
        return round(100 - 100 * self.now / self.limit.value) if self.limit and self.now else 0

    @property
    def limit_text(self) -> str:
        if self.now is None:
            return _("Not given")
        if self.limit is None:
            return _("Over {value}").format(value=reader_style().show_si(self.now * FURTHEST, self.quantity))
        return reader_style().show_si(self.limit.value, self.quantity)


def headroom_of(duty: Duty, assessment: Assessment) -> list[Headroom]:
    """Speed, inertia, load and cycle rate, each grown alone. A rejected product has none. Costs no query."""
    return [] if assessment.failed else [_measure(duty, assessment, lever) for lever in _levers(duty)]


def unproven_labels(rows: list[Headroom]) -> str:
    return _labels(tuple(dict.fromkeys(name for row in rows for name in row.unproven)))


def _labels(checks: tuple[str, ...]) -> str:
    return ", ".join(str(CHECK_LABELS[name]) for name in checks)


def _levers(duty: Duty) -> Iterator[_Lever]:
    asked = duty.requirement
    yield _Lever("speed", asked.speed, _faster, ("speed", *_SLIP_CHECKS))
    if asked.inertia_torque and not duty.inertia:
        yield _Lever("inertia_torque", asked.inertia_torque, _more_inertia, _SLIP_CHECKS)
    else:
        yield _Lever("inertia", duty.inertia, _more_inertia, _SLIP_CHECKS)
    if duty.load_torque or not duty.nominal_torque:
        yield _Lever("load_torque", duty.load_torque or None, _heavier, _SLIP_CHECKS)
    else:  # The motor is all that is known of the load.
        field = "motor_torque" if asked.motor_torque else "power"
        yield _Lever(field, getattr(asked, field), _stronger_motor, ("motor", *_SLIP_CHECKS))
    yield _Lever("cycles_per_hour", asked.cycles_per_hour, _more_often, _RATE_CHECKS)


def _times(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor


def _faster(duty: Duty, factor: float) -> Requirement:
    """The gearing stays, so every part speeds up. Raising the unit's speed alone would shrink their inertia."""
    asked = duty.requirement
    loads = tuple(replace(it, speed=_times(it.speed, factor), velocity=it.velocity * factor) for it in asked.loads)
    engaging = _times(asked.engagement_speed, factor)
    return replace(asked, speed=asked.speed * factor, engagement_speed=engaging, loads=loads)


def _more_inertia(duty: Duty, factor: float) -> Requirement:
    asked = duty.requirement
    inertia = (asked.inertia or 0.0) + (duty.inertia or 0.0) * (factor - 1)
    return replace(asked, inertia=inertia or None, inertia_torque=_times(asked.inertia_torque, factor))


def _heavier(duty: Duty, factor: float) -> Requirement:
    """A mass that weighs or drags on the drive brings its inertia along."""
    loads = []
    for part in duty.parts:
        load = part.load
        if part.gravity or part.friction:
            load = replace(load, mass=_times(load.mass, factor))
        if load.kind != "direct":
            loads.append(replace(load, torque=_times(load.torque, factor), force=load.force * factor))
    return replace(duty.requirement, load_torque=_times(duty.requirement.load_torque, factor), loads=tuple(loads))


def _stronger_motor(duty: Duty, factor: float) -> Requirement:
    asked = duty.requirement
    return replace(asked, power=_times(asked.power, factor), motor_torque=_times(asked.motor_torque, factor))


def _more_often(duty: Duty, factor: float) -> Requirement:
    return replace(duty.requirement, cycles_per_hour=_times(duty.requirement.cycles_per_hour, factor))


class _Findings(NamedTuple):
    failed: tuple[str, ...]
    open: tuple[str, ...] = ()


def _measure(duty: Duty, assessment: Assessment, lever: _Lever) -> Headroom:
    if lever.now is None:
        return Headroom(lever.field)
    now, quantity = lever.now, FIELDS[lever.field].quantity
    # Searching among the figures that the reader sees means that rounding never shows one that fails.
    shown = Decimal(from_default(now / QUANTITIES[quantity].to_si, reader_style().unit(quantity), quantity))
    open_now = {check.name for check in assessment.open_points}

    @cache
    def findings(figure: Decimal) -> _Findings:
        try:
            grown = Sizer(lever.grown(duty, float(figure / shown))).assess(assessment.unit)
        except UnsizableError:  # a limiter that would slip in normal running
            return _Findings(("torque",))
        return _Findings(*(tuple(check.name for check in checks) for checks in (grown.failed, grown.open_points)))

    def edge(giving_way: Callable[[_Findings], tuple[str, ...]], furthest: Decimal) -> tuple[Edge | None, Decimal]:
        held, broken = _last_that_holds(lambda figure: not giving_way(findings(figure)), shown, furthest)
        return (Edge(now * float(held / shown), giving_way(findings(broken))) if broken else None), held

    limit, held = edge(lambda found: found.failed, shown * FURTHEST)
    doubt, _held = edge(lambda found: tuple(name for name in found.open if name not in open_now), held)
    return Headroom(lever.field, now, limit, doubt, tuple(name for name in lever.checks if name in open_now))


def _last_that_holds(
    holds: Callable[[Decimal], bool], start: Decimal, furthest: Decimal
) -> tuple[Decimal, Decimal | None]:
    """The last figure that holds and the next one up, which is None if all hold as far as `furthest`."""
    held = start
    while holds(broken := min(_THREE_DIGITS.multiply(held, _STRIDE), furthest)):
        if broken == furthest:
            return furthest, None
        held = broken
    while (middle := max(_THREE_DIGITS.divide(held + broken, 2), _THREE_DIGITS.next_plus(held))) < broken:
        held, broken = (middle, broken) if holds(middle) else (held, middle)
    return held, broken
