"""A PostgreSQL, a Redis and a mail server of our own, which may be stopped at will."""

import email
import email.policy
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, Self, TypeVar

import psycopg
from aiosmtpd.controller import Controller

Outcome = TypeVar("Outcome")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_for(condition: Callable[[], Outcome], seconds: float = 90, what: str = "a condition") -> Outcome:
    """The limit only keeps a broken run from hanging."""
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds:g} s in vain for {what}.")
        time.sleep(0.05)
    return outcome


class MissingProgramError(Exception):
    pass


class _Server(ABC):
    process: subprocess.Popen[bytes]

    def __init__(self) -> None:
        self.port, self.folder = free_port(), Path(tempfile.mkdtemp(prefix="clutchwork-server-"))

    @abstractmethod
    def start(self) -> None:
        """Returns once it answers."""

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *details: object) -> None:
        self.kill()
        shutil.rmtree(self.folder)


def _program(name: str) -> str:
    # Debian keeps PostgreSQL's server programs off the path.
    found = shutil.which(name) or max(map(str, Path("/usr/lib/postgresql").glob(f"*/bin/{name}")), default="")
    if not found:
        raise MissingProgramError(f"Install {name} to run this.")
    return found


class Redis(_Server):
    """Always starts empty."""

    @property
    def url(self) -> str:
        return f"redis://127.0.0.1:{self.port}/0"

    def start(self) -> None:
        command = [_program("redis-server"), "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        wait_for(self._listens, what="Redis")

    def _listens(self) -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


class Postgres(_Server):
    @property
    def url(self) -> str:
        return f"postgres://clutchwork@127.0.0.1:{self.port}/clutchwork"

    def start(self) -> None:
        # PostgreSQL refuses to run as root.
        user = "nobody" if os.geteuid() == 0 else None
        quiet: dict[str, Any] = {"cwd": self.folder, "user": user, "stdout": subprocess.DEVNULL}
        is_new = not any(self.folder.iterdir())
        if is_new:
            shutil.chown(self.folder, user or os.geteuid())
            initdb = [_program("initdb"), "-D", ".", "-U", "clutchwork", "-A", "trust", "-E", "UTF8", "--no-locale"]
            subprocess.run(initdb, check=True, **quiet)
        command = [_program("postgres"), "-D", ".", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        self.process = subprocess.Popen(command, stderr=subprocess.DEVNULL, **quiet)
        with wait_for(self._connect, what="PostgreSQL") as connection:  # type: ignore[union-attr]
            if is_new:
                connection.execute("CREATE DATABASE clutchwork")

    def _connect(self) -> psycopg.Connection[Any] | None:
        with suppress(psycopg.OperationalError):
            return psycopg.connect(self.url, dbname="postgres", autocommit=True)
        return None

    def kill(self) -> None:
        """An immediate shutdown, which needs crash recovery afterwards. SIGKILL would leave its children running."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()

    def value_of(self, query: str) -> Any:
        with psycopg.connect(self.url) as connection:
            return connection.execute(query).fetchall()[0][0]


class Mail:
    def __init__(self) -> None:
        self.is_refusing, self.refused = False, 0
        self.received: list[tuple[str, str]] = []  # recipient and subject
        self._controller = Controller(self, hostname="127.0.0.1", port=free_port())
        self.url = f"smtp://127.0.0.1:{self._controller.port}"

    async def handle_DATA(self, server: object, session: object, envelope: Any) -> str:
        if self.is_refusing:
            self.refused += 1
            return "451 Try again later"
        subject = str(email.message_from_bytes(envelope.content, policy=email.policy.default)["Subject"])
        self.received += [(recipient, subject) for recipient in envelope.rcpt_tos]
        return "250 OK"

    def __enter__(self) -> Self:
        self._controller.start()
        return self

    def __exit__(self, *details: object) -> None:
        self._controller.stop()
