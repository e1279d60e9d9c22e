"""Everything that changes a draft."""

from functools import partial
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils.translation import gettext as _

from catalog.units.style import NEUTRAL
from config.uploads import check_upload
from sizing.examples import Example
from sizing.questionnaire.merging import merged_loads, same_loads
from sizing.questionnaire.models import Attachment, Draft
from sizing.questionnaire.progress import Progress, entry, typed_in
from sizing.questionnaire.steps import LOADS, STEP_NAMED, STEPS, Step
from sizing.questionnaire.submissions import Submission

MOST_ATTACHMENTS = 10


def start_draft(example: Example | None = None) -> Draft:
    draft = Draft()
    if example:
        draft.entries = {name: entry(typed, NEUTRAL) for name, typed in example.answers().items()}
        draft.steps_done = [step.slug for step in STEPS]
    _store(draft)
    return draft


def is_ready(draft: Draft) -> bool:
    """Whether it can be sized and has no faulty answer."""
    return Progress(draft).is_ready


@transaction.atomic
def save_step(token: str, step: Step, submission: Submission, *, done: bool = False) -> Progress:
    """Writes only what was changed on that page, so that an older page or another tab undoes nothing."""
    draft = Draft.objects.select_for_update().get(token=token)
    last_page, last_turn = draft.writers.get("", ("", 0))
    if submission.page == last_page and submission.turn < last_turn:
        return Progress(draft)  # overtaken on the way by a later save of the same page
    draft.writers[""] = (submission.page, submission.turn)
    for name in submission.after:
        _save_answer(draft, name, submission)
    if done and step.slug not in draft.steps_done:
        draft.steps_done.append(step.slug)
    return _store(draft)


def _save_answer(draft: Draft, name: str, submission: Submission) -> None:
    before, mine, stored = submission.before[name], submission.after[name], typed_in(draft, name, submission.style)
    # A page that has written an answer may also take it back to what it first showed.
    is_own = draft.writers.get(name) == submission.page
    if name == LOADS and not is_own and not same_loads(before or [], stored or []):
        draft.entries[name] = entry(merged_loads(before or [], mine or [], stored or []), submission.style)
        draft.writers.pop(name, None)
    elif is_own or mine != before:
        draft.entries[name] = entry(mine, submission.style)
        draft.writers[name] = submission.page
    elif mine and mine == stored:
        # Text that was refused in another language or system of units has now been seen, and sent, in this one.
        draft.entries[name] = entry(mine, submission.style)


def _store(draft: Draft) -> Progress:
    progress = Progress(draft)
    draft.answers = progress.requirement
    draft.project = progress.details_in(STEP_NAMED["project"])
    draft.contact = progress.details_in(STEP_NAMED["contact"])
    draft.save()
    return progress


def attach(draft: Draft, upload: "UploadedFile[Any]") -> None:
    """Raises ValidationError. A file of the same name is replaced, so sending a form twice does no harm."""
    name = check_upload(upload)
    with transaction.atomic():
        attachments = Draft.objects.select_for_update().get(pk=draft.pk).attachments
        if attachments.exclude(name=name).count() >= MOST_ATTACHMENTS:
            message = _("“{name}” was not attached: the limit is {limit} files.")
            raise ValidationError(message.format(name=name, limit=MOST_ATTACHMENTS), "too_many")
        _delete_attachments(draft=draft, name=name)
        attachments.create(file=upload, name=name, size=upload.size or 0)


@transaction.atomic
def detach(draft: Draft, attachment_id: UUID) -> None:
    _delete_attachments(draft=draft, pk=attachment_id)


@transaction.atomic
def delete_draft(token: str) -> None:
    """With its files. A token that names no draft is no fault."""
    for draft in Draft.objects.select_for_update().filter(token=token):
        _delete_attachments(draft=draft)
        draft.delete()


def _delete_attachments(**which: Any) -> None:
    for attachment in Attachment.objects.filter(**which):
        transaction.on_commit(partial(attachment.file.storage.delete, attachment.file.name or ""))
        attachment.delete()
