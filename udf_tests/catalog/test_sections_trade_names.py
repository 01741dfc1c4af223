"""Tubes, angles and cold-formed sections as Colombia and Mexico name them."""

from math import pi

import pytest

import nsr_xl
from nsr_xl.catalog.sections import find_section

NAMES = {
    "PTE 100x100x4 mm": ["PTE 100x100x4", "PTE100X100X4.0", "PTS 100x100x4", "PTR 10x10x0,4 cm"],
    "PTE 114.3x3 mm": ["PTE 114.3x3", "pte 114,3 x 3 mm"],
    "PTE 101.6x101.6x3.175 mm": ["PTR 4x4x1/8", "PTR 4x4x1/8 in", 'PTR 4"x4"x⅛"', "PTR 4x4x.125"],
    "PTE 102x102x3.2 mm": ["PTR 102x102x3.2"],
    "RHS 200x100x5 mm": ["RHS200X100X5"],
    "RHS 100x100x4 mm": ["SHS100X4", "SHS 100x100x4", "tubo cuadrado 100x4 mm"],
    "tube 114.3x3 mm": ["CHS114.3X3"],
    "HSS5X5X3/16": ["HSS5X5X.188", "HSS5X5X0.1875"],
    "W12X26": ["IPR 12x26", "IPR 305x38.7"],
    "C10X15.3": ["CPS 10x15.3"],
    "S6X12.5": ["IPS 6x12.5"],
    "round bar 19 mm": ["OS 19"],
    "round bar 19.05 mm": ["OS 3/4"],
    "L2X2X1/8": ["L 2x1/8", "L 51x3.2"],
    "2L2X2X1/8": ["2L 2x1/8"],
    "angle 50x50x5 mm": ["L 50x50x5", "L50x5", "angle 50x50x5 mm", "APS 50x5"],
    "angle 100x100x6 mm": ["L 100x100x6"],
    "angle 75x50x6 mm": ["L 75x50x6"],
    "angle 38.1x38.1x3.175 mm": [
        "L1-1/2X1-1/2X1/8",
        "ángulo 1-1/2x1-1/2x1/8 in",
        "LI 38 x 3",
        'LI 1 1/2" x 1/8"',
    ],
    "angle 31.75x31.75x3.175 mm": ["LI 32 x 3"],
    "angle 38.1x38.1x4.7625 mm": ["LI 38 x 5"],
    "angle 50.8x50.8x4.7625 mm": ["ANGULO 2X3/16"],
    "double angle 50x50x5 mm": ["2L 50x50x5", "ángulo doble 50x50x5 mm"],
    "double angle 50x50x5x10 mm": ["2L 50x50x5x10"],
    "double angle 50x75x6x10 mm": ["2L 75x50x6x10 SLBB"],
    "double angle 75x50x6x0 mm": ["2L 75x50x6 LLBB"],
    "perlin 220x80x20x2 mm": ["perlín 220x80x20x2", "PHR C 220x80x20x2.0", "PHR C220x80x20-2.0"],
    "perlin 220x80x20x2 R6 mm": ["perlin 220x80x20x2 R6", "MONTEN 220x80x20x2 mm R=6"],
    "perlin 228.6x63.5x19.6342x1.4986 R4.7625 mm": ["perlin 9x2.5x0.773x0.059 R0.1875 in"],
    "perlin 150x50x0x3 mm": ["plain C 150x50x3 mm", "perlín U 150x50x3"],
    "perlin Z 200x65x20x2 mm 50°": ["Z 200x65x20x2 50°", "PHR Z 200x65x20x2 50 grados mm"],
    "2C box 220x80x20x2 mm": ["cajón de perlines 220x80x20x2"],
    "2C I 220x80x20x2 mm": ["I de perlines 220x80x20x2 mm"],
}


@pytest.mark.parametrize(("name", "text"), [(n, t) for n, ts in NAMES.items() for t in ts])
def test_spellings(name, text):
    assert find_section(text).name == name
    assert find_section(text).properties == pytest.approx(find_section(name).properties, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("PTE 12x12x0.9", "millimetres or in inches"),
        ("PTE 100x100x1/8", "millimetres or in inches"),
        ("L 10x10x2", "millimetres or in inches"),
        ("OS 1", "millimetres or in inches"),
        ("PTR 102x3.2", "d x B x t"),
        ("PTR 2x2 cal 14", "gauge"),
        ("L 100x40", "d x b x t"),
        ("L 50x75x5", "b ≤ d"),
        ("LI 40x4", "type angle 40x40x4 mm"),
        ("HSS100x50x3", "type PTE 100x50x3 mm"),
        ("2L 75x50x6", "LLBB"),
        ("C 220x80x20x2", "type perlin 220x80x20x2 mm"),
        ("PHR C 220x80x2", "Neither a lip"),
        ("MONTEN 8 cal 14", "Neither a lip"),
        ("cajón de perlines", "Neither a lip"),
        ("PHR cajón 220x160x20x2", "sizes of one of them"),
        ("perlin Z 200x65x20x2", "angle of its lips"),
        ("perlin 200x65x20x2 45°", "those of a C at 90"),
        ("perlin 80x220x20x2", "bf ≤ d"),
        ("perlin 220x80x2x20", "lip"),
    ],
)
def test_a_refusal_says_what_to_type(text, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        find_section(text)


def test_a_nominal_wall_is_reduced_and_still_weighs():
    p = find_section("PTE 114.3x3").properties
    assert (p["t_nom"], p["t"], p["A"]) == pytest.approx((3, 2.79, pi * (114.3 - 2.79) * 2.79))
    assert p["weight"] == pytest.approx(7850e-6 * pi * 111.3 * 3, rel=0.003)
    # AISC Manual Table 1-12, HSS4X4X1/8.
    found = [nsr_xl.section("PTR 4x4x1/8", key, "kip-in") for key in ("A", "Ix", "Zx", "J")]
    assert found == pytest.approx([1.77, 4.40, 2.56, 6.91], rel=0.005)


@pytest.mark.parametrize("edition", ["NSR-98", "NSR-10", "IMCA"])
def test_the_steps_say_which_wall_is_used(edition):
    def rows(section):
        return nsr_xl.explain("compression", section, "A500-C", "3 m", "3 m", f"{edition} kN-mm")

    nominal, design = rows("PTE 100x100x4"), rows("tubo 100x100x4 mm")
    assert [row[3] for row in nominal if row[1].startswith("tdes =")] == [pytest.approx(3.72)]
    assert not any(row[1] == "Warning" for row in nominal + rows("HSS4X4X1/4"))
    assert any(row[1] == "Warning" and "design wall" in row[5] for row in design)
    assert nominal[-1][3] == pytest.approx(rows("tubo 100x100x3.72 mm")[-1][3])


def test_a_selection_warns_of_a_typed_wall_too():
    rows = nsr_xl.explain("select", "tubo 100x100x4 mm", 345, 0, 0, 0, "100 kN", 0)
    assert any("design wall" in row[5] for row in rows)


def test_a_tube_that_passes_on_its_nominal_wall_fails_on_its_design_wall():
    call = ("A500-C", "3 m", "3 m", "3 m", "295 kN", 0)
    ratios = nsr_xl.member(["tubo 100x100x4 mm", "PTE 100x100x4"], *call, basis="NSR-10")
    assert ratios == pytest.approx([0.982, 1.048], abs=0.001)


def test_an_angle_by_hand():
    p = find_section("L 50x50x5").properties
    y = (250 * 2.5 + 225 * 27.5) / 475
    Ix = 50 * 5**3 / 12 + 250 * (y - 2.5) ** 2 + 5 * 45**3 / 12 + 225 * (27.5 - y) ** 2
    assert (p["A"], p["y"], p["Ix"]) == pytest.approx((475, y, Ix))
    pair = find_section("2L 50x50x5x10").properties
    assert pair["Iy"] == pytest.approx(2 * (Ix + 475 * (y + 5) ** 2))
