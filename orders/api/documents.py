from contextlib import suppress
from uuid import UUID

from django.db.models import Q
from django.http import FileResponse
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import Scope, idempotent, key_of, needs
from accounts.rate_limits import hit
from catalog import snapshot
from config.api.problems import problem_responses
from config.problems import FieldError, InvalidInputError
from config.uploads import download_response
from orders.api import examples, inputs
from orders.api.base import READING, PrivateView, WrongStateError, body_of, created, find, owned, readable
from orders.api.replies import Replies
from orders.api.shapes import DocumentSerializer
from orders.configuring import suggested_options, with_duty_options
from orders.configuring.configuration import find_product
from orders.documents.downloads import pdf_response
from orders.documents.models import Document
from orders.documents.services import request_datasheet
from orders.frozen import freeze
from orders.models import Attachment


class NotReadyError(WrongStateError):
    wait = 1


def _find_document(request: Request, id: UUID) -> Document:
    """A request's documents go with the request, and a datasheet of no request with the scope that makes one."""
    scopes, allowed = key_of(request).scopes, Q(pk__in=[])
    if not set(READING).isdisjoint(scopes):
        allowed |= Q(rfq__isnull=False) & readable(request, "rfq__")
    if Scope.CATALOG in scopes:
        allowed |= Q(rfq=None) & owned(request)
    return find(Document.objects.defer("frozen"), allowed, id)


class Datasheets(PrivateView):
    @extend_schema(request=inputs.NewDatasheet, examples=examples.DATASHEETS, responses={201: DocumentSerializer})
    @needs(Scope.CATALOG)
    @idempotent
    def post(self, request: Request) -> Response:
        """Starts a product's datasheet, with the calculation if there is a requirement. Poll `Location` for it."""
        line, client = body_of(request, "product", "options", "requirement"), key_of(request).client
        if not line["product"]:
            raise InvalidInputError([FieldError("product", "required", _("This is needed."))])
        catalog = snapshot.current()
        with suppress(InvalidInputError):  # `freeze` reports it, together with the other faults
            product = find_product(line["product"], catalog)
            if line["options"] in (None, {}):
                line["options"] = suggested_options(product, line["requirement"], catalog)
            else:
                line["options"] = with_duty_options(product, line["options"], line["requirement"], catalog)
        frozen = freeze(**line, catalog=catalog)
        hit("document_by_client", client.pk)
        document, reply = request_datasheet(frozen, client=client), Replies(request)
        return created(reply.document(document), reply.url("document", document.pk))


class DocumentDetail(PrivateView):
    @extend_schema(responses=DocumentSerializer)
    @needs(*READING, Scope.CATALOG)
    def get(self, request: Request, id: UUID) -> Response:
        """How far a document has got."""
        return Response(Replies(request).document(_find_document(request, id)))


class DocumentFile(PrivateView):
    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY} | problem_responses(409))
    @needs(*READING, Scope.CATALOG)
    def get(self, request: Request, id: UUID) -> FileResponse:
        """The PDF. Until it is ready the answer is 409, so that nothing else is ever saved as one."""
        document = _find_document(request, id)
        if document.status == Document.Status.PENDING:
            raise NotReadyError(_("This document is still being prepared."), "document_pending")
        if not document.is_ready:
            raise WrongStateError(_("This document could not be made."), "document_failed")
        return pdf_response(document)


class AttachmentFile(PrivateView):
    @extend_schema(tags=["documents"], responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @needs(*READING)
    def get(self, request: Request, id: UUID) -> FileResponse:
        """A file that the customer sent with a questionnaire."""
        attachment = find(Attachment.objects.all(), readable(request, "rfq__"), id)
        return download_response(attachment.file, attachment.name)
