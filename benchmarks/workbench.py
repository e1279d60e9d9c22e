"""One live update of the workbench, against the results page of the same duty."""

from functools import partial

from django.test import Client

from benchmarks.harness import median_seconds, report
from benchmarks.support.duties import DUTIES
from sizing.links import query_string, results_url


def run() -> None:
    client = Client(SERVER_NAME="localhost")
    for name, duty in DUTIES.items():
        form = "application/x-www-form-urlencoded"
        calls = [
            partial(client.post, "/workbench/live/", query_string(duty), form),
            partial(client.get, results_url(duty)),
        ]
        if not all(b"<svg" in call().content for call in calls):
            raise RuntimeError("A page came without its charts.")
        live, page = median_seconds(calls, rounds=30)
        detail = f"{live * 1e3:.0f} ms against {page * 1e3:.0f} ms"
        report(f"{name}, live update against the results page", live / page, detail=detail)
