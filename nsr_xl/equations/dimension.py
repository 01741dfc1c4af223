"""Physical dimensions. Every equation is checked against them when it is first traced."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache


class DimensionError(TypeError):
    """An equation that adds or compares unlike quantities: a fault in the provision."""


@dataclass(frozen=True, slots=True)
class Dim:
    """Powers of force, length and angle. Values are held in N, mm and degrees."""

    force: Fraction | int = 0
    length: Fraction | int = 0
    angle: Fraction | int = 0

    def __mul__(self, other: Dim) -> Dim:
        return _product(self, other, 1)

    def __truediv__(self, other: Dim) -> Dim:
        return _product(self, other, -1)

    def __pow__(self, exponent: float) -> Dim:
        return _product(NUMBER, self, exponent)


@cache
def _product(a: Dim, b: Dim, exponent: float) -> Dim:
    """a · bⁿ. Remembered, and whole powers kept as ints, because fractions are slow."""
    n = Fraction(exponent).limit_denominator(1000)
    powers = (a.force + n * b.force, a.length + n * b.length, a.angle + n * b.angle)
    return Dim(*(int(power) if power.denominator == 1 else power for power in powers))


NUMBER = Dim()
LENGTH = Dim(length=1)
FORCE = Dim(force=1)
ANGLE = Dim(angle=1)
AREA = LENGTH**2
STRESS = FORCE / AREA
MOMENT = FORCE * LENGTH
LINE_LOAD = FORCE / LENGTH
