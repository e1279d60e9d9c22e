"""One writer at a time, so that `updated_at` rises in the order of commits and a poller misses nothing.

A time taken without the lock could commit after a later one, behind a client that has already polled past it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Literal

from django.db import transaction
from django.utils import timezone

from orders.models import Clock, Rfq

Counter = Literal["requests", "quotations", "orders"]

_PREFIXES = {"requests": "RFQ", "quotations": "Q", "orders": "ORD"}


def _locked_clock() -> Clock:
    return Clock.objects.select_for_update().get_or_create(pk=1)[0]


@contextmanager
def ticking() -> Iterator[Clock]:
    """A transaction that holds the clock until the outermost one commits, with a `stamp` later than any before."""
    with transaction.atomic():
        clock = _locked_clock()
        clock.stamp = max(timezone.now(), clock.stamp + timedelta(microseconds=1))
        clock.save(update_fields=["stamp"])
        yield clock


@contextmanager
def changing(rfq: Rfq) -> Iterator[Clock]:
    """Wraps every write to a request or to anything under it. Do slow work, such as rendering, before it.

    `rfq` is read afresh once the lock is held, so checks of its state hold until the commit.
    """
    with ticking() as clock:
        Rfq.objects.filter(pk=rfq.pk).update(updated_at=clock.stamp)
        rfq.refresh_from_db()
        yield clock


def settle() -> None:
    """Waits for the writer in flight, if there is one."""
    with transaction.atomic():
        _locked_clock()


def next_number(clock: Clock, counter: Counter) -> str:
    """Such as RFQ-2026-00042. The count runs on from year to year."""
    count = getattr(clock, counter) + 1
    setattr(clock, counter, count)
    clock.save(update_fields=[counter])
    return f"{_PREFIXES[counter]}-{timezone.localdate(clock.stamp).year}-{count:05}"
