"""Series and products as plain, immutable records: what a fixture yields and what the snapshot holds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from catalog.figures import Cell, parse_cell
from catalog.rows import ROWS


@dataclass(frozen=True, slots=True)
class VariantRecord:
    code: str
    name: str  # with {size} where the size goes
    summary: str = ""


@dataclass(frozen=True, slots=True)
class ProductRecord:
    series: str
    variant: VariantRecord
    size: str
    high_torque: bool
    cells: Mapping[str, Cell]
    # (operations an hour, joules an operation), by rising rate
    heat_curve: tuple[tuple[float, float], ...] = ()

    @property
    def id(self) -> str:
        parts = (self.series, self.variant.code, self.size, "ht" if self.high_torque else "")
        return "-".join(part for part in parts if part).lower()

    @property
    def name(self) -> str:
        return self.variant.name.replace("{size}", self.size) + (" HT" if self.high_torque else "")

    def value(self, key: str) -> Any:
        """The parsed figure, or None where it is missing or does not apply."""
        cell = self.cells.get(key)
        return None if cell is None else parse_cell(cell.text, ROWS[key.partition(":")[0]])


@dataclass(frozen=True, slots=True)
class AdviceRecord:
    code: str
    topic: str
    text: str


@dataclass(frozen=True, slots=True)
class SeriesRecord:
    code: str
    name: str
    catalogue: str
    summary: str
    variants: tuple[VariantRecord, ...]
    products: tuple[ProductRecord, ...]
    advice: tuple[AdviceRecord, ...] = field(default=())
    retired: bool = False
