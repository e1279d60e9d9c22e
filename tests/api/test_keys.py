import hashlib
from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from accounts.keys import issue_key, revoke_key
from accounts.models import ApiClient, ApiKey, Scope
from tests.api.calling import Caller, codes

pytestmark = pytest.mark.django_db


def create_api_key(*arguments):
    call_command("create_api_key", *arguments, stdout=(printed := StringIO()))
    return printed.getvalue().splitlines()[-1]


def test_the_command_prints_a_key_that_raises_and_reads_its_own_requests():
    caller = Caller(create_api_key("Example Hoists ERP"))
    made = caller.raise_rfq()
    assert caller.ids("rfqs/") == [made["id"]]
    assert caller.get("prices/").status_code == 403


def test_the_command_takes_scopes_and_a_life():
    create_api_key("Our ERP", "--scope", "back_office", "--days", "2")
    key = ApiKey.objects.get()
    assert key.scopes == ["back_office"]
    assert timedelta(hours=47) < key.expires_at - timezone.now() <= timedelta(hours=48)


@pytest.mark.parametrize("arguments", [[" "], ["x" * 101], ["ERP", "--days", "0"], ["ERP", "--scope", "all"]])
def test_the_command_refuses_bad_arguments(arguments):
    with pytest.raises(CommandError):
        create_api_key(*arguments)
    assert not ApiClient.objects.exists()


def test_only_a_hash_of_the_key_is_stored(erp):
    stored = ApiKey.objects.values().get()
    assert stored["digest"] == hashlib.sha256(erp.key.encode()).hexdigest()
    assert erp.key[12:] not in str(stored)


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer cwk_" + "0" * 48, "Basic dXNlcjpwYXNz", "Bearer é\0"])
def test_an_unknown_key_is_refused_even_on_an_open_route(client, header):
    reply = client.get("/api/v1/products/", headers={"Authorization": header})
    assert (reply.status_code, codes(reply)) == (401, {"": "invalid_key"})
    assert reply["WWW-Authenticate"] == "Bearer"


def test_a_revoked_key_stops_at_once(erp):
    assert erp.get("rfqs/").status_code == 200
    revoke_key(ApiKey.objects.get())
    reply = erp.get("rfqs/")
    assert (reply.status_code, codes(reply)) == (401, {"": "revoked_key"})


def test_a_key_works_until_it_expires(erp):
    ApiKey.objects.update(expires_at=timezone.now() + timedelta(minutes=1))
    assert erp.get("rfqs/").status_code == 200
    ApiKey.objects.update(expires_at=timezone.now())
    assert codes(erp.get("rfqs/")) == {"": "expired_key"}


def test_a_replacement_key_reads_its_clients_earlier_requests(erp):
    made = erp.raise_rfq()
    revoke_key(ApiKey.objects.get())
    assert Caller(issue_key(erp.client, [Scope.READ_REQUESTS])).ids("rfqs/") == [made["id"]]


def test_a_staff_session_is_no_key(client, admin_user):
    client.force_login(admin_user)
    assert client.get("/api/v1/rfqs/").status_code == 401


def test_use_is_noted_but_not_on_every_call(erp):
    erp.get("products/")
    noted = ApiKey.objects.get().last_used_at
    erp.get("products/")
    assert noted is not None
    assert ApiKey.objects.get().last_used_at == noted
