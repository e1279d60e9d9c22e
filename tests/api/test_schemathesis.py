"""Every route in the schema, called in this process with generated input, valid and not."""

import json

import pytest
import schemathesis
from django.core.files.base import ContentFile
from django.core.handlers.wsgi import WSGIHandler
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, transaction
from hypothesis import settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from accounts.models import Scope
from config.api.documentation import openapi
from config.api.rendering import JsonRenderer
from jobs.testing import run_pending
from orders.models import Attachment
from tests.api.calling import Caller

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]

schema = schemathesis.openapi.from_dict(
    json.loads(JsonRenderer().render(openapi())),
    config=schemathesis.Config.from_dict({"seed": 5, "generation": {"with-security-parameters": False}}),
)
schema.app = WSGIHandler()


@pytest.fixture
def caller(db):
    return Caller.registered("Everything", Scope.values)


@pytest.fixture
def real_ids(caller):
    """By the first step of a path. Generated ids would only ever meet a 404."""
    ordered, rfq = caller.raise_rfq(), caller.raise_rfq()
    file = Attachment.objects.create(rfq_id=rfq["id"], file=ContentFile(b"drawing", "a"), name="shaft.dxf", size=7)
    drives = ContentFile(b"Function,Power [kW],Speed [rpm]\nclutch,4,1450\nbrake,,fast\n", "drives.csv")
    return {
        "rfqs": rfq["id"],
        "quotations": caller.quote(rfq)["id"],
        "orders": caller.create(f"quotations/{caller.quote(ordered)['id']}/accept/")["id"],
        "documents": rfq["documents"][0]["id"],
        "attachments": str(file.pk),
        "batches": caller.http.post("/api/v1/batches/", {"file": drives}).json()["id"],
        "products": "erd-00-060",
        "series": caller.ids("series/")[0],
        "supplies": caller.ids("supplies/")[0],
    }


@pytest.fixture
def check(caller, real_ids):
    def call(case):
        # Rolled back, so that each case meets the same records and a failure repeats on its own.
        with transaction.atomic():
            case.call_and_validate(headers={"Authorization": f"Bearer {caller.key}"}, checks=CHECKS)
            transaction.set_rollback(True)

    def check(case):
        call(case)
        if "{id}" in case.path:
            real = real_ids[case.path.split("/")[3]]
            if case.path.startswith(("/api/v1/documents/", "/api/v1/batches/")):
                run_pending()
            case.path_parameters = case.path_parameters | {"id": real}
            call(case)

    # As Django's own test client does: the test's transaction must outlive each request.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield check
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@schema.parametrize()
@settings(max_examples=25)
def test_no_server_error_and_no_schema_mismatch(check, case):
    check(case)
