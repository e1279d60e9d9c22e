"""Reads a JSON body, refusing what a lenient parser would quietly misread."""

import json
from collections import Counter
from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException, ParseError
from rest_framework.parsers import BaseParser

from config.problems import FieldError, InvalidInputError, shortened

_DEEPEST_NESTING = 20


class TooLargeError(APIException):
    status_code = 413
    default_code = "too_large"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        name = Counter(name for name, _value in pairs).most_common(1)[0][0]
        raise InvalidInputError([FieldError(shortened(name), "duplicate", _("This field is given twice."))])
    return fields


def _refuse_deep_nesting(value: Any, depth: int = 0) -> None:
    if depth > _DEEPEST_NESTING:
        raise RecursionError
    for child in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        if isinstance(child, dict | list):
            _refuse_deep_nesting(child, depth + 1)


class StrictJsonParser(BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        body = stream.read(limit + 1)
        if len(body) > limit:
            raise TooLargeError(_("A request may be at most {limit} bytes.").format(limit=limit))
        try:
            # NaN and Infinity are let through, so that the error can name the field that holds one.
            data = json.loads(body, object_pairs_hook=_without_repeats)
            _refuse_deep_nesting(data)
        except RecursionError as error:
            raise ParseError(_("The JSON is nested too deeply.")) from error
        except ValueError as error:
            raise ParseError(_("This is not valid JSON: {cause}").format(cause=error)) from error
        return data
