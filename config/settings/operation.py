"""Running the site: files and logs."""

from importlib.util import find_spec
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from config.settings.environment import DATA_DIR, env

# Never served as a folder: every download goes through a view that checks who is asking.
MEDIA_ROOT = DATA_DIR / "files"


def _file_storage(url: str) -> dict[str, Any]:
    if not url:
        return {"BACKEND": "django.core.files.storage.FileSystemStorage"}
    bucket = urlsplit(url)
    if bucket.scheme != "s3" or not bucket.netloc:
        raise ImproperlyConfigured("STORAGE_URL must look like s3://bucket/prefix.")
    if find_spec("storages") is None:
        raise ImproperlyConfigured('STORAGE_URL needs the s3 extra. In a checkout: pip install ".[s3]"')
    # The endpoint, region and credentials come from the usual AWS_* variables.
    options = {"bucket_name": bucket.netloc, "location": bucket.path.strip("/"), "file_overwrite": False}
    return {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": options}


STORAGES = {
    "default": _file_storage(env.str("STORAGE_URL", "")),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "config.logs.formatting.JsonFormatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        **{name: {"level": env.str("LOG_LEVEL", "WARNING").upper()} for name in ("config", "jobs", "orders", "sizing")},
    },
}
