"""Every route in the schema, called in this process with generated input, valid and not."""

import json
from itertools import count

import pytest
import schemathesis
from django.core.files.base import ContentFile
from django.core.handlers.wsgi import WSGIHandler
from django.core.signals import request_finished, request_started
from django.db import close_old_connections
from hypothesis import settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from accounts.models import Scope
from config.api.documentation import openapi
from config.api.rendering import JsonRenderer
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
def world(db):
    """A key with every scope, and a real record for each kind of path."""
    caller = Caller.registered("Everything", Scope.values)
    ordered, rfq = caller.raise_rfq(), caller.raise_rfq()
    order = caller.create(f"quotations/{caller.quote(ordered)['id']}/accept/")
    file = Attachment.objects.create(rfq_id=rfq["id"], file=ContentFile(b"drawing", "a"), name="shaft.dxf", size=7)
    ids = {
        "rfqs": rfq["id"],
        "quotations": caller.quote(rfq)["id"],
        "orders": order["id"],
        "documents": rfq["documents"][0]["id"],
        "attachments": str(file.pk),
    }
    # As Django's own test client does: the test's transaction must outlive each request.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield caller, ids, count()
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@schema.parametrize()
@settings(max_examples=25)
def test_no_server_error_and_no_schema_mismatch(world, case):
    caller, ids, calls = world
    case.call_and_validate(headers={"Authorization": f"Bearer {caller.key}"}, checks=CHECKS)
