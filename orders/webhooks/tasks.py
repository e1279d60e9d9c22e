from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext_lazy

from jobs import periodic
from orders.webhooks.models import Delivery

LOG_KEPT = timedelta(days=30)


@periodic(timedelta(hours=6), label=gettext_lazy("Delete old webhook deliveries"))
def forget_old_deliveries() -> None:
    Delivery.objects.filter(created_at__lt=timezone.now() - LOG_KEPT).exclude(status=Delivery.Status.PENDING).delete()
