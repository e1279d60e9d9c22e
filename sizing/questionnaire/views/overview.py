"""Starting, resuming, reviewing and deleting a questionnaire."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.rate_limits import client_address, hit
from config.views import page_with_form
from sizing.examples import EXAMPLES
from sizing.presenting import unchecked_notice
from sizing.questionnaire import services
from sizing.questionnaire.models import Draft
from sizing.questionnaire.pages import frame_context
from sizing.questionnaire.progress import Progress
from sizing.questionnaire.steps import STEPS, label_of, step_asking
from sizing.questionnaire.summary import rows_in
from sizing.questionnaire.views.private import with_draft
from sizing.services import size
from sizing.views.results import results_context

_LATEST = "questionnaire"


@never_cache
@page_with_form
def start(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        latest = Draft.objects.filter(token=request.session.get(_LATEST, "")).first()
        return render(request, "questionnaire/start.html", {"examples": EXAMPLES, "latest": latest})
    hit("draft_by_address", client_address(request))
    example = next((each for each in EXAMPLES if each.key == request.POST.get("example")), None)
    draft = services.start_draft(example)
    # A look at an example must not push the customer's own answers out of reach.
    if example is None:
        request.session[_LATEST] = draft.token
    return redirect(draft)


@require_safe
@with_draft
def resume(request: HttpRequest, draft: Draft) -> HttpResponse:
    for step in STEPS:
        if step.slug not in draft.steps_done:
            return redirect("questionnaire:step", draft.token, step.slug)
    return redirect("questionnaire:review", draft.token)


@require_safe
@with_draft
def review(request: HttpRequest, draft: Draft) -> HttpResponse:
    progress = Progress(draft)
    obstacles = (*progress.faults, *progress.missing)
    context = frame_context(progress) | {
        "sections": [(step, rows_in(progress, step)) for step in STEPS],
        "attachments": draft.attachments.all(),
        "obstacles": [(step_asking(error.field), label_of(error.field), error.detail) for error in obstacles],
        "unchecked": unchecked_notice(progress.answers),
    }
    if not obstacles:
        context = results_context(size(progress.requirement, catalog=progress.catalog)) | context
    return render(request, "questionnaire/review.html", context)


@require_POST
@with_draft
def delete(request: HttpRequest, draft: Draft) -> HttpResponse:
    services.delete_draft(draft.token)
    messages.success(request, _("Your answers and files are deleted."))
    return redirect("questionnaire:start")
