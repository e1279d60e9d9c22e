"""Each fault strikes while requests are coming in, is mended again, and says what it saw."""

import signal
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple

from drills.client import call
from drills.servers import wait_for
from drills.stack import Stack, embedded, scaled_out

_SECONDS_DOWN = 5


class DrillFailedError(Exception):
    pass


def kill_workers_in_mid_render(stack: Stack) -> str:
    postgres = stack.postgres
    assert postgres

    def caught_rendering() -> int:
        # Frozen first, so that what the table says is still true when they die.
        for worker in stack.workers:
            worker.signal(signal.SIGSTOP)
        count = postgres.value_of("SELECT count(*) FROM jobs_job WHERE status = 'running' AND name LIKE '%document'")
        for worker in () if count else stack.workers:
            worker.signal(signal.SIGCONT)
        return int(count)

    count = wait_for(caught_rendering, what="a render")
    for worker in stack.workers:
        worker.kill()
        worker.start()
    return f"{count} renders cut off"


def kill_web_process(stack: Stack) -> str:
    stack.web[0].kill()
    time.sleep(_SECONDS_DOWN)
    stack.web[0].start()
    stack.web[0].wait_until_healthy()
    return "killed and started again"


def empty_redis(stack: Stack) -> str:
    assert stack.redis
    stack.redis.kill()
    time.sleep(_SECONDS_DOWN)
    stack.redis.start()
    return "brought back empty"


def restart_postgres(stack: Stack) -> str:
    assert stack.postgres
    stack.postgres.kill()
    try:
        paths = ("/api/v1/products/", "/", "/readyz", "/livez")
        statuses = [call(stack.web[0].port, stack.key, path).status for path in paths]
    finally:
        stack.postgres.start()
    if statuses != [503, 503, 503, 200]:
        raise DrillFailedError(f"With the database down, {paths} answered {statuses}.")
    return "503 from the API, pages and readiness while it was down"


def refuse_mail(stack: Stack) -> str:
    stack.mail.is_refusing = True
    wait_for(lambda: stack.mail.refused >= 10, what="mail to refuse")
    time.sleep(_SECONDS_DOWN)
    stack.mail.is_refusing = False
    return f"{stack.mail.refused} messages refused"


class Drill(NamedTuple):
    stack: Callable[[Path], AbstractContextManager[Stack]]
    fault: Callable[[Stack], str]


DRILLS = {
    "none": Drill(scaled_out, lambda stack: "every health check passed"),
    "worker": Drill(scaled_out, kill_workers_in_mid_render),
    "web": Drill(scaled_out, kill_web_process),
    "redis": Drill(scaled_out, empty_redis),
    "postgres": Drill(scaled_out, restart_postgres),
    "mail": Drill(scaled_out, refuse_mail),
    "embedded": Drill(embedded, kill_web_process),
}
