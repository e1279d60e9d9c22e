"""Every API error as an RFC 9457 problem document."""

from collections.abc import Iterable, Iterator
from http import HTTPStatus
from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiResponse
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.views import exception_handler, set_rollback

from config.api.rendering import JsonRenderer
from config.problems import FieldError, InvalidInputError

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


def handle_exception(error: Exception, context: dict[str, Any]) -> HttpResponse | None:
    if isinstance(error, InvalidInputError | ValidationError):
        set_rollback()
        errors = error.errors if isinstance(error, InvalidInputError) else _flattened(error.detail, "")
        return problem(400, _("The request has faults. Each is listed with its field."), errors)
    plain = exception_handler(error, context)
    if plain is None:
        return None
    detail = plain.data["detail"]
    response = problem(plain.status_code, str(detail), [FieldError("", detail.code, str(detail))])
    for header in ("WWW-Authenticate", "Retry-After"):
        if header in plain:
            response[header] = plain[header]
    return response


def _flattened(detail: Any, path: str) -> Iterator[FieldError]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            step = "" if name == "non_field_errors" else f"[{name}]" if isinstance(name, int) else f".{name}"
            yield from _flattened(inner, (path + step).removeprefix("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flattened(inner, path if isinstance(inner, str) else f"{path}[{index}]")
    else:
        yield FieldError(path, detail.code, str(detail))
