"""32 clients at once for 60 s, four selections to each request for quotation, with the PDFs being made meanwhile."""

import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from benchmarks.harness import report, serving
from benchmarks.support.duties import DUTIES
from drills.client import call, request_for
from drills.servers import MissingProgramError, Postgres

CLIENTS, SECONDS = 32, 60


def _measure(database: str, environment: dict[str, str]) -> None:
    duties, numbers = list(DUTIES.values()), itertools.count()
    with tempfile.TemporaryDirectory() as folder, serving(environment := environment | {"DATA_DIR": folder}) as server:
        command = [sys.executable, "manage.py", "create_api_key", "Benchmark"]
        key = subprocess.check_output(command, env=os.environ | environment, text=True).split()[-1]
        end = time.perf_counter() + SECONDS

        def client(_name: int) -> list[tuple[int, float]]:
            outcomes = []
            while (start := time.perf_counter()) < end:
                if (number := next(numbers)) % 5:
                    reply = call(server.port, key, "/api/v1/selections/", duties[number % len(duties)])
                else:
                    reply = call(server.port, key, "/api/v1/rfqs/", request_for(number), Idempotency_Key=str(number))
                outcomes.append((reply.status, time.perf_counter() - start))
            return outcomes

        with ThreadPoolExecutor(CLIENTS) as pool:
            outcomes = [outcome for each in pool.map(client, range(CLIENTS)) for outcome in each]
    statuses = Counter(status for status, _seconds in outcomes)
    report(f"{database}: errors", len(outcomes) - statuses[200] - statuses[201], "", at_most=0, detail=f"{statuses}")
    report(f"{database}: throughput", len(outcomes) / SECONDS, "/s")
    report(f"{database}: p99", statistics.quantiles([seconds for _status, seconds in outcomes], n=100)[98] * 1e3, "ms")


def run() -> None:
    _measure("SQLite", {})
    try:
        with Postgres() as postgres:
            _measure("PostgreSQL", {"DATABASE_URL": postgres.url})
    except MissingProgramError as missing:
        print(f"  PostgreSQL was not measured. {missing}")
