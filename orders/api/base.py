"""What the routes for requests, quotations, orders and documents share."""

from typing import Any, TypeVar
from uuid import UUID

from django.db.models import Model, Q, QuerySet
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException, NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import Scope, key_of
from config.problems import FieldError, InvalidInputError
from orders.actors import Actor
from orders.forms.fields import Form, cleaned
from orders.statuses import ConflictError

Record = TypeVar("Record", bound=Model)

READING = (Scope.READ_REQUESTS, Scope.BACK_OFFICE)


class WrongStateError(APIException):
    status_code = 409


class PrivateView(APIView):
    def handle_exception(self, exc: Exception) -> Response:
        return super().handle_exception(WrongStateError(str(exc), exc.code) if isinstance(exc, ConflictError) else exc)

    @property
    def default_response_headers(self) -> dict[str, str]:
        return super().default_response_headers | {"Cache-Control": "private, no-store"}


def actor_of(request: Request) -> Actor:
    return Actor(client=key_of(request).client)


def owned(request: Request, through: str = "") -> Q:
    """The caller's own requests, or with `through="rfq__"` what belongs to them."""
    return Q(**{f"{through}client": key_of(request).client})


def readable(request: Request, through: str = "") -> Q:
    return Q() if key_of(request).is_back_office else owned(request, through)


def find(records: QuerySet[Record], allowed: Q, id: UUID) -> Record:
    """Somebody else's record gets the very answer that a missing one does."""
    record = records.filter(allowed, pk=id).first()
    if record is None:
        raise NotFound(_("There is nothing at this address."))
    return record


def body_of(request: Request, *names: str) -> dict[str, Any]:
    """These fields as they were sent, for a service to judge. Any other field is an error."""
    errors: list[FieldError] = []
    fields = cleaned(Form, request.data, errors, also=names)
    if errors:
        raise InvalidInputError(errors)
    return fields


def created(record: dict[str, Any], location: str) -> Response:
    return Response(record, 201, headers={"Location": location})
