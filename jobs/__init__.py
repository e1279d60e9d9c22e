"""Work that must not be lost: mark a function with `@job`, and `enqueue` it in the transaction that calls for it."""

from jobs.queue import enqueue
from jobs.registry import GiveUpError, Priority, job, periodic

__all__ = ["GiveUpError", "Priority", "enqueue", "job", "periodic"]
