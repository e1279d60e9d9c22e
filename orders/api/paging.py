"""Lists in the order of their last change, so that a record that changes during a walk turns up again at its end."""

import re
from datetime import UTC, datetime, timedelta
from typing import Any
from uuid import UUID

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from config.api.paging import Describe, page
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


class Reference(serializers.CharField):
    """Tidied as it was when it was stored, so that a client finds a record by the very text that it sent."""

    def to_internal_value(self, data: Any) -> str:
        return " ".join(data.split())


class PageQuery(serializers.Serializer[Any]):
    updated_since = Moment(required=False, help_text="Only what changed at or after this time.")
    cursor = Cursor(required=False, help_text="Taken from `next`.")
    page_size = serializers.IntegerField(min_value=1, max_value=200, default=50)


def changed_page(
    request: Request, query: dict[str, Any], records: QuerySet[Any], stamp: str, describe: Describe
) -> Response:
    """`query` is what a `PageQuery` read; its further fields filter. `stamp` leads to the request's `updated_at`."""
    # A client that goes by its own clock must see every change stamped before it asked.
    settle()
    filters = dict(query)
    size, since, cursor = filters.pop("page_size"), filters.pop("updated_since", None), filters.pop("cursor", None)
    records = records.filter(**filters).annotate(changed_at=F(stamp)).order_by("changed_at", "pk")
    if cursor and (since is None or since <= cursor[0]):
        # One lower bound only: given two, SQLite may walk its index from the earlier.
        since = cursor[0]
        records = records.exclude(changed_at=since, pk__lte=cursor[1])
    # Always bounded, which leads SQLite to the index of times rather than to sorting every row.
    records = records.filter(changed_at__gte=since or _EPOCH)
    return page(request, records, size, describe, _cursor_after)


def _cursor_after(record: Any) -> str:
    return f"{(record.changed_at - _EPOCH) // _MICROSECOND}-{record.pk.hex}"
