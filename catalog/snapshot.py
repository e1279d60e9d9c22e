"""An immutable copy of the catalogue in memory, rebuilt in each process when the revision changes."""

import sys
import threading
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from django.db import connection
from django.db.models import Q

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
    # Kept out of `series` and `products`, so that nothing selects, lists or orders them by oversight.
    retired: Mapping[str, SeriesRecord] = field(default_factory=dict)

    def retired_product(self, product_id: str) -> ProductRecord | None:
        return next((each for old in self.retired.values() for each in old.products if each.id == product_id), None)

    def showing(self, name: str) -> "Snapshot":
        """For reading only: with the retired series put back that this series code or product id belongs to."""
        product = self.retired_product(name)
        series = self.retired.get(product.series if product else name)
        if series is None:
            return self
        products = {**self.products, **{each.id: each for each in series.products}}
        return replace(self, series={**self.series, series.code: series}, products=products)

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
    stored = stored_series()
    series = {code: record for code, record in stored.items() if not record.retired}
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
        retired={code: record for code, record in stored.items() if record.retired},
    )


def stored_series(only: str | None = None) -> dict[str, SeriesRecord]:
    """Straight from the database, retired or not. A writer reads this while it holds the revision's lock."""

    def own(path: str) -> Q:
        return Q() if only is None else Q(**{path: only})

    shared_cell = cache(Cell)  # most figures repeat across sizes and variants
    cells: dict[str, dict[str, Cell]] = defaultdict(dict)
    figures = models.Figure.objects.filter(own("product__variant__series"))
    columns = ("product_id", "key", "text", "status", "reason", "printed", "heading")
    for product_id, key, *fields in figures.values_list(*columns).iterator():
        cells[product_id][sys.intern(key)] = shared_cell(*fields)

    curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for point in models.HeatCurvePoint.objects.filter(own("product__variant__series")):
        curves[point.product_id].append((point.operations_per_hour, point.work))

    variants: dict[str, dict[int, VariantRecord]] = defaultdict(dict)
    for variant in models.Variant.objects.filter(own("series")):
        variants[variant.series_id][variant.pk] = VariantRecord(variant.code, variant.name, variant.summary)

    products: dict[str, list[ProductRecord]] = defaultdict(list)
    for row in models.Product.objects.filter(own("variant__series")).select_related("variant"):
        code = row.variant.series_id
        own_variant, curve = variants[code][row.variant_id], tuple(curves[row.pk])
        products[code].append(ProductRecord(code, own_variant, row.size, row.high_torque, cells[row.pk], curve))

    return {
        row.code: SeriesRecord(
            row.code,
            row.name,
            row.catalogue_id,
            row.summary,
            (*variants[row.code].values(),),
            (*products[row.code],),
            retired=row.retired,
        )
        for row in models.Series.objects.filter(own("code"))
    }
