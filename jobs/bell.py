"""Tells the workers that there is work. A ring may be lost: the scheduler rings again for whatever is due."""

import logging
import threading
from collections.abc import Callable
from typing import Any

from django.conf import settings

from jobs.outages import Outage

logger = logging.getLogger(__name__)
RUN_DUE_JOBS = "jobs.run_due_jobs"

_rung = threading.Event()
_connecting = threading.Lock()
_relay: threading.Thread | None = None


def is_brokered() -> bool:
    return bool(settings.CELERY_BROKER_URL != settings.EMBEDDED_BROKER)


def ring() -> None:
    """Returns at once and never fails, so that no request waits for a broker."""
    if is_brokered():
        connect(wake_a_worker)
    _rung.set()


def connect(send: Callable[[], object]) -> None:
    """Passes this process's rings to `send`, on a thread of their own. The first connection stays."""
    global _relay
    with _connecting:
        if _relay is None or not _relay.is_alive():
            _relay = threading.Thread(target=_pass_rings_on, args=[send], name="job-bell", daemon=True)
            _relay.start()


def _pass_rings_on(send: Callable[[], object]) -> None:
    outage = Outage(logger, "Waking a worker")
    while _rung.wait():
        _rung.clear()
        with outage:
            send()


def wake_a_worker() -> None:
    # Imported late: a web process without a broker never loads Celery.
    from config.celery import app

    with app.connection_for_write() as connection:
        queue: Any = app.amqp.queues[app.conf.task_default_queue].bind(connection.default_channel)
        # While no worker listens, further messages would only fill the broker.
        if queue.queue_declare().message_count < settings.WORKER_THREADS:
            app.send_task(RUN_DUE_JOBS, connection=connection, ignore_result=True)
