"""A series' sheet is the maker's table: a figure in each row, a product in each column."""

from collections.abc import Mapping
from functools import cache

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from catalog.rows import ROWS
from catalog.sheets import plain_words
from catalog.upkeep.spelling import CURVE_ROWS
from catalog.upkeep.wording import NAMING_ROWS
from catalog.vocabulary import STATUSES, YES_NO, Text, Words

NOT_APPLICABLE, UNKNOWN = "-", "?"
HEADINGS: Words = {"figure": _("Figure"), "detail": _("Detail"), "unit": _("Unit"), "all": _("All sizes")}
# The further rows that a figure may have, by the field of its cell that they hold.
DETAILS: Words = {
    "status": _("Status"),
    "reason": _("Reason"),
    "printed": _("The maker prints"),
    "heading": _("The maker's heading"),
}
_LISTS: dict[str, Mapping[str, Text]] = {
    "headings": HEADINGS,
    "details": DETAILS,
    "statuses": STATUSES,
    "yes_no": YES_NO,
    "figures": NAMING_ROWS | {key: row.label for key, row in (ROWS | CURVE_ROWS).items()},
    **{key: row.choices for key, row in ROWS.items() if row.choices},
}


@cache
def _spellings(kind: str) -> dict[str, str]:
    """Keys, and labels in every language. A label that two keys share means neither."""
    meanings: dict[str, set[str]] = {}
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            for key, label in _LISTS[kind].items():
                meanings.setdefault(_bare(str(label)), set()).add(key)
    labels = {label: min(keys) for label, keys in meanings.items() if len(keys) == 1}
    return labels | {_bare(key): key for key in _LISTS[kind]}


def _bare(text: str) -> str:
    return plain_words(text).replace(" ", "")


def key_for(text: str, kind: str) -> str | None:
    return _spellings(kind).get(_bare(text))


def word_for(key: str, kind: str) -> str:
    """The label in the active language, if that reads back as this key."""
    label = str(_LISTS[kind][key])
    return label if key_for(label, kind) == key and not {":", ";"} & {*label} else key


def words_of(kind: str) -> list[str]:
    return [word_for(key, kind) for key in _LISTS[kind]]


def figure_name(key: str) -> str:
    name, _colon, suffix = key.partition(":")
    return word_for(name, "figures") + (f": {suffix}" if suffix else "")
