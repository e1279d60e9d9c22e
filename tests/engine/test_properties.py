import math

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

from sizing.engine.assessment import Sizer
from sizing.engine.remedies import apply_change
from sizing.sentences.render import Speaker
from sizing.services import size
from tests.engine.duties import accepted, assessed, duties, spread

STEP = spread(1.01, 5)
HOLDING = {"function": "brake", "engagement": "static", "speed": 900, "load_torque": 20}


@pytest.mark.parametrize("name", ["inertia", "power", "cycles_per_hour"])
@given(duty=duties(), step=STEP, start=spread(1, 2000))
def test_more_never_admits_a_rejected_product(catalog, name, duty, step, start):
    duty = {name: start} | duty
    gained = accepted(duty | {name: duty[name] * step}, catalog) - accepted(duty, catalog)
    # A load that runs away during the delay gains less speed when it is heavier, so there more inertia can help.
    runs_away = any(each.runs_away for each in size(duty, catalog=catalog).selection.duty.operations)
    assert not gained or (name == "inertia" and runs_away)


@given(duty=duties(), step=STEP)
def test_more_speed_at_the_same_torque_never_admits_a_rejected_product(catalog, duty, step):
    faster = duty | {"speed": duty["speed"] * step, "power": duty["power"] * step}
    assert accepted(faster, catalog) <= accepted(duty, catalog)


@given(duty=duties(), step=STEP, time=spread(0.05, 10))
def test_less_time_never_admits_a_rejected_product(catalog, duty, step, time):
    name = "engagement_time" if duty["function"] == "clutch" else "braking_time"
    assert accepted(duty | {name: time / step}, catalog) <= accepted(duty | {name: time}, catalog)


# By definition: the pound is 0.45359237 kg, the foot 0.3048 m, and the horsepower 550 lb·ft a second.
POUND_FOOT = 0.45359237 * 9.80665 * 0.3048
OTHER_UNITS = {
    "power": ("hp", 550 * POUND_FOOT / 1000),
    "speed": ("rad/s", 30 / math.pi),
    "load_torque": ("lb-in", POUND_FOOT / 12),
    "inertia": ("lb-ft²", 0.45359237 * 0.3048**2),
    "engagement_time": ("ms", 0.001),
    "braking_time": ("min", 60),
    "braking_angle": ("rad", 180 / math.pi),
    "bore": ("in", 25.4),
    "max_diameter": ("cm", 10),
    "pressure": ("psi", 0.45359237 * 9.80665 / 0.0254**2 / 1e5),
}


@given(duty=duties())
def test_the_units_typed_do_not_change_a_verdict(catalog, duty):
    retyped = {name: f"{duty[name] / worth!r} {unit}" for name, (unit, worth) in OTHER_UNITS.items() if name in duty}
    first, second = assessed(duty, catalog), assessed(duty | retyped, catalog)
    assert {id: each.verdict for id, each in first.items()} == {id: each.verdict for id, each in second.items()}


def rows_relied_on(duty, assessment):
    """Read from the rules, not from the engine: the catalogue rows that a pass on this duty leans on."""
    rows = ["max_speed", assessment.sizing.rating.kind + "_torque"]
    if "bore" in duty and assessment.unit.bore:
        rows += ["shafts"] if assessment.unit.bore.standard_only else ["bore_max"]
    if duty.get("engagement") != "static":
        rows += ["max_work", "max_hourly_work"]
    if "life_hours" in duty:
        rows.append("total_work")
    if "max_diameter" in duty:
        rows.append("outer_diameter")
    if duty.get("mounting", "horizontal") != "horizontal":
        rows.append("vertical")
    return rows


def test_nothing_suitable_rests_on_a_missing_or_inferred_limit(catalog):
    suitable = set()

    @given(duty=duties())
    @example(duty=HOLDING | {"bore": 25})
    @example(duty=HOLDING | {"load_torque": 900, "speed": 300, "mounting": "vertical"})
    @example(duty={"function": "clutch", "engagement": "static", "speed": 200, "motor_torque": 4000})
    @example(duty={"function": "clutch_brake", "speed": 1000, "inertia": 0.01, "cycles_per_hour": 600, "power": 1})
    def check(duty):
        for id, assessment in assessed(duty, catalog).items():
            if assessment.verdict == "suitable":
                suitable.add(id)
                for row in rows_relied_on(duty, assessment):
                    assert catalog.products[id].cells[row].status in ("printed", "corrected"), (id, row)

    check()
    assert len(suitable) > 20


@given(duty=duties())
def test_the_shortcuts_find_what_checking_every_product_finds(catalog, duty):
    best_of_family = {}
    for assessment in assessed(duty, catalog).values():
        if assessment.verdict != "rejected":
            best_of_family.setdefault(assessment.unit.family, assessment.unit.id)
    found = size(duty, catalog=catalog).selection.candidates
    assert [each.unit.id for each in found] == list(best_of_family.values())


@given(duty=duties())
def test_the_ranking_is_verdict_then_warning_signs_then_weight_then_name(catalog, duty):
    def rank(each):
        signs = {"margin", "oversize", "heat_screen", "engagement"} & {point.name for point in each.open_points}
        verdict = ("suitable", "confirm", "rejected").index(each.verdict)
        return verdict, len(signs), catalog.products[each.unit.id].value("weight") or math.inf, each.unit.name

    ranks = [rank(each) for each in assessed(duty, catalog).values()]
    assert ranks == sorted(ranks)


@given(duty=duties())
def test_every_finding_has_a_finished_sentence(catalog, duty):
    speaker = Speaker()
    for check in {check for each in assessed(duty, catalog).values() for check in each.checks}:
        sentence = speaker.explain(check)
        assert sentence.endswith(".")
        assert not {"None", "nan", "inf"} & set(sentence.split())


def test_each_near_miss_is_admitted_by_its_changes(catalog):
    seen = []

    @given(duty=duties(), bore=st.sampled_from([3, 300]))
    def check(duty, bore):
        assume(not accepted(duty | {"bore": bore}, catalog))
        selection = size(duty | {"bore": bore}, catalog=catalog).selection
        for miss in (each for each in selection.near_misses if each.changes):
            requirement = selection.duty.requirement
            for change in miss.changes:
                requirement = apply_change(requirement, change)
            seen.append(miss)
            assert miss.assessment.verdict == "rejected"
            assert Sizer(requirement).assess(miss.assessment.unit).verdict != "rejected"

    check()
    assert len(seen) > 20
