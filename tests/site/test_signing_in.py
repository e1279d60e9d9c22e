import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth import SESSION_KEY
from django.db.models import F

PASSWORD, NEW = "a long test password", "quite another long one"


def sign_in(client, password, path="/accounts/login/", **extra):
    return client.post(path, {"username": "sales", "password": password}, **extra)


@pytest.fixture
def locked(client, sales_engineer):
    assert [sign_in(client, "wrong").status_code for _ in range(5)] == [200, 200, 200, 200, 429]


@pytest.mark.parametrize("path", ["/accounts/login/", "/admin/login/"])
def test_five_failures_lock_out_even_the_right_password(client, locked, path):
    response = sign_in(client, PASSWORD, path, HTTP_X_FORWARDED_FOR="192.0.2.7")
    assert (response.status_code, response["Retry-After"]) == (429, "900")
    assert SESSION_KEY not in client.session


def test_a_stranger_elsewhere_cannot_lock_the_owner_out(client, locked):
    assert sign_in(client, PASSWORD, REMOTE_ADDR="192.0.2.7").status_code == 302


def test_the_lock_out_ends(client, locked):
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert sign_in(client, PASSWORD).status_code == 302


def test_a_reset_link_works_once_and_lifts_the_lock_out(client, locked, mailoutbox, settings):
    settings.SITE_URL = "https://clutchwork.example.com"
    client.post("/accounts/password/reset/", {"email": "SALES@example.com"})
    link = re.search(r"https://clutchwork\.example\.com(\S+)", mailoutbox[0].body)[1]
    client.post(client.get(link).url, {"new_password1": NEW, "new_password2": NEW})
    assert sign_in(client, NEW).status_code == 302
    assert "has expired" in client.get(link, follow=True).content.decode()


def test_a_reset_does_not_tell_whether_an_account_exists(client, sales_engineer, mailoutbox):
    replies = [client.post("/accounts/password/reset/", {"email": f"{name}@example.com"}) for name in ("sales", "no")]
    assert [(reply.status_code, reply.url) for reply in replies] == [(302, "/accounts/login/")] * 2
    assert [mail.to for mail in mailoutbox] == [["sales@example.com"]]


def test_a_user_changes_their_own_password(client, sales_engineer):
    client.force_login(sales_engineer)
    client.post("/accounts/password/", {"old_password": PASSWORD, "new_password1": NEW, "new_password2": NEW})
    sales_engineer.refresh_from_db()
    assert sales_engineer.check_password(NEW)
