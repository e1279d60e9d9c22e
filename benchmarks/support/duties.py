"""Typical requests, one of each sort."""

from typing import Any

DUTIES: dict[str, dict[str, Any]] = {
    "quick-clutch": {"function": "clutch", "power": "4 kW", "speed": 1450, "bore": 28},
    "conveyor-start": {"function": "clutch", "speed": 1450, "inertia": 0.2, "load_torque": 20, "engagement_time": 0.5},
    "hoist": {
        "function": "brake",
        "speed": 1450,
        "braking_time": 0.4,
        "inertia": 0.02,
        "cycles_per_hour": 30,
        "loads": [{"kind": "linear", "mass": 500, "velocity": 0.5, "incline": 90}],
    },
    "indexing": {"function": "clutch_brake", "speed": 1400, "inertia": 0.02, "load_torque": 4, "cycles_per_hour": 500},
}
