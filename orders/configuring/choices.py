"""A product with the choices made so far, and what the catalogue says about them."""

from dataclasses import dataclass, replace
from typing import Any

from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from orders.configuring.options import OPTIONS, plain
from sizing.engine.supplies import COIL_SPREAD, Feed, brush_holders_for, feeds_for, is_near
from sizing.engine.unit import Limit, Unit
from sizing.units import range_of


@dataclass(frozen=True)
class Choices:
    product: ProductRecord
    options: dict[str, Any]
    catalog: Snapshot

    @property
    def unit(self) -> Unit:
        return range_of(self.catalog).units[self.product.id]

    @property
    def order_key(self) -> str:
        return str(self.product.value("order_key") or "plain")

    def row(self, key: str) -> tuple[Any, ...]:
        """A row that holds a list; empty where it is missing or does not apply."""
        return tuple(self.product.value(key) or ())

    def listed(self, name: str) -> list[Any]:
        """The values that the catalogue lists for an option, whatever else is chosen."""
        row = OPTIONS[name].row
        keys = [key for key in self.product.cells if key.partition(":")[0] in (row, f"b14_{row}")]
        values = dict.fromkeys(value for key in keys for value in self.row(key))
        return [plain(value) if isinstance(value, float) else value for value in values]

    def standard_coil(self, volts: float) -> float | None:
        """The listed coil that a voltage means: 104 V is the 103.5 V one."""
        return next((coil for coil in self.listed("voltage") if is_near(volts, coil, COIL_SPREAD)), None)

    def feeds(self, *, from_any_mains: bool = False) -> list[Feed]:
        """The ways to feed the chosen coil, or any coil while that is open. The surest comes first."""
        if "mains" not in self.options and not from_any_mains:
            return []
        feeds = feeds_for(self.unit, None if from_any_mains else self.options["mains"])
        return [feed for feed in feeds if self.options.get("voltage", feed.coil_voltage) == feed.coil_voltage]

    @property
    def feed(self) -> Feed | None:
        return next((feed for feed in self.feeds() if feed.supply == self.options.get("supply")), None)

    def brush_holders(self) -> tuple[str, ...]:
        """Those that carry the chosen coil. A coil wound for another voltage is taken to draw the same power."""
        unit, volts = self.unit, self.options.get("voltage")
        if volts and unit.coils:
            nearest = min(unit.coils, key=lambda coil: abs((coil.voltage.value or 0.0) - volts))
            unit = replace(unit, coils=(nearest._replace(voltage=Limit(volts)),))
        return brush_holders_for(unit)

    def shaft_of(self, frame: float) -> float | None:
        """The shaft diameter that goes with a motor frame."""
        b14_shafts = [float(part) for part in (self.product.value("b14:D") or "").split("/") if part]
        shafts = dict(zip(self.row("b14_frames"), b14_shafts, strict=False))
        shafts |= dict(zip(self.row("frames"), self.row("shafts"), strict=False))
        return shafts.get(frame)

    def rated_speed(self, nil_torque_speed: float) -> float:
        return float(self.row("rated_speeds")[self.row("nil_torque_speeds").index(nil_torque_speed)])
