"""What drawings of joints share. Points are in mm, with y upwards."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from nsr_xl.catalog.sections import Section
from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.model.drawing import Caption
from nsr_xl.designs.model.figures import Point
from nsr_xl.designs.parts.bolts import Pattern

RIGHT, LEFT, UP, DOWN = (1, 0), (-1, 0), (0, 1), (0, -1)


def draw_pattern(
    drawing: Drawing, view: View, pattern: Pattern, first: Point, along: Point, across: Point
) -> None:
    """The bolts seen end on. From the `first`, a line runs `along` and the others lie `across`."""
    lines = 1 if pattern.lines is None else round(drawing[pattern.lines])
    g = drawing[pattern.g] if pattern.g is not None and lines > 1 else 0
    for line in range(lines):
        start = _moved(first, across, line * g)
        for bolt in range(round(drawing[pattern.n])):
            centre = _moved(start, along, bolt * drawing[pattern.s])
            view.circle(centre, drawing[pattern.bolts.d], "dark")


def draw_bolt(view: View, head: Point, along: Point, grip: float, d: float) -> None:
    """A bolt seen from the side, through a `grip` that starts under its `head`."""
    for start, end, width in (
        (0, grip + 1.2 * d, d),
        (-0.6 * d, 0, 1.6 * d),
        (grip, grip + d, 1.6 * d),
    ):
        draw_strip(view, _moved(head, along, start), _moved(head, along, end), width)


def draw_strip(view: View, start: Point, end: Point, width: float) -> None:
    """A dark band between two points, such as a fillet seen along its length."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    scale = width / 2 / (abs(complex(dx, dy)) or 1)
    side = (-dy * scale, dx * scale)
    corners = ((start, 1), (end, 1), (end, -1), (start, -1))
    view.polygon(*(_moved(point, side, sign) for point, sign in corners), fill="dark")


def draw_beam(
    view: View,
    section: Section,
    top_left: Point,
    length: float,
    cope: Point = (0, 0),
    lower_cope: Point = (0, 0),
) -> None:
    """An I shape from the side. A cope at its left end is a length and a depth."""
    (left, top), (c, dc), (c2, dc2) = top_left, cope, lower_cope
    right, bottom = left + length, top - section.properties["d"]
    upper = [(left, top - dc), (left + c, top - dc), (left + c, top), (right, top)]
    lower = [(right, bottom), (left + c2, bottom), (left + c2, bottom + dc2), (left, bottom + dc2)]
    view.polygon(*upper, *lower)
    tf = section.properties["tf"]
    view.line((left + c, top - tf), (right, top - tf))
    view.line((left + c2, bottom + tf), (right, bottom + tf))


def draw_column(view: View, section: Section, bottom_left: Point, height: float) -> None:
    """An upright I shape, seen on its web."""
    (left, bottom), d, tf = bottom_left, section.properties["d"], section.properties["tf"]
    view.rectangle(bottom_left, (left + d, bottom + height))
    for x in (left + tf, left + d - tf):
        view.line((x, bottom), (x, bottom + height))


def draw_chain(
    view: View,
    start: Point,
    along: Point,
    links: Sequence[tuple[float, Caption | None]],
    offset: float,
) -> None:
    """Dimensions end to end, each a length and its caption. One with no caption is a gap."""
    stops = accumulate((length for length, _ in links), initial=0.0)
    for (near, far), (_, caption) in zip(pairwise(stops), links, strict=True):
        if caption is not None:
            view.dimension(_moved(start, along, near), _moved(start, along, far), caption, offset)


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + distance * direction[0], point[1] + distance * direction[1]
