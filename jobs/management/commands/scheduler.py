import signal
import threading
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from jobs.management.brokers import require_broker
from jobs.scheduler import Scheduler


class Command(BaseCommand):
    help = "Enqueues periodic jobs, and wakes the workers for retries and for jobs that a crash left behind."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--heartbeat", type=Path, metavar="FILE", help="Touched every round, for a health check.")

    def handle(self, *args: Any, **options: Any) -> None:
        require_broker()
        stopping = threading.Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *details: stopping.set())
        self.stdout.write("The scheduler is starting.")
        Scheduler().run_until(stopping, options["heartbeat"])
