from datetime import timedelta
from typing import Any

from django.core.management.base import BaseCommand
from django.db import transaction
from django.utils import timezone

from accounts.models import User
from orders.actors import CUSTOMER, Actor
from orders.models import Notification, Rfq
from orders.services.conversation import add_note, answer, ask_customer
from orders.services.deciding import accept_quotation, decline_quotation
from orders.services.quoting import draft_quotation, send_quotation
from orders.services.submitting import submit_rfq

_MARK = "DEMO-"
_MIXER = {"function": "clutch", "power": 4, "speed": 1450}
_HOIST = {"function": "brake", "speed": 1450, "load_torque": 20, "load_type": "lifting", "inertia": 0.02}
_CONVEYOR = {"function": "clutch", "speed": 1450, "inertia": 0.2, "load_torque": 20, "engagement_time": 0.5}
_MILL = {"function": "brake", "speed": 300, "inertia": 9000, "braking_time": 2, "machine_type": "Rolling mill"}
_TOOTH_CLUTCH = {"product": "ems-130", "options": {"bore": 28, "voltage": 24}, "requirement": _MIXER}
_BRAKE = {"product": "erd-00-060", "options": {"bore": 25, "voltage": 24}, "requirement": _HOIST}
_CLUTCH = {"product": "sfm-01-150", "options": {"bore": 30, "voltage": 24}, "requirement": _CONVEYOR}
# The company, its lines, and how far its request gets.
_STORIES = (
    ("Pretend Packaging", [_CLUTCH | {"quantity": 12}], "ordered"),
    ("Imaginary Winches", [_BRAKE | {"quantity": 2}], "declined"),
    ("Fictional Mixers", [_TOOTH_CLUTCH | {"quantity": 4}, _CLUTCH], "quoted"),
    ("Make-Believe Hoists", [_BRAKE | {"quantity": 6, "tag": "Main hoist"}], "answered"),
    ("Nowhere Steelworks", [{"requirement": _MILL}], "asked"),
    ("Example Conveyors", [_CLUTCH | {"quantity": 3}, _BRAKE, {"product": "ems-100"}], "new"),
)


class Command(BaseCommand):
    help = "Fills the sales desk with fictional requests at every stage. It sends no e-mail and sets no list price."

    def handle(self, *args: Any, **options: Any) -> None:
        made = 0
        for number, (company, lines, stage) in enumerate(_STORIES, 1):
            reference, email = f"{_MARK}{number}", f"buyer{number}@example.com"
            if not Rfq.objects.filter(external_reference=reference, email=email).exists():
                customer = {"company": f"{company} (fictional)", "name": "Demo Buyer", "email": email}
                data = {"customer": customer, "external_reference": reference, "lines": lines}
                _play(data | {"notes": "A demonstration. The firm and its prices are made up."}, stage)
                made += 1
        self.stdout.write(f"Added {made} fictional requests. Sign in and open /staff/desk/.")


@transaction.atomic
def _play(data: dict[str, Any], stage: str) -> None:
    # Nobody can sign in as this user.
    user, _made = User.objects.get_or_create(username="demo-engineer", defaults={"is_active": False, "password": "!"})
    desk = Actor(user)
    rfq = submit_rfq(data, actor=desk)
    if stage in ("asked", "answered"):
        add_note(rfq, "The rate of stops decides the heat, so ask before quoting.", actor=desk)
        ask_customer(rfq, "How many stops an hour do you expect?", actor=desk)
    if stage == "answered":
        answer(rfq, "About thirty, on one shift.", actor=CUSTOMER)
    if stage in ("quoted", "ordered", "declined"):
        offer = {
            "currency": "EUR",
            "discount_percent": 5,
            "lead_time_weeks": 6,
            "valid_until": timezone.localdate() + timedelta(days=30),
            "terms": "Made-up prices, for demonstration only.",
            "lines": [{"position": line.position, "unit_price": 111 * line.position} for line in rfq.lines.all()],
        }
        quotation = send_quotation(draft_quotation(rfq, offer, actor=desk), actor=desk)
        if stage == "ordered":
            accept_quotation(quotation, actor=CUSTOMER)
        if stage == "declined":
            decline_quotation(quotation, actor=CUSTOMER, reason="The project was put off.")
    Notification.objects.filter(event__rfq=rfq).delete()
