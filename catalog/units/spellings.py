"""How units are written in the trade. Typed text is only ever looked up here; Pint never sees it."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import TYPE_CHECKING, Any

from catalog.units.kinds import QUANTITIES

if TYPE_CHECKING:
    from pint import UnitRegistry


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    definition: str  # in Pint's terms


Spellings = dict[str, Unit]


def _units(*entries: tuple[str, str, str]) -> Spellings:
    return {word: Unit(symbol, definition) for symbol, definition, words in entries for word in words.split()}


def _combine(first: Spellings, second: Spellings, spelling: str, symbol: str, definition: str) -> Spellings:
    return {
        spelling.format(a, b): Unit(symbol.format(x.symbol, y.symbol), definition.format(x.definition, y.definition))
        for (a, x), (b, y) in product(first.items(), second.items())
    }


_LENGTH = _units(
    ("mm", "mm", "mm millimetre millimetres millimeter millimeters"),
    ("cm", "cm", "cm centimetre centimetres centimeter centimeters"),
    ("m", "m", "m metre metres meter meters"),
    ("in", "inch", "in ins inch inches \" '' zoll pollici pouces"),
    ("ft", "ft", "ft foot feet '"),
)
_MASS = _units(
    ("kg", "kg", "kg kgs kilo kilos kilogram kilograms"),
    ("g", "g", "g gram grams"),
    ("t", "tonne", "t tonne tonnes"),
    ("lb", "lb", "lb lbs lbm pound pounds"),
    ("oz", "oz", "oz ounce ounces"),
    ("slug", "slug", "slug slugs"),
)
_NEWTONS = _units(("N", "N", "n newton newtons"), ("daN", "daN", "dan"), ("kN", "kN", "kn"))
# In a force or a torque, a mass unit stands for its weight.
_WEIGHTS = _units(("kgf", "kgf", "kg kgf kp"), ("oz", "ozf", "oz ozf"), ("lb", "lbf", "lb lbs lbf pound pounds"))
_FORCE = _NEWTONS | _WEIGHTS
_TIME = _units(
    ("ms", "ms", "ms msec millisecond milliseconds"),
    ("s", "s", "s sec secs sek second seconds"),
    ("min", "min", "min mins mn minute minutes"),
    ("h", "hour", "h hr hrs hour hours std stunde stunden ora ore heure heures"),
)
_ANGLE = _units(
    ("°", "degree", "° deg degree degrees grad gradi degrés"),
    ("rad", "rad", "rad radian radians"),
    ("rev", "turn", "rev revs revolution revolutions turn turns r u umdr giri giro tr tour tours"),
)
_ANYTHING = {word: Unit("", "1") for word in ("", "1", "x", "cycles", "cy", "ops", "operations", "starts", "stops")}
_TORQUE = _combine(_FORCE, _LENGTH, "{1}{0}", "{0}·{1}", "{0}*{1}") | _combine(
    _FORCE, _LENGTH, "{0}{1}", "{0}·{1}", "{0}*{1}"
)
_INERTIA = _combine(_MASS, _LENGTH, "{0}{1}2", "{0}·{1}²", "{0}*{1}**2") | _combine(
    _TORQUE, _TIME, "{0}{1}2", "{0}·{1}²", "{0}*{1}**2"
)
_POWER = _units(
    ("W", "W", "w watt watts"),
    ("kW", "kW", "kw kilowatt kilowatts"),
    ("hp", "hp", "hp bhp horsepower"),
    ("PS", "metric_horsepower", "ps cv ch pk"),
)
_PER_CENT = _units(("%", "percent", "% percent"))
_PLAIN = {"": Unit("", "dimensionless")}

_SPELLINGS: dict[str, Spellings] = {
    "torque": _TORQUE,
    "speed": _combine(_ANGLE, _TIME, "{0}/{1}", "{0}/{1}", "{0}/{1}")
    | _units(
        ("rpm", "rpm", "rpm upm /min 1/min /mn giri/1' g/min t/min rev/min r/min u/min tr/min tr/mn giri/min"),
        ("rev/s", "turn/s", "rps"),
        ("rad/s", "rad/s", "rd/s"),
    ),
    "power": _POWER,
    "electric_power": _POWER,
    "inertia": _INERTIA,
    # GD² is weight times diameter squared, so its kilogram is often written as a force.
    "gd2": _INERTIA | _units(("kg·m²", "kg*m**2", "kgfm2 kpm2"), ("kg·cm²", "kg*cm**2", "kgfcm2 kpcm2")),
    "wk2": _INERTIA,
    "time": _TIME,
    "hours": _TIME,
    "angle": _ANGLE,
    "length": _LENGTH,
    "mass": _MASS,
    "force": _FORCE | _units(("lbf", "lbf", "lb lbs lbf pound pounds"), ("ozf", "ozf", "oz ozf")),
    "velocity": _combine(_LENGTH, _TIME, "{0}/{1}", "{0}/{1}", "{0}/{1}")
    | _units(("ft/min", "ft/min", "fpm"), ("km/h", "km/hour", "km/h kph"), ("mph", "mph", "mph")),
    "density": _combine(_MASS, _LENGTH | _units(("dm", "dm", "dm")), "{0}/{1}3", "{0}/{1}³", "{0}/{1}**3"),
    "pressure": _units(
        ("bar", "bar", "bar bars barg"),
        ("mbar", "mbar", "mbar"),
        ("psi", "psi", "psi psig"),
        ("Pa", "Pa", "pa"),
        ("kPa", "kPa", "kpa"),
        ("MPa", "MPa", "mpa n/mm2"),
        ("atm", "atm", "atm"),
        ("kgf/cm²", "kgf/cm**2", "kg/cm2 kgf/cm2 kp/cm2"),
    ),
    "work": _units(("J", "J", "j joule joules"), ("kJ", "kJ", "kj"), ("ft·lb", "ft*lbf", "ftlb ftlbs ftlbf")),
    "temperature": _units(
        ("°C", "degC", "°c c degc celsius"), ("°F", "degF", "°f f degf fahrenheit"), ("K", "kelvin", "k kelvin")
    ),
    "voltage": _units(("V", "V", "v volt volts"), ("VDC", "V", "vdc vcc v= dc"), ("VAC", "V", "vac vca v~ ac")),
    "current": _units(("A", "A", "a amp amps")),
    "volume": _units(("cm³", "cm**3", "cm3 cc"), ("in³", "inch**3", "in3")),
    "rate": _combine(_ANYTHING, _TIME, "{0}/{1}", "/{1}", "1/{1}"),
    "frequency": _units(("Hz", "Hz", "hz")),
    "noise": _units(("dB(A)", "dimensionless", "db dba db(a)")),
    "percent": _PER_CENT,
    "fraction": _PLAIN | _PER_CENT,
    "ratio": _PLAIN,
    "count": _PLAIN,
}

# Milli and mega differ only by case, so these are the one place where case matters.
_POWER_PREFIXES = _units(("MW", "MW", "MW"), ("mW", "mW", "mW"))
_CASE_SENSITIVE: dict[str, Spellings] = {
    "torque": _units(("mN·m", "mN*m", "mNm"), ("MN·m", "MN*m", "MNm")),
    "power": _POWER_PREFIXES,
    "electric_power": _POWER_PREFIXES,
    "work": _units(("MJ", "MJ", "MJ"), ("mJ", "mJ", "mJ")),
}

_TYPOGRAPHY = str.maketrans({"”": '"', "“": '"', "″": '"', "’": "'", "′": "'", "º": "°", "˚": "°", "−": "-"})
_INVERSE = re.compile(r"([a-z]+)[.\s]*(?:\^|\*\*)?-1$", re.IGNORECASE)
_SEPARATORS = re.compile(r"[\s.·⋅∙•*×^_-]")


def find_unit(written: str, quantity: str) -> Unit | None:
    """The unit that `written` names for this quantity.

    >>> find_unit("ft.lbs", "torque").symbol, find_unit("min⁻¹", "speed").symbol
    ('lb·ft', 'rpm')
    """
    text = unicodedata.normalize("NFKC", written.translate(_TYPOGRAPHY)).translate(_TYPOGRAPHY)
    text = re.sub(r"\b(?:per|an)\s", "/", _INVERSE.sub(r"/\1", text.strip()), flags=re.IGNORECASE)
    if re.search(r"-\d", text):  # any other negative power would be lost with the separators
        return None
    text = _SEPARATORS.sub("", text)
    return _CASE_SENSITIVE.get(quantity, {}).get(text) or _SPELLINGS[quantity].get(text.lower())


@cache
def _registry() -> "UnitRegistry[Any]":
    import pint  # 0.2 s, which values in default units never need

    return pint.UnitRegistry()


@cache
def _scale_and_offset(symbol: str, quantity: str) -> tuple[float, float]:
    unit, default = find_unit(symbol, quantity), find_unit(QUANTITIES[quantity].unit, quantity)
    if unit is None or default is None:
        raise ValueError(f"{symbol!r} is not a unit of {quantity}")
    if unit.definition == default.definition:
        return 1.0, 0.0
    zero, one = (float(_registry().Quantity(x, unit.definition).to(default.definition).magnitude) for x in (0, 1))
    return one - zero, zero


def tidy(value: float) -> float:
    """Drop conversion noise, so that 2.8 cm is exactly the 28 mm that a table prints."""
    return float(f"{value:.12g}")


def to_default(value: float, symbol: str, quantity: str) -> float:
    """
    >>> to_default(104, "°F", "temperature")
    40.0
    """
    scale, offset = _scale_and_offset(symbol, quantity)
    return round(value * scale + offset, 9) + 0.0 if offset else tidy(value * scale)


def from_default(value: float, symbol: str, quantity: str) -> float:
    """
    >>> from_default(28.575, "in", "length")
    1.125
    """
    scale, offset = _scale_and_offset(symbol, quantity)
    return round((value - offset) / scale, 9) + 0.0 if offset else tidy(value / scale)
