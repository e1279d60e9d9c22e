"""The product routes, answered from the catalogue in memory."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import capacity, snapshot
from catalog.api.conventions import CatalogView, PageQuery, TrustSerializer, described, look_up, trust
from catalog.api.files import FileSerializer, file_rows
from catalog.browser import attachments
from catalog.records import ProductRecord
from catalog.rows import ROWS
from catalog.sheet import advice_for
from catalog.snapshot import Snapshot
from catalog.units.kinds import QUANTITIES
from config.api.paging import page_of

_WORD_ROWS = ("function", "energy", "design", "actuation")
_NUMBER_ROWS = ("dynamic_torque", "static_torque", "max_speed", "bore_min", "bore_max", "weight")


def product_summary(product: ProductRecord, catalog: Snapshot) -> dict[str, Any]:
    smallest, largest = capacity.bore_range(product)
    return {
        "id": product.id,
        "name": product.name,
        "maker": catalog.catalogue_of(product).maker or None,
        "series": product.series,
        "variant": product.variant.code,
        "size": product.size,
        "high_torque": product.high_torque,
        "retired": catalog.series[product.series].retired,
        **{row: product.value(row) for row in _WORD_ROWS + _NUMBER_ROWS},
        "bore_min": smallest,
        "bore_max": largest,
    }


def product_detail(product: ProductRecord, catalog: Snapshot) -> dict[str, Any]:
    figures = [
        {
            "key": key,
            "value": product.value(key),
            "unit": QUANTITIES[ROWS[key.partition(":")[0]].quantity].unit or None,
            **trust(cell.status, cell.reason),
            "printed": cell.printed or None,
        }
        for key, cell in product.cells.items()
        if key != "advice"
    ]
    return product_summary(product, catalog) | {
        "catalogue": catalog.catalogue_of(product).title,
        "figures": figures,
        "heat_curve": [{"operations_per_hour": rate, "work": work} for rate, work in product.heat_curve],
        "advice": [text for _topic, texts in advice_for(product, catalog) for text in texts],
    }


class ProductSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    name = serializers.CharField()
    maker = serializers.CharField(allow_null=True)
    series = serializers.CharField()
    variant = serializers.CharField(allow_blank=True)
    size = serializers.CharField()
    high_torque = serializers.BooleanField()
    retired = serializers.BooleanField(help_text="If so, it is in no list and cannot be selected or requested.")

    def get_fields(self) -> dict[str, Any]:
        words = {row: serializers.ChoiceField(list(ROWS[row].choices)) for row in _WORD_ROWS}
        numbers = {
            row: serializers.FloatField(allow_null=True, help_text=QUANTITIES[ROWS[row].quantity].unit)
            for row in _NUMBER_ROWS
        }
        return super().get_fields() | words | numbers


_SCALARS = [{"type": "number"}, {"type": "string"}]


@extend_schema_field({"anyOf": [*_SCALARS, {"type": "array", "items": {"anyOf": _SCALARS}}, {"type": "null"}]})
class FigureValue(serializers.JSONField):
    """DRF's own is described as "anything or null", which null matches twice."""


class FigureSerializer(TrustSerializer):
    key = serializers.CharField(help_text="A rating such as max_speed, or a lettered dimension such as dim:A.")
    value = FigureValue(help_text="Null where it is missing.")
    unit = serializers.CharField(allow_null=True)
    printed = serializers.CharField(allow_null=True, help_text="What the maker printed, where that differs.")


class HeatCurvePointSerializer(serializers.Serializer[Any]):
    operations_per_hour = serializers.FloatField()
    work = serializers.FloatField(help_text="J")


class ProductDetailSerializer(ProductSerializer):
    catalogue = serializers.CharField()
    figures = FigureSerializer(many=True)
    heat_curve = HeatCurvePointSerializer(many=True)
    advice = serializers.ListField(child=serializers.CharField())
    files = FileSerializer(many=True)


class ProductQuery(PageQuery):
    function = serializers.ChoiceField(list(ROWS["function"].choices), required=False)
    energy = serializers.ChoiceField(list(ROWS["energy"].choices), required=False)
    design = serializers.ChoiceField(list(ROWS["design"].choices), required=False)
    actuation = serializers.ChoiceField(list(ROWS["actuation"].choices), required=False)
    series = serializers.CharField(required=False, help_text="A series' id, such as erd.")


class ProductList(CatalogView):
    query_class = ProductQuery

    @described("products_list", page_of(ProductSerializer), query=ProductQuery)
    def get(self, request: Request) -> Response:
        """Every product, by id. A figure is null where it is unknown or does not apply."""
        catalog = snapshot.current()
        return self.page(product_summary(product, catalog) for product in catalog.products.values())


class ProductDetail(CatalogView):
    @described("products_retrieve", ProductDetailSerializer, example_id="sfm-01-150")
    def get(self, request: Request, id: str) -> Response:
        """One product with every figure, each with its status and the reason for it."""
        catalog = snapshot.current().showing(id)
        product = look_up(catalog.products, id)
        files = file_rows(attachments.of_product(product), request)
        return Response(product_detail(product, catalog) | {"files": files})
