"""Writes down who changed what, and when."""

from collections.abc import Iterable, Mapping

from django.utils import timezone

from accounts.models import User
from catalog.upkeep.facts import Difference
from catalog.upkeep.models import Change


def record(code: str, changed: Iterable[Difference], names: Mapping[str, str], source: str, user: User | None) -> None:
    author, now = user.display_name if user else "", timezone.now()
    Change.objects.bulk_create(
        Change(
            series_id=code,
            product_name=names.get(each.product, ""),
            source=source,
            author=author,
            at=now,
            **each._asdict(),
        )
        for each in changed
    )
