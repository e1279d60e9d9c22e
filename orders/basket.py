"""The lines that a visitor has gathered but not yet sent, kept in the session as they were typed."""

import secrets
from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.utils.translation import gettext as _

from catalog import snapshot
from config.problems import FieldError, InvalidInputError
from orders.services.lines import MOST_LINES, read_line

FORMAT_VERSION = 1


class Basket:
    def __init__(self, session: SessionBase) -> None:
        self._session = session
        stored = session.get("basket", {})
        # Each line as `read_line` takes it, by a random id.
        self.lines: dict[str, dict[str, Any]] = dict(stored.get("lines", []))
        # The form as it was last left.
        self.typed: dict[str, str] = stored.get("typed", {})

    def add(self, line: dict[str, Any]) -> None:
        """Raises InvalidInputError. The same configuration on the same duty stays one line, with the new quantity."""
        errors: list[FieldError] = []
        fields = read_line(line, snapshot.current(), errors)
        same = next((key for key, held in self.lines.items() if held | {"quantity": line["quantity"]} == line), None)
        if same is None and len(self.lines) >= MOST_LINES:
            errors.append(FieldError("", "too_many", _("Give from 1 to {limit} lines.").format(limit=MOST_LINES)))
        if errors:
            raise InvalidInputError(errors)
        key = same or secrets.token_hex(6)
        self.lines[key] = line | {"quantity": fields["quantity"]}
        self.typed.pop(f"{key}-quantity", None)
        self._save()

    def keep(self, typed: dict[str, str], *, without_line: str = "") -> None:
        self.typed = typed
        self.lines.pop(without_line, None)
        if self.lines or "basket" in self._session:
            self._save()

    def empty(self) -> None:
        self._session.pop("basket", None)

    def _save(self) -> None:
        self._session["basket"] = {
            "format_version": FORMAT_VERSION,
            "lines": list(self.lines.items()),
            "typed": self.typed,
        }
