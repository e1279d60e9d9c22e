"""Requests and quotations for tests, made through the real services."""

from datetime import timedelta

from django.utils import timezone

from orders.actors import CUSTOMER, Actor
from orders.services.quoting import draft_quotation, send_quotation
from orders.services.submitting import submit_rfq

BUYER = {"company": "Example Conveyors", "name": "Anna Example", "email": "anna@example.com"}
DUTY = {"function": "clutch", "power": 4, "speed": 1450}
LINE = {"product": "ems-130", "options": {"bore": 28, "voltage": 24}, "quantity": 2, "requirement": DUTY}


def request_body(**changes):
    return {"customer": BUYER, "lines": [LINE]} | changes


def make_rfq(*, actor=CUSTOMER, **changes):
    return submit_rfq(request_body(**changes), actor=actor)


def offer(**changes):
    return {
        "currency": "EUR",
        "lead_time_weeks": 6,
        "valid_until": timezone.localdate() + timedelta(days=30),
        "lines": [{"position": 1, "unit_price": "100.00"}],
    } | changes


def make_quotation(rfq, user, **changes):
    """Drafted and sent."""
    return send_quotation(draft_quotation(rfq, offer(**changes), actor=Actor(user)), actor=Actor(user))
