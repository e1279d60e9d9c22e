"""The product as plain processes: the commands of docker-compose.yml, or the one embedded server."""

import os
import re
import secrets
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from drills.servers import Mail, Postgres, Redis, free_port, wait_for

ROOT = Path(__file__).resolve().parent.parent
DESK = "desk@example.com"
_VARIABLE = re.compile(r"\$\$|\$\{(\w+):([-?])([^}]*)\}")


@dataclass
class Process:
    command: list[str]
    environment: dict[str, str]
    log: Path
    health_check: str = ""
    running: subprocess.Popen[bytes] = field(init=False)

    @property
    def port(self) -> int:
        return int(self.environment["PORT"])

    def start(self) -> None:
        with self.log.open("ab") as log:
            self.running = subprocess.Popen(
                self.command, env=self.environment, cwd=self.log.parent, stdout=log, stderr=log, process_group=0
            )

    def wait_until_healthy(self) -> None:
        def is_healthy() -> bool:
            if self.running.poll() is not None:
                raise RuntimeError(f"{self.command} stopped:\n{self.log.read_text()[-2000:]}")
            check = subprocess.run(self.health_check, shell=True, env=self.environment, capture_output=True)
            return check.returncode == 0

        wait_for(is_healthy, 120, f"the health check of {self.log.stem}")

    def signal(self, number: int) -> None:
        """Reaches its children too, as the end of a container would."""
        with suppress(ProcessLookupError):
            os.killpg(self.running.pid, number)

    def kill(self) -> None:
        self.signal(signal.SIGKILL)
        self.running.wait()


@dataclass
class Stack:
    web: list[Process]
    workers: list[Process]
    mail: Mail
    key: str
    postgres: Postgres | None = None
    redis: Redis | None = None


def compose_services(variables: Mapping[str, str]) -> dict[str, Any]:
    """With variables filled in as Compose does it. KeyError if a required one is missing."""

    def filled(found: re.Match[str]) -> str:
        name, kind, fallback = found.groups()
        return "$" if name is None else variables[name] if kind == "?" else variables.get(name, fallback)

    return dict(yaml.safe_load(_VARIABLE.sub(filled, (ROOT / "docker-compose.yml").read_text()))["services"])


def _services(folder: Path, replacements: Mapping[str, str]) -> dict[str, Any]:
    variables = {"SECRET_KEY": secrets.token_hex(32), "POSTGRES_PASSWORD": "unused", "SITE_URL": "http://127.0.0.1"}
    text = yaml.safe_dump(compose_services(variables), width=1000).replace("/tmp/", f"{folder}/")
    for inside, outside in replacements.items():
        text = text.replace(inside, outside)
    return dict(yaml.safe_load(text))


def _process(name: str, service: Mapping[str, Any], folder: Path, mail: Mail) -> Process:
    # A data folder each, with only the files shared: any other state on disk would show as a fault.
    (folder / name).mkdir()
    (folder / "files").mkdir(exist_ok=True)
    (folder / name / "files").symlink_to(folder / "files")
    environment = {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(ROOT),
        **{variable: str(value) for variable, value in service["environment"].items()},
        **{"DATA_DIR": str(folder / name), "PORT": str(free_port()), "WEB_WORKERS": "1", "RATE_LIMITS": "off"},
        **{"EMAIL_URL": mail.url, "DESK_EMAIL": DESK},
    }
    return Process(service["command"], environment, folder / f"{name}.log", service["healthcheck"]["test"][1])


def _start_all(processes: list[Process], cleanup: ExitStack) -> str:
    """Returns an API key."""
    for process in processes:
        process.start()
        cleanup.callback(process.kill)
    for process in processes:
        process.wait_until_healthy()
    command = ["clutchwork", "create_api_key", "Drill"]
    return subprocess.check_output(command, env=processes[0].environment, text=True).split()[-1]


@contextmanager
def scaled_out(folder: Path) -> Iterator[Stack]:
    with Postgres() as postgres, Redis() as redis, Mail() as mail, ExitStack() as cleanup:
        hosts = {"@postgres:5432": f"@127.0.0.1:{postgres.port}", "//redis:6379": f"//127.0.0.1:{redis.port}"}
        services = _services(folder, hosts)
        web = [_process(f"web-{number}", services["web"], folder, mail) for number in (1, 2)]
        workers = [_process(f"worker-{number}", services["worker"], folder, mail) for number in (1, 2)]
        scheduler = _process("scheduler", services["scheduler"], folder, mail)
        subprocess.run(services["prepare"]["command"], env=web[0].environment, check=True, stdout=subprocess.DEVNULL)
        yield Stack(web, workers, mail, _start_all([*web, *workers, scheduler], cleanup), postgres, redis)


@contextmanager
def embedded(folder: Path) -> Iterator[Stack]:
    with Mail() as mail, ExitStack() as cleanup:
        service = _services(folder, {})["web"] | {"command": ["clutchwork", "serve"], "environment": {}}
        server = _process("server", service, folder, mail)
        yield Stack([server], [], mail, _start_all([server], cleanup))
