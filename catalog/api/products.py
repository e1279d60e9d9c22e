"""The product routes, answered from the catalogue in memory."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from catalog import snapshot, vocabulary
from catalog.records import ProductRecord
from catalog.rows import ROWS
from catalog.snapshot import Snapshot
from catalog.units.kinds import QUANTITIES
from config.api.problems import problem_responses
from config.api.query import read_query

_WORD_ROWS = ("function", "energy", "design", "actuation")
_NUMBER_ROWS = ("dynamic_torque", "static_torque", "max_speed", "bore_min", "bore_max", "weight")


def product_summary(product: ProductRecord, catalog: Snapshot) -> dict[str, Any]:
    summary = {
        "id": product.id,
        "name": product.name,
        "maker": catalog.catalogue_of(product).maker or None,
        "series": product.series,
        "variant": product.variant.code,
        "size": product.size,
        "high_torque": product.high_torque,
        **{row: product.value(row) for row in _WORD_ROWS + _NUMBER_ROWS},
    }
    if shafts := product.value("shafts"):
        summary |= {"bore_min": min(shafts), "bore_max": max(shafts)}
    return summary


def product_detail(product: ProductRecord, catalog: Snapshot) -> dict[str, Any]:
    figures = [
        {
            "key": key,
            "value": product.value(key),
            "unit": QUANTITIES[ROWS[key.partition(":")[0]].quantity].unit or None,
            "status": cell.status,
            "reason": " ".join(map(_, cell.reason.splitlines())) or None,
            "printed": cell.printed or None,
        }
        for key, cell in product.cells.items()
    ]
    return product_summary(product, catalog) | {
        "catalogue": catalog.catalogue_of(product).title,
        "figures": figures,
        "heat_curve": [{"operations_per_hour": rate, "work": work} for rate, work in product.heat_curve],
    }


class ProductSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    name = serializers.CharField()
    maker = serializers.CharField(allow_null=True)
    series = serializers.CharField()
    variant = serializers.CharField(allow_blank=True)
    size = serializers.CharField()
    high_torque = serializers.BooleanField()

    def get_fields(self) -> dict[str, Any]:
        words = {row: serializers.ChoiceField(list(ROWS[row].choices)) for row in _WORD_ROWS}
        numbers = {
            row: serializers.FloatField(allow_null=True, help_text=QUANTITIES[ROWS[row].quantity].unit)
            for row in _NUMBER_ROWS
        }
        return super().get_fields() | words | numbers


class FigureSerializer(serializers.Serializer[Any]):
    key = serializers.CharField(help_text="A rating such as max_speed, or a lettered dimension such as dim:A.")
    value = serializers.JSONField(allow_null=True)
    unit = serializers.CharField(allow_null=True)
    status = serializers.ChoiceField(list(vocabulary.STATUSES))
    reason = serializers.CharField(allow_null=True)
    printed = serializers.CharField(allow_null=True)


class HeatCurvePointSerializer(serializers.Serializer[Any]):
    operations_per_hour = serializers.FloatField()
    work = serializers.FloatField()


class ProductDetailSerializer(ProductSerializer):
    catalogue = serializers.CharField()
    figures = FigureSerializer(many=True)
    heat_curve = HeatCurvePointSerializer(many=True)


class ProductPageSerializer(serializers.Serializer[Any]):
    results = ProductSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class ProductQuery(serializers.Serializer[Any]):
    function = serializers.ChoiceField(list(ROWS["function"].choices), required=False)
    energy = serializers.ChoiceField(list(ROWS["energy"].choices), required=False)
    design = serializers.ChoiceField(list(ROWS["design"].choices), required=False)
    actuation = serializers.ChoiceField(list(ROWS["actuation"].choices), required=False)
    series = serializers.CharField(required=False)
    cursor = serializers.CharField(required=False, help_text="Taken from `next`.")
    page_size = serializers.IntegerField(min_value=1, max_value=500, default=100)


class ProductList(APIView):
    @extend_schema(
        operation_id="products_list",
        parameters=[ProductQuery],
        responses={200: ProductPageSerializer} | problem_responses(400),
    )
    def get(self, request: Request) -> Response:
        """Every product, by id. A figure is null where it is unknown or does not apply."""
        query, catalog = read_query(request, ProductQuery), snapshot.current()
        after, page_size = query.pop("cursor", ""), query.pop("page_size")
        rows = (product_summary(catalog.products[id], catalog) for id in sorted(catalog.products) if id > after)
        found = [row for row in rows if query.items() <= row.items()]
        page, following = found[:page_size], None
        if len(found) > page_size:
            following = replace_query_param(request.build_absolute_uri(), "cursor", page[-1]["id"])
        return Response({"results": page, "next": following})


class ProductDetail(APIView):
    @extend_schema(responses={200: ProductDetailSerializer} | problem_responses(404))
    def get(self, request: Request, id: str) -> Response:
        """One product with every figure, each with its status and the reason for it."""
        catalog = snapshot.current()
        if id not in catalog.products:
            raise NotFound(_("There is no such product."))
        return Response(product_detail(catalog.products[id], catalog))
