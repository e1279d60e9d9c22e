"""What the catalogue's routes share: an ETag on every reply, and cursor paging over the copy in memory."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from django.utils.cache import get_conditional_response, set_response_etag
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog.entries import translated
from catalog.vocabulary import STATUSES
from config.api.paging import SerializerClass, page
from config.api.problems import problem_responses
from config.api.query import read_query

Record = TypeVar("Record")
Handler = TypeVar("Handler", bound=Callable[..., Any])

_HEADERS = [
    OpenApiParameter("If-None-Match", str, OpenApiParameter.HEADER, description="The ETag of a reply that you hold."),
    OpenApiParameter("ETag", str, OpenApiParameter.HEADER, required=True, response=[200, 304]),
]


class NoQuery(serializers.Serializer[Any]):
    pass


class PageQuery(serializers.Serializer[Any]):
    cursor = serializers.CharField(required=False, help_text="Taken from `next`.")
    page_size = serializers.IntegerField(min_value=1, max_value=500, default=100)


class TrustSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(list(STATUSES))
    reason = serializers.CharField(allow_null=True)


class CatalogView(APIView):
    query_class: SerializerClass = NoQuery

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.query = read_query(request, self.query_class)

    def page(self, rows: Iterable[dict[str, Any]]) -> Response:
        """The rows after the cursor, by id, that equal the rest of the query."""
        wanted = dict(self.query)
        after, size = wanted.pop("cursor", ""), wanted.pop("page_size")
        found = [row for row in rows if row["id"] > after and wanted.items() <= row.items()]
        found.sort(key=lambda row: row["id"])
        return page(self.request, found, size, dict, lambda row: row["id"])

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        if response.status_code != 200 or request.method not in ("GET", "HEAD"):
            return response
        # Of the body and not of the revision: a new release or translation changes replies too.
        set_response_etag(response.render())
        response["Cache-Control"] = "no-cache"
        return get_conditional_response(request._request, etag=response["ETag"], response=response)


def described(
    operation: str, reply: SerializerClass, *, query: SerializerClass | None = None, example_id: str = ""
) -> Callable[[Handler], Handler]:
    parameters: list[Any] = [*_HEADERS, *([query] if query else [])]
    if example_id:
        examples = [OpenApiExample(example_id, example_id)]
        parameters.append(OpenApiParameter("id", str, OpenApiParameter.PATH, examples=examples))
    unchanged = OpenApiResponse(description="The reply that you hold is still right.")
    responses = {200: reply, 304: unchanged} | problem_responses(400)
    return extend_schema(operation_id=operation, parameters=parameters, responses=responses, tags=["catalogue"])


def look_up(records: Mapping[str, Record], id: str) -> Record:
    if id not in records:
        raise NotFound(_("There is nothing at this address."))
    return records[id]


def trust(status: str, reason: str) -> dict[str, Any]:
    return {"status": status, "reason": translated(reason) or None}
