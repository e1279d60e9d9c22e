from accounts.keys import revoke_key
from accounts.models import Scope
from jobs.testing import run_pending
from tests.api.calling import DATASHEET, Caller


def test_a_client_hears_of_each_step_from_request_to_delivery(receiver, erp, back_office):
    receiver.subscribe(erp)
    rfq = erp.raise_rfq()
    declined = back_office.quote(rfq)
    erp.post(f"quotations/{declined['id']}/decline/")
    accepted = back_office.quote(rfq)
    order = erp.create(f"quotations/{accepted['id']}/accept/")
    back_office.post(f"rfqs/{rfq['id']}/status/", {"status": "delivered"})
    run_pending()

    def told(kind, field):
        return [event["data"][field] for event in receiver.events() if event["type"] == kind]

    assert told("rfq.submitted", "reference") == [rfq["reference"]]
    assert told("quotation.sent", "quotation") == [declined["id"], accepted["id"]]
    assert told("quotation.declined", "quotation") == [declined["id"]]
    assert told("quotation.accepted", "quotation") == [accepted["id"]]
    assert told("order.created", "order") == told("order.updated", "order") == [order["id"]]
    assert told("rfq.updated", "status")[-2:] == ["ordered", "delivered"]
    documents = erp.get(f"rfqs/{rfq['id']}/").json()["documents"]
    assert sorted(told("document.ready", "document")) == sorted(document["id"] for document in documents)
    assert {event["data"]["rfq"] for event in receiver.events()} == {rfq["id"]}
    assert not any(b"Example" in call.body for call in receiver.calls)


def test_cancelling_withdraws_the_quotation(receiver, erp, back_office):
    receiver.subscribe(erp, ["quotation.withdrawn"])
    quotation = back_office.quote(rfq := erp.raise_rfq())
    back_office.post(f"rfqs/{rfq['id']}/status/", {"status": "cancelled"})
    run_pending()
    assert [event["data"]["quotation"] for event in receiver.events()] == [quotation["id"]]


def test_only_those_who_may_read_a_record_hear_of_it(receiver, erp, rival, back_office):
    for caller, path in ((erp, "/own"), (rival, "/rival"), (back_office, "/office")):
        receiver.subscribe(caller, path=path)
    erp.raise_rfq()
    datasheet = erp.create("datasheets/", DATASHEET)
    run_pending()
    assert receiver.events("/rival") == []
    assert receiver.types("/office") == ["rfq.submitted", "document.ready", "document.ready"]
    [alone] = [event for event in receiver.events("/own") if event not in receiver.events("/office")]
    assert alone["data"]["document"] == datasheet["id"]


def test_a_client_without_a_reading_key_hears_nothing(receiver, back_office):
    writer = Caller.registered("Web shop", [Scope.WRITE_REQUESTS])
    receiver.subscribe(writer)
    receiver.subscribe(back_office)
    revoke_key(back_office.client.keys.get())
    writer.raise_rfq()
    run_pending()
    assert receiver.calls == []
