import email

import pytest
from django.apps import apps
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from jobs.testing import run_pending
from orders.actors import CUSTOMER
from orders.models import CUSTOMER_FIELDS
from orders.services.conversation import add_note, answer, ask_customer
from orders.services.deciding import accept_quotation
from orders.services.erasing import erase_customer
from orders.services.handling import change_line, set_status
from orders.services.submitting import submit_rfq
from sizing.questionnaire.models import Attachment, Draft
from tests.requests.helpers import conflict, new_mail
from tests.requests.making import BUYER, DUTY, LINE, make_quotation, make_rfq

pytestmark = pytest.mark.django_db
NAME = "Zebedee"
CUSTOMER_DETAILS = dict.fromkeys(CUSTOMER_FIELDS, NAME) | {"email": f"{NAME}@example.com"}


def tables_that_name_the_customer():
    return {
        model._meta.label
        for model in apps.get_models()
        if model._meta.app_label != "catalog" and NAME.lower() in str(list(model._base_manager.values_list())).lower()
    }


@pytest.fixture
def ordered(staff, sales_engineer):
    """With the customer's name wherever text can go."""
    draft = Draft.objects.create(contact={"name": NAME})
    Attachment(draft=draft, name=f"{NAME}.pdf", size=8).file.save("any", ContentFile(b"%PDF-1.7"))
    duty = DUTY | {"machine_type": NAME, "loads": [{"kind": "inertia", "inertia": 0.1, "name": NAME}]}
    line = LINE | {"tag": NAME, "requirement": duty}
    project = dict.fromkeys(("notes", "external_reference", "delivery_time", "price_level"), NAME)
    rfq = submit_rfq(project | {"customer": CUSTOMER_DETAILS, "lines": [line]}, actor=CUSTOMER, draft=draft)
    add_note(rfq, NAME, actor=staff)
    ask_customer(rfq, NAME, actor=staff)
    answer(rfq, NAME, actor=CUSTOMER)
    change_line(rfq, 1, line | {"quantity": 3}, actor=staff)
    offered = [{"position": 1, "unit_price": 100, "remark": NAME}]
    accept_quotation(
        make_quotation(rfq, sales_engineer, terms=NAME, lines=offered), actor=CUSTOMER, purchase_order=NAME
    )
    return rfq


def test_no_table_and_no_file_keeps_the_details_but_the_books_stay(ordered, desk, client):
    Draft.objects.create(contact=CUSTOMER_DETAILS)
    run_pending()
    files = [each.file.name for each in (*ordered.documents.all(), *ordered.attachments.all())]
    links = [ordered.get_absolute_url(), *(document.download_url for document in ordered.documents.all())]
    assert len(tables_that_name_the_customer()) >= 10
    assert [default_storage.exists(name) for name in files] == [True] * 4

    page = desk.post(f"/staff/desk/{ordered.reference}/erase/", {"email": "zebedee@example.com"}, follow=True)
    run_pending()

    assert tables_that_name_the_customer() == set()
    assert not any(map(default_storage.exists, files))
    assert {client.get(link).status_code for link in links} == {404}
    assert all(kept in page.text for kept in (ordered.order.number, "€300.00", "08.03.130.01"))


def test_it_covers_every_request_of_that_address_and_no_other(staff, sales_engineer):
    first, second = make_rfq(), make_rfq(customer=BUYER | {"email": "ANNA@example.com"})
    other = make_rfq(customer=BUYER | {"email": "joanna@example.com"})
    quotation = make_quotation(first, sales_engineer)

    assert erase_customer("anna@example.com", actor=staff) == 2

    for rfq in (first, second, other):
        rfq.refresh_from_db()
    assert [(rfq.name, rfq.status) for rfq in (second, other)] == [("", "cancelled"), ("Anna Example", "submitted")]
    assert all(other.reference in message.subject for message in new_mail())
    assert conflict(accept_quotation, quotation, actor=CUSTOMER) == "quotation_withdrawn"
    assert (
        conflict(set_status, first, "in_review", actor=staff) == conflict(add_note, first, "x", actor=staff) == "erased"
    )


def test_it_deletes_that_customers_mail_files_and_no_other(settings, tmp_path, staff):
    def recipients():
        return sorted(email.message_from_bytes(path.read_bytes())["To"] for path in (tmp_path / "mail").iterdir())

    settings.EMAIL_BACKEND, settings.EMAIL_FILE_PATH = "config.mail_folder.EmailBackend", tmp_path / "mail"
    make_rfq(customer=CUSTOMER_DETAILS)
    make_rfq()
    run_pending()
    assert recipients() == ["Zebedee@example.com", "anna@example.com", settings.DESK_EMAIL, settings.DESK_EMAIL]
    settings.DEFAULT_FROM_EMAIL = "desk@renamed.example.com"

    erase_customer(CUSTOMER_DETAILS["email"], actor=staff)
    run_pending()

    assert recipients() == ["anna@example.com", settings.DESK_EMAIL]
    assert not any(NAME in path.read_text() for path in (tmp_path / "mail").iterdir())


def test_it_needs_the_address_typed(desk, rfq):
    assert desk.post(f"/staff/desk/{rfq.reference}/erase/", {"email": ""}).status_code == 400

    rfq.refresh_from_db()
    assert rfq.email == BUYER["email"]
