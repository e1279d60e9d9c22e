"""Bad input, described once for pages, the API and imports."""

from collections.abc import Collection, Iterable
from difflib import get_close_matches
from typing import NamedTuple

from django.utils.translation import gettext as _

_LONGEST_ECHO = 60
# Finding the nearest name is slow, and a megabyte holds many names.
MOST_UNKNOWN_FIELDS = 20


class FieldError(NamedTuple):
    field: str  # a path such as "loads[2].mass"; empty for the input as a whole
    code: str
    detail: str


class InvalidInputError(Exception):
    """The API answers this with a 400 problem document."""

    def __init__(self, errors: Iterable[FieldError]) -> None:
        self.errors = list(errors)
        super().__init__("; ".join(f"{error.field}: {error.detail}" for error in self.errors))


def shortened(text: object) -> str:
    """Somebody's text, short and well formed enough to quote in a message."""
    quoted = str(text).encode(errors="replace").decode()
    return quoted if len(quoted) <= _LONGEST_ECHO else quoted[:_LONGEST_ECHO] + "…"


def unknown_field(name: str, known: Iterable[str], prefix: str = "") -> FieldError:
    name = shortened(name)
    nearest = get_close_matches(name.lower(), list(known), n=1, cutoff=0.5)
    if nearest:
        detail = _("There is no field “{name}”. Did you mean “{nearest}”?").format(name=name, nearest=nearest[0])
    else:
        detail = _("There is no field “{name}”.").format(name=name)
    return FieldError(prefix + name, "unknown_field", detail)


def unknown_fields(names: Iterable[str], known: Collection[str], prefix: str = "") -> list[FieldError]:
    unknown = [name for name in names if name not in known]
    return [unknown_field(name, known, prefix) for name in unknown[:MOST_UNKNOWN_FIELDS]]
