from argparse import SUPPRESS, ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from jobs import embedded
from jobs.management.brokers import require_broker


class Command(BaseCommand):
    help = "Runs a Celery worker on CELERY_BROKER_URL. On SIGTERM it finishes the jobs in hand."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--embedded", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["embedded"]:
            embedded.run_child()
            return
        require_broker()
        from config.celery import app
        from jobs.worker import stopping

        self.stdout.write("The worker is starting.")
        app.worker_main(["--quiet", "worker", "--without-gossip", "--without-mingle", "--without-heartbeat"])
        # Celery ends with success even after a crash, which would keep a supervisor from restarting it.
        if not stopping.is_set():
            raise CommandError("The worker stopped by itself.")
