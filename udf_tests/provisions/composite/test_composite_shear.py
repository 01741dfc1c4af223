"""NSR-10 F.2.9.4.1 by hand, with √25 = 5. The web's Vn is 0.6 × 250 × 300 × 10 = 450 kN."""

import pytest

import nsr_xl as n

CORE = "I 300x200x10x15 mm"


def strength(bw=400, d=400, Av=150, fyt=400, s=200, section=CORE, basis="NSR-10", **options):
    return n.composite_shear(section, 250, 25, bw, d, Av, fyt, s, basis, **options) / 1000


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ({"Av": 75}, 0.90 * 450),  # the steel alone: with Vs = 60, (c) gives 382.5
        ({}, 0.75 * (450 + 120)),
        ({"basis": "NSR-10 NOMINAL"}, 450 + 120),
        ({"fyt": 550}, 0.75 * (450 + 126)),
        ({"Av": 1000}, 0.75 * (450 + 0.33 * 5 * 160)),
        ({"Av": 1000, "s": 100}, 0.75 * (450 + 0.66 * 5 * 160)),
        # In a large encasement Vc = 0.17 × 5 × 900 × 800 = 612 kN exceeds the steel's.
        ({"bw": 900, "d": 800, "Av": 300}, 0.75 * (612 + 480)),
        ({"bw": 900, "d": 800, "Av": 300, "lightweight": True}, 0.75 * (459 + 480)),
        ({"bw": 900, "d": 800, "Av": 300, "tension": True}, 0.75 * (450 + 480)),
        ({"axis": "y", "Av": 300}, 0.75 * (900 + 240)),
    ],
)
def test_the_greatest_of_the_three_strengths(case, expected):
    assert strength(**case) == pytest.approx(expected)


def test_a_filled_tube_with_ties():
    steel = 0.6 * 250 * 3.141592653589793 * (500**2 - 480**2) / 4 / 2 / 1000
    filled = strength(480, 384, 400, s=192, section="tube 500x10 mm")
    assert filled == pytest.approx(0.75 * (steel + 0.33 * 5 * 480 * 384 / 1000))


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ({"s": 201}, "too few"),
        ({"Av": 69}, "too few"),
        ({"section": "tube 300x10 mm"}, "within the tube"),
        ({"basis": "IMCA"}, "name NSR-10"),
    ],
)
def test_refusals(case, cause):
    with pytest.raises(n.InputError, match=cause):
        strength(**case)
