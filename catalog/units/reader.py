"""The style of whoever is reading now: the active language, and the chosen system of units."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.utils.translation import get_language, get_supported_language_variant, override

from catalog.units.style import Style, style_for

_us_units: ContextVar[bool] = ContextVar("us_units", default=False)


def reader_style() -> Style:
    return style_for(get_language() or "en", us_units=_us_units.get())


@contextmanager
def using_us_units(wanted: bool) -> Iterator[None]:
    token = _us_units.set(wanted)
    try:
        yield
    finally:
        _us_units.reset(token)


@contextmanager
def as_reader(language: str, us_units: bool) -> Iterator[None]:
    with override(language), using_us_units(us_units):
        yield


def reader_fields() -> dict[str, Any]:
    """For a record that is later worded for the same reader, through `as_reader`."""
    return {"language": get_supported_language_variant(get_language() or "en"), "us_units": _us_units.get()}
