import pytest

import nsr_xl
from nsr_xl.catalog.sections import find_section
from udf_tests.provisions.compression.worked import curve, euler, step

UNEQUAL = find_section("L6X4X1/2").properties


@pytest.mark.parametrize("basis", ["NSR-10", "IMCA"])
@pytest.mark.parametrize(
    ("truss", "L_r", "KL_r"),
    [
        ("planar", 40, 102),
        ("planar", 79, 131.25),
        ("planar", 81, 133.25),
        ("planar", 134, 199.5),
        ("space", 40, 92),
        ("space", 74, 119.2),
        ("space", 76, 121),
    ],
)
def test_the_long_leg_takes_the_radius_about_the_axis_parallel_to_it(basis, truss, L_r, KL_r):
    L = L_r * min(UNEQUAL["rx"], UNEQUAL["ry"])
    assert nsr_xl.angle_slenderness("L6X4X1/2", L, "long", basis, truss) == pytest.approx(KL_r)


@pytest.mark.parametrize(
    ("truss", "L_r", "KL_r"),
    [
        ("planar", 30, 72 + 0.75 * 30 + 4 * 1.25),
        ("space", 30, 60 + 0.8 * 30 + 6 * 1.25),
        ("planar", 80, 0.95 * 80 * UNEQUAL["rx"] / UNEQUAL["rz"]),
        ("space", 80, 0.82 * 80 * UNEQUAL["rx"] / UNEQUAL["rz"]),
    ],
)
def test_the_short_leg_adds_a_term_and_has_a_floor(truss, L_r, KL_r):
    L = L_r * UNEQUAL["rx"]
    assert nsr_xl.angle_slenderness("L6X4X1/2", L, "short", "NSR-10", truss) == pytest.approx(KL_r)


def test_equal_legs_have_no_short_one():
    L = 120 * find_section("L4X4X1/2").properties["rx"]
    assert nsr_xl.angle_slenderness("L4X4X1/2", L, "short", "NSR-10") == pytest.approx(182)


def test_the_strength_takes_q():
    p = find_section("L4X4X1/4").properties
    Q = 1.34 - 0.76 * 16 * (250 / 200_000) ** 0.5
    expected = 0.9 * curve(euler(117), 250, Q) * p["A"]
    assert nsr_xl.angle_compression(
        "L4X4X1/4", 250, 60 * p["ry"], "long", "NSR-10"
    ) == pytest.approx(expected)


def test_a_very_thin_angle_is_also_checked_for_twist():
    section = [["shape", "angle"], ["d", 150], ["b", 150], ["t", 4]]
    call = ("NSR_ANGLE_COMPRESSION", section, 250, 1500, "long", "NSR-10")
    assert "Flexural-torsional" in step("result", *call, item="description")


@pytest.mark.parametrize(
    ("section", "L", "basis", "cause"),
    [
        ("L4X4X1/2", 2000, "NSR-98", "does not cover"),
        ("L8X4X1/2", 2000, "NSR-10", "1.7"),
        ("L6X4X1/2", 135 * UNEQUAL["ry"], "NSR-10", "200"),
        ("2L4X4X1/2", 2000, "NSR-10", "double angles"),
    ],
)
def test_refusals(section, L, basis, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        nsr_xl.angle_compression(section, 250, L, "long", basis)
