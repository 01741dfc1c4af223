"""F.4 against hand arithmetic, in N and mm, with Fy = 345 MPa."""

from math import hypot, pi, sqrt

import pytest

import nsr_xl
from nsr_xl import InputError

E, G, FY = 203_000, 78_000, 345
LRFD, NOMINAL = "NSR-10 N-mm", "NSR-10 NOMINAL N-mm"
C = "perlin 220x80x20x2 R4 mm"  # flats: web 208, flange 68, lip 14
PLAIN = "plain C 150x50x2 R2 mm"  # flats: web 142, flange 46
Z = "Z 200x65x20x2 R4 mm 50°"
BOX, I = "2C box 220x80x20x2 R4 mm", "2C I 220x80x20x2 R4 mm"
approx = pytest.approx


def p(section, key):
    return nsr_xl.section(section, key)


def step(symbol, *call):
    return nsr_xl.step(symbol, "value", *call)


def lam(w, t, f, k):
    return sqrt(f / (k * pi**2 * E / 10.92)) * w / t


def winter(w, t, f, k):
    slender = lam(w, t, f, k)
    return w if slender <= 0.673 else w * (1 - 0.22 / slender) / slender


def lipped(f, lip_alone):
    """The flange's and the lip's effective widths in C."""
    ratio = 34 / (1.28 * sqrt(E / f))
    RI = min(1, 14**3 * 2 / 12 / (16 * min(399 * (ratio - 0.328) ** 3, 115 * ratio + 5)))
    k = min(4, (4.82 - 5 * 20 / 68) * RI ** max(0.582 - ratio / 4, 1 / 3) + 0.43)
    return winter(68, 2, f, k), lip_alone * RI


def from_pieces(pieces):
    """The centroid and inertia of lines 2 mm thick: (length, depth, depth spanned)."""
    y = sum(L * at for L, at, _ in pieces) / sum(L for L, _, _ in pieces)
    return y, 2 * sum(L * ((at - y) ** 2 + span**2 / 12) for L, at, span in pieces)


def corner(r, centre, sign):
    return pi * r / 2, centre + sign * 2 * r / pi, r * sqrt(12 * (0.5 - 4 / pi**2))


@pytest.mark.parametrize(("w", "k"), [(50, 4), (200, 4), (15, 0.43), (60, 0.43)])
def test_effective_width(w, k):
    assert nsr_xl.cf_effective_width(w, 2, FY, k, LRFD) == approx(winter(w, 2, FY, k))


def test_effective_areas():
    b, ds = lipped(FY, winter(14, 2, FY, 0.43))
    Ae = 2 * (winter(208, 2, FY, 4) + 2 * (b + ds) + 10 * pi)
    assert nsr_xl.cf_area([C, BOX, I], FY, LRFD) == approx([Ae, 2 * Ae, 2 * Ae], rel=1e-4)
    plain = 2 * (winter(142, 2, FY, 4) + 2 * winter(46, 2, FY, 0.43) + 3 * pi)
    assert nsr_xl.cf_area(PLAIN, FY, LRFD) == approx(plain, rel=1e-4)
    assert nsr_xl.cf_area(C, 20, LRFD) == approx(p(C, "A"))


def test_a_plain_c_about_x():
    pieces = [(winter(46, 2, FY, 0.43), 1, 0), (142, 75, 142), (46, 149, 0)]
    y, Ie = from_pieces([*pieces, corner(3, 4, -1), corner(3, 146, 1)])
    assert nsr_xl.cf_section_moment(PLAIN, FY, LRFD) == approx(0.90 * FY * Ie / y, rel=1e-4)


def test_a_deep_web_loses_more():
    call = ("cf_section_moment", "perlin 305x60x20x1.6 R3 mm", FY, LRFD)
    y = step("ye", *call)
    psi = (305 - 4.6 - y) / (y - 4.6)
    be = winter(295.8, 1.6, FY * (y - 4.6) / y, 4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi))
    assert step("bn,w", *call) == approx(y - 4.6 - be / (1 + psi))


def test_a_lipped_c_about_y():
    corners = 2 * [corner(5, 6, -1), corner(5, 74, 1)]
    # Web in compression: the lips yield first, at a stress in the web that follows the axis.
    y = p(C, "x")
    for _ in range(60):
        web = winter(208, 2, FY * y / (80 - y), 4)
        y, Ie = from_pieces([(web, 1, 0), (136, 40, 68), (28, 79, 0), *corners])
    found = nsr_xl.cf_section_moment(C, FY, LRFD, "y", ["web", "lips", "either"])
    by_hand = [0.95 * FY * Ie / (80 - y), 0.90 * FY * p(C, "Sy")]
    assert found == approx([*by_hand, min(by_hand)], rel=1e-4)


def test_the_tips_of_a_plain_c():
    x = p(PLAIN, "x")
    psi = (x - 4) / (50 - x)
    slender = lam(46, 2, FY, 0.57 + 0.21 * psi + 0.07 * psi**2)
    b = 46 * (1 + psi) * (1 - 0.22 * (1 + psi) / slender) / slender
    y, Ie = from_pieces([(142, 1, 0), (2 * b, 4 + b / 2, b), *2 * [corner(3, 4, -1)]])
    found = nsr_xl.cf_section_moment(PLAIN, FY, NOMINAL, "y", "lips")
    assert b < 46
    assert found == approx(FY * Ie / (4 + b - y), rel=1e-4)


def test_two_cs():
    one = nsr_xl.cf_section_moment(C, FY, LRFD)
    assert nsr_xl.cf_section_moment([BOX, I], FY, LRFD) == approx([2 * one, 2 * one])
    assert nsr_xl.flexure(I, FY, 0, 1, LRFD) == approx(2 * nsr_xl.flexure(C, FY, 0, 1, LRFD))
    assert nsr_xl.flexure(BOX, FY, 6000, 1, LRFD) == approx(2 * one)
    assert p(BOX, "J") == approx(2 * 2 * 218**2 * 158**2 / (218 + 158), rel=0.015)
    half = [(136, 40, 68), (28, 79, 0), *2 * [corner(5, 6, -1), corner(5, 74, 1)]]
    far = [(L, 160 - at, span) for L, at, span in [*half, (208, 1, 0)]]
    y, Ie = from_pieces([(winter(208, 2, FY, 4), 1, 0), *half, *far])
    assert nsr_xl.cf_section_moment(BOX, FY, NOMINAL, "y") == approx(FY * Ie / y, rel=1e-4)


def test_a_z_about_y_bends_unsymmetrically():
    stocky = "plain Z 100x30x4 R0 mm"
    Ix, Iy, Ixy = (p(stocky, key) for key in ("Ix", "Iy", "Ixy"))
    peak = max(abs(x * Ix - y * Ixy) for x, y in ((28, 50), (-2, 50))) / (Ix * Iy - Ixy**2)
    assert nsr_xl.flexure(stocky, FY, 0, 1, LRFD, "y") == approx(0.80 * FY / peak)


@pytest.mark.parametrize(("section", "half"), [(C, 1), (I, 1), (Z, 2)])
@pytest.mark.parametrize("Lb", [2600, 9000])
def test_lateral_torsional_buckling(section, half, Lb):
    Iy, J, Cw = (p(section, key) for key in ("Iy", "J", "Cw"))
    Mcr = 1.2 * pi / Lb * sqrt(E * Iy * (G * J + pi**2 * E * Cw / Lb**2)) / half
    Fe, call = Mcr / p(section, "Sx"), ("flexure", section, FY, Lb, 1.2, LRFD)
    Fc = Fe if Fe <= 0.56 * FY else 10 / 9 * FY * (1 - 10 * FY / (36 * Fe))
    assert step("Fc", *call) == approx(Fc)
    Se = nsr_xl.cf_section_moment(section, Fc, NOMINAL) / Fc if Fc > 140 else p(section, "Sx")
    assert step("McL", *call) == approx(0.90 * Se * Fc, rel=0.005)


def test_a_long_narrow_box():
    box, call = "2C box 300x40x15x2 R3 mm", (FY, 25_000, 1, LRFD)
    Fe = pi * sqrt(E * G * p(box, "J") * p(box, "Iy")) / (25_000 * p(box, "Sx"))
    assert step("Fe", "flexure", box, *call) == approx(Fe)
    assert nsr_xl.flexure(box, *call) < nsr_xl.cf_section_moment(box, FY, LRFD)


def test_distortional_strengths_from_their_elastic_stress():
    r = sqrt(step("Fd", "flexure", C, FY, 0, 1, LRFD) / FY)
    assert nsr_xl.flexure(C, FY, 0, 1, LRFD) == approx(0.9 * (1 - 0.22 * r) * r * FY * p(C, "Sx"))
    call = ("compression", C, FY, 0, 0, LRFD)
    r = (step("Fd", *call) / FY) ** 0.6
    assert step("Pnd", *call) == approx((1 - 0.25 * r) * r * FY * p(C, "A"))
    held = nsr_xl.cf_flexure(C, FY, 0, 1, LRFD, Lm=200)
    assert held == approx(nsr_xl.cf_section_moment(C, FY, LRFD), rel=1e-9)


def test_the_inertia_follows_the_service_moment():
    at_yield = ("cf_section_moment", C, FY, NOMINAL)
    at_200 = ("cf_section_moment", C, 200, NOMINAL)
    moments = [0, -step("result", *at_200), 2 * step("result", *at_yield)]
    expected = [p(C, "Ix"), step("Ie", *at_200), step("Ie", *at_yield)]
    assert nsr_xl.cf_inertia(C, FY, moments, LRFD) == approx(expected)


@pytest.mark.parametrize(
    ("section", "axis", "Vn"),
    [
        ("perlin 100x50x15x2 R3", "x", 180 * 0.6 * FY),
        (PLAIN, "x", 284 * 0.6 * sqrt(E * 5.34 * FY) / 71),
        (C, "x", 416 * 0.904 * E * 5.34 / 104**2),
        (BOX, "x", 832 * 0.904 * E * 5.34 / 104**2),
        (C, "y", 272 * 0.6 * FY),
        ("plain C 150x64x2 R2", "y", 240 * 0.6 * sqrt(E * 1.2 * FY) / 30),
    ],
)
def test_shear(section, axis, Vn):
    assert nsr_xl.shear(section, FY, LRFD, axis) == approx(0.95 * Vn)


def crippled(C, CR, CN, Ch, R_t=2, N=100, h=208):
    return C * 4 * FY * (1 - CR * sqrt(R_t)) * (1 + CN * sqrt(N / 2)) * (1 - Ch * sqrt(h / 2))


@pytest.mark.parametrize(
    ("section", "call", "strength"),
    [
        (C, (100, 312, "one", False), 0.80 * crippled(4, 0.14, 0.35, 0.02)),
        (C, (100, 313, "one", False), 0.90 * crippled(13, 0.23, 0.14, 0.01)),
        (C, (100, 519, "two", True), 0.85 * crippled(7.5, 0.08, 0.12, 0.048)),
        (C, (100, 520, "two", True), 0.85 * crippled(20, 0.10, 0.08, 0.031)),
        (C, (100, 400, "two", False), 0.80 * crippled(24, 0.52, 0.15, 0.001)),
        (C, (900, 0, "one", True), 0.85 * crippled(4, 0.14, 0.35, 0.02, N=416)),
        (BOX, (100, 0, "one", True), 2 * 0.85 * crippled(4, 0.14, 0.35, 0.02)),
        (I, (300, 0, "one", True), 2 * 0.75 * crippled(10, 0.14, 0.28, 0.001, N=208)),
        (I, (100, 400, "two", True), 2 * 0.75 * crippled(36, 0.14, 0.08, 0.04)),
        (Z, (100, 0, "one", False), 0.85 * crippled(5, 0.09, 0.02, 0.001, h=188)),
        (Z, (100, 900, "two", True), 0.80 * crippled(24, 0.07, 0.07, 0.04, h=188)),
        (PLAIN, (100, 0, "one", True), 0.85 * crippled(4, 0.40, 0.60, 0.03, 1, h=142)),
        (
            "perlin 220x80x20x2",
            (100, 0, "one", True),
            0.85 * crippled(4, 0.14, 0.35, 0.02, 3, h=210),
        ),
    ],
)
def test_web_crippling(section, call, strength):
    assert nsr_xl.cf_crippling(section, FY, *call, LRFD) == approx(strength)


@pytest.mark.parametrize(
    ("section", "lapped", "share", "limit"),
    [(C, False, 0.91, 1.33), (I, False, 0.88, 1.46), (Z, True, 0.86, 1.65)],
)
def test_bending_with_crippling(section, lapped, share, limit):
    bearing, count = (100, 3000, "one", True), 1 + lapped
    Mn = count * nsr_xl.cf_section_moment(section, FY, NOMINAL)
    Pn = count * nsr_xl.cf_crippling(section, FY, *bearing, NOMINAL)
    found = nsr_xl.cf_bending_crippling(section, FY, -0.8 * Mn, 0.7 * Pn, *bearing, LRFD, lapped)
    assert found == approx((0.7 * share + 0.8) / (0.90 * limit))
    assert nsr_xl.cf_bending_crippling(section, FY, 0, Pn, *bearing, LRFD, lapped) > 1.1


SHEET = {"panel_t": 0.46, "panel_Fy": 340, "rib_depth": 29, "rib_spacing": 305}
ROOF = {"Fy": FY, "L": 6000, "spans": "simple", **SHEET, "screw_spacing": 305, "screwed": True}
ROOF |= {"section": "perlin 200x65x20x2 R4", "basis": LRFD}


@pytest.mark.parametrize(
    ("change", "R"),
    [
        ({"section": "perlin 165x55x15x2"}, 0.70),
        ({}, 0.65),
        ({"section": "perlin 220x70x20x2"}, 0.40),
        ({"section": "Z 220x70x20x2 50°"}, 0.50),
        ({"insulation": 100}, 0.65 * 0.96),
        ({"spans": "continuous", "lap": 300, "L_next": 7200}, 0.60),
        ({"spans": "continuous", "lap": 300, "section": Z}, 0.70),
        ({"spans": "continuous", "lap": 300, "section": Z, "L_next": 7300}, 0.65),
    ],
)
def test_the_r_method(change, R):
    roof = ROOF | change
    Mn = nsr_xl.cf_section_moment(roof["section"], FY, NOMINAL)
    assert nsr_xl.cf_uplift(**roof) == approx(0.90 * R * Mn)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"section": "perlin 300x80x20x2"}, "d ≤ 292"),
        ({"section": "perlin 170x60x20x3"}, "d/t"),
        ({"section": C}, "d/bf"),
        ({"section": "perlin 220x75x20x1.5"}, "w/t ≤ 43"),
        ({"section": PLAIN}, "needs lips"),
        ({"section": I}, "does not cover"),
        ({"L": 10_001}, "10 m"),
        ({"spans": "continuous", "lap": 299}, "lap"),
        ({"panel_t": 0.45}, "panel_t"),
        ({"panel_Fy": 275}, "panel_Fy"),
        ({"rib_depth": 28}, "rib_depth"),
        ({"rib_spacing": 333}, "rib_spacing"),
        ({"screw_spacing": 333}, "screw_spacing"),
        ({"screwed": False}, "fastening"),
        ({"insulation": 153}, "insulation"),
        ({"Fy": 420}, "Fy ≤ 410"),
    ],
)
def test_the_conditions_of_the_r_method(change, cause):
    with pytest.raises(InputError, match=cause):
        nsr_xl.cf_uplift(**ROOF | change)


def column(section, KL_r):
    Fe = pi**2 * E / KL_r**2
    Fn = 0.658 ** (FY / Fe) * FY if FY / Fe <= 2.25 else 0.877 * Fe
    return 0.85 * Fn * nsr_xl.cf_area(section, Fn, LRFD)


def test_columns():
    assert nsr_xl.compression(Z, FY, 3000, 3000, LRFD) == approx(column(Z, 3000 / p(Z, "rz")))
    ri, whole = p(C, "ry"), 5000 / p(I, "ry")
    joined = nsr_xl.cf_compression(I, FY, 5000, 5000, LRFD, a=600)
    assert joined == approx(column(I, hypot(whole, 600 / ri)))
    assert nsr_xl.compression(I, FY, 5000, 5000, LRFD) == approx(column(I, hypot(whole, whole / 2)))
    whole = 9000 / p(BOX, "ry")
    boxes = nsr_xl.cf_compression(BOX, FY, 9000, 9000, LRFD, a=[300, 60 * ri])
    assert boxes == approx([column(BOX, whole), column(BOX, hypot(whole, 10))])
    with pytest.raises(InputError, match="half of the member's slenderness"):
        nsr_xl.cf_compression(I, FY, 2000, 2000, LRFD, a=1000)


def test_tension():
    found = nsr_xl.cf_tension(C, FY, 450, [800, 600], LRFD)
    assert found == approx([0.90 * FY * p(C, "A"), 0.75 * 450 * 600])


def test_braces_and_connectors():
    assert nsr_xl.cf_brace_force(C, 4000, -800, LRFD) == approx(
        1.5 * (4000 * p(C, "m") / 220 + 800)
    )
    assert nsr_xl.cf_brace_force(Z, 4000, 0, LRFD) == approx(3000 * p(Z, "Ixy") / p(Z, "Ix"))
    found = nsr_xl.cf_connector_spacing(I, 6000, 160, [4000, 1000], 15, LRFD)
    assert found == approx([1000, 2 * 160 * 1000 / (15 * p(C, "m"))])


@pytest.mark.parametrize(
    ("function", "call", "cause"),
    [
        ("flexure", ("perlin 220x132x20x2", FY, 0, 1), "60 t"),
        ("flexure", ("perlin 320x80x20x1.5", FY, 0, 1), "h/t over 200"),
        ("shear", ("perlin 320x80x20x1.5", FY), "h/t over 200"),
        ("compression", ("perlin 520x50x15x1", FY, 0, 0), "500 t"),
        ("flexure", ("perlin 200x50x40x1.5", FY, 0, 1), "0.8 of the flange"),
        ("flexure", (C, 600, 0, 1), "grade 80"),
        ("flexure", (C, FY, 6, 1), "looks like metres"),
        ("flexure", (C, FY, 3000, 6), "Cb over 5"),
        ("cf_flexure", ("IPE 200", FY, 0, 1), "not cold-formed"),
        ("cf_crippling", (C, FY, 18, 0, "one", True), "19 mm"),
        ("cf_crippling", ("perlin 220x80x20x2 R7", FY, 100, 0, "two", False), "inner radius"),
        ("cf_crippling", ("plain C 150x50x2", FY, 100, 0, "one", False), "inner radius"),
    ],
)
def test_limits(function, call, cause):
    with pytest.raises(InputError, match=cause):
        getattr(nsr_xl, function)(*call, LRFD)
