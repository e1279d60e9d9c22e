"""The unit converter. The typed unit says what kind of quantity is meant."""

from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from catalog.browser.forms import style_of_link
from catalog.entries import every_digit
from catalog.units.kinds import QUANTITIES
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.reading import Reading, read_quantity
from catalog.units.spellings import from_default, to_default
from catalog.units.style import NO_BREAK_SPACE, Style
from catalog.vocabulary import Text

_INERTIAS = ("kg·m²", "kg·cm²", "lb·ft²", "lb·in²")
UNITS: dict[str, tuple[Text, tuple[str, ...]]] = {
    "torque": (gettext_lazy("Torque"), ("N·m", "daN·m", "kgf·m", "lb·ft", "lb·in", "oz·in")),
    "power": (gettext_lazy("Power"), ("kW", "W", "hp", "PS")),
    "speed": (gettext_lazy("Speed"), ("rpm", "rad/s", "rev/s")),
    "inertia": (gettext_lazy("Inertia J"), (*_INERTIAS, "lb·in·s²", "kgf·m·s²")),
    "gd2": (gettext_lazy("GD²"), _INERTIAS),
    "length": (gettext_lazy("Length"), ("mm", "m", "in", "ft")),
    "mass": (gettext_lazy("Mass"), ("kg", "g", "lb", "oz")),
    "force": (gettext_lazy("Force"), ("N", "daN", "kgf", "lbf")),
    "velocity": (gettext_lazy("Linear speed"), ("m/s", "m/min", "ft/min", "ft/s")),
    "pressure": (gettext_lazy("Pressure"), ("bar", "kPa", "MPa", "psi", "kgf/cm²")),
    "work": (gettext_lazy("Work"), ("J", "kJ", "ft·lb")),
    "density": (gettext_lazy("Density"), ("kg/m³", "g/cm³", "lb/ft³", "lb/in³")),
    "temperature": (gettext_lazy("Temperature"), ("°C", "°F", "K")),
    "angle": (gettext_lazy("Angle"), ("°", "rad", "rev")),
    "time": (gettext_lazy("Time"), ("s", "ms", "min", "h")),
}
_LARGEST = 1e12


class Conversion(NamedTuple):
    title: Text
    figures: list[str]
    remarks: tuple[str, ...] = ()


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    typed, readings, error = request.GET.get("value", "").strip(), [], ""
    try:
        readings = read_any(typed, style_of_link(request.GET)) if typed else []
    except UnreadableError as fault:
        error = str(fault)
    context = {
        "typed": _with_unit(readings[0]) if readings else typed,
        "error": error,
        "conversions": [_conversion(reading) for reading in readings],
        "factors": [_factors(quantity) for quantity in UNITS if quantity not in ("gd2", "temperature")],
    }
    return render(request, "reference/converter.html", context, status=400 if error else 200)


def read_any(typed: str, style: Style) -> list[Reading]:
    """A reading for each quantity that has the typed unit: a pound is a mass or a force."""
    readings, faults = [], []
    for quantity in UNITS:
        try:
            readings.append(read_quantity(typed, quantity, style))
        except UnreadableError as fault:
            faults.append(fault)
    # No unit belongs to both, so only a bare number reads as a torque and as a power.
    if {"torque", "power"} <= {reading.quantity for reading in readings}:
        raise UnreadableError("required", _("Add the unit, as in “20 lb-ft”."))
    if not readings:
        raise next((fault for fault in faults if fault.code != "wrong_quantity"), _unknown(typed))
    if any(reading.number and not 1 / _LARGEST <= abs(reading.number) <= _LARGEST for reading in readings):
        raise UnreadableError("out_of_range", _("This is far outside the range of any product."))
    # GD² shares most of its units with J, and one conversion then speaks of both.
    return readings[:1] if readings[0].quantity == "inertia" else readings


def _unknown(typed: str) -> UnreadableError:
    return UnreadableError("unknown_unit", _("There is nothing to convert “{typed}” into.").format(typed=typed))


def _conversion(reading: Reading) -> Conversion:
    title, units = UNITS[reading.quantity]
    figures = [_written(from_default(reading.value, unit, reading.quantity), unit) for unit in units]
    as_j = _("If your figure is J, then GD² is {value}.").format(value=_written(reading.value * 4, "kg·m²"))
    as_gd2 = _("If your figure is GD², then J is {value}.").format(value=_written(reading.value / 4, "kg·m²"))
    return Conversion(title, figures, {"inertia": (as_j, as_gd2), "gd2": (as_gd2,)}.get(reading.quantity, ()))


def _factors(quantity: str) -> Conversion:
    (title, units), default = UNITS[quantity], QUANTITIES[quantity].unit
    others = [unit for unit in units if unit != default]
    return Conversion(
        title, [f"{_written(1, unit)} = {_written(to_default(1, unit, quantity), default)}" for unit in others]
    )


def _with_unit(reading: Reading) -> str:
    # Only its kilogram-force tells a GD² from a J.
    unit = reading.unit.replace("kg·", "kgf·") if reading.quantity == "gd2" else reading.unit
    return f"{reading.text(reader_style()).split()[0]} {reader_style().symbol(unit)}"


def _written(value: float, unit: str) -> str:
    """Six digits, since a converted figure is carried on into other sums."""
    return every_digit(float(f"{value:.6g}")) + ("" if unit == "°" else NO_BREAK_SPACE) + reader_style().symbol(unit)
