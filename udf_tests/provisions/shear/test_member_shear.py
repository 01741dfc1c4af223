"""Shear against AISC Design Examples v13 (kips), and against hand arithmetic (N and mm)."""

from math import pi, sqrt

import pytest

import nsr_xl

G8 = "I 36x12x0.313x1.5 in"
GIRDER = "I 1240x350x8x20 mm"  # h/tw = 150, Aw = 9920
NARROW, LIGHT = "I 1260x190x8x30 mm", "I 1224x300x8x12 mm"
TEE = [["shape", "tee"], ["d", 320], ["bf", 200], ["tw", 10], ["tf", 15]]
CV = 1.51 * 200_000 * 10 / (150**2 * 345)  # with a = h
FIELD = 0.9 * 207 * 9920 * (CV + (1 - CV) / (1.15 * sqrt(2)))
CV_98 = 44_000 * 6.894757 * 10 / (150**2 * 345)
FIELD_98 = 0.9 * 207 * 9920 * (CV_98 + (1 - CV_98) / (1.15 * sqrt(2)))


@pytest.mark.parametrize(
    ("name", "given", "options", "lrfd", "asd"),
    [
        ("shear", ("W24X62", 50), {}, 306, 204),  # G.1
        ("shear", ("C15X33.9", 36), {}, 117, 77.6),  # G.2
        ("shear", ("L5X3X1/4", 36), {}, 24.3, 16.2),  # G.3
        ("tube_shear", ("HSS16.000X0.375", 42, 192), {}, 195, 130),  # G.5
        ("shear", ("W21X48", 50), {"axis": "y"}, 189, 126),  # G.6
        ("shear", ("C9X20", 36), {"axis": "y"}, 42.6, 28.3),  # G.7
        # G.8 rounds h/tw = 105.4 to 105, which raises its figures by about 1 %.
        ("shear", (G8, 36), {}, 120, 80.0),
        ("stiffened_shear", (G8, 36, 59), {}, 159, 106),
        ("stiffened_shear", (G8, 36, 99), {"tension_field": True}, 158, 105),
    ],
)
def test_design_examples(name, given, options, lrfd, asd):
    for basis, expected in (("NSR-10", lrfd), ("IMCA ASD", asd)):
        found = getattr(nsr_xl, name)(*given, f"{basis} kip-in", **options)
        assert found == pytest.approx(expected, rel=0.015 if G8 in given else 0.005)


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("shear", ("I 590x250x10x20 mm", 400), 0.9 * 240 * 5900),  # h/tw = 1100/√Fy = 55
        ("shear", ("I 640x250x10x20 mm", 400), 0.9 * 240 * 6400 * 55 / 60),
        ("shear", (GIRDER, 345), 0.9 * 905_000 * 9920 / 150**2),
        ("shear", ("I 640x250x10x20 mm", 400, "NSR-10"), 0.9 * 240 * 6400 * 55 / 60),
        ("shear", ("W16X26", 50, "NSR-10 kip-in"), 0.9 * 30 * 15.7 * 0.25),  # 2.24 √(E/Fy) < h/tw
        ("shear", ("RHS 200x100x6 mm", 345, "NSR-10"), 0.9 * 207 * 2 * 182 * 6),
        ("shear", ("RHS 200x100x6 mm", 345, "NSR-10", "y"), 0.9 * 207 * 2 * 82 * 6),
        ("shear", ("box 400x300x12 mm", 345), 0.9 * 207 * 2 * 400 * 12),
        ("shear", ("flat bar 100x10 mm", 345), 0.9 * 207 * 1000 / 1.5),
        ("shear", ("round bar 20 mm", 345, "NSR-10"), 0.9 * 207 * 75 * pi),
        ("shear", ("tube 800x8 mm", 345, "NSR-10"), 0.9 * 156 * pi * 792 * 4),
        ("shear", ("tube 800x8 mm", 345), 0.85 * 156 * pi * 792 * 4),
        ("shear", ("tube 200x10 mm", 345), 0.9 * 207 * pi * 190 * 5),
        ("tube_shear", ("tube 800x8 mm", 345, 8000, "NSR-10"), 0.9 * 207 * pi * 792 * 4),
        # 1.6 E / (√25 × 100^1.25) = 202.4 MPa
        ("tube_shear", ("tube 800x8 mm", 345, 20_000, "NSR-10"), 0.9 * 202.3858 * pi * 792 * 4),
        ("tube_shear", ("tube 800x8 mm", 345, 20_000), 0.85 * 202.3858 * pi * 792 * 4),
        ("shear", ("RHS 200x100x6 mm", 345), 0.9 * 207 * 2 * 182 * 6),
        ("shear", (TEE, 345, "NSR-10"), 0.9 * 207 * 3200 * 1.1 * sqrt(1.2 * 2e5 / 345) / 32),
        ("shear", (TEE, 345), 0.9 * 207 * 3200 * 187 * sqrt(1.2 * 6.894757 / 345) / 32),
        ("shear", (TEE, 345, "NSR-10", "y"), 0.9 * 207 * 200 * 15),
        ("shear", ("2L4X4X1/4", 36, "NSR-10 kip-in"), 0.9 * 21.6 * 2),
        ("shear", ("I 600x300x8x20x250x16 mm", 345, "NSR-10", "y"), 0.9 * 207 * 10_000),
        # Iy = 53.38e6 mm⁴, and each flange's peak stress is V (bf/2)² / (2 Iy).
        ("shear", ("I 600x200x10x40 mm", 345, "NSR-98", "y"), 0.9 * 207 * 2 * 53_376_667 / 1e4),
        ("shear", ("flat bar 400x10 mm", 345), 0.85 * 0.6 * 44e3 * 6.894757 * 1.2 / 0.6),
        ("shear", ("flat bar 100x10 mm", 345, "NSR-10"), 0.9 * 207 * 1000 / 1.5),
        ("stiffened_shear", ("I 640x250x10x20 mm", 345, 600, "NSR-10", True), 0.9 * 207 * 6400),
        ("stiffened_shear", ("I 640x250x10x20 mm", 345, 600, "NSR-98", True), 0.9 * 207 * 6400),
        ("stiffened_shear", (GIRDER, 345, 3700, "NSR-98", True), 0.9 * 207 * 9920 * CV_98 / 2),
        # No tension field with h/bf = 6.3, nor with 2 Aw / (Afc + Aft) = 2.7.
        ("stiffened_shear", (NARROW, 345, 1200, "NSR-10", True), 0.9 * 207 * 10_080 * CV),
        ("stiffened_shear", (LIGHT, 345, 1200, "NSR-10", True), 0.9 * 207 * 9792 * CV),
        ("stiffened_shear", (GIRDER, 345, 1200, "NSR-10"), 0.9 * 207 * 9920 * CV),
        ("stiffened_shear", (GIRDER, 345, 1200, "NSR-10", True), FIELD),
        ("stiffened_shear", (GIRDER, 345, 1200, "NSR-98", True), FIELD_98),
        ("stiffened_shear", (GIRDER, 345, 3700, "NSR-10", True), 0.9 * 207 * 9920 * CV / 2),
        ("shear_stiffeners", (GIRDER, 345, 3e5), "not required"),
        ("shear_stiffeners", (GIRDER, 345, -6e5), "required"),
        ("shear_stiffeners", (GIRDER, 345, 2e6), "web too weak"),
        # With Fy = 345, h/tw = 250 is allowed only between close stiffeners, and 300 never.
        ("shear_stiffeners", ("I 1550x400x6x25 mm", 345, 1000, "NSR-10"), "required"),
        ("shear_stiffeners", ("I 1550x400x6x25 mm", 345, 1000), "required"),
        ("shear_stiffeners", ("I 1550x400x6x25 mm", 250, 1000), "not required"),
        ("shear_stiffeners", ("I 1850x400x6x25 mm", 345, 1000, "NSR-10"), "web too weak"),
        ("tension_field_inertia", (GIRDER, 345, 1200, 1e5, 345, "NSR-10"), 1200 * 512 * 0.5),
        ("tension_field_inertia", (GIRDER, 345, 3700, 1e5, 345, "NSR-10"), 1200 * 512 * 0.5),
        ("tension_field_inertia", ("I 640x250x10x20 mm", 345, 600, 1e6, 345, "NSR-10"), 3e5),
        ("shear", ("W16X26", 50, "IMCA ASD kip-in"), 30 * 15.7 * 0.25 / 1.67),
        ("tension_field_area", (GIRDER, 345, 1200, 1e5, 345), 0),
        ("shear_stiffener_slenderness", (36, "NSR-98 kip-in"), 95 / 6),
        ("shear_stiffener_weld_gap", (20, "NSR-10"), 250),
        ("shear_stiffener_inertia", (GIRDER, 600, "NSR-10"), 600 * 512 * 8),
        ("shear_stiffener_inertia", (GIRDER, 2400, "NSR-10"), 1200 * 512 * 0.5),
        ("shear_stiffener_inertia", (GIRDER, 2400), 2400 * 512 * 0.5),
        (
            "tension_field_inertia",
            (GIRDER, 345, 1200, FIELD, 345, "NSR-10"),
            1200**4 / 40 * (345 / 200_000) ** 1.5,
        ),
        (
            "tension_field_area",
            (GIRDER, 345, 1200, 0.9 * FIELD_98, 345),
            0.15 * 2.4 * 9600 * (1 - CV_98) * 0.9 - 18 * 64,
        ),
        ("tension_field_interaction", (90, 100, -90, 100), 0.9 * 1.625 / 1.375),
        ("shear_stiffener_slenderness", (500, "NSR-10"), 11.2),
        ("shear_stiffener_weld_gap", (8,), 128),
    ],
)
def test_values(name, arguments, expected):
    assert getattr(nsr_xl, name)(*arguments) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("shear", ("I 1650x400x6x25 mm", 345), "needs stiffeners"),
        ("stiffened_shear", ("I 1650x400x6x25 mm", 345, 3000), "more slender"),
        ("shear", ("box 1600x300x6 mm", 345), "over 260"),
        ("tension_field_inertia", (GIRDER, 345, 1200, 1e5, 250), "does not cover"),
        ("tension_field_area", (GIRDER, 345, 1200, 1e5, 250, "NSR-10"), "does not cover"),
        ("tension_field_interaction", (90, 100, 90, 100, "NSR-10"), "does not cover"),
        ("stiffened_shear", ("HSS8X4X1/4", 345, 300), "hollow"),
        ("tension_field_inertia", (GIRDER, 345, 1200, 2e6, 250, "IMCA"), "cannot carry"),
    ],
)
def test_refusals(name, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, name)(*arguments)


def test_a_stiffener_serves_the_panels_on_both_its_sides():
    def inertia(a, a_next):
        girder = ("I 60x16x0.3125x1 in", 50, a, 100, 50, "NSR-10 kip-in")
        return nsr_xl.tension_field_inertia(*girder, a_next)

    # h = 58, and the web does not buckle under this shear, so that F.2.7.2-7 governs.
    assert inertia(58, None) == pytest.approx(58 * 0.3125**3 * 0.5)
    shorter = 24 * 0.3125**3 * (2.5 / (24 / 58) ** 2 - 2)
    assert inertia(58, 24) == inertia(24, 58) == pytest.approx(shorter)
