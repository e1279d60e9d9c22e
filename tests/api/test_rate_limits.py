from concurrent.futures import ThreadPoolExecutor
from ipaddress import ip_network
from types import SimpleNamespace

import pytest

from accounts import rate_limits
from accounts.models import RateCount
from accounts.rate_limits import RateLimitedError, client_address, forget_past_windows, hit
from tests.api.calling import Caller, codes
from tests.racing import on_its_own_connection

pytestmark = pytest.mark.django_db
PRODUCT = "/api/v1/products/fc-20/"


@pytest.fixture(autouse=True)
def clock(settings, monkeypatch):
    settings.RATE_LIMITS = True
    rules = {"api_by_address": (2, 60), "api_by_key": (3, 60), "generous": (200, 60)}
    settings.RATE_LIMIT_RULES = settings.RATE_LIMIT_RULES | rules
    clock = SimpleNamespace(now=1_000_000.0)
    monkeypatch.setattr(rate_limits, "time", SimpleNamespace(time=lambda: clock.now))
    monkeypatch.setattr(rate_limits, "_shares", {})
    return clock


def is_let_through(rule):
    try:
        hit(rule, "someone")
    except RateLimitedError:
        return False
    return True


def test_an_anonymous_caller_is_told_how_long_to_wait(client, clock):
    assert [client.get(PRODUCT).status_code for _ in range(2)] == [200, 200]
    clock.now += 18
    refused = client.get(PRODUCT)
    assert (refused.status_code, refused["Retry-After"], codes(refused)) == (429, "42", {"": "rate_limited"})
    assert client.get(PRODUCT, REMOTE_ADDR="192.0.2.9").status_code == 200
    clock.now += 42
    assert client.get(PRODUCT).status_code == 200


def test_each_key_has_an_allowance_of_its_own(client, erp, rival):
    assert [erp.get("rfqs/").status_code for _ in range(4)] == [200, 200, 200, 429]
    assert rival.get("rfqs/").status_code == client.get(PRODUCT).status_code == 200


def test_wrong_keys_count_against_the_address():
    assert [Caller("wrong").get("rfqs/").status_code for _ in range(3)] == [401, 401, 429]


def test_limits_can_be_switched_off(client, settings):
    settings.RATE_LIMITS = False
    assert {client.get(PRODUCT).status_code for _ in range(4)} == {200}


def test_a_forwarded_header_from_a_stranger_buys_nothing(client):
    replies = [client.get(PRODUCT, headers={"X-Forwarded-For": f"192.0.2.{n}"}) for n in range(3)]
    assert [reply.status_code for reply in replies] == [200, 200, 429]


@pytest.mark.parametrize(
    ("peer", "forwarded", "expected"),
    [
        ("192.0.2.1", "198.51.100.7", "192.0.2.1"),
        ("10.0.0.1", "198.51.100.7", "198.51.100.7"),
        ("10.0.0.1", "203.0.113.5, 198.51.100.7", "198.51.100.7"),
        ("10.0.0.1", "198.51.100.7:4711, 10.0.0.2", "198.51.100.7"),
        ("::ffff:10.0.0.1", "[2001:db8:1:2::9]:4711", "2001:db8:1:2::"),
        ("10.0.0.1", "198.51.100.7, nonsense", "10.0.0.1"),
        ("10.0.0.1", "", "10.0.0.1"),
    ],
)
def test_forwarded_addresses_count_only_as_far_as_trusted_proxies_wrote_them(rf, settings, peer, forwarded, expected):
    settings.TRUSTED_PROXIES = [ip_network("10.0.0.0/24")]
    assert client_address(rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded)) == expected


@pytest.mark.django_db(transaction=True)
def test_processes_share_one_allowance(monkeypatch):
    # All that a process knows of its own is its shares.
    processes, let_through = [{}, {}, {}], 0
    for call in range(300):
        monkeypatch.setattr(rate_limits, "_shares", processes[call % 3])
        let_through += is_let_through("generous")
    assert let_through == 200


@pytest.mark.django_db(transaction=True)
def test_racing_callers_lose_no_count():
    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(on_its_own_connection, [lambda: is_let_through("api_by_key")] * 24)) == 3


def test_counts_name_nobody_and_are_forgotten(client, clock):
    client.get(PRODUCT)
    forget_past_windows()
    assert "127.0.0.1" not in str(RateCount.objects.values().get())
    clock.now += 61
    forget_past_windows()
    assert not RateCount.objects.exists()
