"""DRF views that validate a selection's request and send its reply, but compute nothing."""

from typing import Any

from django.urls import path
from rest_framework.parsers import JSONParser
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from config import urls
from sizing.answers import read_answers
from sizing.api.reply import Reply
from sizing.services import size

_replies: dict[str, Any] = {}


class OwnStack(APIView):
    """With the parser and the fast renderer of the real route, so that only the sizing differs."""

    def post(self, request: Request, duty: str) -> Response:
        if errors := read_answers(request.data).errors:
            return Response(errors, status=400)
        if duty not in _replies:
            _replies[duty] = Reply(size(request.data)).selection()
        return Response(_replies[duty])


class StockDrf(OwnStack):
    """With the parser and renderer that DRF comes with."""

    parser_classes = [JSONParser]
    renderer_classes = [JSONRenderer]


urlpatterns = [
    *urls.urlpatterns,
    path("api/yardstick/own/<slug:duty>/", OwnStack.as_view()),
    path("api/yardstick/stock/<slug:duty>/", StockDrf.as_view()),
]
