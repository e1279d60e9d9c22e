import pytest
from django.urls import reverse

from sizing.examples import EXAMPLES
from sizing.fields import FIELDS
from sizing.workbench.state import Bench
from tests.workbench.duties import CONVEYOR, HOIST, QUICK
from tests.workbench.forms import address_of, form_of, submit

pytestmark = pytest.mark.django_db
LIVE = "/workbench/live/"


def opened(client, duty, **state):
    return client.get(Bench(duty, **state).url)


def switch(client, **preference):
    client.get(reverse("preferences"), preference)


def required(page):
    return page.context["chosen"].assessment.sizing.required


def test_a_blank_workbench_has_every_question_and_no_complaint(client):
    page = client.get(reverse("workbench"))
    assert [name for name in FIELDS if f'name="{name}"' not in page.text] == []
    assert 'class="error"' not in page.text
    assert len(page.context["examples"]) == len(EXAMPLES)
    assert all(client.get(url).context["best"] for _example, url in page.context["examples"])


def test_the_form_leads_to_an_address_in_neutral_spelling(client):
    page = submit(client, client.get(reverse("workbench")), speed="1,450", power="5 hp")
    assert address_of(page) == "/workbench/?function=clutch&speed=1450&power=5+hp"
    assert "Read as 3.728\u00a0kW" in page.text


def test_typing_brings_results_notes_and_the_address_but_no_inputs(client, django_assert_num_queries):
    form = form_of(opened(client, CONVEYOR, product="sfm-01-150")) | {"load_torque": "30"}
    with django_assert_num_queries(1):
        reply = client.post(LIVE, form)
    assert required(reply) == pytest.approx(93.08, rel=1e-3)
    assert "load_torque=30" in reply["HX-Replace-Url"]
    assert "Read as 30\u00a0N·m" in reply.text
    assert 'name="speed"' not in reply.text


def test_a_fault_replaces_the_results_and_keeps_what_was_typed(client):
    page = submit(client, opened(client, CONVEYOR, compared=("sfm-01-150",)), speed="4 kW")
    assert "“4 kW” is a power, but a rotational speed is needed here." in page.text
    assert 'href="#field-speed"' in page.text
    assert "chosen" not in page.context
    assert (form_of(page)["speed"], form_of(page)["_compare"]) == (["4 kW"], ["sfm-01-150"])


def test_an_answer_that_no_longer_applies_is_kept_but_left_out(client):
    page = submit(client, opened(client, CONVEYOR, product="sfm-01-150"), function="brake")
    assert page.context["chosen"].result.selection.duty.requirement.engagement_time is None
    assert 'time-left-out">This does not apply when “Kind of unit” is “Brake”.' in page.text
    assert form_of(page)["_product"] == [""]
    assert submit(client, page, function="clutch").context["chosen"].result.answers.values() == CONVEYOR


def test_a_chosen_product_stays_chosen_when_it_no_longer_fits(client):
    page = submit(client, opened(client, CONVEYOR), _pick="sfm-01-150", _compare="sfm-00-150")
    page = submit(client, page, load_torque="100")
    assert (page.context["chosen"].product.id, page.context["chosen"].verdict) == ("sfm-01-150", "rejected")
    assert form_of(page)["_compare"] == ["sfm-00-150"]
    assert submit(client, page, _pick="").context["chosen_is_best"]


def test_any_product_can_be_held_against_the_duty(client):
    page = submit(client, opened(client, CONVEYOR), _do="hold", _held="sfm-01-10")
    assert "Why it is rejected" in page.text


def test_parts_are_added_filled_in_and_removed(client):
    page = submit(client, opened(client, CONVEYOR), _load="add:gd2")
    assert 'href="#field-loads-0-gd2"' in page.text
    assert form_of(page)["loads[0].gd2"] == [""]
    page = submit(client, page, **{"loads[0].gd2": "2"})
    assert page.context["chosen"].result.selection.duty.inertia == pytest.approx(0.2 + 2 / 4)
    assert submit(client, page, _load="remove:0").context["chosen"].result.answers.values() == CONVEYOR


def test_parts_are_not_redrawn_in_another_tabs_style(client):
    page = opened(client, HOIST)
    switch(client, units="us")
    reply = client.post(LIVE, form_of(page) | {"_load": "add:gear"})
    assert form_of(client.get(reply["HX-Redirect"]))["loads[0].mass"] == ["500 kg"]


def test_a_near_miss_is_tried_on_the_workbench(client):
    miss = opened(client, QUICK | {"bore": 900}).context["near_misses"][0]
    assert miss["url"].startswith("/workbench/?")
    chosen = client.get(miss["url"]).context["chosen"]
    assert (chosen.product, chosen.failures) == (miss["shown"].product, [])


def test_answers_survive_every_language_and_unit_switch(client):
    switch(client, language="de")
    page = submit(client, opened(client, HOIST), speed="1.450", inertia="0,025", bore="1 1/8 in", machine_type="1.450")
    values = page.context["chosen"].result.answers.values()
    assert (values["speed"], values["inertia"], values["bore"]) == (1450, 0.025, 28.575)
    for preference in ({"units": "us"}, {"language": "fr"}, {"language": "en"}, {"units": "metric"}):
        switch(client, **preference)
        page = submit(client, client.get(address_of(page)))
        assert page.context["chosen"].result.answers.values() == values
    assert values["machine_type"] == "1.450"


def test_a_form_is_read_in_the_style_that_it_was_typed_in(client):
    page = opened(client, CONVEYOR)
    switch(client, language="de", units="us")  # in another tab
    reply = client.post(LIVE, form_of(page) | {"speed": "1,450"})
    assert reply.context["chosen"].result.answers.values() == CONVEYOR


def test_ambiguous_text_does_not_turn_into_a_number_in_the_address(client):
    switch(client, language="fr")
    page = submit(client, opened(client, CONVEYOR), speed="1.450")
    assert [(error.field, error.code) for error in page.context["errors"]] == [("speed", "ambiguous")]
    switch(client, units="us")
    page = client.get(address_of(page))
    assert [error.code for error in page.context["errors"]] == ["ambiguous"]
    assert form_of(page)["load_torque"] == ["20 N·m"]


@pytest.mark.parametrize(
    "query",
    [
        "speed=%00&power=1e999&function=%3Cb%3E",
        "sped=1&loads=3&loads=4",
        "loads[0].loads=3&loads[0].loads=4",
        "loads[0].kind=%3Cb%3E&loads[7].mass=x&loads[1].nonsense=1",
        "speed=1&speed=2&energy=%3Cb%3E",
        "speed=1450&power=4&_product=%3Cb%3E&_compare=%00&_duty=99999999999999999999&_revision=%C2%B2&_style=xx",
        "speed=1450&power=4&machine_type=%3Cb%3E&_name=%22%3E%3Cb%3E&_project=%00&_load=%3Cb%3E&_pick=%00",
    ],
)
def test_odd_input_gets_a_page_with_its_text_escaped(client, outsider, query):
    client.force_login(outsider)
    form = {"content_type": "application/x-www-form-urlencoded", "follow": True}
    for reply in (
        client.get(f"/workbench/?{query}"),
        client.get(f"/compare/?{query}", follow=True),
        client.post(LIVE, query, **form),
        client.post("/workbench/", query, **form),
        client.post("/workbench/", query + "&_do=save", **form),
    ):
        assert reply.status_code in (200, 400)
        assert "<b>" not in reply.text


@pytest.mark.parametrize("page", ["/results/", "/workbench/"])
def test_the_result_card_names_the_answers_that_no_check_reads(client, page):
    duty = {"function": "clutch", "speed": 1450, "power": 4}
    notice = "Not checked here, and left to the sales engineer: Noise limit."
    assert notice in client.get(page, duty | {"noise_limit": 20}, follow=True).text
    assert "Not checked here" not in client.get(page, duty | {"bore": 28}, follow=True).text
