"""What every page behind a draft's private link has in common."""

from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render

from config.private_links import private
from config.views import View
from sizing.questionnaire.models import DAYS_KEPT, Draft


def with_draft(view: View) -> View:
    """Turns the token into its draft. The reply is never cached, so going back shows the answers as they are now."""

    @wraps(view)
    def opened(request: HttpRequest, token: str, **others: Any) -> HttpResponseBase:
        try:
            return view(request, Draft.objects.get(token=token), **others)
        except Draft.DoesNotExist:
            return render(request, "questionnaire/gone.html", {"days_kept": DAYS_KEPT}, status=404)

    return private(opened)
