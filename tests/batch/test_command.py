import io

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from tests.batch.lists import CLEAN, records, sized

pytestmark = pytest.mark.django_db


@pytest.fixture
def size_batch(tmp_path):
    def run(text, *arguments):
        (path := tmp_path / "drives.csv").write_text(text, "utf-8")
        call_command("size_batch", path, *arguments, stdout=(out := io.StringIO()), stderr=(err := io.StringIO()))
        return out.getvalue(), err.getvalue()

    return run


def test_the_command_writes_what_the_page_offers(size_batch):
    printed, summary = size_batch(CLEAN)
    assert records(printed.encode()) == records(sized().csv.read())
    assert "Nothing fits: 1, Not sized: 1" in summary


def test_corrections_units_and_a_workbook(size_batch, tmp_path):
    options = ["--function", "clutch", "--column", "b=power:hp", "--units", "us", "-o", tmp_path / "sized.xlsx"]
    _printed, remarks = size_batch("rpm,Moc,Kolor\n1450,5,red\n", *options)
    headings, row = openpyxl.load_workbook(tmp_path / "sized.xlsx").active.values
    # 5 hp at 1450 rpm is 18.11 lb·ft, and the 08 series' factor for an electric motor is 1.5.
    assert row[headings.index("Required [lb·ft]")] == pytest.approx(18.11 * 1.5, rel=1e-3)
    assert "“Kolor” was not understood" in remarks


def test_check_only_shows_the_columns(size_batch):
    printed, _remarks = size_batch(CLEAN, "--check")
    assert printed.splitlines()[2].split() == ["C", "Power", "[kW]", "Motor", "power", "kW"]
    assert len(printed.splitlines()) == 10


@pytest.mark.parametrize(
    ("text", "arguments", "message"),
    [
        ("", [], "The file is empty"),
        ("Function,Power\nclutch,4\n", [], "No column holds “Speed”"),
        (CLEAN, ["--column", "C=powr"], "Did you mean “power”"),
        (CLEAN, ["--column", "Z=power"], "no column Z"),
        (CLEAN, ["-o", "sized.pdf"], "must end in"),
    ],
)
def test_a_refusal_names_its_cause(size_batch, text, arguments, message):
    with pytest.raises(CommandError, match=message):
        size_batch(text, *arguments)


def test_the_list_is_never_overwritten_and_a_missing_one_is_named(size_batch, tmp_path):
    with pytest.raises(CommandError, match="overwrite"):
        size_batch(CLEAN, "-o", tmp_path / "drives.csv")
    with pytest.raises(CommandError, match=r"absent\.csv: No such file"):
        call_command("size_batch", tmp_path / "absent.csv")
