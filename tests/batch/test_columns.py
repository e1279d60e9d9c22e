import pytest
from django.utils import translation

from catalog.units.style import NEUTRAL, Style
from sizing.batch import synonyms
from sizing.batch.columns import understand
from sizing.batch.lexicon import choices_of, field_named, keyword
from sizing.batch.targets import TARGETS

UNDERSTOOD = {
    "Leistung [kW]": ("power", "kW"),
    "POTENZA (CV)": ("power", "PS"),
    "Puissance en ch": ("power", "PS"),
    "motor_power_hp": ("power", "hp"),
    "Power / W": ("power", "W"),
    "Power（hp）": ("power", "hp"),
    "Power [hp] [HP]": ("power", "hp"),
    "P [kW]": ("power", "kW"),
    "HP": ("power", "hp"),
    "Drehzahl n [min⁻¹]": ("speed", "rpm"),
    "Drehzahl [/min]": ("speed", "rpm"),
    "Drehzahl/min": ("speed", "rpm"),
    "Drehzahl min [U/min]": ("speed_min", "rpm"),
    "velocita giri/min": ("speed", "rpm"),
    "Vitesse de rotation (tr/min)": ("speed", "rpm"),
    "Traegheitsmoment kg cm2": ("inertia", "kg·cm²"),
    "Momento d’inerzia [kgm²]": ("inertia", "kg·m²"),
    "WK²": ("inertia", "lb·ft²"),
    "PD² [kgm²]": ("gd2", "kg·m²"),
    "Inertia GD2 [kgm2]": ("gd2", "kg·m²"),
    "Trägheitsmoment (GD²) [kgm²]": ("gd2", "kg·m²"),
    "Momento d'inerzia PD2 kgm2": ("gd2", "kg·m²"),
    "PD² inertie [kgm²]": ("gd2", "kg·m²"),
    "Couple résistant (daNm)": ("load_torque", "daN·m"),
    "loadTorque, lb-ft": ("load_torque", "lb·ft"),
    "Bremszeit in ms": ("braking_time", "ms"),
    "Bore in": ("bore", "in"),
    "Wellen-Ø in mm": ("bore", "mm"),
    "Starts/min": ("cycles_per_hour", "/min"),
    "Quantità [pz]": ("quantity", ""),
    "FONCTION": ("function", ""),
}


@pytest.mark.parametrize("heading", UNDERSTOOD)
def test_a_heading_gives_its_question_and_unit(heading):
    column = understand(0, heading, [], NEUTRAL)
    assert (column.field, column.unit, column.state) == (*UNDERSTOOD[heading], "understood")


@pytest.mark.parametrize(
    "heading", ["Torque [Nm]", "Drehmoment", "Nm", "mm", "n", "Gear ratio", "Time [s]", "Type", ""]
)
def test_a_heading_of_several_meanings_is_not_guessed(heading):
    column = understand(2, heading, ["12"], NEUTRAL)
    assert (column.field, column.state) == ("", "not_understood")
    assert f"“{heading or 'C'}” was not understood" in column.remark


@pytest.mark.parametrize("heading", ["Power [kVA]", "Speed [m/s]", "Inertia [10⁻³ kgm²]", "Power [kW] [hp]"])
def test_a_unit_that_does_not_fit_is_not_replaced_by_the_usual_one(heading):
    assert understand(0, heading, [], NEUTRAL).state == "unit_unknown"


def test_a_missing_unit_is_the_readers_and_is_said_to_be_assumed():
    column = understand(0, "Power", [], Style(us_units=True))
    assert column.remark == "“Power” gives no unit, so its plain numbers are read as hp."


def test_a_vague_heading_is_settled_by_its_cells():
    assert understand(0, "Typ", ["Bremse"], NEUTRAL).field == "function"


@pytest.mark.parametrize("language", ["en", "de", "fr", "it"])
def test_our_own_words_read_back_in_every_language(language):
    with translation.override(language):
        for name, field in TARGETS.items():
            assert (field_named(name), field_named(str(field.label))) == (name, name)
            for word, label in choices_of(name).items():
                assert keyword(name, str(label)) == word


def test_no_synonym_is_lost_to_another_meaning():
    listed = {(name, word) for name, words in synonyms.HEADINGS.items() for word in words.split(",")}
    assert {(name, word) for name, word in listed if field_named(word) != name} == set()
