import re
from ipaddress import ip_network

import pytest

from drills.stack import ROOT, compose_services
from tests.processes import manage


@pytest.mark.parametrize(
    ("site", "clean"), [("https://clutchwork.example.com", True), ("http://127.0.0.1:8000", False)]
)
def test_the_deployment_check_is_clean_with_an_https_address(tmp_path, site, clean):
    checked = manage(tmp_path, "check", "--deploy", "--fail-level", "WARNING", SITE_URL=site)
    assert (checked.returncode == 0) is clean, checked.stderr


def test_each_installation_makes_and_keeps_a_secret_key_of_its_own(tmp_path):
    show = ("shell", "-v0", "-c", "from django.conf import settings as s; print(s.DEBUG, s.HOST, s.SECRET_KEY)")
    first, again, other = (manage(tmp_path / name, *show).stdout for name in ("a", "a", "b"))
    assert first == again != other
    assert first.startswith("False 127.0.0.1 ")
    assert (tmp_path / "a/secret_key").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(("peer", "status"), [("10.0.0.5", 200), ("192.0.2.7", 301)])
def test_only_a_trusted_proxy_may_say_that_a_request_was_https(client, db, settings, peer, status):
    settings.SECURE_SSL_REDIRECT, settings.TRUSTED_PROXIES = True, [ip_network("10.0.0.0/24")]
    assert client.get("/", HTTP_X_FORWARDED_PROTO="https", REMOTE_ADDR=peer).status_code == status
    assert client.get("/readyz", REMOTE_ADDR=peer).status_code == 200


VARIABLES = {"SECRET_KEY": "given-key", "POSTGRES_PASSWORD": "given-password", "SITE_URL": "https://example.com"}


@pytest.mark.parametrize("left_out", VARIABLES)
def test_compose_has_no_built_in_secret_or_address(left_out):
    with pytest.raises(KeyError, match=left_out):
        compose_services({name: value for name, value in VARIABLES.items() if name != left_out})


def test_compose_migrates_once_and_checks_every_lasting_service():
    services = compose_services(VARIABLES)
    assert services.keys() == {"prepare", "web", "worker", "scheduler", "postgres", "redis"}
    assert [name for name, service in services.items() if "healthcheck" not in service] == ["prepare"]
    assert [name for name, service in services.items() if "ports" in service] == ["web"]
    assert "--prepared" in services["web"]["command"]
    for name in ("web", "worker", "scheduler"):
        assert services[name]["depends_on"]["prepare"] == {"condition": "service_completed_successfully"}
        assert services[name]["volumes"] == ["files:/data"]


def test_the_image_does_not_run_as_root():
    last_stage = (ROOT / "Dockerfile").read_text().rpartition("FROM ")[2]
    assert re.findall(r"^USER (\S+)", last_stage, re.MULTILINE)[-1] not in ("root", "0")
