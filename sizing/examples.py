"""Typical duties to start from. Their figures are made up; their results are worked out like any other."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text


@dataclass(frozen=True, slots=True)
class Example:
    key: str
    title: Text
    summary: Text
    duty: Mapping[str, Any]

    def answers(self) -> dict[str, Any]:
        """In neutral spelling, and the caller's own to change."""
        return deepcopy(dict(self.duty))


_LEVEL = {"load_type": "resisting", "hold_on_power_failure": "no"}

EXAMPLES = (
    Example(
        "conveyor",
        _("Conveyor clutch"),
        _("Starts a loaded belt while the motor keeps running."),
        {
            "function": "clutch",
            **_LEVEL,
            "speed": "1450",
            "power": "2.2",
            "engagement_time": "0.8",
            "cycles_per_hour": "60",
            "bore": "24",
            "loads": [
                {
                    "kind": "conveyor",
                    "mass": "1200",
                    "drum_diameter": "320",
                    "friction": "0.08",
                    "incline": "0",
                    "velocity": "1.2",
                    "efficiency": "0.9",
                    "drum_mass": "70",
                }
            ],
        },
    ),
    Example(
        "hoist",
        _("Hoist brake"),
        _("Stops a lifted load, and holds it when the power fails."),
        {
            "function": "brake",
            "load_type": "lifting",
            "hold_on_power_failure": "yes",
            "speed": "1450",
            "inertia": "0.015",
            "braking_time": "0.5",
            "cycles_per_hour": "30",
            "bore": "24",
            "loads": [{"kind": "hoist", "mass": "1000", "drum_diameter": "250", "ratio": "63", "drum_mass": "45"}],
        },
    ),
    Example(
        "index-table",
        _("Indexing clutch-brake"),
        _("Starts and stops a turntable ten times a minute."),
        {
            "function": "clutch_brake",
            **_LEVEL,
            "speed": "1400",
            "engagement_time": "0.2",
            "braking_time": "0.2",
            "cycles_per_hour": "600",
            "loads": [
                {
                    "kind": "index_table",
                    "outer_diameter": "900",
                    "mass": "110",
                    "payload": "48",
                    "radius": "360",
                    "ratio": "40",
                    "torque": "30",
                }
            ],
        },
    ),
    Example(
        "vertical-axis",
        _("Holding brake"),
        _("Holds a vertical ball screw axis at rest."),
        {
            "function": "brake",
            "load_type": "lifting",
            "hold_on_power_failure": "yes",
            "engagement": "static",
            "speed": "3000",
            "bore": "14",
            "loads": [
                {
                    "kind": "ball_screw",
                    "mass": "250",
                    "lead": "10",
                    "outer_diameter": "32",
                    "length": "900",
                    "ratio": "1",
                    "incline": "90",
                }
            ],
        },
    ),
    Example(
        "pump",
        _("Tooth clutch"),
        _("Connects a pump at rest, inside a gearbox."),
        {
            "function": "clutch",
            **_LEVEL,
            "energy": ["electric"],
            "supply": "dc",
            "voltage": "24",
            "design": ["tooth"],
            "engagement": "static",
            "environment": "oil",
            "speed": "980",
            "power": "15",
            "bore": "35",
        },
    ),
    Example(
        "mixer",
        _("Mixer torque limiter"),
        _("Slips when the paddles jam, to spare the gearbox."),
        {
            "function": "torque_limiter",
            "load_type": "resisting",
            "speed": "120",
            "load_torque": "140",
            "slip_torque_min": "180",
            "slip_torque_max": "220",
            "slip_time": "2",
            "bore": "35",
        },
    ),
)
