"""Which addresses a webhook may reach. Otherwise whoever registers one could call into the supplier's network."""

import socket
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings

Address = IPv4Address | IPv6Address

_NAT64 = ip_network("64:ff9b::/96")
# Reserved for protocols, though older Pythons call most of it global.
_PROTOCOL_ASSIGNMENTS = ip_network("192.0.0.0/24")


class InternalAddressError(Exception):
    pass


def is_permitted(address: Address) -> bool:
    address = _unwrapped(address)
    return _is_public(address) or any(address in network for network in settings.WEBHOOK_ALLOWED_NETWORKS)


def _unwrapped(address: Address) -> Address:
    """The IPv4 address that an IPv6 one stands for, if it does."""
    if isinstance(address, IPv4Address):
        return address
    if address in _NAT64:
        return IPv4Address(address.packed[-4:])
    return address.ipv4_mapped or address.sixtofour or address


def _is_public(address: Address) -> bool:
    if isinstance(address, IPv6Address) and address.is_site_local:
        return False
    return address.is_global and not (address.is_multicast or address.is_reserved or address in _PROTOCOL_ASSIGNMENTS)


def connect(host: str, port: int, timeout: float) -> socket.socket:
    """Resolves once and connects to the very address it checked, so a name cannot change its answer in between."""
    found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    permitted = [(family, target) for family, *_rest, target in found if is_permitted(ip_address(target[0]))]
    failure: Exception = InternalAddressError(host)
    for family, target in permitted:
        connection = None
        try:
            connection = socket.socket(family, socket.SOCK_STREAM)
            connection.settimeout(timeout / len(permitted))
            connection.connect(target)
        except OSError as error:
            failure = error
            if connection:
                connection.close()
        else:
            return connection
    raise failure
