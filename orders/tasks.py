from datetime import timedelta

from django.core.management import call_command

from jobs import periodic


@periodic(timedelta(days=1))
def forget_abandoned_baskets() -> None:
    """They live in sessions, which Django never clears by itself."""
    call_command("clearsessions")
