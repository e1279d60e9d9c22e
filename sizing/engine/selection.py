"""Ranks the catalogue for one requirement."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from sizing.engine.assessment import REJECTED, Assessment, Outlook, Sizer, tie_break
from sizing.engine.checks.outcome import CONFIRM
from sizing.engine.checks.torque import oversize_ceiling
from sizing.engine.duty import Duty
from sizing.engine.remedies import NearMiss, near_misses
from sizing.engine.requirement import Requirement
from sizing.engine.sizing import makes_heat, printed_rating
from sizing.engine.unit import Unit

# Wider than the checks' own slack, so that a shortcut never decides a close case.
_CLEARLY = 1.000001


class _Size(NamedTuple):
    unit: Unit
    character: int
    static_rating: float | None
    slipping_rating: float | None
    has_heat_limit: bool


class Range:
    """The units on offer, arranged once for many selections."""

    def __init__(self, units: Iterable[Unit]) -> None:
        self.units = {unit.id: unit for unit in units}
        characters: dict[object, int] = {}
        families: dict[str, dict[str, list[_Size]]] = defaultdict(lambda: defaultdict(list))
        for unit in sorted(self.units.values(), key=tie_break):
            character = characters.setdefault(unit.character, len(characters))
            static, slipping = (printed_rating(unit, slipping=each)[1].value for each in (False, True))
            families[unit.function][unit.family].append(_Size(unit, character, static, slipping, unit.has_heat_limit))
        self._families = {function: tuple(map(tuple, found.values())) for function, found in families.items()}

    def families(self, function: str) -> tuple[tuple[_Size, ...], ...]:
        """Each variant's sizes, lightest first."""
        return self._families.get(function, ())

    def of_function(self, function: str) -> list[Unit]:
        return [size.unit for family in self.families(function) for size in family]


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
    """The best size of each variant that has one which is not rejected. Sizes that cannot win are not assessed."""
    requirement, heats = sizer.duty.requirement, makes_heat(sizer.duty)
    is_derated = requirement.pressure is not None or requirement.function == "centrifugal_brake"
    outlooks: dict[int, Outlook | None] = {}
    winners = []
    for family in on_offer.families(requirement.function):
        best, standing = None, REJECTED
        for unit, character, static, slipping, has_heat_limit in family:
            if character not in outlooks:
                outlooks[character] = sizer.outlook(unit, REJECTED)
            outlook, rating = outlooks[character], slipping if heats else static
            # The unit's own inertia and delay only ever add to the baseline.
            if outlook is None or (rating is not None and rating * _CLEARLY < outlook.baseline.required):
                continue
            if best:  # a heavier size wins only by a better standing
                result, warnings = outlook.standing
                if rating and not is_derated and rating > oversize_ceiling(outlook.baseline) * _CLEARLY:
                    result, warnings = CONFIRM, warnings + 1
                if standing <= (CONFIRM if heats and not has_heat_limit else result, warnings):
                    continue
            if better := sizer.assess_if_better(unit, outlook, standing):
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
