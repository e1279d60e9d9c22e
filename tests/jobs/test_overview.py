from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from jobs import enqueue, leases
from jobs.models import Job
from jobs.testing import run_pending
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.jobs import examples


@pytest.fixture
def trouble(db, tmp_path):
    """One job given up, and one that has failed three times and will then work."""
    enqueue(examples.hopeless, str(tmp_path / "hopeless"))
    enqueue(examples.fail_at_first, str(tmp_path / "flaky"), 3)
    for _ in range(3):
        run_pending(raise_errors=False, skip_waits=True)
    return Job.objects.get(status="failed"), Job.objects.get(status="waiting")


def test_depth_and_failures_are_shown(as_engineer, trouble, django_assert_num_queries):
    for _ in range(4):
        enqueue(examples.mark, "unused")
    leases.claim_next()
    with django_assert_num_queries(6):
        page = as_engineer.get(reverse("jobs"))
    assert page.context["totals"] == {"due": 3, "running": 1, "later": 1, "failed": 1}
    assert "It cannot be done." in page.text
    assert "&lt;b&gt;no answer" in page.text
    assert "The oldest job" not in page.text


def test_one_failure_is_not_yet_trouble(as_engineer, tmp_path):
    enqueue(examples.fail_at_first, str(tmp_path / "flaky"), 3)
    run_pending(raise_errors=False)
    assert "No job keeps failing." in as_engineer.get(reverse("jobs"), {"page": "x"}).text


def test_a_queue_that_nobody_works_on_is_pointed_out(as_engineer):
    enqueue(examples.mark, "unused")
    Job.objects.update(due_at=timezone.now() - timedelta(minutes=10))
    assert "The oldest job has waited 10\xa0minutes." in as_engineer.get(reverse("jobs")).text


def test_one_job_or_all_are_tried_again(as_engineer, trouble):
    as_engineer.post(reverse("job-retry", args=[trouble[0].pk]))
    assert list(Job.objects.due().values_list("pk", "attempts")) == [(trouble[0].pk, 0)]
    run_pending(raise_errors=False)
    as_engineer.post(reverse("jobs-retry"))
    assert Job.objects.due().count() == 2


def test_only_a_job_that_was_given_up_can_be_discarded(as_engineer, trouble):
    for pk in (trouble[0].pk, trouble[1].pk, 10**30):
        assert as_engineer.post(reverse("job-discard", args=[pk])).status_code == 302
    assert list(Job.objects.all()) == [trouble[1]]


def test_others_are_refused(client, trouble, outsider, catalogue_editor):
    actions = [reverse("jobs-retry"), *(reverse(name, args=[trouble[0].pk]) for name in ("job-retry", "job-discard"))]
    for user, status in ((None, 302), (outsider, 403), (catalogue_editor, 403)):
        if user:
            client.force_login(user)
        assert {client.get(reverse("jobs")).status_code, *(client.post(url).status_code for url in actions)} == {status}
    assert Job.objects.filter(status="failed").count() == 1


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_the_page_in_a_browser(open_page, live_server, as_engineer, trouble, width):
    page = open_page(width)
    page.context.add_cookies(
        [{"name": "sessionid", "value": as_engineer.cookies["sessionid"].value, "url": live_server.url}]
    )
    page.goto(reverse("jobs"))
    assert_usable(page, "jobs")
    page.get_by_role("button", name="Discard").click()
    assert page.get_by_role("status").inner_text() == "Jobs discarded: 1."
