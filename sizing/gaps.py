"""Ranks the catalogue's missing and inferred figures by how often they keep a product at "to confirm".

The engine is asked, not imitated. A product is assessed with all its gaps filled in its favour, then with each gap
opened again in turn. A gap holds the verdict back if that reopens a check which is open in truth.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from catalog.figures import Cell
from catalog.records import ProductRecord, SeriesRecord
from catalog.rows import ROWS
from catalog.snapshot import Snapshot
from config.problems import InvalidInputError
from sizing.engine.assessment import Assessment, Sizer
from sizing.engine.checks.outcome import CONFIRM
from sizing.engine.unit import Unit
from sizing.services import size
from sizing.units import range_of

# Customers choose among the first few; a doubt about the twentieth holds nothing back.
BEST_MATCHES = 5

_HIGH, _LOW = "1e9", "1e-9"
# What a check asks for even of a product that has no such row, with a value that satisfies it.
_ASKED_OF_ALL = {
    **dict.fromkeys(("max_work", "max_hourly_work", "total_work", "max_speed", "weight", "max_pressure"), _HIGH),
    **dict.fromkeys(("max_radial_load", "max_axial_load", "temperature_max"), _HIGH),
    **dict.fromkeys(("voltage_tolerance_below", "voltage_tolerance_above"), "100"),
    **dict.fromkeys(("inertia_1", "build_up_time", "release_time", "outer_diameter", "length"), _LOW),
    **dict.fromkeys(("use_dry", "use_oil", "vertical", "synchronised", "atex"), "yes"),
    **dict.fromkeys(("residual_torque", "backlash"), "no"),
    "temperature_min": "-273",
    "ip_class": "69",
    "drives": "direct; pulley",
}
_BETTER_LOW = (
    "inertia_2",
    "bore_min",
    "output_bore_min",
    "coil_power",
    "holding_power",
    "rated_pressure",
    "release_pressure",
)


class Lack(NamedTuple):
    product: ProductRecord
    status: str  # "missing" or "inferred"
    held_back: int


@dataclass(frozen=True, slots=True)
class Gap:
    """One row of one series' table."""

    series: SeriesRecord
    key: str
    held_back: int  # duties
    lacks: list[Lack]


class Report(NamedTuple):
    duties: int  # those that could be sized
    gaps: list[Gap]


def gap_report(duties: Iterable[Mapping[str, Any]], catalog: Snapshot) -> Report:
    """Every missing and inferred figure, and every absent one that holds a verdict back. Duties are neutral answers."""
    prober, sized = _Prober(catalog), 0
    by_row: Counter[tuple[str, str]] = Counter()
    by_product: Counter[tuple[str, str]] = Counter()
    for duty in duties:
        try:
            selection = size(duty, catalog=catalog).selection
        except InvalidInputError:
            continue
        sized, sizer = sized + 1, Sizer(selection.duty.requirement)
        blamed = [
            (each.unit.id, key) for each in selection.candidates[:BEST_MATCHES] for key in prober.blame(sizer, each)
        ]
        by_product.update(blamed)
        by_row.update({(catalog.products[product].series, key) for product, key in blamed})

    lacks: dict[tuple[str, str], list[Lack]] = defaultdict(list)
    for product_id, product in catalog.products.items():
        statuses = {key: cell.status for key, cell in product.cells.items() if not cell.is_firm}
        statuses |= {
            key: "missing" for key in _ASKED_OF_ALL if by_row[product.series, key] and key not in product.cells
        }
        for key, status in statuses.items():
            lacks[product.series, key].append(Lack(product, status, by_product[product_id, key]))
    gaps = [
        Gap(catalog.series[code], key, by_row[code, key], sorted(found, key=lambda lack: -lack.held_back))
        for (code, key), found in lacks.items()
    ]
    return Report(sized, sorted(gaps, key=_urgency))


def _urgency(gap: Gap) -> tuple[int, int, int, str, str]:
    return -gap.held_back, -sum(lack.held_back for lack in gap.lacks), -len(gap.lacks), gap.series.code, gap.key


def _open_points(assessment: Assessment) -> Counter[str]:
    return Counter(check.name for check in assessment.checks for each in (check, *check.also) if each.result == CONFIRM)


class _Prober:
    def __init__(self, catalog: Snapshot) -> None:
        self.catalog = catalog
        self.units: dict[str, tuple[Unit, dict[str, Unit]]] = {}

    def blame(self, sizer: Sizer, assessment: Assessment) -> list[str]:
        """The keys of the figures that keep this assessment's checks open."""
        if not (truly_open := _open_points(assessment)):
            return []
        if assessment.unit.id not in self.units:
            self.units[assessment.unit.id] = self._probes(self.catalog.products[assessment.unit.id])
        complete, lacking = self.units[assessment.unit.id]
        at_best = _open_points(sizer.assess(complete))
        return [key for key, unit in lacking.items() if (_open_points(sizer.assess(unit)) - at_best) & truly_open]

    def _probes(self, product: ProductRecord) -> tuple[Unit, dict[str, Unit]]:
        """The product with no gap, and with each single one."""
        keys = [key for key, cell in product.cells.items() if not cell.is_firm]
        keys += [key for key in _ASKED_OF_ALL if key not in product.cells]
        filled = {key: Cell(text) for key in keys if (text := self._favourable(product, key))}
        versions = {
            key: replace(
                product, size=f"{number}", cells={**product.cells, **{k: filled[k] for k in filled if k != key}}
            )
            for number, key in enumerate(["", *filled])
        }
        units = range_of(replace(self.catalog, products={each.id: each for each in versions.values()})).units
        lacking = {key: units[version.id] for key, version in versions.items()}
        return lacking.pop(""), lacking

    def _favourable(self, product: ProductRecord, key: str) -> str:
        """Never stored or shown. Empty for a row that no check reads."""
        row, cell = ROWS[key.partition(":")[0]], product.cells.get(key)
        if row.type == "text" and key not in _ASKED_OF_ALL:
            return ""
        if cell and cell.text:
            return cell.text
        if row.key == "supplies":
            return "; ".join(code for code, part in self.catalog.accessories.items() if part.kind == "supply")
        if row.type == "number" and key not in _ASKED_OF_ALL:
            return _LOW if row.key in _BETTER_LOW else _HIGH
        return _ASKED_OF_ALL.get(key, "")
