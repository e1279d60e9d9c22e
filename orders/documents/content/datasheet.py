"""The datasheet: the answer first, then the calculation, then the product."""

from django.utils.translation import gettext as _

from orders.configuring import Configuration
from orders.documents.blocks import (
    Block,
    bullets,
    lines,
    new_page,
    notice,
    pairs,
    paragraph,
    section,
    side_by_side,
    small_print,
)
from orders.documents.content import duty
from orders.documents.content.items import accessories
from orders.documents.content.product import product_blocks
from orders.frozen import FrozenLine


def datasheet_blocks(line: FrozenLine, origin: str = "") -> list[Block | None]:
    """`origin` names the request that it belongs to."""
    configuration, shown = line.configuration, line.shown
    if configuration is None:
        raise ValueError("A custom unit has no datasheet.")
    introduction, chosen = _introduction(configuration, origin), _configuration(configuration)
    product = product_blocks(configuration.product, configuration.catalog, configuration.options.get("bore"))
    notices = duty.open_point_notices(line.open_points)
    if shown is None or line.answers is None:
        unchecked = small_print(_("No duty was given, so this product has not been checked against one."))
        return [introduction, unchecked, chosen, *notices, *product]
    return [
        introduction,
        duty.verdict_figures(shown),
        *(notices or [notice("pass", _("Every check passed, on figures that the maker published."))]),
        notice("confirm", shown.unchecked) if shown.unchecked else None,
        chosen,
        *section(_("The duty"), *duty.answer_blocks(line.answers), duty.assumptions(shown)),
        *duty.calculation_blocks(shown),
        new_page(),
        *product,
    ]


def _introduction(configuration: Configuration, origin: str) -> Block | None:
    product, catalog = configuration.product, configuration.catalog
    summary = " ".join(_(text) for text in (catalog.series[product.series].summary, product.variant.summary) if text)
    maker = catalog.catalogue_of(product).maker
    return paragraph(lines(("", summary), ("muted", " · ".join(filter(None, (maker, origin))))))


def _configuration(configuration: Configuration) -> Block | None:
    chosen = pairs(
        [
            (_("Order code"), lines(("strong", configuration.order_code), ("", configuration.stated_beside))),
            *configuration.rows,
        ]
    )
    return side_by_side(
        section(_("Configuration"), chosen, small_print(configuration.code_caveat)),
        section(_("Accessories"), bullets(accessories(configuration))),
        shares=(3, 2),
    )
