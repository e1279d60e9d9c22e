"""A step's form, there and back. It carries what it first showed, so that a save can tell what was changed on it."""

import secrets
from dataclasses import dataclass
from typing import Any

from django.core import signing
from django.http import QueryDict

from catalog.units.marker import style_of
from catalog.units.style import Style
from sizing.fields.loads import LOAD_FIELDS, MOST_LOADS
from sizing.links import unflatten
from sizing.load_builder.editing import edited
from sizing.questionnaire.steps import LOADS, Step

_SALT = "questionnaire"
# Well above what any question accepts, so that a text that is too long can be shortened and need not be typed again.
_LONGEST_KEPT = 20_000


@dataclass(frozen=True, slots=True)
class Submission:
    page: str
    turn: int  # rises with each change on the page
    style: Style
    before: dict[str, Any]
    after: dict[str, Any]


def seal(shown: dict[str, Any], page: str = "") -> str:
    """For the form's hidden `_shown`."""
    return signing.Signer(salt=_SALT).sign_object([page or secrets.token_urlsafe(6), shown], compress=True)


def read_submission(data: QueryDict, step: Step) -> Submission:
    typed = edited(unflatten(data), data.get("_load", ""))
    unknown = data.getlist("_unknown")
    try:
        page, before = signing.Signer(salt=_SALT).unsign_object(data.get("_shown", ""))
    except signing.BadSignature:
        # Without its past, the form can still add answers, but not remove any.
        page, before = secrets.token_urlsafe(6), {name: "" for name in step.names if name in typed or name in unknown}
    after = {}
    for name in step.names:
        if name in before:
            value = _loads(typed.get(name)) if name == LOADS else _storable(typed.get(name, ""))
            # Without JavaScript the box and a value can come together. The newer of the two holds.
            after[name] = None if name in unknown and value in ("", before[name]) else value
    turn = data.get("_turn", "")
    return Submission(page, int(turn) if turn.isdecimal() and len(turn) < 9 else 0, style_of(data), before, after)


def _loads(typed: object) -> list[dict[str, Any]] | str:
    loads = [load for load in typed[: MOST_LOADS + 1] if isinstance(load, dict)] if isinstance(typed, list) else []
    return [{name: _storable(text) for name, text in load.items() if name in LOAD_FIELDS} for load in loads] or ""


def _storable(typed: str | list[str]) -> str | list[str]:
    if isinstance(typed, list):
        return [str(_storable(each)) for each in typed]
    # PostgreSQL cannot store a NUL.
    return typed[:_LONGEST_KEPT].replace("\r\n", "\n").replace("\x00", "\ufffd")
