from collections.abc import Mapping
from typing import TypeVar

from django.http import Http404

Record = TypeVar("Record")


def or_404(records: Mapping[str, Record], key: str) -> Record:
    if key not in records:
        raise Http404
    return records[key]
