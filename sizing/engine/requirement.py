"""What the customer asks for, in SI. None is a question left open."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Load:
    kind: str
    name: str = ""
    speed: float | None = None
    ratio: float | None = None
    efficiency: float = 1.0
    inertia: float | None = None
    gd2: float | None = None
    mass: float | None = None
    radius_of_gyration: float | None = None
    outer_diameter: float = 0.0
    inner_diameter: float = 0.0
    length: float = 0.0
    density: float = 0.0
    velocity: float = 0.0
    incline: float = 0.0
    friction: float = 0.0
    torque: float | None = None
    force: float = 0.0
    radius: float = 0.0


@dataclass(frozen=True, slots=True)
class Requirement:
    function: str
    speed: float
    speed_min: float | None = None
    engagement_speed: float | None = None
    overspeed: float | None = None
    engagement: str | None = None
    driver: str | None = None
    power: float | None = None
    motor_torque: float | None = None
    load_torque: float | None = None
    inertia: float | None = None
    inertia_torque: float | None = None
    service_factor: float | None = None
    loads: tuple[Load, ...] = ()
    load_type: str | None = None
    hold_on_power_failure: str | None = None
    engagement_time: float | None = None
    engagement_angle: float | None = None
    braking_time: float | None = None
    braking_angle: float | None = None
    release_time: float | None = None
    release_angle: float | None = None
    cycles_per_hour: float | None = None
    peak_cycles_per_minute: float | None = None
    life_hours: float | None = None
    slip_torque_min: float | None = None
    slip_torque_max: float | None = None
    slip_time: float | None = None
    energy: tuple[str, ...] = ()
    design: tuple[str, ...] = ()
    actuation: str | None = None
    input_drive: str | None = None
    output_drive: str | None = None
    supply: str | None = None
    voltage: float | None = None
    voltage_tolerance: float | None = None
    switching: str | None = None
    pressure: float | None = None
    pressure_max: float | None = None
    environment: str | None = None
    temperature_min: float | None = None
    temperature_max: float | None = None
    mounting: str | None = None
    vibration: bool | None = None
    bore: float | None = None
    output_bore: float | None = None
    max_diameter: float | None = None
    max_length: float | None = None
    radial_load: float | None = None
    axial_load: float | None = None
    residual_torque_allowed: bool | None = None
    backlash_allowed: bool | None = None
    synchronised_positions: float | None = None
    atex: bool | None = None
    ip_class: str | None = None

    @property
    def lowest_speed(self) -> float:
        return self.speed_min or self.speed

    @property
    def engaging_speed(self) -> float:
        return self.engagement_speed or self.speed

    @property
    def fastest_rate(self) -> float:
        """Operations an hour at the pace of the busiest minute; 0 where no rate is given."""
        return max(self.cycles_per_hour or 0.0, 60 * (self.peak_cycles_per_minute or 0.0))

    @property
    def has_bursts(self) -> bool:
        return self.fastest_rate > (self.cycles_per_hour or 0.0)


class UnsizableError(ValueError):
    """The answers are each valid, but together give nothing to size on. `code` is a message key."""

    def __init__(self, field: str, code: str, **figures: float) -> None:
        super().__init__(code)
        self.field, self.code, self.figures = field, code, figures
