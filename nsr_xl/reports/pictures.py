"""Sketches and charts as SVG."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Callable, Sequence
from itertools import cycle
from typing import NamedTuple
from xml.sax.saxutils import escape

from nsr_xl.designs.model.figures import Align, Label, Outline, Point, Segment, Sketch
from nsr_xl.equations.notation import readable
from nsr_xl.language import Text
from nsr_xl.reports.document import ACCENT, INKS, RULE, printable
from nsr_xl.workbooks.templates.writing.drawing import FILLS, STROKES

_ANCHORS = {"left": "start", "center": "middle", "right": "end"}
_DASHES = ' stroke-dasharray="5 3"'
_CURVES = ((ACCENT, ""), ("2E8B8B", _DASHES), ("B87A00", _DASHES), (INKS["quiet"], ""))
_LEFT, _TOP, _RIGHT, _BOTTOM = 70, 24, 540, 184  # of a chart's frame


class Series(NamedTuple):
    name: str
    points: Sequence[Point]


def sketch_svg(sketch: Sketch, say: Callable[[Text], str]) -> str:
    parts = []
    for shape in sketch.shapes:
        if isinstance(shape, Label):
            parts.append(_text(shape.at, say(shape.text), shape.align))
        else:
            parts.append(_segment(shape) if isinstance(shape, Segment) else _outline(shape))
    return _svg(sketch.height, parts)


def chart_svg(x_name: str, y_name: str, series: Sequence[Series]) -> str:
    """A series of one point is drawn as a marker."""
    xs, ys = map(_ticks, zip(*(point for one in series for point in one.points), strict=True))

    def at(x: float, y: float) -> Point:
        return (
            _LEFT + (_RIGHT - _LEFT) * (x - xs[0]) / (xs[-1] - xs[0]),
            _BOTTOM - (_BOTTOM - _TOP) * (y - ys[0]) / (ys[-1] - ys[0]),
        )

    parts = [_text((_LEFT, 9), y_name), _text((_RIGHT, _BOTTOM + 28), x_name, "right")]
    for x in xs:
        parts.append(_path([at(x, ys[0]), at(x, ys[-1])], RULE, 0.6))
        parts.append(_text((at(x, 0)[0], _BOTTOM + 11), readable(x), "center"))
    for y in ys:
        parts.append(_path([at(xs[0], y), at(xs[-1], y)], RULE, 0.6))
        parts.append(_text((_LEFT - 6, at(0, y)[1]), readable(y), "right"))
    looks, row = cycle(_CURVES), float(_TOP + 6)
    for name, points in series:
        placed = [at(*point) for point in points]
        if len(placed) == 1:
            parts += [_marker(*point) for point in (*placed, (_RIGHT + 28, row))]
        else:
            colour, dashes = next(looks)
            key = [(_RIGHT + 16, row), (_RIGHT + 40, row)]
            parts += [_path(line, colour, 1.8, dashes) for line in (placed, key)]
        for line in textwrap.wrap(name, 33):
            parts.append(_text((_RIGHT + 46, row), line))
            row += 15
        row += 5
    return _svg(_BOTTOM + 38, parts)


def _ticks(values: Sequence[float]) -> list[float]:
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 6
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(n * power for n in (1, 2, 2.5, 5, 10) if n * power >= rough)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [n * step for n in range(first, max(last, first + 1) + 1)]


def _svg(height: float, parts: Sequence[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Sketch.WIDTH} {height}" '
        f'font-family="Libertinus Serif" font-size="13.5">{"".join(parts)}</svg>'
    )


def _text(at: Point, text: str, align: Align = "left") -> str:
    place = f'x="{at[0]:.1f}" y="{at[1] + 4:.1f}" text-anchor="{_ANCHORS[align]}"'
    return f"<text {place}>{escape(printable(text))}</text>"


def _points(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _path(points: Sequence[Point], colour: str, width: float, more: str = "") -> str:
    look = f'fill="none" stroke="#{colour}" stroke-width="{width}"{more}'
    return f'<polyline points="{_points(points)}" {look}/>'


def _solid(points: Sequence[Point], colour: str) -> str:
    return f'<polygon points="{_points(points)}" fill="#{colour}"/>'


def _marker(x: float, y: float) -> str:
    return _solid([(x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)], INKS["fail"])


def _outline(shape: Outline) -> str:
    colour, width, _ = STROKES[shape.stroke]
    fill = f"#{FILLS[shape.fill]}" if shape.fill in FILLS else "none"
    look = f'fill="{fill}" stroke="#{colour}" stroke-width="{width}"'
    look += _DASHES * (shape.stroke == "dashed")
    if not shape.is_round:
        return f'<polygon points="{_points(shape.points)}" {look}/>'
    (x0, y0), (x1, y1) = shape.points
    centre = f'cx="{(x0 + x1) / 2:.1f}" cy="{(y0 + y1) / 2:.1f}"'
    return f'<ellipse {centre} rx="{abs(x1 - x0) / 2:.1f}" ry="{abs(y1 - y0) / 2:.1f}" {look}/>'


def _segment(shape: Segment) -> str:
    colour, width, _ = STROKES[shape.stroke]
    start, end, heads = shape.start, shape.end, ""
    length = math.dist(start, end)
    if shape.stroke == "load" and length:
        heads = _solid(head := _head(start, end, 10), colour)
        end = ((head[1][0] + head[2][0]) / 2, (head[1][1] + head[2][1]) / 2)
    elif shape.stroke == "dimension" and length > 12:
        heads = _solid(_head(start, end, 5), colour) + _solid(_head(end, start, 5), colour)
    return _path([start, end], colour, width, _DASHES * (shape.stroke == "dashed")) + heads


def _head(tail: Point, tip: Point, size: float) -> list[Point]:
    (x, y), scale = tip, size / math.dist(tail, tip)
    dx, dy = (tail[0] - x) * scale, (tail[1] - y) * scale
    return [tip, *((x + dx + side * dy, y + dy - side * dx) for side in (0.35, -0.35))]
