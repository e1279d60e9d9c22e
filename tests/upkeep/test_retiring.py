import pytest

from sizing.links import results_url
from sizing.services import size
from tests.pages import text_of
from tests.requests.helpers import faults
from tests.requests.making import DUTY, make_rfq
from tests.upkeep.support import ROOT, edit, retire

pytestmark = pytest.mark.django_db


def selected():
    return {each.unit.id for each in size(DUTY, every_product=True).selection.candidates}


def test_a_retired_series_is_not_selected_listed_or_ordered_until_it_returns(editor, client):
    retire(editor, "ems")

    assert "ems-130" not in selected()
    assert "/catalogue/series/ems/" not in client.get("/catalogue/").text
    assert "ems" not in [each["id"] for each in client.get("/api/v1/series/").json()["results"]]
    assert faults(make_rfq) == [("lines[0].product", "retired")]
    assert client.post("/basket/add/", {"product": "ems-130"}).status_code == 400

    retire(editor, "ems", "restore")
    assert "ems-130" in selected()
    assert text_of(editor.get(ROOT + "history/")).count("Retired") == 2


def test_old_requests_and_links_stay_readable(editor, client):
    rfq = make_rfq()
    retire(editor, "ems")

    assert "08.03.130.01" in client.get(rfq.get_absolute_url()).text
    links = ["/catalogue/series/ems/", "/catalogue/products/ems-130/", "/configure/ems-130/"]
    for link in [*links, results_url({name: str(value) for name, value in DUTY.items()}, "ems-130")]:
        page = client.get(link, follow=True)
        assert ("EMS is no longer offered." in page.text, "/configure/ems" in page.text) == (True, False), link
    assert client.get("/catalogue/products/ems-130/replacements/").context["replacements"]
    assert [client.get(f"/api/v1/{path}/").json()["retired"] for path in ("products/ems-130", "series/ems")] == [
        True
    ] * 2
    assert {client.get(f"/api/v1/products/ems-130/{end}/").status_code for end in ("dimensions", "supplies")} == {200}


def test_editing_a_retired_series_does_not_bring_it_back(editor):
    retire(editor, "ems")

    assert edit(editor, "ems-130", "weight", "9").status_code == 302
    assert "ems-130" not in selected()
