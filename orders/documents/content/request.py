"""A request for quotation: its lines in one table, then each duty with its answers and open points."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from orders.documents.blocks import (
    Block,
    Column,
    Words,
    bullets,
    lines,
    pairs,
    paragraph,
    section,
    side_by_side,
    table,
)
from orders.documents.content import duty
from orders.documents.content.items import customer_blocks, description, line_title, verdict
from orders.frozen import FrozenLine, thaw
from orders.models import Line, Rfq


def request_blocks(rfq: Rfq) -> list[Block | None]:
    project = pairs(
        [
            (_("Your reference"), rfq.external_reference),
            (_("Delivery time"), rfq.delivery_time),
            (_("Price level"), rfq.price_level),
        ]
    )
    asked = [(line, thaw(line.frozen)) for line in rfq.lines.all()]
    columns = [
        Column(_("Line"), 13),
        Column(_("Product")),
        Column(_("Verdict"), 30),
        Column(_("Quantity"), 18, right=True),
    ]
    rows: Iterable[list[Words]] = (
        [str(line.position), lines(*description(line, facts)), verdict(facts), reader_style().number(line.quantity)]
        for line, facts in asked
    )
    duties = [block for line, facts in asked for block in _duty(line, facts)]
    return [
        side_by_side(customer_blocks(rfq.customer), section(_("Project"), project, level=2)),
        *section(_("Products"), table(columns, rows)),
        *section(_("Notes"), paragraph(rfq.notes)),
        *section(_("Attachments"), bullets(attachment.name for attachment in rfq.attachments.all())),
        *section(_("Duties and open points"), *duties),
    ]


def _duty(line: Line, facts: FrozenLine) -> list[Block]:
    blocks = duty.answer_blocks(facts.answers) if facts.answers else []
    if facts.shown:
        blocks.append(duty.assumptions(facts.shown))
    return section(line_title(line, facts), *blocks, *duty.open_point_notices(facts.open_points), level=2)
