"""Where the settings come from, and the two folders that the others build on."""

from pathlib import Path

import environ

env = environ.Env()

_PACKAGED = Path(__file__).resolve().parent.parent / "resources"
RESOURCE_DIR = _PACKAGED if _PACKAGED.is_dir() else _PACKAGED.parent.parent

DATA_DIR = Path(env.str("DATA_DIR", "var")).resolve()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
