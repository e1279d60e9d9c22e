"""Limits on how often one address, key or recipient may do something, counted across every process."""

import math
import time
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address
from threading import Lock

from django.conf import settings
from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import salted_hmac
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from rest_framework.exceptions import Throttled

from accounts.models import RateCount
from config.errors import error_response

# Under a generous rule a process draws this share of the allowance at once, and spends it without a query.
_SHARES_OF_A_LIMIT = 50
_MOST_SHARES_HELD = 10_000
# One statement, so that racing processes cannot lose a count. SQLite and PostgreSQL both read it.
_COUNT = """
    INSERT INTO accounts_ratecount AS counted (key, hits, window_end) VALUES (%(key)s, %(hits)s, %(end)s)
    ON CONFLICT (key) DO UPDATE SET
        hits = excluded.hits + CASE WHEN counted.window_end > %(now)s THEN counted.hits ELSE 0 END,
        window_end = CASE WHEN counted.window_end > %(now)s THEN counted.window_end ELSE excluded.window_end END
    RETURNING hits, window_end
"""


class RateLimitedError(Throttled):
    """Left uncaught, it becomes a 429 with Retry-After: a problem document in the API, a page elsewhere."""

    def __init__(self, retry_after: int) -> None:
        minutes = math.ceil(retry_after / 60)
        sentence = ngettext(
            "That was too many in a short time. Try again in {count} minute.",
            "That was too many in a short time. Try again in {count} minutes.",
            minutes,
        )
        super().__init__(detail=sentence.format(count=minutes), code="rate_limited")
        self.retry_after = self.wait = retry_after


@dataclass
class _Share:
    left: int
    window_end: float
    is_last: bool


_shares: dict[tuple[str, str], _Share] = {}
_shares_lock = Lock()


def hit(rule: str, subject: object) -> None:
    """Counts one use under a rule of `RATE_LIMIT_RULES`, or raises RateLimitedError.

    Inside a transaction the count is undone with it, so only what really happened is counted.
    """
    if not settings.RATE_LIMITS:
        return
    limit, seconds = settings.RATE_LIMIT_RULES[rule]
    name, now = (rule, str(subject).casefold()), time.time()
    if _spend_from_share(name, now):
        return
    # A share drawn in a transaction could outlive its own rollback.
    size = 1 if connection.in_atomic_block else max(1, limit // _SHARES_OF_A_LIMIT)
    key = salted_hmac(rule, name[1].encode(errors="replace"), algorithm="sha256").hexdigest()
    with connection.cursor() as cursor:
        cursor.execute(_COUNT, {"key": key, "hits": size, "now": now, "end": now + seconds})
        hits, window_end = cursor.fetchone()
    granted = min(size, limit - (hits - size))
    if size > 1:
        _keep_share(name, _Share(max(granted - 1, 0), window_end, is_last=hits >= limit), now)
    if granted < 1:
        raise RateLimitedError(math.ceil(window_end - now))


def _spend_from_share(name: tuple[str, str], now: float) -> bool:
    with _shares_lock:
        share = _shares.get(name)
        if share is None or share.window_end <= now:
            return False
        if share.left:
            share.left -= 1
            return True
    if share.is_last:
        # A flood is refused from memory, without a write for each call.
        raise RateLimitedError(math.ceil(share.window_end - now))
    return False


def _keep_share(name: tuple[str, str], share: _Share, now: float) -> None:
    with _shares_lock:
        if (held := _shares.get(name)) and held.window_end > now:
            # Another thread drew at the same moment.
            share.left += held.left
        elif len(_shares) >= _MOST_SHARES_HELD:
            _shares.clear()
        _shares[name] = share


def forget_past_windows() -> None:
    RateCount.objects.filter(window_end__lt=time.time()).delete()


def _is_proxy(address: IPv4Address | IPv6Address | None) -> bool:
    return address is not None and any(address in proxies for proxies in settings.TRUSTED_PROXIES)


def is_from_trusted_proxy(request: HttpRequest) -> bool:
    return _is_proxy(_parsed(request.META.get("REMOTE_ADDR", "")))


def client_address(request: HttpRequest) -> str:
    """The caller's address. X-Forwarded-For is believed only as far back as `TRUSTED_PROXIES` wrote it."""
    address = _parsed(request.META.get("REMOTE_ADDR", ""))
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    while forwarded and _is_proxy(address):
        if (earlier := _parsed(forwarded.pop())) is None:
            break
        address = earlier
    if isinstance(address, IPv6Address) and not address.is_loopback:
        # One subscriber holds a whole /64.
        address = IPv6Address(int(address) >> 64 << 64)
    return str(address or "0.0.0.0")


def _parsed(text: str) -> IPv4Address | IPv6Address | None:
    text = text.strip()
    # Some proxies add the port, as in 192.0.2.1:4711 or [2001:db8::1]:4711.
    for candidate in (text, text.rpartition(":")[0].strip("[]"), text.strip("[]")):
        with suppress(ValueError):
            address = ip_address(candidate)
            return address.ipv4_mapped or address if isinstance(address, IPv6Address) else address
    return None


class RateLimitMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, RateLimitedError):
            return None
        response = error_response(request, 429, _("Too many at once"), str(error.detail))
        response["Retry-After"] = str(error.retry_after)
        return response
