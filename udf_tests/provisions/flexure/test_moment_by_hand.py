"""Nominal moments against the clauses' arithmetic, with Fy = 345 MPa, in N and mm."""

from math import pi, sqrt

import pytest

import nsr_xl
from nsr_xl.public import functions
from nsr_xl.registry.survey import plans
from udf_tests.provisions.flexure.by_hand import KSI, E, Fy, K, R, check, line, props

UNEQUAL = "I 600x300x8x20x250x16 mm"


def test_noncompact_web_and_flange():
    s = "I 900x360x8x16 mm"
    S, Z = props(s, "Sx Zx")
    top = line(Fy * Z, Fy * S, 108.5, 3.76 * R, 5.7 * R)
    kc = 4 / sqrt(108.5)
    check(line(top, 0.7 * Fy * S, 11.25, 0.38 * R, 0.95 * R * sqrt(kc / 0.7)), s, 0, "NSR-10")
    flange = line(Fy * Z, 230 * S, 11.25, 65 / K, 162 / sqrt(230 / KSI / kc))
    check(min(flange, line(Fy * Z, Fy * S, 108.5, 640 / K, 970 / K)), s, 0, "NSR-98")


def test_slender_flange():
    s = "I 400x480x12x8 mm"
    (S,), kc = props(s, "Sx"), 4 / sqrt(32)
    check(0.9 * E * kc * S / 900, s, 0, "NSR-10")
    check(26_200 * KSI * kc * S / 900, s, 0, "NSR-98")
    (Sy,) = props(s, "Sy")
    check(0.69 * E / 900 * Sy, s, 0, "NSR-10", axis="y")


@pytest.mark.parametrize("Lb", [0, 5000, 14_000])
def test_plate_girder(Lb):
    s, aw = "I 1450x400x8x25 mm", 1.12
    (S,) = props(s, "Sx")
    rt = 400 / sqrt(12 * (1425 / 1450 + aw / 6 * 1400**2 / (1425 * 1450)))
    inelastic = line(Fy, 0.7 * Fy, Lb, 1.1 * rt * R, pi * rt * R / sqrt(0.7))
    Fcr = {0: Fy, 5000: inelastic, 14_000: pi**2 * E * (rt / 14_000) ** 2}[Lb]
    check((1 - aw / (1200 + 300 * aw) * (175 - 5.7 * R)) * Fcr * S, s, Lb, "NSR-10")
    rT = 400 / sqrt(12 + 2 * aw)
    inelastic = line(Fy, Fy / 2, Lb / rT, 300 / K, 756 / K)
    Fcr = {0: Fy, 5000: inelastic, 14_000: 286_000 * KSI * (rT / 14_000) ** 2}[Lb]
    Rpg = min(1, 1 - aw / (1200 + 300 * aw) * (175 - 970 / sqrt(Fcr / KSI)))
    check(Rpg * Fcr * S, s, Lb, "NSR-98")


@pytest.mark.parametrize(("side", "bf", "tf"), [("top", 300, 20), ("bottom", 250, 16)])
def test_unequal_flanges_buckle_elastically(side, bf, tf):
    Ix, Iy, J, y = props(UNEQUAL, "Ix Iy J y")
    c, Lb = y if side == "top" else 600 - y, 15_000
    aw = 2 * (c - tf) * 8 / (bf * tf)
    slenderness = Lb / bf * sqrt(12 * (582 / 600 + aw / 6 * 564**2 / (582 * 600)))
    Fcr = pi**2 * E / slenderness**2 * sqrt(1 + 0.078 * J * c / (Ix * 582) * slenderness**2)
    check(Fcr * Ix / c, UNEQUAL, Lb, "NSR-10", side=side)
    Iyc = tf * bf**3 / 12
    B1 = 2.25 * (2 * Iyc / Iy - 1) * 564 / Lb * sqrt(Iy / J)
    B2 = 25 * (1 - Iyc / Iy) * Iyc / J * (564 / Lb) ** 2
    Mcr = 57_000 * KSI / Lb * sqrt(Iy * J) * (B1 + sqrt(1 + B2 + B1**2))
    check(Mcr, UNEQUAL, Lb, "NSR-98", side=side)
    if side == "bottom":
        check(Mcr, UNEQUAL, Lb, "NSR-98")


def test_the_1993_lr_of_unequal_flanges_is_where_mcr_is_mr():
    Lr = nsr_xl.lr(UNEQUAL, Fy, side="top")
    check(230 * props(UNEQUAL, "Sx_top")[0], UNEQUAL, Lr * (1 + 1e-8), "NSR-98", side="top")


def test_elastic_buckling_in_nsr_98():
    Iy, J, Cw = props("IPE 300", "Iy J Cw")
    Mcr = 1.2 * pi / 9000 * sqrt(E * Iy * 77_000 * J + (pi * E / 9000) ** 2 * Iy * Cw)
    check(Mcr, "IPE 300", 9000, "NSR-98", 1.2)


def test_a_tee_is_stronger_with_its_stem_in_tension():
    s = "WT9X25"
    S, d, tw, Iy, J = props(s, "Sx d tw Iy J")
    check(1.5 * Fy * S, s, 0, "NSR-98", side="top")
    check(20_000 * KSI / (d / tw) ** 2 * S, s, 0, "NSR-98")
    check(0.69 * E / (d / tw) ** 2 * S, s, 0, "NSR-10")
    for side, sign in (("top", 1), ("bottom", -1)):
        B = sign * 2.3 * d / 20_000 * sqrt(Iy / J)
        Mcr = pi * sqrt(E * Iy * 77_000 * J) / 20_000 * (B + sqrt(1 + B**2))
        check(Mcr, s, 20_000, "NSR-98", side=side)


def test_boxes():
    S, Z = props("box 800x200x8 mm", "Sx Zx")
    check(Fy * (Z - (Z - S) * (0.305 * 98 / R - 0.738)), "box 800x200x8 mm", 0, "NSR-10")
    A, I = props("box 400x400x8 mm", "A Ix")
    lost = 8 * (384 - 1.92 * 8 * R * (1 - 0.38 / 48 * R))
    shift = lost * 196 / (A - lost)
    Se = (I - lost * (196**2 + 64 / 12) - (A - lost) * shift**2) / (200 + shift)
    check(Fy * Se, "box 400x400x8 mm", 0, "NSR-10")


@pytest.mark.parametrize(
    ("t", "edition", "stress"),
    [
        (6, "NSR-10", 0.021 * E / 100 + Fy),
        (3, "NSR-10", 0.33 * E / 200),
        (6, "NSR-98", 600 * KSI / 100 + Fy),
        (3, "NSR-98", 9570 * KSI / 200),
    ],
)
def test_thin_tubes(t, edition, stress):
    check(stress * pi * (600**4 - (600 - 2 * t) ** 4) / (32 * 600), f"tube 600x{t} mm", 0, edition)


def test_flat_bars():
    s, S = "flat bar 100x10 mm", 1e5 / 6
    check((1.52 - 0.274 * 500 * Fy / E) * Fy * S, s, 500, "NSR-10")
    check(1.9 * E / 3000 * S, s, 3000, "NSR-10")
    rigidity = 10 / sqrt(12) * sqrt(props(s, "J")[0] * 1000)
    check(400_000 * rigidity / 3000, s, 3000, "NSR-98")
    ends = 26_000 * rigidity / (1.5 * Fy * S), 400_000 * rigidity / (Fy * S)
    check(line(1.5 * Fy * S, Fy * S, 500, *ends), s, 500, "NSR-98")


def test_angles():
    S, b, t = props("L4X4X1/4", "Sx b t")
    check(Fy * S * (2.43 - 1.72 * b / t / R), "L4X4X1/4", 0, "NSR-10")
    Me = 0.66 * E * b**4 * t / 9000**2 * (sqrt(1 + 0.78 * (9000 * t / b**2) ** 2) - 1)
    My = 0.8 * Fy * S
    check((0.92 - 0.17 * Me / My) * Me, "L4X4X1/4", 9000, "NSR-10")
    check((1.92 - 1.17 * sqrt(My / (1.2 * Me))) * My, "L4X4X1/4", 9000, "NSR-10", 1.2)
    Sw, Iz, rz, beta, t = props("L6X4X3/8", "Sw Iz rz beta_w t")
    Me = 4.9 * E * Iz * 1.5 / 15e3**2 * (sqrt(beta**2 + 0.052 * (15e3 * t / rz) ** 2) - beta)
    found = nsr_xl.angle_flexure("L6X4X3/8", Fy, 15e3, 2, "NSR-10 NOMINAL", axis="w")
    assert found == pytest.approx((0.92 - 0.17 * Me / (Fy * Sw)) * Me)


@pytest.mark.parametrize(
    ("section", "edition", "cause"),
    [
        ("L4X4X1/4", "NSR-98", "does not cover"),
        ("L6X4X1/2", "NSR-10", "unequal legs"),
        ("box 1200x300x6 mm", "IMCA", "slender webs"),
        ("tube 900x3 mm", "NSR-98", "thinner"),
        ("I 1650x400x6x25 mm", "NSR-10", "more slender"),
        ("I 2000x120x12x10 mm", "NSR-98", "10 times"),
        ("I 600x400x8x20x120x12 mm", "NSR-10", "too unequal"),
    ],
)
def test_refusals(section, edition, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        nsr_xl.flexure(section, Fy, 1000, basis=edition)


@pytest.mark.parametrize("edition", ["NSR-98", "NSR-10", "IMCA"])
def test_no_two_steps_share_a_symbol(edition):
    for name in ("NSR_FLEXURE", "NSR_SHEAR", "NSR_FLEXURE_CLASS", "NSR_ANGLE_FLEXURE"):
        for plan in plans(functions()[name], edition):
            symbols = [step.symbol for step in plan.steps]
            assert sorted(symbols) == sorted(set(symbols))


def test_close_stiffeners_allow_a_thinner_web():
    s, aw = "I 1650x400x6x25 mm", 0.96
    Rpg = 1 - aw / (1200 + 300 * aw) * (1600 / 6 - 5.7 * R)
    expected = 0.9 * Rpg * Fy * props(s, "Sx")[0]
    assert nsr_xl.girder_flexure(s, Fy, 0, 2400, basis="NSR-10") == pytest.approx(expected)


def test_a_small_flange_yields_first():
    s = "I 600x300x8x20x200x12 mm"  # the bottom flange has 0.15 of Iy, so Rpc = 1
    check(Fy * props(s, "Sx_bot")[0], s, 0, "NSR-10", side="bottom")
    s = "I 1645x400x8x25x350x20 mm"
    check(Fy * props(s, "Sx_bot")[0], s, 0, "NSR-10", side="top")


def test_flanges_about_y():
    s = "I 400x360x10x12 mm"
    S, Z = props(s, "Sy Zy")
    check(line(Fy * Z, 0.7 * Fy * S, 15, 0.38 * R, R), s, 0, "NSR-10", axis="y")
    limit = 162 / sqrt(230 / KSI / (4 / sqrt(37.6)))
    check(line(1.5 * Fy * S, 230 * S, 15, 65 / K, limit), s, 0, "NSR-98", axis="y")


def test_double_angles():
    s = "2L4X4X1/4"
    (S,) = props(s, "Sx")
    check(1.5 * Fy * S, s, 0, "NSR-10", side="top")
    check(Fy * S, s, 0, "NSR-10")
    check((1.340 - 0.00447 * 16 * K) * Fy * S, s, 0, "NSR-98")


def test_the_tension_flange_of_a_noncompact_web_yields_first():
    s = "I 1000x300x7x25x250x20 mm"
    Z, Sxt, y, yp = props(s, "Zx Sx_bot y yp")
    limit = (y - 25) / (yp - 25) * R / (0.54 * Z / Sxt - 0.09) ** 2
    expected = line(Fy * Z, Fy * Sxt, 2 * (y - 25) / 7, limit, 5.7 * R)
    assert Fy * Sxt < expected < Fy * Z
    check(expected, s, 0, "NSR-10", side="top")


def test_a_tee_about_y_can_buckle_laterally():
    Ix, J, Sy = props("WT6X20", "Ix J Sy")
    Me, My = pi / 10_000 * sqrt(E * Ix * 77_200 * J), Fy * Sy
    check((1.92 - 1.17 * sqrt(My / Me)) * My, "WT6X20", 10_000, "NSR-10", axis="y")


def test_the_flanges_of_a_box_in_nsr_98():
    S, Z = props("box 320x320x10 mm", "Sx Zx")
    check(line(Fy * Z, 230 * S, 30, 190 / K, 238 / K), "box 320x320x10 mm", 9000, "NSR-98")
