"""Runs jobs in a test's own thread and transaction, through the code that a worker uses."""

from django.utils import timezone

from jobs import leases, running
from jobs.models import Job, Status


def run_pending(*, raise_errors: bool = True, skip_waits: bool = False) -> int:
    """Runs every due job, and those that they enqueue. Gives the number of attempts made.

    `skip_waits` first makes delayed jobs and retries due. Without `raise_errors`, a failure is only recorded.
    """
    if skip_waits:
        Job.objects.filter(status=Status.WAITING).update(due_at=timezone.now())
    attempts = 0
    while job := leases.claim_next():
        attempts += 1
        if (error := running.attempt(job)) and raise_errors:
            raise error
    return attempts
