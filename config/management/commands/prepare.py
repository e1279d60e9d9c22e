from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError


class Command(BaseCommand):
    help = "Migrates, loads the catalogue and makes the first administrator. Safe to repeat."
    requires_system_checks: list[str] = []

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            call_command("migrate", verbosity=0, skip_checks=True)
        except OperationalError as error:
            raise CommandError(f"The database cannot be reached: {error}") from error
        call_command("load_catalog", verbosity=0, stdout=self.stdout)
        call_command("create_first_admin", stdout=self.stdout)
