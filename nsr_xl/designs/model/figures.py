"""Sketches and charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from nsr_xl.designs.model.rows import Row, Words
from nsr_xl.equations import Expr, Operand
from nsr_xl.language import Text
from nsr_xl.quantities.editions import Edition

Point = tuple[float, float]
Fill = Literal["steel", "plate", "concrete", "dark", "white", "none"]
Stroke = Literal["solid", "dashed", "thin", "load", "dimension"]
Align = Literal["left", "center", "right"]


@dataclass(frozen=True)
class Outline:
    """A polygon, or the ellipse within the box of its points."""

    points: Sequence[Point]
    fill: Fill
    stroke: Stroke = "solid"
    is_round: bool = False


@dataclass(frozen=True)
class Segment:
    start: Point
    end: Point
    stroke: Stroke


@dataclass(frozen=True)
class Label:
    at: Point
    text: Text
    align: Align


@dataclass
class Sketch:
    """A drawing 800 wide and `height` high, with y downwards. Later shapes cover earlier ones."""

    height: int
    shapes: list[Outline | Segment | Label] = field(default_factory=list)
    WIDTH = 800

    def worded(self, edition: Edition) -> Sketch:
        """The same drawing, labelled in the words of that edition's country."""
        shapes = [
            replace(shape, text=edition.worded(shape.text)) if isinstance(shape, Label) else shape
            for shape in self.shapes
        ]
        return replace(self, shapes=shapes)

    def polygon(self, *points: Point, fill: Fill = "steel", stroke: Stroke = "solid") -> None:
        self.shapes.append(Outline(points, fill, stroke))

    def rectangle(
        self, corner: Point, opposite: Point, fill: Fill = "steel", stroke: Stroke = "solid"
    ) -> None:
        (x0, y0), (x1, y1) = corner, opposite
        self.polygon(corner, (x1, y0), opposite, (x0, y1), fill=fill, stroke=stroke)

    def i_shape(
        self, corner: Point, opposite: Point, thickness: float = 8, fill: Fill = "steel"
    ) -> None:
        """An I section with its web upright, from its top left to its bottom right."""
        (x0, y0), (x1, y1) = corner, opposite
        web, top, bottom = (x0 + x1 + thickness) / 2, y0 + thickness, y1 - thickness
        right = [(x1, y0), (x1, top), (web, top), (web, bottom), (x1, bottom), (x1, y1)]
        self.polygon(*right, *((x0 + x1 - x, y) for x, y in reversed(right)), fill=fill)

    def circle(self, centre: Point, radius: float, fill: Fill = "white") -> None:
        x, y = centre
        box = [(x - radius, y - radius), (x + radius, y + radius)]
        self.shapes.append(Outline(box, fill, is_round=True))

    def line(self, *points: Point, stroke: Stroke = "solid") -> None:
        self.shapes += [Segment(a, b, stroke) for a, b in pairwise(points)]

    def arrow(self, tail: Point, head: Point) -> None:
        """A load."""
        self.line(tail, head, stroke="load")

    def label(self, at: Point, text: str | Words, align: Align = "left") -> None:
        """One line of text, centred on `at` in height."""
        self.shapes.append(
            Label(at, Text.same(text) if isinstance(text, str) else Text(*text), align)
        )

    def callout(self, target: Point, at: Point, text: str | Words) -> None:
        """A label with a leader to what it names."""
        self.line(target, at, stroke="thin")
        side = 1 if at[0] >= target[0] else -1
        self.label((at[0] + 4 * side, at[1]), text, "left" if side > 0 else "right")

    def dimension(self, start: Point, end: Point, text: str | Words) -> None:
        """A dimension line, named above it or, if it is upright, to its right."""
        (x0, y0), (x1, y1) = start, end
        length = math.dist(start, end)
        dx, dy = 5 * (y1 - y0) / length, 5 * (x0 - x1) / length
        self.line(start, end, stroke="dimension")
        for x, y in (start, end):
            self.line((x - dx, y - dy), (x + dx, y + dy), stroke="thin")
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        if abs(dx) > abs(dy):
            self.label((x + 6, y), text)
        else:
            self.label((x, y - 10), text, "center")


@dataclass(frozen=True, eq=False)
class Curve:
    """`y` as the sheet would compute it if the row `x` ran from `start` to `stop`."""

    name: Words
    x: Row
    y: Expr
    start: Operand
    stop: Operand
    intervals: int = 40


@dataclass(frozen=True, eq=False)
class Polyline:
    """Straight lines through points. A single point is drawn as a marker: the design point."""

    name: Words
    points: Sequence[tuple[Operand, Operand]]


@dataclass(frozen=True, eq=False)
class Chart:
    """A live scatter chart. The axes' units are added to their names."""

    title: Words
    x_name: Words
    y_name: Words
    series: Sequence[Curve | Polyline]
    x_limits: tuple[float, float] | None = None
    """Fixed ends, for an axis with no unit."""
