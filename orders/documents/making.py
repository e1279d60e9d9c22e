"""The jobs that turn a document's row into its file. Any of them may be killed at any line, and run again."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils.translation import gettext_lazy

from jobs import job
from orders.changes import changing
from orders.documents.models import Document
from orders.webhooks import publish

Status = Document.Status


@contextmanager
def updating(document: Document) -> Iterator[None]:
    """A request's documents are part of it, for clients that poll."""
    with changing(document.rfq) if document.rfq else transaction.atomic():
        yield


def _settle(document: Document, status: Status, file: str = "") -> None:
    """Does nothing if the content has changed since `document` was read, or another worker was quicker."""
    unsettled = Document.objects.filter(pk=document.pk, edition=document.edition).exclude(status=Status.READY)
    with updating(document):
        if unsettled.update(status=status, file=file):
            details = {"document": document.pk, "kind": document.kind}
            publish(f"document.{status}", document.rfq, client_id=document.client_id, **details)


def _unfinished(document_id: str) -> Document | None:
    return Document.objects.select_related("rfq").exclude(status=Status.READY).filter(pk=document_id).first()


def _mark_failed(document_id: str) -> None:
    if document := _unfinished(document_id):
        _settle(document, Status.FAILED)


# About an hour, for a file store that is down. Content that cannot be typeset fails at once.
@job(attempts=20, on_failure=_mark_failed, label=gettext_lazy("Make a PDF"))
def make_document(document_id: str) -> None:
    # Imported late, so that only a worker ever loads Typst.
    from orders.documents.rendering import render

    if document := _unfinished(document_id):
        # A name of its own, so that no row can ever point at half a file.
        name = f"{_folder(document_id)}/{document.edition}-{secrets.token_hex(4)}.pdf"
        _settle(document, Status.READY, default_storage.save(name, ContentFile(render(document))))
    remove_stale_files(document_id)


@job(label=gettext_lazy("Delete outdated PDFs"))
def remove_stale_files(document_id: str) -> None:
    """Earlier editions, what a killed worker left, and everything of a deleted document."""
    folder = _folder(document_id)
    try:
        names = default_storage.listdir(folder)[1]
    except FileNotFoundError:
        return
    document = Document.objects.filter(pk=document_id).defer("frozen").first()
    for name in names:
        if document is None or not _is_wanted(f"{folder}/{name}", document):
            default_storage.delete(f"{folder}/{name}")
    if document is None:
        default_storage.delete(folder)


def _is_wanted(path: str, document: Document) -> bool:
    if document.is_ready:
        return path == str(document.file)
    # Another worker may be about to record it.
    return path.startswith(f"{_folder(document.pk)}/{document.edition}-")


def _folder(document_id: object) -> str:
    return f"documents/{document_id}"
