"""Batches in the API. A client sees only its own."""

from typing import Any
from uuid import UUID

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import Scope, idempotent, key_of, needs
from catalog.sheets import CONTENT_TYPES, sheet_response
from catalog.units.reader import using_us_units
from config.api.bodies import read_body
from config.api.paging import page, page_of
from config.api.problems import problem_responses
from config.api.query import read_query
from config.uploads import download_response
from sizing.answers import read_answers
from sizing.batch import services
from sizing.batch.api import schema
from sizing.batch.layout import Corrections, Source
from sizing.batch.models import Batch, BatchRow, Status
from sizing.batch.outcomes import VERDICTS
from sizing.batch.tasks import delete_batch
from sizing.batch.template import template_sheets

_KIND = OpenApiParameter("kind", str, OpenApiParameter.PATH, enum=list(CONTENT_TYPES))
_CORRECTION = OpenApiExample(
    "Column C is the power in horsepower",
    {"function": "brake", "columns": [{"column": "C", "field": "power", "unit": "hp"}]},
    request_only=True,
)


def _own(request: Request, id: UUID) -> Batch:
    return get_object_or_404(Batch, pk=id, client=key_of(request).client)


def _known(kind: str) -> str:
    if kind not in CONTENT_TYPES:
        raise NotFound
    return kind


def _corrections(body: dict[str, Any]) -> Corrections:
    columns = {each["column"].upper(): (each["field"] or "", each.get("unit")) for each in body.get("columns", ())}
    return Corrections(columns, body.get("decimal_mark", ""), body.get("function", ""))


def _described(request: Request, batch: Batch) -> dict[str, Any]:
    def url(name: str, *rest: str) -> str:
        return request.build_absolute_uri(reverse(f"api:{name}", args=[batch.pk, *rest]))

    layout = batch.layout
    results = {kind: url("batch-results", kind) for kind in CONTENT_TYPES} | {"rows": url("batch-rows")}
    return {
        "id": batch.pk,
        "name": batch.name,
        "status": batch.status,
        "failure": batch.failure or None,
        "rows_total": batch.rows_total,
        "rows_done": batch.rows_done,
        "counts": dict.fromkeys(VERDICTS, 0) | batch.counts,
        "sheet": layout.sheet or None,
        "header_row": layout.header_row,
        "encoding": layout.encoding or None,
        "decimal_mark": layout.decimal_mark or None,
        "columns": [
            {"column": each.letter, "heading": each.heading, "field": each.field or None, "unit": each.unit or None}
            | {"state": each.state, "samples": each.samples}
            for each in layout.columns
        ],
        "remarks": layout.remarks,
        "results": results if batch.status == Status.DONE else None,
        "page": request.build_absolute_uri(batch.get_absolute_url()),
        "created_at": batch.created_at,
        "expires_at": batch.expires_at,
    }


def _row(row: BatchRow) -> dict[str, Any]:
    outcome = row.outcome
    same = ("tag", "verdict", "required_torque", "rated_torque", "margin", "open_points", "alternative", "errors")
    return {
        "row": row.number,
        "product": outcome.product or None,
        "name": outcome.name or None,
        **{name: getattr(outcome, name) for name in (*same, "quantity", "assumptions", "notes")},
        "requirement": read_answers(outcome.requirement).values() if outcome.requirement else None,
    }


class Batches(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=schema.BatchUploadSerializer, responses={201: schema.BatchSerializer})
    @needs(Scope.CATALOG)
    @idempotent
    def post(self, request: Request) -> Response:
        """Uploads a drive list and starts to size it. Poll the batch until its status is `done` or `failed`."""
        body = read_body(request, schema.BatchUploadSerializer)
        source = Source(**{name: body[name] for name in Source._fields if name in body})
        with using_us_units(body.get("units") == "us"):
            batch = services.upload_batch(
                body["file"], source, _corrections(body), start=not body["review"], client=key_of(request).client
            )
        location = request.build_absolute_uri(reverse("api:batch", args=[batch.pk]))
        return Response(_described(request, batch), status=201, headers={"Location": location})


class OneBatch(APIView):
    @extend_schema(responses=schema.BatchSerializer)
    @needs(Scope.CATALOG)
    def get(self, request: Request, id: UUID) -> Response:
        """Tells how the columns were understood, and how far the work has come."""
        return Response(_described(request, _own(request, id)))

    @extend_schema(responses={204: None})
    @needs(Scope.CATALOG)
    def delete(self, request: Request, id: UUID) -> Response:
        """Deletes a batch with its files, and stops it if it is running."""
        delete_batch(_own(request, id))
        return Response(status=204)


class Start(APIView):
    @extend_schema(request=schema.BatchStartSerializer, examples=[_CORRECTION], responses=schema.BatchSerializer)
    @needs(Scope.CATALOG)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Corrects the columns of a batch that was uploaded for review, and starts it."""
        batch = _own(request, id)
        corrections = _corrections(read_body(request, schema.BatchStartSerializer))
        layout = batch.layout
        kept = Corrections(
            corrections.columns,
            corrections.decimal_mark or layout.chosen_mark,
            corrections.function or layout.function,
        )
        with batch.as_its_uploader():
            services.start_batch(batch, kept)
        return Response(_described(request, batch))


class Rows(APIView):
    @extend_schema(
        parameters=[schema.RowsQuery], responses={200: page_of(schema.BatchRowSerializer)} | problem_responses(400, 409)
    )
    @needs(Scope.CATALOG)
    def get(self, request: Request, id: UUID) -> Response:
        """Lists the result of each row of a finished batch."""
        batch, query = services.finished(_own(request, id)), read_query(request, schema.RowsQuery)
        rows = batch.rows.filter(number__gt=query["cursor"]).defer("cells")
        if "verdict" in query:
            rows = rows.filter(verdict=query["verdict"])
        return page(request, rows, query["page_size"], _row, lambda row: row.number)


class Results(APIView):
    @extend_schema(
        operation_id="batches_results_retrieve",
        parameters=[_KIND],
        responses={(200, "application/octet-stream"): OpenApiTypes.BINARY} | problem_responses(409),
    )
    @needs(Scope.CATALOG)
    def get(self, request: Request, id: UUID, kind: str) -> HttpResponseBase:
        """Downloads the uploaded rows with their results."""
        return download_response(*services.finished(_own(request, id)).results(_known(kind)))


class Template(APIView):
    @extend_schema(
        operation_id="batches_template_retrieve",
        parameters=[_KIND],
        responses={(200, media.partition(";")[0]): OpenApiTypes.BINARY for media in CONTENT_TYPES.values()},
    )
    def get(self, request: Request, kind: str) -> HttpResponseBase:
        """Downloads a drive list to fill in."""
        return sheet_response(_("Drive list"), _known(kind), template_sheets())
