"""A web process's memory over 20,000 different selections, and the wait for a second `make run`. Needs Linux."""

import json
import statistics
import time
from contextlib import closing

from benchmarks.harness import post_json, report, serving
from benchmarks.support.duties import DUTIES
from benchmarks.support.processes import children_of, resident_megabytes


def _web_megabytes(server_id: int) -> float:
    """Of the server's child, which runs Django."""
    return max(map(resident_megabytes, children_of(server_id)))


def _memory() -> None:
    duties, megabytes = list(DUTIES.values()), []
    with serving() as server, closing(server.connect()) as connection:
        for number in range(1, 20_001):
            # Never the same duty twice, and in units that load Pint.
            duty = duties[number % len(duties)] | {"speed": f"{100 + number / 200} rad/s"}
            post_json(connection, "/api/v1/selections/", json.dumps(duty).encode())
            if number % 10_000 == 0:
                megabytes.append(_web_megabytes(server.process.pid))
    report("a web process after 10,000 selections", megabytes[0], "MB", at_most=150)
    report("after 20,000, against that", megabytes[1] / megabytes[0], at_most=1.03)


def _seconds_to_first_page() -> float:
    start = time.perf_counter()
    with serving(command=("make", "run")) as server, closing(server.connect()) as connection:
        connection.request("GET", "/")
        if connection.getresponse().status != 200:
            raise RuntimeError("The home page failed.")
        return time.perf_counter() - start


def run() -> None:
    _memory()
    _first, *later = (_seconds_to_first_page() for _ in range(6))
    report("a second `make run`, until the first page", statistics.median(later), "s", at_most=3)
