"""The reader's language and units, and the typed answers that have to survive a change of either."""

import re
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import get_language
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from catalog.units.marker import style_marker, style_of
from catalog.units.middleware import UNITS_COOKIE
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.style import Style
from catalog.upkeep.spelling import FIELD_PREFIX, respelled_figure
from sizing.fields import FIELDS
from sizing.fields.loads import LOAD_FIELDS

# "1.450" and "1,450" mean different things in different languages.
_DEPENDS_ON_LANGUAGE = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9]|[.,][0-9])")


def menu(request: HttpRequest) -> dict[str, Any]:
    """A context processor."""
    return {
        "preferences": {
            "languages": settings.LANGUAGES,
            "language": get_language(),
            "us_units": reader_style().us_units,
            "marker": style_marker(),
        }
    }


@require_safe
def switch(request: HttpRequest) -> HttpResponse:
    back = request.GET.get("next", "")
    response = redirect(back if back.startswith("/") and url_has_allowed_host_and_scheme(back, None) else "home")
    for cookie, value, known in (
        (settings.LANGUAGE_COOKIE_NAME, request.GET.get("language", ""), dict(settings.LANGUAGES)),
        (UNITS_COOKIE, request.GET.get("units", ""), ("metric", "us")),
    ):
        if value in known:
            response.set_cookie(cookie, value, max_age=settings.LANGUAGE_COOKIE_AGE, samesite="Lax")
    return response


@csrf_exempt  # changes nothing
@require_POST
def respell(request: HttpRequest) -> JsonResponse:
    """Text that was typed in the style `_style`, rewritten to mean the same on the reader's present pages."""
    source, target = style_of(request.POST), reader_style()
    return JsonResponse(
        {name: [_respelled(name, text, source, target) for text in texts] for name, texts in request.POST.lists()}
    )


def _respelled(name: str, text: str, source: Style, target: Style) -> str:
    if name.startswith(FIELD_PREFIX):
        return respelled_figure(name.removeprefix(FIELD_PREFIX), text, source, target)
    field = LOAD_FIELDS.get(name.partition("].")[2]) if name.startswith("loads[") else FIELDS.get(name)
    if field is None:
        return _DEPENDS_ON_LANGUAGE.sub(lambda found: _plain_number(found, source, target), text)
    try:
        return str(field.read(text, source).text(target)) if field.type == "quantity" else text
    except UnreadableError:
        return text


def _plain_number(found: re.Match[str], source: Style, target: Style) -> str:
    whole, mark, rest = found.groups()
    if mark == source.decimal_mark:
        return whole + target.decimal_mark + rest
    return whole + rest if mark == source.group_mark and mark != target.group_mark else found[0]
