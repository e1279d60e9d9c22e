"""Rows of a sized drive list become one request for quotation: through the basket on a page, directly in the API."""

import re
from collections.abc import Collection
from typing import Any, cast
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import Scope, idempotent, needs
from catalog import snapshot
from config.private_links import private
from config.problems import FieldError, InvalidInputError
from orders.api import inputs, replies
from orders.api.base import PrivateView, actor_of, body_of, created, find, owned
from orders.api.shapes import RfqSerializer
from orders.basket import Basket
from orders.configuring import suggested_options, with_duty_options
from orders.configuring.options import OPTIONS
from orders.forms.requests import ProjectForm
from orders.services.lines import MOST_LINES
from orders.services.submitting import submit_rfq
from sizing.batch.models import Batch, Status
from sizing.batch.outcomes import Outcome
from sizing.batch.services import quotable_rows
from sizing.batch.views import results_page
from sizing.fields.field import LONGEST_NOTE


def lines_from(batch: Batch, numbers: Collection[int] | None) -> dict[int, dict[str, Any]]:
    """By row number, each with the bore and coil that its duty asks for. Raises InvalidInputError."""
    catalog, lines, errors = snapshot.current(), {}, []
    for row in quotable_rows(batch, numbers, most=MOST_LINES):
        outcome = row.outcome
        if outcome.product not in catalog.products:
            detail = _("Row {row}: {product} is no longer offered. Size the list again.")
            errors.append(FieldError("rows", "unknown_product", detail.format(row=row.number, product=outcome.name)))
            continue
        # The row's number keeps two equal drives from becoming one line.
        tag = _("{drive} (row {row})") if outcome.tag else _("Row {row}")
        product = catalog.products[outcome.product]
        options = suggested_options(product, outcome.requirement, catalog)
        named = cast(dict[str, Any], with_duty_options(product, {}, outcome.requirement, catalog))
        lines[row.number] = {
            "product": outcome.product,
            "options": options,
            "requirement": _with_doubts(outcome, [name for name in options if name not in named]),
            "quantity": outcome.quantity,
            "tag": tag.format(drive=" ".join(outcome.tag.split()), row=row.number),
        }
    if errors:
        raise InvalidInputError(errors)
    return lines


def _with_doubts(outcome: Outcome, proposed: list[str]) -> dict[str, Any]:
    """Nobody looked at each row's configuration, so the line says what was not read and what was only proposed."""
    requirement = outcome.requirement or {}
    doubts = [point["explanation"] for point in outcome.open_points if point["check"] == "columns"]
    if proposed:
        labels = ", ".join(str(OPTIONS[name].label) for name in proposed)
        doubts.append(_("Not given in the list, so only proposed: {options}.").format(options=labels))
    if not doubts:
        return requirement
    text = " ".join([requirement.get("other_requirements", ""), *doubts]).strip()
    return requirement | {"other_requirements": text[:LONGEST_NOTE]}


@private
@require_POST
def add_rows(request: HttpRequest, token: str) -> HttpResponse:
    batch = get_object_or_404(Batch, token=token, status=Status.DONE)
    chosen = {int(number) for number in request.POST.getlist("row") if re.fullmatch("[0-9]{1,9}", number)}
    try:
        lines = lines_from(batch, None if "all" in request.POST else chosen)
    except InvalidInputError as invalid:
        return results_page(request, batch, errors=[error.detail for error in invalid.errors], chosen=chosen)
    basket = Basket(request.session)
    for number, line in lines.items():
        try:
            basket.add(line)
        except InvalidInputError as invalid:
            sentence = _("Row {row} was not added: {fault}")
            messages.error(request, sentence.format(row=number, fault=invalid.errors[0].detail))
    return redirect("basket")


class RfqFromBatch(inputs.Body):
    shape = inputs.NewRfq.shape | {
        "required": ["customer"],
        "properties": {name: each for name, each in inputs.NewRfq.shape["properties"].items() if name != "lines"}
        | {
            "rows": {
                "type": "array",
                "items": {"type": "integer", "minimum": 1},
                "minItems": 1,
                "maxItems": MOST_LINES,
                "description": "Row numbers. Unless given, every row that has a product.",
            }
        },
    }


_EXAMPLE = OpenApiExample(
    "Two rows",
    {"customer": {"company": "Example Conveyors", "name": "Ada Example", "email": "ada@example.com"}, "rows": [2, 5]},
    request_only=True,
)


class BatchRfq(PrivateView):
    @extend_schema(request=RfqFromBatch, examples=[_EXAMPLE], responses={201: RfqSerializer})
    @needs(Scope.WRITE_REQUESTS)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Raises one request for quotation from rows of a finished batch."""
        batch = find(Batch.objects.all(), owned(request), id)
        fields = body_of(request, "customer", "rows", *ProjectForm.base_fields)
        rows = fields.pop("rows")
        if rows is not None and not (isinstance(rows, list) and all(type(row) is int for row in rows)):
            raise InvalidInputError([FieldError("rows", "invalid", _("Give a list of row numbers."))])
        lines = lines_from(batch, None if rows is None else set(rows))
        rfq = submit_rfq(fields | {"lines": list(lines.values())}, actor=actor_of(request))
        reply = replies.Replies(request)
        return created(reply.rfq(replies.rfqs().get(pk=rfq.pk)), reply.url("rfq", rfq.pk))
