from unittest import mock

import pytest

from sizing.answers import read_answers
from sizing.services import size
from tests.batch.lists import CLEAN, DUTIES, outcomes, selection
from tests.sheets.files import workbook

pytestmark = pytest.mark.django_db

AS_SAVED = {
    "german windows": (
        "Antriebsliste Halle 2\r\n;;;\r\n"
        "BEZEICHNUNG;FUNKTION;Leistung [kW];Drehzahl [1/min];Lastmoment [Nm];Trägheitsmoment [kgm²];Lastart;"
        "Bremszeit [s];Bohrung [mm]\r\nFörderer;Kupplung;4;1.450;;;;;Ø28\r\n\r\n"
        "Hub;Bremse;-;1.450;16,5;0,04;Heben;0,4;\r\n"
    ).encode("cp1252"),
    "italian unicode text": (
        "Funzione\tPotenza\tVelocità\tCoppia resistente\tInerzia\tTipo di carico\tTempo di frenatura\tForo\n"
        "frizione\t4000 W\t1450 giri/min\t\t\t\t\t2,8 cm\nFreno\t\t1450\t1,65 daNm\t400 kgcm2\tsollevamento\t400 ms\t\n"
    ).encode("utf-16"),
    "french workbook": workbook(
        [
            [
                "Alésage",
                "Fonction",
                "Puissance",
                "Vitesse",
                "Couple résistant",
                "Inertie",
                "Type de charge",
                "Temps d'arrêt",
            ],
            ["mm", None, "kW", "tr/min", "Nm", "kgm²", None, "ms"],
            [28, "Embrayage", 4, "1 450"],
            [None, "frein", None, 1450, "16,5", 0.04, "levage", 400],
        ]
    ),
}


def read_as(outcome):
    return read_answers(outcome.requirement).values()


def test_each_row_gets_what_a_single_selection_gives(client):
    for outcome, duty in zip(outcomes(), DUTIES, strict=False):
        best, second, *_others = selection(client, duty)
        assert (outcome.product, outcome.verdict) == (best["product"], best["verdict"])
        assert outcome.margin == pytest.approx(best["rated_torque"] / best["required_torque"], rel=1e-5)
        assert [point["explanation"] for point in outcome.open_points] == [
            check["explanation"] for check in best["checks"] if check["result"] == "confirm"
        ]
        assert outcome.alternative["product"] == second["product"]


@pytest.mark.parametrize("way", AS_SAVED)
def test_a_file_as_people_save_it_gives_the_clean_files_result(way):
    found = outcomes(AS_SAVED[way])
    assert [read_as(outcome) for outcome in found] == DUTIES
    assert [outcome.product for outcome in found] == [outcome.product for outcome in outcomes()[:2]]


def test_a_bad_row_gets_its_own_message_and_the_others_go_on():
    conveyor, _hoist, mixer, giant = outcomes()
    assert (conveyor.quantity, mixer.verdict, mixer.tag, giant.verdict) == (2, "error", "Mixer", "none")
    assert mixer.messages == [
        "Cell D4 (Speed [rpm]): “1400-1500” gives more than one value. Give the single one that applies."
    ]


@pytest.mark.parametrize(
    ("headings", "cells", "message"),
    [
        ("Power", "1.500", "Cell C2 (Power): “1.500” could be 1500 or 1,5."),
        ("Power", "20 Nm", "Cell C2 (Power): “20 Nm” is a torque, but a power is needed here."),
        ("Power", "-4", "Cell C2 (Power): This must be above zero."),
        ("Power", "#REF!", "Cell C2 (Power): “#REF!” is a spreadsheet error"),
        ("Power [kVA]", "4", "Cell C2 (Power [kVA]): The unit “kVA”"),
        ("Power;Braking time", "4;0,4", "Cell D2 (Braking time): This does not apply"),
        ("Power;Load type", "4;heavy", "“heavy” is not one of: Resisting, Overhauling, Lifting"),
        ("Power;Qty", "4;2,5", "Cell D2 (Qty): Give a whole number."),
        ("kW;hp", "4;10", "Cell D2 (hp): Cell C2 gives another value"),
        ("Power;GD2", "4;0", "Cell D2 (GD2): This must be above zero."),
        ("Bore", "28", "Motor power: There is nothing to size on"),
    ],
)
def test_a_fault_names_its_cell_and_cause(headings, cells, message):
    (outcome,) = outcomes(f"Function;Speed;{headings}\nclutch;1450;{cells}\n")
    assert outcome.verdict == "error"
    assert message in outcome.messages[0]


def test_a_chosen_decimal_mark_settles_the_doubt():
    (outcome,) = outcomes("Function;Speed;Power\nclutch;1.450;4\n", decimal_mark=",")
    assert (read_as(outcome)["speed"], outcome.notes) == (1450, [])


def test_a_number_settled_by_a_far_later_row_says_how_it_was_read():
    first = outcomes("Function;Speed;Power\nclutch;1.450;4\n" + "x;1;1\n" * 600 + "clutch;960;7,5\n")[0]
    assert first.notes == ["Cell B2: “1.450” was read as 1450, going by the file's other numbers."]


def test_a_value_that_took_no_part_is_reported_in_its_row():
    with_value, without = outcomes("Function,Speed,Power,Torque\nclutch,1450,4,900\nclutch,1450,4,\n")
    assert (with_value.notes, without.notes) == (["Not used in the sizing: Torque."], [])


def test_lists_flags_and_gd2():
    (outcome,) = outcomes(
        "Funktion;rpm;kW;hp;Energie;Vibration;GD² [kgm²]\nBremse;960;4;5,36;Druckluft / elektrisch;ja;2\n"
    )
    assert read_as(outcome) == {
        **{"function": "brake", "speed": 960, "power": 4, "energy": ["pneumatic", "electric"], "vibration": True},
        "loads": [{"kind": "inertia", "gd2": 2}],
    }


def test_one_kind_of_unit_for_rows_that_name_none_but_not_for_the_total():
    text = "Pos;Name;Function;rpm;kW\n1;Saw;;1450;4\n2;Fan;clutch;1450;4\n;Summe;;2900;8\n"
    saw, fan, total = outcomes(text, function="brake")
    assert (saw.tag, read_as(saw)["function"], read_as(fan)["function"]) == ("1 · Saw", "brake", "clutch")
    assert total.messages == ["This row is a total, not a drive."]


def test_where_nothing_fits_the_nearest_product_is_named():
    (outcome,) = outcomes("Function,Speed,Power,Max diameter\nclutch,1450,4,20\n")
    assert (outcome.verdict, outcome.product) == ("none", "")
    assert outcome.notes[0].startswith("The nearest is ")


def test_a_fault_of_ours_in_one_row_spares_the_rest():
    def failing_on_brakes(typed, *arguments, **options):
        return 1 / 0 if typed["function"] == "brake" else size(typed, *arguments, **options)

    with mock.patch("sizing.batch.outcomes.size", failing_on_brakes):
        conveyor, hoist, _mixer, giant = outcomes(CLEAN)
    assert (bool(conveyor.product), hoist.errors[0]["code"], giant.verdict) == (True, "server_error", "none")
