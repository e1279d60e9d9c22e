"""Back, reload, a second tab, a lost connection and a change of language or units, in Chromium."""

import pytest
from playwright.sync_api import expect

from sizing.questionnaire.models import Draft
from tests.browser import PHONE, assert_usable
from tests.questionnaire.paths import begin, choose, field, go_on, go_to


@pytest.fixture
def page(open_page):
    """On the torque step of a clutch."""
    page = open_page(PHONE)
    begin(page)
    choose(page, "Kind of unit", "Clutch")
    go_to(page, "Speed")
    field(page, "speed").fill("1450")
    go_on(page, "Torque")
    return page


def type_in(page, name, text):
    with page.expect_response(lambda response: "/live/" in response.url):
        field(page, name).fill(text)


def switch_to(page, choice):
    page.locator("#preferences summary").click()
    with page.expect_navigation():
        page.locator(f'#preferences a[href*="{choice}"]').click()


def test_reload_and_back_keep_what_was_never_sent_with_a_button(page):
    type_in(page, "power", "5 hp")
    page.reload()
    expect(field(page, "power")).to_have_value("5 hp")
    field(page, "load_torque").fill("12")
    page.go_back()
    expect(field(page, "speed")).to_have_value("1450")
    go_on(page, "Torque")
    expect(field(page, "load_torque")).to_have_value("12")


def test_two_tabs_keep_each_others_answers(page):
    other = page.context.new_page()
    other.goto(page.url)
    type_in(other, "power", "4")
    type_in(page, "load_torque", "12")
    expect(field(page, "power")).to_have_value("4")
    go_on(other, "Moving parts")
    assert Draft.objects.get().answers.items() >= {"power": "4", "load_torque": "12"}.items()


def test_i_dont_know_and_an_answer_replace_each_other(page):
    box = page.get_by_label("Motor power: I don't know")
    type_in(page, "power", "4")
    box.check()
    expect(field(page, "power")).to_have_value("")
    field(page, "power").fill("4")
    expect(box).not_to_be_checked()
    go_on(page, "Moving parts")
    assert Draft.objects.get().answers["power"] == "4"


def test_a_save_that_fails_is_said_so_and_made_up_for(page):
    page.context.set_offline(True)
    field(page, "power").fill("4")
    expect(page.get_by_text("Your last change is not saved yet.")).to_be_visible()
    page.context.set_offline(False)
    go_on(page, "Moving parts")
    assert Draft.objects.get().answers["power"] == "4"


def test_a_switch_of_language_or_units_changes_no_answer(page):
    other = page.context.new_page()
    other.goto(page.url)
    type_in(other, "inertia", "0.125")
    field(page, "power").fill("1.450")
    switch_to(page, "language=de")
    expect(field(page, "power")).to_have_value("1,45")
    expect(field(page, "inertia")).to_have_value("0,125")
    field(page, "load_torque").fill("1.450")
    switch_to(page, "units=us")
    expect(field(page, "load_torque")).to_have_value("1450 N·m")
    assert_usable(page, "questionnaire-german-us")

    # The other tab is still in English and metric, and is read as such.
    field(other, "motor_torque").fill("2.500")
    expect(field(other, "motor_torque")).to_have_value("2,5 N·m")
    wanted = {"power": "1.45", "inertia": "0.125", "load_torque": "1450", "motor_torque": "2.5"}
    assert Draft.objects.get().answers.items() >= wanted.items()


def test_an_example_is_one_click_from_its_results(open_page):
    page = open_page()
    page.goto("/questionnaire/")
    page.get_by_role("button", name="Indexing clutch-brake").click()
    expect(page.locator(".verdict")).to_contain_text("NFF")
    assert_usable(page, "questionnaire-example")


def test_without_javascript_a_switch_saves_what_is_typed_first(open_page):
    page = open_page(PHONE, javascript=False)
    begin(page)
    go_to(page, "Torque")
    field(page, "power").fill("1.450")
    expect(page.locator("#preferences")).to_be_hidden()
    page.locator(".route summary").click()
    page.get_by_role("button", name="Deutsch").click()
    expect(field(page, "power")).to_have_value("1,45")


def test_a_part_added_in_another_tab_appears_while_typing(page):
    go_on(page, "Moving parts")
    page.get_by_role("button", name="GD²").click()
    expect(field(page, "loads[0].gd2")).to_be_visible()
    other = page.context.new_page()
    other.goto(page.url.partition("#")[0])
    other.get_by_role("button", name="Torque", exact=True).first.click()
    type_in(other, "loads[1].torque", "30")
    type_in(page, "loads[0].gd2", "2")
    expect(field(page, "loads[1].torque")).to_have_value("30")
    expect(field(page, "loads[0].gd2")).to_be_focused()
    go_on(page, "Times and duty")
    assert Draft.objects.get().answers["loads"] == [{"kind": "inertia", "gd2": "2"}, {"kind": "torque", "torque": "30"}]
