from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext_lazy

from jobs.models import Job, Status
from jobs.registry import periodic

DONE_JOBS_KEPT = timedelta(days=7)


@periodic(timedelta(hours=1), label=gettext_lazy("Delete finished jobs"))
def forget_done_jobs() -> None:
    """Failed jobs stay until staff have dealt with them."""
    Job.objects.filter(status=Status.DONE, finished_at__lt=timezone.now() - DONE_JOBS_KEPT).delete()
