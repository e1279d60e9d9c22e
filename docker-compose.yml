# Needs SECRET_KEY, POSTGRES_PASSWORD and SITE_URL in a .env file beside it. See docs/production.md.

x-app: &app
  build: .
  image: clutchwork:local
  pull_policy: never
  init: true
  env_file: .env
  environment:
    SECRET_KEY: ${SECRET_KEY:?set SECRET_KEY in .env}
    SITE_URL: ${SITE_URL:?set SITE_URL in .env}
    DATABASE_URL: postgres://clutchwork:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres:5432/clutchwork
    CELERY_BROKER_URL: redis://redis:6379/0
    WEB_WORKERS: ${WEB_WORKERS:-2}
    LOG_LEVEL: ${LOG_LEVEL:-INFO}
  volumes:
    - files:/data
  restart: unless-stopped
  depends_on:
    prepare: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

x-checks: &checks
  interval: 20s
  timeout: 15s
  retries: 3
  start_period: 30s

services:
  # The only step that migrates, so that no two processes race to do it.
  prepare:
    <<: *app
    command: [clutchwork, prepare]
    restart: "no"
    depends_on:
      postgres: { condition: service_healthy }

  web:
    <<: *app
    command: [clutchwork, serve, --prepared]
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      <<: *checks
      test: [CMD-SHELL, 'python -c "import urllib.request as r; r.urlopen(\"http://127.0.0.1:$$PORT/readyz\")"']

  worker:
    <<: *app
    command: [clutchwork, worker]
    deploy: { replicas: 2 }
    stop_grace_period: 60s
    healthcheck:
      <<: *checks
      test: [CMD-SHELL, "celery -A config.celery inspect ping --timeout 5 --destination celery@$$(hostname)"]

  scheduler:
    <<: *app
    command: [clutchwork, scheduler, --heartbeat, /tmp/scheduler-alive]
    healthcheck:
      <<: *checks
      test: [CMD-SHELL, "find /tmp/scheduler-alive -mmin -1 | grep -q ."]

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: clutchwork
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    restart: unless-stopped
    healthcheck:
      <<: *checks
      interval: 5s
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, clutchwork]

  # Keeps nothing on disk: the job table is the record, and a lost message is sent again.
  redis:
    image: redis:7
    command: [redis-server, --save, ""]
    restart: unless-stopped
    healthcheck:
      <<: *checks
      interval: 5s
      test: [CMD, redis-cli, ping]

volumes:
  database:
  files:
