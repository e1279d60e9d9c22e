"""Showing and saving one step, and its attachments."""

from contextlib import suppress
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accounts.rate_limits import RateLimitedError, client_address, hit
from catalog.units.marker import style_marker
from config.uploads import download_response
from config.views import page_with_form
from sizing.questionnaire import services
from sizing.questionnaire.merging import same_loads
from sizing.questionnaire.models import Draft
from sizing.questionnaire.pages import step_context
from sizing.questionnaire.progress import Progress, typed_in
from sizing.questionnaire.steps import LOADS, STEP_NAMED, STEPS, Step
from sizing.questionnaire.submissions import Submission, read_submission
from sizing.questionnaire.views.private import with_draft

_BUTTONS_THAT_STAY = ("_load", "_detach", "_save", "language", "units")


def _step(slug: str) -> Step:
    if slug not in STEP_NAMED:
        raise Http404
    return STEP_NAMED[slug]


@page_with_form
@with_draft
def step(request: HttpRequest, draft: Draft, slug: str) -> HttpResponse:
    current = _step(slug)
    if request.method != "POST":
        context = step_context(Progress(draft), current, insist="check" in request.GET)
        return render(request, "questionnaire/step.html", context)

    submission = read_submission(request.POST, current)
    goes_on = not any(name in request.POST for name in (*_BUTTONS_THAT_STAY, "_go"))
    progress = services.save_step(draft.token, current, submission, done=goes_on)
    if current.takes_files and (refusals := _change_files(request, draft)):
        context = step_context(progress, current, insist=False) | {"file_faults": refusals}
        return render(request, "questionnaire/step.html", context, status=400)
    # Every save ends in a redirect, so that reloading never sends it again.
    return redirect(_destination(request, progress, current, submission, goes_on=goes_on))


def _destination(request: HttpRequest, progress: Progress, current: Step, sent: Submission, *, goes_on: bool) -> str:
    def address(slug: str) -> str:
        if slug in STEP_NAMED:
            return reverse("questionnaire:step", args=[progress.draft.token, slug])
        return reverse("questionnaire:review", args=[progress.draft.token])

    here = address(current.slug)
    if _loads_were_merged(progress.draft, sent):
        messages.warning(request, _("The parts were also changed in another tab. Please check the list."))
        return here
    if preferences := {name: request.POST[name] for name in ("language", "units") if name in request.POST}:
        return reverse("preferences", query=preferences | {"next": here})
    if "_go" in request.POST:
        return address(request.POST["_go"])
    if request.POST.get("_load", "").startswith("add:"):
        return f"{here}#load-{len(sent.after.get(LOADS) or ()) - 1}"
    if not goes_on:
        return here
    if progress.faults_in(current):
        return here + "?check"
    if set(progress.asked_in(current)) - sent.after.keys():
        messages.info(request, _("Your answers have added questions to this step."))
        return here
    return address(STEPS[STEPS.index(current) + 1].slug if current is not STEPS[-1] else "")


def _loads_were_merged(draft: Draft, sent: Submission) -> bool:
    return LOADS in sent.after and not same_loads(sent.after[LOADS] or [], typed_in(draft, LOADS, sent.style) or [])


def _change_files(request: HttpRequest, draft: Draft) -> list[str]:
    """Gives the reason for each file that was refused."""
    with suppress(ValueError):
        services.detach(draft, UUID(request.POST.get("_detach", "")))
    refusals = []
    for upload in request.FILES.getlist("_files"):
        try:
            hit("upload_by_address", client_address(request))
            services.attach(draft, upload)
        except ValidationError as error:
            refusals += error.messages
        except RateLimitedError as error:
            return [*refusals, str(error.detail)]
    return refusals


@require_POST
@with_draft
def live(request: HttpRequest, draft: Draft, slug: str) -> HttpResponse:
    """Saves while the customer types, and replaces only the parts of the page that are out of date."""
    current = _step(slug)
    sent = read_submission(request.POST, current)
    progress = services.save_step(draft.token, current, sent)
    if request.POST.get("_style") != style_marker():  # another tab has switched the language or units
        return HttpResponse(headers={"HX-Refresh": "true"})
    context = step_context(progress, current, insist="check" in request.GET, page=sent.page)
    shown = context["shown"]
    context["redrawn"] = {name for name in current.names if shown.get(name, ()) != sent.after.get(name, ())}
    context["redraws_loads"] = _loads_were_merged(progress.draft, sent)
    return render(request, "questionnaire/live.html", context | {"out_of_band": True})


@require_safe
@with_draft
def attachment(request: HttpRequest, draft: Draft, attachment_id: UUID) -> FileResponse:
    found = get_object_or_404(draft.attachments, pk=attachment_id)
    return download_response(found.file, found.name)
