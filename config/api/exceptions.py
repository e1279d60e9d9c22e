"""Turns what a view raises into a problem document.

Apart from `problems`, because DRF's views import the authentication, and the authentication imports that.
"""

from collections.abc import Iterator
from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError
from rest_framework.views import exception_handler, set_rollback

from config.api.problems import problem
from config.problems import FieldError, InvalidInputError


def handle_exception(error: Exception, context: dict[str, Any]) -> HttpResponse | None:
    if isinstance(error, InvalidInputError | ValidationError):
        set_rollback()
        errors = error.errors if isinstance(error, InvalidInputError) else field_errors(error.detail)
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


def field_errors(detail: Any, path: str = "") -> Iterator[FieldError]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            step = "" if name == "non_field_errors" else f"[{name}]" if isinstance(name, int) else f".{name}"
            yield from field_errors(inner, (path + step).removeprefix("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from field_errors(inner, path if isinstance(inner, str) else f"{path}[{index}]")
    else:
        yield FieldError(path, detail.code, str(detail))
