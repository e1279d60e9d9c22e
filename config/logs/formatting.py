"""One JSON object a line, with the request's id and without secrets or private links."""

import json
import logging
import re
from contextvars import ContextVar
from datetime import UTC, datetime

request_id: ContextVar[str] = ContextVar("request_id", default="")

_SECRETS = re.compile(
    r"(?<=://)[^/\s@]*:[^/\s@]*(?=@)"  # the password in a database or broker address
    r"|\b(?:cwk|whsec)_[\w+/=]+"  # API keys and webhook secrets
    r"|(?<=Bearer )\S+"
    # A random part of a path, a query or a database's complaint. File and folder names have no capitals or digits.
    r"|(?<=[/=(])(?=[\w-]*[A-Z0-9])[\w-]{20,}",
    re.ASCII,
)


def redacted(text: str) -> str:
    return _SECRETS.sub("[hidden]", text)


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": redacted(record.getMessage()),
            # Django logs an error reply after the middleware has returned, but passes the request along.
            "request_id": getattr(getattr(record, "request", None), "id", request_id.get()),
            "exception": record.exc_info and redacted(self.formatException(record.exc_info)),
            **getattr(record, "fields", {}),
        }
        return json.dumps({name: value for name, value in line.items() if value not in (None, "")})
