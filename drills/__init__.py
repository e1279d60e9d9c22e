"""Fault drills against servers that they start themselves on loopback: `python -m drills`."""
