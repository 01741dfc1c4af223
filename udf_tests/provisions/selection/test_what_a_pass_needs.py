"""Twisting, torsion, connections and B1 in NSR_MEMBER and NSR_SELECT, in kip, in and ksi."""

import math

import pytest

import nsr_xl
from nsr_xl import InputError

NSR10, NSR98 = "NSR-10 kip-in", "NSR-98 kip-in"
E, G = 200_000 / 6.894757, 77_200 / 6.894757
GIRT = {"section": "W18X35", "KLx": 288, "KLy": 48, "Lb": 288, "Pu": 340}
TUBE = {"section": "HSS6X4X1/4", "Fy": 46}
ANGLE = {"section": "L3X3X1/4", "Fy": 36, "KLx": 36, "KLy": 36, "Lb": 36}
BOWED = {"section": "W8X31", "KLx": 240, "KLy": 240, "Lb": 240, "Pu": 85, "Muy": 290}
USUAL = {"section": "", "Fy": 50, "KLx": 0, "KLy": 0, "Lb": 0, "Pu": 0, "Mux": 0, "Muy": 0}
USUAL |= {"Vux": 0, "Vuy": 0, "Cb": 1, "basis": NSR10, "Fu": None, "Ae": None, "KLz": None}
USUAL |= {"Tu": 0, "connection": None, "first_order": False, "strict": False}


def member(base, **changes):
    return nsr_xl.member(**USUAL | base | changes)


def told(item, base, **changes):
    return nsr_xl.step("result", item, "member", *(USUAL | base | changes).values())


def test_a_member_twists_over_the_greater_of_kly_and_lb():
    # W18X35: Cw = 1140, J = 0.506, Ix + Iy = 525.3, A = 10.3. Buckling is elastic.
    Fe = (math.pi**2 * E * 1140 / 288**2 + G * 0.506) / 525.3
    assert member(GIRT) == pytest.approx(340 / (0.9 * 0.877 * Fe * 10.3), rel=1e-3)
    assert (member(GIRT), told("description", GIRT)) == (
        pytest.approx(2.29, abs=0.005),
        "Torsional buckling",
    )
    assert member(GIRT, KLz=48) == member(GIRT, Lb=48) == pytest.approx(0.917, abs=5e-4)


def test_a_hollow_section_in_torsion_with_other_forces():
    # HSS6X4X1/4: Zx = 8.53, C = 10.1, t = 0.233 and h = 6 − 3t.
    rM, rT = 265 / (0.9 * 46 * 8.53), 400 / (0.9 * 0.6 * 46 * 10.1)
    rV = 11 / (0.9 * 0.6 * 46 * 2 * 5.301 * 0.233)
    found = member(TUBE, Mux=265, Vux=11, Tu=-400)
    assert found == pytest.approx(rM + (rV + rT) ** 2, rel=1e-3) == pytest.approx(3.90, abs=0.01)
    assert told("clause", TUBE, Mux=265, Vux=11, Tu=400) == "NSR-10 F.2.8.3-6"
    assert member(TUBE, Mux=265, Vux=11, Tu=50) == pytest.approx(rM)  # under a fifth of Tc
    assert member(TUBE, Tu=200) == pytest.approx(rT / 2)


@pytest.mark.parametrize(("Tu", "elastic"), [(100, True), (40, False)])
def test_nsr_98_adds_the_elastic_stresses(Tu, elastic):
    # Sx = 6.96; the tube is compact, so that without torsion it reaches Zx.
    expected = 265 / (0.9 * 46 * (6.96 if elastic else 8.53))
    assert member(TUBE, Mux=265, Tu=Tu, basis=NSR98) == pytest.approx(expected)
    shear = 50 / (24.84 * 2 * 5.301 * 0.233) + Tu / (24.84 * 10.1)
    assert member(TUBE, Vux=50, Tu=Tu, basis=NSR98) == pytest.approx(shear, rel=1e-3)


@pytest.mark.parametrize(
    ("section", "C"), [("box 10x6x0.5 in", 2 * 0.5 * 9.5 * 5.5), ("bar 2 in", math.pi * 8 / 16)]
)
def test_other_closed_sections_are_checked_by_their_stresses(section, C):
    assert member({"section": section}, Tu=0.9 * 27 * C) == pytest.approx(0.9)


@pytest.mark.parametrize("basis", [NSR10, NSR98, "IMCA kip-in"])
def test_an_open_section_in_torsion_fails_or_has_no_verdict(basis):
    # W18X35: tf = 0.425, J = 0.506 and Zx = 66.5.
    beam, Tc, Mc = {"section": "W18X35", "basis": basis}, 27 * 0.506 / 0.425, 45 * 66.5
    assert member(beam, Tu=1.5 * Tc) == pytest.approx(1.5)
    assert member(beam, Mux=1.2 * Mc, Tu=0.5 * Tc) == pytest.approx(1.2)
    assert member(beam, Mux=0.9 * Mc, Tu=0.049 * Tc) == pytest.approx(0.9)
    assert member(beam, Mux=0.999 * Mc, Tu=0.009 * Tc) == pytest.approx(0.999)
    for rM, rT in ((0, 0.051), (0.5, 0.99), (0.98, 0.03)):
        with pytest.raises(InputError, match="torsion Tu matters"):
            member(beam, Mux=rM * Mc, Tu=rT * Tc)


def by_one_leg(KL_r, A, phi=0.9):
    return phi * 0.658 ** (36 * KL_r**2 / (math.pi**2 * E)) * 36 * A


def test_an_angle_connected_by_one_leg():
    # L3X3X1/4: A = 1.44 and rx = 0.926.
    KL_r = 72 + 0.75 * 36 / 0.926
    found = member(ANGLE, Pu=38, connection="leg")
    assert found == pytest.approx(38 / by_one_leg(KL_r, 1.44)) == pytest.approx(1.40, abs=0.005)
    in_1998 = member(ANGLE, Pu=38, connection="un ala", basis=NSR98)
    assert in_1998 == pytest.approx(38 / by_one_leg(KL_r, 1.44, 0.85))
    assert member(ANGLE, Pu=38) == pytest.approx(0.994, abs=5e-4)
    assert "one leg" in told("warnings", ANGLE, Pu=38)
    assert "one leg" not in told("warnings", ANGLE, Pu=38, connection="concentric")


def test_the_short_leg_and_a_moment_each_lower_the_strength():
    # L4X3X1/4: A = 1.69 and rx = 1.27. Its long leg is slender, so the function is the source.
    short = member(ANGLE, section="L4X3X1/4", Pu=10, connection="short leg")
    assert short == pytest.approx(10 / nsr_xl.angle_compression("L4X3X1/4", 36, 36, "short", NSR10))
    # Over 120 in, L/rz = 205 exceeds the effective slenderness, 32 + 1.25 × 120/0.926 = 194.
    long = ANGLE | {"KLx": 120, "KLy": 120, "Pu": 5, "connection": "leg"}
    for Mux, KL_r in ((0, 32 + 1.25 * 120 / 0.926), (1e-6, 120 / 0.585)):
        Pc = 0.9 * 0.877 * math.pi**2 * E / KL_r**2 * 1.44
        assert member(long, Mux=Mux) == pytest.approx(5 / Pc, rel=1e-4)


@pytest.mark.parametrize("basis", [NSR10, NSR98])
def test_strictly_an_angle_passes_only_if_it_also_passes_by_one_leg(basis):
    angle = ANGLE | {"basis": basis}
    for Pu in (25, 45, -20):
        assert member(angle, Pu=Pu, strict=True) == member(angle, Pu=Pu)
    assert member(angle, Pu=30, strict=True, connection="concentric") < 1
    for changes in ({"Pu": 30}, {"Pu": 1, "KLx": 130}, {"Pu": 1, "section": "L6X3-1/2X1/2"}):
        with pytest.raises(InputError, match="give connection"):
            member(angle, strict=True, **changes)


@pytest.mark.parametrize(("Fu", "taken", "words"), [(65, 65, "give Ae:"), (None, 60, "Ae and Fu")])
def test_strictly_a_tie_passes_only_if_it_also_passes_with_holes(Fu, taken, words):
    # W8X21 has A = 6.16 and Zx = 20.4.
    tie, rupture = {"section": "W8X21", "Fu": Fu, "strict": True}, 0.75 * taken * 0.75 * 6.16
    assert member(tie, Pu=-0.999 * rupture) == pytest.approx(0.999 * rupture / (45 * 6.16))
    assert member(tie, Pu=-300) == pytest.approx(300 / (45 * 6.16))
    assert member(tie, Pu=-1.01 * rupture, Fu=65, Ae=6.16) < 1
    for Pu, Mux in ((-1.001 * rupture, 0), (-0.5 * rupture, 0.6 * 45 * 20.4)):
        with pytest.raises(InputError, match=words):
            member(tie, Pu=Pu, Mux=Mux)


@pytest.mark.parametrize(("basis", "alpha"), [(NSR10, 1), ("IMCA ASD kip-in", 1.6)])
def test_b1_amplifies_first_order_moments(basis, alpha):
    # W8X31 has Iy = 37.1.
    B1 = 1 / (1 - alpha * 85 * 240**2 / (math.pi**2 * E * 37.1))
    amplified = member(BOWED, basis=basis, Muy=290 * B1)
    assert member(BOWED, basis=basis, first_order=True) == pytest.approx(amplified, rel=1e-3)


def test_a_member_that_b1_would_fail_is_warned_of():
    assert member(BOWED) == pytest.approx(0.988, abs=5e-4)
    assert member(BOWED, first_order=True) == pytest.approx(1.34, abs=0.005)
    warned = ["B1" in told("warnings", BOWED, Muy=Muy) for Muy in (100, 290, 400)]
    assert warned == [False, True, False]
    assert member(BOWED, Pu=-85, first_order=True) == member(BOWED, Pu=-85)
    assert member(BOWED, Pu=500, first_order=True) > 500 / 147  # past Euler's load, it fails


@pytest.mark.parametrize(
    ("family", "base", "option"),
    [
        ("W18", GIRT | {"KLz": 48}, {"KLz": None}),
        ("W8", BOWED, {"first_order": True}),
        ("OR", {"Fy": 46, "Mux": 265}, {"Tu": 400}),
        ("L", ANGLE | {"Pu": 38}, {"connection": "leg"}),
    ],
)
def test_the_selection_takes_each_option(family, base, option):
    given = {k: v for k, v in (USUAL | base).items() if k not in ("section", "Fu", "Ae", "strict")}
    without, chosen = nsr_xl.select(family, **given), nsr_xl.select(family, **given | option)
    assert member(base | option, section=chosen) <= 1 < member(base | option, section=without)


def test_the_selection_warns_of_b1():
    forces = (50, 240, 240, 240, 85, 0, 290, 0, 0, 1, NSR10)
    assert "B1" in nsr_xl.step("result", "warnings", "select", "W8", *forces)
