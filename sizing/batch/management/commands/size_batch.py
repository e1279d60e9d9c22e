from argparse import ArgumentParser, ArgumentTypeError
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from catalog import snapshot
from catalog.sheets import CONTENT_TYPES, Row, Table, write_sheets
from catalog.sheets.encodings import ENCODINGS
from catalog.units.reader import as_reader
from catalog.vocabulary import FUNCTIONS
from config.problems import InvalidInputError
from sizing.batch.export import result_sheets
from sizing.batch.layout import Corrections, Layout, Source, check_complete, layout_of, open_table, with_corrections
from sizing.batch.outcomes import VERDICTS, Outcome, size_row
from sizing.batch.targets import TARGETS


def _correction(text: str) -> tuple[str, tuple[str, str | None]]:
    letter, equals, meaning = text.partition("=")
    if not equals:
        raise ArgumentTypeError("write it as C=power, C=power:hp, or C= to leave the column out")
    name, colon, unit = meaning.partition(":")
    return letter.upper(), (name, unit if colon else None)


class Command(BaseCommand):
    help = "Sizes every row of a CSV or XLSX drive list. It needs no worker and stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        option = parser.add_argument
        option("file", type=Path)
        option("-o", "--output", type=Path, help="an .xlsx or .csv file (default: CSV on standard output)")
        option("--check", action="store_true", help="only show how the columns are understood")
        option("--column", type=_correction, action="append", default=[], metavar="C=FIELD[:UNIT]", help="correct one")
        option("--function", choices=list(FUNCTIONS), default="", help="for rows that name none")
        option("--decimal-mark", choices=[".", ","], default="", metavar="MARK", help="a point or a comma")
        option("--sheet", default="")
        option("--header-row", type=int)
        option("--encoding", choices=list(ENCODINGS), default="")
        option("--language", choices=list(dict(settings.LANGUAGES)), default=settings.LANGUAGE_CODE)
        option("--units", choices=["metric", "us"], default="metric", help="of results, and columns that name none")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            with as_reader(options["language"], us_units=options["units"] == "us"):
                self._size(options)
        except InvalidInputError as invalid:
            raise CommandError("\n".join(error.detail for error in invalid.errors)) from invalid
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}") from error

    def _size(self, options: dict[str, Any]) -> None:
        source, output = options["file"], options["output"]
        kind = output.suffix[1:].lower() if output else "csv"
        if kind not in CONTENT_TYPES:
            raise CommandError("The output's name must end in .xlsx or .csv.")
        if output and output.exists() and output.samefile(source):
            raise CommandError("The output would overwrite the drive list. Give it another name.")
        with source.open("rb") as file:
            table = open_table(file, Source(options["sheet"], options["header_row"], options["encoding"]))
        corrections = Corrections(dict(options["column"]), options["decimal_mark"], options["function"])
        layout = with_corrections(layout_of(table), corrections)
        if options["check"]:
            for column in layout.columns:
                label = TARGETS[column.field].label if column.field else "–"
                self.stdout.write(f"{column.letter:<3}{column.heading:<36} {label} {column.field and column.unit}")
        for remark in layout.remarks:
            self.stderr.write(remark, self.style.WARNING)
        check_complete(layout)
        if options["check"]:
            return
        layout = replace(layout, found_mark=table.decimal_mark(layout.figures_in(table.rows())))
        counts: Counter[str] = Counter()
        write_sheets(written := BytesIO(), kind, result_sheets(layout, _sized(table, layout, counts)))
        if output:
            output.write_bytes(written.getbuffer())
        else:
            self.stdout.write(written.getvalue().decode("utf-8-sig"), ending="")
        summary = ", ".join(f"{label}: {counts[verdict]}" for verdict, label in VERDICTS.items())
        self.stderr.write(summary, self.style.SUCCESS)


def _sized(table: Table, layout: Layout, counts: Counter[str]) -> Iterator[tuple[Row, Outcome]]:
    catalog = snapshot.current()
    for row in table.rows():
        outcome = size_row(row, layout, catalog)
        counts[outcome.verdict] += 1
        yield row, outcome
