"""The pages for configuring a product and for reading an order code."""

import json
from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from catalog.units.marker import style_of
from catalog.units.reader import reader_style
from catalog.units.style import NEUTRAL
from config.problems import FieldError, InvalidInputError
from config.views import page_with_form
from orders.configuring import controls, rules
from orders.configuring.checking import check
from orders.configuring.choices import Choices
from orders.configuring.codes.scanner import CodeError
from orders.configuring.configuration import choose, completed
from orders.configuring.decoding import decode
from orders.configuring.links import configure_url, options_in
from orders.configuring.options import OPTIONS
from orders.configuring.review import points_to_settle
from orders.configuring.suggestions import suggested_options
from sizing.answers import Answers, is_open, read_answers
from sizing.links import query_string, results_url, unflatten
from sizing.presenting import answers_in_words

# The buttons that hand the configuration on, each named after the page that takes it.
_NEXT_STEPS = ("basket-add", "datasheet")
_EXAMPLES = (
    *("ERDD 01600 3 M 103 110 000", "08.03.100.01", "NFF 07 71 HE B3 B5 B14", "FC 20 1650/2700 G"),
    *("SFM 150 VAR 01, 24 VDC, bore 30", "45.02.F560"),
)


@page_with_form
def configure_page(request: HttpRequest, product: str) -> HttpResponse:
    catalog = snapshot.current()
    if catalog.retired_product(product):
        return redirect("catalogue:product", product)
    if product not in catalog.products:
        raise Http404
    record = catalog.products[product]
    answers, duty_faults = _duty(request, record, catalog)
    duty = answers.texts() if answers else {}
    if request.method == "POST":
        typed, style = controls.typed_options(request.POST), style_of(request.POST)
        quantity = request.POST.get("quantity", "1")
    else:
        linked = options_in(request.GET)
        typed, style = suggested_options(record, duty, catalog) if linked is None else linked, NEUTRAL
        quantity = request.GET.get("_quantity", "1")
    choices, errors = choose(record, typed, catalog, style)
    # The address leaves out what was only proposed, so that it is proposed afresh when another choice changes.
    own = {name: value for name, value in choices.options.items() if not is_open(typed.get(name))}
    if request.method == "POST" and not errors and (response := _move_on(request, choices, own, duty, quantity)):
        return response
    address = configure_url(product, own, duty, quantity)
    context = _outcome(choices, errors, answers) | {
        "product": record,
        "maker": catalog.catalogue_of(record).maker,
        "address": address,
        "groups": controls.controls(choices, controls.respelled(typed, style, reader_style()), errors),
        "versions": controls.versions(choices),
        "withheld": controls.withheld(choices),
        "quantity": quantity,
        "duty": query_string(duty),
        "duty_faults": duty_faults,
        "answers": answers_in_words(answers, reader_style()) if answers else [],
        "result_url": results_url(duty, product) if answers else "",
    }
    if _is_live(request):
        response = render(request, "configuring/live.html", context)
        response["HX-Replace-Url"] = address
        return response
    return render(request, "configuring/configure.html", context, status=400 if errors else 200)


def _is_live(request: HttpRequest) -> bool:
    return request.method == "POST" and "HX-Request" in request.headers


def _duty(request: HttpRequest, product: ProductRecord, catalog: Snapshot) -> tuple[Answers | None, list[FieldError]]:
    typed = unflatten(request.GET)
    if not typed:
        return None, []
    try:
        check(Choices(product, {}, catalog), typed)
    except InvalidInputError as invalid:
        return None, invalid.errors
    return read_answers(typed), []


def _move_on(
    request: HttpRequest, choices: Choices, own: Mapping[str, Any], duty: Mapping[str, Any], quantity: str
) -> HttpResponse | None:
    """Where a valid form leads. None leaves a live page where it is."""
    asked, product = request.POST.get("_version"), choices.product.id
    version = next((each.value for each in controls.versions(choices) if each.value and each.value == asked), product)
    address = configure_url(version, own, duty, quantity)
    if _is_live(request):
        return HttpResponse(headers={"HX-Redirect": address}) if version != product else None
    step = request.POST.get("_next")
    if step in _NEXT_STEPS:
        if version == product and request.POST.get("options") == json.dumps(choices.options):
            return HttpResponseRedirect(reverse(step), preserve_request=True)
        # Nothing is ordered whose code and verdict the customer has not seen.
        messages.warning(request, _("Your choices had changed, so they were checked again. Look them over and go on."))
    return redirect(address)


def _outcome(choices: Choices, errors: list[FieldError], answers: Answers | None) -> dict[str, Any]:
    if errors:
        named = ((OPTIONS[error.field.removeprefix("options.")], error.detail) for error in errors)
        return {"faults": [(option, rules.is_offered(choices, option.name), detail) for option, detail in named]}
    configuration = completed(choices)
    shown = check(configuration, answers.texts()) if answers else None
    points = points_to_settle(configuration, answers, shown)
    return {
        "configuration": configuration,
        "options": json.dumps(configuration.options),
        "shown": shown,
        "points": [point for point in points if not shown or point not in shown.failures],
    }


@require_safe
def read_code(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("code", "").strip()
    context: dict[str, Any] = {"code": typed, "examples": _EXAMPLES}
    try:
        context |= _decoded(typed, snapshot.current()) if typed else {}
    except InvalidInputError as invalid:
        context["error"] = invalid.errors[0].detail
        if isinstance(invalid, CodeError):
            start, end = invalid.span
            context["marked"] = {"before": typed[:start], "fault": typed[start:end], "after": typed[end:]}
    return render(request, "configuring/read_code.html", context, status=400 if "error" in context else 200)


def _decoded(typed: str, catalog: Snapshot) -> dict[str, Any]:
    decoded = decode(typed, catalog)
    if decoded.configuration:
        address = configure_url(decoded.configuration.product.id, decoded.options, {})
        return {"configuration": decoded.configuration, "address": address}
    return {"decoded": decoded}
