"""Everything that changes a draft."""

from functools import partial

from django.db import transaction

from sizing.questionnaire.models import Attachment, Draft


@transaction.atomic
def delete_draft(token: str) -> None:
    """With its files. A token that names no draft is no fault."""
    for attachment in Attachment.objects.filter(draft__token=token):
        transaction.on_commit(partial(attachment.file.delete, save=False))
    Draft.objects.filter(token=token).delete()
