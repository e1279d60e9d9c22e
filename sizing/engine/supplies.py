"""Which of a unit's listed supplies and brush holders can really carry its coil."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sizing.engine.unit import Coil, Supply, SupplyMode, Unit

# 220, 230 and 240 V are one mains, as are 380, 400 and 415 V.
MAINS_SPREAD = 0.06
# 103 and 104 V both mean the 103.5 V coil.
COIL_SPREAD = 0.01


class Feed(NamedTuple):
    supply: str
    transformer: str | None
    inputs: tuple[float, ...]  # the AC voltages that it runs from
    coil_voltage: float
    current: float | None
    available: float | None
    firm: bool  # whether every figure behind it is


def is_near(value: float, nominal: float, spread: float) -> bool:
    return abs(value - nominal) <= spread * nominal


def current_of(coil: Coil) -> float | None:
    """Cold power over voltage, which is the most that the coil draws."""
    return coil.power.value / coil.voltage.value if coil.power.value and coil.voltage.value else None


@lru_cache(maxsize=4096)
def feeds_for(unit: Unit, mains: float | None = None) -> tuple[Feed, ...]:
    """Every way to feed the unit from `mains`, or from any mains. The surest and simplest comes first."""
    feeds = []
    for coil in unit.coils:
        for supply in coil.supplies:
            for mode in supply.modes:
                feed = _direct_feed(coil, supply, mode)
                if feed is not None:
                    feeds += [feed, *_through_transformers(feed, coil, unit)]
    if mains is not None:
        feeds = [feed for feed in feeds if any(is_near(mains, volts, MAINS_SPREAD) for volts in feed.inputs)]
    return tuple(sorted(dict.fromkeys(feeds), key=lambda feed: (not feed.firm, feed.transformer is not None)))


def _direct_feed(coil: Coil, supply: Supply, mode: SupplyMode) -> Feed | None:
    voltage = coil.voltage.value
    if voltage is None or not is_near(mode.output, voltage, COIL_SPREAD):
        return None
    current, available = current_of(coil), mode.current.value
    firm = coil.voltage.firm and coil.power.firm and coil.supplies_firm and mode.current.firm
    if coil.holding_voltage is not None:
        holding = [other.current for other in supply.modes if is_near(other.output, coil.holding_voltage, COIL_SPREAD)]
        holding_limit = min((limit.value or 0.0 for limit in holding), default=0.0)
        if mode.pulse_current is None or (coil.holding_power.value or 0.0) / coil.holding_voltage > holding_limit:
            return None
        available, firm = mode.pulse_current, firm and coil.holding_power.firm
    if current is not None and available is not None and current > available:
        return None
    return Feed(supply.code, None, mode.inputs, voltage, current, available, firm)


def _through_transformers(feed: Feed, coil: Coil, unit: Unit) -> Iterator[Feed]:
    for transformer in unit.transformers:
        if transformer.max_power is not None and (coil.power.value or 0.0) > transformer.max_power:
            continue
        for mode in transformer.modes:
            if mode.output in feed.inputs and (feed.current or 0.0) <= (mode.current.value or 0.0):
                yield feed._replace(transformer=transformer.code, inputs=mode.inputs)


def brush_holders_for(unit: Unit) -> tuple[str, ...]:
    """The listed holders that carry the coil at the top of its voltage tolerance."""
    currents = [current_of(coil) for coil in unit.coils] if unit.brush_holders else []
    if not currents or None in currents:
        return ()
    highest = max(current or 0.0 for current in currents) * (1 + (unit.tolerance_above.value or 0.0) / 100)
    return tuple(code for code, limit in unit.brush_holders.items() if highest <= limit)
