"""Sending a request for quotation."""

import hashlib
import re
from typing import Any

from django.core.files.storage import default_storage
from django.utils.translation import gettext as _

from accounts.rate_limits import hit
from catalog import snapshot
from catalog.units.reader import reader_fields
from config.private_links import new_token
from config.problems import FieldError, InvalidInputError
from orders import search
from orders.actors import CUSTOMER, Actor
from orders.changes import next_number, ticking
from orders.documents.services import request_rfq_documents
from orders.forms.fields import cleaned, entries
from orders.forms.requests import CustomerForm, ProjectForm
from orders.mail import tell_customer, tell_desk
from orders.models import Attachment, Event, Line, Rfq
from orders.services.lines import MOST_LINES, read_line
from orders.services.log import record
from orders.webhooks import publish
from sizing.questionnaire.models import Draft


def submit_rfq(data: object, *, actor: Actor, address: str = "", key: str = "", draft: Draft | None = None) -> Rfq:
    """Writes the request, its jobs and its e-mails in one transaction, in the reader's language and units.

    The same `key` again gives the first request, so it must be as hard to guess as the private link.
    The public is limited by `address` and by recipient. The files of a questionnaire's `draft` are copied.
    """
    key = key or new_token()
    if earlier := already_sent(key):
        return earlier
    fields, lines = _read(data, from_duty=actor.client is not None)
    attachments = _copy_files(draft) if draft else []
    kept = False
    try:
        with ticking() as clock:
            if earlier := already_sent(key):
                return earlier
            if actor == CUSTOMER:
                hit("submission_by_address", address)
                hit("submission_by_recipient", _mailbox(fields["email"]))
            rfq = Rfq.objects.create(
                reference=next_number(clock, "requests"),
                serial=clock.requests,
                submission_key=_digest(key),
                client=actor.client,
                draft_token=draft.token if draft else "",
                created_at=clock.stamp,
                updated_at=clock.stamp,
                **reader_fields(),
                **fields,
            )
            Line.objects.bulk_create(Line(rfq=rfq, position=at, **line) for at, line in enumerate(lines, 1))
            for attachment in attachments:
                attachment.rfq = rfq
                attachment.save(force_insert=True)
            _announce(rfq, actor)
        kept = True
        return rfq
    finally:
        for attachment in () if kept else attachments:
            default_storage.delete(attachment.file.name)


def already_sent(key: str) -> Rfq | None:
    return Rfq.objects.filter(submission_key=_digest(key)).first()


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def _mailbox(email: str) -> str:
    """anna+1@ and anna+2@ reach one person."""
    return re.sub(r"\+[^@]*@", "@", email)


def _read(data: object, *, from_duty: bool) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    errors: list[FieldError] = []
    fields = cleaned(ProjectForm, data, errors, also=("customer", "lines"))
    if not fields:
        raise InvalidInputError(errors)
    fields |= cleaned(CustomerForm, fields.pop("customer") or {}, errors, "customer")
    catalog, lines = snapshot.current(), []
    for path, typed in entries(fields.pop("lines"), errors, "lines", most=MOST_LINES):
        lines.append(read_line(typed, catalog, errors, path, from_duty=from_duty))
        is_blank = isinstance(typed, dict) and not any(map(typed.get, ("product", "requirement", "tag")))
        if is_blank and not fields.get("notes"):
            errors.append(FieldError(f"{path}.product", "required", _("Name a product, or say what you need.")))
    if errors:
        raise InvalidInputError(errors)
    return fields, lines


def _copy_files(draft: Draft) -> list[Attachment]:
    """Before the lock, since a store may be slow. The draft's own files expire with it."""
    copies = []
    for original in draft.attachments.all():
        copy = Attachment(name=original.name, size=original.size)
        with original.file.open("rb") as content:
            copy.file.save(original.name, content, save=False)
        copies.append(copy)
    return copies


def _announce(rfq: Rfq, actor: Actor) -> None:
    search.index(rfq)
    event = record(rfq, Event.Kind.SUBMITTED, actor)
    tell_customer(event)
    tell_desk(event)
    request_rfq_documents(rfq)
    publish("rfq.submitted", rfq)
