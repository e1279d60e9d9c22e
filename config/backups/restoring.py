"""Restores a backup into an empty database of either kind, as its own release left it, and then migrates."""

import json
import zlib
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from config.backups.archive import FILES, FORMAT_VERSION, MANIFEST, BackupError, Manifest, table_entry
from config.backups.tables import insert_lines, tables_of


def restore_backup(path: Path) -> Manifest:
    if connection.introspection.table_names():
        raise BackupError("This database is not empty. Point DATA_DIR or DATABASE_URL at a new one.")
    try:
        with ZipFile(path) as archive:
            if damaged := archive.testzip():
                raise BadZipFile(f"{damaged} is damaged")
            manifest: Manifest = json.loads(archive.read(MANIFEST))
            try:
                _restore_rows(archive, manifest)
                _restore_files(archive)
            except BaseException:
                _drop_tables()
                raise
    except (BadZipFile, KeyError, ValueError, zlib.error) as error:
        raise BackupError(f"{path} is not a whole Clutchwork backup: {error}") from error
    call_command("migrate", verbosity=0, skip_checks=True)
    return manifest


def _restore_rows(archive: ZipFile, manifest: Manifest) -> None:
    executor, wanted = MigrationExecutor(connection), {(app, name) for app, name in manifest["migrations"]}
    graph = executor.loader.graph
    if manifest["format_version"] > FORMAT_VERSION or wanted - set(graph.nodes):
        raise BackupError("This backup was made by a newer release. Upgrade Clutchwork first.")
    everything = executor.migration_plan(graph.leaf_nodes())
    plan = [(migration, back) for migration, back in everything if (migration.app_label, migration.name) in wanted]
    tables = tables_of(executor.migrate(sorted(wanted), plan=plan))
    # Foreign keys are checked at the end of the transaction, so the order of the tables does not matter.
    with transaction.atomic(), connection.cursor() as cursor:
        for name, table in tables.items():
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(name)}")  # what migrations put there
            with archive.open(table_entry(name)) as lines:
                insert_lines(table, lines)
            if table._base_manager.count() != manifest["rows"][name]:
                raise ValueError(f"{name} has the wrong number of rows")
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)


def _restore_files(archive: ZipFile) -> None:
    for entry in archive.infolist():
        if entry.filename.startswith(FILES) and not entry.is_dir():
            name = entry.filename.removeprefix(FILES)
            # A move to another database finds its files in place. A name is never reused for other content.
            if default_storage.exists(name) and default_storage.size(name) == entry.file_size:
                continue
            default_storage.delete(name)
            with archive.open(entry) as content:
                default_storage.save(name, File(content))


def _drop_tables() -> None:
    """Leaves the database as it was found, so that the restore can be tried again."""
    with connection.schema_editor() as editor:
        for name in connection.introspection.table_names():
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(name)})
