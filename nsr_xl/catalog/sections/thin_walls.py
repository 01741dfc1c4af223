"""Properties of an open section of one thickness, from the points of its centre line."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from math import atan2, copysign, cos, dist, pi, sin, tan

Point = tuple[float, float]
_CHORDS = 24  # to a corner


def rounded(points: Sequence[Point], radius: float) -> list[Point]:
    """The same line with an arc at each corner."""
    line = [points[0]]
    for before, (x, y), after in zip(points, points[1:], points[2:], strict=False):
        heading = atan2(y - before[1], x - before[0])
        turn = (atan2(after[1] - y, after[0] - x) - heading + pi) % (2 * pi) - pi
        back, r = radius * tan(abs(turn) / 2), copysign(radius, turn)
        cx = x - back * cos(heading) - r * sin(heading)
        cy = y - back * sin(heading) + r * cos(heading)
        angles = (heading + turn * i / _CHORDS for i in range(_CHORDS + 1))
        line += [(cx + r * sin(angle), cy - r * cos(angle)) for angle in angles]
    return [*line, points[-1]]


class ThinWall:
    """x and y are measured from the centroid, which is at `centroid` among the points given."""

    def __init__(self, points: Sequence[Point], t: float) -> None:
        self._areas = [t * dist(a, b) for a, b in pairwise(points)]
        self.A = sum(self._areas)
        xs, ys = zip(*points, strict=True)
        self.centroid = self._mean(xs), self._mean(ys)
        self._x = [x - self.centroid[0] for x in xs]
        self._y = [y - self.centroid[1] for y in ys]
        self.Ix = self._integral(lambda y: y * y, self._y)
        self.Iy = self._integral(lambda x: x * x, self._x)
        self.Ixy = self._integral(lambda x, y: x * y, self._x, self._y)

    def shear_centre(self) -> float:
        """Its x, for a section that is symmetric about the x axis."""
        return self._integral(lambda w, y: w * y, self._sectorial(0), self._y) / self.Ix

    def warping(self, xo: float) -> float:
        """Cw, about a shear centre on the x axis."""
        sectorial = self._sectorial(xo)
        mean = self._mean(sectorial)
        return self._integral(lambda w: (w - mean) ** 2, sectorial)

    def monosymmetry(self, xo: float) -> float:
        """j of NSR-10 F.4.3.3-19."""
        cubic = self._integral(lambda x, y: x**3 + x * y**2, self._x, self._y)
        return cubic / (2 * self.Iy) - xo

    def _sectorial(self, pole: float) -> list[float]:
        points = [(x - pole, y) for x, y in zip(self._x, self._y, strict=True)]
        swept = (x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in pairwise(points))
        return list(accumulate(swept, initial=0.0))

    def _mean(self, values: Sequence[float]) -> float:
        return self._integral(lambda value: value, values) / self.A

    def _integral(self, function: Callable[..., float], *fields: Sequence[float]) -> float:
        """Over the area, by Simpson's rule on each straight piece: exact up to a cubic."""
        total = 0.0
        for area, (a, b) in zip(self._areas, pairwise(zip(*fields, strict=True)), strict=True):
            middle = [(p + q) / 2 for p, q in zip(a, b, strict=True)]
            total += area * (function(*a) + 4 * function(*middle) + function(*b)) / 6
        return total
