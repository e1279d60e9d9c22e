from io import BytesIO

import pytest
from pypdf import PdfReader

from jobs.testing import run_pending
from orders.documents.models import Document
from tests.api.calling import DATASHEET, codes


def text_of(reply):
    assert (reply.status_code, reply["Content-Type"]) == (200, "application/pdf")
    return " ".join(page.extract_text() for page in PdfReader(BytesIO(reply.getvalue())).pages)


def test_a_datasheet_is_polled_for_and_fetched(erp):
    started = erp.post("datasheets/", DATASHEET)
    early = erp.get(started.json()["url"])
    assert (early.status_code, early["Retry-After"], codes(early)) == (409, "1", {"": "document_pending"})
    run_pending()
    document = erp.get(started["Location"]).json()
    assert (document["kind"], document["status"]) == ("datasheet", "ready")
    assert "08.03.130.01" in text_of(erp.get(document["url"], {"Accept": "application/pdf"}))


def test_a_requests_documents_take_the_same_key(erp, back_office):
    rfq = erp.raise_rfq()
    quotation = back_office.quote(rfq)
    run_pending()
    urls = {each["kind"]: each["url"] for each in erp.get(f"rfqs/{rfq['id']}/").json()["documents"]}
    assert rfq["reference"] in text_of(erp.get(urls["rfq"]))
    assert quotation["number"] in text_of(back_office.get(urls["quotation"]))


def test_a_failed_document_is_not_worth_waiting_for(erp):
    url = erp.create("datasheets/", DATASHEET)["url"]
    Document.objects.update(status="failed")
    reply = erp.get(url)
    assert (codes(reply), "Retry-After" in reply) == ({"": "document_failed"}, False)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "product"),
        ({"product": "ems-131"}, "product"),
        (DATASHEET | {"quantity": 2}, "quantity"),
        (DATASHEET | {"requirement": {"function": "clutch"}}, "requirement.speed"),
    ],
)
def test_a_fault_is_named(erp, body, field):
    assert list(codes(erp.post("datasheets/", body))) == [field]


def test_datasheets_are_limited_for_each_client(erp, rival, settings):
    settings.RATE_LIMITS = True
    settings.RATE_LIMIT_RULES = settings.RATE_LIMIT_RULES | {"document_by_client": (1, 60)}
    assert [caller.post("datasheets/", DATASHEET).status_code for caller in (erp, erp, rival)] == [201, 429, 201]
    assert Document.objects.count() == 2
