"""Random but plausible duties, as an API client would send them."""

from hypothesis import assume
from hypothesis import strategies as st

from config.problems import InvalidInputError
from sizing.fields import FIELDS
from sizing.services import size


def spread(low, high):
    """Even on a logarithmic scale, as the sizes are."""
    return st.integers(0, 1000).map(lambda step: float(f"{low * (high / low) ** (step / 1000):.4g}"))


def _choice(name):
    return st.sampled_from(list(FIELDS[name].choices))


_OPTIONAL = {
    "load_torque": spread(0.1, 3000),
    "load_type": _choice("load_type"),
    "driver": _choice("driver"),
    "engagement": _choice("engagement"),
    "engagement_time": spread(0.02, 10),
    "braking_time": spread(0.02, 10),
    "braking_angle": spread(30, 20000),
    "cycles_per_hour": spread(1, 5000),
    "life_hours": spread(100, 50000),
    "bore": st.integers(8, 120),
    "max_diameter": spread(60, 800),
    "environment": _choice("environment"),
    "mounting": _choice("mounting"),
    "vibration": st.booleans(),
    "temperature_max": st.sampled_from([30, 45, 90]),
    "output_drive": _choice("output_drive"),
    "hold_on_power_failure": _choice("hold_on_power_failure"),
    "residual_torque_allowed": st.booleans(),
    "switching": _choice("switching"),
    "pressure": spread(2, 40),
    "voltage": st.sampled_from([12, 24, 103.5, 207]),
}


@st.composite
def duties(draw, functions=("clutch", "brake", "clutch_brake")):
    always = {
        "function": st.sampled_from(functions),
        "speed": spread(20, 4000),
        "power": spread(0.05, 100),
        "inertia": spread(0.0005, 20),
    }
    duty = draw(st.fixed_dictionaries(always, optional=_OPTIONAL))
    return {name: value for name, value in duty.items() if not FIELDS[name].ruled_out_by(duty)}


def assessed(duty, catalog):
    """Every product's assessment, by its id."""
    try:
        result = size(duty, every_product=True, catalog=catalog)
    except InvalidInputError:
        assume(False)
    return {each.unit.id: each for each in result.selection.candidates}


def accepted(duty, catalog):
    return {product for product, each in assessed(duty, catalog).items() if each.verdict != "rejected"}
