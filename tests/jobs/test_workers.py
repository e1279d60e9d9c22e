"""Real Celery workers, killed and cut off."""

import os
import signal
from pathlib import Path

import pytest

from drills.servers import free_port, wait_for
from jobs import enqueue
from jobs.models import Job
from tests.jobs import examples
from tests.jobs.examples import marks


def all_done():
    return not Job.objects.filter(name__startswith="tests.").exclude(status="done").exists()


def has_ended(pid):
    stat = Path(f"/proc/{pid}/stat")
    try:
        os.kill(pid, 0)
        # Without an init process that reaps orphans, as in a container, it lingers as a zombie.
        return stat.exists() and ") Z " in stat.read_text()
    except (ProcessLookupError, FileNotFoundError):
        return True


def test_the_embedded_worker_is_replaced_when_killed_and_ends_with_a_killed_server(start, path):
    server = start("serve --prepared", PORT=str(free_port()))
    enqueue(examples.stall_once, path, 600)
    first = int(wait_for(lambda: marks(path))[0])
    os.kill(first, signal.SIGKILL)
    wait_for(all_done)
    second = int(marks(path)[1])
    assert marks(path) == [str(first), str(second), "finished"]
    server.kill()
    wait_for(lambda: has_ended(second))


@pytest.mark.redis
def test_a_killed_workers_job_is_finished_by_the_next(start, path):
    broker = {"CELERY_BROKER_URL": os.environ["TEST_REDIS_URL"]}
    start(f"scheduler --heartbeat {path}.alive", **broker)
    first = start("worker", **broker)
    enqueue(examples.stall_once, path, 600)
    wait_for(lambda: marks(path))
    first.kill()
    second = start("worker", **broker)
    wait_for(all_done)
    assert marks(path) == [str(first.pid), str(second.pid), "finished"]
    assert Path(f"{path}.alive").exists()


@pytest.mark.redis
def test_a_job_longer_than_its_lease_runs_once_and_outlives_a_polite_stop(start, path):
    broker = {"CELERY_BROKER_URL": os.environ["TEST_REDIS_URL"]}
    start("scheduler", **broker)
    workers = {worker.pid: worker for worker in (start("worker", **broker), start("worker", **broker))}
    enqueue(examples.stall_once, path, 7)
    busy = workers[int(wait_for(lambda: marks(path))[0])]
    busy.terminate()
    wait_for(all_done)
    assert marks(path) == [str(busy.pid), "finished"]
    assert busy.wait(60) == 0


def test_work_accepted_while_the_broker_is_down_is_done_when_it_returns_empty(start, own_redis, path):
    for command in ("scheduler", "worker"):
        start(command, CELERY_BROKER_URL=own_redis.url)
    enqueue(examples.mark, path, "before")
    wait_for(all_done)
    own_redis.kill()
    script = Path(path).with_suffix(".py")
    script.write_text(
        f"from jobs import enqueue\nfrom tests.jobs.examples import mark\nenqueue(mark, {path!r}, 'during')"
    )
    accepting = start(f"shell -v0 -c exec(open({str(script)!r}).read())", CELERY_BROKER_URL=own_redis.url)
    assert accepting.wait(60) == 0
    assert marks(path) == ["before"]
    own_redis.start()
    wait_for(all_done)
    assert marks(path) == ["before", "during"]
