from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection, transaction
from django.utils import timezone

from drills.servers import wait_for
from jobs import enqueue, leases, running
from jobs.models import Job, Status
from jobs.scheduler import Scheduler
from jobs.tasks import forget_done_jobs
from jobs.testing import run_pending
from tests.jobs import examples
from tests.jobs.examples import marks

pytestmark = pytest.mark.django_db


def let_leases_lapse():
    Job.objects.update(due_at=timezone.now())


def test_a_job_runs_once(path):
    enqueue(examples.mark, path, "hello")
    assert marks(path) == []
    assert (run_pending(), run_pending()) == (1, 0)
    assert marks(path) == ["hello"]


def test_a_job_is_undone_with_its_transaction(path):
    with transaction.atomic():
        enqueue(examples.mark, path)
        transaction.set_rollback(True)
    assert run_pending() == 0


def test_a_key_admits_one_job_of_each_function(path):
    for word in ("first", "second"):
        enqueue(examples.mark, path, word, key="same")
        run_pending()
    enqueue(examples.mark_urgently, path, key="same")
    run_pending()
    assert marks(path) == ["first", "urgent"]


def test_only_marked_functions_are_enqueued_or_run(path):
    with pytest.raises(TypeError, match="not marked with @job"):
        enqueue(examples.mark_given_up, path)
    Job.objects.create(name="tests.jobs.examples.mark_given_up", arguments=[path], priority=1, due_at=timezone.now())
    run_pending(raise_errors=False)
    assert marks(path) == []
    assert "no such job" in Job.objects.get().error


def test_watched_jobs_go_first_and_delayed_ones_wait(path):
    enqueue(examples.mark, path, "delayed", delay=timedelta(minutes=1))
    enqueue(examples.mark, path, "plain")
    enqueue(examples.mark_urgently, path)
    run_pending()
    assert marks(path) == ["urgent", "plain"]


def test_waits_double_up_to_the_longest_and_then_the_job_is_given_up(path):
    enqueue(examples.fail_at_first, path, 99)
    for seconds in (2, 4, 5):
        before = timezone.now()
        assert run_pending(raise_errors=False, skip_waits=True) == 1
        due_at = Job.objects.get(status=Status.WAITING).due_at
        assert before + timedelta(seconds=0.8 * seconds) <= due_at <= timezone.now() + timedelta(seconds=seconds)
    run_pending(raise_errors=False, skip_waits=True)
    assert marks(path) == ["tried"] * 4 + ["given-up"]
    assert Job.objects.get(status=Status.FAILED).error == "ConnectionRefusedError: <b>no answer</b>?"
    assert run_pending(skip_waits=True) == 0


def test_a_retry_that_works_clears_the_error(path):
    enqueue(examples.fail_at_first, path, 1)
    run_pending(raise_errors=False)
    run_pending(skip_waits=True)
    assert Job.objects.values_list("status", "attempts", "error").get() == ("done", 2, "")


def test_a_hopeless_job_fails_at_once(path):
    enqueue(examples.hopeless, path)
    run_pending(raise_errors=False)
    assert (Job.objects.get().status, marks(path)) == ("failed", ["given-up"])


def test_a_silent_workers_job_is_free_within_25_seconds(path):
    enqueue(examples.mark, path)
    leases.claim_next()
    assert run_pending() == 0
    assert Job.objects.get().due_at < timezone.now() + timedelta(seconds=25)
    let_leases_lapse()
    assert run_pending() == 1


def test_an_interrupted_job_goes_before_any_backlog(path):
    enqueue(examples.mark, path, "interrupted")
    leases.claim_next()
    enqueue(examples.mark_urgently, path)
    let_leases_lapse()
    run_pending()
    assert marks(path) == ["interrupted", "urgent"]


@pytest.mark.django_db(transaction=True)
def test_a_hung_job_loses_its_lease(path, settings):
    settings.JOB_LEASE_SECONDS = 1
    enqueue(examples.mark, path)
    with leases.renewing(leases.claim_next(), time_limit=timedelta(seconds=0.3)):
        assert wait_for(leases.claim_next).interruptions == 1


def test_a_recipient_is_neither_logged_nor_kept(caplog):
    enqueue(examples.raise_error, "550 <alex@example.com> is unknown")
    run_pending(raise_errors=False)
    assert Job.objects.get().error == "OSError: 550 <…@example.com> is unknown"
    assert "in raise_error" in caplog.text
    assert "alex" not in caplog.text


def test_a_superseded_attempt_cannot_report(path):
    enqueue(examples.hopeless, path)
    superseded = leases.claim_next()
    let_leases_lapse()
    leases.claim_next()
    running.attempt(superseded)
    assert (Job.objects.get().status, marks(path)) == ("running", [])


def test_a_job_that_keeps_killing_its_worker_is_given_up(path):
    enqueue(examples.mark, path)
    for _ in range(running.MOST_INTERRUPTIONS):
        leases.claim_next()
        let_leases_lapse()
    run_pending(raise_errors=False)
    assert (Job.objects.get().status, marks(path)) == ("failed", [])


@pytest.mark.django_db(transaction=True)
def test_an_outcome_is_recorded_after_the_database_returns(path):
    enqueue(examples.mark, path)
    refusals = [OperationalError("restarting")] * 2

    def refuse(execute, *query):
        if marks(path) and refusals:
            raise refusals.pop()
        return execute(*query)

    with connection.execute_wrapper(refuse):
        run_pending()
    assert (Job.objects.get().status, marks(path), refusals) == ("done", ["ran"], [])


@pytest.mark.django_db(transaction=True)
def test_racing_workers_run_each_job_once(path):
    for number in range(60):
        enqueue(examples.mark, path, number)

    def work(_):
        try:
            return run_pending()
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as threads:
        assert sum(threads.map(work, range(4))) == 60
    assert sorted(map(int, marks(path))) == list(range(60))


def test_two_schedulers_enqueue_a_periodic_job_once_a_period():
    hourly = Job.objects.filter(name="jobs.tasks.forget_done_jobs")
    schedulers = [Scheduler(), Scheduler()]
    for now, expected in ((7200, 1), (10799, 1), (10800, 2)):
        for scheduler in schedulers:
            scheduler.enqueue_periodic_jobs(now)
        assert hourly.count() == expected
    run_pending()
    assert set(Job.objects.values_list("status", flat=True)) == {"done"}


def test_only_old_done_jobs_are_forgotten(path):
    enqueue(examples.mark, path, key="old")
    enqueue(examples.hopeless, path, key="failed")
    run_pending(raise_errors=False)
    Job.objects.update(finished_at=timezone.now() - timedelta(days=8))
    enqueue(examples.mark, path, key="recent")
    run_pending()
    forget_done_jobs()
    assert set(Job.objects.values_list("key", flat=True)) == {"failed", "recent"}


@pytest.mark.parametrize("command", ["worker", "scheduler"])
def test_separate_processes_ask_for_a_broker(command):
    with pytest.raises(CommandError, match="Set CELERY_BROKER_URL"):
        call_command(command)
