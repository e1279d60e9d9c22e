"""Jobs that leave marks in files, so that a test sees what a worker in another process did."""

import os
import time
from datetime import timedelta
from pathlib import Path

from jobs import GiveUpError, Priority, job


def marks(path):
    return Path(path).read_text().split() if Path(path).exists() else []


@job
def mark(path, word="ran"):
    with open(path, "a") as file:
        file.write(f"{word}\n")


@job(priority=Priority.WATCHED)
def mark_urgently(path):
    mark(path, "urgent")


def mark_given_up(path, *others):
    mark(path, "given-up")


@job(attempts=4, longest_wait=timedelta(seconds=5), on_failure=mark_given_up)
def fail_at_first(path, failures):
    mark(path, "tried")
    if len(marks(path)) <= failures:
        raise ConnectionRefusedError("<b>no answer</b>\0\ud800")


@job(on_failure=mark_given_up)
def hopeless(path):
    raise GiveUpError("It cannot be done.")


@job
def raise_error(text):
    raise OSError(text)


@job
def stall_once(path, seconds):
    """Marks its process id, then stalls on the first attempt only."""
    mark(path, os.getpid())
    if len(marks(path)) == 1:
        time.sleep(seconds)
    mark(path, "finished")
