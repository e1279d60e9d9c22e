from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from config.api.problems import problem_responses
from config.api.query import read_query
from sizing.api.reply import Reply
from sizing.api.schema import RequirementSerializer, SelectionSerializer
from sizing.services import size

_EXAMPLES = [
    OpenApiExample(
        "Quick selection", {"function": "clutch", "power": "4 kW", "speed": 1450, "bore": 28}, request_only=True
    ),
    OpenApiExample(
        "A hoist",
        {
            "function": "brake",
            "speed": 1450,
            "braking_time": 0.4,
            "loads": [{"kind": "linear", "mass": 500, "velocity": "30 m/min", "incline": 90}],
        },
        request_only=True,
    ),
]


class SelectionQuery(serializers.Serializer[Any]):
    scope = serializers.ChoiceField(
        ["best", "all"], default="best", help_text="The best size of each variant, or every product of the function."
    )


class Selections(APIView):
    @extend_schema(
        request=RequirementSerializer,
        parameters=[SelectionQuery],
        examples=_EXAMPLES,
        responses={200: SelectionSerializer} | problem_responses(400, 413, 415),
    )
    def post(self, request: Request) -> Response:
        """Sizes a requirement against the whole catalogue, and stores nothing."""
        every_product = bool(request.query_params) and read_query(request, SelectionQuery)["scope"] == "all"
        return Response(Reply(size(request.data, every_product=every_product)).selection())
