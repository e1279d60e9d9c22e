"""The worker of an installation without a broker: a child of the web process, on Celery's in-memory transport.

A process rather than a thread, so that Typst's memory and a long job's CPU time stay out of the web process. The
child's standard input is both its bell and its lifeline: it stops when the web process does, however that ends.
"""

import logging
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress

from jobs import bell

logger = logging.getLogger(__name__)
# Lets the first page be served before a second interpreter competes for the processor.
_SECONDS_BEFORE_START = 1
_SECONDS_TO_FINISH = 5


def start_unless_brokered() -> None:
    if bell.is_brokered():
        return
    # Both ends stay open here, so that one pipe serves every child in turn.
    listening, ringing = os.pipe()
    os.set_blocking(ringing, False)

    def ring() -> None:
        with suppress(BlockingIOError):
            os.write(ringing, b".")

    bell.connect(ring)
    threading.Thread(target=_keep_a_child, args=[listening], name="embedded-worker", daemon=True).start()


def _keep_a_child(listening: int) -> None:
    while True:
        time.sleep(_SECONDS_BEFORE_START)
        ending: object
        try:
            ending = subprocess.call([sys.executable, "-m", "django", "worker", "--embedded"], stdin=listening)
        except OSError as error:
            ending = error
        logger.warning("The embedded worker stopped (%s), and will be started again.", ending)


def run_child() -> None:
    """The worker and the scheduler together, until standard input closes."""
    from config.celery import app
    from jobs.scheduler import Scheduler
    from jobs.worker import stopping

    # Ctrl-C reaches the whole process group, but the end of input is what stops this one.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    worker = app.WorkController(without_gossip=True, without_heartbeat=True, without_mingle=True)
    scheduler = Scheduler()

    def listen() -> None:
        while os.read(sys.stdin.fileno(), 4096):
            bell.ring()
        stopping.set()
        # Celery calls it unrecoverable when a late message meets the closing pool, but the job's row is still due.
        logging.getLogger("celery.worker").disabled = True
        if worker.pool:
            finishing = threading.Thread(target=worker.pool.stop)
            finishing.start()
            finishing.join(_SECONDS_TO_FINISH)
        os._exit(0)

    bell.connect(bell.wake_a_worker)
    threading.Thread(target=listen, daemon=True).start()
    threading.Thread(target=scheduler.run_until, args=[stopping], daemon=True).start()
    worker.start()
