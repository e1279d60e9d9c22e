"""Stores checked fixtures."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from django.db import transaction
from django.db.models import Model

from catalog.fixture_files.folder import digest, read_fixtures
from catalog.models import Figure, Keyway, Oil, Product, Revision, Series, ServiceFactor, Variant
from catalog.records import SeriesRecord
from catalog.snapshot import stored_series
from catalog.upkeep.merging import with_edits


def load_fixtures(folder: Path, *, force: bool = False) -> bool:
    """Brings the database up to these fixtures, whole or not at all. False if it already was.

    What editors have changed stays: see `catalog.upkeep.merging`.
    """
    current = digest(folder)
    if not force and Revision.objects.filter(fixture_digest=current).exists():
        return False
    fixtures = read_fixtures(folder)
    with transaction.atomic():
        # First, because its row lock makes loaders that start together take turns.
        Revision.advance(fixture_digest=current)
        _store_reference(fixtures.reference)
        stored = stored_series()
        for series in fixtures.series:
            store_series(with_edits(series, stored[series.code]) if series.code in stored else series)
    return True


def _store_reference(rows: Sequence[Model]) -> None:
    for keyless in (ServiceFactor, Keyway, Oil):
        keyless.objects.all().delete()
    for row in rows:
        row.save()


def store_series(record: SeriesRecord) -> None:
    """Products keep their rows, so that what staff attached to them stays."""
    fields = {"name": record.name, "catalogue_id": record.catalogue, "summary": record.summary}
    series, _created = Series.objects.update_or_create(code=record.code, defaults=fields)
    variants = {
        variant.code: series.variants.update_or_create(
            code=variant.code, defaults={"name": variant.name, "summary": variant.summary, "position": position}
        )[0]
        for position, variant in enumerate(record.variants)
    }
    products = [
        Product(
            id=item.id,
            name=item.name,
            variant=variants[item.variant.code],
            size=item.size,
            high_torque=item.high_torque,
            position=position,
        )
        for position, item in enumerate(record.products)
    ]
    Product.objects.bulk_create(
        products, update_conflicts=True, unique_fields=["id"], update_fields=["name", "variant", "position"]
    )
    Product.objects.filter(variant__series=series).exclude(pk__in=[product.pk for product in products]).delete()
    Variant.objects.filter(series=series).exclude(code__in=variants).delete()
    Figure.objects.filter(product__variant__series=series).delete()
    Figure.objects.bulk_create(
        Figure(product_id=item.id, key=key, **asdict(cell))
        for item in record.products
        for key, cell in item.cells.items()
    )
