from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone

from accounts.keys import register_client
from accounts.models import CUSTOMER_SCOPES, ApiClient, Scope

_MOST_DAYS = 36500


class Command(BaseCommand):
    help = "Makes a new API client and a key for it. The key is the last line printed, and is shown only once."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="The client's name, as staff will see it.")
        parser.add_argument(
            "--scope",
            action="append",
            choices=Scope.values,
            help=f"May be repeated. Without it: {', '.join(CUSTOMER_SCOPES)}.",
        )
        parser.add_argument("--days", type=int, help="Days until the key expires. Without it, it never does.")

    def handle(self, *args: Any, name: str, scope: list[str] | None, days: int | None, **options: Any) -> None:
        name = name.strip()
        try:
            ApiClient(name=name).full_clean()
        except ValidationError as error:
            raise CommandError(f"name: {' '.join(error.messages)}") from error
        if days is not None and not 1 <= days <= _MOST_DAYS:
            raise CommandError(f"--days must be from 1 to {_MOST_DAYS}.")
        scopes = scope or CUSTOMER_SCOPES
        _client, key = register_client(name, scopes, expires_at=timezone.now() + timedelta(days) if days else None)
        self.stdout.write(f"Key for {name} ({', '.join(scopes)}), shown only once:\n{key}")
