"""A quotation, from its own copy of the facts alone."""

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.units.reader import reader_style
from orders.documents.blocks import (
    Block,
    Column,
    Words,
    lines,
    pairs,
    paragraph,
    section,
    side_by_side,
    table,
    totals,
)
from orders.documents.content import duty
from orders.documents.content.items import customer_blocks, description, line_title, verdict
from orders.frozen import FrozenLine, thaw
from orders.models import Quotation, QuotationLine
from orders.money import show_money, show_percent

# A generous width of a digit, so that no amount is ever broken over two lines.
_MILLIMETRES_A_DIGIT = 1.75


def quotation_blocks(quotation: Quotation) -> list[Block | None]:
    offered = [(line, thaw(line.frozen)) for line in quotation.lines.all()]
    money_width = max(26, 4 + _MILLIMETRES_A_DIGIT * len(show_money(quotation.subtotal, quotation.currency)))
    columns = [
        Column(_("Line"), 13),
        Column(_("Product")),
        Column(_("Quantity"), 17, right=True),
        Column(_("Unit price"), money_width, right=True),
        Column(_("Amount"), money_width, right=True),
    ]
    open_points = [
        block
        for line, facts in offered
        for block in section(line_title(line, facts), *duty.open_point_notices(facts.open_points), level=2)
    ]
    return [
        side_by_side(customer_blocks(quotation.customer), section(_("Details"), _details(quotation), level=2)),
        *section(_("Products"), table(columns, (_row(line, facts, quotation.currency) for line, facts in offered))),
        _totals(quotation),
        *section(_("Terms"), paragraph(quotation.terms)),
        *section(_("Open points"), *open_points),
    ]


def _details(quotation: Quotation) -> Block | None:
    weeks = quotation.lead_time_weeks
    return pairs(
        [
            (_("Request"), quotation.rfq.reference),
            (_("Your reference"), quotation.external_reference),
            (_("Valid until"), [("strong", date_format(quotation.valid_until))]),
            (_("Lead time"), ngettext("{count} week", "{count} weeks", weeks).format(count=weeks)),
            (_("Currency"), quotation.currency),
            (_("Prepared by"), quotation.prepared_by),
        ]
    )


def _row(line: QuotationLine, facts: FrozenLine, currency: str) -> list[Words]:
    return [
        str(line.position),
        lines(*description(line, facts), ("", line.remark), *verdict(facts)),
        reader_style().number(line.quantity),
        show_money(line.unit_price, currency),
        show_money(line.total, currency),
    ]


def _totals(quotation: Quotation) -> Block:
    rows = [(_("Total"), quotation.total)]
    if quotation.discount:
        discount = _("Discount {percent}").format(percent=show_percent(quotation.discount_percent, reader_style()))
        rows = [(_("Subtotal"), quotation.subtotal), (discount, -quotation.discount), *rows]
    return totals((label, show_money(amount, quotation.currency)) for label, amount in rows)
