"""Making, finding and revoking API keys."""

import hashlib
import re
import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone

from accounts.models import CUSTOMER_SCOPES, ApiClient, ApiKey, User

# The prefix lets secret scanners, and people, recognise a key that has leaked.
_PREFIX = "cwk_"
_FORM = re.compile(rf"{_PREFIX}[0-9a-f]{{48}}")
_USE_NOTED_EVERY = timedelta(minutes=5)


def _digest(secret: str) -> str:
    # 192 random bits cannot be guessed, so a slow password hash would only slow every call.
    return hashlib.sha256(secret.encode()).hexdigest()


def issue_key(
    client: ApiClient,
    scopes: Iterable[str] = CUSTOMER_SCOPES,
    *,
    expires_at: datetime | None = None,
    by: User | None = None,
) -> str:
    """Returns the key itself, which cannot be had again."""
    secret = _PREFIX + secrets.token_hex(24)
    client.keys.create(
        beginning=secret[:12],
        digest=_digest(secret),
        scopes=sorted(map(str, set(scopes))),
        expires_at=expires_at,
        created_by=by,
    )
    return secret


@transaction.atomic
def register_client(
    name: str, scopes: Iterable[str] = CUSTOMER_SCOPES, *, expires_at: datetime | None = None, by: User | None = None
) -> tuple[ApiClient, str]:
    """A new client and its first key."""
    client = ApiClient.objects.create(name=name)
    return client, issue_key(client, scopes, expires_at=expires_at, by=by)


def find_key(secret: str) -> ApiKey | None:
    if not _FORM.fullmatch(secret):
        return None
    return ApiKey.objects.select_related("client").filter(digest=_digest(secret)).first()


def note_use(key: ApiKey) -> None:
    """Only now and then, so that reading through the API is not a write."""
    now = timezone.now()
    if key.last_used_at is None or now - key.last_used_at > _USE_NOTED_EVERY:
        ApiKey.objects.filter(pk=key.pk).update(last_used_at=now)


def revoke_key(key: ApiKey) -> None:
    ApiKey.objects.filter(pk=key.pk, revoked_at=None).update(revoked_at=timezone.now())
