"""Compiles the translations with Babel, so that nobody needs the gettext tools."""

import tempfile
from pathlib import Path


def compiled_translations(sources: Path, target: Path) -> Path:
    """Brings `target` up to date and returns it. It lies in the data folder, since a package may be read-only."""
    for source in sources.glob("*/LC_MESSAGES/django.po"):
        compiled = (target / source.relative_to(sources)).with_suffix(".mo")
        stamp, made_from = compiled.with_suffix(".stamp"), f"{source.stat().st_mtime_ns} {source.stat().st_size}"
        if not (compiled.exists() and stamp.exists() and stamp.read_text() == made_from):
            _compile(source, compiled)
            stamp.write_text(made_from)
    return target


def _compile(source: Path, compiled: Path) -> None:
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled.parent.mkdir(parents=True, exist_ok=True)
    # Written aside and moved, so that a process which starts meanwhile never reads half a file.
    with source.open("rb") as text, tempfile.NamedTemporaryFile(dir=compiled.parent, delete=False) as draft:
        write_mo(draft, read_po(text))
    Path(draft.name).replace(compiled)
