"""Which functions may run as jobs, and how patiently each is retried."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import timedelta
from enum import IntEnum
from importlib import import_module
from typing import Any, TypeVar, overload

from django.utils.functional import Promise
from django.utils.module_loading import autodiscover_modules

Function = TypeVar("Function", bound=Callable[..., object])


class GiveUpError(Exception):
    """Raised by a job that trying again cannot help. It fails at once."""


class Priority(IntEnum):
    WATCHED = 0  # Someone is looking at a progress page.
    NORMAL = 1
    BULK = 2


@dataclass(frozen=True)
class Definition:
    function: Callable[..., object]
    # What staff see on the page of jobs.
    label: str | Promise = ""
    # With the longest wait below, this outlasts a mail server that is down for a weekend.
    attempts: int = 1000
    first_wait: timedelta = timedelta(seconds=2)
    longest_wait: timedelta = timedelta(minutes=5)
    # After this long the job counts as hung, and is given to another thread.
    time_limit: timedelta = timedelta(minutes=15)
    priority: Priority = Priority.NORMAL
    # Called with the job's arguments, in the transaction that marks it as failed.
    on_failure: Callable[..., object] | None = None
    every: timedelta | None = None

    def wait_after(self, attempts: int) -> timedelta:
        doublings = min(attempts - 1, 20)
        return min(self.first_wait * (1 << doublings), self.longest_wait)


_definitions: dict[str, Definition] = {}


def name_of(function: Callable[..., object]) -> str:
    return f"{function.__module__}.{function.__qualname__}"


@overload
def job(function: Function, /) -> Function: ...
@overload
def job(**policy: Any) -> Callable[[Function], Function]: ...
def job(function: Any = None, /, **policy: Any) -> Any:
    """Lets a module-level function be enqueued. Keywords are the fields of `Definition`.

    The function runs outside any transaction, and at least once: it must be safe to repeat.
    """

    def register(function: Function) -> Function:
        _definitions[name_of(function)] = replace(Definition(function), **policy)
        return function

    return register if function is None else register(function)


def periodic(every: timedelta, *, label: str | Promise = "") -> Callable[[Function], Function]:
    """Runs a function once in each period. It must be defined in, or imported by, its app's `tasks` module."""
    return job(label=label, every=every, attempts=3, priority=Priority.BULK)


def definition_of(name: str) -> Definition | None:
    if name not in _definitions:
        with suppress(ImportError, ValueError):
            import_module(name.rpartition(".")[0])
    return _definitions.get(name)


def periodic_jobs() -> list[tuple[Callable[..., object], timedelta]]:
    autodiscover_modules("tasks")
    return [(each.function, each.every) for each in list(_definitions.values()) if each.every]
