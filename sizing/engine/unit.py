"""A product as the engine sees it, in SI. Whatever differs between makers and series arrives here as data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Limit(NamedTuple):
    """A catalogue figure. Only a firm one (printed or corrected) can let a check pass."""

    value: float | None = None
    firm: bool = False


UNKNOWN = Limit()


class Trait(NamedTuple):
    """What the maker says of a use: yes, no or ask; None where the maker is silent."""

    answer: str | None = None
    firm: bool = False


SILENT = Trait()


class BoreRange(NamedTuple):
    smallest: Limit
    largest: Limit
    standard: tuple[float, ...] = ()
    standard_only: bool = False


class FactorBand(NamedTuple):
    up_to_cycles: float
    lowest: float
    highest: float
    printed: bool


@dataclass(frozen=True, slots=True, eq=False)
class Method:
    """One catalogue's own sizing factors."""

    service_factors: Mapping[str, tuple[FactorBand, ...]]
    speed_factors: tuple[tuple[float, float], ...] = ()


class SupplyMode(NamedTuple):
    inputs: tuple[float, ...]
    output: float
    current: Limit
    pulse_current: float | None = None


@dataclass(frozen=True, slots=True)
class Supply:
    """A rectifier, control or transformer."""

    code: str
    modes: tuple[SupplyMode, ...]
    max_power: float | None = None


class Coil(NamedTuple):
    voltage: Limit
    power: Limit  # cold; the pull-in power of a two-voltage coil
    holding_voltage: float | None = None
    holding_power: Limit = UNKNOWN
    supplies: tuple[Supply, ...] = ()  # as listed by the maker
    supplies_firm: bool = True


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    id: str
    name: str
    family: str  # the series and variant, of which the best size is shown
    method: Method
    function: str
    energy: str
    design: str
    actuation: str
    drives: tuple[str, ...] = ()
    drives_firm: bool = False
    dry_faces: bool = False
    dynamic_torque: Limit = UNKNOWN
    static_torque: Limit = UNKNOWN
    max_speed: Limit = UNKNOWN
    max_engagement_speed: float | None = None
    spring_sets: tuple[tuple[float, float], ...] = ()  # (nil-torque speed, rated speed)
    inertia: Limit = UNKNOWN
    weight: Limit = UNKNOWN
    delay: Limit = UNKNOWN
    release_time: Limit = UNKNOWN
    # Whether the delay includes a coil's decay, which switching on the AC side draws out.
    delay_includes_decay: bool = False
    ac_switching_factor: float | None = None
    max_work: Limit = UNKNOWN
    max_hourly_work: Limit = UNKNOWN
    total_work: Limit = UNKNOWN
    heat_curve: tuple[tuple[float, float], ...] = ()
    bore: BoreRange | None = None
    output_bore: BoreRange | None = None
    outer_diameter: Limit = UNKNOWN
    length: Limit = UNKNOWN
    coils: tuple[Coil, ...] = ()
    other_voltages: bool = False
    tolerance_below: Limit = UNKNOWN
    tolerance_above: Limit = UNKNOWN
    transformers: tuple[Supply, ...] = ()
    brush_holders: Mapping[str, float] = field(default_factory=dict)  # code: highest current
    rated_pressure: Limit = UNKNOWN
    release_pressure: Limit = UNKNOWN
    max_pressure: Limit = UNKNOWN
    max_motor_power: Limit | None = None
    max_radial_load: Limit = UNKNOWN
    max_axial_load: Limit = UNKNOWN
    standstill_only: bool = False
    use_dry: Trait = SILENT
    use_oil: Trait = SILENT
    vertical: Trait = SILENT
    vibration: Trait = SILENT
    diesel_use: Trait = SILENT
    residual_torque: Trait = SILENT
    backlash: Trait = SILENT
    synchronised: Trait = SILENT
    atex: Trait = SILENT
    ip_class: Trait = SILENT
    temperature_min: Limit = UNKNOWN
    temperature_max: Limit = UNKNOWN
    cautions: tuple[str, ...] = ()

    @property
    def character(self) -> tuple[object, ...]:
        """What it is and where it may be used, as opposed to how big it is. Most sizes of a variant share theirs."""
        return (
            *(self.method, self.function, self.energy, self.design, self.actuation, self.drives, self.drives_firm),
            *(self.standstill_only, self.dynamic_torque.value is None, self.static_torque.value is None),
            *(self.use_dry, self.use_oil, self.vertical, self.vibration, self.diesel_use, self.residual_torque),
            *(self.backlash, self.synchronised, self.atex, self.ip_class, self.temperature_min, self.temperature_max),
        )

    @property
    def has_heat_limit(self) -> bool:
        return bool(self.heat_curve or self.max_work.value or self.max_hourly_work.value)

    @property
    def uses_pressure(self) -> bool:
        return self.energy in ("pneumatic", "hydraulic")
