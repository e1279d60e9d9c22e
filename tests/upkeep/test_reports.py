import shutil

import pytest

from catalog import snapshot
from catalog.loading import load_fixtures
from catalog.models import Revision, Series
from orders.actors import Actor
from orders.models import Rfq
from orders.services.handling import set_status
from orders.upkeep import views
from orders.upkeep.affected import affected_requests
from sizing.gaps import gap_report
from tests.loading.test_loading import TORQUES
from tests.loading.test_loading import edit as edit_fixture
from tests.pages import text_of
from tests.requests.making import LINE, make_rfq
from tests.upkeep.support import ROOT, XB, edit, enter_curve, import_sheet, retire

pytestmark = pytest.mark.django_db
AFFECTED = ROOT + "affected-requests/"
HOLDING = {"function": "brake", "speed": "1450", "load_type": "resisting", "hold_on_power_failure": "no"}


@pytest.fixture
def only_xb(editor):
    import_sheet(editor, XB + "Largest bore,Status,,Inferred,,,\nLargest bore,Reason,,From a sister table.,,,")
    Series.objects.exclude(code="xb").update(retired=True)
    Revision.advance()


def held_back(*duties):
    report = gap_report([HOLDING | duty for duty in duties], snapshot.current())
    return {gap.key: gap.held_back for gap in report.gaps}


@pytest.mark.usefixtures("only_xb")
def test_gaps_are_ranked_by_the_duties_that_they_hold_back(editor):
    # Only the largest size lacks its speed, and only a duty with a shaft asks about the bore.
    small, large = {"load_torque": "2"}, {"load_torque": "8"}
    counts = held_back(small | {"bore": "12"}, large, large, large | {"bore": "25"}, {"speed": "none"})
    assert (counts["max_speed"], counts["bore_max"]) == (3, 2)
    assert list(counts.values()) == sorted(counts.values(), reverse=True)

    edit(editor, "xb-40", "max_speed", "5000", status="printed", reason="")
    counts = held_back(large)
    assert ("max_speed" in counts, counts["bore_max"]) == (False, 0)


@pytest.mark.usefixtures("only_xb")
def test_a_heat_limit_that_was_never_printed_counts_until_a_curve_is_entered(editor):
    stopping = {"inertia": "0.01", "braking_time": "1", "cycles_per_hour": "10"}
    assert held_back(stopping)["max_work"] == 1

    for size in (10, 20, 40):
        enter_curve(editor, f"xb-{size}", ("100", "5000"))
    assert "max_work" not in held_back(stopping)


def test_the_report_counts_requests_and_lists_every_gap(editor, catalog):
    without = editor.get(ROOT + "gaps/").context["duties"]
    make_rfq()

    context = editor.get(ROOT + "gaps/").context

    listed = {(lack.product.id, gap.key) for gap in context["page"].paginator.object_list for lack in gap.lacks}
    marked = {(p.id, key) for p in catalog.products.values() for key, cell in p.cells.items() if not cell.is_firm}
    assert (context["duties"], marked - listed) == (without + 1, set())


def test_a_lowered_rating_shows_the_open_requests_and_their_new_verdict(editor, client, sales_engineer):
    import_sheet(editor, XB)
    line = {"product": "xb-20", "requirement": HOLDING | {"load_torque": "5"}}
    hit, closed, other = make_rfq(lines=[line]), make_rfq(lines=[line]), make_rfq()
    set_status(closed, "cancelled", actor=Actor(sales_engineer))

    edit(editor, "xb-20", "dynamic_torque", "7.5")
    later = make_rfq(lines=[line])

    page = text_of(editor.get(AFFECTED))
    assert [rfq.reference in page for rfq in (hit, closed, other, later)] == [True, False, False, False]
    assert ("→ Rejected" in page, "Dynamic torque 15 N·m 7.5 N·m" in page, "Example" in page) == (True, True, False)
    client.force_login(sales_engineer)
    assert "XB 20 has changed in the catalogue" in client.get(f"/staff/desk/{hit.reference}/").text

    edit(editor, "xb-20", "dynamic_torque", "15")
    assert [each.line.rfq for each in affected_requests()] == [later]


def test_a_line_that_can_no_longer_be_built_says_why(editor):
    make_rfq()
    edit(editor, "ems-130", "bore_max", "25")
    assert "The largest bore is 25 mm" in text_of(editor.get(AFFECTED))

    retire(editor, "ems")
    assert "EMS 130 is no longer offered" in text_of(editor.get(AFFECTED))


def test_a_rating_changed_by_a_release_counts_too(settings, tmp_path):
    rfq = make_rfq(lines=[{"product": "pbm-00-40"}])
    folder = shutil.copytree(settings.CATALOG_FIXTURE_DIR, tmp_path / "fixtures")
    edit_fixture(folder, TORQUES, TORQUES.replace("30", "25"))

    load_fixtures(folder)

    assert [(each.line.rfq, each.changes[0].new.text) for each in affected_requests()] == [(rfq, "25\u00a0N·m")]


def test_pages_follow_on_and_cost_a_fixed_number_of_queries(editor, monkeypatch, django_assert_max_num_queries):
    monkeypatch.setattr(views, "REQUESTS_A_PAGE", 2)
    for _each in range(3):
        make_rfq(lines=[LINE, LINE | {"tag": "Second"}])
    edit(editor, "ems-130", "weight", "9")
    snapshot.current()

    with django_assert_max_num_queries(5):
        first = editor.get(AFFECTED).context
    second = editor.get(AFFECTED, {"before": first["next"]}).context

    shown = [(rfq, len(lines)) for rfq, lines in first["requests"] + second["requests"]]
    assert (shown, second["next"]) == ([(rfq, 2) for rfq in Rfq.objects.order_by("-serial")], None)


def test_affected_requests_are_for_staff(client, outsider, sales_engineer):
    assert client.get(AFFECTED).status_code == 302
    for user, status in ((outsider, 403), (sales_engineer, 200)):
        client.force_login(user)
        assert client.get(AFFECTED).status_code == status
