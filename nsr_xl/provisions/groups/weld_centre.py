"""Fillets by the instantaneous centre: NSR-10 F.2.10.2.4(b), the booklet's 5.4(b).

Deformations are in leg sizes and stresses in 0.60 FEXX, so the forces come out as lengths of
longitudinal fillet. The code's sum over small elements is taken to its limit, an integral.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache
from math import atan2, degrees, fsum, hypot, sqrt
from typing import NamedTuple

from nsr_xl.provisions.groups.equilibrium import Balance, Vector, balance

_GAUSS_POINTS = 16


class _Line(NamedTuple):
    """From its start (x, y), in the direction (cos, sin)."""

    x: float
    y: float
    cos: float
    sin: float
    length: float

    def slip(self, u: float, v: float, turn: float) -> Vector:
        """Along the line, which is the same at every point, and across it at each end."""
        dx, dy = u - turn * self.y, v + turn * self.x
        across = dy * self.cos - dx * self.sin
        return dx * self.cos + dy * self.sin, across, across + turn * self.length


@lru_cache(maxsize=1024)  # a schedule repeats its groups under other loads
def solve_welds(Px: float, Py: float, M: float, *coordinates: float) -> Balance:
    """The multiple of the load that the lines carry. Each comes as xa, ya, xb, yb."""
    lines, radius = _normalised(coordinates)

    def response(u: float, v: float, turn: float) -> Vector:
        slips = [line.slip(u, v, turn) for line in lines]
        # Toward a line's ends the slip grows and the ductility falls, so an end breaks first.
        scale = 1 / max(
            hypot(along, across) / _at_fracture(_angle(along, across))
            for along, *ends in slips
            for across in ends
        )
        Fx = Fy = moment = 0.0
        for line, slip in zip(lines, slips, strict=True):
            along, across, about_start = _resultant(line.length, *(scale * z for z in slip))
            Rx, Ry = along * line.cos - across * line.sin, along * line.sin + across * line.cos
            Fx += Rx
            Fy += Ry
            moment += line.x * Ry - line.y * Rx + about_start
        return Fx * radius, Fy * radius, moment * radius

    return balance(response, (Px, Py, M), radius, softens=True)


def _angle(along: float, across: float) -> float:
    return degrees(atan2(abs(across), abs(along)))


def _at_fracture(theta: float) -> float:
    return float(min(1.087 * (theta + 6) ** -0.65, 0.17))


def _secant(along: float, across: float) -> float:
    """An element's stress over its deformation."""
    delta = hypot(along, across)
    if not delta:
        return 0.0
    # The booklet prints this exponent as 0.65, which is that of the deformation at fracture.
    p = delta / (0.209 * (_angle(along, across) + 2) ** -0.32)
    return float((1.0 + 0.50 * (abs(across) / delta) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3 / delta)


def _resultant(length: float, along: float, first: float, last: float) -> Vector:
    """A line's force along and across itself, and its moment about its start."""
    F_along = F_across = moment = 0.0
    for place, weight in _stations(first, last):
        across = first + (last - first) * place
        secant = weight * _secant(along, across)
        F_along += secant * along
        F_across += secant * across
        moment += secant * across * place
    return F_along * length, F_across * length, moment * length**2


def _stations(first: float, last: float) -> Iterator[tuple[float, float]]:
    """Places from 0 to 1 and their weights, crowded toward the point nearest the centre."""
    nearest = first / (first - last) if first * last < 0 else float(abs(last) < abs(first))
    for reach in (-nearest, 1 - nearest):
        if reach:
            for place, weight in _crowded_rule():
                yield nearest + reach * place, abs(reach) * weight


@cache
def _crowded_rule() -> list[tuple[float, float]]:
    """Gauss's rule in the cube root of the place: the stress starts as a 0.3 power."""
    from numpy.polynomial.legendre import leggauss

    nodes, weights = leggauss(_GAUSS_POINTS)
    roots = [(float(node) + 1) / 2 for node in nodes]
    return [(t**3, 1.5 * t**2 * float(w)) for t, w in zip(roots, weights, strict=True)]


def _normalised(coordinates: tuple[float, ...]) -> tuple[list[_Line], float]:
    """The lines from their centroid, in radii of gyration, and that radius."""
    ends = [coordinates[i : i + 4] for i in range(0, len(coordinates), 4)]
    rows = [(xa, ya, xb, yb, hypot(xb - xa, yb - ya)) for xa, ya, xb, yb in ends]
    whole = fsum(row[4] for row in rows)
    xc = fsum(L * (xa + xb) / 2 for xa, _, xb, _, L in rows) / whole
    yc = fsum(L * (ya + yb) / 2 for _, ya, _, yb, L in rows) / whole
    polar = fsum(
        L * (L**2 / 12 + ((xa + xb) / 2 - xc) ** 2 + ((ya + yb) / 2 - yc) ** 2)
        for xa, ya, xb, yb, L in rows
    )
    r = sqrt(polar / whole)
    return [
        _Line((xa - xc) / r, (ya - yc) / r, (xb - xa) / L, (yb - ya) / L, L / r)
        for xa, ya, xb, yb, L in rows
    ], r
