"""Requests and quotations made through the real services, and their PDFs read back."""

import io
from datetime import timedelta

from django.utils import timezone
from pypdf import PdfReader

from jobs.testing import run_pending
from orders.actors import CUSTOMER, Actor
from orders.services.quoting import draft_quotation, send_quotation
from orders.services.submitting import submit_rfq

CONVEYOR = {"function": "clutch", "speed": 1450, "inertia": 0.2, "load_torque": 20, "engagement_time": 0.5}
HOIST = {
    "function": "brake",
    "speed": 1450,
    "braking_time": 0.4,
    "inertia": 0.02,
    "cycles_per_hour": 30,
    "loads": [{"kind": "linear", "name": "Hook load", "mass": 500, "velocity": 0.5, "incline": 90}],
}
CLUTCH = {"product": "sfm-01-150", "options": {"bore": 30, "voltage": 24}, "requirement": CONVEYOR}
BRAKE = {"product": "erd-00-060", "options": {"bore": 25, "mains": 230}, "requirement": HOIST}
PLAIN = {"product": "ems-100", "options": {"bore": 20, "voltage": 24}, "requirement": None}
CUSTOM = {"requirement": {"function": "torque_limiter", "speed": 90, "slip_torque_max": 8000}, "tag": "Crusher"}
BUYER = {
    "company": "Example Conveyors Ltd",
    "name": "Alex Example",
    "email": "alex@example.com",
    "address": "1 Sample Road\nExampleton",
}


def submit(lines, customer=None, **fields):
    return submit_rfq({"customer": BUYER | (customer or {}), "lines": lines, **fields}, actor=CUSTOMER)


def quote(rfq, user, prices, **terms):
    offers = [{"position": at, "unit_price": price, "remark": "Ex works."} for at, price in enumerate(prices, 1)]
    valid_until = (timezone.localdate() + timedelta(days=30)).isoformat()
    data = {"currency": "EUR", "lead_time_weeks": 6, "valid_until": valid_until, "lines": offers} | terms
    return send_quotation(draft_quotation(rfq, data, actor=Actor(user=user)), actor=Actor(user=user))


def made(document):
    """The PDF's bytes, once the jobs have run."""
    run_pending()
    document.refresh_from_db()
    with document.file.open("rb") as file:
        return file.read()


def pages_of(pdf):
    """Each page's text, with every kind of space made one."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def text_of(document):
    return " ".join(pages_of(made(document)))
