"""The reference pages that help with a product."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from catalog.records import ProductRecord
from catalog.vocabulary import Text


class Guide(NamedTuple):
    url_name: str
    title: Text
    concerns: Callable[[ProductRecord], bool]


def is_nff(product: ProductRecord) -> bool:
    return product.series == "nff"


def has_air_gap_to_set(product: ProductRecord) -> bool:
    return product.value("actuation") == "spring_applied" and product.value("design") in ("single_disc", "dual_disc")


def runs_in_oil(product: ProductRecord) -> bool:
    return bool(product.value("use_oil") == "yes")


_GUIDES = (
    Guide("reference:nff", _("NFF wiring and fault-finding"), is_nff),
    Guide("reference:air-gap", _("Air-gap adjustment"), has_air_gap_to_set),
    Guide("reference:oils", _("Recommended oils"), runs_in_oil),
    Guide("reference:keyways", _("Keyways"), lambda product: bool(product.value("keyway_table"))),
)


def guides_for(products: Sequence[ProductRecord]) -> list[Guide]:
    return [guide for guide in _GUIDES if any(map(guide.concerns, products))]
