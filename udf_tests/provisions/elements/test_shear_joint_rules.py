"""Copes, walls and the rules for rotation, against AISC's Design Examples v16 and by hand."""

from math import sqrt

import pytest

import nsr_xl

US = {"basis": "NSR-10 kip-in"}


def close(value):
    return pytest.approx(value, rel=0.005)


@pytest.mark.parametrize(
    ("beam", "c", "dc", "Mn"),
    [("W18X50", 4, 2, 1870), ("W21X73", 9, 8, 1590), ("W12X40", 5, 2, 631)],
    ids=["II.A-4", "II.A-6", "II.A-8"],
)
def test_a_top_cope_as_published(beam, c, dc, Mn):
    assert nsr_xl.cope_moment(beam, 50, c, dc, **US) == close(0.9 * Mn)


def test_a_short_cope_yields_and_a_long_one_buckles_elastically():
    # W18X50 with 2 in cut away: Zc 42.5 and Sc 23.4, from the Manual's tables.
    assert nsr_xl.cope_moment("W18X50", 50, 1, 2, **US) == close(0.9 * 50 * 42.5)
    k1 = (1 + 24 / 18) * 2.2 * 16 / 24
    Fcr = 0.903 * 29_000 * k1 / (16 / 0.355) ** 2
    assert nsr_xl.cope_moment("W18X50", 50, 24, 2, **US) == close(0.9 * Fcr * 23.4)


def test_two_copes_yield_as_published_or_buckle_sideways():
    assert nsr_xl.double_cope_moment("W16X40", 50, 9.5, 3.5, 2, **US) == close(0.9 * 421)
    Fcr = 1.9 * 29_000 * 3 * (1 - 2 / 16) / (16 * 12 / 0.305**2)
    found = nsr_xl.double_cope_moment("W16X40", 50, 16, 2, 2, **US)
    assert found == close(0.9 * min(Fcr * 0.305 * 12**2 / 6, 50 * 0.305 * 12**2 / 4))
    Fcr = 1.9 * 29_000 * 3 / (32 * 12 / 0.305**2)  # the Manual's Cb is 3.23, and the code's cap 3
    found = nsr_xl.double_cope_moment("W16X40", 50, 32, 2, 2, **US)
    assert found == close(0.9 * Fcr * 0.305 * 12**2 / 6)


@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        ("tab_eccentricity", (3, 5), 1.5),
        ("tab_eccentricity", (3.5, 6), 3.5),
        ("tab_max_thickness", (0.75, 5), 7 / 16),
        ("tab_max_thickness", (0.75, 6), 5 / 16),
        ("tab_min_edge", (0.75,), 1.5),
        ("tab_yield_thickness", (0.75, "A325-N", 26, 12, 50), 0.575),  # II.A-19A
        ("tab_min_weld", (0.5, 50, 70), 5 / 16),
        ("angles_eccentricity", (3,), 0),
        ("angles_eccentricity", (3.1,), 3.1),
        ("web_yield_lines", (0.5, 50, 10, 2, 12), 12.5 / 4 * (4 * sqrt(2560) + 96) / 16),
        ("wall_yield_lines", (0.5, 50, 10, 1.9, 12, 0.6), 12.5 / 0.81 * (2.4 + 3.6 * 0.8)),
        ("wall_max_plate", (0.349, 46, 58, 8, 36), 58 / 36 * 0.349),
    ],
)
def test_each_rule(function, arguments, expected):
    assert getattr(nsr_xl, function)(*arguments, **US) == close(expected)


def test_a_rectangle_on_a_wall():
    found = nsr_xl.wall_yield_lines(0.5, 50, 10, 5.1, 6, 0.765, through="rectangle", **US)
    assert found == close(12.5 * (1.2 + 2.8) / 0.49 * 0.7)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("cope_moment", ("W18X50", 50, 37, 2), "twice"),
        ("cope_moment", ("W18X50", 50, 4, 9.5), "half"),
        ("double_cope_moment", ("W18X50", 50, 4, 9, 9), "leave a web"),
        ("tab_eccentricity", (3.6, 4), "extended"),
        ("tab_min_weld", (0.5, 50, 60), "E70"),
        ("web_yield_lines", (0.5, 50, 10, 10, 12), "as wide"),
        ("wall_max_plate", (0.26, 50, 62, 10, 36), "slender"),
    ],
)
def test_each_limit(function, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments, **US)
