from itertools import product
from math import pi, sqrt

import pytest

import nsr_xl
from nsr_xl.catalog.sections import find_section
from udf_tests.provisions.compression.worked import step

every_basis = pytest.mark.parametrize("basis", ["NSR-98", "NSR-10", "IMCA", "IMCA ASD"])
since_2005 = pytest.mark.parametrize("basis", ["NSR-10", "IMCA", "IMCA ASD"])


@every_basis
def test_design_example_h1b_with_demands_of_any_sign(basis):
    for p, x, y in product((1, -1), repeat=3):
        found = nsr_xl.interaction(400 * p, 1130, 250 * x, 642, 80 * y, 311, basis)
        assert found == pytest.approx(0.929, abs=5e-4)


@every_basis
@pytest.mark.parametrize(("Pu", "ratio"), [(0, 0.45), (199, 0.5495), (200, 0.6), (1200, 1.6)])
def test_each_side_of_a_fifth_of_the_axial_strength(basis, Pu, ratio):
    assert nsr_xl.interaction(Pu, 1000, 45, 100, basis=basis) == pytest.approx(ratio)


@since_2005
@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        ("interaction_out_of_plane", (400, 1000, 60, 100, 1.2), 0.4 * 1.3 + 0.25),
        ("interaction_out_of_plane", (-1000, 1000, 0, 100, 1), 1),
        # The printed parabola would give 0.625, a pass.
        ("interaction_out_of_plane", (2500, 1000, 0, 100, 1), 2.5),
        ("interaction_stress", (40, 100, 60, 200, -30, 300), 0.6),
        ("interaction_stress", (-40, 100, -60, 200, -30, 300), 0.8),
        ("interaction_holes", (200, 1000, 60, 100), 0.8),
        ("interaction_holes", (-200, 1000, 60, 100), 0.4),
        ("interaction_holes", (200, 1000, -60, 100), -0.4),
        ("interaction_torsion", (300, 1000, 27, 100, 10, 100, 20, 100, 0, None), 0.54),
        ("interaction_torsion", (300, 1000, 27, 100, 110, 100, 20, 100, 0, None), 1.1),
        ("interaction_torsion", (300, 1000, 27, 100, 10, 100, 21, 100, 0, None), 0.57 + 0.31**2),
        ("interaction_torsion", (-300, 1000, -27, 100, -10, 100, -40, 100, -5, 50), 0.92),
        ("cb_tension_factor", ("IPE 300", 1e5, 0), 1),
    ],
)
def test_hand_values(basis, function, arguments, expected):
    assert getattr(nsr_xl, function)(*arguments, basis) == pytest.approx(expected)


def test_nsr_10_caps_cb_out_of_plane():
    assert nsr_xl.interaction_out_of_plane(0, 1000, 150, 100, 3, "NSR-10") == pytest.approx(0.25)
    assert nsr_xl.interaction_out_of_plane(0, 1000, 200, 100, 4, "IMCA") == pytest.approx(0.25)
    with pytest.raises(nsr_xl.InputError, match="Cb cannot exceed"):
        nsr_xl.interaction_out_of_plane(0, 1000, 200, 100, 3.1, "NSR-10")


@pytest.mark.parametrize(("basis", "alpha"), [("NSR-10", 1), ("IMCA ASD", 1.6)])
def test_tension_raises_cb(basis, alpha):
    Pey = pi**2 * 200_000 * 604e4 / 6000**2
    found = nsr_xl.cb_tension_factor("IPE 300", 2e5, 6000, basis)
    assert found == pytest.approx(sqrt(1 + alpha * 2e5 / Pey), rel=5e-4)


@pytest.mark.parametrize(
    ("section", "L", "Fcr", "clause"),
    [
        # Fy = 500 makes √(E/Fy) = 20. A formed tube's flat width is its side less 3t.
        ("RHS 520x300x10 mm", None, 300, "-3"),
        ("RHS 530x300x10 mm", None, 300 * 49 / 50, "-4"),
        ("RHS 300x640x10 mm", None, 300 * 49 / 61, "-4"),
        ("RHS 650x300x10 mm", None, 0.458 * pi**2 * 200_000 / 62**2, "-5"),
        ("tube 200x10 mm", 5000, 300, "(a)"),
        ("tube 1000x10 mm", 16_000, 1.23 * 200_000 / (4 * 100**1.25), "(a)"),
        ("tube 1000x10 mm", 64_000, 120, "(a)"),
        ("tube 1000x10 mm", None, 120, "(a)"),
    ],
)
def test_torsion(section, L, Fcr, clause):
    Tn = Fcr * find_section(section).properties["C"]
    assert nsr_xl.torsion(section, 500, L, "NSR-10") == pytest.approx(0.9 * Tn)
    assert step("Fcr", "NSR_TORSION", section, 500, L, "NSR-10", item="clause").endswith(clause)


@pytest.mark.parametrize(
    ("basis", "factor"), [("NSR-98", 0.9), ("IMCA", 0.9), ("IMCA ASD", 1 / 1.67)]
)
def test_a_stocky_tube_yields_in_torsion(basis, factor):
    # C = 10.1 in³ in the AISC tables.
    found = nsr_xl.torsion("HSS6X4X1/4", 46, None, f"{basis} kip-in")
    assert found == pytest.approx(factor * 0.6 * 46 * 10.1)


@pytest.mark.parametrize(
    ("basis", "factor", "buckling"),
    [("NSR-98", 0.9, 0.85), ("NSR-10", 0.9, 0.9), ("IMCA ASD", 1 / 1.67, 1 / 1.67)],
)
def test_each_limit_on_the_stresses(basis, factor, buckling):
    assert nsr_xl.combined_stress(-200, 10, 250, 400, basis) == pytest.approx(0.8 / factor)
    assert nsr_xl.combined_stress(10, -120, 250, 400, basis) == pytest.approx(0.8 / factor)
    assert nsr_xl.combined_stress(100, 10, 250, 125, basis) == pytest.approx(0.8 / buckling)
    assert nsr_xl.combined_stress(10, 80, 250, 400, basis, 100) == pytest.approx(0.8 / buckling)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("interaction", (100, 1000, 10, 100, 5), "needs its Mcy"),
        ("interaction", (100, 0, 10, 100), "range"),
        ("interaction_out_of_plane", (400, 1000, 60, 100), "does not cover"),
        ("interaction_out_of_plane", (400, 1000, 60, 100, 1, "NSR-10", 5, 100), "0.05"),
        ("interaction_out_of_plane", (400, 1000, 60, 100, 1, "NSR-10", 1), "0.05"),
        ("interaction_stress", (40, 100, 60, 200, 30, 300), "does not cover"),
        ("interaction_holes", (200, 1000, 60, 100), "does not cover"),
        ("interaction_torsion", (300, 1000, 27, 100, 10, 100, 20, 100), "does not cover"),
        ("cb_tension_factor", ("IPE 300", 1e5, 6000), "does not cover"),
        ("cb_tension_factor", ("C10X20", 1e5, 6000, "NSR-10"), "doubly symmetric"),
        ("torsion", ("IPE 300", 345), "I shapes"),
        ("torsion", ("box 300x300x10 mm", 345), "welded box"),
        ("torsion", ("RHS 530x300x10 mm", 500), "buckles before"),
        ("torsion", ("RHS 530x300x2 mm", 500, None, "NSR-10"), "260"),
    ],
)
def test_refusals(function, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments)
