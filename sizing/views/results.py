"""The results page: the best product or a chosen one, then the other variants."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from catalog.units.kinds import QUANTITIES
from catalog.units.reader import reader_style
from catalog.units.style import NEUTRAL
from config.problems import InvalidInputError
from sizing import remarks
from sizing.engine.remedies import NearMiss, apply_change
from sizing.fields import FIELDS
from sizing.forms import respelled
from sizing.links import flatten, query_string, results_url, unflatten
from sizing.presenting import Shown, answers_in_words, names_by_series
from sizing.sentences.render import Speaker
from sizing.services import Result, size
from sizing.views.quick import quick_form


@require_safe
def results(request: HttpRequest, product: str = "") -> HttpResponse:
    typed = unflatten(request.GET)
    try:
        result = size(typed)
    except InvalidInputError as invalid:
        return quick_form(request, respelled(typed, NEUTRAL, reader_style()), invalid.errors)
    if product and result.catalog.retired_product(product):
        return redirect("catalogue:product", product)
    asked = request.GET.get("_product", "")
    if asked in result.catalog.products:
        return redirect(results_url(result.answers.texts(), asked))
    return render(request, "sizing/results.html", results_context(result, product))


def results_context(result: Result, product: str = "") -> dict[str, Any]:
    """What `sizing/partials/outcome.html` needs. Raises Http404 for a product of another function."""
    speaker, selection, texts = Speaker(), result.selection, result.answers.texts()
    candidates = [Shown(result, assessment, speaker) for assessment in selection.candidates]
    best = chosen = candidates[0] if candidates else None
    if product:
        assessment = result.assess(product)
        if assessment is None:
            raise Http404
        chosen = Shown(result, assessment, speaker)
    in_oil = {name: text for name, text in texts.items() if name not in ("energy", "design")} | {"environment": "oil"}
    return {
        "answers": answers_in_words(result.answers, speaker.style),
        "assumptions": remarks.assumptions(selection.duty, speaker),
        "query": query_string(texts),
        "query_pairs": flatten(texts),
        "best": best,
        "chosen": chosen,
        "chosen_is_best": best and chosen and chosen.product is best.product,
        "others": [shown for shown in candidates if chosen and shown.product is not chosen.product],
        "near_misses": [_near_miss(result, miss, speaker) for miss in selection.near_misses],
        "oil_cooled": [(each.unit.name, results_url(in_oil, each.unit.id)) for each in selection.oil_cooled],
        "all_products": _by_series(result),
    }


def _near_miss(result: Result, miss: NearMiss, speaker: Speaker) -> dict[str, Any]:
    remedies = [remarks.remedy(change, speaker) for change in miss.changes]
    before = after = result.selection.duty.requirement
    answers = result.answers.texts() | {remedy.field: remedy.value for remedy in remedies}
    for change in miss.changes:
        after = apply_change(after, change)
    for name, field in FIELDS.items():  # the answers that a change drew along with it
        moved = getattr(after, name, None) != getattr(before, name, None)
        if moved and all(remedy.field != name for remedy in remedies):
            answers[name] = getattr(after, name) / QUANTITIES[field.quantity].to_si
    if "pressure_nominal" in answers and ("pressure" in answers or "pressure_max" in answers):
        bar = QUANTITIES["pressure"].to_si
        answers = {"pressure": (after.pressure or 0) / bar, "pressure_max": (after.pressure_max or 0) / bar} | answers
        answers |= {"pressure_nominal": None, "pressure_tolerance": None}
    applicable = {
        name: text for name, text in answers.items() if name == "loads" or not FIELDS[name].ruled_out_by(answers)
    }
    return {
        "shown": Shown(result, miss.assessment, speaker),
        "changes": [remedy.explanation for remedy in remedies],
        "url": results_url(applicable, miss.assessment.unit.id),
    }


def _by_series(result: Result) -> dict[str, list[tuple[str, str]]]:
    function, products = result.selection.duty.requirement.function, result.catalog.products.values()
    return names_by_series((each.id for each in products if each.cells["function"].text == function), result.catalog)
