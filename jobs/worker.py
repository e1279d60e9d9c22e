"""The one Celery task: run whatever is due."""

import logging
import threading

from celery.signals import worker_shutting_down
from django.db import close_old_connections

from config.celery import app
from jobs import bell, leases, running
from jobs.outages import Outage

_outage = Outage(logging.getLogger(__name__), "Reading the job queue")
stopping = threading.Event()


@app.task(name=bell.RUN_DUE_JOBS)
def run_due_jobs() -> None:
    is_first = True
    with _outage:
        while not stopping.is_set() and (job := leases.claim_next()):
            if is_first:
                # There may be more. Each thread that finds work wakes one other, until all are busy.
                bell.ring()
                is_first = False
            running.attempt(job)
            close_old_connections()


@worker_shutting_down.connect
def _take_no_more_jobs(**details: object) -> None:
    stopping.set()
