"""A product's envelope and lettered dimensions."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import snapshot
from catalog.api.conventions import CatalogView, TrustSerializer, described, look_up, trust
from catalog.entries import EXTENTS, entry, is_length
from catalog.figures import Cell
from catalog.records import ProductRecord
from catalog.rows import ROWS
from catalog.sheet import FRAMES, dimension_caveat
from catalog.snapshot import Snapshot


def product_dimensions(product: ProductRecord, catalog: Snapshot) -> dict[str, Any]:
    lettered = {key: cell for key, cell in product.cells.items() if ROWS[key.partition(":")[0]].suffix == "always"}
    return {
        "product": product.id,
        **{key: _extent(product, key, catalog) for key in EXTENTS},
        "dimensions": [_dimension(product, key, cell) for key, cell in lettered.items()],
        "caveat": dimension_caveat(),
    }


def _extent(product: ProductRecord, key: str, catalog: Snapshot) -> dict[str, Any]:
    extent, worded = EXTENTS[key][0](product), entry(product, key, catalog)
    assert worded  # the rows of the envelope apply to every product
    return {
        "value": extent.value,
        "letter": extent.letter or None,
        "status": worded.status,
        "reason": worded.reason or None,
    }


def _dimension(product: ProductRecord, key: str, cell: Cell) -> dict[str, Any]:
    table, _colon, letter = key.partition(":")
    return {
        "table": table,
        "letter": letter,
        "heading": cell.heading or letter,
        "text": cell.text or None,
        "millimetres": [float(part) for part in cell.text.split("/")] if is_length(key, cell.text) else None,
        "frames": product.value(FRAMES[table]) if table in FRAMES else None,
        **trust(cell.status, cell.reason),
        "printed": cell.printed or None,
    }


class ExtentSerializer(TrustSerializer):
    value = serializers.FloatField(allow_null=True, help_text="mm")
    letter = serializers.CharField(allow_null=True, help_text="The dimension that it was taken from, if any.")


class DimensionSerializer(TrustSerializer):
    table = serializers.CharField(help_text="dim for the unit itself; otherwise a part or mounting, such as hub or b5.")
    letter = serializers.CharField()
    heading = serializers.CharField(help_text="The letter as the maker heads it, with any tolerance.")
    text = serializers.CharField(allow_null=True, help_text="Such as 84 or 3xM4. Null where it is missing.")
    millimetres = serializers.ListField(
        child=serializers.FloatField(), allow_null=True, help_text="Null for a thread, an angle or a count."
    )
    frames = serializers.ListField(
        child=serializers.FloatField(), allow_null=True, help_text="The motor frames, where each has its own figure."
    )
    printed = serializers.CharField(allow_null=True, help_text="What the maker printed, where that differs.")


class DimensionsSerializer(serializers.Serializer[Any]):
    product = serializers.CharField()
    outer_diameter = ExtentSerializer()
    length = ExtentSerializer()
    dimensions = DimensionSerializer(many=True)
    caveat = serializers.CharField()


class ProductDimensions(CatalogView):
    @described("products_dimensions", DimensionsSerializer, example_id="erd-00-020")
    def get(self, request: Request, id: str) -> Response:
        """The outer diameter, the length and every lettered dimension."""
        catalog = snapshot.current().showing(id)
        return Response(product_dimensions(look_up(catalog.products, id), catalog))
