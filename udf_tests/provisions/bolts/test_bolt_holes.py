"""Holes, layout limits, bearing at holes, and prying."""

import pytest

import nsr_xl as x

INCH = [12.7, 15.875, 19.05, 22.225, 25.4, 28.575]
METRIC = [16, 20, 22, 24, 27, 30, 36]


def sixteenths(*counts):
    return [count * 25.4 / 16 for count in counts]


@pytest.mark.parametrize(
    ("basis", "sizes", "hole", "lengths"),
    [
        ("NSR-98", INCH, "standard", [14, 18, 21, 24, 27, 31.575]),
        ("NSR-98", INCH, "oversize", [16, 20, 24, 28, 32, 36.575]),
        ("NSR-98", INCH, "short-par", [18, 22, 26, 30, 34, 38.575]),
        ("NSR-98", INCH, "long-par", [35, 40, 45, 55, 60, 71.4375]),
        ("NSR-10", INCH, "standard", [14.3, 17.5, 20.6, 23.8, 27, 30.175]),
        ("NSR-10", INCH, "oversize", [15.9, 20.6, 23.8, 27, 31.8, 36.475]),
        ("NSR-10", INCH, "short-perp", [17.5, 22.2, 25.4, 28.6, 33.3, 38.075]),
        ("NSR-10", INCH, "long-perp", [31.8, 39.7, 47.6, 55.6, 63.5, 71.4375]),
        ("IMCA", INCH, "standard", sixteenths(9, 11, 13, 15, 17, 19)),
        ("IMCA", INCH, "oversize", sixteenths(10, 13, 15, 17, 20, 23)),
        ("IMCA", INCH, "short-par", sixteenths(11, 14, 16, 18, 21, 24)),
        ("IMCA", INCH, "long-par", sixteenths(20, 25, 30, 35, 40, 45)),
        ("NSR-10", METRIC, "standard", [18, 22, 24, 27, 30, 33, 39]),
        ("NSR-98", METRIC, "oversize", [20, 24, 28, 30, 35, 38, 44]),
        ("IMCA", METRIC, "short-par", [22, 26, 30, 32, 37, 40, 46]),
        ("NSR-10", METRIC, "long-par", [40, 50, 55, 60, 67, 75, 90]),
    ],
)
def test_hole_sizes(basis, sizes, hole, lengths):
    assert list(x.hole_size(sizes, hole, basis, "length")) == pytest.approx(lengths)


@pytest.mark.parametrize("d", [19, 19.05, 19.1])
def test_three_quarters_of_an_inch_in_millimetres(d):
    assert [x.hole_size(d, basis=basis) for basis in ("NSR-98", "NSR-10")] == [21, 20.6]
    assert x.hole_width(d, basis="IMCA") == pytest.approx(22.225)
    assert x.bolt_pretension(d, "A325") == 120_000
    assert x.bolt_min_edge(d) == 32


def test_widths_deducted():
    assert list(x.hole_size([19.05, 19.1], "long-par")) == [21, 21]
    assert x.hole_width("5/8 in", basis="IMCA kip-in") == pytest.approx(0.75)
    assert x.hole_width("3/4 in") == pytest.approx(22.5875)
    assert x.hole_width("M20", basis="IMCA") == 24
    assert x.hole_width("M12", basis="NSR-10", dh=14) == pytest.approx(15.6)
    assert list(x.hole_width(20, "long-perp", "NSR-10", ["tension", "shear"])) == pytest.approx(
        [51.6, 23.6]
    )
    assert list(x.hole_width(20, "long-par", "NSR-10", ["tension", "shear"])) == pytest.approx(
        [23.6, 51.6]
    )


@pytest.mark.parametrize(
    ("basis", "edge", "inch", "metric"),
    [
        ("NSR-98", "sheared", [22, 29, 32, 38, 44, 51, 57, 66.675], [28, 34, 38, 42, 48, 52, 64]),
        ("NSR-98", "angle-end", [22, 29, 32, 32, 32, 51, 57, 66.675], [28, 34, 32, 32, 48, 52, 64]),
        ("NSR-98", "rolled", [19, 22, 25, 29, 32, 38, 41, 47.625], [22, 26, 28, 30, 34, 38, 46]),
        (
            "NSR-10",
            "sheared",
            [19.1, 22.2, 25.4, 28.6, 31.8, 38.1, 41.3, 47.625],
            [22, 26, 28, 30, 34, 38, 46],
        ),
        (
            "IMCA",
            "sheared",
            sixteenths(14, 18, 20, 24, 28, 32, 36, 42),
            [28, 34, 38, 42, 48, 52, 64],
        ),
        (
            "IMCA",
            "rolled",
            sixteenths(12, 14, 16, 18, 20, 24, 26, 30),
            [22, 26, 28, 30, 34, 38, 46],
        ),
    ],
)
def test_least_edge_distance(basis, edge, inch, metric):
    assert list(x.bolt_min_edge([*INCH, 31.75, 38.1, *METRIC], edge, basis)) == pytest.approx(
        inch + metric
    )


@pytest.mark.parametrize(
    ("basis", "sizes", "hole", "toward", "distances"),
    [
        ("NSR-98", INCH[3:], "oversize", "any", [29 + 2, 32 + 3, 38 + 3]),
        ("NSR-98", INCH[3:], "short-par", "end", [29 + 3, 32 + 3, 38 + 5]),
        ("NSR-10", INCH[3:], "oversize", "side", [28.6 + 1.6, 31.8 + 3.2, 38.1 + 3.2]),
        ("NSR-10", INCH[3:], "short-perp", "side", [28.6 + 3.2, 31.8 + 3.2, 38.1 + 4.8]),
        ("IMCA", INCH[3:], "oversize", "any", sixteenths(19, 22, 26)),
        ("IMCA", INCH[3:], "short-perp", "any", sixteenths(20, 22, 27)),
        ("NSR-10", [22, 24, 27], "oversize", "any", [30, 33, 37]),
        ("IMCA", [22, 24, 27], "short-par", "any", [31, 33, 39]),
        ("NSR-10", [20], "long-par", "end", [26 + 15]),
        ("NSR-10", [20], "long-par", "side", [26]),
        ("NSR-10", [20], "long-perp", "end", [26]),
    ],
)
def test_edge_increments(basis, sizes, hole, toward, distances):
    assert list(x.bolt_min_edge(sizes, "rolled", basis, hole, toward)) == pytest.approx(distances)


def test_other_layout_limits():
    assert x.bolt_min_edge(19.05, "rolled", low_stress=True) == 22
    assert list(x.bolt_min_spacing(24, preferred=[False, True])) == [64, 72]
    assert list(x.bolt_max_edge([10, 13])) == [120, 150]
    for basis, painted, bare in [("NSR-98", 300, 175), ("NSR-10", 300, 180), ("IMCA", 305, 180)]:
        assert list(x.bolt_max_spacing([10, 20], basis)) == [240, painted]
        assert list(x.bolt_max_spacing([10, 20], basis, True)) == [140, bare]


# With t = 10 and Fu = 400, φRn is 3000 N for each millimetre of the lengths summed here.
@pytest.mark.parametrize(
    ("basis", "d", "Le", "s", "n", "hole", "deformation", "length"),
    [
        ("NSR-98", 20, 30, 60, 3, "standard", "limited", 3 * 48),
        ("NSR-98", 20, 29, 60, 3, "standard", "limited", 29 + 2 * 48),
        ("NSR-98", 20, 30, 57, 3, "standard", "free", 30 + 2 * 47),
        ("NSR-98", 20, 30, 60, 3, "standard", "free", 30 + 2 * 50),
        ("NSR-98", 20, 70, 80, 3, "standard", "free", 3 * 60),
        ("NSR-98", 20, 30, 60, 1, "standard", "limited", 30),
        ("NSR-98", 20, 70, None, 1, "standard", "free", 48),
        ("NSR-98", 20, 70, None, 1, "long-perp", "limited", 40),
        ("NSR-98", 20, 35, None, 1, "long-perp", "limited", 35),
        ("NSR-98", 20, 35, None, 1, "long-par", "limited", 20),
        ("NSR-98", 12, 25, 40, 2, "standard", "limited", 2 * 28.8),
        ("NSR-98", 19.1, 28.65, 57.3, 3, "standard", "limited", 3 * 45.84),
        ("NSR-98", 20, 32, 63, 2, "oversize", "free", 30 + 50),
        ("NSR-98", 20, 30, 60, 2, "long-perp", "free", 2 * 40),
        ("NSR-98", 20, 29, 60, 2, "long-perp", "limited", 29 + 40),
        ("NSR-98", 20, 50, 54, 2, "long-perp", "limited", 40 + 40),
        ("NSR-98", 20, 30, 60, 2, "short-perp", "limited", 2 * 48),
        ("NSR-98", 20, 30, 60, 2, "oversize", "limited", 28 + 47),
        ("NSR-98", 20, 30, 60, 2, "short-par", "limited", 27 + 45),
        ("NSR-98", 20, 40, 80, 2, "long-par", "limited", 25 + 42),
        ("NSR-98", 25.4, 40, 70, 2, "oversize", "limited", 37 + 52.3),
        ("NSR-98", 25.4, 40, 70, 2, "short-par", "limited", 37 + 51.3),
        ("NSR-98", 25.4, 50, 100, 2, "long-par", "limited", 30.95 + 50.3),
        ("NSR-98", 30, 40, 80, 2, "oversize", "limited", 37 + 59),
        ("NSR-98", 30, 40, 80, 2, "short-par", "limited", 35 + 57),
        ("NSR-98", 30, 60, 120, 2, "long-par", "limited", 37.5 + 62),
        ("NSR-10", 20, 31, 70, 3, "standard", "limited", 1.2 * 20 + 2 * 48),
        ("NSR-10", 20, 31, 70, 3, "standard", "free", 1.5 * 20 + 2 * 60),
        ("NSR-10", 20, 31, 70, 3, "long-perp", "free", 20 + 2 * 40),
        ("IMCA", 20, 45, 80, 2, "long-par", "limited", 1.2 * (20 + 30)),
        ("IMCA ASD", 20, 72, 54, 2, "oversize", "limited", (48 + 1.2 * 30) / 1.5),
    ],
)
def test_bearing(basis, d, Le, s, n, hole, deformation, length):
    assert x.bolt_bearing(d, 10, 400, Le, s, n, basis, hole, deformation) == pytest.approx(
        3000 * length
    )


@pytest.mark.parametrize("basis", ["NSR-10 kip-in", "IMCA kip-in"])
def test_design_example_ii_b_1(basis):
    found = x.bolt_bearing(0.875, 0.75, 65, 1.5, 3, [1, 2], basis)
    assert list(found) == pytest.approx([45.2, 45.2 + 76.5], rel=0.01)


# M20, b 50, a 40, p 88: b' 40, a' 50, ρ 0.8, δ 0.75. B = 178.2 kN and Fu = 400 give tc = 30.
B, FLANGE = 178_200, (256, 400, 50, 40, 88)


@pytest.mark.parametrize(
    ("basis", "t", "Q"),
    [
        ("NSR-10", 31, 1),
        ("NSR-10", 24, 0.64 * (1 + 0.5625 / 1.8)),
        ("NSR-10", 15, 0.25 * 1.75),
        ("NSR-98", 15, 0.16 * 1.75),  # tc = 37.5, from Fy
        ("IMCA ASD", 15, 0.25 * 1.75 / (0.9 * 1.67)),
    ],
)
def test_prying(basis, t, Q):
    assert x.prying(B, 20, t, *FLANGE, basis) == pytest.approx(B * Q)


def test_prying_thickness_and_force_invert_the_strength():
    found = x.prying_thickness([B, 0.84 * B, 0.4375 * B], B, 20, *FLANGE, "NSR-10")
    assert list(found) == pytest.approx([30, 24, 15])
    assert list(x.prying_force([0.84 * B, 0.6 * B], B, 20, 24, *FLANGE, "NSR-10")) == pytest.approx(
        [0.16 * B, 0]
    )


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: x.hole_size(12), "no bolt of this diameter"),
        (lambda: x.bolt_bearing(12, 6, 400, 25, basis="NSR-10"), "takes dh"),
        (lambda: x.hole_width(12, dh=20), "at most"),
        (lambda: x.hole_width(12, "long-par", dh=14), "round holes"),
        (lambda: x.bolt_min_edge(20, low_stress=True), "only for rolled"),
        (lambda: x.bolt_bearing(20, 10, 400, 40, None, 2), "distance between"),
        (lambda: x.bolt_bearing(20, 10, 400, 11, basis="NSR-10"), "breaks through"),
        (lambda: x.bolt_bearing(20, 10, 400, 24, hole="long-par"), "breaks through"),
        (lambda: x.bolt_bearing(20, 10, 400, 40, 22, 2, "IMCA"), "run into"),
        (lambda: x.prying_thickness(B + 1, B, 20, *FLANGE), "even without"),
        (lambda: x.prying_force(B, B, 20, 15, *FLANGE), "fails in bending"),
        (lambda: x.prying(B, 20, 15, 250, 400, 10, 40, 88), "does not fit"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(x.InputError, match=cause):
        call()
