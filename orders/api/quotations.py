from uuid import UUID

from django.db import transaction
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
from orders.api.paging import PageQuery, changed_page
from orders.api.replies import Replies
from orders.api.shapes import SENT_STATUSES, OrderSerializer, QuotationSerializer
from orders.models import Rfq
from orders.services.deciding import accept_quotation, decline_quotation
from orders.services.quoting import draft_quotation, send_quotation


class QuotationQuery(PageQuery):
    rfq = serializers.UUIDField(required=False)
    status = serializers.ChoiceField(SENT_STATUSES, required=False)


class QuotationList(PrivateView):
    @extend_schema(
        operation_id="quotations_list",
        parameters=[QuotationQuery],
        responses={200: page_of(QuotationSerializer)} | problem_responses(400),
    )
    @needs(*READING)
    def get(self, request: Request) -> Response:
        """Every revision that has been sent, in the order of their requests' last change."""
        query, records = read_query(request, QuotationQuery), replies.quotations().filter(readable(request, "rfq__"))
        return changed_page(request, query, records, "rfq__updated_at", Replies(request).quotation)


class QuotationDetail(PrivateView):
    @extend_schema(responses=QuotationSerializer)
    @needs(*READING)
    def get(self, request: Request, id: UUID) -> Response:
        """One revision. Amounts are decimal text, never floating point."""
        return Response(Replies(request).quotation(find(replies.quotations(), readable(request, "rfq__"), id)))


class Quote(PrivateView):
    @extend_schema(request=inputs.NewQuotation, examples=examples.QUOTATIONS, responses={201: QuotationSerializer})
    @needs(Scope.BACK_OFFICE)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Prices a request's lines and sends the quotation. It supersedes the last revision, and any draft."""
        rfq, actor, reply = find(Rfq.objects.all(), readable(request), id), actor_of(request), Replies(request)
        terms = request.data  # Read before the transaction, which a slow sender would otherwise hold open.
        with transaction.atomic():
            sent = send_quotation(draft_quotation(rfq, terms, actor=actor), actor=actor)
        return created(reply.quotation(replies.quotations().get(pk=sent.pk)), reply.url("quotation", sent.pk))


class Accept(PrivateView):
    @extend_schema(request=inputs.Acceptance, examples=examples.ACCEPTANCES, responses={201: OrderSerializer})
    @needs(Scope.WRITE_REQUESTS)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Makes the order. Accepting again gives the same order; an expired or superseded quotation gets 409."""
        quotation, reply = find(replies.sent_quotations(), owned(request, "rfq__"), id), Replies(request)
        order = accept_quotation(quotation, **body_of(request, "purchase_order"), actor=actor_of(request))
        return created(reply.order(replies.orders().get(pk=order.pk)), reply.url("order", order.pk))


class Decline(PrivateView):
    @extend_schema(request=inputs.Refusal, examples=examples.REFUSALS, responses=QuotationSerializer)
    @needs(Scope.WRITE_REQUESTS)
    @idempotent
    def post(self, request: Request, id: UUID) -> Response:
        """Declines a quotation. The supplier may still send a new revision."""
        quotation = find(replies.sent_quotations(), owned(request, "rfq__"), id)
        decline_quotation(quotation, **body_of(request, "reason"), actor=actor_of(request))
        return Response(Replies(request).quotation(replies.quotations().get(pk=id)))
