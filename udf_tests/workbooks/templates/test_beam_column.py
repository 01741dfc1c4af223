"""The beam-column, against hand arithmetic in kN and m."""

from math import pi, sqrt

import pytest

from nsr_xl.catalog.sections import find_section
from nsr_xl.workbooks.checks import Status

E, FY = 200_000, 344.7379  # MPa
HEB = find_section("HEB 240").properties
COMBINED = "Compression and bending"
SHORT = {"analysis": "second-order", "KLx": "2 m", "KLy": "2 m", "KLz": "2 m", "Lb": "2 m"}
STIFFNESS = 400 * 3.5 / 0.012  # ΣH L / Δ
MPX, MPY = FY * HEB["Zx"] / 1e6, FY * HEB["Zy"] / 1e6


def close(value):
    return pytest.approx(value, rel=1e-5)


def euler(inertia, KL, modulus=E):
    return pi**2 * modulus * HEB[inertia] / KL**2 / 1e9


def nominal_load(modulus=E):
    Py = FY * HEB["A"] / 1000
    return 0.658 ** (Py / euler("Iy", 3.5, modulus)) * Py


@pytest.mark.parametrize(
    ("basis", "modulus", "alpha", "RM", "axial", "bending"),
    [
        ("NSR-98", E, 1, 1, 0.85, 0.9),
        ("NSR-10", E, 1, 0.85, 0.9, 0.9),
        ("IMCA", 2_039_000 * 0.0980665, 1, 0.85, 0.9, 0.9),
        ("IMCA ASD", 2_039_000 * 0.0980665, 1.6, 0.85, 1 / 1.67, 1 / 1.67),
    ],
)
def test_each_edition(design, basis, modulus, alpha, RM, axial, bending):
    """Cb = 1.3 gives the plastic moment, and equal end moments give Cm = 1."""
    run = design("beam_column", basis=f"{basis} kN-mm", Cb=1.3, end_ratio_x=1, end_ratio_y=1)
    B2 = 1 / (1 - alpha * 9000 / (RM * STIFFNESS))
    Pu = 900 + 80 * (1 if basis == "NSR-98" else B2)
    Mux = 45 / (1 - alpha * Pu / euler("Ix", 3.5, modulus)) + B2 * 70
    Muy = 12 / (1 - alpha * Pu / euler("Iy", 3.5, modulus))
    Mpy = min(MPY, 1.5 * FY * HEB["Sy"] / 1e6) if basis == "NSR-98" else MPY
    rP, rM = Pu / (axial * nominal_load(modulus)), (Mux / MPX + Muy / Mpy) / bending
    assert run.ratio == close(rP + 8 / 9 * rM)


def test_second_order_forces_are_not_amplified_and_a_light_load_counts_half(design):
    run = design("beam_column", analysis="second-order", Pu=200, Mux=-150, Lb=0)
    assert run.ratio == close((100 / nominal_load() + 150 / MPX + 12 / MPY) / 0.9)


def test_moments_add_whatever_their_signs(design):
    run = design("beam_column", Mux=-45, Muy=-12, Mlt_x=70, Vu=-55)
    assert run.ratio == design("beam_column", Mlt_x=-70).ratio == design("beam_column").ratio


@pytest.mark.parametrize(("sway", "x", "y"), [("none", 0, 0), ("y", 0, 1), ("both", 1, 1)])
def test_each_plane_sways_on_its_own(design, sway, x, y):
    run = design("beam_column", sway=sway, drift_y="24 mm")
    B2x, B2y = (1 / (1 - n * 9000 / (0.85 * STIFFNESS)) for n in (1, 2))
    assert run.value("Pu") == close(900 + x * B2x * 80 + y * B2y * 40)
    assert (run.value("Mux"), run.value("Muy")) == close((45 + x * B2x * 70, 12 + y * B2y * 15))
    assert run.values("Pe1")[0] == close(euler("Ix", 3.5 if x else 5.25))


@pytest.mark.parametrize(
    ("inputs", "Cm"),
    [({}, 0.8), ({"curvature_x": "double"}, 0.4), ({"transverse_x": "yes"}, 1), ({"Mux": 0}, 1)],
)
def test_cm(design, inputs, Cm):
    assert design("beam_column", **inputs).values("Cm") == close([Cm, 0.8])


@pytest.mark.parametrize(
    ("inputs", "failures"),
    [
        ({"Mux": 160}, [COMBINED]),
        ({"Muy": 160}, ["Flexure about y", COMBINED]),
        ({"Vu": -500}, ["Shear along the web"]),  # 0.6 Fy d tw = 496
        ({"Vuy": 1520}, ["Shear along the flanges"]),  # 0.9 (0.6 Fy) 2 bf tf = 1519
        ({"sum_Pu": 34_000}, ["Effective length method, x"]),  # B2 = 1.52
        ({"KLx": "3 m"}, ["KLx in a frame that sways"]),
    ],
)
def test_each_check_can_fail(design, inputs, failures):
    assert design("beam_column", **inputs).failures == failures


@pytest.mark.parametrize("basis", ["NSR-98", "NSR-10", "IMCA ASD"])
def test_a_load_past_buckling_fails_with_a_ratio(design, basis):
    run = design("beam_column", basis=f"{basis} kN-mm", Pu="30000 kN", sum_Pu="30000 kN")
    assert (run.status, run.result.errors) == (Status.FAIL, [])
    assert run.ratio > 30_000 / nominal_load()


def test_in_nsr98_compression_makes_the_web_noncompact(design):
    shape, Fy = find_section("W18X35").properties, 50  # ksi, as the limits are written
    short = {"KLx": "1 m", "KLy": "1 m", "KLz": "1 m", "Lb": 0, "analysis": "second-order"}
    run = design("beam_column", edition="NSR-98", section="W18X35", Pu=1000, **short)
    level = 1e6 / (0.9 * FY * shape["A"])
    compact, slender = 191 * (2.33 - level) / sqrt(Fy), 970 * (1 - 0.74 * level) / sqrt(Fy)
    share = (shape["h"] / shape["tw"] - compact) / (slender - compact)
    Mcx = 0.9 * FY * (shape["Zx"] - (shape["Zx"] - shape["Sx"]) * share) / 1e6
    assert run.value("Mcx") == close(Mcx) != run.value("Mc,0")


@pytest.mark.parametrize(
    "inputs",
    [
        {"section": "L4X4X1/4"},
        {"section": "I 400x120x8x8x250x14 mm"},  # Iyc/Iy = 0.06
        {"Pu": "-10 kN"},
        {"sum_Pu": "100000 kN"},
        {"sum_Pu": "800 kN"},
        {"drift_x": 0.012},
    ],
)
def test_other_shapes_tension_and_an_impossible_storey_are_refused(design, inputs):
    assert design("beam_column", **inputs).result["verdict"].startswith("NO VERDICT")


@pytest.mark.parametrize("edition", ["NSR-98", "NSR-10", "IMCA"])
@pytest.mark.parametrize(
    ("section", "one_flange"),
    [
        ("WT7X34", True),
        ("2L4X4X1/2X3/8", True),
        ("I 400x200x16x12x300x20 mm", False),  # Iyc/Iy = 0.15
        ("C10X20", False),
    ],
)
def test_the_two_lines_need_two_flanges(design, edition, section, one_flange):
    inputs = SHORT | {"edition": edition, "section": section}
    strength = design("beam_column", **inputs).value
    loads = {"Pu": 0.18 * strength("Pc"), "Mux": 0.88 * strength("Mc,0"), "Muy": 0, "Vu": 0}
    run = design("beam_column", **inputs | loads)
    if one_flange and edition != "NSR-98":
        assert (run.failures, run.ratio) == ([COMBINED], close(0.18 + 0.88))
    else:
        assert (run.failures, run.ratio) == ([], close(0.18 / 2 + 0.88))
    is_added = one_flange and edition != "NSR-98"
    assert any(sum_ in run.check(COMBINED).clause for sum_ in ("F.2.8.2-1", "H2-1")) == is_added


def test_a_round_tube_carries_the_resultant_shear(design):
    loads = {"Pu": 10, "Mux": 1, "Muy": 1, "Vu": 240, "Vuy": -320}
    run = design("beam_column", section="tube 200x6 mm", **SHORT | loads)
    Vc = 0.9 * 0.6 * FY * pi * 194 * 6 / 2 / 1000
    assert (run.failures, run.ratio) == (["Resultant shear"], close(400 / Vc))


def test_the_ratio_of_the_end_moments_is_shown_with_its_sign(design):
    assert design("beam_column", curvature_y="double").values("M1/M2") == [-0.5, 0.5]
    assert design("beam_column", Muy=0).result.errors == []
