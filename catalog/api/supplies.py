"""Supplies, transformers, brush holders and accessories, and those that go with a product."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import snapshot
from catalog.api.conventions import CatalogView, PageQuery, TrustSerializer, described, look_up, trust
from catalog.entries import UNKNOWN, translated
from catalog.models import Accessory
from catalog.parts import KINDS, listed_parts
from config.api.paging import page_of


def supply_row(part: Accessory) -> dict[str, Any]:
    modes = [
        {name: mode.get(name) for name in ("inputs", "output", "current", "pulse_current")} | _trust(mode)
        for mode in part.modes
    ]
    specs = [
        {"name": spec["label"], "text": None if spec["value"] == UNKNOWN else spec["value"]} | _trust(spec)
        for spec in part.specs
    ]
    return {
        "id": part.code,
        "name": part.name,
        "category": part.kind,
        "part_number": part.part_number or None,
        "summary": translated(part.summary),
        "max_current": part.max_current,
        "max_power": part.max_power,
        "modes": modes,
        "specs": specs,
    }


def _trust(source: dict[str, Any]) -> dict[str, Any]:
    return trust(source.get("status", "printed"), source.get("reason", ""))


class SupplyModeSerializer(TrustSerializer):
    inputs = serializers.ListField(child=serializers.FloatField(), help_text="V AC; any one of these.")
    output = serializers.FloatField(help_text="V")
    current = serializers.FloatField(allow_null=True, help_text="A")
    pulse_current = serializers.FloatField(allow_null=True, help_text="A, during a pull-in pulse.")


class SupplySpecSerializer(TrustSerializer):
    name = serializers.CharField()
    text = serializers.CharField(allow_null=True)


class SupplySerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    name = serializers.CharField()
    category = serializers.ChoiceField(list(KINDS))
    part_number = serializers.CharField(allow_null=True)
    summary = serializers.CharField(allow_blank=True)
    max_current = serializers.FloatField(allow_null=True, help_text="A")
    max_power = serializers.FloatField(allow_null=True, help_text="W")
    modes = SupplyModeSerializer(many=True)
    specs = SupplySpecSerializer(many=True)


class ListedSupplySerializer(SupplySerializer, TrustSerializer):
    coil_voltage = serializers.FloatField(allow_null=True, help_text="V; null unless it is listed for one coil only.")


class SupplyQuery(PageQuery):
    category = serializers.ChoiceField(list(KINDS), required=False)


class SupplyList(CatalogView):
    query_class = SupplyQuery

    @described("supplies_list", page_of(SupplySerializer), query=SupplyQuery)
    def get(self, request: Request) -> Response:
        """Every supply, transformer, brush holder and accessory, by id."""
        return self.page(map(supply_row, snapshot.current().accessories.values()))


class SupplyDetail(CatalogView):
    @described("supplies_retrieve", SupplySerializer, example_id="cbc-140-5")
    def get(self, request: Request, id: str) -> Response:
        """One of them."""
        return Response(supply_row(look_up(snapshot.current().accessories, id)))


class ProductSupplies(CatalogView):
    @described("products_supplies", page_of(ListedSupplySerializer), example_id="erd-00-020")
    def get(self, request: Request, id: str) -> Response:
        """What the maker lists with this product; `status` and `reason` are those of the pairing.

        To learn which supply can feed its coil from your mains, make a selection with `supply` and `voltage`.
        """
        catalog = snapshot.current().showing(id)
        product = look_up(catalog.products, id)
        rows = [
            supply_row(each.part) | {"coil_voltage": each.coil_voltage} | trust(cell.status, cell.reason)
            for each in listed_parts(product, catalog)
            for cell in [product.cells[each.key]]
        ]
        return Response({"results": rows, "next": None})
