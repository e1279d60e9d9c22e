"""Rows as JSON lines, through the models of a given migration state, so that any release reads any earlier one's."""

import base64
import json
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.db import models
from django.db.migrations.state import ProjectState

Table = type[models.Model]
_ROWS_AT_ONCE = 1000


def tables_of(state: ProjectState) -> dict[str, Table]:
    found = state.apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in found if model._meta.managed and not model._meta.proxy}


def _columns(table: Table) -> list["models.Field[Any, Any]"]:
    return [field for field in table._meta.local_concrete_fields if not field.generated]


def _plain(value: object) -> str:
    # `str` keeps every digit of a time or a decimal; Django's own encoder cuts times to milliseconds.
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def lines_of(table: Table) -> Iterator[bytes]:
    rows = table._base_manager.order_by("pk").values(*(field.attname for field in _columns(table)))
    for row in rows.iterator(_ROWS_AT_ONCE):
        yield json.dumps(row, default=_plain).encode() + b"\n"


def insert_lines(table: Table, lines: Iterable[bytes]) -> None:
    columns = _columns(table)
    for field in columns:
        if isinstance(field, models.DateField):  # these classes are throw-away copies, so the site's are untouched
            field.auto_now = field.auto_now_add = False
    rows = (json.loads(line) for line in lines)
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        table._base_manager.bulk_create(
            table(**{field.attname: field.to_python(row[field.attname]) for field in columns}) for row in batch
        )
