"""An ERP system that submits requests, and repeats each with its key until it is acknowledged."""

import http.client
import itertools
import json
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple
from urllib.parse import urlsplit

SENDERS = 4
NO_ANSWER = 0


class Reply(NamedTuple):
    status: int
    body: bytes

    def json(self) -> Any:
        return json.loads(self.body)


def call(port: int, key: str, url: str, body: object = None, **headers: str) -> Reply:
    """Always to this loopback port, whichever host a reply's link names."""
    connection, link = http.client.HTTPConnection("127.0.0.1", port, timeout=40), urlsplit(url)
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    headers |= {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}
    try:
        payload = None if body is None else json.dumps(body)
        connection.request("POST" if payload else "GET", f"{link.path}?{link.query}", payload, headers)
        response = connection.getresponse()
        return Reply(response.status, response.read())
    except (OSError, http.client.HTTPException):
        return Reply(NO_ANSWER, b"")
    finally:
        connection.close()


def request_for(number: int) -> dict[str, Any]:
    requirement = {"function": "clutch", "power": 1 + number % 300 / 100, "speed": 1450}
    return {
        "customer": {"company": "Example Works", "name": "Purchasing", "email": f"buyer{number}@example.com"},
        "external_reference": f"drill-{number}",
        "lines": [
            {"product": "ems-130", "options": {"bore": 28, "voltage": 24}, "quantity": 2, "requirement": requirement}
        ],
    }


class Submitter:
    def __init__(self, ports: list[int], key: str, count: int, seconds: float) -> None:
        self.acknowledged: dict[str, str] = {}  # our reference, and the supplier's
        self.statuses: Counter[int] = Counter()
        self._ports, self._key, self._deadline = itertools.cycle(ports), key, time.monotonic() + seconds
        self._pool = ThreadPoolExecutor(SENDERS)
        self._sending = [self._pool.submit(self._send, number) for number in range(count)]

    def _send(self, number: int) -> None:
        body = request_for(number)
        while time.monotonic() < self._deadline:
            reply = call(next(self._ports), self._key, "/api/v1/rfqs/", body, Idempotency_Key=f"key-{number}")
            self.statuses[reply.status] += 1
            if reply.status == 201:
                self.acknowledged[body["external_reference"]] = reply.json()["reference"]
            if reply.status not in (NO_ANSWER, 409, 503):
                return
            time.sleep(0.2)

    def finish(self) -> None:
        for sending in self._sending:
            sending.result()

    def abandon(self) -> None:
        self._deadline = 0
        self._pool.shutdown()
