"""Query strings, held to the same standard as bodies: an unknown or unreadable parameter is an error."""

from typing import Any

from django.utils.translation import gettext as _
from rest_framework.request import Request
from rest_framework.serializers import Serializer

from config.problems import FieldError, InvalidInputError, unknown_fields


def read_query(request: Request, serializer_class: type[Serializer[Any]]) -> dict[str, Any]:
    serializer = serializer_class(data=request.query_params.dict())
    if unknown := unknown_fields(request.query_params, serializer.fields):
        raise InvalidInputError(unknown)
    if repeated := [name for name, values in request.query_params.lists() if len(values) > 1]:
        raise InvalidInputError(FieldError(name, "duplicate", _("This field is given twice.")) for name in repeated)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)
