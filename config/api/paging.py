"""A list's reply: `results`, and `next`, the address of the page after it."""

from collections.abc import Callable, Sequence
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import inline_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

Describe = Callable[[Any], object]
SerializerClass = type[serializers.Serializer[Any]]


def page(
    request: Request, records: QuerySet[Any] | Sequence[Any], size: int, describe: Describe, cursor_after: Describe
) -> Response:
    """`records` are in order, and begin after the request's cursor."""
    found, following = list(records[: size + 1]), None
    if len(found) > size:
        following = replace_query_param(request.build_absolute_uri(), "cursor", str(cursor_after(found[size - 1])))
    return Response({"results": [describe(record) for record in found[:size]], "next": following})


def page_of(row: SerializerClass) -> SerializerClass:
    """For the schema."""
    fields: dict[str, Any] = {"results": row(many=True), "next": serializers.URLField(allow_null=True)}
    return type(inline_serializer(row.__name__.removesuffix("Serializer") + "Page", fields))
