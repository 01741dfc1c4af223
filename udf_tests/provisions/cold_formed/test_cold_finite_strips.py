"""F.4's elastic buckling stresses against the finite strips of pycufsm.

Its own driver fails under numpy 2.4, so its strips are put together here.
"""

from itertools import pairwise
from math import atan2, cos, dist, radians, sin, tan

import numpy as np
import pytest

import nsr_xl

pytestmark = pytest.mark.slow
BASIS, FY = "NSR-10 N-mm", 345


class Strips:
    """A lipped C or Z with square corners, simply supported."""

    def __init__(self, d, bf, lip, t, z_lips=None):
        theta = radians(z_lips or 90)
        cut, y = t / 2 * tan(theta / 2), (d - t) / 2
        b, c = bf - t / 2 - cut, lip - cut
        top = [(b + c * cos(theta), y - c * sin(theta)), (b, y), (0, y)]
        corners = [*top, *((-x if z_lips else x, -y) for x, y in reversed(top))]
        pieces = zip(pairwise(corners), (2, 4, 6, 4, 2), strict=True)
        lines = [np.linspace(a, b, n, endpoint=False) for (a, b), n in pieces]
        self.nodes, self.t, self.d = np.vstack([*lines, corners[-1]]), t, d
        sizes = f"{d}x{bf}x{lip}x{t} R0 mm"
        self.name = f"Z {sizes} {z_lips}°" if z_lips else f"perlin {sizes}"

    def stresses(self, load):
        """1 at the extreme fibre in compression."""
        x, y = self.nodes.T
        web_back, width = -self.t / 2, nsr_xl.section(self.name, "width")
        centroid = web_back + nsr_xl.section(self.name, "x")
        return {
            "P": np.ones(len(x)),
            "x": y / (self.d / 2),
            "lips": (x - centroid) / (web_back + width - centroid),
            "web": (centroid - x) / (centroid - web_back),
        }[load]

    def critical(self, load, length):
        from pycufsm.solve import analysis_p as fsm
        from scipy.linalg import eigh

        count, one, f = len(self.nodes), np.array([1]), self.stresses(load) * self.t
        K, Kg = np.zeros((2, 4 * count, 4 * count))
        for i, (a, b) in enumerate(pairwise(self.nodes)):
            steel = (203_000, 203_000, 0.3, 0.3, 78_000)
            local = fsm.k_kg_local(*steel, self.t, length, f[i], f[i + 1], dist(a, b), "S-S", one)
            turn = fsm.trans(atan2(b[1] - a[1], b[0] - a[0]), 1)
            K, Kg = fsm.assemble(K, Kg, *(turn @ k @ turn.T for k in local), i, i + 1, count, one)
        return 1 / eigh(Kg, K, eigvals_only=True)[-1]

    def least(self, load, around):
        return min(self.critical(load, around * share) for share in (0.8, 0.9, 1, 1.1, 1.25))

    def step(self, symbol, function, *arguments):
        return nsr_xl.step(symbol, "value", function, self.name, FY, *arguments)


CS = [Strips(220, 80, 20, 2), Strips(160, 60, 20, 1.5), Strips(120, 60, 15, 2)]
Z = Strips(200, 65, 20, 2, z_lips=50)


def each(sections):
    return pytest.mark.parametrize("s", sections, ids=lambda s: s.name)


@each([*CS, Z])
def test_a_long_column(s):
    Fe = s.step("Fe", "compression", 5000, 5000, BASIS)
    assert Fe == pytest.approx(s.critical("P", 5000), rel=0.02)


@each(CS)
def test_lateral_torsional_buckling(s):
    assert s.step("Fe", "flexure", 5000, 1, BASIS) == pytest.approx(s.critical("x", 5000), rel=0.02)
    about_y = s.step("Fe,lips", "flexure", 5000, 1, BASIS, "y")
    assert about_y == pytest.approx(s.critical("lips", 5000), rel=0.02)


def test_the_codes_half_is_safe_for_a_z():
    assert 0.5 < Z.step("Fe", "flexure", 5000, 1, BASIS) / Z.critical("x", 5000) < 1


@each([*CS, Z])
def test_distortional_buckling(s):
    """The code's closed form is an approximation."""
    for load, call in (("x", ("flexure", 0, 1, BASIS)), ("P", ("compression", 0, 0, BASIS))):
        ratio = s.step("Fd", *call) / s.least(load, s.step("Lcr", *call))
        assert 0.85 < ratio < 1.1


@each(CS)
def test_the_bound_for_lips_in_compression_is_a_lower_one(s):
    call = ("flexure", 0, 1, BASIS, "y")
    ratio = s.step("Fd,lips", *call) / s.least("lips", s.step("Lcr,lips", *call))
    assert 0.5 < ratio < 1
