"""E-mails about a request. Each is a row and a job, written in the transaction of the event that it tells of."""

from django.conf import settings
from django.core.mail import EmailMessage
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy

from config.mail_folder import delete_messages
from jobs import enqueue, job
from orders.history import sentence
from orders.models import Event, Notification
from orders.money import show_money


def tell_customer(event: Event) -> None:
    _queue(Notification.objects.create(event=event, to_customer=True))


def tell_desk(event: Event) -> None:
    _queue(Notification.objects.create(event=event, to_customer=False))


def _queue(notification: Notification) -> None:
    enqueue(send_email, str(notification.pk))


@job(label=gettext_lazy("Send an e-mail"))
def send_email(notification_id: str) -> None:
    """A crash between sending and noting it sends a second copy, which mail programs know by its Message-ID."""
    unsent = Notification.objects.filter(pk=notification_id, sent_at=None, event__rfq__erased_at=None)
    if notification := unsent.select_related("event__rfq__assignee").first():
        _compose(notification).send()
        unsent.update(sent_at=timezone.now())


@job(label=gettext_lazy("Delete a file"))
def delete_written_mail(rfq_id: str) -> None:
    """The request's e-mails that were written to files because there is no mail server."""
    delete_messages([str(each.pk) for each in Notification.objects.filter(event__rfq__pk=rfq_id)])


def _compose(notification: Notification) -> EmailMessage:
    event = notification.event
    rfq = event.rfq
    if notification.to_customer:
        # Nothing that the customer typed goes back out, or the form would carry anybody's words to any address.
        template, language, path = "customer", rfq.language, rfq.get_absolute_url()
        to, reply_to, about = [rfq.email], [settings.DESK_EMAIL], rfq.reference
    else:
        template, language, path = "desk", settings.LANGUAGE_CODE, reverse("desk-request", args=[rfq.reference])
        own = [rfq.assignee.email] if rfq.assignee and rfq.assignee.is_active and rfq.assignee.email else []
        to = own if event.kind == Event.Kind.ASSIGNED and own else list(dict.fromkeys([settings.DESK_EMAIL, *own]))
        reply_to, about = [rfq.email], f"{rfq.reference}, {rfq.company}"
    quotation = next((each for each in rfq.quotations.all() if each.reference == event.data.get("quotation")), None)
    with translation.override(language):
        context = {
            "event": event,
            "rfq": rfq,
            "lines": rfq.lines.defer("frozen"),
            "headline": sentence(event),
            "quotation": quotation,
            "total": show_money(quotation.total, quotation.currency) if quotation else "",
            "link": settings.SITE_URL + path,
            "supplier": settings.COMPANY_NAME,
            "supplier_address": settings.COMPANY_ADDRESS,
        }
        body = render_to_string(f"orders/mail/{template}.txt", context)
    domain = settings.DEFAULT_FROM_EMAIL.rpartition("@")[2].strip("> ")
    return EmailMessage(
        # A mail program would decode "=?utf-8?…?=" in a company's name.
        subject=" ".join(f"[{about}] {context['headline']}".replace("=?", "= ?").split()),
        body=body.strip() + "\n",
        to=to,
        reply_to=reply_to,
        headers={"Message-ID": f"<{notification.pk}@{domain}>", "Auto-Submitted": "auto-generated"},
    )
