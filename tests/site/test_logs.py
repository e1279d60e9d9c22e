import json
import logging

import pytest
from django.db import OperationalError, connection

from config.logs.formatting import JsonFormatter, redacted

TOKEN = "Zx9_kQ2-mN4pL8rT6vW1yB3cD5fG7hJ0"


@pytest.fixture
def lines(caplog):
    caplog.set_level(logging.INFO, "config")
    caplog.handler.setFormatter(JsonFormatter())
    return lambda: [json.loads(line) for line in caplog.text.splitlines()]


@pytest.fixture
def database_down(db):
    def refuse(*details):
        raise OperationalError("connection to postgres://shop:hunter2@db/shop refused")

    with connection.execute_wrapper(refuse):
        yield


def test_a_request_is_logged_by_its_route_with_its_id(client, db, lines):
    response = client.get(f"/accounts/password/reset/MQ/{TOKEN}/?secret={TOKEN}")
    (line,) = lines()
    assert line["request_id"] == response["X-Request-ID"]
    assert (line["route"], line["status"]) == ("/accounts/password/reset/<uidb64>/<str:token>/", 200)
    assert TOKEN not in json.dumps(line)


@pytest.mark.parametrize(("given", "kept"), [("proxy-0123456789", True), ('x" "y 123456', False)])
def test_a_proxys_request_id_is_kept_if_it_is_plain(client, given, kept):
    assert (client.get("/livez", headers={"X-Request-ID": given})["X-Request-ID"] == given) is kept


def test_an_error_is_logged_without_the_private_link_or_a_password(client, database_down, lines):
    client.raise_request_exception = False
    response = client.get(f"/accounts/password/reset/MQ/{TOKEN}/")
    error = next(line for line in lines() if line["level"] == "ERROR")
    assert error["request_id"] == response["X-Request-ID"]
    assert "OperationalError" in error["exception"]
    assert TOKEN not in str(lines())
    assert "hunter2" not in str(lines())


@pytest.mark.parametrize(
    "text", ["Bearer {}", "cwk_{}", "whsec_{}", "Key (token)=({}) exists", "/r/{}/", "?t={}", "redis://:{}@cache/0"]
)
def test_secrets_are_hidden(text):
    assert "ab12" not in redacted(text.format("ab12" * 8))


def test_while_the_database_is_down_callers_get_a_503(client, database_down):
    client.raise_request_exception = False
    page = client.get("/")
    reply = client.post("/api/v1/selections/", {"function": "clutch"}, content_type="application/json")
    assert (page.status_code, page["Retry-After"]) == (503, "5")
    assert "The database cannot be reached" in page.content.decode()
    assert (reply.json()["status"], reply["Content-Type"]) == (503, "application/problem+json")
    assert [client.get(path).status_code for path in ("/livez", "/readyz", "/healthz")] == [200, 503, 503]
