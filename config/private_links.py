"""A private link holds a token, and whoever has the link may use what lies behind it."""

import secrets
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.views.decorators.cache import never_cache

from config.views import View


def new_token() -> str:
    return secrets.token_urlsafe(24)


def private(view: View) -> View:
    """For a view that takes a `token`. Its reply is kept out of caches and search engines."""

    @wraps(view)
    def unlisted(request: HttpRequest, token: str, **others: Any) -> HttpResponseBase:
        # PostgreSQL cannot even look for a NUL. No token is empty, so the view answers as it does for any wrong link.
        response = view(request, token=token if token.isprintable() else "", **others)
        response["X-Robots-Tag"] = "noindex"
        return response

    return never_cache(unlisted)
