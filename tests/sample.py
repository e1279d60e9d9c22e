"""One customer's records of every kind, made through the real services. The firm is fictional."""

import io
from types import SimpleNamespace
from unittest import mock

from django.contrib.auth.models import Group
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.keys import register_client
from accounts.models import User
from catalog.browser.models import Attachment
from catalog.upkeep.facts import HEAT_CURVE, fingerprint
from catalog.upkeep.services import apply_import, prepare_import, set_fact
from jobs.models import Job
from jobs.testing import run_pending
from orders.actors import CUSTOMER, Actor
from orders.services.conversation import add_note, answer, ask_customer
from orders.services.deciding import accept_quotation
from orders.services.prices import set_price
from orders.services.submitting import submit_rfq
from orders.webhooks.deliveries import queue_deliveries
from orders.webhooks.endpoints import register_endpoint, set_active
from sizing.batch.layout import Corrections, Source
from sizing.batch.services import upload_batch
from sizing.examples import EXAMPLES
from sizing.questionnaire.services import attach, start_draft
from sizing.workbench.services import save_duty
from sizing.workbench.state import Bench
from tests.requests.making import LINE, make_quotation, request_body
from tests.upkeep.support import XB

KEY = "cwk_" + "0" * 48
MARK = "Ærø Winches"
HOIST = {
    "function": "brake",
    "speed": "1450",
    "braking_time": "0.6",
    "loads": [{"kind": "linear", "mass": "1000 lb", "velocity": "0.5", "incline": "90"}],
}


def _file(name, content=b"%PDF-1.4 a drawing"):
    return SimpleUploadedFile(name, content)


def fill():
    user = User.objects.create_user("sample-engineer", "engineer@example.com")
    user.groups.set(Group.objects.all())
    with mock.patch("secrets.token_hex", return_value=KEY[4:]):
        client, _key = register_client(f"{MARK} ERP")
    draft = start_draft(EXAMPLES[0])
    attach(draft, _file("layout.pdf"))
    lines = [
        LINE,
        {"product": "erd-00-100", "options": {"bore": 30, "voltage": 24}, "requirement": HOIST},
        {"requirement": HOIST},
    ]
    body = request_body(lines=lines, external_reference="PR-7", notes="Two shifts.\nNo oil.")
    body["customer"] = body["customer"] | {"company": MARK}
    rfq = submit_rfq(body, actor=Actor(client=client), draft=draft)
    add_note(rfq, "Ask about the rate.", actor=Actor(user))
    ask_customer(rfq, "How many stops an hour?", actor=Actor(user))
    answer(rfq, "Thirty.", actor=CUSTOMER)
    prices = [{"position": position, "unit_price": "412.35", "remark": "As asked."} for position in (1, 2, 3)]
    make_quotation(rfq, user, lines=prices)
    quotation = make_quotation(rfq, user, lines=prices, discount_percent="7.5")
    accept_quotation(quotation, actor=CUSTOMER)
    set_price("ems-130", "EUR", "412.35", actor=Actor(user))
    drives = _file(f"{MARK}.csv", b"Function;Power [kW];Speed\nclutch;1,5;1450\nbrake;x;900\n")
    batch = upload_batch(drives, Source(), Corrections(), start=True, user=user, client=client)
    drawing = Attachment.objects.create(
        series_id="ems", kind="drawing", title="Outline", file=_file("a.pdf"), filename="a.pdf", size=18, added_by=user
    )
    curve = ("sfm-01-150", HEAT_CURVE)
    set_fact("sfm", curve, [[10, 10000], [1000, 100]], seen=fingerprint(None), user=user)
    pending = prepare_import(io.BytesIO(XB.encode()), user=user)
    apply_import(prepare_import(io.BytesIO(XB.encode()), user=user))
    run_pending()
    # Registered last and paused, so that nothing is ever sent to it.
    endpoint = register_endpoint(client, "https://erp.example.com/events", ["rfq.submitted"])
    queue_deliveries("rfq.submitted", rfq, client.pk, {})
    set_active(endpoint, False)
    rfq.refresh_from_db()
    return SimpleNamespace(
        user=user,
        client=client,
        draft=draft,
        rfq=rfq,
        quotation=quotation,
        document=rfq.documents.first(),
        batch=batch,
        duty=save_duty(user, Bench(HOIST, product="erd-00-100", name="Main hoist", project=MARK)),
        drawing=drawing,
        endpoint=endpoint,
        pending=pending,
        job=Job.objects.last(),
    )
