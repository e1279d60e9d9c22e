"""Required against rated torque, for every size of the product's variant."""

from django.utils.translation import gettext as _

from catalog.units.reader import reader_style
from sizing.charts.axes import log_axis, reader_factor
from sizing.charts.canvas import (
    ACCENT,
    BAD,
    INK,
    MUTED,
    TOP,
    WIDTH,
    Canvas,
    Chart,
    box,
    dot,
    line,
    ring,
    text,
    width_of,
)
from sizing.engine.assessment import Assessment, Sizer
from sizing.services import Result
from sizing.units import range_of

_ROW = 19


def torque_chart(result: Result, assessment: Assessment) -> Chart | None:
    sizer, chosen = Sizer(result.selection.duty.requirement), assessment.unit
    units = [unit for unit in range_of(result.catalog).units.values() if unit.family == chosen.family]
    sizes = sorted(map(sizer.assess, units), key=lambda each: (each.sizing.rating.catalogue_torque or 0, each.unit.id))
    torques = [torque for each in sizes for torque in (each.sizing.required, each.sizing.rating.torque) if torque]
    if not torques:
        return None
    products = [result.catalog.products[each.unit.id] for each in sizes]
    names = [product.size + (" HT" if product.high_torque else "") for product in products]
    ratings = [_figure(each.sizing.rating.torque) for each in sizes]
    canvas = Canvas(
        log_axis(_("Torque"), "torque", torques),
        left=width_of(names) + 28,
        right=width_of(ratings) + 14,
        height=_ROW * len(sizes),
    )
    canvas.marks += [text(2, 14, _("Size")), text(WIDTH - 4, 14, _("Rated"), "end")]
    for row, (each, name, rating) in enumerate(zip(sizes, names, ratings, strict=True)):
        y, is_chosen = TOP + _ROW * (row + 0.5), each.unit.id == chosen.id
        colour, weight = (INK, "bold") if is_chosen else (MUTED, "normal")
        canvas.behind += [box(0, y - _ROW / 2, WIDTH, _ROW)] if is_chosen else []
        canvas.marks += [text(18, y + 4, name, "start", colour, weight), *_marks(canvas, each, y)]
        canvas.marks.append(text(WIDTH - 4, y + 4, rating, "end", colour, weight))

    canvas.legend += [(_bar, _("Required")), (dot, _("Rated"))]
    if any(each.sizing.rating.torque and not each.sizing.rating.firm for each in sizes):
        canvas.legend.append((ring, _("Rated, on a figure in doubt")))
    if any(each.failed for each in sizes):
        canvas.legend.append((_cross, _("Rejected, on torque or another check")))
    # A request's line keeps the figures of its own size alone.
    return canvas.chart(_("Required and rated torque by size") if len(sizes) > 1 else _("Required and rated torque"))


def _marks(canvas: Canvas, size: Assessment, y: float) -> list[str]:
    required, rating = size.sizing.required, size.sizing.rating
    marks = [_cross(8, y)] if size.failed else []
    if required and rating.torque:
        colour = BAD if required > rating.torque else ACCENT
        marks.append(line([(canvas.x(required), y), (canvas.x(rating.torque), y)], colour, 1.2))
    if rating.torque:
        marks.append((dot if rating.firm else ring)(canvas.x(rating.torque), y))
    if required:
        marks.append(_bar(canvas.x(required), y))
    return marks


def _figure(torque: float | None) -> str:
    return "–" if torque is None else reader_style().number(torque * reader_factor("torque"))


def _bar(x: float, y: float) -> str:
    return line([(x, y - 7), (x, y + 7)], INK)


def _cross(x: float, y: float) -> str:
    return "".join(line([(x - 3.5, y - slope), (x + 3.5, y + slope)], BAD, 1.6) for slope in (3.5, -3.5))
