import multiprocessing
import os
import signal
import threading

from django.core.wsgi import get_wsgi_application

from jobs import embedded


def _end_with(server: multiprocessing.process.BaseProcess) -> None:
    """A web process that outlived a killed server would keep the port from the next one."""
    server.join()
    os.kill(os.getpid(), signal.SIGKILL)


os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()
embedded.start_unless_brokered()
if server := multiprocessing.parent_process():
    threading.Thread(target=_end_with, args=[server], daemon=True).start()
