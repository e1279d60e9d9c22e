"""A form's hidden `_style` names the language and units of its page, which another tab may have switched since."""

from django.conf import settings
from django.http import QueryDict
from django.utils.translation import get_language

from catalog.units.reader import reader_style
from catalog.units.style import Style, style_for


def style_marker() -> str:
    return f"{get_language()}:{'us' if reader_style().us_units else 'metric'}"


def style_of(data: QueryDict, unmarked: Style | None = None) -> Style:
    """The style that a form was typed in. Without a marker it is `unmarked`, or else the present reader's."""
    language, _colon, units = data.get("_style", "").partition(":")
    if language not in dict(settings.LANGUAGES):
        return unmarked or reader_style()
    return style_for(language, us_units=units == "us")
