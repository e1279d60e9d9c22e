"""One POST to a receiver. `http.client` follows no redirect and heeds no proxy variable, which is why it is used."""

import http.client
import socket
import ssl
import threading
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from typing import NamedTuple
from urllib.parse import urlsplit, urlunsplit

from django.conf import settings

from orders.webhooks.addresses import InternalAddressError, connect
from orders.webhooks.models import Attempt

Fault = Attempt.Fault


class Outcome(NamedTuple):
    http_status: int | None
    fault: str  # empty on success


def post(url: str, body: bytes, headers: Mapping[str, str]) -> Outcome:
    try:
        status = _status_of_post(url, body, headers)
    except InternalAddressError:
        return Outcome(None, Fault.INTERNAL)
    except socket.gaierror:
        return Outcome(None, Fault.UNKNOWN_HOST)
    except TimeoutError:
        return Outcome(None, Fault.TIMEOUT)
    except ssl.SSLError:
        return Outcome(None, Fault.TLS)
    except (OSError, http.client.HTTPException):
        return Outcome(None, Fault.UNREACHABLE)
    return Outcome(status, {2: "", 3: Fault.REDIRECT}.get(status // 100, Fault.REFUSED))


def _status_of_post(url: str, body: bytes, headers: Mapping[str, str]) -> int:
    parts, seconds = urlsplit(url), settings.WEBHOOK_TIMEOUT
    host, is_secure = parts.hostname or "", parts.scheme == "https"
    port = parts.port or (443 if is_secure else 80)
    with ExitStack() as stack:
        channel = stack.enter_context(connect(host, port, seconds))
        channel.settimeout(seconds)
        stack.enter_context(_cut_off_after(seconds, channel))
        if is_secure:
            channel = stack.enter_context(ssl.create_default_context().wrap_socket(channel, server_hostname=host))
        connection = http.client.HTTPConnection(host, port)
        connection.sock = channel
        target = urlunsplit(("", "", parts.path or "/", parts.query, ""))
        connection.request("POST", target, body, {"Host": parts.netloc, "Connection": "close", **headers})
        with connection.getresponse() as response:
            return response.status


@contextmanager
def _cut_off_after(seconds: float, channel: socket.socket) -> Iterator[None]:
    """A socket's timeout starts afresh with every byte, so a dripping receiver could hold a worker for ever."""
    expired = threading.Event()
    # A duplicate, since wrapping a socket in TLS takes its descriptor away.
    with channel.dup() as handle:

        def cut() -> None:
            expired.set()
            with suppress(OSError):
                handle.shutdown(socket.SHUT_RDWR)

        timer = threading.Timer(seconds, cut)
        timer.daemon = True
        timer.start()
        try:
            yield
        except (OSError, http.client.HTTPException):
            if not expired.is_set():
                raise
        finally:
            timer.cancel()
    if expired.is_set():
        raise TimeoutError
