"""The uploaded rows with their results beside them, in the active language and units."""

import re
from collections.abc import Iterable

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from catalog.sheets import Cell, Row, Sheet
from catalog.sheets.writing import Value
from catalog.units.reader import reader_style
from catalog.units.spellings import from_default
from catalog.units.style import rounded_margin
from sizing.batch.layout import Layout
from sizing.batch.outcomes import VERDICTS, Outcome
from sizing.batch.targets import TARGETS

# With three decimals it might be thousands, and with a leading zero a code; those stay as they were written.
_PLAIN_NUMBER = re.compile(r"-?(?:0(?:[.,][0-9]{1,12})?|[1-9][0-9]{0,8}(?:[.,](?![0-9]{3}$)[0-9]{1,6})?)")


def result_sheets(layout: Layout, results: Iterable[tuple[Row, Outcome]]) -> list[Sheet]:
    unit = reader_style().unit("torque")
    headings = [
        *(column.heading for column in layout.columns),
        _("Product"),
        _("Verdict"),
        f"{_('Required')} [{unit}]",
        f"{_('Rated')} [{unit}]",
        _("Margin"),
        _("Open points"),
        _("Alternative"),
        _("Verdict of the alternative"),
        pgettext("about a row or column", "Messages"),
        _("Assumptions"),
    ]
    rows = (_as_uploaded(row, layout) + _results(outcome, unit) for row, outcome in results)
    return [Sheet(_("Results"), headings, rows), _understanding(layout)]


def _as_uploaded(row: Row, layout: Layout) -> list[Value]:
    def number(cell: Cell) -> Value:
        if not (isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell)):
            return cell
        return float(cell.replace(",", "."))

    return [
        number(cell) if column.holds_figures else cell for column, cell in zip(layout.columns, row.cells, strict=True)
    ]


def _results(outcome: Outcome, unit: str) -> list[Value]:
    def torque(value: float | None) -> float | None:
        return None if value is None else float(f"{from_default(value, unit, 'torque'):.5g}")

    other = outcome.alternative
    return [
        outcome.name,
        outcome.verdict_label,
        torque(outcome.required_torque),
        torque(outcome.rated_torque),
        None if outcome.margin is None else rounded_margin(outcome.margin),
        " ".join(point["explanation"] for point in outcome.open_points),
        other["name"] if other else "",
        str(VERDICTS[other["verdict"]]) if other else "",
        " ".join(outcome.messages),
        " ".join(outcome.assumptions),
    ]


def _understanding(layout: Layout) -> Sheet:
    rows = []
    for column in layout.columns:
        meaning = (str(TARGETS[column.field].label), column.shown_unit) if column.field else (_("Not used"), "")
        rows.append([column.letter, column.heading, *meaning, column.remark])
    rows += [["", "", "", "", remark] for remark in layout.file_remarks]
    return Sheet(
        _("Columns"),
        [_("Column"), _("Heading"), _("Read as"), _("Unit"), pgettext("about a row or column", "Messages")],
        rows,
    )
