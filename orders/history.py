"""The log of a request, in words."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from orders.models import Event
from orders.statuses import Status

_SENTENCES = {
    Event.Kind.SUBMITTED: gettext_lazy("Request received"),
    Event.Kind.NOTE: gettext_lazy("Internal note"),
    Event.Kind.QUESTION: gettext_lazy("Message from the sales desk"),
    Event.Kind.ANSWER: gettext_lazy("Message from the customer"),
    Event.Kind.DRAFTED: gettext_lazy("Quotation {quotation} drafted"),
    Event.Kind.SENT: gettext_lazy("Quotation {quotation} sent"),
    Event.Kind.WITHDRAWN: gettext_lazy("Quotation {quotation} withdrawn"),
    Event.Kind.ACCEPTED: gettext_lazy("Quotation {quotation} accepted as order {order}"),
    Event.Kind.DECLINED: gettext_lazy("Quotation {quotation} declined"),
    Event.Kind.ERASED: gettext_lazy("Personal details erased"),
}


def sentence(event: Event) -> str:
    data = event.data
    if event.kind == Event.Kind.STATUS:
        return _("Status changed to “{status}”").format(status=Status(data["new"]).label)
    if event.kind == Event.Kind.ASSIGNED:
        return _("Assigned to {name}").format(name=data["assignee"]) if data["assignee"] else _("Unassigned")
    if event.kind == Event.Kind.LINE_ADDED:
        return _("Line {position} added: {new}").format(position=data["position"], new=_line(data, "new"))
    if event.kind == Event.Kind.LINE_CHANGED:
        old, new = _line(data, "old"), _line(data, "new")
        wording = _("Line {position} sized again") if old == new else _("Line {position} changed from {old} to {new}")
        return wording.format(position=data["position"], old=old, new=new)
    return _SENTENCES[Event.Kind(event.kind)].format(**data)


def _line(data: dict[str, Any], side: str) -> str:
    return f"{data[f'{side}_quantity']} × {data[side] or _('Custom unit')}"
