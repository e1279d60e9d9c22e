"""One attempt at a job, and the record of how it went."""

import logging
import random
import re
import time
import traceback
from collections.abc import Callable
from functools import partial

from django.db import InterfaceError, OperationalError, connection, transaction
from django.utils import timezone, translation

from jobs import leases
from jobs.models import Job, Status
from jobs.registry import Definition, GiveUpError, definition_of

logger = logging.getLogger(__name__)

# A job that takes its worker down with it must not do so for ever.
MOST_INTERRUPTIONS = 8
_SECONDS_TO_RECORD = 60
_LONGEST_ERROR = 1000
_MAILBOX = re.compile(r"[^\s<>@]+@")


def _unknown(*arguments: object) -> None:
    raise LookupError("This worker has no such job. It may be running an older release.")


def attempt(job: Job) -> BaseException | None:
    """Runs a claimed job and records the outcome. Gives back the job's error, if it raised one."""
    definition = definition_of(job.name) or Definition(_unknown, attempts=20)
    with leases.renewing(job, definition.time_limit):
        error = _call(job, definition)
        _record(partial(_succeed, job) if error is None else partial(_retry_or_fail, job, definition, error))
    return error


def _call(job: Job, definition: Definition) -> BaseException | None:
    if job.interruptions >= MOST_INTERRUPTIONS:
        return GiveUpError(f"Its worker stopped or hung {job.interruptions} times.")
    try:
        # A language that one job activates must not reach the next.
        with translation.override(translation.get_language()):
            definition.function(*job.arguments)
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # A panic in a Rust extension is not an Exception.
        trace = "".join(traceback.format_tb(error.__traceback__)) if job.attempts == 1 else ""
        logger.warning("%s failed on attempt %d: %s\n%s", job, job.attempts, _described(error), trace)
        return error
    return None


def _described(error: BaseException) -> str:
    """A mail server's refusal quotes the recipient, who must be neither logged nor kept past an erasure."""
    text = _MAILBOX.sub("…@", f"{type(error).__name__}: {error}"[:_LONGEST_ERROR])
    # PostgreSQL stores neither NUL nor half a surrogate pair.
    return text.replace("\0", "").encode(errors="replace").decode()


def _record(write: Callable[[], None]) -> None:
    """Waits out a database restart, since an outcome that is not recorded means an e-mail sent twice."""
    deadline = time.monotonic() + _SECONDS_TO_RECORD
    while True:
        try:
            return write()
        except (InterfaceError, OperationalError):
            if connection.in_atomic_block or time.monotonic() > deadline:
                raise
            connection.close()
            time.sleep(0.5)


def _succeed(job: Job) -> None:
    leases.held(job).update(status=Status.DONE, finished_at=timezone.now(), error="")


@transaction.atomic
def _retry_or_fail(job: Job, definition: Definition, error: BaseException) -> None:
    text = _described(error)
    if job.attempts < definition.attempts and not isinstance(error, GiveUpError):
        # Spread out, so that jobs which failed together do not all return together.
        wait = definition.wait_after(job.attempts) * random.uniform(0.8, 1)
        leases.held(job).update(status=Status.WAITING, due_at=timezone.now() + wait, error=text)
    elif leases.held(job).update(status=Status.FAILED, finished_at=timezone.now(), error=text):
        logger.error("%s was given up: %s", job, text)
        _announce_failure(job, definition)


def _announce_failure(job: Job, definition: Definition) -> None:
    if definition.on_failure is None:
        return
    try:
        with transaction.atomic():
            definition.on_failure(*job.arguments)
    except (InterfaceError, OperationalError):
        raise
    except Exception:
        logger.exception("The failure handler of %s failed too.", job)
