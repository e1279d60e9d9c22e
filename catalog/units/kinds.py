"""The kinds of quantity, each with its default unit and its US one."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text


@dataclass(frozen=True, slots=True)
class Quantity:
    noun: Text
    # The unit of bare numbers in the API, in fixtures and in every reply.
    unit: str
    us_unit: str
    # Default units to the engine's SI. Temperatures stay in °C, and rates per hour.
    to_si: float = 1.0


QUANTITIES: dict[str, Quantity] = {
    "torque": Quantity(_("a torque"), "N·m", "lb·ft"),
    "speed": Quantity(_("a rotational speed"), "rpm", "rpm", math.pi / 30),
    "power": Quantity(_("a power"), "kW", "hp", 1e3),
    "electric_power": Quantity(_("a power"), "W", "W"),
    "inertia": Quantity(_("an inertia"), "kg·m²", "lb·ft²"),
    "gd2": Quantity(_("an inertia"), "kg·m²", "lb·ft²"),
    # Only American data sheets give it, so a bare number is in their unit for every reader.
    "wk2": Quantity(_("an inertia"), "lb·ft²", "lb·ft²", 0.45359237 * 0.3048**2),
    "time": Quantity(_("a time"), "s", "s"),
    "hours": Quantity(_("a time"), "h", "h"),
    "angle": Quantity(_("an angle"), "°", "°", math.pi / 180),
    "length": Quantity(_("a length"), "mm", "in", 1e-3),
    "mass": Quantity(_("a mass"), "kg", "lb"),
    "force": Quantity(_("a force"), "N", "lbf"),
    "velocity": Quantity(_("a linear speed"), "m/s", "ft/min"),
    "density": Quantity(_("a density"), "kg/m³", "lb/ft³"),
    "pressure": Quantity(_("a pressure"), "bar", "psi", 1e5),
    "work": Quantity(_("an energy"), "J", "ft·lb"),
    "temperature": Quantity(_("a temperature"), "°C", "°F"),
    "voltage": Quantity(_("a voltage"), "V", "V"),
    "current": Quantity(_("a current"), "A", "A"),
    "volume": Quantity(_("a volume"), "cm³", "in³", 1e-6),
    "rate": Quantity(_("a number of operations an hour"), "/h", "/h"),
    "frequency": Quantity(_("a frequency"), "Hz", "Hz"),
    "noise": Quantity(_("a sound level"), "dB(A)", "dB(A)"),
    "percent": Quantity(_("a percentage"), "%", "%"),
    "fraction": Quantity(_("a plain number"), "", ""),
    "ratio": Quantity(_("a plain number"), "", ""),
    "count": Quantity(_("a plain number"), "", ""),
}
