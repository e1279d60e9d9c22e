"""The Django project: its apps, middleware, templates, database and languages."""

from typing import Any

import django_stubs_ext

from config.secret_key import stored_secret_key
from config.settings.background import WORKER_THREADS
from config.settings.environment import DATA_DIR, RESOURCE_DIR, env
from config.translations.compiling import compiled_translations

django_stubs_ext.monkeypatch()

CATALOG_FIXTURE_DIR = RESOURCE_DIR / "fixtures"

HOST = env.str("HOST", "127.0.0.1")
PORT = env.int("PORT", 8000)
WEB_WORKERS = env.int("WEB_WORKERS", 1)
WEB_THREADS = env.int("WEB_THREADS", 4)
DEBUG = env.bool("DEBUG", False)
SECRET_KEY = env.str("SECRET_KEY", "") or stored_secret_key(DATA_DIR)
# The address that e-mails and documents link to.
SITE_URL = env.str("SITE_URL", f"http://{f'[{HOST}]' if ':' in HOST else HOST}:{PORT}").rstrip("/")

INSTALLED_APPS = [
    "config",
    "accounts",
    "jobs",
    "catalog",
    "catalog.browser",
    "catalog.upkeep",
    "sizing",
    "sizing.batch",
    "sizing.questionnaire",
    "sizing.workbench",
    "orders",
    "orders.documents",
    "orders.webhooks",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "rest_framework",
    "drf_spectacular",
]

MIDDLEWARE = [
    "config.logs.middleware.log_requests",
    "config.middleware.trusted_scheme",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "config.middleware.content_security_policy",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "catalog.units.middleware.chosen_units",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "accounts.rate_limits.RateLimitMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [RESOURCE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "sizing.views.preferences.menu",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "catalog.templatetags.figures"],
        },
    }
]


def _database() -> dict[str, Any]:
    url = env.str("DATABASE_URL", "")
    embedded = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "clutchwork.sqlite3"}
    database: dict[str, Any] = env.db_url_config(url) if url else embedded
    options = database.setdefault("OPTIONS", {})
    if database["ENGINE"].endswith("sqlite3"):
        # Immediate transactions queue writers at the start; deferred ones fail when two try to upgrade.
        options |= {"transaction_mode": "IMMEDIATE", "timeout": 30, "init_command": "PRAGMA journal_mode=WAL"}
        database["CONN_MAX_AGE"] = None
    else:
        # Short waits, so that an outage is a quick 503, and the pool does not back off for minutes after it.
        most = max(WEB_THREADS, 2 * WORKER_THREADS) + 4
        options["pool"] = {"min_size": 1, "max_size": most, "timeout": 5, "reconnect_timeout": 3}
        options.setdefault("connect_timeout", 5)
        database["CONN_HEALTH_CHECKS"] = True
    return database


DATABASES = {"default": _database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("de", "Deutsch"), ("fr", "Français"), ("it", "Italiano")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [compiled_translations(RESOURCE_DIR / "locale", DATA_DIR / "locale")]
FORMAT_MODULE_PATH = "config.formats"
TIME_ZONE = env.str("TIME_ZONE", "UTC")

STATIC_URL = "/static/"
STATICFILES_DIRS = [RESOURCE_DIR / "static"]
# Served from where they lie, so that there is no collection step.
WHITENOISE_USE_FINDERS = True

DATA_UPLOAD_MAX_MEMORY_SIZE = 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 3000
FILE_UPLOAD_HANDLERS = [
    "config.uploads.CeilingUploadHandler",
    "django.core.files.uploadhandler.MemoryFileUploadHandler",
    "django.core.files.uploadhandler.TemporaryFileUploadHandler",
]
