"""Open requests whose own copy of a product no longer matches the catalogue, and what that does to their verdicts."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta

from django.db.models import DateTimeField, Exists, ExpressionWrapper, OuterRef, Q
from django.db.models.functions import Coalesce
from django.utils.translation import gettext as _

from catalog import snapshot
from catalog.snapshot import Snapshot
from catalog.upkeep.facts import differences, product_facts
from catalog.upkeep.models import Change
from catalog.upkeep.wording import Described, described
from config.problems import InvalidInputError
from orders.frozen import freeze, thaw
from orders.models import Line
from sizing.sentences.labels import VERDICT_LABELS

# A line's figures are copied a moment before it is dated, and a change is dated a moment before it is visible.
_OVERLAP = timedelta(hours=1)
_LINES_AT_ONCE = 100


@dataclass(frozen=True, slots=True)
class Affected:
    line: Line
    name: str
    changes: list[Described]
    verdict: str  # on today's figures; empty for a line with no duty, or one that can no longer be built
    reasons: list[str]  # why it fails or cannot be built

    @property
    def verdicts(self) -> list[tuple[str, str]]:
        """Then and now, each with its label; one alone where it has not changed."""
        return [
            (each, str(VERDICT_LABELS[each]))
            for each in dict.fromkeys((self.line.verdict, self.verdict))
            if self.verdict
        ]


def affected_requests(*, before: int | None = None) -> Iterator[Affected]:
    """The newest request first, from the serial number below `before`."""
    catalog = snapshot.current()
    copied = ExpressionWrapper(Coalesce("changed_at", "rfq__created_at") - _OVERLAP, DateTimeField())
    changed = Exists(Change.objects.filter(product=OuterRef("product"), at__gt=OuterRef("copied_at")))
    retired = Q(product__in=[product.id for series in catalog.retired.values() for product in series.products])
    lines = Line.objects.alias(copied_at=copied).filter(retired | changed, rfq__is_open=True).exclude(product="")
    if before is not None:
        lines = lines.filter(rfq__serial__lt=before)
    for line in lines.select_related("rfq").order_by("-rfq__serial", "position").iterator(_LINES_AT_ONCE):
        if effect := _effect(line, catalog):
            yield effect


def affected_among(lines: Iterable[Line]) -> list[Affected]:
    catalog = snapshot.current()
    return [effect for line in lines if (effect := _effect(line, catalog))]


def _effect(line: Line, catalog: Snapshot) -> Affected | None:
    then, now, frozen = thaw(line.frozen).product, catalog.products.get(line.product), line.frozen
    if then is None:
        return None
    if now is None:
        return Affected(line, then.name, [], "", [_("{product} is no longer offered.").format(product=then.name)])
    changed = [each._replace(product="") for each in differences(product_facts(then), product_facts(now))]
    if not changed:
        return None
    changes = described(changed, {}, catalog)
    try:
        today = thaw(
            freeze(product=now.id, options=frozen["options"], requirement=frozen["requirement"], catalog=catalog)
        )
    except InvalidInputError as invalid:
        return Affected(line, then.name, changes, "", [error.detail for error in invalid.errors])
    failures = [check.explanation for check in today.shown.failures] if today.shown else []
    return Affected(line, then.name, changes, today.verdict, failures)
