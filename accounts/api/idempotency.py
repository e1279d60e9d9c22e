"""The Idempotency-Key header: a client may repeat a write whose answer it never got."""

import fcntl
import hashlib
import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from functools import wraps
from typing import Any, cast

from django.core.files.uploadedfile import UploadedFile
from django.db import connection, transaction
from django.http import HttpResponse, HttpResponseBase
from django.utils import timezone
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.scopes import Handler, key_of
from accounts.models import StoredAnswer
from config.api.rendering import JsonRenderer
from config.problems import FieldError, InvalidInputError
from config.settings.environment import DATA_DIR

HEADER = "Idempotency-Key"
KEY_PATTERN = "[ -~]{1,255}"
KEPT_FOR = timedelta(days=30)


class StillRunningError(APIException):
    status_code = 409
    default_code = "still_running"
    wait = 1


class KeyReusedError(APIException):
    status_code = 422
    default_code = "idempotency_key_reused"


def idempotent(handler: Handler) -> Handler:
    """Goes below `needs`. Only a success is kept, so a refused call may be corrected and sent with the same key."""

    @wraps(handler)
    def once(view: object, request: Request, *args: Any, **kwargs: Any) -> Any:
        if HEADER not in request.headers:
            return handler(view, request, *args, **kwargs)
        return _answer_once(request, lambda: handler(view, request, *args, **kwargs))

    vars(once)["is_idempotent"] = True
    return cast(Handler, once)


def _answer_once(request: Request, write: Callable[[], Response]) -> HttpResponseBase:
    client, key = key_of(request).client, request.headers[HEADER]
    if not re.fullmatch(KEY_PATTERN, key):
        raise InvalidInputError([FieldError(HEADER, "invalid", _("Use 1 to 255 printable ASCII characters."))])
    fingerprint = _fingerprint(request)
    answers = StoredAnswer.objects.filter(client=client, key=key)
    # Looked for before the lock too, so that two late repeats do not refuse each other.
    if stored := answers.first():
        return _replay(stored, fingerprint)
    with _sole_transaction(hashlib.sha256(f"{client.pk}:{key}".encode()).digest()):
        if stored := answers.first():
            return _replay(stored, fingerprint)
        response = write()
        if response.status_code >= 400:
            transaction.set_rollback(True)
            return response
        StoredAnswer.objects.create(
            client=client,
            key=key,
            fingerprint=fingerprint,
            status=response.status_code,
            location=response.get("Location", ""),
            body=JsonRenderer().render(response.data).decode(),
        )
        return response


def _fingerprint(request: Request) -> str:
    """Of what was asked, not of how it was spelt: spacing, key order and multipart boundaries do not count."""
    data: Any = request.data
    if isinstance(data, MultiValueDict):
        data = dict(data.lists())
    asked = [request.method, request.path, dict(request.query_params.lists()), data]
    return hashlib.sha256(json.dumps(asked, sort_keys=True, default=_file_digest).encode()).hexdigest()


def _file_digest(file: "UploadedFile[bytes]") -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return digest.hexdigest()


def _replay(stored: StoredAnswer, fingerprint: str) -> HttpResponse:
    if stored.fingerprint != fingerprint:
        raise KeyReusedError(_("This Idempotency-Key was used for a different request."))
    headers = {"Idempotent-Replayed": "true"} | ({"Location": stored.location} if stored.location else {})
    return HttpResponse(stored.body, JsonRenderer.media_type, stored.status, headers=headers)


@contextmanager
def _sole_transaction(name: bytes) -> Iterator[None]:
    """A transaction that only one caller at a time may hold under this name. The lock dies with its process."""
    busy = StillRunningError(_("The first request with this Idempotency-Key is still running. Try again shortly."))
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SELECT pg_try_advisory_xact_lock(%s)", [int.from_bytes(name[:8], signed=True)])
            if not cursor.fetchone()[0]:
                raise busy
            yield
        return
    # SQLite has no named locks, but its users share one machine. Should two callers slip past each other as
    # the file is removed, SQLite still runs their transactions in turn, and the second replays the first.
    path = DATA_DIR / f".{name.hex()}.lock"
    with path.open("a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise busy from None
        try:
            with transaction.atomic():
                yield
        finally:
            path.unlink(missing_ok=True)


def forget_old_answers() -> None:
    StoredAnswer.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()


def forget_answers_about(record_id: object) -> None:
    """For erasure: an answer may repeat a customer's details."""
    StoredAnswer.objects.filter(body__contains=f'"{record_id}"').delete()
