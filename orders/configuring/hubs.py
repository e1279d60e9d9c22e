"""A finished bore and its keyway: which is standard, and what is left to confirm."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.models import Keyway
from orders.configuring.choices import Choices
from orders.configuring.options import HUBS, STANDARD


@dataclass(frozen=True, slots=True)
class Hub:
    choices: Choices
    name: str  # "bore" or "output_bore"

    @property
    def bore(self) -> float:
        return float(self.choices.options[self.name])

    @property
    def keyway(self) -> str:
        return str(self.choices.options.get(HUBS[self.name], STANDARD))

    @property
    def is_special(self) -> bool:
        """Where the maker lists no standard bores, it bores any whole millimetre to order."""
        standard = self.choices.row(f"{self.name}_standard")
        return self.bore not in standard if standard else not self.bore.is_integer()

    @property
    def takes_shallow_keyway(self) -> bool:
        return self.name == "bore" and self.bore == self.choices.product.value("shallow_keyway_bore")

    @property
    def standard_keyway(self) -> Keyway | None:
        """None where the maker's table does not cover this bore."""
        if self.takes_shallow_keyway:
            return None
        return self.choices.catalog.keyway(self.choices.product.value("keyway_table") or "", self.bore)

    def open_points(self) -> Iterator[str]:
        cells = self.choices.product.cells
        if self.is_special:
            yield _("This bore is a special. The maker must confirm it.")
        if not all(row in cells and cells[row].is_firm for row in (f"{self.name}_min", f"{self.name}_max")):
            yield _("The range of bores is not certain, so the maker must confirm this one.")
        if self.keyway != STANDARD:
            yield _("This keyway is a special. The maker must confirm it.")
        elif self._may_need_shallow_keyway():
            yield _("A bore this close to the largest may take a shallow keyway. Ask the maker.")
        elif self.standard_keyway is None and not self.takes_shallow_keyway:
            yield _("The maker's table has no keyway for this bore. Agree one with the maker.")

    def _may_need_shallow_keyway(self) -> bool:
        shallow = self.choices.product.value("shallow_keyway_bore")
        if self.name != "bore" or shallow is None:
            return False
        full_depth = [bore for bore in self.choices.row("bore_standard") if bore < shallow]
        return bool(max(full_depth, default=0) < self.bore < shallow)


def hubs_of(choices: Choices) -> list[Hub]:
    return [Hub(choices, name) for name in HUBS if name in choices.options]
