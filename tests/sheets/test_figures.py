import pytest

from catalog.sheets import read_figure
from catalog.units.numbers import UnreadableError
from tests.sheets.files import table_of


@pytest.mark.parametrize(
    ("separator", "others", "text", "speed"),
    [
        (";", ["7,5"], "1.450", 1450),
        (";", ["7,5"], "1,450", 1.45),
        (";", ["0,125 kgm²"], "1.450 U/min", 1450),
        (";", ["7.5"], "1,450", 1450),
        ("\t", ["1.234,5"], "1.450", 1450),
        (",", [], "1.450", 1.45),
        (";", [], "1 450,5", 1450.5),
        (";", ["7,5", "0.4"], "14,5", 14.5),
        (";", [], "１４５０", 1450),
    ],
)
def test_the_files_other_numbers_settle_the_decimal_mark(separator, others, text, speed):
    mark = table_of(f"Name{separator}Speed\nA{separator}1\n").decimal_mark([*others, text])
    assert read_figure(text, "speed", decimal_mark=mark).value == speed


@pytest.mark.parametrize("text", ["1.450", "1,450"])
@pytest.mark.parametrize(
    ("separator", "others"), [(";", []), ("\t", ["4", 7.5]), (";", ["7,5", "0.4"]), (",", ["7,5"])]
)
def test_without_a_clear_sign_both_readings_are_named(separator, others, text):
    mark = table_of(f"Name{separator}Speed\nA{separator}1\n").decimal_mark([*others, text])
    with pytest.raises(UnreadableError, match=r"could be 1450 or 1[.,]45"):
        read_figure(text, "speed", decimal_mark=mark)


@pytest.mark.parametrize(("cell", "millimetres"), [(1.125, 28.575), ("1 1/8", 28.575), ("28 mm", 28), ("2", 50.8)])
def test_a_bare_number_takes_its_columns_unit(cell, millimetres):
    assert read_figure(cell, "length", unit="in").value == millimetres


@pytest.mark.parametrize("text", ["07. Mai", "7-May", "07.05.2030", "5/7/2030", "00:00:30"])
def test_a_figure_that_became_a_date_is_refused(text):
    with pytest.raises(UnreadableError, match="is a date"):
        read_figure(text, "power")
