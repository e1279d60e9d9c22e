"""A configured product as the result, catalogue and configuring pages post it."""

import json
from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.utils.translation import gettext as _

from config.errors import error_response
from config.problems import FieldError, InvalidInputError
from sizing.links import unflatten


def posted_line(data: QueryDict) -> dict[str, Any]:
    """What `orders.frozen.freeze` takes. Raises InvalidInputError."""
    try:
        options = json.loads(data.get("options") or "{}")
    except (ValueError, RecursionError) as error:
        raise InvalidInputError([FieldError("options", "invalid", _("Give an object of named fields."))]) from error
    return {
        "product": data.get("product", ""),
        "options": options,
        "requirement": unflatten(QueryDict(data.get("duty", ""))) or None,
    }


def refusal(request: HttpRequest, errors: list[FieldError]) -> HttpResponse:
    return error_response(request, 400, _("This request cannot be read"), " ".join(each.detail for each in errors))
