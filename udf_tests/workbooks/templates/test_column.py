"""The column, against hand arithmetic in N and mm."""

from math import pi, sqrt

import pytest

from nsr_xl.catalog.sections import find_section
from nsr_xl.workbooks.checks import Status

E, FY = 200_000, 344.7379  # 50 ksi
HEA = find_section("HEA 240").properties


def close(value):
    return pytest.approx(value, rel=1e-5)


def inelastic(Fe, Fy=FY):
    return 0.658 ** (Fy / Fe) * Fy


@pytest.mark.parametrize(
    ("basis", "factor", "modulus"),
    [
        ("NSR-98", 0.85, E),
        ("NSR-10", 0.90, E),
        ("IMCA", 0.90, 2_039_000 * 0.0980665),
        ("IMCA ASD", 1 / 1.67, 2_039_000 * 0.0980665),
    ],
)
def test_each_edition(design, basis, factor, modulus):
    Pn = inelastic(pi**2 * modulus / (6000 / HEA["rx"]) ** 2) * HEA["A"]
    assert design("column", basis=f"{basis} kN-mm").ratio == close(1500e3 / (factor * Pn))


def test_a_long_column_fails_in_elastic_buckling_about_y(design):
    run = design("column", KLy="9 m")
    Pc = 0.9 * 0.877 * pi**2 * E * HEA["Iy"] / 9000**2
    assert (run.failures, run.ratio) == (["Compression"], close(1500e3 / Pc))


def test_twist_governs_where_the_braces_do_not_stop_it(design):
    run = design("column", KLx="2 m", KLy=0, KLz="6 m")
    Fez = (pi**2 * E * HEA["Cw"] / 6000**2 + 77_200 * HEA["J"]) / (HEA["Ix"] + HEA["Iy"])
    assert run.value("Pc") == close(0.9 * inelastic(Fez) * HEA["A"] / 1000)


def test_the_advised_slenderness_fails_unless_it_is_waived(design):
    light = {"Pu": "100 kN", "KLy": "13 m"}
    run = design("column", **light)
    assert (run.failures, run.ratio) == (["Slenderness"], close(13_000 / HEA["ry"] / 200))
    assert design("column", **light, limit_slenderness="no").status == Status.PASS


def test_a_typed_bar_and_yield_stress(design):
    run = design("column", section="bar 100 mm", steel="250 MPa", KLx="2 m", KLy="2 m")
    Pn = inelastic(pi**2 * E / (2000 / 25) ** 2, 250) * pi * 50**2
    assert run.value("Pc") == close(0.9 * Pn / 1000)


def test_a_slender_flange_lowers_the_strength(design):
    run = design("column", section="I 300x400x10x10 mm")
    kc = 4 / sqrt(280 / 10)
    assert run.value("Q") == close(1.415 - 0.65 * 20 * sqrt(FY / (E * kc)))


@pytest.mark.parametrize("section", ["HEA 240", "C10X20", "WT7X34", "2L4X4X1/4X3/8"])
def test_the_curve_meets_the_strength_in_any_mode(design, section):
    """At KL/r = 100, the curve of a member half as long has the strength of the whole one."""
    KL = 100 * min(find_section(section).properties[r] for r in ("rx", "ry"))
    whole, half = (design("column", section=section, KLx=L, KLy=L, KLz=L) for L in (KL, KL / 2))
    cells = half.result.values
    (point,) = [c for c in cells if (c.sheet, c.column, cells[c]) == ("Chart data", 1, 100)]
    assert cells[point._replace(column=2)] == close(whole.value("Pc"))


@pytest.mark.parametrize("inputs", [{"Pu": "-10 kN"}, {"KLy": 3}])
def test_tension_and_bare_metres_are_refused(design, inputs):
    assert design("column", **inputs).result["verdict"].startswith("NO VERDICT")
