"""Outgoing mail when there is no mail server: one file a message, which a mail program can open.

Django's own file backend can put several people's messages in one file, so none of them could be erased alone.
"""

import re
from collections.abc import Sequence
from pathlib import Path

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend
from django.utils import timezone


def _ending(message_id: str) -> str:
    """Without the domain, which changes with the sender's address."""
    return "-" + re.sub(r"\W", "", message_id.partition("@")[0]) + ".eml"


class EmailBackend(BaseEmailBackend):
    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        folder = Path(settings.EMAIL_FILE_PATH)
        folder.mkdir(parents=True, exist_ok=True)
        for each in email_messages:
            message = each.message()
            name = f"{timezone.now():%Y%m%d-%H%M%S}{_ending(message['Message-ID'])}"
            (folder / name).write_bytes(message.as_bytes())
        return len(email_messages)


def delete_messages(message_ids: Sequence[str]) -> None:
    endings = tuple(map(_ending, message_ids))
    for path in Path(settings.EMAIL_FILE_PATH).glob("*.eml"):
        if path.name.endswith(endings):
            path.unlink(missing_ok=True)
