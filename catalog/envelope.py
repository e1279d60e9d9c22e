"""A product's outer diameter and length, which without drawings are mostly read from a letter."""

import re
from typing import NamedTuple

from catalog.records import ProductRecord


class Extent(NamedTuple):
    value: float | None  # mm
    firm: bool
    letter: str = ""


def outer_diameter(product: ProductRecord) -> Extent:
    return _extent(product, "outer_diameter", "diameter_letter")


def overall_length(product: ProductRecord) -> Extent:
    return _extent(product, "length", "length_letter")


def _extent(product: ProductRecord, row: str, letter_row: str) -> Extent:
    if product.value(row) is not None:
        return Extent(product.value(row), product.cells[row].is_firm)
    letter = product.value(letter_row) or ""
    text = letter and product.value(letter if ":" in letter else f"dim:{letter}")
    # A cell may hold one value for each frame; the larger never understates the room needed.
    numbers = [float(number) for number in re.findall(r"[0-9]+(?:\.[0-9]+)?", text or "")]
    return Extent(max(numbers, default=None), False, letter.rpartition(":")[2])
