"""What keeps a translation from being shipped."""

import re
from collections.abc import Iterator

from babel.messages.catalog import Catalog, Message

# Both kinds of placeholder, and markup, which a translated template would write into the page as it stands.
_PLACEHOLDER = re.compile(r"\{[^{}]*\}|%\(\w+\)[sd]|%%|</?[a-z][^<>]*>|[{}]")


def faults_of(translated: Catalog, wanted: Catalog) -> Iterator[str]:
    for message in wanted:
        if message.id and (fault := _fault(message, translated.get(message.id, message.context))):
            yield f"{fault}: {message.id!r}"
    for message in translated:
        if message.id and wanted.get(message.id, message.context) is None:
            yield f"no longer used: {message.id!r}"


def _fault(wanted: Message, found: Message | None) -> str | None:
    english, texts = _forms(wanted.id), _forms(found.string if found else None)
    if found is None or len(texts) < len(english) or not all(texts):
        return "untranslated"
    if found.fuzzy:
        return "fuzzy"
    for index, text in enumerate(texts):
        if set(_PLACEHOLDER.findall(text)) != set(_PLACEHOLDER.findall(english[min(index, len(english) - 1)])):
            return "placeholders differ"
        if "%(" in text and "%" in _PLACEHOLDER.sub("", text):
            return "a lone % must be doubled"
    return None


def _forms(text: str | tuple[str, ...] | list[str] | None) -> list[str]:
    return [text] if isinstance(text, str) else list(text or ())
