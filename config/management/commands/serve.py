import os
import socket
import sys
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import connections


class Command(BaseCommand):
    help = "Prepares the database and serves the site. Without CELERY_BROKER_URL, it runs the jobs too."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--prepared", action="store_true", help="`prepare` has been run: only serve.")

    def handle(self, *args: Any, **options: Any) -> None:
        _refuse_busy_port()
        if not options["prepared"]:
            call_command("prepare", stdout=self.stdout)
        connections.close_all()
        host = f"[{settings.HOST}]" if ":" in settings.HOST else settings.HOST
        self.stdout.write(f"Clutchwork is at http://{host}:{settings.PORT}/")
        self.stdout.flush()
        server = [
            *(sys.executable, "-m", "granian", "--interface", "wsgi", "--log-level", "warning"),
            *("--host", settings.HOST, "--port", str(settings.PORT)),
            *("--workers", str(settings.WEB_WORKERS), "--blocking-threads", str(settings.WEB_THREADS)),
            # Ctrl-C signals a web process twice, directly and through the server, and that can leave it hanging.
            *("--workers-kill-timeout", "5"),
            "config.wsgi:application",
        ]
        # A fresh interpreter, so that the server inherits neither connections nor the loader's memory.
        os.execv(sys.executable, server)


def _refuse_busy_port() -> None:
    # The server binds with SO_REUSEPORT, and would silently share the port with an instance that is already running.
    family = socket.AF_INET6 if ":" in settings.HOST else socket.AF_INET
    try:
        socket.create_server((settings.HOST, settings.PORT), family=family).close()
    except OSError as error:
        raise CommandError(
            f"Cannot listen on {settings.HOST}:{settings.PORT} ({error.strerror}). Set PORT or HOST."
        ) from error
