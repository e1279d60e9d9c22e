"""Reads the fixture files that all series share into unsaved model instances."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from django.db.models import Model

from catalog.fixture_files.series import read_advice
from catalog.models import Accessory, Advice, Catalogue, Keyway, Material, Oil, ServiceFactor

Document = Mapping[str, Any]


def _catalogues(document: Document) -> Iterator[Model]:
    entries = {entry["code"]: entry for entry in document["catalogues"]}
    for code, entry in entries.items():
        yield Catalogue(code, entry["title"], entry.get("maker", ""), entry.get("speed_factors", []))
        borrowed = entry.get("factors_borrowed", "")
        for table in entries[entry.get("factors_from", code)]["service_factors"]:
            for cycles, lowest, highest in table["bands"]:
                yield ServiceFactor(
                    catalogue_id=code,
                    driver=table["driver"],
                    up_to_cycles=cycles or None,
                    lowest=lowest,
                    highest=highest,
                    status="inferred" if borrowed else table.get("status", "printed"),
                    reason=borrowed or table.get("reason", ""),
                )


def _accessories(document: Document) -> Iterator[Model]:
    for entry in document["accessories"]:
        fields = dict(entry)
        yield Accessory(catalogue_id=fields.pop("catalogue"), **fields)


def _advice(document: Document) -> Iterator[Model]:
    return (Advice(entry.code, entry.topic, entry.text) for entry in read_advice(document))


def _keyways(document: Document) -> Iterator[Model]:
    for table in document["tables"]:
        for row in table["rows"]:
            yield Keyway(standard=table["standard"], **dict(zip(table["columns"], row, strict=True)))


READERS: dict[str, Callable[[Document], Iterator[Model]]] = {
    "catalogues.toml": _catalogues,
    "supplies.toml": _accessories,
    "accessories.toml": _accessories,
    "advice.toml": _advice,
    "keyways.toml": _keyways,
    "oils.toml": lambda document: (Oil(**entry) for entry in document["oils"]),
    "materials.toml": lambda document: (Material(**entry) for entry in document["materials"]),
}
