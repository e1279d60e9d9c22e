import re
from unittest import mock

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from accounts.models import ApiClient
from accounts.rate_limits import RateLimitedError
from catalog import snapshot
from catalog.models import Figure, Revision
from catalog.units.reader import as_reader
from jobs.models import Job
from orders.actors import CUSTOMER, Actor
from orders.documents.models import Document
from orders.frozen import thaw
from orders.models import Event, Line, Notification, Rfq
from orders.services.submitting import submit_rfq
from sizing.questionnaire.models import Attachment, Draft
from sizing.questionnaire.services import delete_draft
from tests.requests.helpers import faults
from tests.requests.making import BUYER, LINE, make_rfq, request_body

pytestmark = pytest.mark.django_db


@pytest.fixture
def draft():
    draft = Draft.objects.create()
    Attachment(draft=draft, name="shaft.pdf", size=8).file.save("shaft.pdf", ContentFile(b"%PDF-1.7"))
    return draft


def test_a_request_holds_its_lines_and_queues_its_documents_and_mail():
    rfq = make_rfq(lines=[LINE, {"product": "ems-100"}, {"requirement": {"function": "brake"}, "quantity": 5}])

    assert list(rfq.lines.values_list("position", "order_code", "quantity")) == [
        (1, "08.03.130.01", 2),
        (2, "08.03.100.01", 1),
        (3, "", 5),
    ]
    assert sorted(rfq.documents.values_list("kind", flat=True)) == ["datasheet", "datasheet", "rfq"]
    assert sorted(Notification.objects.values_list("to_customer", flat=True)) == [False, True]
    assert Job.objects.count() == 5


def test_references_count_up_and_the_link_owes_nothing_to_them():
    first, second = make_rfq(), make_rfq()

    year = timezone.localdate().year
    assert (first.reference, second.reference) == (f"RFQ-{year}-00001", f"RFQ-{year}-00002")
    assert re.fullmatch(r"/requests/[\w-]{32}/", first.get_absolute_url())
    assert first.token != second.token


def test_the_same_key_makes_one_request():
    first, again, other = (submit_rfq(request_body(), actor=CUSTOMER, key=key) for key in "aab")

    assert first == again != other
    assert Notification.objects.count() == 4


def test_a_catalogue_edit_never_changes_a_line(client):
    rfq = make_rfq()
    before = client.get(rfq.get_absolute_url()).context["lines"][0]

    Figure.objects.filter(product_id="ems-130", key__in=["static_torque", "dynamic_torque"]).update(text="1")
    Revision.objects.update(token="edited")

    assert snapshot.current().revision == "edited"
    assert make_rfq().lines.get().verdict == "rejected"
    after = thaw(rfq.lines.get().frozen)
    assert after.stored == before.frozen
    assert after.verdict != "rejected"
    assert after.shown.assessment.sizing.rating.torque > 1


def test_a_failure_at_the_last_step_leaves_nothing(draft):
    with mock.patch("orders.services.submitting.publish", side_effect=OSError), pytest.raises(OSError):  # noqa: PT011
        submit_rfq(request_body(), actor=CUSTOMER, draft=draft)

    assert [model.objects.count() for model in (Rfq, Line, Event, Notification, Document, Job)] == [0] * 6
    assert make_rfq().reference.endswith("-00001")


def test_a_refused_request_leaves_no_copied_file(draft):
    default_storage.save("requests/other", ContentFile(b""))
    before = default_storage.listdir("requests")

    with mock.patch("orders.services.submitting.hit", side_effect=RateLimitedError(1)), pytest.raises(RateLimitedError):
        submit_rfq(request_body(), actor=CUSTOMER, draft=draft)

    assert default_storage.listdir("requests") == before


def test_attachments_outlive_their_questionnaire(draft, django_capture_on_commit_callbacks):
    rfq = submit_rfq(request_body(), actor=CUSTOMER, draft=draft)
    with django_capture_on_commit_callbacks(execute=True):
        delete_draft(draft.token)

    with rfq.attachments.get(name="shaft.pdf").file.open() as file:
        assert file.read() == b"%PDF-1.7"


def test_it_keeps_the_customers_language_and_units():
    with as_reader("de-ch", us_units=True):
        rfq = make_rfq()

    assert (rfq.language, rfq.us_units) == ("de", True)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"customer": BUYER | {"email": "anna@example.com\nBcc: b@example.com"}}, [("customer.email", "invalid")]),
        ({"customer": BUYER | {"name": "A\x00"}}, [("customer.name", "invalid")]),
        ({"customer": BUYER | {"name": "\ud800"}}, [("customer.name", "invalid")]),
        ({"customer": BUYER | {"company": 7}}, [("customer.company", "invalid")]),
        ({"customer": BUYER | {"company": " \n"}}, [("customer.company", "required")]),
        ({"customer": BUYER | {"company": "x" * 201}}, [("customer.company", "max_length")]),
        ({"customer": BUYER | {"emial": ""}}, [("customer.emial", "unknown_field")]),
        ({"customer": "Anna"}, [("customer", "invalid")]),
        ({"lines": []}, [("lines", "required")]),
        ({"lines": [LINE] * 201}, [("lines", "too_many")]),
        ({"lines": ["ems-130"]}, [("lines[0]", "invalid")]),
        ({"lines": [{}]}, [("lines[0].product", "required")]),
        ({"lines": [{"options": {"bore": 28}, "tag": "Mixer"}]}, [("lines[0].product", "required")]),
        ({"lines": [LINE, LINE | {"product": "ems-999"}]}, [("lines[1].product", "unknown_product")]),
        ({"lines": [LINE | {"requirement": {"function": "clutch"}}]}, [("lines[0].requirement.speed", "required")]),
        ({"lines": [LINE | {"quantity": 0}]}, [("lines[0].quantity", "out_of_range")]),
        ({"lines": [LINE | {"quantity": 10**30}]}, [("lines[0].quantity", "out_of_range")]),
        ({"lines": [LINE | {"quantity": "1.000"}]}, [("lines[0].quantity", "invalid")]),
        ({"lines": [LINE | {"quantity": True}]}, [("lines[0].quantity", "invalid")]),
    ],
)
def test_bad_input_is_refused_at_its_field(changes, expected):
    assert faults(make_rfq, **changes) == expected
    assert not Rfq.objects.exists()


class TestRateLimits:
    @pytest.fixture(autouse=True)
    def _two_an_hour(self, settings):
        settings.RATE_LIMITS = True
        rules = {"submission_by_address": (2, 3600), "submission_by_recipient": (2, 3600)}
        settings.RATE_LIMIT_RULES = settings.RATE_LIMIT_RULES | rules

    def send(self, address, email, **options):
        body = request_body(customer=BUYER | {"email": email})
        return submit_rfq(body, **{"actor": CUSTOMER, "address": address} | options)

    def test_by_address(self):
        self.send("192.0.2.1", "a@example.com")
        self.send("192.0.2.1", "b@example.com")

        with pytest.raises(RateLimitedError):
            self.send("192.0.2.1", "c@example.com")
        assert self.send("192.0.2.2", "c@example.com").serial == 3

    def test_by_recipient_however_the_mailbox_is_spelt(self):
        self.send("192.0.2.1", "anna@example.com")
        self.send("192.0.2.2", "ANNA+1@example.com")

        with pytest.raises(RateLimitedError):
            self.send("192.0.2.3", "anna+2@Example.com")

    def test_a_repeat_and_an_api_client_are_not_counted(self):
        erp = Actor(client=ApiClient.objects.create(name="ERP"))
        for _round in range(3):
            self.send("192.0.2.1", "anna@example.com", key="same")
            self.send("192.0.2.1", "anna@example.com", actor=erp)

        assert Rfq.objects.count() == 4
