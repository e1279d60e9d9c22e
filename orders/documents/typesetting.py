"""Content to PDF, through Typst."""

import json
import logging
import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any, cast

import font_roboto
import typst
from django.conf import settings
from django.utils.formats import date_format
from django.utils.functional import Promise
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from orders.documents.blocks import Content

logger = logging.getLogger(__name__)

_LAYOUT = Path(__file__).with_name("layout.typ")
# Control characters, halves of surrogate pairs, and the marks that would reverse the text after them.
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
_LONG_WORD = re.compile(r"[^ \n]{21,}")


@cache
def fonts() -> typst.Fonts:
    """Roboto, then whatever the machine has for other scripts. A letter that no font has is drawn as a box."""
    return typst.Fonts(font_paths=[font_roboto.font_directory])


def typeset(content: Content) -> bytes:
    """In the reader's language. Raises typst.TypstError."""
    logo = Path(settings.COMPANY_LOGO).resolve() if settings.COMPANY_LOGO else None
    try:
        return _compile(content, logo)
    except typst.TypstError as error:
        if logo is None:
            raise
        pdf = _compile(content, None)
        logger.error("COMPANY_LOGO was left out of a document. It must be a PNG, JPEG or SVG file: %s", error)
        return pdf


def _compile(content: Content, logo: Path | None) -> bytes:
    company, address = content.letterhead or (settings.COMPANY_NAME, settings.COMPANY_ADDRESS)
    document = {
        "kind": content.kind,
        "subject": content.subject,
        "date": date_format(content.day),
        "company": company,
        "address": address,
        "caution": _(
            "Sized from the makers' published figures. Have an engineer confirm every duty on which safety depends."
        ),
        "pages": _("Page {page} of {pages}"),
        "language": (get_language() or "en").partition("-")[0],
        "paper": "us-letter" if reader_style().us_units else "a4",
        "blocks": [block for block in content.blocks if block],
    }
    inputs = {"document": json.dumps({"logo": logo and f"/{logo.name}"} | _printable(document), ensure_ascii=False)}
    root = (logo if logo and logo.is_file() else _LAYOUT).parent
    compiler = typst.Compiler(_LAYOUT.read_bytes(), root=root, font_paths=fonts(), sys_inputs=inputs)
    return cast(bytes, compiler.compile())


def _printable(value: Any) -> Any:
    if isinstance(value, str | Promise):
        text = _UNPRINTABLE.sub("", str(value).replace("\t", " "))
        return _LONG_WORD.sub(_breakable, unicodedata.normalize("NFC", text))
    if isinstance(value, dict):
        return {key: each if key == "svg" else _printable(each) for key, each in value.items()}
    return [_printable(each) for each in value] if isinstance(value, list | tuple) else value


def _breakable(word: re.Match[str]) -> str:
    """Typst lets a word that is too long run off the page, unless it holds zero-width spaces."""
    return "".join(
        "\u200b" + letter if at and at % 10 == 0 and not unicodedata.category(letter).startswith("M") else letter
        for at, letter in enumerate(word[0])
    )
