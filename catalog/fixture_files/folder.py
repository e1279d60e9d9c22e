"""Reads and checks a whole fixture folder, without touching the database."""

import hashlib
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from django.db.models import Model
from django.utils.translation import gettext as _

from catalog.fixture_files.reference import READERS
from catalog.fixture_files.series import read_series
from catalog.models import Accessory, Advice, Catalogue
from catalog.records import SeriesRecord
from catalog.validation import CatalogError, Fault, KnownCodes, series_faults


@dataclass(frozen=True, slots=True)
class Fixtures:
    reference: list[Model]
    series: list[SeriesRecord]


def digest(folder: Path) -> str:
    files = sorted(folder.glob("*/*.toml"))
    return hashlib.sha256(b"\0".join(path.name.encode() + path.read_bytes() for path in files)).hexdigest()


def read_fixtures(folder: Path, only: list[Path] | None = None) -> Fixtures:
    """Raises CatalogError with every fault found. `only` limits the series that are checked and returned."""
    faults: list[Fault] = []
    reference: list[Model] = []
    for name, reader in READERS.items():
        with _faults_of(folder / "reference" / name, faults):
            reference += reader(_document(folder / "reference" / name))

    shipped = [path.resolve() for path in sorted(folder.glob("series/*.toml"))]
    wanted = [path.resolve() for path in only] if only else shipped
    series: dict[Path, SeriesRecord] = {}
    for path in dict.fromkeys(shipped + wanted):
        with _faults_of(path, faults if path in wanted else []) as found:
            series[path] = read_series(_document(path), found)
            reference += [Advice(entry.code, entry.topic, entry.text) for entry in series[path].advice]

    codes = ({row.pk for row in reference if isinstance(row, model)} for model in (Catalogue, Accessory, Advice))
    known = KnownCodes(*codes)
    chosen = {path: record for path, record in series.items() if path in wanted}
    seen: set[str] = set()
    for path, record in chosen.items():
        with _faults_of(path, faults) as found:
            found += series_faults(record, known)
            if record.code in seen:
                found.append(Fault(_("Another file already defines the series “{code}”.").format(code=record.code)))
            seen.add(record.code)
    if faults:
        raise CatalogError(dict.fromkeys(faults))
    return Fixtures(reference, list(chosen.values()))


def _document(path: Path) -> dict[str, Any]:
    raw = path.read_bytes()
    return tomllib.loads(raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))


@contextmanager
def _faults_of(path: Path, faults: list[Fault]) -> Iterator[list[Fault]]:
    found: list[Fault] = []
    try:
        yield found
    except KeyError as error:
        found.append(Fault(_("The key {key} is missing.").format(key=error)))
    except (OSError, ValueError, TypeError, AttributeError, IndexError) as error:
        found.append(Fault(_("The file cannot be read: {cause}").format(cause=error)))
    faults += [replace(fault, file=path.name) for fault in found]
