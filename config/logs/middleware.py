"""Gives each request an id, and logs its route: never its path or query, which may be a private link."""

import logging
import re
import secrets
import time

from django.http import HttpRequest, HttpResponseBase

from config.logs.formatting import request_id
from config.middleware import Handler

logger = logging.getLogger("config.requests")
_USABLE_ID = re.compile(r"[A-Za-z0-9._-]{8,64}")


def log_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        given, started = request.META.get("HTTP_X_REQUEST_ID", ""), time.perf_counter()
        own_id = request.id = given if _USABLE_ID.fullmatch(given) else secrets.token_hex(8)  # type: ignore[attr-defined]
        earlier = request_id.set(own_id)
        try:
            response = get_response(request)
            response["X-Request-ID"] = own_id
            if logger.isEnabledFor(logging.INFO):
                fields = {
                    "method": request.method,
                    "route": request.resolver_match and "/" + request.resolver_match.route,
                    "status": response.status_code,
                    "milliseconds": round((time.perf_counter() - started) * 1000, 1),
                }
                logger.info("request", extra={"fields": fields})
            return response
        finally:
            request_id.reset(earlier)

    return middleware
