"""The schema's example replies. RECORD_REPLIES=1 writes them afresh from the calls below."""

import json
import os

import pytest

from accounts.models import Scope
from config.api.documentation import openapi
from config.api.replies import RECORDED
from jobs.testing import run_pending
from tests.api.calling import CUSTOMER, Caller
from tests.api.shapes import assert_fits
from tests.batch.lists import upload_of

OPERATIONS = {
    (method, path.removeprefix("/api/v1/")): operation
    for path, methods in openapi()["paths"].items()
    for method, operation in methods.items()
}


def success(operation):
    return operation["responses"][min(operation["responses"])].get("content", {}).get("application/json")


REPLIES = {operation["operationId"]: success(operation) for operation in OPERATIONS.values() if success(operation)}


def cut_short(value):
    if isinstance(value, dict):
        return {name: cut_short(each) for name, each in value.items()}
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return [cut_short(value[0])]
    return value.replace("http://testserver", "https://sizing.example.com") if isinstance(value, str) else value


class Recorder:
    def __init__(self):
        self.caller, self.replies = Caller.registered("Example Conveyors ERP", Scope.values), {}

    def keep(self, method, path, reply):
        assert reply.status_code in (200, 201), reply.content
        self.replies.setdefault(OPERATIONS[method, path]["operationId"], reply.json())
        return reply.json()

    def get(self, path, record=None):
        return self.keep("get", path, self.caller.get(path.format(id=record)))

    def post(self, path, record=None, body=None):
        """By default with the route's first example, so that the two belong together."""
        examples = OPERATIONS["post", path]["requestBody"]["content"]["application/json"].get("examples", {})
        body = next(iter(examples.values()))["value"] if body is None else body
        return self.keep("post", path, self.caller.post(path.format(id=record), body))


def call_the_catalogue(api):
    for path in ("products/", "series/", "supplies/"):
        api.get(path + "{id}/", api.get(path)["results"][0]["id"])
    for path in ("products/{id}/dimensions/", "products/{id}/supplies/"):
        api.get(path, "sfm-01-150")
    for path in ("selections/", "order-codes/", "order-codes/decode/", "prices/"):
        api.post(path)
    api.get("prices/")
    datasheet = api.post("datasheets/")["id"]
    run_pending()
    api.get("documents/{id}/", datasheet)


def order_one_and_decline_one(api):
    rfq = api.post("rfqs/")["id"]
    for step in ("status", "questions", "messages"):
        api.post(f"rfqs/{{id}}/{step}/", rfq)
    quotation = api.post("rfqs/{id}/quotations/", rfq)["id"]
    for path, record in (("rfqs/", rfq), ("quotations/", quotation)):
        api.get(path)
        api.get(path + "{id}/", record)
    api.get("orders/{id}/", api.post("quotations/{id}/accept/", quotation)["id"])
    api.get("orders/")
    api.post("quotations/{id}/decline/", api.caller.quote(api.caller.raise_rfq())["id"])


def size_a_batch(api):
    drives = upload_of("Tag,Function,Power [kW],Speed [rpm],Bore [mm]\nConveyor,clutch,4,1450,28\n")
    reply = api.caller.http.post("/api/v1/batches/", {"file": drives, "review": "true"})
    batch = api.keep("post", "batches/", reply)["id"]
    api.post("batches/{id}/start/", batch, {})
    run_pending()
    for path in ("batches/{id}/", "batches/{id}/rows/"):
        api.get(path, batch)
    api.post("batches/{id}/rfq/", batch, {"customer": CUSTOMER, "rows": [2]})


def test_every_real_reply_is_described_whole(db):
    api = Recorder()
    for calls in (call_the_catalogue, order_one_and_decline_one, size_a_batch):
        calls(api)
    assert api.replies.keys() == REPLIES.keys()
    for name, reply in api.replies.items():
        assert_fits(reply, REPLIES[name]["schema"])
    if os.environ.get("RECORD_REPLIES"):
        lines = [f'"{name}": {json.dumps(cut_short(api.replies[name]), ensure_ascii=False)}' for name in REPLIES]
        RECORDED.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


@pytest.mark.parametrize("name", REPLIES)
def test_a_route_has_an_example_reply_that_fits(name):
    assert_fits(REPLIES[name]["examples"]["TheReply"]["value"], REPLIES[name]["schema"])
