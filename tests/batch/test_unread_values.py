"""A value in a drive list is read, or else keeps its row from passing."""

import pytest

from tests.batch.lists import outcomes

pytestmark = pytest.mark.django_db

BRAKES = "Tag,Function,Speed [rpm],Load torque [Nm],Inertia [kgm²],Braking time [s]"
BRAKE = "Hoist,brake,1450,16.5,0.04,0.4"
CLUTCHES = "Function,Speed [rpm],Power [kW],Engagement,Colour\nclutch,1450,4,static,red\nclutch,1450,4,static,\n"


@pytest.mark.parametrize(
    ("heading", "yes", "no"),
    [("Lifting", "yes", "no"), ("Heben", "ja", "nein"), ("Levage", "oui", "non"), ("Sollevamento", "sì", "no")],
)
def test_a_lifting_column_gives_the_kind_of_load(heading, yes, no):
    lifted, level = outcomes(f"{BRAKES},{heading}\n{BRAKE},{yes}\n{BRAKE},{no}\n")
    (named,) = outcomes(f"{BRAKES},Load type\n{BRAKE},lifting\n")
    assert (lifted.requirement["load_type"], "load_type" in level.requirement) == ("lifting", False)
    assert lifted.product == named.product != level.product


def test_a_lifting_column_must_agree_with_the_kind_of_load():
    rows = ("lifting,no", "resisting,yes", "lifting,yes", "resisting,no", "unknown,yes", ",perhaps")
    found = outcomes("\n".join([f"{BRAKES},Load type,Lifting", *(f"{BRAKE},{row}" for row in rows)]))
    codes = [[error["code"] for error in each.errors] for each in found]
    assert codes == [["contradictory"], ["contradictory"], [], [], [], ["invalid_choice"]]
    assert found[0].messages == ["Cell H2 (Lifting): Cell G2 gives another value for the same question."]


def test_a_value_that_was_not_understood_leaves_its_row_to_confirm():
    with_value, without = outcomes(CLUTCHES)
    assert (with_value.verdict, with_value.alternative["verdict"]) == ("confirm", "confirm")
    assert (without.verdict, without.alternative["verdict"]) == ("suitable", "suitable")
    explanation = "“Colour” was not understood, and takes no part in the sizing."
    assert with_value.open_points == [{"check": "columns", "explanation": explanation}]


def test_a_column_that_the_uploader_set_aside_holds_no_row_back():
    assert [each.verdict for each in outcomes(CLUTCHES, columns={"E": ("", None)})] == ["suitable", "suitable"]
