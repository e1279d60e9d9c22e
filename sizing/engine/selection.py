"""Ranks the catalogue for one requirement."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from sizing.engine.assessment import REJECTED, Assessment, Sizer, tie_break
from sizing.engine.checks.heat import makes_heat
from sizing.engine.checks.outcome import CONFIRM, PASS
from sizing.engine.duty import Duty
from sizing.engine.remedies import NearMiss, near_misses
from sizing.engine.requirement import Requirement
from sizing.engine.unit import Unit


class Range:
    """The units on offer, arranged once for many selections."""

    def __init__(self, units: Iterable[Unit]) -> None:
        self.units = {unit.id: unit for unit in units}
        families: dict[str, dict[str, list[Unit]]] = defaultdict(lambda: defaultdict(list))
        for unit in sorted(self.units.values(), key=tie_break):
            families[unit.function][unit.family].append(unit)
        self._families = {function: tuple(map(tuple, found.values())) for function, found in families.items()}

    def families(self, function: str) -> tuple[tuple[Unit, ...], ...]:
        """Each variant's units, lightest first."""
        return self._families.get(function, ())

    def of_function(self, function: str) -> list[Unit]:
        return [unit for family in self.families(function) for unit in family]


@dataclass(frozen=True, slots=True)
class Selection:
    duty: Duty
    candidates: list[Assessment]  # ranked: the best size of each variant, or every product
    near_misses: list[NearMiss]  # only when nothing fits
    oil_cooled: list[Assessment]  # only when every dry unit looks too hot


def select(requirement: Requirement, on_offer: Range, *, every_product: bool = False) -> Selection:
    sizer = Sizer(requirement)
    best = best_sizes(sizer, on_offer)
    everything = assess_all(sizer, on_offer) if every_product or not best else []
    return Selection(
        duty=sizer.duty,
        candidates=everything if every_product else best,
        near_misses=[] if best else near_misses(requirement, everything),
        oil_cooled=_oil_cooled(requirement, best, on_offer),
    )


def assess_all(sizer: Sizer, on_offer: Range) -> list[Assessment]:
    units = on_offer.of_function(sizer.duty.requirement.function)
    return sorted(map(sizer.assess, units), key=lambda assessment: assessment.rank)


def best_sizes(sizer: Sizer, on_offer: Range) -> list[Assessment]:
    """The best size of each variant that has one which is not rejected."""
    heats = makes_heat(sizer.duty)
    winners = []
    for family in on_offer.families(sizer.duty.requirement.function):
        best, standing = None, REJECTED
        for unit in family:
            # Heavier sizes win only by a better standing, and heat with no limit always leaves a point to confirm.
            if standing <= (CONFIRM if heats and not unit.has_heat_limit else PASS, 0):
                continue
            if better := sizer.assess_if_better(unit, standing):
                best, standing = better, better.standing
        if best:
            winners.append(best)
    return sorted(winners, key=lambda assessment: assessment.rank)


def _oil_cooled(requirement: Requirement, best: list[Assessment], on_offer: Range) -> list[Assessment]:
    dry = [assessment for assessment in best if assessment.unit.dry_faces]
    if not dry or not all(any(point.name == "heat_screen" for point in each.open_points) for each in dry):
        return []
    in_oil = Sizer(replace(requirement, environment="oil", energy=(), design=()))
    return [assessment for assessment in best_sizes(in_oil, on_offer) if not assessment.unit.dry_faces]
