"""Cb, classes, lengths at hinges, holes and cover plates, against hand arithmetic."""

from math import sqrt

import pytest

import nsr_xl
from udf_tests.provisions.flexure.by_hand import KSI, K, check_steps, line, props, remarks

I = "I 600x250x10x20 mm"
RY = sqrt((2 * 20 * 250**3 + 560 * 10**3) / 12 / 15_600)
Z, S = 5000 * 580 + 10 * 560**2 / 4, (250 * 600**3 - 240 * 560**3) / 3600
BOX_A, BOX_J, BOX_S, BOX_Z, BOX_RY = props("box 400x200x10 mm", "A J Sx Zx ry")
BOX_RIGIDITY = BOX_RY * sqrt(BOX_J * BOX_A)
UNEQUAL = "I 600x300x10x20x250x16 mm"


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("cb", (-100, 75, -100, 75), 12.5 / 11),
        ("cb", (100, 0, 0, 0, "IMCA"), 5),
        ("cb", (100, 0, 0, 0, "NSR-10"), 3),
        ("cb", (100, 50, 0, -50, "NSR-10", 0.25), 12.5 / 5.5 * 0.625),
        ("cb", (0, 0, 0, 0), 1),
        ("cb", (0, 0, 0, 0, "NSR-10"), 1),
        ("mp", (I, 345), 345 * Z),
        ("lp", (I, 345), 790 * RY / sqrt(345)),
        ("lp", ("HSS8X4X1/4", 345, "NSR-10"), "n/a"),
        ("lp", ("HSS8X8X1/4", 345), "n/a"),
        ("lr", ("HSS8X8X1/4", 345), "n/a"),
        ("lp", ("flat bar 100x10 mm", 400, "NSR-10"), 40),
        ("lr", ("flat bar 100x10 mm", 400, "NSR-10"), 950),
        ("lp", ("box 400x200x10 mm", 400), 26_000 * BOX_RIGIDITY / (400 * BOX_Z)),
        ("lr", ("box 400x200x10 mm", 400), 400_000 * BOX_RIGIDITY / (400 * BOX_S)),
        ("lpd", ("flat bar 100x10 mm", 345, 1), 160 * 10 / sqrt(12)),
        ("lpd", ("flat bar 100x10 mm", 400, 0.5, "NSR-10"), 0.22 * 500 * 10 / sqrt(12)),
        ("lpd", ("HSS8X8X1/2", 345, 0), "n/a"),
        ("lpd", ("HSS8X8X1/2", 345, 0, "NSR-10"), "n/a"),
        ("lpd", ("tube 200x10 mm", 345, 0), "n/a"),
        ("lpd", (I, 400, 0.5, "NSR-10", -1.2), 0.044 * 500 * RY),
        ("lm", ("flat bar 100x10 mm", 400, -1, "NSR-10"), 50 * 10 / sqrt(12)),
        ("lm", ("HSS8X8X1/2", 345, 0, "NSR-10"), "n/a"),
        ("lpd", (I, 345, -0.5), 17_200 / 345 * RY),
        ("lpd", ("flat bar 100x10 mm", 345, -1), 60 * 10 / sqrt(12)),
        ("lpd", (I, 400, 0.5, "NSR-10"), 0.158 * 500 * RY),
        ("lpd", (I, 400, 0.5, "NSR-10", 0.75), 0.082 * 500 * RY),
        ("lm", (I, 400, 0.5, "NSR-10"), 0.158 * 500 * RY),
        ("flexure_class", ("W18X50", 345), "compact"),
        ("flexure_class", ("W14X90", 345, "NSR-10"), "noncompact"),
        ("flexure_class", ("I 1450x400x8x25 mm", 345), "slender"),
        ("flexure_class", ("round bar 20 mm", 345), "compact"),
        ("flexure_class", ("I 1450x400x8x25 mm", 345, "NSR-10", "x", "top", "flange"), "compact"),
        ("flexure_class", ("L4X4X1/4", 345, "NSR-10"), "noncompact"),
        ("flexure_class", ("HSS10X10X1/4", 345, "NSR-10"), "slender"),
        ("flexure_class", ("WT9X25", 345, "NSR-10"), "slender"),
        ("flexure_class", ("tube 600x6 mm", 345), "noncompact"),
        ("flange_holes", (I, 400, 450, 4700, "NSR-10"), 0.9 * 450 * 0.94 * S),  # Yt = 1.1
        ("flange_holes", (I, 300, 450, 4000), "n/a"),
        ("flange_holes", (I, 345, 450, 4000, "NSR-10"), "n/a"),
        ("flange_holes", (I, 345, 450, 3500, "NSR-10"), 0.9 * 450 * 0.7 * S),
        ("flange_holes", (I, 300, 450, 3600), 0.9 * 300 * (Z - 500 * 580)),
        ("flange_effective_area", (5000, 4000, 300, 450), 5000),
        ("flange_effective_area", (5000, 3600, 300, 450), 4500),
        ("cover_plate_length", (150, 12, 9), 150),
        ("cover_plate_length", (150, 12, 8), 225),
        ("cover_plate_length", (150, 12), 300),
        ("cover_plate_length", (150, 12, 9, "NSR-10"), 150),
        ("cover_plate_length", (150, 12, 8, "NSR-10"), 225),
        ("cover_plate_length", (150, 12, 0, "NSR-10"), 300),
        ("cover_plate_max_area", (3000,), 7000),
        ("hybrid_axial_limit", (345, 20_000), 931_500),
        ("girder_web_limit", (500, 1.5, "NSR-10"), 240),
        ("girder_web_limit", (500, 1.6, "NSR-10"), 160),
        ("girder_web_limit", (50 * KSI, 1.5), 2000 / sqrt(50)),
        ("girder_web_limit", (50 * KSI, 1.6), 14_000 / sqrt(50 * 66.5)),
        ("girder_web_limit", (250, None, "NSR-10"), 260),
    ],
)
def test_values(name, arguments, expected):
    assert getattr(nsr_xl, name)(*arguments) == pytest.approx(expected)


def test_axial_force_makes_a_web_noncompact_in_nsr_98():
    k, Pu = sqrt(345 / 6.894757), 0.5 * 0.9 * 345 * 15_600
    p, r = 191 / k * 1.83, 970 / k * 0.63
    expected = 0.9 * 345 * (Z - (Z - S) * (56 - p) / (r - p))
    assert nsr_xl.flexure_with_axial(I, 345, 0, Pu) == pytest.approx(expected)


def test_a_light_axial_force_lowers_the_compact_limit():
    Pu = 0.1 * 0.9 * 345 * 15_600
    check_steps({"λpw": 640 / K * 0.725}, "NSR_FLEXURE_WITH_AXIAL", I, 345, 0, Pu)


def test_holes_in_a_noncompact_flange_in_nsr_98():
    # Afe = 5/6 × 450/345 × 3220 = 3500 of 4200 mm², with ho = 276 and d = 290.
    Sx, Zx = props("HEA 300", "Sx Zx")
    Ze, Se = Zx - 700 * 276, Sx - 700 * 276**2 / 290
    Mn = line(345 * Ze, 275 * Se, 300 / 28, 65 / K, 141 / sqrt(275 / KSI))
    assert nsr_xl.flange_holes("HEA 300", 345, 450, 3220) == pytest.approx(0.9 * Mn)


def test_cb_says_when_it_leaves_out_rm():
    assert "Rm is taken as 1" in remarks("NSR_CB", 100, 50, 0, -50, "NSR-10")


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("cb", (50, 75, 100, 75), "greatest moment"),
        ("cb", (100, 50, 0, 50, "IMCA", 0.25), "Rm"),
        ("lpd", ("W14X90", 345, 0), "compact"),
        ("lpd", (I, 480, 0), "too strong"),
        ("lpd", (I, 345, 0, "NSR-98", 0.5), "no Mmid"),
        ("lpd", (UNEQUAL, 345, 0), "which one is in compression"),
        ("lpd", (UNEQUAL, 345, 0, "NSR-98", 0, "bottom"), "the smaller one"),
        ("lpd", (UNEQUAL, 345, 0, "NSR-10", 0, "top"), "doubly symmetric"),
        ("lpd", ("box 270x270x10 mm", 345, 0, "NSR-10"), "too thin"),
        ("lpd", ("tube 300x10 mm", 345, 0, "NSR-10"), "too thin"),
        ("lm", (I, 345, 0), "does not cover"),
        ("mp", ("L4X4X1/4", 345, "NSR-10"), "no plastic moment"),
        ("flexure_with_axial", (I, 345, 0, 5e6), "alone yields"),
        ("flexure_with_axial", (I, 345, 0, 1e5, 1, "NSR-10"), "does not cover"),
        ("flexure_class", ("tube 200x10 mm", 345, "NSR-10", "x", "top", "web"), "no such element"),
        ("flange_holes", ("I 1450x400x8x25 mm", 345, 450, 7000), "web is slender"),
        ("flange_holes", (UNEQUAL, 345, 450, 3000), "unequal flanges"),
        ("flange_holes", (UNEQUAL, 345, 450, 3000, "NSR-10"), "gross area"),
        ("flange_effective_area", (5000, 4000, 300, 450, "IMCA"), "does not cover"),
        ("hybrid_axial_limit", (345, 20_000, "NSR-10"), "does not cover"),
        ("cover_plate_length", (150, 12, 13), "larger than"),
        ("flexure", ("IPE 300", 345, 6), "looks like metres"),
        ("flexure", ("IPE 300", "A572-50", 9, 1, "IMCA kgf-cm"), "looks like metres"),
        ("flexure", ("flat bar 200x10 mm", 345, 3), "looks like metres"),
        ("flexure", ("L4X4X1/4", 345, 2, 1, "NSR-10"), "looks like metres"),
        ("girder_flexure", (I, 345, 6, 1000), "looks like metres"),
        ("flexure_with_axial", (I, 345, 6, 1000), "looks like metres"),
        ("lp", ("WT9X25", 345), "tees"),
        ("flange_holes", (I, 345, 450, 5100), "net area"),
    ],
)
def test_refusals(name, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, name)(*arguments)
