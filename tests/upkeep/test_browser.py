"""An editor's day in real Chromium, and edits that meet across connections."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from playwright.sync_api import expect

from catalog.loading import load_fixtures
from catalog.upkeep import services
from catalog.upkeep.facts import cell_fact, fingerprint
from tests.browser import DESKTOP, PHONE, assert_usable
from tests.loading.test_loading import TORQUES
from tests.loading.test_loading import edit as edit_fixture
from tests.requests.making import make_rfq
from tests.upkeep.support import ROOT, XB, figure_url, product

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("restored_afterwards")]


def signed_in(page, editor, live_server):
    page.context.add_cookies(
        [{"name": "sessionid", "value": editor.cookies["sessionid"].value, "url": live_server.url}]
    )
    return page


def send(page, sheet):
    page.get_by_label("File").set_input_files({"name": "xb.csv", "mimeType": "text/csv", "buffer": sheet.encode()})
    page.get_by_role("button", name="Preview the changes").click()


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_an_editors_day(open_page, editor, live_server, settings, tmp_path, width):
    duty = {"function": "brake", "speed": 1450, "load_torque": 7}
    make_rfq(lines=[{"product": "pbm-00-40", "requirement": duty}])
    page = signed_in(open_page(width), editor, live_server)

    page.goto(ROOT + "import/")
    send(page, XB.replace("7.5,15", "75,15").replace("Electric", "Steam"))
    assert_usable(page, "upkeep-import")
    send(page, XB)
    assert_usable(page, "upkeep-preview")
    page.get_by_role("button", name="Apply the changes").click()
    assert_usable(page, "upkeep-series")
    page.get_by_role("link", name="XB 40").click()
    page.get_by_role("link", name="Heat curve").click()
    page.get_by_label("Operations").first.fill("10")
    page.get_by_label("Heat limit").first.fill("9 kJ")
    assert_usable(page, "upkeep-curve")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("10/h: 9,000")
    assert_usable(page, "upkeep-product")

    page.goto(figure_url("pbm-00-40", "dynamic_torque"))
    page.get_by_label("Value").fill("16")
    assert_usable(page, "upkeep-figure")
    page.get_by_role("button", name="Save").click()
    folder = shutil.copytree(settings.CATALOG_FIXTURE_DIR, tmp_path / "fixtures")
    edit_fixture(folder, TORQUES, TORQUES.replace("30", "33"))
    load_fixtures(folder)
    pages = {"index": "", "conflicts": "series/pbm/conflicts/", "history": "history/?series=pbm", "gaps": "gaps/"}
    pages |= {"affected": "affected-requests/", "list": "products/erd-00-060/figure/?row=supplies"}
    for name, address in pages.items():
        page.goto(ROOT + address)
        assert_usable(page, f"upkeep-{name}")


def test_switching_units_half_way_does_not_change_a_typed_figure(open_page, editor, live_server):
    page = signed_in(open_page(), editor, live_server)
    page.goto(figure_url("pbm-00-40", "dynamic_torque"))
    page.get_by_label("Value").fill("31")

    page.locator("#preferences summary").click()
    page.locator("#preferences a[href*='units=us']").click()
    expect(page.get_by_label("Value")).to_have_value("31 N·m")
    page.get_by_role("button", name="Save").click()

    expect(page.get_by_role("status")).to_contain_text("22.86")
    assert product("pbm-00-40").value("dynamic_torque") == 31


@pytest.mark.postgres
def test_of_two_editors_who_save_one_figure_at_once_only_one_succeeds(catalogue_editor):
    before, together = cell_fact(product("pbm-00-40").cells["dynamic_torque"]), Barrier(2)

    def save(text):
        together.wait()
        try:
            place, fact = ("pbm-00-40", "dynamic_torque"), [text, *before[1:]]
            services.set_fact("pbm", place, fact, seen=fingerprint(before), user=catalogue_editor)
        except services.StaleError:
            return None
        finally:
            connection.close()
        return text

    with ThreadPoolExecutor(2) as pool:
        saved = list(filter(None, pool.map(save, ["28", "32"])))

    assert saved == [product("pbm-00-40").cells["dynamic_torque"].text]
