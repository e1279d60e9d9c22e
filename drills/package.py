"""Installs the wheel, and then the repository's git URL, and uses each outside the checkout."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from drills.client import call
from drills.faults import DrillFailedError
from drills.servers import free_port, wait_for
from drills.stack import ROOT, Process

_UV = str(Path(sys.executable).with_name("uv"))
_DUTY = {"function": "clutch", "power": "4 kW", "speed": 1450, "bore": 28}


def _require(holds: object, what: str) -> None:
    if not holds:
        raise DrillFailedError(f"The installed package does not {what}.")


def _use(folder: Path) -> None:
    port, command = free_port(), str(folder / "venv/bin/clutchwork")
    environment = {"PATH": os.defpath, "PORT": str(port)}
    server = Process([command, "serve"], environment, folder / "server.log")
    server.start()
    try:
        wait_for(lambda: call(port, "", "/healthz").status == 200 or server.running.poll(), what="the server")
        key = subprocess.check_output([command, "create_api_key", "Check"], env=environment, cwd=folder).split()[-1]
        candidates = call(port, key.decode(), "/api/v1/selections/", _DUTY).json()["candidates"]
        _require("ems-130" in [each["product"] for each in candidates], "size a duty")
        _require(b"Kupplung" in call(port, "", "/", Accept_Language="de").body, "speak German")
        _require(call(port, "", "/static/css/base.css").status == 200, "serve its static files")
        line = {"product": "ems-130", "options": {"bore": 28, "voltage": 24}, "requirement": _DUTY}
        url = call(port, key.decode(), "/api/v1/datasheets/", line).json()["url"]
        pdf = wait_for(lambda: (reply := call(port, key.decode(), url)).status == 200 and reply.body, what="the PDF")
        _require(pdf and pdf.startswith(b"%PDF-") and b"Roboto" in pdf, "render a datasheet in its own font")
    except BaseException:
        print(server.log.read_text()[-3000:])
        raise
    finally:
        server.kill()


def _install_wheel(folder: Path) -> None:
    subprocess.run([_UV, "build", "--quiet", "--wheel", "--out-dir", folder, ROOT], check=True)
    install = [_UV, "pip", "install", "--quiet", "--python", str(folder / "venv/bin/python")]
    subprocess.run([*install, "-c", ROOT / "requirements.txt", *folder.glob("*.whl")], check=True)


def _install_from_git(folder: Path) -> None:
    install = [str(folder / "venv/bin/pip"), "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*install, "-c", ROOT / "requirements.txt", f"git+{ROOT.as_uri()}"], check=True)


if __name__ == "__main__":
    for name, install in (("wheel", _install_wheel), ("git URL", _install_from_git)):
        with tempfile.TemporaryDirectory(prefix="clutchwork-package-") as scratch:
            subprocess.run([sys.executable, "-m", "venv", Path(scratch) / "venv"], check=True)
            install(Path(scratch))
            _use(Path(scratch))
        print(f"Installed from the {name}, it sizes a duty and renders a datasheet.", flush=True)
