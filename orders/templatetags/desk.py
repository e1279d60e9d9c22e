"""Template filters for requests and quotations."""

from datetime import datetime
from decimal import Decimal

from django import template
from django.utils.html import format_html
from django.utils.timesince import timesince
from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from orders import history
from orders.frozen import FrozenLine, thaw
from orders.models import Event, Rfq
from orders.models.requests import Item
from orders.money import show_money, show_percent
from orders.services.quoting import is_out_of_date
from sizing.presenting import ShownCheck, answers_in_words
from sizing.sentences.labels import CHECK_LABELS, VERDICT_LABELS

register = template.Library()
register.filter("money", show_money)
register.filter("sentence", history.sentence)
register.filter("is_out_of_date", is_out_of_date)


@register.filter
def author(event: Event, internal: bool) -> str:
    """A customer is not told the names that staff sign in with."""
    if not event.actor_name:
        return _("Customer")
    is_own_client = event.client_id is not None and event.client_id == event.rfq.client_id
    return event.actor_name if internal or is_own_client else _("Sales desk")


@register.filter
def age(moment: datetime) -> str:
    return timesince(moment, depth=1)


@register.filter
def percent(value: Decimal) -> str:
    return show_percent(value, reader_style())


@register.filter
def facts(item: Item) -> FrozenLine:
    return thaw(item.frozen)


@register.filter
def duty(line: FrozenLine) -> list[tuple[str, str]]:
    return answers_in_words(line.answers, reader_style()) if line.answers else []


@register.filter
def verdict_label(verdict: str) -> str:
    return str(VERDICT_LABELS[verdict])


@register.filter
def open_points(rfq: Rfq) -> list[str]:
    """The names of what is still to be settled, across its lines."""
    names = []
    for line in rfq.lines.all():
        if not line.verdict:
            names.append(_("Not sized") if line.product else _("Custom unit"))
        names += [str(CHECK_LABELS[check]) for check in line.open_checks]
    return list(dict.fromkeys(names))


@register.filter
def has_rejected_line(rfq: Rfq) -> bool:
    return any(line.verdict == "rejected" for line in rfq.lines.all())


@register.filter
def in_brief(points: list[ShownCheck]) -> list[str]:
    """Each label once. A failure also says why."""
    texts = (f"{each.label} ({each.explanation})" if each.result == "fail" else str(each.label) for each in points)
    return list(dict.fromkeys(texts))


@register.filter
def unbroken(reference: str) -> str:
    """Keeps a reference from wrapping at its hyphens."""
    return format_html('<span class="unbroken">{}</span>', reference)
