"""The tension member, against hand arithmetic in kN and mm."""

from math import pi, sqrt

import pytest

import nsr_xl
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.checks import Status

IN, KSI = 25.4, 0.006894757  # mm, kN/mm²
FY, FU = 36 * KSI, 58 * KSI
# 2L3X3X1/4 in the AISC tables, with four 3/4 in bolts at 70 mm.
AG, X, T, D = 2.88 * IN**2, 0.836 * IN, IN / 4, 0.75 * IN
MEMBER = "Member: yielding or rupture"


def close(value):
    return pytest.approx(value, rel=1e-5)


@pytest.fixture
def member(design):
    return lambda **inputs: design("tension_member", **inputs)


@pytest.mark.parametrize(
    ("edition", "method", "hole", "yielding", "rupture"),
    [
        ("NSR-10", "LRFD", 20.6 + 1.6, 0.9, 0.75),
        ("NSR-98", "LRFD", 21 + IN / 16, 0.9, 0.75),
        ("IMCA", "LRFD", D + IN / 8, 0.9, 0.75),
        ("IMCA", "ASD", D + IN / 8, 1 / 1.67, 1 / 2),
    ],
)
def test_yielding_and_rupture(member, edition, method, hole, yielding, rupture):
    run = member(edition=edition, method=method)
    Ae = (1 - X / 210) * (AG - 2 * hole * T)
    assert run.value("Ae") == close(Ae)
    assert run.row("Tensile rupture")[4] == close(rupture * FU * Ae)
    assert run.check(MEMBER).strength == close(min(yielding * FY * AG, rupture * FU * Ae))


def test_the_bolted_end_in_nsr_10(member):
    run = member()
    assert run.check("Bolt shear").strength == close(4 * 2 * 0.75 * 0.372 * pi * D**2 / 4)
    bearing = 0.75 * (1.2 * (40 - 20.6 / 2) + 3 * 2.4 * D) * T * FU
    assert run.check("Member: bearing and tear-out").strength == close(2 * bearing)
    # Yielding of the plane in shear caps the block.
    block = 0.75 * (0.6 * FY * 250 + FU * (32 - 22.2 / 2)) * T
    assert run.check("Member: block shear").strength == close(2 * block)
    assert run.check("Slenderness").demand == close(4000 / (0.926 * IN))
    assert run.check("Weld metal").verdict == "n/a"


def test_welded_angles(member):
    run = member(connection="welded")
    assert run.status is Status.PASS
    assert run.check("Weld metal").strength == close(4 * 0.75 * 0.6 * 70 * KSI * 4 / sqrt(2) * 160)
    assert run.value("Ae") == close((1 - X / 160) * AG)


def test_nsr_98_limits_the_effective_area_to_that_of_the_welds(member):
    run = member(connection="welded", edition="NSR-98", L_weld="100 mm")
    assert run.value("Ae") == close(4 * 4 / sqrt(2) * 100)
    # A fillet counts up to 70 times its size.
    long = member(connection="welded", edition="NSR-98", section="2L6X6X1/2", L_weld="500 mm")
    assert long.value("Ae") == close(4 * 4 / sqrt(2) * 280)


def test_a_flat_bar(member):
    bar = {"section": "flat bar 100x10 mm", "limit_slenderness": "no", "Pu": "150 kN"}
    assert member(**bar).value("Ae") == close((100 - 22.2) * 10)
    assert member(**bar, connection="welded").value("Ae") == close(0.87 * 1000)
    short = member(**bar | {"Pu": "50 kN"}, connection="welded", L_weld="80 mm", w_weld="5 mm")
    assert (short.failures, short.ratio) == (["Welds as long as the bar is wide"], close(1.25))


def test_a_channel_tears_between_two_lines(member):
    assert isinstance(member(section="C8X11.5").ratio, CellError)
    run = member(section="C8X11.5", n_lines=2, gauge="100 mm")
    block = 0.75 * (2 * 0.6 * FY * 250 + FU * (100 - 22.2)) * 0.22 * IN
    assert (run.status, run.check("Web: block shear").strength) == (Status.PASS, close(block))


def test_a_single_angle_is_slender_about_z(member):
    run = member(section="L3X3X1/4", Pu="100 kN", L_member="5 m")
    assert (run.failures, run.ratio) == (["Slenderness"], close(5000 / (0.585 * IN) / 300))


@pytest.mark.parametrize(
    ("inputs", "failure"),
    [
        ({"Pu": "420 kN"}, MEMBER),
        ({"bolt_grade": "A307", "Pu": "350 kN"}, "Bolt shear"),
        ({"n_bolts": 2}, "Member: block shear"),
        ({"n_lines": 2, "Pu": "50 kN"}, "Nuts clear the other leg"),
        ({"Ls": "22 mm"}, "Least distance to a rolled edge"),
        ({"connection": "welded", "L_weld": "110 mm"}, "Weld metal"),
        ({"connection": "welded", "w_weld": "8 mm"}, "Greatest fillet"),
    ],
)
def test_failures(member, inputs, failure):
    run = member(**inputs)
    assert run.status is Status.FAIL
    assert failure in run.failures


def test_another_shape_is_named_as_the_fault(member):
    run = member(section="WT6X20")
    assert isinstance(run.ratio, CellError)
    assert run.row("Section")[6] == "◄ shape not covered here"


def test_a_lap_is_five_times_the_thinner_part(member):
    thick = {"section": "L4X4X3/4", "t_gusset": "25 mm", "w_weld": "8 mm", "Pu": "100 kN"}
    run = member(**thick, connection="welded", L_weld="80 mm")
    assert (run.failures, run.ratio) == (["Least lap"], close(5 * 0.75 * IN / 80))


@pytest.mark.parametrize("gap", ["", "X3/4"])
def test_the_gusset_sets_the_gap_of_double_angles(member, gap):
    """AISC's table gives 2L6X4X1/2 LLBB, 3/8 in apart, an ry of 1.64 in."""
    run = member(section=f"2L6X4X1/2{gap}LLBB", t_gusset="3/8 in")
    assert run.check("Slenderness").demand == pytest.approx(4000 / (1.64 * IN), rel=0.005)


@pytest.mark.parametrize(
    "inputs",
    [
        {"section": "PTE 100x100x4", "steel": "A500-C", "connection": "welded"},
        {"section": "PTE 114.3x3", "connection": "welded"},
        {"section": "W8X21", "n_lines": 2, "gauge": "70 mm"},
        {"section": "round bar 20 mm", "connection": "threaded"},
    ],
)
def test_the_sheet_takes_tubes_i_shapes_and_rods(member, inputs):
    example = nsr_xl.example_inputs("tension_member")
    assert member(**inputs).ratio == close(nsr_xl.design("tension_member", example | inputs).ratio)
