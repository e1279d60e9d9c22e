from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.fixture_files.folder import read_fixtures
from catalog.loading import load_fixtures
from catalog.models import Product
from catalog.upkeep.models import Edit
from catalog.validation import CatalogError


class Command(BaseCommand):
    help = "Loads the catalogue from its fixture files, in one transaction."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--check", nargs="*", type=Path, metavar="FILE", help="check series files; store nothing")
        parser.add_argument("--folder", type=Path, default=settings.CATALOG_FIXTURE_DIR, help="another fixture folder")
        parser.add_argument("--force", action="store_true", help="load even if the files have not changed")

    def handle(self, *args: Any, check: list[Path] | None, folder: Path, force: bool, **options: Any) -> None:
        try:
            if check is not None:
                for series in read_fixtures(folder, check).series:
                    self.stdout.write(f"{series.name}: {len(series.products)} products, no faults.")
            elif load_fixtures(folder, force=force):
                self.stdout.write(f"Loaded the catalogue: {Product.objects.count()} products.")
            elif options["verbosity"]:
                self.stdout.write("The catalogue is up to date.")
        except CatalogError as error:
            raise CommandError(f"Nothing was loaded.\n{error}") from error
        if check is None and (conflicts := Edit.objects.filter(in_conflict=True).count()):
            self.stdout.write(f"Edits kept against newer fixtures: {conflicts}. Settle them at /staff/catalogue/.")
