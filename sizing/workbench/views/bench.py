"""The workbench. Its form is posted and answered with an address; while typing, only the results are sent."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.models import User
from catalog import snapshot
from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style
from config.problems import FieldError, InvalidInputError
from config.views import page_with_form
from sizing.examples import EXAMPLES
from sizing.load_builder.editing import edited
from sizing.load_builder.presenting import builder_for
from sizing.workbench import services
from sizing.workbench.models import SavedDuty
from sizing.workbench.outcome import outcome_of
from sizing.workbench.questions import faults_of, groups_for, refusals_by_name
from sizing.workbench.state import Bench


@page_with_form
def workbench(request: HttpRequest) -> HttpResponse:
    catalog = snapshot.current()
    if request.method != "POST":
        bench = Bench.read(request.GET)
        return _page(request, _with_function(bench, catalog).within(catalog), catalog)
    bench, action = _posted(request, catalog), request.POST.get("_do")
    if action in ("save", "copy"):
        return _save(request, bench, catalog, as_copy=action == "copy")
    bench = _without_saved_names(bench, _open_duty(request, bench))
    if action == "compare":
        return redirect(bench.compare_url)
    return redirect(bench.url + ("#load-builder" if "_load" in request.POST else ""))


@require_POST
def live(request: HttpRequest) -> HttpResponse:
    catalog = snapshot.current()
    bench, parts_changed = _posted(request, catalog), "_load" in request.POST
    if parts_changed and bench.style != reader_style():
        # Another tab has switched language or units. New inputs in that style would be misread in this form.
        return HttpResponse(headers={"HX-Redirect": bench.url})
    context = _context(request, bench, catalog)
    response = render(request, "workbench/live.html", context | {"parts_changed": parts_changed})
    response["HX-Replace-Url"] = context["address"]
    return response


def _with_function(bench: Bench, catalog: Snapshot) -> Bench:
    """A link that names products but no duty opens on their kind of unit, and a blank page on a clutch."""
    named = (catalog.products[id] for id in (bench.product, *bench.compared) if id in catalog.products)
    function = next((product.value("function") for product in named), "clutch")
    return replace(bench, typed={"function": function, **bench.typed})


def _posted(request: HttpRequest, catalog: Snapshot) -> Bench:
    """The form, once the button that was pressed has had its effect."""
    data = request.POST
    bench = Bench.read(data)
    if "_load" in data:
        bench = replace(bench, typed=edited(bench.typed, data.get("_load", "")))
    if "_pick" in data:
        bench = replace(bench, product=data.get("_pick", ""))
    elif data.get("_do") == "hold":
        bench = replace(bench, product=data.get("_held", ""))
    return bench.within(catalog)


def _open_duty(request: HttpRequest, bench: Bench) -> SavedDuty | None:
    """A link from somebody else brings its answers, but never their saved duty."""
    if bench.duty_id is None or not isinstance(request.user, User):
        return None
    return services.duties_of(request.user).filter(pk=bench.duty_id).first()


def _without_saved_names(bench: Bench, duty: SavedDuty | None) -> Bench:
    """Keeps a duty's name out of an address that may be passed on."""
    if duty is None:
        return bench
    name, project = (
        "" if typed == saved else typed
        for typed, saved in ((bench.name, duty.name), (bench.project, duty.project.name))
    )
    return replace(bench, name=name, project=project)


def _save(request: HttpRequest, bench: Bench, catalog: Snapshot, *, as_copy: bool) -> HttpResponse:
    if not isinstance(request.user, User):
        return redirect_to_login(bench.url)
    duty = _open_duty(request, bench)
    if as_copy and duty and (bench.name, bench.project) == (duty.name, duty.project.name):
        bench = replace(bench, name=services.free_name(duty.project, duty.name))
    try:
        saved = services.save_duty(request.user, bench, over=None if as_copy else duty)
    except InvalidInputError as invalid:
        return _page(request, bench, catalog, invalid.errors)
    return redirect(Bench.reopen(saved).url)


def _page(request: HttpRequest, bench: Bench, catalog: Snapshot, refusals: Sequence[FieldError] = ()) -> HttpResponse:
    context = _context(request, bench, catalog)
    duty, user = context["duty"], request.user
    context |= {
        "refusals": refusals_by_name(refusals),
        "name": bench.name or (duty.name if duty else ""),
        "project_name": bench.project or (duty.project.name if duty else ""),
        "project_names": services.project_names(user) if isinstance(user, User) else [],
    }
    return render(request, "workbench/workbench.html", context, status=400 if refusals else 200)


def _context(request: HttpRequest, bench: Bench, catalog: Snapshot) -> dict[str, Any]:
    outcome, duty = outcome_of(bench, catalog), _open_duty(request, bench)
    builder = builder_for(bench.for_reader(), outcome["errors"], catalog)
    usual, *topics = groups_for(bench, outcome["errors"])
    return outcome | {
        "bench": bench,
        "address": _without_saved_names(bench, duty).url,
        "duty": duty,
        "is_changed": duty and (bool(bench.answers().errors) or bench.content() != duty.content),
        "usual": usual,
        "topics": topics,
        "slots": [slot for group in (usual, *topics) for slot in group.slots],
        "builder": builder,
        "faults": faults_of(outcome["errors"], builder),
        "examples": [(each, Bench(each.answers()).url) for each in EXAMPLES] if "is_blank" in outcome else [],
    }
