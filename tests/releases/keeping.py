"""Keeps what a release stores, and checks that the present code shows it whole.

A release that changes what is stored adds a folder here, and never touches an earlier one:

    export DATA_DIR=$(mktemp -d)
    .venv/bin/python manage.py prepare
    .venv/bin/python manage.py shell -c "from tests.releases.keeping import keep; keep('0.2.0')"
"""

import hashlib
import json
from pathlib import Path

from django.core.management import call_command
from django.test import Client
from django.urls import reverse

from accounts.models import User
from tests.pages import text_of
from tests.sample import KEY, MARK, fill

FOLDER = Path(__file__).parent


def _reader():
    reader = Client(headers={"Authorization": f"Bearer {KEY}", "Host": "localhost"})
    reader.force_login(User.objects.get(username="sample-engineer"))
    return reader


def _digest(reply):
    return hashlib.sha256(reply.getvalue()).hexdigest()


def keep(version):
    sample = fill()
    rfq, batch, reader = sample.rfq, sample.batch, _reader()
    User.objects.filter(username="admin").delete()
    replies = [f"rfqs/{rfq.pk}/", f"quotations/{sample.quotation.pk}/", f"orders/{rfq.order.pk}/"]
    replies += [f"batches/{batch.pk}/rows/"]
    files = [document.download_url for document in rfq.documents.all()] + [sample.drawing.get_absolute_url()]
    files += [f"/api/v1/attachments/{rfq.attachments.get().pk}/", f"/api/v1/batches/{batch.pk}/results/xlsx/"]
    said = [MARK, "08.03.130.01", "Thirty.", "412.35", rfq.order.number]
    expected = {
        "replies": {path: reader.get(f"/api/v1/{path}").json() for path in replies},
        "files": {url: _digest(reader.get(url)) for url in files},
        "pages": {
            rfq.get_absolute_url(): said,
            reverse("desk-request", args=[rfq.reference]): [*said, "Ask about the rate."],
            reverse("questionnaire:review", args=[sample.draft.token]): ["layout.pdf", "rpm"],
            sample.duty.get_absolute_url(): ["Main hoist", "ERD 100 VAR 00"],
            batch.get_absolute_url(): [MARK],
            reverse("catalogue:product", args=["xb-20"]): ["XB 20", "22.5"],
            reverse("upkeep:history"): ["SFM 150 VAR 01", "sample-engineer"],
            reverse("upkeep:product", args=["sfm-01-150"]): ["1,000"],
            reverse("prices"): ["412.35"],
            sample.endpoint.get_absolute_url(): ["erp.example.com", rfq.reference],
        },
    }
    (FOLDER / version).mkdir()
    (FOLDER / version / "expected.json").write_text(json.dumps(expected, ensure_ascii=False) + "\n", encoding="utf-8")
    call_command("backup", FOLDER / version / "backup.zip")
    check(version)


def _assert_holds(found, kept, place):
    """A later release may add fields, and reword its sentences."""
    if isinstance(kept, dict):
        for name in kept.keys() - {"explanation", "description", "open_points"}:
            _assert_holds(found[name], kept[name], f"{place}.{name}")
    elif isinstance(kept, list):
        for index, pair in enumerate(zip(found, kept, strict=True)):
            _assert_holds(*pair, f"{place}[{index}]")
    else:
        assert found == kept, f"{place}: {found!r} was {kept!r}"


def check(version):
    expected, reader = json.loads((FOLDER / version / "expected.json").read_text(encoding="utf-8")), _reader()
    for path, kept in expected["replies"].items():
        reply = reader.get(f"/api/v1/{path}")
        assert reply.status_code == 200, path
        _assert_holds(reply.json(), kept, path)
    for url, digest in expected["files"].items():
        reply = reader.get(url)
        assert (reply.status_code, _digest(reply)) == (200, digest), url
    for url, words in expected["pages"].items():
        text = text_of(reader.get(url, follow=True))
        assert all(word in text for word in words), (url, [word for word in words if word not in text])
