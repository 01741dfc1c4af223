"""A section's outline, without its fillets, about the middle of the box that holds it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from nsr_xl.catalog.sections import Section
from nsr_xl.catalog.sections.cold_geometry import centre_line
from nsr_xl.catalog.sections.thin_walls import rounded
from nsr_xl.designs.model.figures import Point

Sizes = Mapping[str, float]


class Contour(NamedTuple):
    points: list[Point]
    is_void: bool = False


def section_outlines(section: Section) -> list[Contour]:
    contours = OUTLINES[section.shape](section.properties)
    xs, ys = zip(*(point for contour in contours for point in contour.points), strict=True)
    x0, y0 = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    return [c._replace(points=[(x - x0, y - y0) for x, y in c.points]) for c in contours]


def section_size(section: Section) -> Point:
    """Its overall width and depth."""
    xs, ys = zip(*(point for c in section_outlines(section) for point in c.points), strict=True)
    return 2 * max(xs), 2 * max(ys)


def _mirrored(right: list[Point]) -> list[Contour]:
    return [Contour([*right, *((-x, y) for x, y in reversed(right))])]


def _i_shape(p: Sizes) -> list[Contour]:
    top, web, bottom, d = p["bf"] / 2, p["tw"] / 2, p["bf2"] / 2, p["d"]
    upper = [(top, d), (top, d - p["tf"]), (web, d - p["tf"])]
    return _mirrored([*upper, (web, p["tf2"]), (bottom, p["tf2"]), (bottom, 0)])


def _tee(p: Sizes) -> list[Contour]:
    top, web, d = p["bf"] / 2, p["tw"] / 2, p["d"]
    return _mirrored([(top, d), (top, d - p["tf"]), (web, d - p["tf"]), (web, 0)])


def _channel(p: Sizes) -> list[Contour]:
    b, d, tf, tw = p["bf"], p["d"], p["tf"], p["tw"]
    return [Contour([(0, 0), (b, 0), (b, tf), (tw, tf), (tw, d - tf), (b, d - tf), (b, d), (0, d)])]


def _angle(p: Sizes) -> list[Contour]:
    b, d, t = p["b"], p["d"], p["t"]
    return [Contour([(0, 0), (t, 0), (t, d - t), (b, d - t), (b, d), (0, d)])]


def _double_angle(p: Sizes) -> list[Contour]:
    one = _angle(p)[0].points
    return [Contour([(side * (x + p["gap"] / 2), y) for x, y in one]) for side in (1, -1)]


def _rectangle(width: float, depth: float) -> list[Point]:
    x, y = width / 2, depth / 2
    return [(-x, -y), (x, -y), (x, y), (-x, y)]


def _circle(diameter: float) -> list[Point]:
    angles = (math.tau * i / 36 for i in range(36))
    return [(diameter / 2 * math.cos(a), diameter / 2 * math.sin(a)) for a in angles]


def _box(p: Sizes) -> list[Contour]:
    inner = _rectangle(p["B"] - 2 * p["t"], p["d"] - 2 * p["t"])
    return [Contour(_rectangle(p["B"], p["d"])), Contour(inner, is_void=True)]


def _tube(p: Sizes) -> list[Contour]:
    return [Contour(_circle(p["D"])), Contour(_circle(p["D"] - 2 * p["t"]), is_void=True)]


def _bent(p: Sizes, *, is_z: bool = False) -> list[Point]:
    """A cold-formed C or Z, with the outer face of its web on the y axis."""
    line = rounded(centre_line(p, is_z), p["R"] + p["t"] / 2)
    faces: tuple[list[Point], list[Point]] = [], []
    for before, (x, y), after in zip([line[0], *line], line, [*line[1:], line[-1]], strict=False):
        sides = [(a, b) for a, b in ((before, (x, y)), ((x, y), after)) if math.dist(a, b) > 1e-9]
        angles = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in sides]
        along = math.atan2(sum(map(math.sin, angles)), sum(map(math.cos, angles)))
        dx, dy = -math.sin(along) * p["t"] / 2, math.cos(along) * p["t"] / 2
        for face, side in zip(faces, (1, -1), strict=True):
            face.append((x + p["t"] / 2 + side * dx, y + side * dy))
    return [*faces[0], *reversed(faces[1])]


def _two_cs(p: Sizes, joint: float) -> list[Contour]:
    """A C and its mirror image about x = `joint`."""
    return [Contour([(side * (x - joint), y) for x, y in _bent(p)]) for side in (1, -1)]


OUTLINES: Mapping[str, Callable[[Sizes], list[Contour]]] = {
    "I": _i_shape,
    "channel": _channel,
    "angle": _angle,
    "double-angle": _double_angle,
    "tee": _tee,
    "box": _box,
    "tube": _tube,
    "round-bar": lambda p: [Contour(_circle(p["D"]))],
    "flat-bar": lambda p: [Contour(_rectangle(p["t"], p["d"]))],
    "cold-C": lambda p: [Contour(_bent(p))],
    "cold-Z": lambda p: [Contour(_bent(p, is_z=True))],
    "cold-box": lambda p: _two_cs(p, p["bf"]),
    "cold-I": lambda p: _two_cs(p, 0),
}
