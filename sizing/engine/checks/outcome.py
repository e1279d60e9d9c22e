"""The outcome of one check, and the one rule for holding a figure against a limit."""

from collections.abc import Sequence
from typing import NamedTuple

from sizing.engine.unit import Limit

PASS, CONFIRM, FAIL = 0, 1, 2
RESULTS = ("pass", "confirm", "fail")
VERDICTS = ("suitable", "confirm", "rejected")

# Conversions and square roots leave dust in the last digits; 50 N·m must still meet a need of 50 N·m.
_SLACK = 1 + 1e-9


class Check(NamedTuple):
    name: str
    result: int
    message: str  # a key of `sizing.sentences`
    required: float | None = None
    available: float | None = None
    quantity: str = "count"
    figures: tuple[tuple[str, float | str], ...] = ()  # further values for the sentence
    also: tuple["Check", ...] = ()  # other open or failed points of the same check


def exceeds(required: float, available: float) -> bool:
    return required > available * _SLACK


def at_most(name: str, subject: str, required: float, limit: Limit, quantity: str) -> Check:
    """What is not known never passes: an inferred limit fails or leaves a point, a missing one leaves a point."""
    if limit.value is None:
        return Check(name, CONFIRM, subject + ".missing", required, None, quantity)
    if required > limit.value * _SLACK:
        return Check(name, FAIL, subject + ".over", required, limit.value, quantity)
    if limit.firm:
        return Check(name, PASS, subject + ".ok", required, limit.value, quantity)
    return Check(name, CONFIRM, subject + ".inferred", required, limit.value, quantity)


def worst(findings: Sequence[Check]) -> Check | None:
    """Several findings of one check as one outcome, led by the worst."""
    if len(findings) < 2:
        return findings[0] if findings else None
    lead, *rest = sorted(dict.fromkeys(findings), key=lambda finding: -finding.result)
    return lead._replace(also=tuple(other for other in rest if other.result != PASS or lead.result == PASS))
