"""Lists in the order of their last change, so that a record that changes during a walk turns up again at its end."""

import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import Any
from uuid import UUID

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import inline_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from orders.changes import settle

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)


class Moment(serializers.DateTimeField):
    """A time with its offset. Guessing the zone could skip hours of changes."""

    def to_internal_value(self, value: Any) -> datetime:
        try:
            # A plus sign that was not escaped arrives as a space.
            moment = datetime.fromisoformat(re.sub(r"(:[0-9.]+) ([0-9:]+)$", r"\1+\2", value.upper()))
            if moment.tzinfo:
                return moment.astimezone(UTC)
        except (ValueError, OverflowError):
            pass
        raise serializers.ValidationError(_("Give a time with its zone, such as 2030-01-31T08:00:00Z."))


class Cursor(serializers.CharField):
    def to_internal_value(self, data: Any) -> Any:
        found = re.fullmatch("([0-9]{1,17})-([0-9a-f]{32})", data)
        if found is None:
            raise serializers.ValidationError(_("This is not a cursor. Follow the address in “next”."))
        return _EPOCH + int(found[1]) * _MICROSECOND, UUID(found[2])


class PageQuery(serializers.Serializer[Any]):
    updated_since = Moment(required=False, help_text="Only what changed at or after this time.")
    cursor = Cursor(required=False, help_text="Taken from `next`.")
    page_size = serializers.IntegerField(min_value=1, max_value=200, default=50)


def page_of(serializer: type[serializers.Serializer[Any]]) -> serializers.Serializer[Any]:
    """For the schema."""
    name = serializer.__name__.removesuffix("Serializer") + "Page"
    return inline_serializer(name, {"results": serializer(many=True), "next": serializers.URLField(allow_null=True)})


def changed_page(
    request: Request, query: dict[str, Any], records: QuerySet[Any], stamp: str, describe: Callable[[Any], object]
) -> Response:
    """`query` is what a `PageQuery` read, and `stamp` the path to the request's `updated_at`."""
    # A client that goes by its own clock must see every change stamped before it asked.
    settle()
    records = records.annotate(changed_at=F(stamp)).order_by("changed_at", "pk")
    if "updated_since" in query:
        records = records.filter(changed_at__gte=query["updated_since"])
    if "cursor" in query:
        moment, last_id = query["cursor"]
        records = records.filter(changed_at__gte=moment).exclude(changed_at=moment, pk__lte=last_id)
    found = list(records[: query["page_size"] + 1])
    page, following = found[: query["page_size"]], None
    if len(found) > len(page):
        cursor = f"{(page[-1].changed_at - _EPOCH) // _MICROSECOND}-{page[-1].pk.hex}"
        following = replace_query_param(request.build_absolute_uri(), "cursor", cursor)
    return Response({"results": [describe(record) for record in page], "next": following})
