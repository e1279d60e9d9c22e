import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from django.urls import get_resolver
from pypdf import PdfReader

from accounts.models import Scope
from benchmarks.harness import serving
from config.api.documentation import openapi
from tests.api.calling import Caller
from tests.api.shapes import assert_fits
from tests.browser import DESKTOP, PHONE, assert_usable

GUIDE = Path(__file__).parents[2] / "docs" / "api.md"
EXAMPLES = [
    pytest.param(path, content["schema"], example["value"], id=f"{path} {name}")
    for path, methods in openapi()["paths"].items()
    for content in methods.get("post", {}).get("requestBody", {}).get("content", {}).values()
    for name, example in content.get("examples", {}).items()
    # A correction fits only the file that it was written for.
    if "batches" not in path
]


def test_the_schema_names_every_route(client, db):
    routes = get_resolver().namespace_dict["api"][1].reverse_dict
    served = {
        "/api/v1/" + re.sub(r"%\((\w+)\)s", r"{\1}", routes[name][0][0][0]) for name in routes if isinstance(name, str)
    }
    described = set(client.get("/api/v1/schema/").json()["paths"])
    assert served - described == {"/api/v1/docs/", "/api/v1/schema/"}


def test_no_reference_in_the_schema_dangles(client):
    reply = client.get("/api/v1/schema/")
    referred = set(re.findall('"#/components/schemas/([^"]+)"', reply.text))
    assert "Event" in referred
    assert referred <= set(reply.json()["components"]["schemas"])


@pytest.mark.parametrize(("path", "shape", "body"), EXAMPLES)
def test_an_example_works_and_its_reply_is_described_whole(db, path, shape, body):
    assert_fits(body, shape)
    caller = Caller.registered("Everything", Scope.values)
    rfq = caller.raise_rfq()
    record = caller.quote(rfq) if path.startswith("/api/v1/quotations/") else rfq
    reply = caller.post(path.removeprefix("/api/v1/").format(id=record["id"]), body)
    assert reply.status_code in (200, 201), reply.content
    described = openapi()["paths"][path]["post"]["responses"][str(reply.status_code)]["content"]["application/json"]
    assert_fits(reply.json(), described["schema"])


def test_the_guides_script_runs_against_a_fresh_installation(tmp_path):
    script = re.search("```python\n(.*?)```", GUIDE.read_text(), re.DOTALL)[1]
    installation = {"DATA_DIR": str(tmp_path), "DJANGO_SETTINGS_MODULE": "config.settings", "DATABASE_URL": ""}
    installation |= {"CELERY_BROKER_URL": "memory://", "EMAIL_URL": "", "STORAGE_URL": ""}

    def run(*arguments, cwd=None, **variables):
        environment = os.environ | installation | variables
        done = subprocess.run([sys.executable, *arguments], env=environment, cwd=cwd, capture_output=True, timeout=300)
        assert done.returncode == 0, done.stderr.decode()
        return done.stdout.decode().splitlines()[-1]

    with serving(installation) as server:
        key = run("manage.py", "create_api_key", "Example ERP")
        url = f"http://127.0.0.1:{server.port}"
        printed = run("-c", script, cwd=tmp_path, CLUTCHWORK_URL=url, CLUTCHWORK_KEY=key, no_proxy="127.0.0.1")
    reference, order_code = printed.split(": ")
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / f"{reference}.pdf").pages).split())
    assert reference in text
    assert order_code in text


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_the_reference_page_is_complete_and_loads_nothing_from_outside(open_page, live_server, width):
    page, loaded = open_page(width), []
    page.on("request", lambda request: loaded.append(request.url))
    page.goto("/api/v1/docs/")
    assert {url.startswith(live_server.url) for url in loaded} == {True}
    assert set(page.locator("article h3 code").all_inner_texts()) >= set(openapi()["paths"])
    targets = page.evaluate("[...document.links].filter(link => link.hash).map(link => link.hash.slice(1))")
    assert set(targets) <= set(page.evaluate("[...document.querySelectorAll('[id]')].map(each => each.id)"))
    raising = page.locator("#rfqs_create")
    raising.get_by_text("Two clutches").click()
    assert all(text in raising.inner_text() for text in ("requests:write", "Idempotency-Key", '"ems-130"'))
    assert "lines[].quantity" in page.locator("#type-NewRfq").inner_text()
    assert_usable(page, "api-reference")
