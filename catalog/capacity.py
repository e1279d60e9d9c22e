"""The figures by which products are filtered and compared. None is a figure that is missing or does not apply."""

from catalog.records import ProductRecord


def rated_torque(product: ProductRecord) -> float | None:
    """The dynamic rating, or the static one of a unit that has no other."""
    torque: float | None = product.value("dynamic_torque") or product.value("static_torque")
    return torque


def holding_torque(product: ProductRecord) -> float | None:
    """The static rating. Where none is printed the dynamic one serves, as it does in sizing."""
    torque: float | None = product.value("static_torque") or product.value("dynamic_torque")
    return torque


def bore_range(product: ProductRecord) -> tuple[float | None, float | None]:
    if shafts := product.value("shafts"):
        return min(shafts), max(shafts)
    return product.value("bore_min"), product.value("bore_max")


def has_bore(product: ProductRecord) -> bool:
    """A brake that bolts to a pulley has none."""
    return bool({"bore_min", "bore_max", "shafts"} & product.cells.keys())


def takes_shaft(product: ProductRecord, diameter: float) -> bool | None:
    """None where that turns on a missing figure."""
    if shafts := product.value("shafts"):
        return diameter in shafts
    smallest, largest = bore_range(product)
    if not has_bore(product) or (smallest and diameter < smallest) or (largest and diameter > largest):
        return False
    return True if smallest and largest else None
