"""What the drawings of members share: the cross-section, a buckled shape and supports."""

from collections.abc import Callable
from math import pi, sin

from nsr_xl.catalog.sections import Section
from nsr_xl.designs.model import Drawing, Option, View
from nsr_xl.designs.model.figures import Point
from nsr_xl.designs.model.outlines import section_outlines, section_size


def draw_section(drawing: Drawing, option: Option, share: float = 1) -> None:
    """A view of the cross-section, with its centroidal axes and its name."""
    view, section = drawing.view(("Section", "Sección"), share), drawing.section(option)
    width, depth = section_size(section)
    (x, y), past = _centroid(section), 0.12 * max(width, depth)
    right, top = width / 2 + past, depth / 2 + past
    view.section(section)
    view.line((-right, y), (right, y), stroke="dashed")
    view.line((x, -top), (x, top), stroke="dashed")
    view.label((right, y), "x", "left", (4, 0))
    view.label((x, top), "y", shift=(0, 9))
    view.label((0, -top), option, shift=(0, -12))


def upright(view: View, x: float, width: float, length: float, size: float) -> None:
    """A member that stands at `x`, held at both ends, and its half wave. `size` scales both."""
    view.rectangle((x - width / 2, 0), (x + width / 2, length))
    trace(view, lambda t: (x + (width / 2 + 2 * size) * sin(pi * t), length * t))
    for y in (0, length):
        brace(view, (x - width / 2, y), size)


def brace(view: View, at: Point, size: float) -> None:
    """A support from the left."""
    x, y = at
    view.polygon(at, (x - size, y - 0.6 * size), (x - size, y + 0.6 * size), fill="dark")


def pin(view: View, at: Point, size: float) -> None:
    """A support from below."""
    x, y = at
    view.polygon(at, (x - 0.6 * size, y - size), (x + 0.6 * size, y - size), fill="dark")


def trace(view: View, point: Callable[[float], Point]) -> None:
    """A thin curve, as its parameter runs from 0 to 1."""
    view.line(*(point(step / 24) for step in range(25)), stroke="thin")


def _centroid(section: Section) -> Point:
    """A hollow section's void is concentric with it, and so is passed over."""
    area = x = y = 0.0
    for points, is_void in section_outlines(section):
        sides = list(zip(points, [*points[1:], points[0]], strict=True)) * (not is_void)
        twice = [x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in sides]
        sense = 1 if sum(twice) > 0 else -1
        for (a, b), part in zip(sides, twice, strict=True):
            area += sense * part
            x += sense * part * (a[0] + b[0]) / 3
            y += sense * part * (a[1] + b[1]) / 3
    return x / area, y / area
