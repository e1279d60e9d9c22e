"""Enqueues periodic jobs, and wakes a worker for retries and for whatever a crash or the broker lost."""

import logging
import threading
import time
from pathlib import Path

from django.db import close_old_connections

from jobs import bell
from jobs.models import Job
from jobs.outages import Outage
from jobs.queue import enqueue
from jobs.registry import name_of, periodic_jobs

logger = logging.getLogger(__name__)
_SECONDS_A_ROUND = 1


class Scheduler:
    """Keeps nothing that matters in memory, so any number may run, and any may be killed."""

    def __init__(self) -> None:
        self._periodic = periodic_jobs()
        self._enqueued: dict[str, str] = {}

    def run_until(self, stopping: threading.Event, heartbeat: Path | None = None) -> None:
        outage = Outage(logger, "Scheduling jobs")
        while not stopping.is_set():
            with outage:
                self.enqueue_periodic_jobs(time.time())
                if Job.objects.due().exists():
                    bell.ring()
            close_old_connections()
            if heartbeat:
                heartbeat.touch()
            stopping.wait(_SECONDS_A_ROUND)

    def enqueue_periodic_jobs(self, now: float) -> None:
        for function, every in self._periodic:
            period = f"period {now // every.total_seconds():.0f}"
            if self._enqueued.get(name_of(function)) != period:
                enqueue(function, key=period)
                self._enqueued[name_of(function)] = period
