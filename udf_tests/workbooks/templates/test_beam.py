"""The beam, against hand arithmetic in N and mm."""

from math import pi, sqrt

import pytest

from nsr_xl.catalog.sections import find_section

E, FY, L = 200_000, 344.7379, 7500
IPE = find_section("IPE 360").properties
A, IX, IY, SX, J, RY = (IPE[key] for key in ("A", "Ix", "Iy", "Sx", "J", "ry"))
MP = FY * IPE["Zx"]
CB = 12.5 * 240 / (2.5 * 240 + 3 * 233 + 4 * 240 + 3 * 233)
TORSION = J / (SX * IPE["ho"])


def close(value):
    return pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("basis", "modulus", "bending", "shear"),
    [
        ("NSR-10", E, 0.9, 1),
        ("IMCA", 2_039_000 * 0.0980665, 0.9, 1),
        ("IMCA ASD", 2_039_000 * 0.0980665, 1 / 1.67, 1 / 1.5),
    ],
)
def test_nsr10_and_imca(design, basis, modulus, bending, shear):
    strain = 0.7 * FY / modulus
    Lp = 1.76 * RY * sqrt(modulus / FY)
    Lr = 1.95 * IPE["rts"] / strain * sqrt(TORSION + sqrt(TORSION**2 + 6.76 * strain**2))
    Mn = CB * (MP - (MP - 0.7 * FY * SX) * (2500 - Lp) / (Lr - Lp))
    run = design("beam", basis=f"{basis} kN-mm")
    assert run.check("Flexure").ratio == close(240e6 / (bending * Mn))
    assert run.check("Shear").ratio == close(128e3 / (shear * 0.6 * FY * 360 * 8))


def test_nsr98(design):
    FL, GJ = FY - 70, 77_000 * J
    X1, X2 = pi / SX * sqrt(E * GJ * A / 2), 4 * IPE["Cw"] / IY * (SX / GJ) ** 2
    Lp, Lr = 790 * RY / sqrt(FY), RY * X1 / FL * sqrt(1 + sqrt(1 + X2 * FL**2))
    Mn = CB * (MP - (MP - FL * SX) * (2500 - Lp) / (Lr - Lp))
    run = design("beam", edition="NSR-98")
    assert run.value("Mc") == close(0.9 * Mn / 1e6)
    assert run.value("Vc") == close(0.9 * 0.6 * FY * 360 * 8 / 1e3)


def test_without_braces_it_fails_in_elastic_buckling(design):
    run = design("beam", Lb="7.5 m", Mmax=4, MA=3, MB=4, MC=3)
    squared = (L / IPE["rts"]) ** 2
    Fcr = 50 / 44 * pi**2 * E / squared * sqrt(1 + 0.078 * TORSION * squared)
    assert (run.failures, run.ratio) == (["Flexure"], close(240e6 / (0.9 * Fcr * SX)))


@pytest.mark.parametrize(
    ("inputs", "failure", "ratio"),
    [
        ({"Mux": "-400 kN-m", "Lb": 0}, "Flexure", 400e6 / (0.9 * MP)),
        ({"Vu": "-700 kN"}, "Shear", 700e3 / (0.6 * FY * 360 * 8)),
        ({"n_deflection": 600}, "Deflection", 5 * 12 * L**4 / (384 * E * IX) / 12.5),
        ({"supports": "other", "deflection": "25 mm"}, "Deflection", 25 / (L / 360)),
    ],
)
def test_each_check_can_fail_whatever_the_sign(design, inputs, failure, ratio):
    run = design("beam", **inputs)
    assert (run.failures, run.ratio) == ([failure], close(ratio))


@pytest.mark.parametrize(
    ("supports", "uniform", "point"),
    [("simple", 5 / 384, 1 / 48), ("fixed", 1 / 384, 1 / 192), ("cantilever", 1 / 8, 1 / 3)],
)
def test_deflections(design, supports, uniform, point):
    run = design("beam", supports=supports, P_service="20 kN", Mux="500 kN-m")
    assert run.value("Δ") == close((uniform * 12 * L**4 + point * 20e3 * L**3) / (E * IX))


@pytest.mark.parametrize(
    ("inputs", "Cb"),
    [
        ({}, 12.5 / (2.5 + 3 * 0.5 + 3 * 0.5)),
        ({"supports": "cantilever"}, 1),
        ({"section": "WT7X34"}, 1),
        ({"Cb_from": "given", "Cb": 1.3}, 1.3),
    ],
)
def test_where_cb_comes_from(design, inputs, Cb):
    assert design("beam", Mmax=-100, MA=-50, MB=0, MC=50, **inputs).value("Cb") == close(Cb)


def test_a_tee_takes_its_weaker_side_unless_told(design):
    tee = find_section("WT7X34").properties
    either, top, bottom = (
        design("beam", section="WT7X34", Lb=0, side=side).value("Mc")
        for side in ("either", "top", "bottom")
    )
    assert either == bottom == close(0.9 * FY * tee["Sx"] / 1e6)
    assert top == close(0.9 * FY * min(tee["Zx"], 1.6 * tee["Sx"]) / 1e6)


@pytest.mark.parametrize("inputs", [{"section": "L4X4X1/4"}, {"Lb": 2.5}, {"MB": "300 kN-m"}])
def test_a_single_angle_bare_metres_and_a_false_peak_are_refused(design, inputs):
    assert design("beam", **inputs).result["verdict"].startswith("NO VERDICT")


def test_a_segment_with_more_moment_than_mux_is_refused(design):
    """Its peak would raise Cb, and go unchecked."""
    assert design("beam", Mmax="-400 kN-m").result["verdict"].startswith("NO VERDICT")
    assert design("beam", Mmax="-400 kN-m", Mux="400 kN-m").failures == ["Flexure"]
    assert design("beam", Mux="100 kN-m", Cb_from="given").failures == []


@pytest.mark.parametrize(
    ("section", "side", "verdict"),
    [
        ("WT7X34", "top", "NO VERDICT"),
        ("WT7X34", "either", "FAILS"),
        ("IPE 360", "top", "PASSES"),
    ],
)
def test_a_moment_that_reverses_compresses_both_sides(design, section, side, verdict):
    loads = {"Mux": 40, "Mmax": 40, "MA": 20, "MB": 0, "MC": -20, "Vu": 10, "w_service": 0}
    assert design("beam", section=section, side=side, **loads).result["verdict"].startswith(verdict)
