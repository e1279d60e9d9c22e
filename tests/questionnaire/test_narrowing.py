"""The side panel, held against the catalogue's own rows and against whole selections."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from catalog.units.style import NEUTRAL
from sizing.examples import EXAMPLES
from sizing.questionnaire import narrowing
from sizing.questionnaire.models import Draft
from sizing.questionnaire.narrowing import narrow
from sizing.questionnaire.progress import Progress, entry
from sizing.questionnaire.steps import STEPS
from sizing.questionnaire.summary import panel_for
from sizing.services import size

pytestmark = pytest.mark.django_db


def progress(done=(), **answers):
    entries = {name: entry(typed, NEUTRAL) for name, typed in answers.items()}
    return Progress(Draft(entries=entries, steps_done=[step.slug for step in done]))


def count(catalog, **cells):
    return sum(all(each.cells[key].text == text for key, text in cells.items()) for each in catalog.products.values())


def test_before_any_answer_everything_fits(catalog):
    assert narrow(progress()).fitting == len(catalog.products)


@pytest.mark.parametrize("function", ["clutch", "brake", "clutch_brake", "torque_limiter", "centrifugal_brake"])
def test_open_questions_rule_nothing_out(catalog, function):
    found = narrow(progress(function=function))
    assert found.fitting == found.total == count(catalog, function=function)


def test_it_counts_before_there_is_a_speed_and_names_the_strictest_answer(catalog):
    found = narrow(progress(function="brake", energy=["pneumatic"], actuation="spring_applied", power="4"))
    assert found.fitting == count(catalog, function="brake", energy="pneumatic", actuation="spring_applied")
    assert (found.strictest, found.removed) == (
        "energy",
        found.total - count(catalog, function="brake", energy="pneumatic"),
    )


def test_the_panel_puts_the_strictest_answer_into_words(catalog):
    removed = count(catalog, function="brake") - count(catalog, function="brake", energy="pneumatic")
    remark = panel_for(progress(function="brake", energy=["pneumatic"])).remark
    assert remark == f"“Energy: Pneumatic” rules out {removed}, the most of any answer."


def test_an_assumption_counts_once_its_step_is_done():
    remark = panel_for(progress(STEPS[:4], function="clutch")).remark
    assert remark.startswith(("“Runs: Dry (assumed)”", "“Engaged: While rotating (assumed)”"))


def test_two_answers_that_leave_none_are_named():
    both = {"design": ["tooth"], "engagement": "rotating"}
    assert all(narrow(progress(function="clutch", **{name: typed})).fitting for name, typed in both.items())
    found = narrow(progress(function="clutch", mounting="vertical", **both))
    assert (found.fitting, set(found.blocking)) == (0, set(both))


@pytest.mark.parametrize(
    ("hourly", "peak", "named"), [("40000", "1", "cycles_per_hour"), ("10", "700", "peak_cycles_per_minute")]
)
def test_the_faster_of_two_rates_is_the_one_that_leaves_none(hourly, peak, named):
    # Half a cycle is under 50 ms either way, and so shorter than any NFF's delay.
    rates = {"cycles_per_hour": hourly, "peak_cycles_per_minute": peak}
    assert narrow(progress(function="clutch_brake", speed="100", inertia="0.0001", **rates)).blocking == (named,)


def test_one_answer_that_leaves_none_is_named_alone():
    panel = panel_for(progress(function="clutch", speed="1450", power="90000"))
    assert panel.remark == "“Motor power: 90,000\u00a0kW” leaves none."
    assert [step.slug for step in panel.steps] == ["torque"]


_CHANGES = {
    "speed": ["60", "5000"],
    "power": ["0.1", "90"],
    "inertia": ["3"],
    "load_torque": ["900"],
    "bore": ["12", "90"],
    "output_bore": ["70"],
    "max_diameter": ["120"],
    "max_length": ["50"],
    "environment": ["oil"],
    "mounting": ["vertical"],
    "vibration": ["yes"],
    "atex": ["yes"],
    "ip_class": ["66"],
    "residual_torque_allowed": ["no"],
    "backlash_allowed": ["no"],
    "input_drive": ["pulley", "direct"],
    "output_drive": ["pulley", "direct"],
    "driver": ["diesel_engine"],
    "energy": [["hydraulic"], ["electric"]],
    "voltage": ["48"],
    "supply": ["ac"],
    "pressure_nominal": ["2"],
    "braking_angle": ["90"],
    "engagement_angle": ["90"],
    "release_time": ["0.02"],
    "release_angle": ["10"],
    "cycles_per_hour": ["9000"],
    "life_hours": ["90000"],
    "radial_load": ["9000"],
    "synchronised_positions": ["1"],
}


@given(
    st.sampled_from(EXAMPLES), st.fixed_dictionaries({}, optional={k: st.sampled_from(v) for k, v in _CHANGES.items()})
)
def test_the_final_count_is_the_selections_and_every_failure_has_an_answer_behind_it(monkeypatch, example, changes):
    state = progress(STEPS, **example.answers() | changes)
    assume(state.is_ready)
    unexplained, explain = set(), narrowing._question_behind

    def watched(finding, *others):
        if not (name := explain(finding, *others)):
            unexplained.add(finding.message)
        return name

    with monkeypatch.context() as patch:
        patch.setattr(narrowing, "_question_behind", watched)
        found = narrow(state)
    everything = size(state.requirement, every_product=True).selection.candidates
    assert found.fitting == sum(each.verdict != "rejected" for each in everything)
    assert unexplained == set()
