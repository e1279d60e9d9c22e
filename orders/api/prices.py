from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import Scope, idempotent, needs
from config.api.paging import page, page_of
from config.api.problems import problem_responses
from config.api.query import read_query
from orders.api import examples, inputs, replies
from orders.api.base import PrivateView, actor_of, body_of
from orders.api.shapes import PriceSerializer
from orders.models import Price
from orders.services.prices import set_price


class PriceQuery(serializers.Serializer[Any]):
    item = serializers.CharField(required=False)
    currency = serializers.CharField(required=False)
    cursor = serializers.IntegerField(min_value=0, max_value=2**62, default=0, help_text="Taken from `next`.")
    page_size = serializers.IntegerField(min_value=1, max_value=500, default=100)


class Prices(PrivateView):
    @extend_schema(
        operation_id="prices_list",
        parameters=[PriceQuery],
        responses={200: page_of(PriceSerializer)} | problem_responses(400),
    )
    @needs(Scope.BACK_OFFICE)
    def get(self, request: Request) -> Response:
        """The price list, from which the sales desk's quotations start."""
        query = read_query(request, PriceQuery)
        after, size = query.pop("cursor"), query.pop("page_size")
        prices = Price.objects.filter(pk__gt=after, **query).order_by("pk")
        return page(request, prices, size, replies.price, lambda price: price.pk)

    @extend_schema(request=inputs.NewPrice, examples=examples.PRICES, responses=PriceSerializer)
    @needs(Scope.BACK_OFFICE)
    @idempotent
    def post(self, request: Request) -> Response:
        """Sets a product's or accessory's list price in one currency. No quotation changes."""
        price = set_price(**body_of(request, "item", "currency", "amount"), actor=actor_of(request))
        return Response(replies.price(price))
