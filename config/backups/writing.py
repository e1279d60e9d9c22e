"""Makes a backup while the site goes on working."""

import json
import posixpath
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.files.storage import default_storage
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from config.backups.archive import FILES, FORMAT_VERSION, MANIFEST, BackupError, Manifest, table_entry
from config.backups.tables import lines_of, tables_of


def write_backup(path: Path) -> Manifest:
    if path.exists():
        raise BackupError(f"{path} exists already. Choose another name.")
    # Written aside, so that a file of this name is always whole. Only its owner may read it.
    with tempfile.NamedTemporaryFile(dir=path.parent, prefix=path.name, suffix=".part", delete=False) as draft:
        try:
            with ZipFile(draft, "w", ZIP_DEFLATED) as archive:
                manifest = _fill(archive)
        except BaseException:
            Path(draft.name).unlink()
            raise
    Path(draft.name).replace(path)
    return manifest


def _fill(archive: ZipFile) -> Manifest:
    rows: dict[str, int] = {}
    with _one_moment():
        loader = MigrationLoader(connection)
        applied = sorted(loader.applied_migrations)
        if not applied or any(node not in loader.graph.nodes for node in applied):
            raise BackupError("This database is empty, or belongs to a newer release. Check DATA_DIR and DATABASE_URL.")
        for name, table in tables_of(loader.project_state(applied)).items():
            with archive.open(table_entry(name), "w", force_zip64=True) as entry:
                rows[name] = sum(bool(entry.write(line)) for line in lines_of(table))
    # After the rows: a file is stored before the row that names it, so none of theirs can be missed.
    files = 0
    for name in _stored_names():
        with suppress(FileNotFoundError), default_storage.open(name) as file:  # it may have expired since
            with archive.open(FILES + name, "w", force_zip64=True) as entry:
                shutil.copyfileobj(file, entry)
            files += 1
    made_at = timezone.now().isoformat(timespec="seconds")
    manifest = Manifest(format_version=FORMAT_VERSION, made_at=made_at, migrations=applied, rows=rows, files=files)
    archive.writestr(MANIFEST, json.dumps(manifest, indent=1))
    return manifest


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every table as of one instant, without holding writers up."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
        else:
            cursor.execute("BEGIN DEFERRED")  # `atomic` would take the write lock
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")


def _stored_names(folder: str = "") -> Iterator[str]:
    try:
        folders, files = default_storage.listdir(folder)
    except FileNotFoundError:
        return
    yield from (posixpath.join(folder, name) for name in sorted(files))
    for name in sorted(folders):
        yield from _stored_names(posixpath.join(folder, name))
