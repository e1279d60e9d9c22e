"""The part of the catalogue that one product needs, as a catalogue of its own and as JSON."""

from dataclasses import astuple, replace
from typing import Any

from django.db.models import Model

from catalog import models
from catalog.figures import Cell
from catalog.records import ProductRecord, SeriesRecord, VariantRecord
from catalog.snapshot import Snapshot
from orders.configuring.choices import Choices
from orders.configuring.hubs import hubs_of
from orders.configuring.options import LOOSE_PARTS


def excerpt(choices: Choices) -> Snapshot:
    product, catalog = choices.product, choices.catalog
    maker = catalog.catalogue_of(product)
    parts = {*choices.listed("supply"), *choices.listed("brush_holder")}
    parts |= {code for name, code in LOOSE_PARTS.items() if choices.options.get(name)}
    if choices.listed("supply"):
        own = (part for part in catalog.accessories.values() if part.catalogue_id == maker.code)
        parts |= {part.code for part in own if part.kind == "transformer"}
    return replace(
        with_only(product, catalog),
        catalogues={maker.code: maker},
        accessories={code: part for code, part in catalog.accessories.items() if code in parts},
        advice={code: catalog.advice[code] for code in choices.row("advice")},
        service_factors=tuple(row for row in catalog.service_factors if row.catalogue_id == maker.code),
        keyways=tuple(keyway for hub in hubs_of(choices) if (keyway := hub.standard_keyway)),
        oils=(),
    )


def with_only(product: ProductRecord, catalog: Snapshot) -> Snapshot:
    series = replace(catalog.series[product.series], variants=(product.variant,), products=(product,))
    return replace(catalog, series={series.code: series}, products={product.id: product})


def to_json(catalog: Snapshot) -> dict[str, Any]:
    """Of an excerpt. Whatever has an order is a list, since PostgreSQL sorts an object's keys."""
    (series,), (product,) = catalog.series.values(), catalog.products.values()
    return {
        "revision": catalog.revision,
        "series": [series.code, series.name, series.catalogue, series.summary],
        "variant": list(astuple(product.variant)),
        "size": product.size,
        "high_torque": product.high_torque,
        "cells": [[key, *astuple(cell)] for key, cell in product.cells.items()],
        "heat_curve": [list(point) for point in product.heat_curve],
        "catalogues": [_fields(row) for row in catalog.catalogues.values()],
        "accessories": [_fields(row, without="specs") for row in catalog.accessories.values()],
        "advice": [_fields(row) for row in catalog.advice.values()],
        "materials": [_fields(row) for row in catalog.materials.values()],
        "service_factors": [_fields(row, without="id") for row in catalog.service_factors],
        "keyways": [_fields(row, without="id") for row in catalog.keyways],
    }


def from_json(stored: dict[str, Any]) -> Snapshot:
    code, name, catalogue, summary = stored["series"]
    variant = VariantRecord(*stored["variant"])
    cells = {key: Cell(*fields) for key, *fields in stored["cells"]}
    curve = tuple((rate, work) for rate, work in stored["heat_curve"])
    product = ProductRecord(code, variant, stored["size"], stored["high_torque"], cells, curve)
    return Snapshot(
        revision=stored["revision"],
        catalogues={row["code"]: models.Catalogue(**row) for row in stored["catalogues"]},
        series={code: SeriesRecord(code, name, catalogue, summary, (variant,), (product,))},
        products={product.id: product},
        accessories={row["code"]: models.Accessory(**row) for row in stored["accessories"]},
        advice={row["code"]: models.Advice(**row) for row in stored["advice"]},
        materials={row["code"]: models.Material(**row) for row in stored["materials"]},
        service_factors=tuple(models.ServiceFactor(**row) for row in stored["service_factors"]),
        keyways=tuple(models.Keyway(**row) for row in stored["keyways"]),
        oils=(),
    )


def _fields(row: Model, without: str = "") -> dict[str, Any]:
    names = (field.attname for field in row._meta.fields)
    return {name: getattr(row, name) for name in names if name != without}
