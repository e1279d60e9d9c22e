"""Products side by side: how each meets the duty, then what the catalogue says of it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.records import ProductRecord
from catalog.sheet import Footnote, Footnotes, dimension_caveat, product_sheet
from catalog.snapshot import Snapshot
from catalog.templatetags.figures import NO_VALUE, si, times
from sizing.engine.assessment import CHECK_NAMES
from sizing.headroom import headroom_of, unproven_labels
from sizing.presenting import Shown


class Cell(NamedTuple):
    text: str = NO_VALUE
    badge: str = ""  # the kind of verdict, where `text` is one
    remark: str = ""
    footnote: Footnote | None = None

    @property
    def in_doubt(self) -> bool:
        return self.footnote is not None and self.footnote.status == "inferred"


class Row(NamedTuple):
    label: str
    cells: list[Cell]

    @property
    def differs(self) -> bool:
        """A figure in doubt is not the same as an equal one that is firm."""
        return len({(cell.text, cell.in_doubt) for cell in self.cells}) > 1


class Block(NamedTuple):
    title: str
    rows: list[Row]
    caveat: str = ""


# One product's cells by the key of their row, each with the row's label.
Column = Mapping[str, tuple[str, Cell]]


def duty_blocks(products: Sequence[Shown]) -> list[Block]:
    checks = [_checks(shown) for shown in products]
    blocks = [
        _block(_("On this duty"), [_figures(shown) for shown in products]),
        _block(_("Headroom"), [_headroom(shown) for shown in products]),
        _block(_("Checks"), checks, order=[name for name in CHECK_NAMES if any(name in each for each in checks)]),
    ]
    return [block for block in blocks if block.rows]


def catalogue_blocks(products: Sequence[ProductRecord], catalog: Snapshot, footnotes: Footnotes) -> Iterator[Block]:
    sheets = [{section.key: section for section in product_sheet(product, catalog)} for product in products]
    # A letter measures one thing in one variant and another in the next.
    one_variant = len({(product.series, product.variant.code) for product in products}) == 1
    for key, section in {key: section for sheet in sheets for key, section in sheet.items()}.items():
        if section.lettered and not one_variant:
            continue
        columns = [
            {
                entry.key: (entry.label, Cell(entry.text, footnote=footnotes.add(entry)))
                for entry in (sheet[key].entries if key in sheet else ())
                if one_variant or not entry.key.startswith("dim:")
            }
            for sheet in sheets
        ]
        yield _block(section.title, columns)._replace(
            caveat=dimension_caveat() if one_variant and key == "dimensions" else ""
        )


def _block(title: str, columns: Sequence[Column], order: Sequence[str] = ()) -> Block:
    labels = {key: label for column in columns for key, (label, _cell) in column.items()}
    rows = (
        Row(labels[key], [column[key][1] if key in column else Cell() for column in columns]) for key in order or labels
    )
    return Block(title, [row for row in rows if any(cell != Cell() for cell in row.cells)])


def _figures(shown: Shown) -> Column:
    sizing = shown.assessment.sizing
    figures = {
        _("Verdict"): Cell(shown.verdict_label, shown.verdict),
        _("Required"): Cell(si(sizing.required, "torque")),
        _("Rated"): Cell(si(sizing.rating.torque, "torque")),
        _("Margin"): Cell(times(shown.margin)),
        _("Total time"): Cell(si(sizing.total_time, "time")),
        _("Heat an operation"): Cell(si(sizing.work, "work")),
        _("Balances at"): Cell(si(sizing.balance_speed, "speed")),
    }
    return {label: (label, cell) for label, cell in figures.items()}


def _headroom(shown: Shown) -> Column:
    rows = headroom_of(shown.result.selection.duty, shown.assessment)
    column = {row.field: (row.label, Cell(row.limit_text, remark=row.doubt_text)) for row in rows if row.now}
    if not rows:
        return {}
    return column | {"unproven": (_("Unconfirmed, and may set lower limits"), Cell(unproven_labels(rows) or NO_VALUE))}


def _checks(shown: Shown) -> Column:
    return {
        check.name: (
            check.label,
            Cell(check.result_label, check.result, "" if check.result == "pass" else check.explanation),
        )
        for check in shown.checks
    }
