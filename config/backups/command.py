from collections.abc import Callable
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from config.backups.archive import BackupError, Manifest


class ArchiveCommand(BaseCommand):
    action: Callable[[Path], Manifest]
    done: str

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="the ZIP file")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            manifest = self.action(file)
        except (BackupError, OSError, OperationalError) as error:
            raise CommandError(str(error)) from error
        self.stdout.write(f"{self.done} {file}: {sum(manifest['rows'].values())} rows and {manifest['files']} files.")
