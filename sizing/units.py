"""Turns the catalogue's records into the engine's units, once for each revision."""

import math
from collections import defaultdict
from typing import Any
from weakref import WeakKeyDictionary

from catalog import envelope
from catalog.models import Accessory
from catalog.records import ProductRecord
from catalog.rows import ROWS
from catalog.snapshot import Snapshot
from catalog.units.kinds import QUANTITIES
from sizing.engine.selection import Range
from sizing.engine.unit import UNKNOWN, BoreRange, Coil, FactorBand, Limit, Method, Supply, SupplyMode, Trait, Unit

_RPM = QUANTITIES["speed"].to_si
_MM = QUANTITIES["length"].to_si
# Rows that the engine takes under the same name.
_LIMIT_ROWS = (
    *("dynamic_torque", "static_torque", "max_speed", "weight", "max_work", "max_hourly_work", "total_work"),
    *("rated_pressure", "release_pressure", "max_pressure", "max_radial_load", "max_axial_load"),
    *("temperature_min", "temperature_max"),
)
_TRAIT_ROWS = (
    *("use_dry", "use_oil", "vertical", "vibration", "diesel_use"),
    *("residual_torque", "backlash", "synchronised", "atex", "ip_class"),
)

_ranges: WeakKeyDictionary[Snapshot, Range] = WeakKeyDictionary()


def range_of(catalog: Snapshot) -> Range:
    found = _ranges.get(catalog)
    if found is None:
        found = _ranges[catalog] = _range(catalog)
    return found


def _range(catalog: Snapshot) -> Range:
    methods = {code: _method(code, catalog) for code in catalog.catalogues}
    supplies = {code: _supply(accessory) for code, accessory in catalog.accessories.items()}
    return Range(
        _unit(product, methods[catalog.series[product.series].catalogue], supplies, catalog)
        for product in catalog.products.values()
    )


def _method(code: str, catalog: Snapshot) -> Method:
    bands = defaultdict(list)
    for row in catalog.service_factors:
        if row.catalogue_id == code:
            bands[row.driver].append(
                FactorBand(row.up_to_cycles or math.inf, row.lowest, row.highest, row.status == "printed")
            )
    return Method(
        service_factors={driver: tuple(sorted(found)) for driver, found in bands.items()},
        speed_factors=tuple((speed * _RPM, factor) for speed, factor in catalog.catalogues[code].speed_factors),
    )


def _supply(accessory: Accessory) -> Supply:
    modes = (
        SupplyMode(
            inputs=tuple(mode["inputs"]),
            output=mode["output"],
            current=Limit(mode.get("current"), "current" in mode and mode.get("status") != "inferred"),
            pulse_current=mode.get("pulse_current"),
        )
        for mode in accessory.modes
    )
    return Supply(accessory.code, tuple(modes), accessory.max_power)


def _unit(product: ProductRecord, method: Method, supplies: dict[str, Supply], catalog: Snapshot) -> Unit:
    value = product.value
    diameter, length = envelope.outer_diameter(product), envelope.overall_length(product)
    inertias = [limit for row in ("inertia_1", "inertia_2") if row in product.cells for limit in [_limit(product, row)]]
    delay, release_time = _response_times(product)
    maker = catalog.series[product.series].catalogue
    same_names: dict[str, Any] = {row: _limit(product, row) for row in _LIMIT_ROWS}
    same_names |= {row: Trait(value(row), _is_firm(product, row)) for row in _TRAIT_ROWS}
    return Unit(
        id=product.id,
        name=product.name,
        family=f"{product.series}/{product.variant.code}",
        method=method,
        function=value("function"),
        energy=value("energy"),
        design=value("design"),
        actuation=value("actuation"),
        drives=value("drives") or (),
        drives_firm=_is_firm(product, "drives"),
        dry_faces=value("faces") != "oil" and value("design") != "tooth",
        max_engagement_speed=_limit(product, "max_engagement_speed").value,
        spring_sets=tuple(zip(_numbers(product, "nil_torque_speeds"), _numbers(product, "rated_speeds"), strict=False)),
        # The drawings that tell the two parts apart are lost, so the larger is taken as the one that is accelerated.
        inertia=Limit(
            max((limit.value for limit in inertias if limit.value), default=None),
            bool(inertias) and all(limit.firm for limit in inertias),
        ),
        delay=delay,
        release_time=release_time,
        delay_includes_decay=value("energy") == "electric"
        and (value("actuation") == "spring_applied" or value("delay_rule") is not None),
        ac_switching_factor=value("ac_switching_factor"),
        heat_curve=product.heat_curve,
        bore=_bores(product, "bore"),
        output_bore=_bores(product, "output_bore"),
        outer_diameter=Limit(diameter.value and diameter.value * _MM, diameter.firm),
        length=Limit(length.value and length.value * _MM, length.firm),
        coils=tuple(_coil(product, volts, supplies) for volts in value("voltages") or ()),
        other_voltages=value("other_voltages") == "yes",
        tolerance_below=_limit(product, "voltage_tolerance_below"),
        tolerance_above=_limit(product, "voltage_tolerance_above"),
        transformers=tuple(
            supplies[code]
            for code, accessory in catalog.accessories.items()
            if accessory.kind == "transformer" and accessory.catalogue_id == maker
        ),
        brush_holders={code: catalog.accessories[code].max_current or 0.0 for code in value("brush_holders") or ()},
        max_motor_power=_limit(product, "max_motor_power") if "max_motor_power" in product.cells else None,
        standstill_only=value("standstill_only") == "yes",
        cautions=tuple(code for code in value("advice") or () if catalog.advice[code].topic == "caution"),
        **same_names,
    )


def _is_firm(product: ProductRecord, key: str) -> bool:
    return key in product.cells and product.cells[key].is_firm


def _limit(product: ProductRecord, key: str) -> Limit:
    value = product.value(key)
    if value is None:
        return UNKNOWN
    return Limit(value * QUANTITIES[ROWS[key.partition(":")[0]].quantity].to_si, _is_firm(product, key))


def _numbers(product: ProductRecord, key: str) -> tuple[float, ...]:
    return tuple(number * QUANTITIES[ROWS[key].quantity].to_si for number in product.value(key) or ())


def _response_times(product: ProductRecord) -> tuple[Limit, Limit]:
    build_up, release = _limit(product, "build_up_time"), _limit(product, "release_time")
    rule = product.value("delay_rule")
    if rule is None:
        return build_up, release
    times, firm = (build_up.value or 0.0, release.value or 0.0), build_up.firm and release.firm
    delay = Limit((sum(times) if rule == "sum" else max(times)) or None, firm)
    # "Longer" is for tables that do not say which time is which, so it holds for the release too.
    return delay, release if rule == "sum" else delay


def _bores(product: ProductRecord, row: str) -> BoreRange | None:
    if shafts := _numbers(product, "shafts"):
        firm = _is_firm(product, "shafts")
        return BoreRange(Limit(min(shafts), firm), Limit(max(shafts), firm), shafts, standard_only=True)
    if not {f"{row}_min", f"{row}_max", "shafts"} & product.cells.keys():
        return None
    return BoreRange(_limit(product, f"{row}_min"), _limit(product, f"{row}_max"), _numbers(product, f"{row}_standard"))


def _coil(product: ProductRecord, volts: float, supplies: dict[str, Supply]) -> Coil:
    def own(row: str) -> str:
        return f"{row}:{volts:g}" if f"{row}:{volts:g}" in product.cells else row

    return Coil(
        voltage=Limit(volts, _is_firm(product, "voltages")),
        power=_limit(product, own("coil_power")),
        holding_voltage=product.value("holding_voltage"),
        holding_power=_limit(product, "holding_power"),
        supplies=tuple(supplies[code] for code in product.value(own("supplies")) or ()),
        supplies_firm=_is_firm(product, own("supplies")),
    )
