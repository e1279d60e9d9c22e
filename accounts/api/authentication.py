"""Finds out who is calling, and counts the call against that caller's rate limit."""

from typing import TYPE_CHECKING

from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.utils.translation import gettext as _
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed

from accounts.keys import find_key, note_use
from accounts.models import ApiKey
from accounts.rate_limits import client_address, hit

if TYPE_CHECKING:
    from rest_framework.request import Request


class KeyAuthentication(BaseAuthentication):
    """A bad key is refused even on an open route: its owner should hear of it before the first order fails."""

    def authenticate(self, request: "Request") -> tuple[AnonymousUser, ApiKey] | None:
        header = request.META.get("HTTP_AUTHORIZATION")
        scheme, _space, secret = (header or "").strip().partition(" ")
        key = find_key(secret.strip()) if scheme.lower() == "bearer" else None
        if key and key.is_usable:
            # Not left to a DRF throttle, which never sees the calls that are refused before it.
            hit("api_by_key", key.pk)
            note_use(key)
            return AnonymousUser(), key
        if settings.RATE_LIMITS:
            hit("api_by_address", client_address(request))
        if header is not None:
            raise _refusal(key)
        return None

    def authenticate_header(self, request: "Request") -> str:
        return "Bearer"


def _refusal(key: ApiKey | None) -> AuthenticationFailed:
    if key is None:
        return AuthenticationFailed(_("This key is not known. Send it as “Authorization: Bearer KEY”."), "invalid_key")
    if key.revoked_at:
        return AuthenticationFailed(_("This key has been revoked."), "revoked_key")
    return AuthenticationFailed(_("This key has expired."), "expired_key")
