"""What every page behind a draft's private link has in common."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from sizing.questionnaire.models import DAYS_KEPT, Draft

View = Callable[..., HttpResponseBase]


def with_draft(view: View) -> View:
    """Turns the token into its draft. The reply is never cached, so going back shows the answers as they are now."""

    @wraps(view)
    def private(request: HttpRequest, token: str, **others: Any) -> HttpResponseBase:
        try:
            if not token.isprintable():
                raise Draft.DoesNotExist
            response = view(request, Draft.objects.get(token=token), **others)
        except Draft.DoesNotExist:
            response = render(request, "questionnaire/gone.html", {"days_kept": DAYS_KEPT}, status=404)
        add_never_cache_headers(response)
        response["X-Robots-Tag"] = "noindex"
        return response

    return private
