import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.browser import attachments
from catalog.browser.models import Attachment
from catalog.loading import store_series
from tests.pages import main_text_of

MANAGE = "/catalogue/series/nff/files/"
PDF = b"%PDF-1.7 a drawing"


def send(client, name="nff.pdf", content=PDF, **fields):
    return client.post(MANAGE, {"file": SimpleUploadedFile(name, content), "kind": "drawing", **fields})


@pytest.fixture
def attached(catalogue_editor):
    file = SimpleUploadedFile("nff.pdf", PDF)
    return attachments.attach("nff", file=file, kind="manual", product="", title="Fitting", user=catalogue_editor)


def test_a_file_shows_on_its_series_and_the_sizes_that_it_applies_to(client, catalogue_editor, attached):
    client.force_login(catalogue_editor)
    assert send(client, product="nff-09", title="<b>Outline").status_code == 302
    client.logout()
    for page, titles in {
        "series/nff": ["Outline", "Fitting"],
        "products/nff-09": ["Outline", "Fitting"],
        "products/nff-07": ["Fitting"],
        "products/fc-20": [],
    }.items():
        response = client.get(f"/catalogue/{page}/")
        assert [title for title in ("Outline", "Fitting") if title in main_text_of(response)] == titles
        assert b"<b>" not in response.content
        assert "Attach a file" not in main_text_of(response)


def test_a_file_is_downloaded_and_never_shown_inline(client, attached):
    response = client.get(client.get("/api/v1/products/nff-07/").json()["files"][0]["url"])
    assert response["Content-Disposition"] == 'attachment; filename="nff.pdf"'
    assert response["Content-Type"] == "application/octet-stream"
    assert response.getvalue() == PDF


@pytest.mark.parametrize(("who", "status"), [(None, 302), ("outsider", 403), ("sales_engineer", 403)])
def test_only_an_editor_attaches_or_removes(client, request, attached, who, status):
    if who:
        client.force_login(request.getfixturevalue(who))
    replies = [client.get(MANAGE), send(client), client.post(f"/catalogue/files/{attached.pk}/remove/")]
    assert [reply.status_code for reply in replies] == [status] * 3
    assert list(Attachment.objects.all()) == [attached]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"name": "page.html"}, "not a type of file"),
        ({"content": b"<html>"}, "not really a PDF"),
        ({"content": b""}, "empty"),
        ({"product": "fc-20"}, "valid choice"),
    ],
)
def test_a_refusal_names_its_cause_and_keeps_the_title(client, catalogue_editor, fields, cause):
    client.force_login(catalogue_editor)
    response = send(client, title="Outline", **fields)
    assert response.status_code == 400
    assert cause in main_text_of(response)
    assert b'value="Outline"' in response.content
    assert not Attachment.objects.exists()


def test_removing_deletes_the_stored_file(client, catalogue_editor, attached, django_capture_on_commit_callbacks):
    client.force_login(catalogue_editor)
    assert attached.file.storage.exists(attached.file.name)
    with django_capture_on_commit_callbacks(execute=True):
        client.post(f"/catalogue/files/{attached.pk}/remove/")
    assert not attached.file.storage.exists(attached.file.name)
    assert client.get(attached.get_absolute_url()).status_code == 404


def test_files_outlive_a_new_load_of_their_series(client, catalog, catalogue_editor):
    client.force_login(catalogue_editor)
    send(client, product="nff-09")
    store_series(catalog.series["nff"])
    assert Attachment.objects.get().product_id == "nff-09"


def test_more_files_cost_no_more_queries(client, catalog, catalogue_editor, django_assert_num_queries):
    client.force_login(catalogue_editor)
    for product in catalog.series["nff"].products:
        send(client, product=product.id)
    client.logout()
    with django_assert_num_queries(2):
        assert main_text_of(client.get("/catalogue/series/nff/")).count("nff.pdf") == 4
