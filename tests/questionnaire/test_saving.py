"""Nothing typed is lost or misread: old pages, two tabs, other languages and bad input."""

from functools import partial

import pytest
from django.test import Client
from hypothesis import given
from hypothesis import strategies as st

from sizing.fields.loads import LOAD_FIELDS
from sizing.load_builder.shapes import SHAPES
from sizing.questionnaire.merging import merged_loads
from sizing.questionnaire.steps import STEPS
from tests.questionnaire.tabs import Tab, part
from tests.racing import at_once

pytestmark = pytest.mark.usefixtures("clutch")


def test_an_older_page_undoes_nothing_that_it_did_not_change(tab, answers):
    older, newer = tab("torque"), tab("torque")
    newer.send(power="7.5", inertia="0.2")
    older.send(load_torque="12")
    assert answers().items() >= {"power": "7.5", "inertia": "0.2", "load_torque": "12"}.items()


def test_a_page_can_take_back_its_own_change(tab, answers):
    page = tab("torque")
    page.send_live(power="40")
    page.send(power="4")
    assert answers()["power"] == "4"


def test_a_save_that_arrives_late_does_not_undo_a_later_one(tab, answers):
    page = tab("speed")
    page.send_live(speed="2900", _turn="4")
    page.send_live(speed="29", _turn="2")
    assert answers()["speed"] == "2900"


def test_a_form_whose_seal_is_broken_adds_answers_and_removes_none(tab, answers):
    tab("torque").send(power="", inertia="0.2", _shown="nonsense")
    assert answers().items() >= {"power": "4", "inertia": "0.2"}.items()


def test_going_back_saves_even_a_faulty_answer(tab):
    assert tab("torque").send(power="lots", _go="speed").slug == "speed"
    assert tab("torque").value("power") == "lots"


def test_parts_added_in_two_tabs_are_both_kept(tab):
    first, second = tab("load"), tab("load")
    first.send(_load="add:gd2").send(part(0, gd2="2"))
    second.send(_load="add:hoist")
    assert "also changed in another tab" in second.text
    assert (second.value("loads[0].kind"), second.value("loads[1].gd2")) == ("hoist", "2")


A, B, C = {"kind": "inertia", "inertia": "1"}, {"kind": "inertia", "inertia": "2"}, {"kind": "torque", "torque": "3"}


@pytest.mark.parametrize(
    ("mine", "theirs", "merged"),
    [
        ([A | {"ratio": "5"}, B], [A | {"inertia": "9"}, B], [A | {"inertia": "9", "ratio": "5"}, B]),
        ([B], [A, B | {"ratio": "5"}], [B | {"ratio": "5"}]),
        ([B], [A | {"ratio": "5"}, B], [B, A | {"ratio": "5"}]),
        ([A, B, C], [B], [B, C]),
        ([A, B], [B, A], [B, A]),
    ],
    ids=["both edit", "removal and edit", "edit of a removed part", "addition and removal", "only their order"],
)
def test_two_tabs_lists_are_joined(mine, theirs, merged):
    assert merged_loads([A, B], mine, theirs) == merged


@pytest.mark.postgres
@pytest.mark.django_db(transaction=True)
def test_saves_at_the_same_moment_all_count(draft, answers):
    changes = {"motor_torque": "30", "load_torque": "12", "inertia": "0.2", "service_factor": "2"}
    tabs = {name: Tab(Client(), draft.get_absolute_url() + "torque/") for name in changes}
    at_once([partial(tabs[name].send_live, {name: text}) for name, text in changes.items()])
    assert answers().items() >= changes.items()


def test_values_survive_round_trips_through_every_language_and_both_units(tab, client, answers):
    client.cookies["django_language"] = "de"
    tab("torque").send(load_torque="1.450", inertia="0,125", power="5 hp")
    tab("load").send(_load="add:linear").send(part(0, mass="1.200", velocity="1,125"))
    wanted = {"load_torque": "1450", "inertia": "0.125", "power": "5 hp"}
    wanted["loads"] = [{"kind": "linear", "mass": "1200", "velocity": "1.125"}]
    for language in ("en", "fr", "it", "de"):
        for units in ("us", "metric"):
            client.cookies.load({"django_language": language, "units": units})
            tab("torque").send()
            tab("load").send()
            assert answers().items() >= wanted.items(), (language, units)


def test_a_form_is_read_in_the_style_that_it_was_shown_in(tab, client, answers):
    english = tab("torque")
    client.cookies.load({"django_language": "de", "units": "us"})
    english.send(load_torque="1.450")
    assert answers()["load_torque"] == "1.45"


def test_refused_text_is_not_reread_in_other_units_until_it_is_sent_in_them(tab, client, answers):
    tab("shafts").send(bore="1 1/8")
    client.cookies["units"] = "us"
    tab("wishes").send()
    assert answers() == {}
    tab("shafts").send()
    assert answers()["bore"] == "1.125 in"


@pytest.mark.parametrize(
    ("slug", "name", "typed", "cause"),
    [
        ("torque", "power", "20 Nm", "is a torque, but a power is needed"),
        ("torque", "power", "1e999", "not a finite number"),
        ("torque", "inertia", "-1", "must be above zero"),
        ("speed", "speed_min", "2000", "cannot be above “Speed”"),
        ("environment", "ip_class", "wet", "two digits"),
        ("wishes", "other_requirements", "x" * 2001, "at most 2000 characters"),
        ("project", "quantity", "2.5", "whole number"),
        ("contact", "email", "buyer@", "valid email address"),
        ("contact", "phone", "ask", "in digits"),
        ("contact", "company", "x" * 201, "at most 200 characters"),
    ],
    ids=lambda value: value[:12],
)
def test_a_fault_sits_at_its_field_and_keeps_what_was_typed(tab, slug, name, typed, cause):
    assert tab(slug).send({name: typed}).slug == slug
    reloaded = tab(slug)
    assert reloaded.value(name) == typed
    assert cause in reloaded.notes(name)
    assert "Request a quotation" not in tab("review").text


def test_a_limiter_that_would_slip_while_running_is_refused_at_its_field(tab):
    tab("application").send(function="torque_limiter")
    assert "above the running torque" in tab("torque").send(slip_torque_max="5").notes("slip_torque_max")


def test_the_value_as_read_stands_beside_its_field(tab):
    assert "Read as 3.728 kW" in tab("torque").send(power="5 hp", _save="").notes("power")


def test_users_text_stays_text(tab):
    text = '"></textarea><script>alert(1)</script>'
    tab("application").send(machine_type=text)
    tab("contact").send(company=text, address=text)
    tab("load").send(_load="add:inertia").send(part(0, inertia="1", name=text))
    for slug in ("application", "contact", "load", "review"):
        page = tab(slug)
        assert "<script>alert" not in page.response.text
        assert "&lt;script&gt;alert" in page.response.text


_TEXTS = st.one_of(
    st.text(max_size=8), st.sampled_from(["1", "0", "1e-6", "99999", "9" * 400, "a\x00", "steel", "yes"])
)
_TYPED = st.one_of(_TEXTS, st.lists(_TEXTS, max_size=2))
_KINDS = st.sampled_from([shape.kind for shape in SHAPES.values()]) | _TYPED


@given(st.data())
def test_nothing_that_is_sent_breaks_a_page(tab, data):
    step = data.draw(st.sampled_from(STEPS))
    names = [*step.names, "_go", "_load", "_detach", "_turn", "_style", "_unknown", "language"]
    sent = data.draw(st.dictionaries(st.sampled_from(names), _TYPED, max_size=4))
    if step.slug == "load":
        fields = data.draw(st.dictionaries(st.sampled_from([*LOAD_FIELDS, "colour"]), _TYPED, max_size=5))
        sent |= part(0, **fields | {"kind": data.draw(_KINDS)})
    assert tab(step.slug).send(sent).response.status_code == 200
    assert tab("review").response.status_code == 200
