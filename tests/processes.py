"""The product's own commands as real processes, on the test's database."""

import os
import shutil
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from django.conf import settings
from django.db import connection

from drills.servers import Redis


def manage(data_dir, *arguments, **variables):
    """Runs a command to its end, in an installation of its own."""
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "config.settings", "DATA_DIR": str(data_dir)} | variables
    del environment["DJANGO_ALLOW_ASYNC_UNSAFE"]
    return subprocess.run([sys.executable, "manage.py", *arguments], env=environment, capture_output=True, text=True)


def _database_url():
    name = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite":
        return f"sqlite:///{name}"
    return urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{name}").geturl()


@pytest.fixture
def start(transactional_db):
    """Starts a management command, and stops it after the test."""
    started = []

    def start(command, **variables):
        environment = os.environ | {
            "DJANGO_SETTINGS_MODULE": "config.settings",
            "DATABASE_URL": _database_url(),
            "DATA_DIR": str(settings.DATA_DIR),
            "JOB_LEASE_SECONDS": "3",
        }
        started.append(subprocess.Popen([sys.executable, "manage.py", *command.split()], env=environment | variables))
        return started[-1]

    yield start
    for process in started:
        process.terminate()
    for process in started:
        try:
            process.wait(20)
        finally:
            process.kill()


@pytest.fixture
def own_redis():
    """A server that a test may stop, and bring back empty."""
    if not shutil.which("redis-server"):
        pytest.skip("Install redis-server to run this.")
    with Redis() as server:
        yield server
