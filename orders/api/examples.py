"""The schema's example requests. A test sends each one."""

from drf_spectacular.utils import OpenApiExample


def _sent(name: str, body: object) -> OpenApiExample:
    return OpenApiExample(name, body, request_only=True)


_CUSTOMER = {"company": "Example Conveyors", "name": "Alex Example", "email": "alex@example.com"}
_CLUTCH = {
    "product": "ems-130",
    "options": {"bore": 28, "voltage": 24},
    "requirement": {"function": "clutch", "power": "4 kW", "speed": 1450},
}
_CUSTOM = {"quantity": 40, "tag": "Slewing drive", "requirement": {"function": "brake", "speed": 900}}

RFQS = [
    _sent(
        "Two clutches", {"customer": _CUSTOMER, "external_reference": "PR-1001", "lines": [_CLUTCH | {"quantity": 2}]}
    ),
    _sent("A custom unit", {"customer": _CUSTOMER, "notes": "It works under water.", "lines": [_CUSTOM]}),
]
DATASHEETS = [
    _sent("With the calculation", _CLUTCH),
    _sent("The product alone", {"product": "sfm-01-150"}),
]
MESSAGES = [_sent("An answer", {"text": "The shaft is 28 mm."})]
QUESTIONS = [_sent("A question", {"text": "Which shaft does it sit on?"})]
STATUSES = [_sent("Taken up", {"status": "in_review"})]
QUOTATIONS = [
    _sent(
        "One line",
        {
            "currency": "EUR",
            "discount_percent": "5",
            "lead_time_weeks": 4,
            "valid_until": "2099-12-31",
            "lines": [{"position": 1, "unit_price": "100.00"}],
        },
    )
]
ACCEPTANCES = [_sent("With an order number", {"purchase_order": "PO-7781"})]
REFUSALS = [_sent("With a reason", {"reason": "The project is postponed."})]
PRICES = [_sent("A list price", {"item": "ems-130", "currency": "EUR", "amount": "100.00"})]
