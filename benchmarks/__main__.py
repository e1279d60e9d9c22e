"""Runs every benchmark, or those named, against a scratch installation: `python -m benchmarks [NAME ...]`."""

import importlib
import os
import pkgutil
import sys
import tempfile
from pathlib import Path

import django
from django.core.management import call_command

_NOT_BENCHMARKS = ("__main__", "harness", "support")


def main(wanted: list[str]) -> None:
    known = [found.name for found in pkgutil.iter_modules([str(Path(__file__).parent)])]
    known = [name for name in known if name not in _NOT_BENCHMARKS]
    if unknown := set(wanted) - set(known):
        sys.exit(f"No benchmark {', '.join(sorted(unknown))}. There are: {', '.join(known)}.")
    with tempfile.TemporaryDirectory(prefix="clutchwork-bench-") as folder:
        # Benchmarks write freely, so they must never reach a real installation's services.
        for name in ("DATABASE_URL", "CELERY_BROKER_URL", "EMAIL_URL", "STORAGE_URL"):
            os.environ.pop(name, None)
        os.environ |= {"DATA_DIR": folder, "RATE_LIMITS": "off", "DJANGO_SETTINGS_MODULE": "config.settings"}
        django.setup()
        call_command("migrate", verbosity=0)
        call_command("load_catalog", verbosity=0)
        for name in wanted or known:
            print(f"\n{name}", flush=True)
            importlib.import_module(f"benchmarks.{name}").run()


if __name__ == "__main__":
    main(sys.argv[1:])
