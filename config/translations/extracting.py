"""Finds every message to translate: in the code, the templates and the catalogue's fixtures."""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation.template import templatize

from catalog.fixture_files.prose import prose_in

_PACKAGES = ("accounts", "catalog", "config", "jobs", "orders", "sizing")
_KEYWORDS = DEFAULT_KEYWORDS | {
    f"{name}_{suffix}": DEFAULT_KEYWORDS[name]
    for name in ("gettext", "ngettext", "pgettext", "npgettext")
    for suffix in ("lazy", "noop")
}


def extract_messages(root: Path) -> Catalog:
    """`root` is a checkout. Places are files without lines, so that an edit elsewhere changes no catalogue."""
    catalog = Catalog()
    for path, source in _sources(root):
        found = extract("python", BytesIO(source.encode()), _KEYWORDS, ["Translators:"], strip_comment_tags=True)
        for _line, message, comments, context in found:
            place = (path.relative_to(root).as_posix(), None)
            catalog.add(message, locations=[place], auto_comments=comments, context=context)  # type: ignore[list-item]
    for text in prose_in(root / "fixtures"):
        catalog.add(text, locations=[("fixtures", None)])  # type: ignore[list-item]
    return catalog


def _sources(root: Path) -> Iterator[tuple[Path, str]]:
    for package in _PACKAGES:
        for path in sorted((root / package).rglob("*.py")):
            if "migrations" not in path.parts:
                yield path, path.read_text(encoding="utf-8")
    for path in sorted((root / "templates").rglob("*.*")):
        # Django leaves only the gettext calls, but keeps the template's indentation, which Python would refuse.
        calls = templatize(path.read_text(encoding="utf-8"), origin=str(path))
        yield path, "\n".join(line.strip() for line in calls.splitlines())
