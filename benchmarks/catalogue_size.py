"""A full selection over HTTP with ten times the catalogue, grown in either of the two ways that it can grow."""

import json
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack, closing
from functools import partial

from benchmarks.harness import SERVE, median_seconds, post_json, report, serving
from benchmarks.support.duties import DUTIES


def run() -> None:
    with ExitStack() as stack:
        environments: list[dict[str, str]] = [{}]
        for way in ("sizes", "series"):
            environments.append({"DATA_DIR": stack.enter_context(tempfile.TemporaryDirectory())})
            grow = [sys.executable, "-m", "benchmarks.support.growing", way]
            subprocess.run(grow, env=os.environ | environments[-1], check=True)
        servers = [stack.enter_context(serving(each, (*SERVE, "--prepared"))) for each in environments]
        connections = [stack.enter_context(closing(server.connect())) for server in servers]
        for name, duty in DUTIES.items():
            calls = [partial(post_json, each, "/api/v1/selections/", json.dumps(duty).encode()) for each in connections]
            times = median_seconds(calls, rounds=200, warm_up=20)
            for way, call, time in zip(("sizes", "series"), calls[1:], times[1:], strict=True):
                detail = f"{time * 1e3:.2f} ms, for a reply {len(call()) / len(calls[0]()):.1f} × as long"
                report(f"{name}, ten times the {way}", time / times[0], at_most=4, detail=detail)
