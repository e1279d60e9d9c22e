"""Running the site: files and logs."""

from typing import Any

from config.settings.environment import DATA_DIR

# Never served as a folder: every download goes through a view that checks who is asking.
MEDIA_ROOT = DATA_DIR / "files"

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}},
}
