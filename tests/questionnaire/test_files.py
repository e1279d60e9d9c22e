"""Attached drawings, who can reach a draft, and its end."""

from datetime import timedelta

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from config import uploads
from jobs.registry import periodic_jobs
from sizing.questionnaire.models import Attachment, Draft
from sizing.questionnaire.services import start_draft
from sizing.questionnaire.tasks import delete_abandoned_drafts
from tests.questionnaire.tabs import Tab

PDF = b"%PDF-1.7 <script>alert(1)</script>"


def drawing(name="shaft.pdf", content=PDF):
    return SimpleUploadedFile(name, content, "text/html")


@pytest.fixture
def attachment(tab):
    tab("project").send(_files=drawing())
    return Attachment.objects.get()


def test_a_file_comes_back_only_as_a_download(client, draft, attachment):
    response = client.get(f"{draft.get_absolute_url()}files/{attachment.id}/")
    assert response.getvalue() == PDF
    assert response["Content-Type"] == "application/octet-stream"
    assert response["Content-Disposition"] == 'attachment; filename="shaft.pdf"'
    assert response["X-Content-Type-Options"] == "nosniff"


def test_an_outsider_can_neither_fetch_nor_remove_it(client, outsider, attachment):
    client.force_login(outsider)
    own = start_draft().get_absolute_url()
    assert client.get(f"{own}files/{attachment.id}/").status_code == 404
    Tab(client, own + "project/").send(_detach=attachment.id)
    assert Attachment.objects.filter(pk=attachment.id).exists()


@pytest.mark.parametrize("path", ["wrong/", "wrong/review/", "wrong/contact/", "%00/"])
def test_a_wrong_link_says_so(client, draft, path):
    response = client.get("/questionnaire/" + path)
    assert response.status_code == 404
    assert "No answers are saved under this link." in response.text


def test_private_pages_are_neither_cached_nor_indexed(tab):
    response = tab("contact").response
    assert "no-store" in response["Cache-Control"]
    assert response["X-Robots-Tag"] == "noindex"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("page.html", b"<p>", "is not a type of file that can be sent here"),
        ("drawing.svg", b"<svg/>", "is not a type of file that can be sent here"),
        ("drawing.pdf.exe", PDF, "is not a type of file that can be sent here"),
        ("drawing.png", b"<html>", "is not really a PNG file"),
        ("drawing.pdf", b"", "is empty"),
        ("drawing.pdf", PDF.ljust(10 * 1024 * 1024 + 1), "is larger than 10 MB"),
    ],
    ids=["html", "svg", "two endings", "disguised", "empty", "too large"],
)
def test_a_refused_file_is_named_and_costs_nothing_else(tab, draft, name, content, cause):
    page = tab("project").send(quantity="7", _files=[drawing(name, content), drawing("good.pdf")])
    assert page.response.status_code == 400
    assert f"“{name}”" in page.text
    assert cause in page.text
    assert page.value("quantity") == "7"
    assert [each.name for each in draft.attachments.all()] == ["good.pdf"]


def test_a_file_past_the_ceiling_is_cut_off_and_refused(tab, settings, monkeypatch):
    settings.FILE_UPLOAD_HANDLERS = [
        "config.uploads.CeilingUploadHandler",
        "django.core.files.uploadhandler.TemporaryFileUploadHandler",
    ]
    monkeypatch.setattr(uploads, "CEILING_MEGABYTES", 1)
    page = tab("project").send(_files=drawing(content=PDF.ljust(3 * uploads.MEGABYTE)))
    assert "is larger than 1 MB" in page.text
    assert page.response.wsgi_request.FILES["_files"].size < 1.1 * uploads.MEGABYTE


def test_a_files_name_is_kept_short_and_never_becomes_its_path(tab):
    tab("project").send(_files=drawing("Maße\u202e" + "x" * 200 + ".PDF"))
    stored = Attachment.objects.get()
    assert stored.name == "Maße" + "x" * 96 + ".PDF"
    assert stored.file.name == f"questionnaires/{stored.id}"


def test_ten_files_is_the_limit_and_the_same_name_replaces(tab, draft):
    page = tab("project").send(_files=[drawing(f"{number}.pdf") for number in (*range(11), 0)])
    assert "“10.pdf” was not attached: the limit is 10 files." in page.text
    assert "“0.pdf”" not in page.text
    assert draft.attachments.count() == 10


def test_uploads_and_new_drafts_are_rate_limited(tab, client, settings):
    settings.RATE_LIMITS = True
    settings.RATE_LIMIT_RULES = settings.RATE_LIMIT_RULES | {"upload_by_address": (1, 60), "draft_by_address": (1, 60)}
    assert "too many in a short time" in tab("project").send(_files=[drawing("a.pdf"), drawing("b.pdf")]).text
    assert Attachment.objects.count() == 1
    assert [client.post("/questionnaire/").status_code for _ in range(2)] == [302, 429]


def test_removing_a_file_deletes_it(tab, attachment, django_capture_on_commit_callbacks):
    assert default_storage.exists(attachment.file.name)
    with django_capture_on_commit_callbacks(execute=True):
        tab("project").send(_detach=attachment.id)
    assert not default_storage.exists(attachment.file.name)


def test_customers_can_delete_their_own_draft(client, draft):
    other = start_draft()
    assert client.get(draft.get_absolute_url() + "delete/").status_code == 405
    client.post(draft.get_absolute_url() + "delete/")
    assert list(Draft.objects.all()) == [other]


def test_abandoned_drafts_expire_with_their_files(draft, attachment, django_capture_on_commit_callbacks):
    recent = start_draft()
    for each, days in ((draft, 91), (recent, 89)):
        Draft.objects.filter(pk=each.pk).update(updated_at=timezone.now() - timedelta(days=days))
    with django_capture_on_commit_callbacks(execute=True):
        delete_abandoned_drafts()
    assert list(Draft.objects.all()) == [recent]
    assert not default_storage.exists(attachment.file.name)
    assert delete_abandoned_drafts in dict(periodic_jobs())
