from uuid import uuid4

import pytest
from django.urls import reverse

from jobs.testing import run_pending
from orders.webhooks import publish
from orders.webhooks.models import Delivery, Endpoint
from tests.browser import DESKTOP, PHONE, assert_usable

INDEX = "/staff/webhooks/"


def announce(caller):
    publish("document.ready", None, client_id=caller.client.pk, document=uuid4())


@pytest.mark.parametrize(
    "url",
    [
        *("erp.example.com", "ftp://erp.example.com/", "https://", "https://user:word@erp.example.com/"),
        *("https://erp.example.com:99999/", "https://erp.example.com:0/", "https://erp..example.com/", "http://[:::]/"),
        *("https://erp.example.com/a b", "https://erp.example.com/\r\nX: 1", "https://erp.example.com/é"),
        *("https://erp.example.com/#part", "http://10.1.2.3/", "http://[fd00::1]/"),
    ],
)
def test_an_unusable_address_is_refused_at_its_field(as_engineer, erp, url):
    page = as_engineer.post(INDEX, {"client": erp.client.pk, "url": url, "events": ["order.created"]})
    assert 'id="id_url_error"' in page.text
    assert not Endpoint.objects.exists()


def test_staff_change_pause_and_delete_a_webhook(as_engineer, receiver, erp):
    endpoint = receiver.subscribe(erp)
    as_engineer.post(endpoint.get_absolute_url(), {"url": f"{receiver.url}/new", "events": ["order.created"]})
    as_engineer.post(reverse("webhooks:new-secret", args=[endpoint.pk]))
    as_engineer.post(reverse("webhooks:pause", args=[endpoint.pk]))
    changed = Endpoint.objects.get()
    assert (changed.url, changed.events, changed.is_active) == (f"{receiver.url}/new", ["order.created"], False)
    assert changed.secret != endpoint.secret
    as_engineer.post(reverse("webhooks:resume", args=[endpoint.pk]))
    assert Endpoint.objects.get().is_active
    as_engineer.post(reverse("webhooks:delete", args=[endpoint.pk]))
    assert not Endpoint.objects.exists()


def test_only_sales_staff_reach_the_pages(client, receiver, erp, outsider, catalogue_editor):
    endpoint = receiver.subscribe(erp)
    announce(erp)
    names = ("endpoint", "pause", "resume", "new-secret", "delete")
    paths = [INDEX, *(reverse(f"webhooks:{name}", args=[endpoint.pk]) for name in names)]
    paths.append(reverse("webhooks:resend", args=[Delivery.objects.get().pk]))
    for user, status in ((None, 302), (outsider, 403), (catalogue_editor, 403)):
        if user:
            client.force_login(user)
        for path in paths:
            assert client.get(path, headers={"Authorization": f"Bearer {erp.key}"}).status_code == status
            assert client.post(path).status_code == status


def test_the_log_costs_the_same_however_long(as_engineer, receiver, erp, django_assert_max_num_queries):
    endpoint = receiver.subscribe(erp)
    for _event in range(31):
        announce(erp)
    run_pending()
    with django_assert_max_num_queries(7):
        page = as_engineer.get(endpoint.get_absolute_url())
    assert page.text.count("HTTP 204") == 30
    assert as_engineer.get(endpoint.get_absolute_url(), {"page": 2}).text.count("HTTP 204") == 1


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_registering_and_resending_in_the_browser(open_page, sales_engineer, receiver, erp, width):
    page = open_page(width)
    page.goto(f"{INDEX}?client={erp.client.pk}")
    page.fill("[name=username]", "sales")
    page.fill("[name=password]", "a long test password")
    page.keyboard.press("Enter")
    page.get_by_label("Receiver's address").fill(f"{receiver.url}/events")
    page.get_by_role("button", name="Save").click()
    page.get_by_text("Nothing has been sent yet.").wait_for()
    receiver.answers = [204, 503]
    announce(erp)
    announce(erp)
    run_pending(raise_errors=False)
    page.reload()
    page.get_by_text("Signing secret").click()
    page.get_by_text("1 attempt").first.click()
    assert page.get_by_text("The receiver answered with an error.").is_visible()
    assert_usable(page, "webhook")
    page.get_by_role("button", name="Resend").first.click()
    page.get_by_text("It will be sent again.").wait_for()
    run_pending()
    assert len(receiver.calls) == 3
    assert set(Delivery.objects.values_list("status", flat=True)) == {"delivered"}
    page.goto(INDEX)
    assert_usable(page, "webhooks")
