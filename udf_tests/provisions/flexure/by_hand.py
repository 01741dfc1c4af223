"""What the hand calculations of flexure share: Fy = 345 MPa, in N and mm."""

from math import sqrt

import pytest

import nsr_xl
from nsr_xl.public import call_cells

Fy, E, KSI = 345, 200_000, 6.894757
R, K = sqrt(E / Fy), sqrt(Fy / KSI)


def check(expected, section, Lb, edition, Cb=1, **options):
    found = nsr_xl.flexure(section, Fy, Lb, Cb, f"{edition} NOMINAL", **options)
    assert found == pytest.approx(expected, rel=1e-5)


def check_steps(expected, name, *arguments):
    """Steps by their symbols, as a design sheet fetches them."""
    for symbol, value in expected.items():
        found = call_cells("NSR_STEP", [symbol, "value", name, *arguments])
        assert found == (value if value == "n/a" else pytest.approx(value, rel=1e-5)), symbol


def remarks(name, *arguments):
    return " ".join(str(row[-1]) for row in call_cells("NSR_EXPLAIN", [name, *arguments]))


def props(section, keys):
    return [nsr_xl.section(section, key) for key in keys.split()]


def line(high, low, x, start, end):
    return high - (high - low) * (x - start) / (end - start)
