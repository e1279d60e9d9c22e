"""Duties that the workbench's tests share."""

CONVEYOR = {"function": "clutch", "speed": 1450, "inertia": 0.2, "load_torque": 20, "engagement_time": 0.5}
INDEXING = {"function": "clutch_brake", "speed": 1400, "inertia": 0.02, "load_torque": 4, "cycles_per_hour": 200}
HOIST = {
    "function": "brake",
    "speed": 1450,
    "braking_time": 0.4,
    "inertia": 0.02,
    "cycles_per_hour": 30,
    "loads": [{"kind": "linear", "mass": 500, "velocity": 0.5, "incline": 90}],
}
QUICK = {"function": "clutch", "power": 4, "speed": 1450}
LIMITER = {"function": "torque_limiter", "speed": 500, "load_torque": 90, "slip_torque_max": 200, "slip_time": 2}
OVERSPEED = {"function": "centrifugal_brake", "speed": 1500, "overspeed": 2600, "load_torque": 10}
TINY = {"function": "clutch_brake", "speed": 0.001, "inertia": 1e-12, "load_torque": 1e-6, "cycles_per_hour": 1e-5}
HUGE = {"function": "clutch_brake", "speed": 1e5, "inertia": 1e9, "load_torque": 1, "cycles_per_hour": 1e6}
