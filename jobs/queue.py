"""Putting work on the queue."""

from collections.abc import Callable
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from jobs import bell
from jobs.registry import Priority, definition_of, name_of


def enqueue(
    function: Callable[..., object],
    *arguments: object,
    key: str = "",
    delay: timedelta | None = None,
    priority: Priority | None = None,
) -> None:
    """Records a call in the current transaction, so that it happens if and only if that commits.

    Arguments are JSON, and should be ids rather than anyone's details. A second call with the same function and `key`
    does nothing for as long as the first one's row is kept.
    """
    # Imported late, so that a models module may import this package.
    from jobs.models import Job

    name = name_of(function)
    definition = definition_of(name)
    if definition is None:
        raise TypeError(f"{name} is not marked with @job.")
    due_at = timezone.now() + (delay or timedelta())
    priority = definition.priority if priority is None else priority
    row = Job(name=name, arguments=list(arguments), key=key, priority=priority, due_at=due_at)
    Job.objects.bulk_create([row], ignore_conflicts=bool(key))
    if not delay:
        transaction.on_commit(bell.ring)
