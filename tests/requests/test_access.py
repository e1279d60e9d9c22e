import pytest
from django.core.files.base import ContentFile
from django.test import Client
from django.urls import reverse

from orders.models import Attachment
from orders.urls import urlpatterns
from tests.requests.making import make_rfq

pytestmark = pytest.mark.django_db
PUBLIC = {"basket", "basket-add", "custom-request"}
STAFF_ROUTES = [route for route in urlpatterns if str(route.pattern).startswith("staff/")]
LINK_ROUTES = [route for route in urlpatterns if "token" in route.pattern.converters]


@pytest.fixture
def attachment(rfq):
    attachment = Attachment(rfq=rfq, name="shaft.pdf", size=8)
    attachment.file.save("shaft.pdf", ContentFile(b"%PDF-1.7"))
    return attachment


def address(route, attachment, **changes):
    rfq = attachment.rfq
    known = {"reference": rfq.reference, "token": rfq.token, "file": attachment.pk, "position": 1} | changes
    return reverse(route.name, kwargs={name: known[name] for name in route.pattern.converters})


def signed_in(user):
    client = Client()
    client.force_login(user)
    return client


def test_every_route_is_public_or_covered_here():
    assert {route.name for route in urlpatterns if route not in STAFF_ROUTES + LINK_ROUTES} == PUBLIC


@pytest.mark.parametrize("route", STAFF_ROUTES, ids=lambda route: route.name)
def test_the_desk_is_for_sales_engineers(route, attachment, desk, outsider, catalogue_editor):
    path = address(route, attachment)

    assert desk.get(path).status_code == 200
    for method in ("get", "post"):
        assert getattr(Client(), method)(path).url.startswith(reverse("login"))
        assert getattr(signed_in(outsider), method)(path).status_code == 403
    assert signed_in(catalogue_editor).get(path).status_code == (200 if route.name == "prices" else 403)


@pytest.mark.parametrize("route", LINK_ROUTES, ids=lambda route: route.name)
def test_only_the_whole_token_opens_a_private_link(route, attachment, outsider):
    rfq = attachment.rfq
    for guess in (rfq.reference, str(rfq.pk), rfq.token[:-1], rfq.token.swapcase(), rfq.submission_key, "\x00"):
        for client in (Client(), signed_in(outsider)):
            path = address(route, attachment, token=guess)
            assert {client.get(path).status_code, client.post(path).status_code} - {405} == {404}


def test_another_customers_link_reaches_neither_file_nor_quotation(client, attachment, quotation):
    other = make_rfq()

    assert client.get(reverse("request-file", args=[other.token, attachment.pk])).status_code == 404
    for action in ("accept", "decline"):
        assert client.post(other.get_absolute_url(), {"_action": action, "quotation": quotation.pk}).status_code == 404
    assert quotation.document.token not in client.get(other.get_absolute_url()).text


def test_the_link_gives_the_files_and_is_kept_out_of_caches(client, attachment, quotation):
    page = client.get(attachment.rfq.get_absolute_url())
    path = reverse("request-file", args=[attachment.rfq.token, attachment.pk])

    assert path in page.text
    assert client.get(path).getvalue() == b"%PDF-1.7"
    assert all(document.token in page.text for document in attachment.rfq.documents.all())
    assert ("no-store" in page["Cache-Control"], page["X-Robots-Tag"]) == (True, "noindex")


def test_another_site_cannot_post_a_decision(rfq, quotation):
    posted = {"_action": "accept", "quotation": quotation.pk}

    assert Client(enforce_csrf_checks=True).post(rfq.get_absolute_url(), posted).status_code == 403
