"""Every route is declared public here, or refuses both a stranger and another customer."""

import re

import pytest
from django.core.files.storage import FileSystemStorage
from django.db import transaction
from django.test import Client
from django.urls import get_resolver, reverse

from accounts.keys import issue_key, register_client
from accounts.models import Scope
from tests.sample import MARK, fill

PUBLIC = {
    *("home", "size", "results", "result", "preferences", "respell", "workbench", "workbench-live", "compare"),
    *("configure", "read-code", "datasheet", "basket", "basket-add", "custom-request", "questionnaire:start"),
    *("catalogue:index", "catalogue:series", "catalogue:product", "catalogue:replacements", "catalogue:parts"),
    *("catalogue:part", "catalogue:file", "reference:index", "reference:converter", "reference:keyways"),
    *("reference:inertia", "reference:service-factors", "reference:oils", "reference:nff", "reference:air-gap"),
    *("login", "logout", "password-reset", "admin:login", "healthz", "livez", "readyz", "api:docs", "api:schema"),
    *("api:products", "api:product", "api:product-dimensions", "api:product-supplies", "api:series-list", "api:series"),
    *("api:supplies", "api:supply", "api:selections", "api:order-codes", "api:decode-order-code"),
    *("batch:new", "batch:template", "api:batch-template", "admin:logout"),
    # A wrong link gets a page that says so; tests/site/test_signing_in.py covers it.
    "password-reset-link",
}
# Open to every customer, who must find only their own there.
OWN_ONLY = {"api:rfqs", "api:quotations", "api:orders", "api:datasheets", "api:batches", "projects", "password-change"}
METHODS = ("get", "post", "put", "patch", "delete")
_PARAMETER = re.compile(r"<(?:\w+:)?(\w+)>")


def routes(patterns=None, path="/", namespace=""):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        # Regular expressions are rewritten as paths, so that one substitution fills both.
        piece = re.sub(r"\(\?P(<\w+>)[^)]*\)", r"\1", str(each.pattern)).strip("^$").replace("\\", "")
        if hasattr(each, "url_patterns"):
            yield from routes(each.url_patterns, path + piece, namespace + f"{each.namespace}:" * bool(each.namespace))
        else:
            yield f"{namespace}{each.name}", path + piece


def parameters(sample, path):
    """What the sample's owner would put into this path."""
    rfq, duty = sample.rfq, sample.duty
    by_place = {
        "rfqs": {"id": rfq.pk},
        "quotations": {"id": sample.quotation.pk},
        "orders": {"id": rfq.order.pk},
        "attachments": {"id": rfq.attachments.get().pk},
        "documents": {"id": sample.document.pk, "token": sample.document.token},
        "batch": {"id": sample.batch.pk, "token": sample.batch.token},
        "questionnaire": {"token": sample.draft.token, "slug": "application"},
        "projects": {"pk": duty.project_id},
        "duties": {"pk": duty.pk},
        "jobs": {"pk": sample.job.pk},
        "admin": {"id": sample.user.pk, "object_id": 1, "content_type_id": 1, "app_label": "accounts", "url": "x/"},
    }
    return {
        "token": rfq.token,
        "reference": rfq.reference,
        "position": 1,
        "file": rfq.attachments.get().pk,
        "attachment_id": sample.draft.attachments.get().pk,
        "client_id": sample.client.pk,
        "key_id": sample.client.keys.last().pk,
        "endpoint_id": sample.endpoint.pk,
        "delivery_id": sample.endpoint.deliveries.get().pk,
        "pending": sample.pending.pk,
        "kind": "csv",
        "code": "ems",
        "product": "ems-130",
        "number": sample.drawing.pk,
    } | next((values for place, values in by_place.items() if f"/{place}" in path or f"-{place}" in path), {})


def replies(caller, path, values):
    """To every method that the route has. Whatever they change is undone."""
    url, found = _PARAMETER.sub(lambda parameter: str(values[parameter[1]]), path), []
    url += "?row=weight" if url.endswith("/figure/") else ""
    for method in METHODS:
        with transaction.atomic():
            found.append(getattr(caller, method)(url))
            transaction.set_rollback(True)
    return [reply for reply in found if reply.status_code != 405]


def is_refusal(reply):
    return reply.status_code in (401, 403, 404) or "/login/" in reply.get("Location", "")


def caller_of(user, key):
    caller = Client(headers={"Authorization": f"Bearer {key}"})
    caller.force_login(user)
    return caller


def faults(sample, outsider):
    owner = caller_of(sample.user, issue_key(sample.client, list(Scope)))
    rival = caller_of(outsider, register_client("Another customer")[1])
    for name, path in routes():
        if name in PUBLIC:
            continue
        values = parameters(sample, path)
        # A private link is its token. The nearest that anyone else can come is a token that is almost right.
        guess = values | {"token": values["token"][:-1] + "!"}
        if not name.startswith("admin:") and all(map(is_refusal, replies(owner, path, values))):
            yield f"{name} refuses its owner too, so this test proves nothing of it"
        if not all(map(is_refusal, replies(Client(), path, guess))):
            yield f"{name} lets a stranger in"
        for reply in replies(rival, path, guess):
            text = reply.getvalue().decode(errors="replace")
            is_harmless = name in OWN_ONLY and sample.rfq.reference not in text and MARK not in text
            if not (is_refusal(reply) or is_harmless):
                yield f"{name} lets another customer in"


@pytest.fixture
def sample(db, monkeypatch):
    # A rollback would not bring a file back.
    monkeypatch.setattr(FileSystemStorage, "delete", lambda storage, name: None)
    return fill()


def test_every_route_is_public_or_refuses_outsiders(sample, outsider):
    found = "\n".join(dict.fromkeys(faults(sample, outsider)))
    assert not found, found
    assert {name for name, _path in routes()} >= PUBLIC | OWN_ONLY


def test_the_walk_notices_an_open_route(sample, outsider, monkeypatch):
    monkeypatch.setitem(globals(), "routes", lambda: [("open", reverse("livez"))])
    assert "open lets a stranger in" in list(faults(sample, outsider))
