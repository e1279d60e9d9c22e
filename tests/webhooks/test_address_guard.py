"""The resolver and the socket are both stubs here, so nothing is looked up and nothing is sent anywhere."""

import socket
from ipaddress import ip_network
from types import SimpleNamespace

import pytest

from orders.webhooks import addresses, sending

PUBLIC, OTHER_PUBLIC, PUBLIC_V6 = "93.184.215.14", "93.184.215.15", "2606:2800:21f:cb07::1"
INTERNAL = [
    *("127.0.0.1", "127.9.9.9", "0.0.0.0", "10.1.2.3", "172.16.0.1", "192.168.1.1", "169.254.1.1", "100.64.0.1"),
    *("192.0.0.8", "198.18.0.1", "224.0.0.1", "240.0.0.1", "255.255.255.255"),
    *("::", "::1", "fe80::1", "fe80::1%eth0", "fd00::1", "fec0::1", "ff02::1", "ff0e::1"),
    *("::ffff:10.1.2.3", "::10.1.2.3", "64:ff9b::a01:203", "64:ff9b:1::1", "2002:a01:203::1", "2001::1"),
]


class Network:
    """Answers each look-up with the next of `answers`, and notes where connections would have gone."""

    def __init__(self):
        self.answers, self.dialled, self.dead = [], [], set()

    def getaddrinfo(self, host, port, **options):
        if not self.answers:
            raise socket.gaierror
        families = {True: socket.AF_INET6, False: socket.AF_INET}
        return [(families[":" in each], socket.SOCK_STREAM, 6, "", (each, port)) for each in self.answers.pop(0)]

    def socket(self, family, kind):
        return SimpleNamespace(settimeout=lambda seconds: None, close=lambda: None, connect=self._connect)

    def _connect(self, target):
        self.dialled.append(target[0])
        if target[0] in self.dead:
            raise ConnectionRefusedError


@pytest.fixture(autouse=True)
def network(monkeypatch, settings):
    settings.WEBHOOK_ALLOWED_NETWORKS = []
    network = Network()
    monkeypatch.setattr(socket, "getaddrinfo", network.getaddrinfo)
    monkeypatch.setattr(socket, "socket", network.socket)
    return network


def post():
    return sending.post("https://erp.example.com/events", b"{}", {})


def connect():
    return addresses.connect("erp.example.com", 443, 1)


@pytest.mark.parametrize("address", INTERNAL)
def test_a_name_for_an_internal_address_is_never_dialled(network, address):
    network.answers = [[address]]
    assert post() == (None, "internal")
    assert network.dialled == []


@pytest.mark.parametrize("address", [PUBLIC, PUBLIC_V6, f"64:ff9b::{PUBLIC}"])
def test_a_public_address_is_dialled(network, address):
    network.answers = [[address]]
    connect()
    assert network.dialled == [address]


def test_a_name_that_changes_its_answer_is_judged_at_each_connection(network):
    network.answers = [[PUBLIC], ["10.1.2.3"]]
    connect()
    assert post() == (None, "internal")
    assert network.dialled == [PUBLIC]


def test_falling_back_passes_over_an_internal_address(network):
    network.answers, network.dead = [[PUBLIC, "10.1.2.3", OTHER_PUBLIC]], {PUBLIC}
    connect()
    assert network.dialled == [PUBLIC, OTHER_PUBLIC]


def test_an_administrator_allows_one_network_and_no_more(network, settings):
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("10.1.2.0/24")]
    network.answers = [["10.1.2.3"], ["10.1.3.3"], ["127.0.0.1"]]
    connect()
    assert post() == post() == (None, "internal")
    assert network.dialled == ["10.1.2.3"]


def test_an_unknown_name_and_a_dead_host_are_told_apart(network):
    network.answers, network.dead = [[PUBLIC]], {PUBLIC}
    assert [post(), post()] == [(None, "unreachable"), (None, "unknown_host")]
