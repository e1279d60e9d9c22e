"""Sizing in plain Python and SI units. docs/sizing-method.md gives the rules and their reasons.

A `Requirement` becomes a `Duty` (the load at the unit's shaft). A `Sizer` holds that against each `Unit` and gives an
`Assessment`; `select` ranks those. Results hold figures and message keys, never sentences.
"""
