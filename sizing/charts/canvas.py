"""Draws a chart's frame, marks and legend. Presentation attributes only: the security policy forbids styles."""

import textwrap
from collections.abc import Callable, Iterable
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from sizing.charts.axes import Axis

ACCENT, TINT, INK, MUTED, GRID, BAD = "#0b5cad", "#e9f2fb", "#17212b", "#55626f", "#d8dee5", "#a3221c"
WIDTH, TOP = 360, 24
_CHARACTER = 6.4  # a generous mean width at the font's size
_LINE = 16

Point = tuple[float, float]
Mark = Callable[[float, float], str]


class Chart(NamedTuple):
    title: str
    svg: SafeString


def element(name: str, content: str = "", /, **attributes: str | float) -> str:
    """`content` is markup already."""
    written = "".join(
        f' {key.replace("_", "-")}="{escape(value) if isinstance(value, str) else round(value, 1)}"'
        for key, value in attributes.items()
    )
    return f"<{name}{written}>{content}</{name}>"


def text(x: float, y: float, words: str, anchor: str = "start", colour: str = MUTED, weight: str = "normal") -> str:
    return element("text", escape(words), x=x, y=y, text_anchor=anchor, fill=colour, font_weight=weight)


def line(points: Iterable[Point], colour: str, width: float = 2, dashes: str = "none") -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return element("polyline", points=path, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)


def box(x: float, y: float, width: float, height: float, colour: str = TINT) -> str:
    return element("rect", x=x, y=y, width=width, height=height, fill=colour)


def dot(x: float, y: float) -> str:
    return element("circle", cx=x, cy=y, r=4.5, fill=ACCENT)


def ring(x: float, y: float) -> str:
    return element("circle", cx=x, cy=y, r=3.8, fill="#fff", stroke=ACCENT, stroke_width=1.6)


def stroke(colour: str, dashes: str = "none") -> Mark:
    """A line's sample in the legend."""
    return lambda x, y: line([(x - 9, y), (x + 9, y)], colour, dashes=dashes)


def width_of(labels: Iterable[str]) -> float:
    return max(map(len, labels)) * _CHARACTER


class Canvas:
    """A plot area over an x axis, with a legend beneath."""

    def __init__(self, x_axis: Axis, *, left: float, height: float, right: float = 0) -> None:
        self.x_axis, self.left, self.bottom = x_axis, left, TOP + height
        self.right = WIDTH - max(right, width_of([x_axis.ticks[-1][1]]) / 2 + 2)
        self.behind: list[str] = []
        self.marks: list[str] = []
        self.legend: list[tuple[Mark | None, str]] = []

    def x(self, value: float) -> float:
        return self.left + self.x_axis.share(value) * (self.right - self.left)

    def chart(self, title: str) -> Chart:
        parts = [*self.behind, *self._frame(), *self.marks]
        y = self.bottom + 54
        for mark, words in self.legend:
            parts += [mark(11, y - 4)] if mark else []
            indent = 28 if mark else 2
            for row in textwrap.wrap(words, int((WIDTH - indent) / _CHARACTER * 1.08)):
                parts.append(text(indent, y, row, colour=INK if mark else MUTED))
                y += _LINE
        height = round(y - _LINE / 2)
        svg = element(
            "svg",
            "\n".join(parts),  # so that labels do not run together as text
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 {WIDTH} {height}",
            width=WIDTH,
            height=height,
            role="img",
            aria_label="; ".join([title, *(words for _mark, words in self.legend)]),
            font_family="Roboto, 'Segoe UI', 'Liberation Sans', sans-serif",
            font_size=12,
        )
        return Chart(title, mark_safe(svg))

    def _frame(self) -> list[str]:
        parts = [text((self.left + self.right) / 2, self.bottom + 32, self.x_axis.title, "middle")]
        for value, label in self.x_axis.ticks:
            x = self.x(value)
            parts += [line([(x, TOP), (x, self.bottom)], GRID, 1), text(x, self.bottom + 16, label, "middle")]
        return [*parts, line([(self.left, self.bottom), (self.right, self.bottom)], MUTED, 1)]


class Plot(Canvas):
    """A canvas with a y axis too."""

    def __init__(self, x_axis: Axis, y_axis: Axis) -> None:
        super().__init__(x_axis, left=width_of(label for _value, label in y_axis.ticks) + 10, height=170)
        self.y_axis = y_axis
        self.marks.append(text(2, 12, y_axis.title))
        for value, label in y_axis.ticks:
            y = self.y(value)
            rule = line([(self.left, y), (self.right, y)], GRID if value else MUTED, 1)
            self.marks += [rule, text(self.left - 6, y + 4, label, "end")]

    def y(self, value: float) -> float:
        return self.bottom - self.y_axis.share(value) * (self.bottom - TOP)

    def place(self, points: Iterable[Point]) -> list[Point]:
        return [(self.x(x), self.y(y)) for x, y in points]

    def draw(self, points: Iterable[Point], label: str, colour: str, dashes: str = "none") -> None:
        self.marks.append(line(self.place(points), colour, dashes=dashes))
        self.legend.append((stroke(colour, dashes), label))

    def point(self, at: Point, label: str, mark: Mark) -> None:
        self.marks.append(mark(self.x(at[0]), self.y(at[1])))
        self.legend.append((mark, label))
