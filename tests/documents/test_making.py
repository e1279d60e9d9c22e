"""A document's life: asked for, made, made again and removed, with faults on the way."""

import os
import subprocess
import sys
from datetime import timedelta
from unittest import mock

import pytest
import typst
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from drills.servers import wait_for
from jobs import oversight
from jobs.models import Job
from jobs.testing import run_pending
from orders.documents import rendering
from orders.documents.making import make_document
from orders.documents.models import Document
from orders.documents.services import delete_documents, request_datasheet, request_rfq_documents
from orders.documents.tasks import expire_lone_datasheets
from orders.frozen import freeze
from orders.models import Rfq
from tests.documents.samples import CLUTCH, CUSTOM, PLAIN, made, submit, text_of
from tests.processes import start  # noqa: F401

pytestmark = pytest.mark.django_db


def files_of(pk):
    return default_storage.listdir(f"documents/{pk}")[1] if default_storage.exists(f"documents/{pk}") else []


def status_of(document):
    return Document.objects.get(pk=document.pk).status


@pytest.fixture
def datasheet():
    return request_datasheet(freeze(**PLAIN))


def while_rendering(action):
    """Does something between the first render and the recording of its file."""
    real, actions = rendering.render, [action]

    def render(document):
        pdf = real(document)
        while actions:
            actions.pop()()
        return pdf

    return mock.patch.object(rendering, "render", render)


def test_a_request_gets_its_pdf_and_a_datasheet_for_each_product():
    rfq = submit([PLAIN, CUSTOM, CLUTCH])
    run_pending()
    assert list(rfq.documents.values_list("kind", "position", "status")) == [
        ("rfq", 0, "ready"),
        ("datasheet", 1, "ready"),
        ("datasheet", 3, "ready"),
    ]
    assert Rfq.objects.get().updated_at > rfq.updated_at


def test_documents_and_jobs_are_undone_with_their_request():
    with transaction.atomic():
        submit([PLAIN])
        transaction.set_rollback(True)
    assert (Document.objects.count(), Job.objects.count()) == (0, 0)


def test_a_repeated_job_keeps_one_file_and_clears_what_a_killed_one_left(datasheet):
    default_storage.save(f"documents/{datasheet.pk}/1-killed.pdf", ContentFile(b"%PDF-half"))
    with while_rendering(lambda: make_document(str(datasheet.pk))):
        pdf = made(datasheet)
    make_document(str(datasheet.pk))
    assert (made(datasheet), len(files_of(datasheet.pk))) == (pdf, 1)
    assert pdf.rstrip().endswith(b"%%EOF")


def test_only_changed_lines_are_made_again_and_links_stay():
    rfq = submit([PLAIN, PLAIN, PLAIN])
    run_pending()
    tokens = list(rfq.documents.values_list("token", flat=True))
    rfq.lines.filter(position=2).update(frozen=freeze(**CLUTCH))
    rfq.lines.filter(position=3).update(product="", frozen=freeze(product="", requirement=CUSTOM["requirement"]))
    request_rfq_documents(rfq)
    states = ["pending", "ready", "pending"]
    assert list(rfq.documents.values_list("token", "status")) == list(zip(tokens, states, strict=False))
    swapped = rfq.documents.get(position=2)
    assert "SFM 150" in text_of(swapped)
    assert len(files_of(swapped.pk)) == 1


def test_a_change_during_a_render_is_not_lost():
    rfq = submit([CUSTOM], notes="First wish")

    def change():
        Rfq.objects.update(notes="Second wish")
        request_rfq_documents(rfq)

    with while_rendering(change):
        assert "Second wish" in text_of(rfq.documents.get())


def test_a_document_deleted_during_its_render_leaves_no_file(datasheet):
    with while_rendering(lambda: delete_documents(Document.objects.all())):
        run_pending()
    assert not default_storage.exists(f"documents/{datasheet.pk}")


def test_a_store_that_is_down_only_delays_a_document(datasheet):
    with mock.patch.object(default_storage, "save", side_effect=OSError("No space left on device")):
        run_pending(raise_errors=False)
    assert status_of(datasheet) == "pending"
    run_pending(skip_waits=True)
    assert status_of(datasheet) == "ready"


def test_a_document_that_cannot_be_typeset_fails_until_staff_try_again(datasheet, client):
    with mock.patch.object(typst, "Compiler", lambda *given, real=typst.Compiler, **options: real(b"#panic(7)")):
        run_pending(raise_errors=False)
    assert "could not be made" in client.get(datasheet.get_absolute_url()).text
    assert "panicked" in oversight.troubled().get().error
    oversight.retry(oversight.troubled())
    run_pending()
    assert status_of(datasheet) == "ready"


def test_only_old_datasheets_without_a_request_expire(datasheet):
    kept = submit([PLAIN]).documents.count() + 1
    run_pending()
    Document.objects.update(created_at=timezone.now() - timedelta(days=31))
    request_datasheet(freeze(**PLAIN))
    expire_lone_datasheets()
    run_pending()
    assert (Document.objects.count(), files_of(datasheet.pk)) == (kept, [])


def test_a_web_process_loads_neither_typst_nor_celery():
    script = (
        "import sys, django; django.setup(); import config.urls; print(sorted({'typst', 'celery'} & set(sys.modules)))"
    )
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "config.settings"}
    assert subprocess.check_output([sys.executable, "-c", script], env=environment, text=True) == "[]\n"


@pytest.mark.redis
@pytest.mark.django_db(transaction=True)
def test_a_celery_worker_on_redis_makes_every_document_though_killed_midway(start):  # noqa: F811
    broker = {"CELERY_BROKER_URL": os.environ["TEST_REDIS_URL"]}
    rfq = submit([CLUTCH] * 12)
    start("scheduler", **broker)
    first = start("worker", **broker)
    wait_for(rfq.documents.filter(status="ready").exists)
    first.kill()
    start("worker", **broker)
    wait_for(lambda: not Job.objects.exclude(status="done").exists())
    assert [(each.status, len(files_of(each.pk))) for each in rfq.documents.all()] == [("ready", 1)] * 13
    assert "83.08 N·m" in text_of(rfq.documents.get(position=12))
