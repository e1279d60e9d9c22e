"""Timing, reporting, and a real server to measure. Django is set up on a scratch database before a benchmark runs."""

import http.client
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

from drills.servers import free_port

SERVE = (sys.executable, "manage.py", "serve")


def median_seconds(actions: Sequence[Callable[[], object]], *, rounds: int, warm_up: int = 3) -> list[float]:
    """Times the actions in turn, so that whatever else the machine does weighs on all of them alike."""
    taken: list[list[float]] = [[] for _ in actions]
    for _round in range(warm_up + rounds):
        for action, times in zip(actions, taken, strict=True):
            start = time.perf_counter()
            action()
            times.append(time.perf_counter() - start)
    return [statistics.median(times[warm_up:]) for times in taken]


def report(measure: str, value: float, unit: str = "×", *, at_most: float | None = None, detail: str = "") -> None:
    target = "" if at_most is None else f"target {at_most:g} {unit}: {'met' if value <= at_most else 'MISSED'}"
    print(f"  {measure:<58} {value:>9.2f} {unit:<4} {'; '.join(filter(None, (target, detail)))}", flush=True)


def report_growth(names: Iterable[str], few: Sequence[float], many: Sequence[float]) -> None:
    """Each list of times begins with a yardstick's, which takes out whatever else the machine was doing then."""
    for name, before, after in zip(names, few[1:], many[1:], strict=True):
        detail = f"{after * 1e3:.1f} ms against {before * 1e3:.1f} ms"
        report(name, (after / many[0]) / (before / few[0]), at_most=2, detail=detail)


class Server(NamedTuple):
    process: subprocess.Popen[bytes]
    port: int

    def connect(self) -> http.client.HTTPConnection:
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)


def wait_until_ready(server: Server, seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while server.process.poll() is None and time.monotonic() < deadline:
        connection = server.connect()
        with suppress(OSError, http.client.HTTPException):
            connection.request("GET", "/healthz")
            if connection.getresponse().status == 200:
                connection.close()
                return
        connection.close()
        time.sleep(0.05)
    raise RuntimeError("The server did not come up.")


@contextmanager
def serving(environment: Mapping[str, str] | None = None, command: Sequence[str] = SERVE) -> Iterator[Server]:
    """The site on a free loopback port."""
    port = free_port()
    variables = {**os.environ, "HOST": "127.0.0.1", "PORT": str(port), **(environment or {})}
    process = subprocess.Popen(command, env=variables, stdout=subprocess.DEVNULL)
    try:
        wait_until_ready(server := Server(process, port))
        yield server
    finally:
        process.terminate()
        process.wait(30)


def post_json(connection: http.client.HTTPConnection, path: str, body: bytes) -> bytes:
    connection.request("POST", path, body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    reply = response.read()
    if response.status != 200:
        raise RuntimeError(f"{path} answered {response.status}: {reply[:300]!r}")
    return reply
