"""Erasing a customer's personal details. Products, figures, prices and numbers stay, for the supplier's books."""

from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy

from accounts.api.idempotency import forget_answers_about
from config.private_links import new_token
from jobs import enqueue, job
from orders import search
from orders.actors import Actor
from orders.changes import changing
from orders.documents.services import delete_documents
from orders.frozen import without_free_text
from orders.mail import delete_written_mail
from orders.models import CUSTOMER_FIELDS, Event, Line, Order, QuotationLine, Rfq
from orders.services.handling import set_status
from orders.services.log import record
from orders.statuses import OPEN, QuotationStatus, Status
from orders.webhooks import publish
from sizing.questionnaire.models import Draft
from sizing.questionnaire.services import delete_draft

_CUSTOMERS_WORDS = (*CUSTOMER_FIELDS, "external_reference", "notes", "delivery_time", "price_level", "draft_token")


def requests_of(email: str) -> QuerySet[Rfq]:
    return Rfq.objects.filter(email__iexact=email, erased_at=None).order_by("serial")


def erase_customer(email: str, *, actor: Actor) -> int:
    """In every request and questionnaire with this address. Gives the number of requests."""
    for token in Draft.objects.filter(contact__email__iexact=email).values_list("token", flat=True):
        delete_draft(token)
    requests = list(requests_of(email))
    for rfq in requests:
        _erase(rfq, actor)
    return len(requests)


def _erase(rfq: Rfq, actor: Actor) -> None:
    with changing(rfq):
        if rfq.status in OPEN:
            set_status(rfq, Status.CANCELLED, actor=actor)
        delete_draft(rfq.draft_token)
        delete_documents(rfq.documents.all())
        for attachment in rfq.attachments.all():
            enqueue(delete_file, attachment.file.name)
        rfq.attachments.all().delete()
        enqueue(delete_written_mail, str(rfq.pk))
        forget_answers_about(rfq.pk)

        rfq.quotations.filter(status=QuotationStatus.DRAFT).delete()
        # The one change that a sent quotation ever sees. Staff may have named the customer in their own words too.
        rfq.quotations.update(customer=dict.fromkeys(CUSTOMER_FIELDS, ""), external_reference="", terms="")
        Order.objects.filter(rfq=rfq).update(purchase_order="")
        offered = QuotationLine.objects.filter(quotation__rfq=rfq)
        for pk, frozen in offered.values_list("pk", "frozen"):
            offered.filter(pk=pk).update(tag="", remark="", frozen=without_free_text(frozen))
        for pk, frozen in rfq.lines.values_list("pk", "frozen"):
            Line.objects.filter(pk=pk).update(tag="", frozen=without_free_text(frozen))
        rfq.events.update(text="")
        for pk, replaced in rfq.events.values_list("pk", "replaced"):
            if replaced:
                rfq.events.filter(pk=pk).update(replaced=without_free_text(replaced))

        for name in _CUSTOMERS_WORDS:
            setattr(rfq, name, "")
        rfq.token, rfq.submission_key, rfq.erased_at = new_token(), new_token(), rfq.updated_at
        rfq.save()
        search.index(rfq)
        record(rfq, Event.Kind.ERASED, actor)
        publish("rfq.updated", rfq)


@job(label=gettext_lazy("Delete a file"))
def delete_file(name: str) -> None:
    default_storage.delete(name)
