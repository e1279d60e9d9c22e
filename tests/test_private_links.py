"""What holds for every route that takes a token."""

import re
from uuid import uuid4

import pytest
from django.urls import reverse

from tests.batch.lists import sized
from tests.site.test_every_route import routes

# Django's own view takes the token of a password reset, and never looks it up.
PATHS = [path for name, path in routes() if "<str:token>" in path and name != "password-reset-link"]


@pytest.mark.postgres
@pytest.mark.parametrize("path", PATHS)
def test_a_token_that_postgresql_cannot_hold_is_not_found(client, db, path):
    url = re.sub(r"<slug:\w+>", "csv", re.sub(r"<uuid:\w+>", str(uuid4()), path)).replace("<str:token>", "a%00b")
    assert {client.get(url).status_code, client.post(url).status_code} - {405} == {404}


def test_a_batch_is_kept_out_of_caches_and_search_engines(client, db):
    batch = sized()
    for url in (batch.get_absolute_url(), reverse("batch:download", args=[batch.token, "csv"])):
        reply = client.get(url)
        assert (reply.status_code, reply["X-Robots-Tag"], "no-store" in reply["Cache-Control"]) == (
            200,
            "noindex",
            True,
        )
