from django.core.management.base import CommandError

from jobs import bell


def require_broker() -> None:
    if not bell.is_brokered():
        raise CommandError(
            "Set CELERY_BROKER_URL, such as redis://127.0.0.1:6379/0. Without it, `serve` runs the jobs itself."
        )
