"""The physics, as pure functions of SI numbers. `opposing_torque` is signed: negative where the load helps."""

import math
from collections.abc import Sequence
from itertools import pairwise

GRAVITY = 9.80665


def cylinder_mass(*, outer_diameter: float, inner_diameter: float, length: float, density: float) -> float:
    """ρ·π/4·(D² − d²)·L.

    >>> round(cylinder_mass(outer_diameter=1, inner_diameter=0, length=0.2, density=7200))
    1131
    """
    return density * math.pi / 4 * (outer_diameter**2 - inner_diameter**2) * length


def cylinder_inertia(*, mass: float, outer_diameter: float, inner_diameter: float) -> float:
    """m·(D² + d²)/8, about the cylinder's own axis.

    >>> cylinder_inertia(mass=8, outer_diameter=2, inner_diameter=1)
    5.0
    """
    return mass * (outer_diameter**2 + inner_diameter**2) / 8


def runaway_speed(*, slip_speed: float, driving_torque: float, delay: float, inertia: float) -> float:
    """The slip speed once a load has run free through the delay: Δω + TL·td/J.

    >>> runaway_speed(slip_speed=100, driving_torque=20, delay=0.5, inertia=2)
    105.0
    """
    return slip_speed + driving_torque * delay / inertia


def torque_for_time(*, inertia: float, slip_speed: float, time: float) -> float:
    """The inertial torque that ends the slip in this time: J·Δω/t.

    >>> torque_for_time(inertia=0.5, slip_speed=100, time=2)
    25.0
    """
    return inertia * slip_speed / time


def torque_for_angle(*, inertia: float, slip_speed: float, angle: float) -> float:
    """The inertial torque that ends the slip within this angle: J·Δω²/(2·θ).

    >>> torque_for_angle(inertia=0.5, slip_speed=100, angle=50)
    50.0
    """
    return inertia * slip_speed**2 / (2 * angle)


def slip_time(*, inertia: float, slip_speed: float, torque: float, opposing_torque: float) -> float:
    """J·Δω/(T − TL), for a constant torque above the opposing one.

    >>> slip_time(inertia=0.5, slip_speed=100, torque=60, opposing_torque=10)
    1.0
    """
    return inertia * slip_speed / (torque - opposing_torque)


def friction_work(*, inertia: float, slip_speed: float, torque: float, opposing_torque: float) -> float:
    """Heat of one operation: ½·J·Δω²·T/(T − TL), with the driving side held at speed.

    >>> friction_work(inertia=0.5, slip_speed=100, torque=60, opposing_torque=10)
    3000.0
    """
    return inertia * slip_speed**2 / 2 * torque / (torque - opposing_torque)


def centrifugal_torque(*, speed: float, nil_speed: float, rated_speed: float, rated_torque: float) -> float:
    """Tr·(n² − n0²)/(nr² − n0²), at least 0 and never credited past the rated speed. Our model, not the maker's.

    >>> centrifugal_torque(speed=2, nil_speed=1, rated_speed=3, rated_torque=80)
    30.0
    """
    return max(0.0, rated_torque * (min(speed, rated_speed) ** 2 - nil_speed**2) / (rated_speed**2 - nil_speed**2))


def balance_speed(*, torque: float, nil_speed: float, rated_speed: float, rated_torque: float) -> float:
    """The speed at which the same model gives `torque`.

    >>> balance_speed(torque=30, nil_speed=1, rated_speed=3, rated_torque=80)
    2.0
    """
    return math.sqrt(nil_speed**2 + torque / rated_torque * (rated_speed**2 - nil_speed**2))


def interpolate(points: Sequence[tuple[float, float]], x: float, *, logarithmic: bool = False) -> float:
    """Straight lines between points, on plain or log-log paper, and level beyond the ends.

    >>> interpolate([(1, 10), (3, 20)], 2), round(interpolate([(1, 1000), (100, 10)], 10, logarithmic=True))
    (15.0, 100)
    """
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            if logarithmic:
                return y0 * math.pow(y1 / y0, math.log(x / x0) / math.log(x1 / x0))
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]
