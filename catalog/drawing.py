"""A product's envelope and bore, drawn to scale. The SVG stands alone: it needs no style sheet, inline or in a PDF."""

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from catalog import envelope
from catalog.records import ProductRecord
from catalog.units.reader import reader_style

_WIDTH, _MARGIN, _GAP, _TOP, _LARGEST = 400, 40, 44, 14, 170
_BODY = 'fill="#e9f2fb" stroke="#0b5cad" stroke-width="1.5"'
_THIN = 'fill="none" stroke="#55626f" stroke-width="0.7"'


def envelope_svg(product: ProductRecord, bore: float | None = None) -> str | None:
    """Shows `bore` (mm), or else the largest. None where the outer diameter is not known."""
    diameter, length = envelope.outer_diameter(product), envelope.overall_length(product)
    if not diameter.value:
        return None
    hole = bore or product.value("bore_max") or max(product.value("shafts") or [0])
    hole = hole if hole < diameter.value else 0
    gap = _GAP if length.value else 0
    across = diameter.value + (length.value or 0)
    scale = min(_LARGEST / diameter.value, (_WIDTH - 2 * _MARGIN - gap) / across)
    height, long, hole_radius = diameter.value * scale, (length.value or 0) * scale, hole * scale / 2
    left = (_WIDTH - across * scale - gap) / 2 + 12
    # The diameter's label stands upright beside the view, and needs room however flat the unit is.
    middle = _TOP + max(height, 120) / 2
    foot = 2 * middle + 14

    parts = [_end_view(left + long + gap + height / 2, middle, height / 2, hole_radius)]
    parts.append(_measure(left - 14, middle, height, "Ø " + _size(diameter), upright=True))
    if length.value:
        parts.append(_side_view(left, middle, long, height, hole_radius))
        parts.append(_measure(left + long / 2, middle + height / 2 + 14, long, _size(length)))
    captions = [
        _bore_caption(hole, chosen=bool(bore)),
        "" if length.value else _("The length is not known."),
        _("Envelope to scale, not a maker's drawing."),
        _("Sizes marked * are inferred.") if not diameter.firm or (length.value and not length.firm) else "",
    ]
    lines = [caption for caption in captions if caption]
    parts += [_text(_WIDTH / 2, foot + 28 + 19 * at, line) for at, line in enumerate(lines)]
    return format_html(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" height="{1}" role="img" '
        'font-family="Roboto, sans-serif" font-size="14"><title>{2}</title>{3}</svg>',
        _WIDTH,
        round(foot + 20 + 19 * len(lines)),
        _("Envelope of {product}, to scale").format(product=product.name),
        mark_safe("".join(parts)),
    )


def _size(extent: envelope.Extent) -> str:
    return reader_style().show(extent.value or 0, "length") + ("" if extent.firm else " *")


def _bore_caption(hole: float, *, chosen: bool) -> str:
    if not hole:
        return ""
    caption = _("Bore: Ø {size}") if chosen else _("Largest bore: Ø {size}")
    return caption.format(size=reader_style().show(hole, "length"))


def _side_view(left: float, middle: float, long: float, height: float, hole_radius: float) -> str:
    body = f'<rect x="{left:.2f}" y="{middle - height / 2:.2f}" width="{long:.2f}" height="{height:.2f}" {_BODY}/>'
    edges = "".join(f"M{left:.2f} {middle + side * hole_radius:.2f}h{long:.2f}" for side in (-1, 1))
    hole = f'<path d="{edges}" fill="none" stroke="#17212b" stroke-dasharray="5 3"/>' if hole_radius else ""
    return body + hole + _centre_line(f"M{left - 6:.2f} {middle:.2f}h{long + 12:.2f}")


def _end_view(x: float, y: float, radius: float, hole_radius: float) -> str:
    centre, reach = f'cx="{x:.2f}" cy="{y:.2f}"', radius + 6
    hole = f'<circle {centre} r="{hole_radius:.2f}" fill="#fff" stroke="#17212b"/>' if hole_radius else ""
    cross = f"M{x - reach:.2f} {y:.2f}h{2 * reach:.2f}M{x:.2f} {y - reach:.2f}v{2 * reach:.2f}"
    return f'<circle {centre} r="{radius:.2f}" {_BODY}/>{hole}{_centre_line(cross)}'


def _centre_line(path: str) -> str:
    return f'<path d="{path}" {_THIN} stroke-dasharray="10 3 2 3"/>'


def _measure(x: float, y: float, span: float, label: str, *, upright: bool = False) -> str:
    """A dimension line centred on (x, y), with its label on the side away from the view."""
    line = f'<path d="M{-span / 2:.2f} -5v10m0 -5h{span:.2f}m0 -5v10" {_THIN}/>'
    turn = " rotate(-90)" if upright else ""
    return f'<g transform="translate({x:.2f} {y:.2f}){turn}">{line}{_text(0, -8 if upright else 19, label)}</g>'


def _text(x: float, y: float, text: str) -> SafeString:
    return format_html('<text x="{}" y="{}" text-anchor="middle" fill="#17212b">{}</text>', round(x), round(y), text)
