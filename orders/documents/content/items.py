"""What the three documents say alike about a customer and a line."""

from collections.abc import Mapping

from django.utils.translation import gettext as _

from orders.configuring import Configuration
from orders.documents.blocks import Block, Runs, badge, lines, paragraph, section
from orders.frozen import FrozenLine
from orders.models.requests import Item
from sizing.sentences.labels import VERDICT_LABELS


def customer_blocks(customer: Mapping[str, str]) -> list[Block]:
    details = (customer[name] for name in ("name", "department", "address", "email", "phone"))
    words = lines(("strong", customer["company"]), *(("", text) for text in details))
    return section(_("Customer"), paragraph(words), level=2)


def accessories(configuration: Configuration) -> list[str]:
    return [
        f"{part.name} ({part.part_number})" if part.part_number not in part.name else part.name
        for part in configuration.accessories
    ]


def _name(facts: FrozenLine) -> str:
    return facts.product.name if facts.product else _("Custom unit")


def line_title(line: Item, facts: FrozenLine) -> str:
    title = _("Line {position}: {product}").format(position=line.position, product=_name(facts))
    return f"{title} · {line.tag}" if line.tag else title


def description(line: Item, facts: FrozenLine) -> Runs:
    """The code, and the same in words, since parts of the makers' keys are inferred."""
    configuration = facts.configuration
    if configuration is None:
        return [("strong", _name(facts)), ("", line.tag)]
    labelled = _("{label}: {value}")
    code = ", ".join(filter(None, (facts.order_code, configuration.stated_beside)))
    parts = "; ".join(accessories(configuration))
    return [
        ("strong", _name(facts)),
        ("", line.tag),
        ("", labelled.format(label=_("Order code"), value=code)),
        ("muted", "; ".join(labelled.format(label=label, value=value) for label, value in configuration.rows)),
        ("muted", parts and labelled.format(label=_("Accessories"), value=parts)),
    ]


def verdict(facts: FrozenLine) -> Runs:
    if facts.verdict:
        return badge(facts.verdict, VERDICT_LABELS[facts.verdict])
    return [("muted", _("Not checked against a duty"))] if facts.product else []
