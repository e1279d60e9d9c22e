"""Order codes, built and read back. Neither needs a key, and nothing is stored."""

from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import snapshot
from catalog.models import Accessory
from config.api.bodies import Text, read_body
from config.api.problems import problem_responses
from config.problems import InvalidInputError, unknown_field
from orders.configuring.configuration import Configuration, configure
from orders.configuring.decoding import LONGEST_CODE, decode
from orders.configuring.options import OPTIONS, Option


def _schema_of(option: Option) -> dict[str, Any]:
    kinds = {"flag": ["boolean"], "quantity": ["number", "string"]}.get(option.field.type, ["string"])
    return {"description": option.label, "anyOf": [{"type": kind} for kind in kinds]}


@extend_schema_field(
    {
        "type": "object",
        "properties": {name: _schema_of(option) for name, option in OPTIONS.items()},
        "additionalProperties": False,
    },
    component_name="Options",
)
class OptionsField(serializers.JSONField):
    """Passed on as it comes, since only `configure` knows what a product takes."""


class CodeRequestSerializer(serializers.Serializer[Any]):
    product = Text(max_length=100, help_text="A product's id, or that of a brush holder, such as ks-08-f560.")
    options = OptionsField(required=False, allow_null=True)


class PartSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    kind = serializers.CharField()
    name = serializers.CharField()
    part_number = serializers.CharField(allow_blank=True, help_text="Empty where the maker prints none of its own.")


class OptionPointSerializer(serializers.Serializer[Any]):
    option = serializers.CharField()
    explanation = serializers.CharField()


class OrderCodeSerializer(serializers.Serializer[Any]):
    order_code = serializers.CharField()
    stated_beside = serializers.CharField(allow_blank=True, help_text="What an order must say that the code cannot.")
    description = serializers.CharField()
    options = OptionsField(help_text="As read, with the proposed supply and brush holder.")
    accessories = PartSerializer(many=True)
    open_points = OptionPointSerializer(many=True)


class DecodeRequestSerializer(serializers.Serializer[Any]):
    order_code = Text(max_length=LONGEST_CODE)


class CustomRequestSerializer(serializers.Serializer[Any]):
    series = serializers.CharField()
    designation = serializers.CharField()
    url = serializers.CharField(help_text="The page on which to ask for it.")


class DecodedCodeSerializer(serializers.Serializer[Any]):
    product = serializers.CharField(allow_null=True, help_text="Null for a series that has no tables here.")
    options = OptionsField()
    custom_request = CustomRequestSerializer(required=False, help_text="Only where the product is null.")


_OPTIONS_EXAMPLE = {"voltage": 103.5, "dust_cover": True, "microswitch": True}


class OrderCodes(APIView):
    @extend_schema(
        request=CodeRequestSerializer,
        examples=[
            OpenApiExample("A brake", {"product": "erdd-03-1600", "options": _OPTIONS_EXAMPLE}, request_only=True)
        ],
        responses={200: OrderCodeSerializer} | problem_responses(400, 413, 415),
    )
    def post(self, request: Request) -> Response:
        """Validates a product's options and gives its order code, in words too, with its accessories."""
        body, catalog = read_body(request, CodeRequestSerializer), snapshot.current()
        product, options = body["product"], body.get("options")
        if product in catalog.accessories:
            return Response(_accessory(catalog.accessories[product], options))
        return Response(_configured(configure(product, options, catalog)))


def _configured(configuration: Configuration) -> dict[str, Any]:
    points = [(point.option, point.text) for point in configuration.open_points]
    points += [("order_code", configuration.code_caveat)] if configuration.code_caveat else []
    return {
        "order_code": configuration.order_code,
        "stated_beside": configuration.stated_beside,
        "description": configuration.description,
        "options": configuration.options,
        "accessories": [part._asdict() for part in configuration.accessories],
        "open_points": [{"option": option, "explanation": text} for option, text in points],
    }


def _accessory(part: Accessory, options: object) -> dict[str, Any]:
    if options:
        raise InvalidInputError([unknown_field("options", ["product"])])
    nothing_more: dict[str, Any] = {"stated_beside": "", "options": {}, "accessories": [], "open_points": []}
    return {"order_code": part.part_number or part.name, "description": part.name} | nothing_more


class Decode(APIView):
    @extend_schema(
        request=DecodeRequestSerializer,
        examples=[OpenApiExample("A clutch-brake", {"order_code": "NFF 07 71 HE B3 B5 B14"}, request_only=True)],
        responses={200: DecodedCodeSerializer} | problem_responses(400, 413, 415),
    )
    def post(self, request: Request) -> Response:
        """Reads an order code, whatever its case, spacing and separators. An error names the position of the fault."""
        decoded = decode(read_body(request, DecodeRequestSerializer)["order_code"], snapshot.current())
        reply: dict[str, Any] = {"product": decoded.product_id, "options": decoded.options}
        if decoded.untabulated:
            url = request.build_absolute_uri(decoded.custom_request_url)
            reply["custom_request"] = {
                "series": decoded.untabulated.series,
                "designation": decoded.designation,
                "url": url,
            }
        return Response(reply)
