"""Every API error as an RFC 9457 problem document."""

from collections.abc import Iterable
from http import HTTPStatus
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import OpenApiResponse
from rest_framework import serializers

from config.api.rendering import JsonRenderer
from config.problems import FieldError

MEDIA_TYPE = "application/problem+json"


class FieldErrorSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(allow_blank=True, help_text="A path such as loads[2].mass; empty for the whole.")
    code = serializers.CharField()
    detail = serializers.CharField()


class ProblemSerializer(serializers.Serializer[Any]):
    type = serializers.CharField()
    title = serializers.CharField()
    status = serializers.IntegerField()
    detail = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        # As a class attribute it would hide the serializer's own `errors`.
        return super().get_fields() | {"errors": FieldErrorSerializer(many=True)}


def problem_responses(*statuses: int) -> dict[Any, OpenApiResponse]:
    """For `extend_schema(responses=...)`."""
    return {(status, MEDIA_TYPE): OpenApiResponse(ProblemSerializer, HTTPStatus(status).phrase) for status in statuses}


def problem(status: int, detail: str, errors: Iterable[FieldError] = ()) -> HttpResponse:
    document = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": detail,
        "errors": [error._asdict() for error in errors],
    }
    return HttpResponse(JsonRenderer().render(document), status=status, content_type=MEDIA_TYPE)
