from uuid import uuid4

import pytest
from django.core.files.base import ContentFile

from accounts.keys import issue_key
from accounts.models import Scope
from orders.actors import CUSTOMER
from orders.models import Attachment, Event
from orders.services.submitting import submit_rfq
from tests.api.calling import DATASHEET, RFQ, Caller

READS = ["rfqs/{rfq}/", "quotations/{quotation}/", "orders/{order}/", "documents/{document}/", "attachments/{file}/"]
DECISIONS = ["rfqs/{rfq}/messages/", "quotations/{quotation}/accept/", "quotations/{quotation}/decline/"]
DESK_WORK = ["rfqs/{rfq}/questions/", "rfqs/{rfq}/status/", "rfqs/{rfq}/quotations/", "prices/"]
LISTS = ["rfqs/", "quotations/", "orders/"]


@pytest.fixture
def ids(erp, back_office):
    rfq = erp.raise_rfq()
    quotation = back_office.quote(rfq)
    file = Attachment.objects.create(rfq_id=rfq["id"], file=ContentFile(b"drawing", "a"), name="shaft.dxf", size=7)
    return {
        "rfq": rfq["id"],
        "quotation": quotation["id"],
        "order": erp.create(f"quotations/{quotation['id']}/accept/")["id"],
        "document": rfq["documents"][0]["id"],
        "datasheet": erp.create("datasheets/", DATASHEET)["id"],
        "file": file.pk,
    }


def test_another_customer_cannot_tell_a_record_from_none(rival, ids):
    missing = {name: uuid4() for name in ids}
    reads = [*READS, "documents/{document}/file/", "documents/{datasheet}/", "documents/{datasheet}/file/"]
    for call, path in [(rival.get, path) for path in reads] + [(rival.post, path) for path in DECISIONS]:
        theirs, nobodys = call(path.format(**ids)), call(path.format(**missing))
        assert (theirs.status_code, theirs.content) == (404, nobodys.content), path
    assert [rival.ids(path) for path in LISTS] == [[], [], []]
    assert rival.ids("quotations/", rfq=ids["rfq"]) == []


def test_nothing_is_open_without_a_key(client, ids):
    for path in [*READS, *LISTS, "prices/", "documents/{datasheet}/file/"]:
        assert client.get("/api/v1/" + path.format(**ids)).status_code == 401, path
    for path in [*DECISIONS, *DESK_WORK, "rfqs/", "datasheets/"]:
        assert client.post("/api/v1/" + path.format(**ids), {}, "application/json").status_code == 401, path


def test_the_owner_and_the_back_office_read_everything_of_a_request(erp, back_office, ids):
    for caller in (erp, back_office):
        assert {caller.get(path.format(**ids)).status_code for path in READS} == {200}
        assert [caller.ids(path) for path in LISTS] == [[ids["rfq"]], [ids["quotation"]], [ids["order"]]]
    [file] = erp.get(f"rfqs/{ids['rfq']}/").json()["attachments"]
    assert (file["name"], erp.get(file["url"]).getvalue()) == ("shaft.dxf", b"drawing")
    assert erp.get("rfqs/")["Cache-Control"] == "private, no-store"


def test_a_request_from_the_pages_belongs_to_no_client(erp, back_office):
    rfq = submit_rfq(RFQ, actor=CUSTOMER)
    assert (erp.ids("rfqs/"), back_office.ids("rfqs/")) == ([], [str(rfq.pk)])


def test_a_customer_cannot_do_the_desks_work(erp, ids):
    assert {erp.post(path.format(**ids)).status_code for path in DESK_WORK} == {403}
    assert erp.get("prices/").status_code == 403


def test_the_back_office_cannot_decide_for_a_customer(back_office, ids):
    logged = Event.objects.count()
    almighty = Caller(issue_key(back_office.client, Scope.values))
    assert {back_office.post(path.format(**ids)).status_code for path in DECISIONS} == {403}
    assert {almighty.post(path.format(**ids)).status_code for path in DECISIONS} == {404}
    assert almighty.get(f"documents/{ids['datasheet']}/").status_code == 404
    assert Event.objects.count() == logged


def test_a_key_does_only_what_its_scopes_say(erp, ids):
    reader, writer, maker = (
        Caller(issue_key(erp.client, [scope])) for scope in (Scope.READ_REQUESTS, Scope.WRITE_REQUESTS, Scope.CATALOG)
    )
    assert {reader.post(path.format(**ids)).status_code for path in [*DECISIONS, "rfqs/", "datasheets/"]} == {403}
    assert {writer.get(path.format(**ids)).status_code for path in READS + LISTS} == {403}
    documents = [f"documents/{ids['document']}/", f"documents/{ids['datasheet']}/"]
    assert [reader.get(path).status_code for path in documents] == [200, 404]
    assert [maker.get(path).status_code for path in documents] == [404, 200]
