"""Gives each job to one worker at a time, for as long as that worker shows signs of life."""

import logging
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

from django.conf import settings
from django.db import connection
from django.utils import timezone

from jobs.models import Job, JobQuerySet, Status
from jobs.outages import Outage

logger = logging.getLogger(__name__)
_RENEWALS_A_LEASE = 4


def _lease_end() -> datetime:
    return timezone.now() + timedelta(seconds=settings.JOB_LEASE_SECONDS)


def held(job: Job) -> JobQuerySet:
    """The job's row, unless another attempt has taken it over."""
    return Job.objects.filter(pk=job.pk, lease=job.lease, status=job.status)


def _next_due() -> Job | None:
    """An interrupted job has had its turn in the queue already, so no backlog delays it."""
    due = Job.objects.due().order_by("priority", "due_at", "pk")
    return due.filter(status=Status.RUNNING).first() or due.first()


def claim_next() -> Job | None:
    while job := _next_due():
        taken = {
            "status": Status.RUNNING,
            "lease": uuid.uuid4(),
            "due_at": _lease_end(),
            "attempts": job.attempts + 1,
            "interruptions": job.interruptions + (job.status == Status.RUNNING),
        }
        # Compare and swap: of several workers that read the same row, one changes it. It needs no row locks.
        if held(job).due().update(**taken):
            vars(job).update(taken)
            return job
    return None


@contextmanager
def renewing(job: Job, time_limit: timedelta) -> Iterator[None]:
    finished = threading.Event()
    deadline = time.monotonic() + time_limit.total_seconds()

    def renew() -> None:
        outage = Outage(logger, f"Renewing the lease of {job}")
        while not finished.wait(settings.JOB_LEASE_SECONDS / _RENEWALS_A_LEASE) and time.monotonic() < deadline:
            with outage:
                held(job).update(due_at=_lease_end())
            connection.close()

    threading.Thread(target=renew, name="job-lease", daemon=True).start()
    try:
        yield
    finally:
        finished.set()
