from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import needs
from config.api.paging import page_of
from config.api.problems import problem_responses
from config.api.query import read_query
from orders.api import replies
from orders.api.base import READING, PrivateView, find, readable
from orders.api.paging import PageQuery, Reference, changed_page
from orders.api.replies import Replies
from orders.api.shapes import OrderSerializer


class OrderQuery(PageQuery):
    rfq = serializers.UUIDField(required=False)
    purchase_order = Reference(required=False, help_text="The customer's own order number.")


class OrderList(PrivateView):
    @extend_schema(
        operation_id="orders_list",
        parameters=[OrderQuery],
        responses={200: page_of(OrderSerializer)} | problem_responses(400),
    )
    @needs(*READING)
    def get(self, request: Request) -> Response:
        """Your orders, or every customer's for the back office, in the order of their last change."""
        query, records = read_query(request, OrderQuery), replies.orders().filter(readable(request, "rfq__"))
        return changed_page(request, query, records, "rfq__updated_at", Replies(request).order)


class OrderDetail(PrivateView):
    @extend_schema(responses=OrderSerializer)
    @needs(*READING)
    def get(self, request: Request, id: UUID) -> Response:
        """One order, with the lines and amounts of the quotation that was accepted."""
        return Response(Replies(request).order(find(replies.orders(), readable(request, "rfq__"), id)))
