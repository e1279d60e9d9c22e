"""Text as it is compared."""

import unicodedata


def folded(text: str) -> str:
    """Without case or accents."""
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each)).casefold()
