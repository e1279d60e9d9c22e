from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import Scope, idempotent, needs
from config.api.paging import page_of
from config.api.problems import problem_responses
from config.api.query import read_query
from orders.api import examples, inputs, replies
from orders.api.base import READING, PrivateView, actor_of, body_of, created, find, owned, readable
from orders.api.paging import PageQuery, Reference, changed_page
from orders.api.replies import Json, Replies
from orders.api.shapes import RfqSerializer
from orders.models import Rfq
from orders.services.conversation import answer, ask_customer
from orders.services.handling import set_status
from orders.services.submitting import submit_rfq
from orders.statuses import Status


class RfqQuery(PageQuery):
    external_reference = Reference(required=False, help_text="Your own, whole and in the same case.")
    reference = Reference(required=False)
    status = serializers.ChoiceField(Status.values, required=False)


def _as_it_is_now(request: Request, rfq: Rfq) -> Json:
    return Replies(request).rfq(replies.rfqs().get(pk=rfq.pk))


def _created(request: Request, rfq: Rfq) -> Response:
    return created(_as_it_is_now(request, rfq), Replies(request).url("rfq", rfq.pk))


class RfqList(PrivateView):
    @extend_schema(
        operation_id="rfqs_list",
        parameters=[RfqQuery],
        responses={200: page_of(RfqSerializer)} | problem_responses(400),
    )
    @needs(*READING)
    def get(self, request: Request) -> Response:
        """Your requests, or every customer's for the back office, in the order of their last change."""
        query, records = read_query(request, RfqQuery), replies.rfqs().filter(readable(request))
        return changed_page(request, query, records, "updated_at", Replies(request).rfq)

    @extend_schema(request=inputs.NewRfq, examples=examples.RFQS, responses={201: RfqSerializer})
    @needs(Scope.WRITE_REQUESTS)
    @idempotent
    def post(self, request: Request) -> Response:
        """Raises a request for quotation. A line without a product asks for a custom unit."""
        return _created(request, submit_rfq(request.data, actor=actor_of(request)))


class RfqDetail(PrivateView):
    @extend_schema(responses=RfqSerializer)
    @needs(*READING)
    def get(self, request: Request, id: UUID) -> Response:
        """One request, with its lines, documents, messages, quotations and order."""
        return Response(Replies(request).rfq(find(replies.rfqs(), readable(request), id)))


class Messages(PrivateView):
    @extend_schema(request=inputs.NewMessage, examples=examples.MESSAGES, responses={201: RfqSerializer})
    @needs(Scope.WRITE_REQUESTS)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Writes to the sales desk, which answers its open question if there is one."""
        rfq = find(Rfq.objects.all(), owned(request), id)
        answer(rfq, **body_of(request, "text"), actor=actor_of(request))
        return _created(request, rfq)


class Questions(PrivateView):
    @extend_schema(request=inputs.NewMessage, examples=examples.QUESTIONS, responses={201: RfqSerializer})
    @needs(Scope.BACK_OFFICE)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Asks the customer a question."""
        rfq = find(Rfq.objects.all(), readable(request), id)
        ask_customer(rfq, **body_of(request, "text"), actor=actor_of(request))
        return _created(request, rfq)


class RfqStatus(PrivateView):
    @extend_schema(request=inputs.NewStatus, examples=examples.STATUSES, responses=RfqSerializer)
    @needs(Scope.BACK_OFFICE)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Takes a request up, cancels it, or marks its order as delivered. An open quotation is withdrawn."""
        rfq = find(Rfq.objects.all(), readable(request), id)
        set_status(rfq, **body_of(request, "status"), actor=actor_of(request))
        return Response(_as_it_is_now(request, rfq))
