"""NSR_MEMBER, against published strengths and hand arithmetic in kip, in and ksi."""

import math

import pytest

import nsr_xl
from nsr_xl import InputError

BASIS = "NSR-10 kip-in"


def check(section, KL, Lb, Pu, Mux, Muy=0, Vux=0, Vuy=0, Cb=1, basis=BASIS, Fu=None, Ae=None):
    """The ratio, and the limit state that governs."""
    arguments = (section, 50, KL, KL, Lb, Pu, Mux, Muy, Vux, Vuy, Cb, basis, Fu, Ae)
    return nsr_xl.member(*arguments), nsr_xl.step("result", "description", "member", *arguments)


@pytest.mark.parametrize(
    ("arguments", "ratio", "limit_state"),
    [
        # AISC Design Examples E.1C, F.1-2B, G.1B and H.1B.
        (("W14X132", 360, 0, 840, 0), 840 / 892, "Flexural buckling"),
        (("W18X50", 0, 140.4, 0, -266 * 12, 0, 0, 0, 1.01), 266 / 304, "lateral-torsional"),
        (("W24X62", 0, 0, 0, 0, 0, -290), 290 / 306, "yielding"),
        (("W14X99", 168, 168, 400, 250 * 12, -80 * 12), 0.929, "Axial force and bending"),
        # A small axial force alone is not halved by the interaction equation.
        (("W14X132", 360, 0, 89.2, 0), 0.1, "Flexural buckling"),
        # W8X21 has A = 6.16, and Zy = 5.69 below 1.6 Sy = 5.94; its flanges are 5.27 × 0.4.
        (("W8X21", 360, 0, -180, 0), 180 / (0.9 * 50 * 6.16), "Tensile yielding"),
        (("W8X21", 0, 0, 0, 0, 100), 100 / (0.9 * 50 * 5.69), "yielding"),
        (("W8X21", 0, 0, 0, 0, 0, 0, 50), 50 / (0.9 * 0.6 * 50 * 2 * 5.27 * 0.4), "yielding"),
        (("W8X21", 0, 0, 0, 0), 0, "No force"),
    ],
)
def test_the_governing_ratio(arguments, ratio, limit_state):
    found, named = check(*arguments)
    assert found == pytest.approx(ratio, rel=0.005)
    assert limit_state in named


def test_rupture_is_checked_with_ae_and_warned_of_without():
    # AISC Design Example D.1.
    found, named = check("W8X21", 0, 0, -180, 0, Fu=65, Ae=4.32)
    assert (found, named) == (pytest.approx(180 / 211, rel=0.005), "Tensile rupture")
    warnings = nsr_xl.step("result", "warnings", "member", "W8X21", 345, 0, 0, 0, [-1, 1], 0)
    assert ["rupture" in text for text in warnings] == [True, False]
    with pytest.raises(InputError, match="needs Fu"):
        check("W8X21", 0, 0, -180, 0, Ae=4.32)


def test_a_strength_is_refused_only_where_it_is_needed():
    angle = {"section": "L4X4X1/4", "KL": 60, "Lb": 60, "Pu": -50, "basis": "NSR-98 kip-in"}
    assert check(**angle, Mux=0)[0] == pytest.approx(50 / (0.9 * 50 * 1.93))
    with pytest.raises(InputError, match="NSR_ANGLE_FLEXURE does not cover"):
        check(**angle, Mux=1)
    assert check("W8X21", 0.2, 0, -180, 0)[0] < 1
    with pytest.raises(InputError):
        check("W8X21", 0.2, 0, 180, 0)  # 5 mm: a length in metres


@pytest.mark.parametrize(("Pu", "Muy", "axial"), [(-20, 0, 20 / (45 * 3.75)), (0, -4, 0)])
def test_an_unbraced_angle_bends_about_its_principal_axes(Pu, Muy, axial):
    # L4X4X1/2 is compact, and over 20 in it reaches 1.5 My about w, at 45°, and about z.
    Mcw, Mcz = (45 * 1.5 * nsr_xl.section("L4X4X1/2", S, BASIS) for S in ("Sw", "Sz"))
    component = (10 + abs(Muy)) / math.sqrt(2)
    found = check("L4X4X1/2", 20, 20, Pu, 10, Muy)[0]
    assert found == pytest.approx(axial + component / Mcw + component / Mcz)


def test_an_angle_of_unequal_legs_resolves_each_moment_by_its_own_angle():
    # L6X4X1/2 has tan α = 0.440: cos α = 0.9153 and sin α = 0.4027.
    Mcw, Mcz = (nsr_xl.angle_flexure("L6X4X1/2", 50, 96, 1, BASIS, axis) for axis in "wz")
    about_x, about_y = check("L6X4X1/2", 96, 96, 0, 30)[0], check("L6X4X1/2", 96, 96, 0, 0, 30)[0]
    assert about_x == pytest.approx(30 * (0.9153 / Mcw + 0.4027 / Mcz), rel=1e-3)
    assert about_y == pytest.approx(30 * (0.4027 / Mcw + 0.9153 / Mcz), rel=1e-3)


def test_an_angle_keeps_its_geometric_axis_where_the_code_allows():
    # Sx = 1.96. Braced: 1.5 Fy Sx. Unbraced, with a moment alone: 1.5 × 0.80 Fy Sx.
    braced = 20 / (45 * 3.75) + 10 / (45 * 1.5 * 1.96)
    assert check("L4X4X1/2", 0, 0, -20, 10)[0] == pytest.approx(braced)
    assert check("L4X4X1/2", 10, 10, 0, 10)[0] == pytest.approx(10 / (45 * 1.2 * 1.96))


@pytest.mark.parametrize("section", ["WT6X25", "2L4X4X1/2"])
@pytest.mark.parametrize(
    ("basis", "Pu", "factor"),
    [(BASIS, 90, 1), ("IMCA ASD kip-in", 90, 1), (BASIS, -90, 8 / 9), ("NSR-98 kip-in", 90, 8 / 9)],
)
def test_one_flange_in_compression_is_outside_the_two_lines(section, basis, Pu, factor):
    axial = check(section, 60, 60, Pu, 0, basis=basis)[0]
    bending = 50 / nsr_xl.flexure(section, 50, 60, 1, basis)
    assert check(section, 60, 60, Pu, 50, basis=basis)[0] == pytest.approx(axial + factor * bending)


@pytest.mark.parametrize(("width", "factor"), [(4, 1), (8, 8 / 9)])
def test_very_unequal_flanges_are_outside_the_two_lines(width, factor):
    # Iyc/Iy is 12³/(12³ + 4³) = 0.96, or 12³/(12³ + 8³) = 0.77.
    section = f"I 16x12x0.5x1x{width}x1 in"
    axial, bending = check(section, 60, 60, 400, 0)[0], check(section, 60, 60, 0, 0, 300)[0]
    assert check(section, 60, 60, 400, 0, 300)[0] == pytest.approx(axial + factor * bending)


@pytest.mark.parametrize(
    ("section", "Vc"),
    [
        ("tube 6x0.5 in", 27 * math.pi * (36 - 25) / 4 / 2),
        ("bar 2 in", 27 * 0.75 * math.pi),
        ("bar 4x1 in", 27 * 4 * 2 / 3),
    ],
)
def test_tubes_and_bars_carry_the_resultant_of_two_shears(section, Vc):
    # φ 0.6 Fy = 27. Each shear alone would pass.
    assert check(section, 0, 0, 0, 0, 0, 0.9 * Vc, -0.72 * Vc)[0] == pytest.approx(
        math.hypot(0.9, 0.72)
    )


def test_a_box_has_walls_for_each_shear():
    alone = check("HSS6X6X1/4", 0, 0, 0, 0, 0, 50)[0]
    assert check("HSS6X6X1/4", 0, 0, 0, 0, 0, 50, 50)[0] == pytest.approx(alone)


@pytest.mark.parametrize(
    ("section", "Pu", "Mux", "Muy", "words", "appear"),
    [
        ("W14X99", 1e5, 0, 0, "KLz is taken", True),
        ("W14X99", -1e5, 0, 0, "KLz is taken", False),
        ("W14X99", 0, 1e6, 0, "buckling does not apply", False),
        ("W14X99", 0, 0, 1e6, "buckling does not apply", True),
        ("HSS6.000X0.250", 0, 0, 1e6, "buckling does not apply", True),
        ("HSS6.000X0.250", 0, 1e6, 0, "buckling does not apply", True),
        ("HSS6.000X0.250", 1e4, 0, 0, "buckling does not apply", False),
        # 4000 / 9.9 = 404 for the angle, and 800 for the rod.
        ("L2X2X1/8", -1e3, 0, 0, "not exceed 300", True),
        ("L2X2X1/8", 1e3, 0, 0, "not exceed 300", False),
        ("L2X2X1/8", 1e3, 0, 0, "not exceed 200", True),
        ("W14X99", -1e3, 0, 0, "not exceed 300", False),
        ("bar 20 mm", -1e3, 0, 0, "not exceed 300", False),
    ],
)
def test_only_the_remarks_of_the_checks_made_appear(section, Pu, Mux, Muy, words, appear):
    forces = (Pu, Mux, Muy, 0, 0, 1, "NSR-10")
    steps = nsr_xl.explain("NSR_MEMBER", section, 345, 4000, 4000, 4000, *forces)
    assert str([list(row) for row in steps]).count(words) == appear


def test_nsr_98_lowers_the_limits_of_a_compressed_web_and_still_fails_an_overload():
    arguments = ("W18X35", 345, 1000, 1000, 1000)
    Mc = nsr_xl.step("Mcx", "value", "member", *arguments, [-1e6, 1e6], 1e7)
    assert Mc[0] == pytest.approx(0.9 * 345 * 66.5 * 25.4**3)
    assert Mc[1] < Mc[0]
    assert nsr_xl.member(*arguments, 3e6, 1e7) > 3e6 / (0.85 * 345 * 10.3 * 25.4**2)
