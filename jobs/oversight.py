"""What staff see of the queue, and what they can do about it."""

from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Count, Min, Q
from django.utils import timezone

from jobs import bell
from jobs.models import Job, JobQuerySet, Status

# One or two failures are a hiccup.
ATTEMPTS_BEFORE_SHOWN = 3
LATE_AFTER = timedelta(minutes=2)

_FAILED = Q(status=Status.FAILED)


def depth_by_job() -> list[dict[str, Any]]:
    """For each kind of job with anything open: how many are due, running, put off and failed, and the oldest due."""
    due = Q(finished_at=None, due_at__lte=timezone.now())
    rows = (
        Job.objects.filter(Q(finished_at=None) | _FAILED)
        .values("name")
        .annotate(
            due=Count("pk", filter=due),
            running=Count("pk", filter=Q(status=Status.RUNNING) & ~due),
            later=Count("pk", filter=Q(status=Status.WAITING) & ~due),
            failed=Count("pk", filter=_FAILED),
            due_since=Min("due_at", filter=due),
        )
    )
    return [{**row, "label": Job(name=row["name"]).label} for row in rows.order_by("name")]


def troubled() -> JobQuerySet:
    """Jobs that were given up, and those that keep failing."""
    failing = Q(finished_at=None, attempts__gte=ATTEMPTS_BEFORE_SHOWN)
    return Job.objects.filter(_FAILED | failing).order_by("-pk")


def retry(jobs: JobQuerySet) -> int:
    """Makes them due now. One that was given up gets all its attempts again."""
    now = timezone.now()
    with transaction.atomic():
        hurried = jobs.filter(status=Status.WAITING).update(due_at=now)
        revived = jobs.filter(_FAILED).update(
            status=Status.WAITING, due_at=now, finished_at=None, attempts=0, interruptions=0
        )
        transaction.on_commit(bell.ring)
    return hurried + revived


def discard(jobs: JobQuerySet) -> int:
    """Only what was given up: whoever waits for it has been told."""
    return jobs.filter(_FAILED).delete()[0]
