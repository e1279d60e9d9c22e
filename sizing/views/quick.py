"""The home page and its quick selection."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.units.marker import style_of
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.style import NEUTRAL
from config.problems import FieldError, InvalidInputError
from sizing.examples import EXAMPLES
from sizing.fields import FIELDS
from sizing.forms import inputs, respelled
from sizing.links import flatten, results_url, unflatten
from sizing.phrase import read_phrase
from sizing.requirements import read_requirement

_MAIN = ("power", "speed", "bore")
_MORE = (
    *("load_torque", "load_type", "inertia", "engagement", "engagement_time", "braking_time", "cycles_per_hour"),
    *("driver", "actuation", "environment", "mounting", "slip_torque_max", "slip_time", "overspeed"),
)


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    """With a result's query, the form is filled in from it."""
    return quick_form(request, respelled(unflatten(request.GET), NEUTRAL, reader_style()))


@require_safe
def submit(request: HttpRequest) -> HttpResponse:
    typed, phrase, style = unflatten(request.GET), request.GET.get("_phrase", ""), style_of(request.GET)
    try:
        typed |= read_phrase(phrase, style, function=request.GET.get("function", ""))
    except UnreadableError as error:
        typed = respelled(typed, style, reader_style())
        return quick_form(request, typed, [FieldError("_phrase", error.code, str(error))], phrase)
    try:
        answers = read_requirement(typed, snapshot.current(), style).answers
    except InvalidInputError as invalid:
        # The phrase was understood, so its figures move into their fields, beside any fault.
        return quick_form(request, respelled(typed, style, reader_style()), invalid.errors)
    return redirect(results_url(answers.texts()))


def quick_form(
    request: HttpRequest, typed: Mapping[str, Any], errors: Sequence[FieldError] = (), phrase: str = ""
) -> HttpResponse:
    faulty = {error.field for error in errors}
    extra = [name for name in FIELDS if name in typed.keys() | faulty and name not in ("function", *_MAIN, *_MORE)]
    more = inputs((FIELDS[name] for name in (*_MORE, *extra)), typed, errors)
    loads = typed.get("loads")
    context = {
        "function": inputs([FIELDS["function"]], {"function": "clutch", **typed}, errors)[0],
        "main": inputs((FIELDS[name] for name in _MAIN), typed, errors),
        "more": more,
        "more_is_open": any(each.text or each.error for each in more),
        "loads": flatten({"loads": loads}) if isinstance(loads, list) else [],
        "load_count": len(loads) if isinstance(loads, list) else 0,
        "phrase": phrase,
        "phrase_error": next((error.detail for error in errors if error.field == "_phrase"), ""),
        "other_errors": [_placed(error) for error in errors if error.field not in (*FIELDS, "_phrase")],
        "has_errors": bool(errors),
        "examples": EXAMPLES,
        "product_count": len(snapshot.current().products),
    }
    return render(request, "sizing/home.html", context, status=400 if errors else 200)


def _placed(error: FieldError) -> str:
    number = error.field.removeprefix("loads[").partition("]")[0]
    if error.field.startswith("loads[") and number.isdecimal():
        return _("Load {number}: {fault}").format(number=int(number) + 1, fault=error.detail)
    return error.detail
