from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext_lazy

from catalog.upkeep.models import PendingImport
from jobs import periodic

_PREVIEW_LIFE = timedelta(days=1)


@periodic(timedelta(hours=6), label=gettext_lazy("Delete expired import previews"))
def expire_pending_imports() -> None:
    PendingImport.objects.filter(created_at__lt=timezone.now() - _PREVIEW_LIFE).delete()
