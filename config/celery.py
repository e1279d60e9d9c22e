"""The Celery app. A message only says that there is work: the rows in `jobs` say what, so a broker may lose any."""

import os

from celery import Celery
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
# Django's checks would import every page into the worker, and delay its first job.
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")
_embedded = settings.CELERY_BROKER_URL == settings.EMBEDDED_BROKER
_REDIS_OPTIONS = {
    "socket_connect_timeout": 3,
    "socket_timeout": 10,
    "socket_keepalive": True,
    "max_retries": 1,
    # No message is worth restoring, and restoring one as Redis goes away crashes the worker inside Kombu.
    "ack_emulation": False,
}

# Kombu warns of a missing host, even for a transport that has none.
_broker = "memory://localhost/" if _embedded else settings.CELERY_BROKER_URL

app = Celery("clutchwork", broker=_broker, include=["jobs.worker"])
app.conf.update(
    task_default_queue="clutchwork",
    task_ignore_result=True,
    task_publish_retry=False,
    # Threads, because a child forked from a process that has run Typst hangs.
    worker_pool="threads",
    worker_concurrency=settings.WORKER_THREADS,
    # The in-memory transport stalls for seconds at a prefetch limit, and has no second worker to be fair to.
    worker_prefetch_multiplier=0 if _embedded else 1,
    worker_enable_remote_control=not _embedded,
    worker_hijack_root_logger=False,
    worker_redirect_stdouts=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_transport_options={"polling_interval": 0.05} if _embedded else _REDIS_OPTIONS,
)
