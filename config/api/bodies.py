"""Request bodies, read strictly: an unknown field or a value of the wrong type is an error, never a guess."""

from collections.abc import Iterator, Mapping
from typing import Any

from rest_framework import serializers
from rest_framework.request import Request

from config.api.exceptions import field_errors
from config.problems import FieldError, InvalidInputError, unknown_field

_MOST_ERRORS = 100


class Text(serializers.CharField):
    """DRF's own would turn the number 1.10 into the text "1.1"."""

    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str):
            self.fail("invalid")
        return super().to_internal_value(data)


def read_body(request: Request, serializer_class: type[serializers.Serializer[Any]]) -> dict[str, Any]:
    serializer = serializer_class(data=request.data)
    errors = list(_unknown_fields(request.data, serializer, ""))
    if not serializer.is_valid():
        errors += field_errors(serializer.errors)
    if errors:
        raise InvalidInputError(errors[:_MOST_ERRORS])
    return dict(serializer.validated_data)


def _unknown_fields(data: Any, field: Any, path: str) -> Iterator[FieldError]:
    if isinstance(field, serializers.ListSerializer) and isinstance(data, list):
        for index, entry in enumerate(data[:_MOST_ERRORS]):
            yield from _unknown_fields(entry, field.child, f"{path}[{index}]")
    elif isinstance(field, serializers.Serializer) and isinstance(data, Mapping):
        prefix = f"{path}." if path else ""
        for name in list(data)[:_MOST_ERRORS]:
            if name in field.fields:
                yield from _unknown_fields(data[name], field.fields[name], prefix + name)
            else:
                yield unknown_field(name, field.fields, prefix)
