"""The real settings, in a data folder of the test run's own."""

import atexit
import os
import shutil
import tempfile
from urllib.parse import urlsplit

os.environ["DATA_DIR"] = tempfile.mkdtemp(prefix="clutchwork-tests-")
atexit.register(shutil.rmtree, os.environ["DATA_DIR"], ignore_errors=True)
os.environ.setdefault("RATE_LIMITS", "off")
if "TEST_REDIS_URL" in os.environ and (worker := os.environ.get("PYTEST_XDIST_WORKER")):
    # A Redis database for each test process, or their workers would take each other's messages.
    os.environ["TEST_REDIS_URL"] = urlsplit(os.environ["TEST_REDIS_URL"])._replace(path=f"/{worker[2:]}").geturl()
# Playwright's synchronous API keeps an event loop in the main thread.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"

from config.settings import *  # noqa: F403
from config.settings import DATA_DIR, DATABASES

# A file, so that a live server's threads and other processes share it as they do in use.
_sqlite = DATABASES["default"]["ENGINE"].endswith("sqlite3")
DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3") if _sqlite else f"test_clutchwork_{os.getpid()}"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
