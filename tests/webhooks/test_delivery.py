"""Against a receiver of the test's own, on loopback."""

import base64
import hmac
import shutil
import subprocess
import time
from contextlib import suppress
from datetime import timedelta
from uuid import uuid4

import pytest
from django.db import transaction
from django.utils import timezone

from jobs.models import Job
from jobs.testing import run_pending
from orders.webhooks import publish, sending
from orders.webhooks.deliveries import resend
from orders.webhooks.endpoints import set_active
from orders.webhooks.models import Attempt, Delivery
from orders.webhooks.tasks import forget_old_deliveries


@pytest.fixture
def delivery(receiver, erp):
    receiver.subscribe(erp, path="/events?plant=2")
    publish("document.ready", None, client_id=erp.client.pk, document=uuid4())
    return Delivery.objects.get()


def work():
    return run_pending(raise_errors=False, skip_waits=True)


def log():
    return Delivery.objects.get().status, list(Attempt.objects.values_list("http_status", "fault"))


def test_the_signature_is_the_standards(receiver, delivery):
    work()
    [call] = receiver.calls
    secret = base64.b64decode(delivery.endpoint.secret.removeprefix("whsec_"))
    signed = f"{call.headers['webhook-id']}.{call.headers['webhook-timestamp']}.".encode() + call.body
    assert call.headers["webhook-signature"] == "v1," + base64.b64encode(hmac.digest(secret, signed, "sha256")).decode()
    assert abs(int(call.headers["webhook-timestamp"]) - time.time()) < 300
    assert (call.path, call.headers["Content-Type"]) == ("/events?plant=2", "application/json")
    assert call.headers.get_all("Host") == [receiver.url.removeprefix("http://")]
    assert log() == ("delivered", [(204, "")])


def test_a_retry_waits_and_repeats_the_same_message(receiver, delivery):
    receiver.answers = [500, 404]
    assert [run_pending(raise_errors=False), run_pending(raise_errors=False)] == [1, 0]
    assert log() == ("pending", [(500, "refused")])
    assert [work(), work(), work()] == [1, 1, 0]
    assert log() == ("delivered", [(500, "refused"), (404, "refused"), (204, "")])
    assert len({(call.headers["webhook-id"], call.body) for call in receiver.calls}) == 1


def test_it_backs_off_for_over_a_day_then_fails_and_can_be_resent(receiver, delivery):
    receiver.answers, waits = [503] * 18, []
    while work() and (job := Job.objects.unfinished().first()):
        waits.append(job.due_at - timezone.now())
    assert waits[0] < timedelta(seconds=6) < waits[2] < waits[6] < waits[12]
    assert sum(waits, timedelta()) > timedelta(days=1)
    assert (log()[0], len(receiver.calls)) == ("failed", 18)
    resend(delivery)
    work()
    assert (log()[0], len(receiver.calls)) == ("delivered", 19)


def test_resending_during_a_back_off_delivers_once(receiver, delivery):
    receiver.answers = [500]
    work()
    resend(delivery)
    assert work() == 2
    assert log() == ("delivered", [(500, "refused"), (204, "")])


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_a_redirect_is_not_followed(receiver, delivery, status):
    receiver.answers = [status]
    work()
    assert len(receiver.calls) == 1
    assert log() == ("pending", [(status, "redirect")])


def test_gone_pauses_the_webhook(receiver, delivery):
    receiver.answers = [410]
    assert [work(), work()] == [1, 0]
    assert log() == ("failed", [(410, "refused")])
    assert not Delivery.objects.get().endpoint.is_active


def test_a_paused_webhook_logs_what_it_missed(receiver, delivery):
    set_active(delivery.endpoint, False)
    work()
    assert (log(), receiver.calls) == (("failed", [(None, "paused")]), [])


def test_a_deleted_webhook_is_sent_nothing(receiver, delivery):
    delivery.endpoint.delete()
    assert (run_pending(), receiver.calls) == (1, [])


def test_a_change_that_is_rolled_back_is_not_announced(receiver, erp):
    receiver.subscribe(erp)
    with transaction.atomic():
        publish("document.ready", None, client_id=erp.client.pk, document=uuid4())
        assert Delivery.objects.exists()
        transaction.set_rollback(True)
    assert (work(), Delivery.objects.count()) == (0, 0)


def test_a_dripping_receiver_is_cut_off(receiver, settings):
    def drip(reply):
        with suppress(OSError):
            reply.write(b"HTTP/1.1 200 OK\r\nX-Slow: ")
            for _byte in range(200):
                time.sleep(0.05)
                reply.write(b".")

    settings.WEBHOOK_TIMEOUT, receiver.answers = 0.3, [drip]
    assert sending.post(receiver.url, b"{}", {}) == (None, "timeout")


def test_a_reply_that_is_not_http_is_a_fault(receiver):
    receiver.answers = [lambda reply: reply.write(b"220 ready\r\n")]
    assert sending.post(receiver.url, b"{}", {}) == (None, "unreachable")


@pytest.mark.skipif(not shutil.which("openssl"), reason="Install openssl to run this.")
@pytest.mark.parametrize(
    ("name", "is_trusted", "outcome"),
    [
        ("IP:127.0.0.1", True, (204, "")),
        ("IP:127.0.0.1", False, (None, "tls")),
        ("DNS:example.com", True, (None, "tls")),
    ],
)
def test_https_needs_a_trusted_certificate_for_that_host(receiver, tmp_path, monkeypatch, name, is_trusted, outcome):
    making = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -keyout key -out pem"
    subprocess.run([*making.split(), "-addext", f"subjectAltName={name}"], cwd=tmp_path, check=True)
    receiver.use_tls(tmp_path / "pem", tmp_path / "key")
    if is_trusted:
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "pem"))
    assert sending.post(receiver.url, b"{}", {}) == outcome


def test_the_log_forgets_old_deliveries_once_they_are_settled(receiver, delivery):
    Delivery.objects.update(created_at=timezone.now() - timedelta(days=31))
    forget_old_deliveries()
    work()
    assert log()[0] == "delivered"
    forget_old_deliveries()
    assert not Delivery.objects.exists()
