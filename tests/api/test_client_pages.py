import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from accounts.models import ApiClient, ApiKey
from tests.api.calling import Caller
from tests.browser import DESKTOP, PHONE, assert_usable

INDEX = "/staff/clients/"


def key_on(reply):
    return re.search("cwk_[0-9a-f]{48}", reply.text)[0]


def test_a_new_clients_key_is_shown_once(as_engineer, sales_engineer):
    shown = as_engineer.post(INDEX, {"name": "<b>Example</b> ERP", "scopes": ["requests:read"]})
    secret, key = key_on(shown), ApiKey.objects.get()
    assert "no-store" in shown["Cache-Control"]
    assert (key.scopes, key.expires_at, key.created_by) == (["requests:read"], None, sales_engineer)
    assert Caller(secret).get("rfqs/").status_code == 200
    for page in (as_engineer.get(INDEX), as_engineer.get(reverse("clients:detail", args=[key.client_id]))):
        assert "&lt;b&gt;Example&lt;/b&gt; ERP" in page.text
        assert secret not in page.text
    assert secret not in str(dict(as_engineer.session))


def test_a_key_holds_to_the_end_of_its_last_day(as_engineer, erp):
    today = timezone.localdate()
    shown = as_engineer.post(
        reverse("clients:detail", args=[erp.client.pk]), {"scopes": ["catalog"], "last_day": today}
    )
    key = erp.client.keys.get(beginning=key_on(shown)[:12])
    assert key.is_usable
    assert timezone.localdate(key.expires_at + timedelta(seconds=1)) == today + timedelta(days=1)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("name", ""),
        ("name", "example hoists erp"),
        ("name", "a\0b"),
        ("scopes", []),
        ("scopes", ["back_office"]),
        ("last_day", "2001-01-01"),
        ("last_day", "9999-12-31"),
        ("last_day", "03/04/2099"),
    ],
)
def test_a_fault_is_shown_at_its_field(as_engineer, erp, field, value):
    page = as_engineer.post(INDEX, {"name": "New ERP", "scopes": ["catalog"], field: value})
    assert f'id="id_{field}_error"' in page.text
    assert ApiClient.objects.count() == 1


def test_an_administrator_may_make_a_back_office_key(admin_client):
    secret = key_on(admin_client.post(INDEX, {"name": "Our ERP", "scopes": ["back_office"]}))
    assert Caller(secret).get("prices/").status_code == 200


def test_only_sales_staff_reach_the_pages(client, erp, outsider, catalogue_editor):
    key = ApiKey.objects.get()
    paths = [INDEX, reverse("clients:detail", args=[key.client_id]), reverse("clients:revoke", args=[key.pk])]
    for user, status in ((None, 302), (outsider, 403), (catalogue_editor, 403)):
        if user:
            client.force_login(user)
        for path in paths:
            assert client.get(path).status_code == status
            assert client.post(path, {"name": "Mine", "scopes": ["catalog"]}).status_code == status
    assert ApiKey.objects.get().is_usable


def test_the_list_costs_the_same_however_long(as_engineer, django_assert_max_num_queries):
    for number in range(10):
        Caller.registered(f"ERP {number}")
    with django_assert_max_num_queries(6):
        assert "ERP 9" in as_engineer.get(INDEX).text


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_making_and_revoking_a_key_in_the_browser(open_page, sales_engineer, erp, width):
    page = open_page(width)
    page.goto(INDEX)
    page.fill("[name=username]", "sales")
    page.fill("[name=password]", "a long test password")
    page.keyboard.press("Enter")
    page.get_by_label("Name", exact=True).fill("Example Winches ERP")
    assert_usable(page, "clients")
    page.get_by_role("button", name="Make a key").click()
    caller = Caller(page.locator(".secret").inner_text())
    assert_usable(page, "new-key")
    assert caller.get("products/").status_code == 200
    page.get_by_role("link", name="Done").click()
    page.wait_for_selector("table")
    assert_usable(page, "client")
    page.get_by_role("button", name="Revoke").click()
    page.wait_for_selector(".badge.fail")
    assert caller.get("products/").status_code == 401
