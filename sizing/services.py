"""The one way from typed answers to a selection, for pages, the API and batches alike."""

from dataclasses import dataclass

from catalog import snapshot
from catalog.snapshot import Snapshot
from catalog.units.style import NEUTRAL, Style
from sizing.answers import Answers
from sizing.engine.assessment import Assessment, Sizer
from sizing.engine.selection import Selection, select
from sizing.requirements import read_requirement
from sizing.units import range_of


@dataclass(frozen=True, slots=True)
class Result:
    catalog: Snapshot
    answers: Answers
    selection: Selection

    def assess(self, product_id: str) -> Assessment | None:
        """Any one product on this duty; None if there is no such product of this function."""
        requirement = self.selection.duty.requirement
        unit = range_of(self.catalog).units.get(product_id)
        return Sizer(requirement).assess(unit) if unit and unit.function == requirement.function else None


def size(
    typed: object, style: Style = NEUTRAL, *, every_product: bool = False, catalog: Snapshot | None = None
) -> Result:
    """Raises InvalidInputError. Costs one query, or none when given the catalogue."""
    catalog = catalog or snapshot.current()
    answers, requirement = read_requirement(typed, catalog, style)
    return Result(catalog, answers, select(requirement, range_of(catalog), every_product=every_product))
