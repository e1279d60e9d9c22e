"""An immutable copy of the catalogue in memory, rebuilt in each process when the revision changes."""

import sys
import threading
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from django.db import connection

from catalog import models
from catalog.figures import Cell
from catalog.records import ProductRecord, SeriesRecord, VariantRecord


class CatalogNotLoadedError(Exception):
    pass


@dataclass(frozen=True, eq=False, repr=False)
class Snapshot:
    revision: str
    catalogues: Mapping[str, models.Catalogue]
    series: Mapping[str, SeriesRecord]
    products: Mapping[str, ProductRecord]
    accessories: Mapping[str, models.Accessory]
    advice: Mapping[str, models.Advice]
    materials: Mapping[str, models.Material]
    service_factors: tuple[models.ServiceFactor, ...]
    keyways: tuple[models.Keyway, ...]
    oils: tuple[models.Oil, ...]

    def catalogue_of(self, product: ProductRecord) -> models.Catalogue:
        return self.catalogues[self.series[product.series].catalogue]

    def keyway(self, standard: str, bore: float) -> models.Keyway | None:
        return next((row for row in self.keyways if row.standard == standard and row.over < bore <= row.up_to), None)


_lock = threading.Lock()
_latest: Snapshot | None = None


def current() -> Snapshot:
    """The catalogue as it stands, for one query."""
    global _latest
    revision = _stored_revision()
    snapshot = _latest
    if snapshot is not None and snapshot.revision == revision:
        return snapshot
    with _lock:
        # An edit that commits between our queries changes the revision, and the mixed copy is built again.
        while _latest is None or _latest.revision != revision:
            try:
                built = _build(revision)
            except KeyError:
                if _stored_revision() == revision:
                    raise
                built = None
            revision = _stored_revision()
            if built is not None and built.revision == revision:
                _latest = built
        return _latest


def _stored_revision() -> str:
    # Every selection asks, and the ORM would cost several times the query itself.
    with connection.cursor() as cursor:
        cursor.execute("SELECT token FROM catalog_revision")
        row = cursor.fetchone()
    if row is None:
        raise CatalogNotLoadedError
    return str(row[0])


def _build(revision: str) -> Snapshot:
    series = _series()
    return Snapshot(
        revision=revision,
        catalogues=models.Catalogue.objects.in_bulk(),
        series=series,
        products={product.id: product for record in series.values() for product in record.products},
        accessories=models.Accessory.objects.in_bulk(),
        advice=models.Advice.objects.in_bulk(),
        materials=models.Material.objects.in_bulk(),
        service_factors=tuple(models.ServiceFactor.objects.all()),
        keyways=tuple(models.Keyway.objects.all()),
        oils=tuple(models.Oil.objects.all()),
    )


def _series() -> dict[str, SeriesRecord]:
    shared_cell = cache(Cell)  # most figures repeat across sizes and variants
    cells: dict[str, dict[str, Cell]] = defaultdict(dict)
    figures = models.Figure.objects.values_list("product_id", "key", "text", "status", "reason", "printed", "heading")
    for product_id, key, *fields in figures.iterator():
        cells[product_id][sys.intern(key)] = shared_cell(*fields)

    curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for point in models.HeatCurvePoint.objects.all():
        curves[point.product_id].append((point.operations_per_hour, point.work))

    variants: dict[str, dict[int, VariantRecord]] = defaultdict(dict)
    for variant in models.Variant.objects.all():
        variants[variant.series_id][variant.pk] = VariantRecord(variant.code, variant.name, variant.summary)

    products: dict[str, list[ProductRecord]] = defaultdict(list)
    for row in models.Product.objects.select_related("variant"):
        code = row.variant.series_id
        own_variant, curve = variants[code][row.variant_id], tuple(curves[row.pk])
        products[code].append(ProductRecord(code, own_variant, row.size, row.high_torque, cells[row.pk], curve))

    return {
        row.code: SeriesRecord(
            row.code, row.name, row.catalogue_id, row.summary, (*variants[row.code].values(),), (*products[row.code],)
        )
        for row in models.Series.objects.all()
    }
