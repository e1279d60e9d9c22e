"""The desk's list of requests. It pages by serial number and counts nothing, so its cost does not grow."""

from datetime import timedelta
from typing import Any, NamedTuple

from django import forms
from django.db.models import Prefetch, QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from accounts.models import User
from orders import search
from orders.forms.fields import Count, Form, OneLine
from orders.models import Line, Quotation, Rfq
from orders.statuses import QuotationStatus, Status

PAGE_SIZE = 25

_NO_FILTER = pgettext_lazy("no filter", "Any")


def _choice(label: Any, choices: list[tuple[str, Any]]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=choices, required=False)


class InboxForm(Form):
    q = OneLine(label=_("Search"), required=False)
    status = _choice(_("Status"), [("", _("Open requests")), ("all", _("All requests")), *Status.choices])
    assigned = _choice(_("Assigned to"), [("", _("Anyone")), ("me", _("Me")), ("nobody", _("Nobody"))])
    age = _choice(
        _("Age"), [("", _NO_FILTER), ("1", _("Over a day")), ("7", _("Over a week")), ("30", _("Over a month"))]
    )
    points = _choice(_("Open points"), [("", _NO_FILTER), ("yes", _("With open points"))])
    order = _choice(_("Sort by"), [("", _("Newest first")), ("oldest", _("Oldest first"))])
    after = Count(required=False, high=10**15)


class Page(NamedTuple):
    requests: list[Rfq]
    # The serial that the next page comes after, if there is one.
    after: int | None


def page_of(filters: dict[str, Any], user: User) -> Page:
    """`filters` are those of a valid InboxForm."""
    requests = _filtered(filters, user)
    oldest_first = filters["order"] == "oldest"
    if filters["after"]:
        requests = requests.filter(**{"serial__gt" if oldest_first else "serial__lt": filters["after"]})
    found: list[Rfq] = list(
        requests.order_by("serial" if oldest_first else "-serial")
        .defer("search_text", "notes")
        .prefetch_related(
            "assignee",
            Prefetch("lines", Line.objects.defer("frozen")),
            Prefetch("quotations", Quotation.objects.filter(status=QuotationStatus.SENT), to_attr="offers"),
        )[: PAGE_SIZE + 1]
    )
    return Page(found[:PAGE_SIZE], found[PAGE_SIZE - 1].serial if len(found) > PAGE_SIZE else None)


def _filtered(filters: dict[str, Any], user: User) -> QuerySet[Rfq]:
    requests = Rfq.objects.all()
    # A bare `WHERE is_open` would not use the indexes in SQLite.
    if not filters["status"]:
        requests = requests.filter(is_open__in=[True])
    elif filters["status"] != "all":
        requests = requests.filter(status=filters["status"])
    if filters["assigned"]:
        requests = requests.filter(assignee=user if filters["assigned"] == "me" else None)
    if filters["points"]:
        requests = requests.filter(has_open_points=True)
    if filters["age"]:
        # Serials rise with time, so an age is a bound on the index that the page is read from.
        older = Rfq.objects.filter(created_at__lte=timezone.now() - timedelta(days=int(filters["age"])))
        requests = requests.filter(
            serial__lte=older.order_by("-created_at").values_list("serial", flat=True).first() or 0
        )
    return search.matching(requests, filters["q"])
