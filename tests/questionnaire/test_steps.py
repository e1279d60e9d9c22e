"""Which questions are asked, and what the review makes of the answers."""

import pytest

from sizing.examples import EXAMPLES
from sizing.fields import FIELDS
from sizing.questionnaire.models import Draft
from sizing.questionnaire.services import is_ready
from sizing.questionnaire.steps import STEPS
from sizing.services import size
from tests.questionnaire.tabs import Tab


def test_every_question_is_asked_in_exactly_one_step():
    asked = [name for step in STEPS for name in step.names if name in FIELDS]
    # These two are worked out from the line pressure and its tolerance.
    assert sorted([*asked, "pressure", "pressure_max"]) == sorted(FIELDS)


def test_every_technical_question_has_help_and_can_be_left_open(tab):
    tab("application").send(function="clutch_brake")
    tab("energy").send(energy=["electric", "pneumatic", "mechanical"])
    seen = 0
    for step in STEPS:
        page = tab(step.slug)
        for name in page.form.keys() & FIELDS.keys():
            seen += 1
            assert page.notes(name).endswith("."), name
            ways_out = (
                f'name="_unknown" value="{name}"',
                *(f'"radio" name="{name}" value="{word}"' for word in ("", "unknown")),
            )
            assert FIELDS[name].type == "text" or any(way in page.response.text for way in ways_out), name
    assert seen > 55


@pytest.mark.parametrize(
    ("function", "slug", "asked", "spared"),
    [
        ("clutch", "duty", "engagement_time", "braking_time"),
        ("brake", "duty", "braking_angle", "engagement_time"),
        ("torque_limiter", "torque", "slip_torque_max", "inertia_torque"),
        ("centrifugal_brake", "speed", "overspeed", "engagement_speed"),
        ("brake", "shafts", "bore", "output_bore"),
        ("", "duty", "cycles_per_hour", "slip_time"),
    ],
)
def test_only_questions_that_apply_are_shown(tab, function, slug, asked, spared):
    tab("application").send(function=function)
    assert tab(slug).form.keys() & {asked, spared} == {asked}


def test_an_earlier_change_drops_answers_and_undoing_it_brings_them_back(tab, clutch, answers):
    tab("duty").send(engagement_time="0.35")
    tab("application").send(function="brake")
    assert "engagement_time" not in answers()
    assert "0.35" not in tab("review").text
    tab("application").send(function="clutch")
    assert answers()["engagement_time"] == "0.35"


def test_a_drop_carries_on_to_the_answers_that_hung_on_it(tab, clutch, answers):
    tab("energy").send(energy="electric").send(supply="ac", voltage="230").send(switching="ac")
    assert answers()["switching"] == "ac"
    tab("energy").send(energy="pneumatic")
    assert answers().keys() & {"supply", "voltage", "switching"} == set()


def test_a_pressure_and_its_tolerance_give_the_lowest_and_highest(tab, clutch, answers):
    tab("energy").send(energy="pneumatic").send(pressure_nominal="6", pressure_tolerance="±20 %")
    assert "between 4.8 bar and 7.2 bar" in tab("energy").text
    assert size(answers()).selection.duty.requirement.pressure == pytest.approx(4.8e5)


@pytest.mark.parametrize("name", ["load_type", "hold_on_power_failure"])
def test_not_knowing_about_lifting_or_power_failure_leaves_a_point_to_confirm(tab, clutch, answers, name):
    def all_leave_it_open():
        candidates = size(answers()).selection.candidates
        return {any(point.name == "lifting" for point in each.open_points) for each in candidates}

    tab("application").send(hold_on_power_failure="no")
    assert all_leave_it_open() == {False}
    tab("application").send({name: "unknown"})
    assert all_leave_it_open() == {True}


def test_skipping_those_questions_counts_as_not_knowing(tab, answers):
    tab("application").send(function="brake", load_type=[])
    assert answers() == {"function": "brake", "load_type": "unknown", "hold_on_power_failure": "unknown"}


def test_without_javascript_the_newer_of_a_value_and_i_dont_know_holds(tab, clutch, answers):
    tab("torque").send(_unknown="power")
    assert "power" not in answers()
    assert "Motor power I don't know" in tab("review").text
    tab("torque").send(power="5.5")
    assert answers()["power"] == "5.5"


def test_the_review_names_what_is_missing_and_offers_no_quotation(tab, draft):
    assert "Kind of unit This is needed. Speed This is needed." in tab("review").text
    tab("application").send(function="brake")
    tab("speed").send(speed="900")
    review = tab("review").text
    assert "There is nothing to size on yet." in review
    assert "Request a quotation" not in review
    draft.refresh_from_db()
    assert not is_ready(draft)


def test_the_review_shows_the_engines_best_match(tab, clutch):
    duty = {"function": "clutch", "speed": 1450, "power": 4, "hold_on_power_failure": "unknown"}
    assert f"Best match {size(duty).selection.candidates[0].unit.name} " in tab("review").text


def test_a_duty_that_nothing_fits_can_still_be_sent(tab, clutch):
    tab("shafts").send(max_diameter="10")
    review = tab("review").text
    assert "No standard product fits this duty" in review
    assert "Request a quotation" in review


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.key)
def test_each_example_opens_whole_and_finds_a_product(client, db, example):
    review = Tab(client, "/questionnaire/").send(example=example.key)
    assert "Best match" in review.text
    assert Draft.objects.get().answers == example.answers()


def test_the_private_link_resumes_at_the_first_open_step_in_any_browser(tab, draft, client):
    tab("application").send(function="torque_limiter").send()
    client.cookies.clear()
    assert client.get(draft.get_absolute_url()).url.endswith("/design/")


def test_the_start_page_stores_nothing_and_offers_only_this_browsers_draft(client, db):
    start = Tab(client, "/questionnaire/")
    assert not Draft.objects.exists()
    start.send()
    token = Draft.objects.get().token
    assert token in client.get("/questionnaire/").text
    client.cookies.clear()
    assert token not in client.get("/questionnaire/").text


def test_a_step_costs_the_same_queries_however_many_parts_it_has(tab, clutch, django_assert_num_queries):
    page = tab("load")
    for _ in range(2):
        with django_assert_num_queries(2):  # the draft, and the catalogue's revision
            tab("load")
        page.send(_load="add:cylinder_by_size").send(_load="add:hoist")
