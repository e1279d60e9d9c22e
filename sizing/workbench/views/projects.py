"""A user's projects and the duties in them. Another user's are not found."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Count, Max
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accounts.roles import signed_in
from catalog import snapshot
from catalog.snapshot import Snapshot
from config.problems import InvalidInputError
from config.views import page_with_form
from sizing.fields import FIELDS
from sizing.presenting import Shown
from sizing.sentences.render import Speaker
from sizing.services import size
from sizing.workbench import services
from sizing.workbench.models import Project, SavedDuty
from sizing.workbench.questions import refusals_by_name
from sizing.workbench.state import Bench

PAGE_SIZE = 25
_SUMMARY = ("function", "speed", "power", "load_torque")


@login_required
@page_with_form
def projects(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)

    def page() -> dict[str, Any]:
        found = services.projects_of(user).annotate(
            duty_count=Count("duties"), changed_at=Coalesce(Max("duties__updated_at"), "created_at")
        )
        return {"page": Paginator(found.order_by("-changed_at", "-pk"), PAGE_SIZE).get_page(request.GET.get("page"))}

    return _form(request, "projects", page, lambda name, _project: services.create_project(user, name))


@login_required
@page_with_form
def project(request: HttpRequest, pk: int) -> HttpResponse:
    found = get_object_or_404(services.projects_of(signed_in(request)), pk=pk)

    def page() -> dict[str, Any]:
        duties = Paginator(found.duties.order_by("name"), PAGE_SIZE).get_page(request.GET.get("page"))
        catalog, speaker = snapshot.current(), Speaker()
        rows = [_summary(duty, catalog, speaker) for duty in duties]
        new_url = Bench(project=found.name).url
        return {"project": found, "name": found.name, "page": duties, "rows": rows, "new_url": new_url}

    return _form(request, "project", page, lambda name, _project: services.rename_project(found, name))


@login_required
@page_with_form
def delete_project(request: HttpRequest, pk: int) -> HttpResponse:
    found = get_object_or_404(services.projects_of(signed_in(request)), pk=pk)
    return _confirmed_deletion(request, found, found, reverse("projects"))


@login_required
@require_safe
def open_duty(request: HttpRequest, pk: int) -> HttpResponse:
    return redirect(Bench.reopen(_own_duty(request, pk)).url)


@login_required
@page_with_form
def rename_duty(request: HttpRequest, pk: int) -> HttpResponse:
    duty = _own_duty(request, pk)

    def page() -> dict[str, Any]:
        names = services.project_names(signed_in(request))
        return {"duty": duty, "name": duty.name, "project_name": duty.project.name, "project_names": names}

    return _form(request, "rename_duty", page, lambda name, project: services.rename_duty(duty, name, project))


@login_required
@require_POST
def copy_duty(request: HttpRequest, pk: int) -> HttpResponse:
    copy = services.copy_duty(_own_duty(request, pk))
    messages.success(request, _("Saved as “{name}” in “{project}”.").format(name=copy, project=copy.project))
    return redirect(copy.project)


@login_required
@page_with_form
def delete_duty(request: HttpRequest, pk: int) -> HttpResponse:
    duty = _own_duty(request, pk)
    return _confirmed_deletion(request, duty, duty.project, duty.project.get_absolute_url())


def _own_duty(request: HttpRequest, pk: int) -> SavedDuty:
    return get_object_or_404(services.duties_of(signed_in(request)), pk=pk)


def _form(
    request: HttpRequest, template: str, page: Callable[[], dict[str, Any]], act: Callable[[str, str], Project]
) -> HttpResponse:
    """A page whose form takes names. It leads on to a project, or comes back with what was typed."""
    typed: dict[str, Any] = {}
    if request.method == "POST":
        name, project = request.POST.get("_name", ""), request.POST.get("_project", "")
        try:
            return redirect(act(name, project))
        except InvalidInputError as invalid:
            typed = {"name": name, "project_name": project, "refusals": refusals_by_name(invalid.errors)}
    return render(request, f"workbench/{template}.html", page() | typed, status=400 if typed else 200)


def _confirmed_deletion(request: HttpRequest, doomed: Project | SavedDuty, back: Project, after: str) -> HttpResponse:
    if request.method != "POST":
        duty_count = doomed.duties.count() if isinstance(doomed, Project) else 0
        return render(request, "workbench/delete.html", {"name": doomed.name, "duty_count": duty_count, "back": back})
    doomed.delete()
    messages.success(request, _("“{name}” has been deleted.").format(name=doomed.name))
    return redirect(after)


def _summary(duty: SavedDuty, catalog: Snapshot, speaker: Speaker) -> dict[str, Any]:
    """The duty in a few words, and its product as today's catalogue judges it."""
    bench = Bench.reopen(duty).within(catalog)
    values = bench.answers().values()
    row = {
        "duty": duty,
        "words": [FIELDS[name].show(values[name], speaker.style) for name in _SUMMARY if name in values],
    }
    try:
        result = size(bench.applicable(), catalog=catalog)
    except InvalidInputError:
        return row | {"is_unfinished": True}
    assessment = result.assess(bench.product) or next(iter(result.selection.candidates), None)
    return row | {"shown": assessment and Shown(result, assessment, speaker)}
