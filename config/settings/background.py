"""Background jobs and outgoing mail."""

from config.settings.environment import DATA_DIR, env

EMBEDDED_BROKER = "memory://"
CELERY_BROKER_URL = env.str("CELERY_BROKER_URL", "") or EMBEDDED_BROKER
WORKER_THREADS = env.int("WORKER_THREADS", 3)
# How long a silent worker keeps its job. With the scheduler's round, it is the longest wait after a crash.
JOB_LEASE_SECONDS = env.float("JOB_LEASE_SECONDS", 20)

EMAIL_BACKEND = "config.mail_folder.EmailBackend"
EMAIL_FILE_PATH = DATA_DIR / "mail"
# Django's default is to wait for ever, which would let a silent mail server hold every worker.
EMAIL_TIMEOUT = 15
if env.str("EMAIL_URL", ""):
    vars().update(env.email_url("EMAIL_URL"))
