"""Axes that take the engine's SI figures, and have round ticks in the reader's units."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from catalog.units.kinds import QUANTITIES
from catalog.units.reader import reader_style
from catalog.units.spellings import from_default

_MOST_STEPS = 5
_LONGEST_LABEL = 7
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def reader_factor(quantity: str) -> float:
    """From SI to the unit that the reader sees. Not for temperatures, which have an offset."""
    style, per_si = reader_style(), 1 / QUANTITIES[quantity].to_si
    return from_default(per_si, style.unit(quantity), quantity) if style.us_units else per_si


@dataclass(frozen=True, slots=True)
class Axis:
    title: str
    ticks: tuple[tuple[float, str], ...]  # (SI value, label), rising; the first and last are the axis' ends
    logarithmic: bool = False

    @property
    def low(self) -> float:
        return self.ticks[0][0]

    @property
    def high(self) -> float:
        return self.ticks[-1][0]

    def share(self, value: float) -> float:
        """0 at the low end and 1 at the high one."""
        if self.logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def linear_axis(name: str, quantity: str, values: Iterable[float]) -> Axis:
    """Takes in zero and every value, in steps of 1, 2 or 5."""
    factor = reader_factor(quantity)
    shown = [0.0, *(value * factor for value in values)]
    low, high = min(shown), max(shown)
    least = (high - low) / _MOST_STEPS
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= least)
    ticks = [step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1)]
    return Axis(_title(name, quantity), tuple((tick / factor, reader_style().number(tick)) for tick in ticks))


def log_axis(name: str, quantity: str, values: Iterable[float]) -> Axis:
    """Whole decades around values that are all above zero."""
    factor = reader_factor(quantity)
    powers = [math.log10(value * factor) for value in values]
    # A little air, so that no point sits on the frame.
    low, high = math.floor(min(powers) - 0.03), math.ceil(max(powers) + 0.03)
    step = math.ceil((high - low) / _MOST_STEPS)
    exponents = range(low, high + step, step)
    labels = [reader_style().number(10.0**exponent) for exponent in exponents]
    if max(map(len, labels)) > _LONGEST_LABEL:
        labels = ["10" + str(exponent).translate(_SUPERSCRIPTS) for exponent in exponents]
    ticks = zip((10.0**exponent / factor for exponent in exponents), labels, strict=True)
    return Axis(_title(name, quantity), tuple(ticks), logarithmic=True)


def _title(name: str, quantity: str) -> str:
    unit = reader_style().shown_unit(quantity)
    return f"{name} [{unit}]" if unit else name
