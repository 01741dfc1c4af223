"""The limits of composite construction from both sides, and the factors of each method."""

from math import pi, sqrt

import pytest

import nsr_xl as n

SI, OLD, ASD = "NSR-10 NOMINAL", "NSR-98 NOMINAL", "IMCA ASD"
PLATES, BOX = "I 400x200x10x10 mm", "box 300x300x10 mm"
STUD, ASC = (19, 28, 25000, 450), pi * 19**2 / 4
KSI = 6.894757


def beam(section=PLATES, Fy=250, t_slab=100, fc=28, h_rib=0, basis=SI, **options):
    return n.composite_flexure(section, Fy, 2000, t_slab, fc, "full", h_rib, basis, **options)


def hogging(section=PLATES, Lb=0, basis=SI):
    return n.composite_negative_flexure(section, 250, Lb, 1000, 400, 80, "full", basis)


def filled(section=BOX, fc=28, basis=SI, **options):
    return n.filled_compression(section, 320, 3000, 3000, fc, 25000, basis, **options)


def encased(B=300, H=500, Asr=1000, basis=SI, **options):
    return n.encased_compression(
        PLATES, 250, 3000, 3000, 28, 25000, B, H, Asr, 420, basis, **options
    )


def on_deck(deck="perpendicular", d=19, h_rib=50, w_rib=150, Hs=100, per_rib=1, basis=SI):
    return n.stud(d, 28, 25000, 450, basis, deck, h_rib, w_rib, Hs, per_rib)


def girder(h):
    return f"I {h + 20}x200x10x10 mm"


def box(ratio):
    """A wall of 10 mm, whose clear width is `ratio` times that."""
    return f"box {10 * ratio + 20}x{10 * ratio + 20}x10 mm"


RY = sqrt((2 * 10 * 200**3 + 380 * 10**3) / 12 / 7800)


@pytest.mark.parametrize(
    ("call", "inside", "outside", "cause"),
    [
        (lambda x: beam(fc=x), "210 kgf/cm2", 20.5, "21 MPa"),
        (lambda x: beam(fc=x, basis=ASD), "3 ksi", "200 kgf/cm2", "21 MPa"),
        (lambda x: filled(fc=x, basis=OLD), 20, 19.9, "20 MPa"),
        (lambda x: filled(fc=x, basis=OLD, lightweight=True), 30, 29.9, "30 MPa"),
        (lambda x: filled(fc=x, basis=OLD), "8 ksi", 55.3, "55 MPa"),
        (lambda x: n.concrete_modulus(28, x, SI), 1500, 1499, "1500"),
        (lambda x: beam(h_rib=x), "3 in", 76.3, "too high"),
        (lambda x: beam(t_slab=x, h_rib=50), 50, 49.9, "50 mm"),
        # 3.76 √800 = 106.35 and 1680/√250 = 106.25.
        (lambda x: beam(girder(x)), 1063, 1064, "slender web"),
        (lambda x: beam(girder(x), basis=OLD), 1062, 1063, "slender web"),
        # 0.40 E/Fy = 200.
        (lambda x: beam(girder(x), 400, Ec=25000, shored=True), 2000, 2001, "too slender"),
        (lambda x: beam(M_steel=x, shored=True), 0, 1e6, "shored"),
        # Fy Sx = 250 x 2 x (10 x 1200³/12 + 4000 x 605² + 33 333)/1220 = 1190.2 kN·m.
        (lambda x: beam(girder(1200), Ec=25000, M_steel=x), 1190e6, 1191e6, "alone yields"),
        (lambda x: hogging(Lb=x * RY), 1.76 * sqrt(800), 49.8, "braced"),
        (lambda x: hogging(Lb=x * RY, basis=OLD), 790 / sqrt(250), 50, "braced"),
        (lambda x: hogging(f"I 400x{x}x10x10 mm"), 214, 216, "compact"),  # bf/2tf ≤ 10.75
        (lambda x: hogging(girder(x)), 1063, 1064, "compact"),
        (lambda x: n.stud(*STUD, Hs=x), 76, 75.9, "4 d"),
        (lambda x: n.stud(*STUD, tf=x), 7.6, 7.5, "2.5 tf"),
        (lambda x: on_deck(d=x), "3/4 in", 20, "19 mm"),
        (lambda x: on_deck(w_rib=x), 50, 49.9, "50 mm wide"),
        (lambda x: on_deck(Hs=x), 88, 87.9, "38 mm"),
        (lambda x: on_deck(h_rib=x), 10, 0, "needs h_rib"),
        (lambda x: on_deck("parallel", w_rib=x, per_rib=2), 126, 125.9, "too narrow"),
        (lambda x: on_deck("parallel", h_rib=x, w_rib=60, per_rib=2), 37.9, 38, "too narrow"),
        (lambda x: n.bolt_connector(16, x, 28, 25000, 510, SI), 96, 95.9, "6 d"),
        (lambda x: n.bolt_connector(16, x, 28, 25000, 510, SI), 900, 901, "900 mm"),
        (lambda x: n.transfer_stud(20, x, 450, SI), 100, 99, "5 d"),
        (lambda x: n.transfer_stud(20, x, 450, SI, "shear", True), 140, 139, "7 d"),
        (lambda x: n.transfer_stud(20, x, 450, SI, "tension"), 160, 159, "8 d"),
        (lambda x: n.transfer_stud(20, x, 450, SI, "tension", True), 200, 199, "10 d"),
        (lambda x: n.transfer_force(1e6, PLATES, 250, x, "steel", SI), 1950e3, 1949e3, "As Fy"),
        (lambda x: encased(Asr=x), 600, 599, "0.4 %"),
        (lambda x: encased(Asr=x, basis=OLD), 1, 0, "needs bars"),
        (lambda x: encased(Asr=x), 35550, 35551, "do not fit"),
        (lambda x: encased(H=x, basis=OLD), 650, 651, "4 %"),
        (lambda x: encased(1000, x, 4000), 780, 781, "1 %"),
        (lambda x: encased(B=x), 201, 200, "enclose"),
        (lambda x: encased(Isrx=x), 1000 * 250**2, 1000 * 251**2, "outside"),
        (lambda x: filled(Asr=1000, Fyr=420, Isry=x), 1000 * 150**2, 1000 * 151**2, "outside"),
        (lambda x: filled(Asr=x), 0, 1, "Fyr"),
        # E/Fy = 625. NSR-98: B/t ≤ √1875 = 43.3 and D/t ≤ √5000 = 70.7.
        (lambda x: filled(f"box {x}x300x10 mm", basis=OLD), 433, 434, "too thin"),
        (lambda x: filled(f"tube {x}x10 mm", basis=OLD), 707, 708, "too thin"),
        (lambda x: filled(box(x)), 125, 126, "too thin"),
        (lambda x: filled(f"tube {x}x10 mm"), 1937, 1938, "too thin"),
        (lambda x: n.filled_flexure(box(x), 320, 28, SI), 125, 126, "too thin"),
        (lambda x: n.filled_flexure(f"box {x}x300x10 mm", 320, 28, SI), 1445, 1446, "too thin"),
        (lambda x: n.filled_flexure(f"tube {x}x10 mm", 320, 28, SI), 1937, 1938, "too thin"),
        (lambda x: n.encased_tie_spacing(500, 500, SI, x), 9.5, 9.4, "9.5 mm"),
    ],
)
def test_both_sides_of_a_limit(call, inside, outside, cause):
    assert call(inside) >= 0
    with pytest.raises(n.InputError, match=cause):
        call(outside)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: beam(BOX), "does not cover"),
        (lambda: filled(PLATES), "does not cover"),
        (lambda: n.channel_connector(PLATES, 100, 28, 25000), "does not cover"),
        (lambda: n.transfer_bond(PLATES, False, SI), "does not cover"),
        (lambda: n.stud(*STUD, w_rib=100), "no ribs"),
        (lambda: n.stud(*STUD, deck="parallel", h_rib=50), "w_rib and Hs"),
        (lambda: n.bolt_connector(16, 200, 28, 25000, 510, ASD), "name NSR-10 in the basis"),
        (lambda: n.composite_beam_column_moment(1, 10, 20, 30, SI), "name NSR-98 in the basis"),
        (lambda: n.transfer_bond(BOX), "NSR-98"),
        (lambda: n.transfer_stud(19, 100, 450), "NSR-98"),
        (lambda: n.encased_plastic_flexure(PLATES, 250, 70, 900, 700, 3000, 400, 200, SI), "bars"),
        (lambda: n.encased_plastic_flexure(PLATES, 250, 28, 400, 600, 3000, 400, 295, SI), "cover"),
    ],
)
def test_what_is_not_covered(call, cause):
    with pytest.raises(n.InputError, match=cause):
        call()


@pytest.mark.parametrize(
    ("basis", "lightweight", "fc", "counted"),
    [
        (SI, False, 60, 60),
        (SI, False, 80, 70),
        (SI, True, 35, 35),
        (SI, True, 60, 42),
        (OLD, True, 60, 60),
    ],
)
def test_the_concrete_that_a_beam_counts_on(basis, lightweight, fc, counted):
    Mn = 1950e3 * (300 - 1950e3 / (0.85 * counted * 2000) / 2)
    assert beam(fc=fc, basis=basis, lightweight=lightweight) == pytest.approx(Mn)
    Qn = 0.5 * ASC * sqrt(counted * 8000)
    assert n.stud(19, fc, 8000, 600, basis, lightweight=lightweight) == pytest.approx(Qn)


@pytest.mark.parametrize(
    ("basis", "lightweight", "Fy", "fc"),
    [(SI, False, 525, 60), (SI, True, 525, 42), (OLD, True, 380, 55)],
)
def test_the_materials_that_a_column_counts_on(basis, lightweight, Fy, fc):
    stub = "box 300x300x12 mm", 690, 100, 100, 60, 25000, basis
    Pno = (300**2 - 276**2) * Fy + 0.85 * fc * 276**2
    assert n.filled_compression(*stub, lightweight=lightweight) == pytest.approx(Pno, rel=1e-3)


@pytest.mark.parametrize(
    ("B", "basis", "d_tie", "expected"),
    [
        (450, OLD, None, 300),
        (900, OLD, None, pi * 9.5**2 / 4 / 0.18),
        (450, OLD, 6, pi * 9 / 0.18),
        (450, SI, None, 225),
        (900, SI, None, 305),
        (900, SI, 12, 305),
        (900, ASD, "1/2 in", 406),
    ],
)
def test_tie_spacing(B, basis, d_tie, expected):
    assert n.encased_tie_spacing(B, 1000, basis, d_tie) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        (n.transfer_bearing, (28, 1000, "NSR-10"), 0.65 * 1.7 * 28000),
        (n.transfer_bearing, (28, 1000, ASD), 1.7 * 28000 / 2.31),
        (n.transfer_bond, (BOX, False, "NSR-10"), 0.45 * 300**2 * 2 * 0.40),
        (n.transfer_bond, (BOX, True, ASD), 300**2 * 4 * 0.06 * KSI / 3.33),
        (n.transfer_stud, (19, 160, 450, ASD), ASC * 450 / 2.31),
        (n.transfer_stud, (19, 160, 450, ASD, "tension"), ASC * 450 / 2),
        (n.transfer_stud, (19, 160, 450, "NSR-10", "tension"), 0.75 * ASC * 450),
        (n.transfer_channel, ("UPN 100", 100, 25, 25600, ASD), 0.3 * 11.5 * 80000 / 2),
        (n.transfer_force, (1e6, PLATES, 250, 7800e3, "steel", SI), 750e3),
        (n.composite_beam_column_moment, (400, 1000, 200, 300), 300),
        (n.bolt_connector, (10, 810, 64, 40000, 400, SI), pi * 25 * 400),
        (n.stud, (19, 28, 25000, 400, OLD), ASC * 400),
        (n.stud, (*STUD, SI, "parallel", 50, 75, 100), 0.75 * ASC * 450),
        # Hs counts up to 75 + 75 mm, and the studs up to three.
        (
            n.stud,
            (*STUD, OLD, "perpendicular", 75, 75, 200, 4),
            0.85 / sqrt(3) * 0.5 * ASC * sqrt(28 * 25000),
        ),
        (n.stud_max_spacing, (100, 50, OLD), 900),
        (n.stud_min_spacing, (19, "perpendicular", SI), 76),
        (n.stud_min_spacing, (19, "solid", SI, True), 76),
    ],
)
def test_factors_and_caps(function, arguments, expected):
    assert function(*arguments) == pytest.approx(expected, rel=1e-6)
