"""A client's view of the API."""

from datetime import timedelta

from django.test import Client
from django.utils import timezone

from accounts.keys import find_key, register_client
from accounts.models import CUSTOMER_SCOPES

CUSTOMER = {"company": "Example Hoists", "name": "Alex Example", "email": "alex@example.com"}
LINE = {
    "product": "ems-130",
    "options": {"bore": 28, "voltage": 24},
    "quantity": 2,
    "requirement": {"function": "clutch", "power": 4, "speed": 1450},
}
RFQ = {"customer": CUSTOMER, "external_reference": "PR-1001", "notes": "For the new line.", "lines": [LINE]}
DATASHEET = {name: LINE[name] for name in ("product", "options", "requirement")}


def offer(**changes):
    return {
        "currency": "EUR",
        "discount_percent": "10",
        "lead_time_weeks": 4,
        "valid_until": str(timezone.localdate() + timedelta(days=30)),
        "lines": [{"position": 1, "unit_price": "412.35"}],
    } | changes


def codes(reply):
    assert reply["Content-Type"] == "application/problem+json"
    return {error["field"]: error["code"] for error in reply.json()["errors"]}


class Caller:
    def __init__(self, key):
        self.key, self.http = key, Client(headers={"Authorization": f"Bearer {key}"})

    @classmethod
    def registered(cls, name, scopes=CUSTOMER_SCOPES):
        return cls(register_client(name, scopes)[1])

    @property
    def client(self):
        return find_key(self.key).client

    def get(self, path, headers=None, **query):
        return self.http.get(path if path.startswith("http") else f"/api/v1/{path}", query or None, headers=headers)

    def post(self, path, body=None, *, once=None, headers=None):
        headers = (headers or {}) | ({} if once is None else {"Idempotency-Key": once})
        return self.http.post(f"/api/v1/{path}", {} if body is None else body, "application/json", headers=headers)

    def create(self, path, body=None):
        reply = self.post(path, body)
        assert reply.status_code == 201, reply.content
        return reply.json()

    def raise_rfq(self, **changes):
        return self.create("rfqs/", RFQ | changes)

    def quote(self, rfq, **changes):
        return self.create(f"rfqs/{rfq['id']}/quotations/", offer(**changes))

    def ids(self, path, **query):
        return [record["id"] for record in self.get(path, **query).json()["results"]]
