"""A full selection over HTTP, against views that send the same reply and compute nothing."""

import json
from functools import partial

from benchmarks.harness import median_seconds, post_json, report, serving
from benchmarks.support.duties import DUTIES


def run() -> None:
    with serving({"DJANGO_SETTINGS_MODULE": "benchmarks.support.settings"}) as server:
        connection = server.connect()
        for name, duty in DUTIES.items():
            paths = ("/api/v1/selections/", f"/api/yardstick/stock/{name}/", f"/api/yardstick/own/{name}/")
            calls = [partial(post_json, connection, path, json.dumps(duty).encode()) for path in paths]
            replies = [json.loads(call()) for call in calls]
            if any(reply != replies[0] for reply in replies):
                raise RuntimeError("The yardstick's reply differs from the selection's.")
            real, stock, own = median_seconds(calls, rounds=400, warm_up=30)
            detail = f"{real * 1e3:.2f} ms against {stock * 1e3:.2f} ms"
            report(f"{name}, against a stock DRF view", real / stock, at_most=2, detail=detail)
            report(f"{name}, against the same view with our renderer", real / own, detail=f"{own * 1e3:.2f} ms")
        connection.close()
