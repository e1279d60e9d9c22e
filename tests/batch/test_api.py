import pytest
from django.test import Client

from accounts.models import Scope
from jobs.testing import run_pending
from sizing.batch.models import Batch
from tests.api.calling import CUSTOMER, Caller, codes
from tests.batch.lists import CLEAN, DUTIES, records, upload_of

pytestmark = pytest.mark.django_db


@pytest.fixture
def erp():
    return Caller.registered("Example Hoists ERP")


def http(caller, **headers):
    return Client(headers={"Authorization": f"Bearer {caller.key}", **headers})


def upload(caller, text=CLEAN, headers=None, **fields):
    return http(caller, **headers or {}).post("/api/v1/batches/", {"file": upload_of(text), **fields})


def finished(caller, text=CLEAN):
    location = upload(caller, text)["Location"]
    run_pending()
    return caller.get(location).json()


def test_upload_poll_and_fetch(erp):
    reply = upload(erp)
    batch = reply.json()
    assert (reply.status_code, batch["status"], batch["rows_total"], batch["results"]) == (201, "reading", 4, None)
    assert erp.get(f"batches/{batch['id']}/results/csv/").status_code == 409
    run_pending()
    batch = erp.get(reply["Location"]).json()
    assert (batch["status"], batch["rows_done"], batch["counts"]["error"]) == ("done", 4, 1)
    rows = erp.get(batch["results"]["rows"]).json()["results"]
    assert [row["requirement"] for row in rows[:2]] == DUTIES
    assert [(error["field"], error["code"]) for error in rows[2]["errors"]] == [("speed", "range")]
    assert records(erp.get(batch["results"]["csv"]).getvalue())[0]["Product"] == rows[0]["name"]


def test_rows_are_paged_and_filtered_in_a_fixed_number_of_queries(erp, django_assert_max_num_queries):
    url = finished(erp)["results"]["rows"]
    with django_assert_max_num_queries(3):
        first = erp.get(url, page_size=3).json()
    second = http(erp).get(first["next"]).json()
    assert ([row["row"] for row in first["results"] + second["results"]], second["next"]) == ([2, 3, 4, 5], None)
    assert [row["tag"] for row in erp.get(url, verdict="none").json()["results"]] == ["Giant"]


def test_review_correct_and_start_once(erp):
    batch = upload(erp, "rpm;Moc (hp)\n1450;10\n", review="true", function="clutch").json()
    assert (batch["status"], batch["columns"][1]["state"], run_pending()) == ("review", "not_understood", 0)
    start = f"batches/{batch['id']}/start/"
    wrong = erp.post(start, {"columns": [{"column": "B", "field": "power", "unit": "Nm"}]})
    assert codes(wrong) == {"columns.B": "unknown_unit"}
    assert erp.post(start, {"columns": [{"column": "B", "field": "power"}]}).json()["columns"][1]["unit"] == "hp"
    assert erp.post(start).status_code == 409
    run_pending()
    (row,) = erp.get(f"batches/{batch['id']}/rows/").json()["results"]
    assert row["requirement"]["power"] == pytest.approx(7.457, rel=1e-4)


def test_language_and_units_are_the_callers(erp):
    upload(erp, headers={"Accept-Language": "it"}, units="us")
    assert Batch.objects.values_list("language", "us_units").get() == ("it", True)


def test_a_repeated_upload_makes_one_batch(erp):
    first, second = (upload(erp, headers={"Idempotency-Key": "list-1"}) for _each in range(2))
    assert (first.json(), Batch.objects.count()) == (second.json(), 1)
    assert upload(erp, CLEAN + "More,clutch,1,1\n", headers={"Idempotency-Key": "list-1"}).status_code == 422


@pytest.mark.parametrize(
    ("text", "fields", "expected"),
    [
        ("", {}, {"file": "empty"}),
        ("a" * (20 * 1024 * 1024 + 1), {}, {"file": "too_large"}),
        ("rpm,kW\n" + "1,1\n" * 100_001, {}, {"file": "too_many_rows"}),
        ("Power,Bore\n4,28\n", {}, {"columns": "required", "function": "required"}),
        (CLEAN, {"header_row": 90}, {"header_row": "no_headings"}),
        (CLEAN, {"unit": "us"}, {"unit": "unknown_field"}),
    ],
    ids=["empty", "large", "long", "columns", "row", "field"],
)
def test_a_refused_upload_keeps_nothing(erp, text, fields, expected):
    assert codes(upload(erp, text, **fields)) == expected
    assert not Batch.objects.exists()


def test_only_its_own_client_reaches_a_batch(erp, client):
    path, rival = f"/api/v1/batches/{finished(erp)['id']}/", Caller.registered("Example Winches ERP")
    calls = [
        ("get", ""),
        ("get", "rows/"),
        ("get", "results/xlsx/"),
        ("post", "start/"),
        ("post", "rfq/"),
        ("delete", ""),
    ]
    for method, rest in calls:
        assert getattr(http(rival), method)(path + rest, content_type="application/json").status_code == 404
        assert getattr(client, method)(path + rest, content_type="application/json").status_code == 401
    assert upload(Caller.registered("Reader", [Scope.READ_REQUESTS])).status_code == 403
    assert (http(erp).delete(path).status_code, Batch.objects.count()) == (204, 0)


def test_the_template_needs_no_key(client):
    assert records(client.get("/api/v1/batches/template/csv/").getvalue())[0]["Motor power [kW]"] == "4"
    assert client.get("/api/v1/batches/template/pdf/").status_code == 404


def test_chosen_rows_become_one_request(erp):
    batch = finished(erp)
    rows, path = erp.get(batch["results"]["rows"]).json()["results"], f"batches/{batch['id']}/rfq/"
    lines = erp.create(path, {"customer": CUSTOMER})["lines"]
    assert [(line["product"], line["quantity"], line["tag"]) for line in lines] == [
        (rows[0]["product"], 2, "Conveyor (row 2)"),
        (rows[1]["product"], 1, "Hoist (row 3)"),
    ]
    assert lines[0]["options"]["bore"] == 28
    assert [line["tag"] for line in erp.create(path, {"customer": CUSTOMER, "rows": [3]})["lines"]] == ["Hoist (row 3)"]
    for wrong in ([2, 4], [], ["2"], 2, [10**30]):
        assert codes(erp.post(path, {"customer": CUSTOMER, "rows": wrong})) == {"rows": "invalid"}
