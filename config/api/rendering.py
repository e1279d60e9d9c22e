"""JSON replies, written with orjson because encoding is a large part of a selection's time."""

import json
from collections.abc import Mapping
from typing import Any

import orjson
from rest_framework.renderers import BaseRenderer


class JsonRenderer(BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(
        self, data: Any, accepted_media_type: str | None = None, renderer_context: Mapping[str, Any] | None = None
    ) -> bytes:
        try:
            # `str` covers lazy translations and decimals.
            return b"" if data is None else orjson.dumps(data, default=str, option=orjson.OPT_UTC_Z)
        except orjson.JSONEncodeError:  # an error may quote half a surrogate pair, or a number beyond 64 bits
            return json.dumps(data, default=str, ensure_ascii=False).encode(errors="replace")
