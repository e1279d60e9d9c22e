"""Reflects each part of the machine to the unit's shaft."""

import math
from typing import NamedTuple

from sizing.engine import formulas
from sizing.engine.requirement import Load


class Part(NamedTuple):
    """One load as the unit's shaft feels it. Torques are magnitudes, before any gear losses."""

    load: Load
    ratio: float = 1.0
    inertia: float = 0.0
    torque: float = 0.0  # takes its direction from the requirement's load type
    gravity: float = 0.0
    friction: float = 0.0


def reflect(load: Load, shaft_speed: float) -> Part:
    """
    >>> reflect(Load("torque", torque=100, ratio=10), 150).torque
    10.0
    """
    if load.kind == "linear":
        mass, lever = load.mass or 0.0, load.velocity / shaft_speed
        weight = mass * formulas.GRAVITY * lever
        # cos 90° is not quite zero in floating point, and a vertical lift has no normal force.
        normal = round(math.cos(load.incline), 12)
        return Part(
            load,
            inertia=mass * lever**2,
            gravity=weight * math.sin(load.incline),
            friction=weight * normal * load.friction,
        )
    ratio = load.ratio or (shaft_speed / load.speed if load.speed else 1.0)
    if load.kind == "torque":
        return Part(load, ratio, torque=(load.force * load.radius if load.torque is None else load.torque) / ratio)
    return Part(load, ratio, inertia=own_inertia(load) / ratio**2)


def own_inertia(load: Load) -> float:
    """The inertia of a rotating load about its own shaft."""
    if load.kind == "cylinder":
        outer, inner = load.outer_diameter, load.inner_diameter
        mass = load.mass or formulas.cylinder_mass(
            outer_diameter=outer, inner_diameter=inner, length=load.length, density=load.density
        )
        return formulas.cylinder_inertia(mass=mass, outer_diameter=outer, inner_diameter=inner)
    if load.gd2 is not None:
        return load.gd2 / 4
    if load.mass is not None and load.radius_of_gyration is not None:
        return load.mass * load.radius_of_gyration**2
    return load.inertia or 0.0
