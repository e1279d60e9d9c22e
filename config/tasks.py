"""Housekeeping for the apps that cannot depend on `jobs`."""

from datetime import timedelta

from django.core.management import call_command
from django.utils.translation import gettext_lazy

from accounts.api.idempotency import forget_old_answers
from accounts.rate_limits import forget_past_windows
from jobs import periodic


@periodic(timedelta(hours=1), label=gettext_lazy("Delete expired sessions"))
def forget_expired_sessions_and_counts() -> None:
    call_command("clearsessions")
    forget_past_windows()
    forget_old_answers()
