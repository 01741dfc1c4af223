"""Groups against published values and hand arithmetic, and what they refuse."""

import math
import subprocess
import sys

import numpy as np
import pytest

import nsr_xl
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError

KIP = "NSR-10 NOMINAL kip-in"
PER_MM = 0.75 * 300 * 6 / math.sqrt(2)  # a 6 mm fillet of 500 MPa
ULTIMATE = (1 - math.exp(-3.4)) ** 0.55
TRIANGLE = [[0, 0], [0, 90], [120, 0]]
LEFT, RIGHT = [0, 0, 0, 200], [100, 0, 100, 200]
BOTTOM, TOP = [0, 0, 100, 0], [0, 200, 100, 200]


@pytest.mark.parametrize(
    ("layout", "method", "C"),
    [
        ((1, 4, 0, 3, 8, 0), "ic", 1.34),  # AISC Manual Table 7-6
        ((1, 6, 0, 3, 6, 0), "ic", 3.55),
        ((2, 6, 5.5, 3, 16, 0), "ic", 3.55),  # AISC Design Example II.A-24
        ((2, 6, 5.5, 3, 14, 15), "ic", 4.05),
        ((2, 6, 5.5, 3, 16, 0), "elastic", 1 / 0.352),  # II.A-25
    ],
)
def test_published_bolt_groups(layout, method, C):
    assert nsr_xl.bolt_group(*layout, KIP, method) == pytest.approx(C, rel=0.005)


@pytest.mark.parametrize(
    ("pattern", "L", "b", "ex", "angle", "method", "C"),
    [
        ("two-lines", 10, 5, 5, 0, "ic", 2.44),  # AISC Manual Table 8-4
        ("C", 12, 3.5, 5.85, 0, "ic", 2.15),  # AISC Design Example II.A-21
        ("C", 10, 5, 8.75, 0, "ic", 1.88),  # II.A-26
        ("C", 10, 5, 8.75, 75, "ic", 3.45),
        ("C", 10, 5, 8.75, 0, "elastic", 47.2 / 0.75 / 60),  # II.A-27
    ],
)
def test_published_weld_groups(pattern, L, b, ex, angle, method, C):
    Rn = nsr_xl.weld_group(pattern, L, b, 6 / 16, "E70", ex, angle, KIP, method)
    assert Rn / (6 * L) == pytest.approx(C, rel=0.01)


@pytest.mark.parametrize("method", ["ic", "elastic"])
def test_a_concentric_load_takes_every_bolt(method):
    assert nsr_xl.bolt_group(2, 3, 75, 75, 0, 30, method=method) == 6
    assert nsr_xl.bolt_group(2, 3, 75, 75, 200, 90, method=method) == 6
    assert nsr_xl.bolt_group(1, 1, 0, 0, 0, method=method) == 1
    assert nsr_xl.bolt_group_xy(TRIANGLE, 40, 500, method=method) == 3


def test_a_vanishing_eccentricity_puts_every_bolt_at_its_ultimate_slip():
    assert nsr_xl.bolt_group(2, 3, 75, 75, 1e-4) == pytest.approx(6 * ULTIMATE, rel=1e-5)


def test_pure_moment():
    inner = (1 - math.exp(-3.4 / 3)) ** 0.55
    assert nsr_xl.bolt_group_moment(1, 4, 0, 80) == pytest.approx(240 * ULTIMATE + 80 * inner)
    assert nsr_xl.bolt_group_moment(1, 3, 0, 80) == pytest.approx(160 * ULTIMATE)
    assert nsr_xl.bolt_group_moment(2, 2, 60, 80, method="elastic") == pytest.approx(200)
    # Ip = 2500 + 5200 + 7300 about (40, 30).
    assert nsr_xl.bolt_group_xy_moment(TRIANGLE, method="elastic") == pytest.approx(
        15000 / 7300**0.5
    )
    line = nsr_xl.weld_group_moment("line", 200, 0, 6, 500, method="elastic")
    assert line == pytest.approx(PER_MM * 200**2 / 6)


def test_unsymmetric_groups_by_the_elastic_method():
    # e = 150: the bolt at (120, 0) takes 150 × 30/15000 across and 1/3 + 150 × 80/15000 down.
    C = nsr_xl.bolt_group_xy(TRIANGLE, 190, 0, method="elastic")
    assert C == pytest.approx(1 / math.hypot(0.3, 1 / 3 + 0.8))
    # The L has its centroid at (50/3, 200/3). The load's side decides which tip governs.
    Ip = 200**3 / 12 + 100**3 / 12 + 200 * 100 / 300 * (50**2 + 100**2)
    for e, x, y in [(150, 250 / 3, -200 / 3), (-150, -50 / 3, 400 / 3)]:
        share = math.hypot(e * y / Ip, 1 / 300 + e * x / Ip)
        Rn = nsr_xl.weld_group("L", 200, 100, 6, 500, e, method="elastic")
        assert Rn == pytest.approx(PER_MM / share)


@pytest.mark.parametrize("method", ["ic", "elastic"])
@pytest.mark.parametrize(
    ("pattern", "b", "lines"),
    [
        ("line", 0, [LEFT]),
        ("two-lines", 100, [LEFT, RIGHT]),
        ("C", 100, [LEFT, BOTTOM, TOP]),
        ("L", 100, [LEFT, BOTTOM]),
        ("box", 100, [LEFT, RIGHT, BOTTOM, TOP]),
    ],
)
def test_a_pattern_equals_its_lines(pattern, b, lines, method):
    xc, yc = (nsr_xl.weld_group_property(pattern, 200, b, name) for name in ("xc", "yc"))
    for ex, ey in [(120, 40), (0, 0)]:
        named = nsr_xl.weld_group(pattern, 200, b, 6, 500, ex, 25, "IMCA ASD", method, ey)
        drawn = nsr_xl.weld_group_xy(lines, 6, 500, xc + ex, yc + ey, 25, "IMCA ASD", method)
        assert named == pytest.approx(drawn)
    assert nsr_xl.weld_group_moment(pattern, 200, b, 6, 500, method=method) == pytest.approx(
        nsr_xl.weld_group_xy_moment(lines, 6, 500, method=method)
    )


@pytest.mark.parametrize("method", ["ic", "elastic"])
def test_a_grid_equals_its_coordinates(method):
    bolts = [[1000 + 70 * i, 80 * j - 500] for i in range(2) for j in range(3)]
    assert nsr_xl.bolt_group(2, 3, 70, 80, -150, 40, "", method, 60) == pytest.approx(
        nsr_xl.bolt_group_xy(bolts, 1035 - 150, -420 + 60, 40, "", method)
    )


@pytest.mark.parametrize(
    ("line", "angle", "increase"),
    [
        (LEFT, 0, 1),
        (LEFT, 30, 1.1767767),
        ([0, 0, 200, 0], 0, 1.5),
        ([0, 0, 120, 160], 0, 1.232379),
    ],
)
def test_parallel_fillets_under_a_concentric_load(line, angle, increase):
    Rn = nsr_xl.weld_group_xy([line], 6, 500, line[2] / 2, line[3] / 2, angle)
    assert Rn == pytest.approx(PER_MM * 200 * increase)


def test_a_concentric_box_has_compatible_deformations():
    # The transverse welds break at 1.087 × 96^−0.65 = 0.05594 w, where p is 1.1376 for them
    # (f = 0.9990) and 0.3341 for the longitudinal ones (f = 0.8286).
    expected = PER_MM * (200 * 1.5 * 0.9990 + 400 * 0.8286)
    assert nsr_xl.weld_group("box", 200, 100, 6, 500, 0) == pytest.approx(expected, rel=3e-4)


@pytest.mark.parametrize("method", ["ic", "elastic"])
@pytest.mark.parametrize(("basis", "L"), [("NSR-98", 420), ("NSR-10", 600), ("IMCA", 600)])
def test_a_long_lap_is_not_given_its_whole_length(basis, L, method):
    def lap(L, ex=0, angle=0, **options):
        return nsr_xl.weld_group("two-lines", L, 100, 6, 500, ex, angle, basis, method, **options)

    assert lap(L) == pytest.approx(PER_MM * 2 * L)
    assert lap(1000, loading="distributed") == pytest.approx(PER_MM * 2000)
    assert lap(1000, 0, 90) == pytest.approx(PER_MM * 2000 * (1.5 if method == "ic" else 1))
    assert lap(1000, 101) == lap(1000, 101, loading="distributed")
    for arguments in [(L + 1,), (1000, -100)]:
        with pytest.raises(nsr_xl.InputError, match="end-loaded"):
            lap(*arguments)
    with pytest.raises(nsr_xl.InputError, match="end-loaded"):
        nsr_xl.weld_group_xy([[0, 0, 0, L + 1], BOTTOM], 6, 500, 0, 0, 0, basis, method)


def test_a_range_is_one_argument_in_any_form():
    expected = nsr_xl.bolt_group_xy(TRIANGLE, 190, 0)
    typed = [["0 mm", 0], [0, "9 cm"], [120, 0], [None, None], ["", " "]]
    assert call_cells("NSR_BOLT_GROUP_XY", [typed, 190, 0]) == pytest.approx(expected)
    assert nsr_xl.bolt_group_xy(np.array(TRIANGLE), [190, 40], 0) == pytest.approx([expected, 3])
    assert nsr_xl.weld_group_xy(LEFT, 6, 500, 0, 0) == pytest.approx(PER_MM * 200)
    spoiled = [[0, 0], [CellError("#REF!"), 1]]
    assert call_cells("NSR_BOLT_GROUP_XY", [spoiled, 1, 0]) == CellError("#REF!")


def test_a_short_line_counts_only_as_part_of_a_longer_weld():
    assert nsr_xl.weld_group_xy([LEFT, [0, 0, 15, 0]], 6, 500, 50, 0) > 0
    with pytest.raises(nsr_xl.InputError, match="4 times"):
        nsr_xl.weld_group_xy([LEFT, [30, 0, 45, 0]], 6, 500, 50, 0)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("bolt_group", (1, 1, 0, 0, 50), "one bolt"),
        ("bolt_group", (1, 1, 0, 0, 50, 0, "", "elastic"), "one bolt"),
        ("bolt_group_moment", (1, 1, 0, 0), "one bolt"),
        ("bolt_group", (2, 3, 0, 75, 50), "gauge"),
        ("bolt_group", (2, 3, 75, 0, 50), "pitch"),
        ("bolt_group_xy", ([[0, 0]], 50, 0), "one bolt"),
        ("bolt_group_xy", ([[0, 0], [75, None]], 50, 0), "row 2, y: is empty"),
        ("bolt_group_xy", ([[0, 0], [0, 75], [0, 0]], 50, 0), "rows 1 and 3"),
        ("bolt_group_xy", ([[0, 0, 0], [0, 75, 0]], 50, 0), "2 columns"),
        ("bolt_group_xy", ([[None, None]], 50, 0), "is empty"),
        ("bolt_group_xy", ([[0, i] for i in range(201)], 50, 0), "at most 200"),
        ("weld_group_xy", ([LEFT, [5, 5, 5, 5]], 6, 500, 50, 0), "row 2 has no length"),
        ("weld_group", ("line", 200, 50, 6, 500, 50), "no width"),
        ("weld_group", ("C", 200, 0, 6, 500, 50), "needs a width"),
        ("weld_group", ("two-lines", 23, 50, 6, 500, 50), "4 times"),
    ],
)
def test_refusals(function, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments)


def test_a_bolt_group_needs_no_numpy():
    code = "import sys, nsr_xl; nsr_xl.bolt_group(2, 6, 75, 75, 200); print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
