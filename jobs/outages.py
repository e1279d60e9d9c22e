"""Keeps a loop alive while something that it needs is down."""

import logging
from types import TracebackType


class Outage:
    """Swallows a block's errors. Logs the first of a run and the recovery, not one line a second in between."""

    def __init__(self, logger: logging.Logger, activity: str) -> None:
        self.logger, self.activity = logger, activity
        self.is_on = False

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> bool:
        failed = isinstance(error, Exception)
        if failed and not self.is_on:
            self.logger.warning("%s failed, and will be tried again: %r", self.activity, error)
        elif error is None and self.is_on:
            self.logger.warning("%s works again.", self.activity)
        self.is_on = failed
        return failed
