from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext_lazy

from jobs import periodic
from orders.documents.models import LONE_DATASHEETS_KEPT, Document
from orders.documents.services import delete_documents


@periodic(timedelta(hours=1), label=gettext_lazy("Delete expired datasheets"))
def expire_lone_datasheets() -> None:
    expired = Document.objects.filter(rfq=None, created_at__lt=timezone.now() - LONE_DATASHEETS_KEPT).only("pk")
    while some := list(expired[:200]):
        delete_documents(some)
