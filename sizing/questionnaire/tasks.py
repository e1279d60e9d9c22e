"""Drafts hold people's details, so they are not kept for ever."""

from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext_lazy

from jobs.registry import periodic
from sizing.questionnaire.models import DAYS_KEPT, Draft
from sizing.questionnaire.services import delete_draft


@periodic(timedelta(hours=6), label=gettext_lazy("Delete abandoned questionnaires"))
def delete_abandoned_drafts() -> None:
    abandoned = Draft.objects.filter(updated_at__lt=timezone.now() - timedelta(days=DAYS_KEPT))
    while token := abandoned.values_list("token", flat=True).first():
        delete_draft(token)
