"""The duty: the load at the unit's shaft, before any product is fitted."""

from dataclasses import dataclass
from typing import NamedTuple

from sizing.engine.loads import Part, reflect
from sizing.engine.requirement import Load, Requirement, UnsizableError

DEFAULTS = {
    "driver": "electric_motor",
    "engagement": "rotating",
    "load_type": "resisting",
    "environment": "dry",
    "mounting": "horizontal",
    "supply": "dc",
    "switching": "dc",
}
SWITCHED_FUNCTIONS = ("clutch", "brake", "clutch_brake")
SECONDS_AN_HOUR = 3600.0


class Operation(NamedTuple):
    """A start or a stop. A clutch-brake has both."""

    is_start: bool
    slip_speed: float  # Δω
    load_torque: float  # TL
    opposing_torque: float  # s·TL
    holding_torque: float  # what must be held at rest; 0 where nothing has to be
    runs_away: bool
    time_limit: float | None
    angle_limit: float | None
    time_from_cycle: bool = False


@dataclass(frozen=True, slots=True)
class Duty:
    requirement: Requirement
    assumptions: tuple[tuple[str, str], ...]
    parts: tuple[Part, ...]
    nominal_torque: float | None
    inertia: float | None
    load_torque: float | None
    operations: tuple[Operation, ...]
    driver: str
    slips: bool  # a clutch or brake that is engaged while rotating
    lifting: bool

    @property
    def lacks_driving_load(self) -> bool:
        """The load is said to work against the unit, but not how hard."""
        kind, stops = self.requirement.load_type, not self.operations[-1].is_start
        drives = kind == "lifting" or (kind == "overhauling" and stops)
        return drives and self.load_torque is None and self.requirement.function in SWITCHED_FUNCTIONS


def describe_duty(requirement: Requirement) -> Duty:
    """Raises UnsizableError where no rule has anything to work on."""
    parts = tuple(reflect(load, requirement.speed) for load in requirement.loads)
    if requirement.inertia or requirement.load_torque is not None:
        direct = Part(Load("direct"), inertia=requirement.inertia or 0.0, torque=requirement.load_torque or 0.0)
        parts = (direct, *parts)
    nominal_torque = requirement.motor_torque
    if nominal_torque is None and requirement.power is not None:
        nominal_torque = requirement.power / requirement.lowest_speed

    function = requirement.function
    lifting = requirement.load_type == "lifting" or any(part.gravity > part.friction for part in parts)
    operations = []
    if function in ("clutch", "clutch_brake", "torque_limiter"):
        operations.append(_start(requirement, parts, lifting))
    if function in ("brake", "clutch_brake", "centrifugal_brake"):
        operations.append(_stop(requirement, parts))
    has_torque = requirement.load_torque is not None or any(p.torque or p.gravity or p.friction for p in parts)

    duty = Duty(
        requirement=requirement,
        assumptions=_assumptions(requirement, parts),
        parts=parts,
        nominal_torque=nominal_torque,
        inertia=sum(part.inertia for part in parts) or None,
        load_torque=max(operation.load_torque for operation in operations) if has_torque else None,
        operations=tuple(operations),
        driver=requirement.driver or DEFAULTS["driver"],
        slips=function in SWITCHED_FUNCTIONS and requirement.engagement != "static",
        lifting=lifting,
    )
    _refuse_if_unsizable(duty)
    return duty


def _start(requirement: Requirement, parts: tuple[Part, ...], lifting: bool) -> Operation:
    """A clutch is sized going up."""
    helps = requirement.load_type == "overhauling"
    load = opposing = 0.0
    for part in parts:
        efficiency = part.load.efficiency
        load += (part.torque + part.gravity + part.friction) / efficiency
        # Losses eat into a helping torque; dividing would make it help more than it can.
        opposing += (part.gravity + part.friction) / efficiency
        opposing += -part.torque * efficiency if helps else part.torque / efficiency
    holding = load if requirement.engagement == "static" else 0.0
    time, from_cycle = _time_limit(requirement, requirement.engagement_time)
    speed, runs_away = requirement.engaging_speed, lifting and opposing > 0
    return Operation(True, speed, load, opposing, holding, runs_away, time, requirement.engagement_angle, from_cycle)


def _stop(requirement: Requirement, parts: tuple[Part, ...]) -> Operation:
    """A brake is sized going down, with no credit for gear losses, and holds without the help of friction."""
    drives = requirement.load_type not in (None, "resisting") or requirement.function == "centrifugal_brake"
    static = requirement.engagement == "static"
    torque, gravity = sum(part.torque for part in parts), sum(part.gravity for part in parts)
    opposing = (torque if drives else -torque) + gravity - sum(part.friction for part in parts)
    holding = gravity + (torque if drives or static else 0.0)
    time, from_cycle = _time_limit(requirement, requirement.braking_time)
    load = holding if static else abs(opposing)
    # However gently its clutch starts the load, a clutch-brake stops it from the running speed.
    speed = requirement.speed if requirement.function == "clutch_brake" else requirement.engaging_speed
    return Operation(False, speed, load, opposing, holding, opposing > 0, time, requirement.braking_angle, from_cycle)


def _time_limit(requirement: Requirement, given: float | None) -> tuple[float | None, bool]:
    if given is None and requirement.function == "clutch_brake" and requirement.fastest_rate:
        return SECONDS_AN_HOUR / 2 / requirement.fastest_rate, True
    return given, False


def _assumptions(requirement: Requirement, parts: tuple[Part, ...]) -> tuple[tuple[str, str], ...]:
    switched = requirement.function in SWITCHED_FUNCTIONS
    electric = switched and (not requirement.energy or "electric" in requirement.energy)
    # Moving masses give their own direction, so calling a hoist's load resisting would only mislead.
    self_signed = any(part.gravity for part in parts) and not any(part.torque for part in parts)
    matters = {
        "driver": switched,
        "engagement": switched,
        "load_type": switched and not self_signed,
        "supply": electric,
        "switching": electric,
    }
    return tuple(
        (name, value)
        for name, value in DEFAULTS.items()
        if getattr(requirement, name) is None and matters.get(name, True)
    )


def _refuse_if_unsizable(duty: Duty) -> None:
    requirement = duty.requirement
    if requirement.function == "torque_limiter":
        if requirement.slip_torque_max is None:
            raise UnsizableError("slip_torque_max", "needs_slip_torque")
        running = duty.load_torque or duty.nominal_torque or 0.0
        if (requirement.slip_torque_min or requirement.slip_torque_max) <= running:
            field = "slip_torque_min" if requirement.slip_torque_min else "slip_torque_max"
            raise UnsizableError(field, "slips_while_running", running=running)
    elif requirement.function == "centrifugal_brake":
        if requirement.overspeed is None:
            raise UnsizableError("overspeed", "needs_overspeed")
        if not duty.operations[0].holding_torque:
            raise UnsizableError("load_torque", "needs_driving_torque")
    elif not duty.nominal_torque and not any(_has_basis(duty, operation) for operation in duty.operations):
        if not duty.slips:
            raise UnsizableError("load_torque", "needs_static_torque")
        if duty.inertia:
            raise UnsizableError("engagement_time" if duty.operations[0].is_start else "braking_time", "needs_time")
        raise UnsizableError("power", "needs_torque")


def _has_basis(duty: Duty, operation: Operation) -> bool:
    if operation.load_torque or operation.holding_torque:
        return True
    timed = duty.inertia and (operation.time_limit or operation.angle_limit)
    return duty.slips and bool(timed or duty.requirement.inertia_torque)
