"""Fills a scratch database with ten times the catalogue: as more `sizes` of each variant, or as more `series`."""

import sys
from dataclasses import replace

import django
from django.core.management import call_command

_RATINGS = ("dynamic_torque", "static_torque", "weight")


def grow(way: str) -> None:
    from catalog import snapshot
    from catalog.loading import store_series
    from catalog.models import Revision
    from catalog.records import ProductRecord

    def copied(product: ProductRecord, copy: int) -> ProductRecord:
        # Each a little different, so that nothing is gained from figures being equal.
        cells = {
            key: replace(cell, text=f"{product.value(key) * (1 + copy / 50):g}")
            for key, cell in product.cells.items()
            if key in _RATINGS and cell.text
        }
        name = {"size": f"{product.size}x{copy}"} if way == "sizes" else {"series": f"{product.series}x{copy}"}
        return replace(product, cells={**product.cells, **cells}, **name)  # type: ignore[arg-type]

    for series in snapshot.current().series.values():
        copies = [tuple(copied(product, copy) for product in series.products) for copy in range(1, 10)]
        if way == "sizes":
            store_series(replace(series, products=sum(copies, series.products)))
        else:
            for products in copies:
                store_series(replace(series, code=products[0].series, products=products))
    Revision.advance()


if __name__ == "__main__":
    django.setup()
    call_command("migrate", verbosity=0)
    call_command("load_catalog", verbosity=0)
    grow(sys.argv[1])
