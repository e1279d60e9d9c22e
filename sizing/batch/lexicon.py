"""Looks up a heading or a keyword in every language at once: a customer's file need not be in its reader's."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

from catalog.sheets import plain_words
from catalog.sheets.headings import in_every_language
from catalog.vocabulary import YES_NO, Text
from sizing.batch import synonyms
from sizing.batch.targets import TARGETS

# German is also written without its dots, as in "Traegheit".
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    return "".join(word for word in plain_words(text).split() if word not in synonyms.SMALL_WORDS)


@cache
def keys(listed: str) -> frozenset[str]:
    """Of each entry in a list from `synonyms`."""
    return frozenset(map(key, f"{listed},{listed.translate(_UMLAUTS)}".split(","))) - {""}


def field_named(heading: str) -> str:
    return _fields().get(key(heading), "")


def keyword(field: str, text: str) -> str:
    """The choice that `text` stands for, or "yes" or "no" for a flag. Empty if it is none of them."""
    return _keywords(field).get(key(text), "")


def choices_of(field: str) -> Mapping[str, Text]:
    return TARGETS[field].choices or YES_NO


@cache
def _fields() -> dict[str, str]:
    fields = _index({name: field.label for name, field in TARGETS.items()}, synonyms.HEADINGS)
    inertias = {word for word, name in fields.items() if name in ("inertia", "gd2")} - keys(synonyms.IN_POUND_FEET)
    marked = [both for word in inertias for mark in keys(synonyms.AS_GD2) for both in (word + mark, mark + word)]
    return dict.fromkeys(marked, "gd2") | fields


@cache
def _keywords(field: str) -> dict[str, str]:
    return _index(choices_of(field), synonyms.KEYWORDS)


def _index(labels: Mapping[str, Text], others: Mapping[str, str]) -> dict[str, str]:
    """Our own words outrank the synonyms, so that a template always reads back. A word of two meanings has none."""
    own = [(key(word), name) for name, label in labels.items() for word in (name, *in_every_language(label))]
    listed = [(word, name) for name in labels for word in keys(others.get(name, ""))]
    return _unambiguous(listed) | _unambiguous(own)


def _unambiguous(pairs: list[tuple[str, str]]) -> dict[str, str]:
    meanings = defaultdict(set)
    for word, name in pairs:
        meanings[word].add(name)
    return {word: names.pop() if len(names) == 1 else "" for word, names in meanings.items()}
