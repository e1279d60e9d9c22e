"""A duty and how a product meets it."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from catalog.templatetags.figures import si, times
from catalog.units.reader import reader_style
from orders.documents.blocks import (
    Block,
    Column,
    Words,
    badge,
    headline_figures,
    notice,
    pairs,
    picture,
    section,
    side_by_side,
    small_print,
    table,
)
from sizing import remarks
from sizing.answers import Answers
from sizing.charts import charts_for
from sizing.presenting import Shown, ShownCheck, answers_in_words
from sizing.working import Step

_LONGEST_SHORT_ANSWER = 45


def answer_blocks(answers: Answers) -> list[Block | None]:
    """Short answers in two columns, and then long ones across the page."""
    rows = answers_in_words(answers, reader_style())
    short = [row for row in rows if max(map(len, row)) <= _LONGEST_SHORT_ANSWER]
    half = (len(short) + 1) // 2
    return [side_by_side([pairs(short[:half])], [pairs(short[half:])]), pairs(row for row in rows if row not in short)]


def _findings(checks: list[ShownCheck]) -> list[Words]:
    return [[("strong", f"{check.label}. "), ("", check.explanation)] for check in checks]


def open_point_notices(points: list[ShownCheck]) -> list[Block]:
    titles = {"fail": _("Why it is rejected"), "confirm": _("To settle before ordering")}
    bodies = {result: _findings([point for point in points if point.result == result]) for result in titles}
    return [notice(result, titles[result], body) for result, body in bodies.items() if body]


def verdict_figures(shown: Shown) -> Block:
    sizing = shown.assessment.sizing
    figures: list[tuple[str, Words]] = [
        (_("Verdict"), badge(shown.verdict, shown.verdict_label)),
        (_("Required"), si(sizing.required, "torque")),
        (_("Rated"), si(sizing.rating.torque, "torque")),
        (_("Margin"), times(shown.margin)),
    ]
    optional = (
        (_("Total time"), sizing.total_time, "time"),
        (_("Heat an operation"), sizing.work, "work"),
        (_("Balances at"), sizing.balance_speed, "speed"),
    )
    figures += [(label, si(value, quantity)) for label, value, quantity in optional if value]
    return headline_figures(figures)


def assumptions(shown: Shown) -> Block | None:
    assumed = remarks.assumptions(shown.result.selection.duty, shown.speaker)
    return pairs([(_("Assumptions"), " ".join(assumed))])


def calculation_blocks(shown: Shown) -> list[Block | None]:
    charts = [picture(chart.svg, chart.title) for chart in charts_for(shown.result, shown.assessment)]
    rows = [side_by_side(charts[at : at + 1], charts[at + 1 : at + 2], [], shares=(5, 5, 1)) for at in (0, 2)]
    return [
        *section(_("Charts"), *rows),
        *section(_("Checks"), _checks(shown), small_print(*shown.notes)),
        *section(_("The working"), *_working(shown)),
    ]


def _checks(shown: Shown) -> Block | None:
    columns = [
        Column(_("Check"), 29),
        Column(_("Result"), 25),
        Column(_("Required"), 22, right=True),
        Column(_("Available"), 22, right=True),
        Column(_("Finding")),
    ]
    rows: Iterable[list[Words]] = (
        [check.label, badge(check.result, check.result_label), check.required, check.available, check.explanation]
        for check in shown.checks
    )
    return table(columns, rows)


def _working(shown: Shown) -> list[Block | None]:
    tables = (
        table([Column(part.title, 58), Column(""), Column("", 32, right=True)], map(_step, part.steps))
        for part in shown.working
    )
    symbols = _(
        "Tn is the motor's torque, TL the load's and T the unit's. s is +1 where the load works against the unit. "
        "K is the maker's service factor and f yours. td is the unit's delay, and z the operations an hour."
    )
    return [*tables, small_print(symbols)]


def _step(step: Step) -> list[Words]:
    title: Words = [("strong", step.title), ("muted", f" ({_('decides')})")] if step.decides else step.title
    return [title, " = ".join(filter(None, (step.formula, step.numbers))), [("strong", step.result)]]
