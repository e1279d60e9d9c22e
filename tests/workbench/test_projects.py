import pytest
from django.urls import reverse

from accounts.models import User
from sizing.workbench import services
from sizing.workbench.models import Project, SavedDuty
from sizing.workbench.state import Bench
from tests.workbench.duties import CONVEYOR, HOIST
from tests.workbench.forms import address_of, form_of, submit


@pytest.fixture
def duty(client, sales_engineer):
    client.force_login(sales_engineer)
    bench = Bench(CONVEYOR, product="sfm-01-150", compared=("sfm-00-150",), name="Infeed", project="Bottling line")
    return services.save_duty(sales_engineer, bench)


def reopened(client, duty):
    return client.get(duty.get_absolute_url(), follow=True)


def saved_names():
    return sorted(SavedDuty.objects.values_list("project__name", "name"))


def test_a_duty_reopens_as_it_was_saved_in_any_language(client, sales_engineer):
    client.force_login(sales_engineer)
    client.get(reverse("preferences"), {"language": "de"})
    page = client.get(Bench(HOIST).url)
    page = submit(
        client, page, speed="1.400", inertia="0,5 lb-ft²", _name=" Main  hoist ", _project="Crane", _do="save"
    )
    before, duty = page.context["chosen"].result.answers.values(), SavedDuty.objects.get()
    assert (duty.name, duty.content["format_version"], duty.content["answers"]["speed"]) == ("Main hoist", 1, "1400")
    client.get(reverse("preferences"), {"language": "en", "units": "us"})
    page = reopened(client, duty)
    assert page.context["chosen"].result.answers.values() == before
    assert not submit(client, page).context["is_changed"]


def test_the_chosen_and_ticked_products_are_saved_too(client, duty):
    form = form_of(reopened(client, duty))
    assert (form["_product"], form["_compare"], form["_name"]) == (["sfm-01-150"], ["sfm-00-150"], ["Infeed"])


def test_changes_are_flagged_until_they_are_saved_over_the_duty(client, duty):
    page = submit(client, reopened(client, duty), speed="960")
    assert "Unsaved changes" in page.text
    assert "Infeed" not in address_of(page)
    assert "Unsaved changes" not in submit(client, page, _do="save").text
    assert SavedDuty.objects.get().content["answers"]["speed"] == "960"


def test_saving_as_a_copy_leaves_the_original(client, duty):
    submit(client, reopened(client, duty), speed="960", _do="copy")
    speeds = {each.name: each.content["answers"]["speed"] for each in SavedDuty.objects.all()}
    assert speeds == {"Infeed": "1450", "Infeed (2)": "960"}


def test_a_stale_tab_cannot_overwrite_and_loses_nothing(client, duty):
    first, second = reopened(client, duty), reopened(client, duty)
    submit(client, first, speed="960", _do="save")
    refused = submit(client, submit(client, second, speed="700"), _do="save")
    assert refused.status_code == 400
    assert "changed elsewhere" in refused.text
    submit(client, refused, _do="copy")
    assert [each.content["answers"]["speed"] for each in SavedDuty.objects.order_by("pk")] == ["960", "700"]


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"_name": " "}, "This is needed."),
        ({"_project": ""}, "This is needed."),
        ({"_name": "x" * 121}, "Use at most 120 characters."),
        ({"_project": "a\x00b"}, "Give plain text."),
        ({"_name": "Infeed", "_project": "Bottling line"}, "The project already has a duty of this name."),
        ({"inertia": "heavy"}, "Nothing was saved."),
    ],
)
def test_a_refused_save_says_why_and_keeps_the_form(client, duty, changes, fault):
    typed = {"_name": "Outfeed", "_project": "New", "speed": "777", **changes}
    page = submit(client, client.get(Bench(CONVEYOR).url), **typed, _do="save")
    assert (page.status_code, fault in page.text) == (400, True)
    assert {name: form_of(page)[name][0] for name in typed} == typed
    assert (Project.objects.count(), saved_names()) == (1, [("Bottling line", "Infeed")])


def test_an_unfinished_duty_can_be_saved(client, duty):
    submit(client, client.get(reverse("workbench")), speed="960", _name="Later", _project="Bottling line", _do="save")
    page = client.get(duty.project.get_absolute_url()).text
    assert "Not sized yet" in page
    assert "SFM 150 VAR 01" in page


def test_a_visitor_signs_in_and_comes_back_to_the_same_duty(client, sales_engineer):
    login = submit(client, client.get(Bench(CONVEYOR).url), speed="777", _do="save")
    credentials = {"username": "sales", "password": "a long test password", "next": login.context["next"]}
    assert form_of(client.post(reverse("login"), credentials, follow=True))["speed"] == ["777"]


def test_copy_rename_move_and_delete(client, duty):
    for _click in range(2):
        client.post(reverse("saved-duty-copy", args=[duty.pk]))
    assert [name for _project, name in saved_names()] == ["Infeed", "Infeed (2)", "Infeed (3)"]
    rename = reverse("saved-duty-rename", args=[duty.pk])
    assert client.post(rename, {"_name": "Infeed (2)", "_project": "Bottling line"}).status_code == 400
    page = client.post(rename, {"_name": "<b>Lift</b>", "_project": "Crane"}, follow=True)
    assert "&lt;b&gt;Lift" in page.text
    deletion = reverse("project-delete", args=[duty.project_id])
    assert "Its 2 duties are deleted with it." in client.get(deletion).text
    client.post(deletion)
    assert saved_names() == [("Crane", "<b>Lift</b>")]
    client.post(reverse("saved-duty-delete", args=[duty.pk]))
    assert saved_names() == []


def test_a_copy_of_the_longest_name_still_fits(duty):
    duty.name = "x" * 120
    assert services.copy_duty(duty).name == "x" * 116 + " (2)"


def test_projects_are_created_and_renamed_under_names_of_their_own(client, duty):
    new = address_of(client.post(reverse("projects"), {"_name": "Crane"}, follow=True))
    for url in (reverse("projects"), new):
        assert "You already have a project of this name." in client.post(url, {"_name": "Bottling line"}).text
    page = client.post(new, {"_name": "Gantry"}, follow=True)
    assert form_of(client.get(page.context["new_url"]))["_project"] == ["Gantry"]


@pytest.mark.parametrize("who", ["outsider", "administrator", "visitor"])
def test_nobody_elses_are_reachable(client, duty, outsider, who):
    own = address_of(reopened(client, duty))
    client.logout()
    if who != "visitor":
        client.force_login(outsider if who == "outsider" else User.objects.create_superuser("admin"))
    project, names = duty.project_id, {"_name": "Taken", "_project": "Taken"}
    pages = [("project", project), ("project-delete", project), ("saved-duty-rename", duty.pk)]
    pages.append(("saved-duty-delete", duty.pk))
    replies = [client.get(reverse(name, args=[pk])) for name, pk in [*pages, ("saved-duty", duty.pk)]]
    replies += [client.post(reverse(name, args=[pk]), names) for name, pk in [*pages, ("saved-duty-copy", duty.pk)]]
    assert {reply.status_code for reply in replies} == {302 if who == "visitor" else 404}

    # The owner's link gives its answers, and no way into the saved duty.
    shared = client.get(own)
    for page in (shared, client.get(reverse("projects"), follow=True)):
        assert "Infeed" not in page.text
        assert "Bottling" not in page.text
    submit(client, shared, speed="1", _duty=duty.pk, _revision=1, _name="Infeed", _project="Bottling line", _do="save")
    assert [(each.revision, each.content) for each in duty.project.duties.all()] == [(1, duty.content)]


@pytest.mark.parametrize("count", [1, 30])
def test_lists_cost_the_same_however_long(client, duty, catalog, sales_engineer, count, django_assert_num_queries):
    for number in range(count):
        services.copy_duty(duty)
        services.create_project(sales_engineer, f"Project {number}")
    with django_assert_num_queries(5):
        client.get(reverse("projects"))
    with django_assert_num_queries(7):
        page = client.get(duty.project.get_absolute_url())
    assert len(page.context["rows"]) == min(count + 1, 25)
