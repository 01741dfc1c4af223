from math import hypot, sqrt

import pytest

import nsr_xl
from nsr_xl.catalog.sections import section_from_properties
from udf_tests.provisions.compression.worked import coupled, curve, euler, remarks, step

SPACED = {"shape": "double angle", "d": 75, "b": 75, "t": 8, "gap": 150}
every_edition = pytest.mark.parametrize("basis", ["NSR-98", "NSR-10", "IMCA"])


@pytest.mark.parametrize(
    ("section", "basis", "kips"),
    [
        # AISC Design Examples v13, E.5 and E.6.
        ("2L4X3-1/2X3/8X3/4LLBB", "NSR-10", 127),
        ("2L4X3-1/2X3/8X3/4LLBB", "IMCA ASD", 84.4),
        ("2L5X3X1/4X3/4LLBB", "NSR-10", 64.1),
    ],
)
def test_published_double_angles(section, basis, kips):
    strength = nsr_xl.double_angle_compression(section, 36, 96, 96, 32, "welded", f"{basis} kip-in")
    assert strength == pytest.approx(kips, rel=0.005)


def test_the_published_steps_of_a_double_angle():
    call = ("2L4X3-1/2X3/8X3/4LLBB", 36, 96, 96, 32, "welded", "NSR-10 kip-in")
    for symbol, value in {"a_max": 41.4, "(KL/r)m": 60.7, "Fcry": 29.7, "Fcrft": 27.8}.items():
        assert step(symbol, "NSR_DOUBLE_ANGLE_COMPRESSION", *call) == pytest.approx(
            value, rel=0.005
        )


@pytest.mark.parametrize(
    ("basis", "a", "connectors", "parts", "expected"),
    [
        *[(basis, 800, "snug", "other", 50) for basis in ("NSR-98", "NSR-10", "IMCA")],
        # α = 100/(2 × 25) = 2 and a/rib = 32.
        ("NSR-98", 800, "welded", "other", sqrt(900 + 0.82 * 0.8 * 32**2)),
        ("NSR-10", 800, "pretensioned", "other", sqrt(900 + 0.82 * 0.8 * 32**2)),
        ("IMCA", 800, "welded", "angles", 30),
        ("IMCA", 820, "welded", "angles", hypot(30, 0.50 * 41)),
        ("IMCA", 820, "welded", "channels", hypot(30, 0.75 * 41)),
        ("IMCA", 820, "pretensioned", "other", hypot(30, 0.86 * 41)),
    ],
)
def test_modified_slenderness(basis, a, connectors, parts, expected):
    found = nsr_xl.modified_slenderness(30, a, 20, connectors, 25, 100, parts, basis)
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(("a", "warned"), [(900, False), (901, True)])
def test_connectors_beyond_three_quarters_of_the_slenderness_are_pointed_out(a, warned):
    assert ("too far" in remarks("Warning", "NSR_MODIFIED_SLENDERNESS", 60, a, 20)) == warned


@pytest.mark.parametrize(("basis", "unused"), [("NSR-10", "parts"), ("IMCA", "rib or h")])
def test_an_argument_that_the_edition_does_not_use_is_named(basis, unused):
    call = (60, 800, 20, "welded", 25, 100, "angles", basis)
    notes = remarks("Note", "NSR_MODIFIED_SLENDERNESS", *call)
    assert notes == f"This equation does not use {unused}"


@pytest.mark.parametrize(("batten", "n"), [("angle", 3.33), ("rectangular", 1.2), ("round", 1.11)])
def test_spaced_angles(batten, n):
    # α = 4, a/rib = 24, Ai a Lb/Ib = 1200 and a Ai/(Lb Ab) = 10.
    expected = sqrt(900 + 16 / 17 * (0.82 * 24**2 + 1.65 * 1200 + 51.32 * 10 * n))
    found = nsr_xl.spaced_angle_slenderness(30, 600, 25, 200, 1000, 300, 1e5, batten, "NSR-10")
    assert found == pytest.approx(expected)


def test_spaced_angles_as_a_column():
    p = section_from_properties("double angle", {"d": 75, "b": 75, "t": 8, "gap": 150}).properties
    h, rib, Ai = 150 + 2 * p["x_single"], p["ry_single"], p["A"] / 2
    added = (
        0.82 * (500 / rib) ** 2 + 1.65 * Ai * 500 * h / 1e5 + 51.32 * 500 * 3.33 * Ai / (h * 300)
    )
    modified = sqrt((6000 / p["ry"]) ** 2 + added / (1 + (2 * rib / h) ** 2))
    Fe = coupled(euler(modified), 77_200 * p["J"] / (p["A"] * p["ro"] ** 2), p["H"])
    found = nsr_xl.double_angle_compression(
        SPACED, 250, 1000, 6000, 500, "welded", "NSR-10", 300, 1e5
    )
    assert found == pytest.approx(0.9 * curve(Fe, 250) * p["A"])


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("double_angle_compression", ("2L4X4X1/4", 250, 3000, 3000, 1500), "too far apart"),
        ("double_angle_compression", ("WT7X34", 250, 3000, 3000, 500), "tees"),
        (
            "double_angle_compression",
            (SPACED, 250, 3000, 3000, 500, "welded", "NSR-10"),
            "Ab and Ib",
        ),
        (
            "double_angle_compression",
            (SPACED, 250, 3000, 3000, 500, "snug", "NSR-10", 300, 1e5),
            "welded",
        ),
        (
            "double_angle_compression",
            ("2L4X4X1/4", 250, 3000, 3000, 500, "welded", "NSR-10", None, None, "round"),
            "Ab and Ib",
        ),
        ("compression", (SPACED, 250, 3000, 3000, "NSR-10"), "Ab and Ib"),
        ("modified_slenderness", (30, 800, 20, "welded"), "rib and h"),
        ("modified_slenderness", (30, 800, 25, "welded", 20, 100), "cannot exceed rib"),
        ("spaced_angle_slenderness", (30, 600, 25, 200, 1000, 300, 1e5), "does not cover"),
        ("perforated_plate", (250, 320, 75, 350, 300), "narrower"),
        ("perforated_plate", (250, 140, 75, 350, 300), "radius"),
    ],
)
def test_refusals(function, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments)


@every_edition
@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        ("connector_spacing", (20, 80), 1200),
        ("lacing_shear", (1.5e6,), 30_000),
        ("lacing_ratio", (300, 30, 5, "single"), 120 / 140),
        ("lacing_ratio", (300, 30, 5, "double"), 84 / 200),
        ("perforated_plate", (330, 150, 75, 400, 300), 1.1),
        ("perforated_plate", (200, 150, 75, 250, 300), 1.2),
        ("perforated_plate", (200, 150, 19, 400, 300), 2),
        ("tie_plate_length", (300, "end"), 300),
        ("tie_plate_length", (300, "intermediate"), 150),
        ("tie_plate_thickness", (300,), 6),
        ("tie_plate_weld", (300,), 100),
        ("tie_plate_pitch", (20,), 120),
        ("built_up_end_length", (300, None), 300),
        ("built_up_end_length", (300, 20), 450),
    ],
)
def test_details_common_to_the_editions(basis, function, arguments, expected):
    assert getattr(nsr_xl, function)(*arguments, basis) == pytest.approx(expected)


def test_bolts_at_a_bearing_end():
    assert step("s_max", "NSR_BUILT_UP_END_LENGTH", 300, 20) == 80


@pytest.mark.parametrize(
    ("basis", "expected"), [("NSR-98", 1600), ("NSR-10", 1200), ("IMCA", 1200)]
)
def test_lacing_spacing(basis, expected):
    assert nsr_xl.lacing_spacing(20, 80, basis) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("g", "angle", "lacing", "warning"),
    [(380, 60, "single", ""), (380, 59, "single", "60°"), (381, 60, "single", "380"),
     (500, 45, "double", ""), (500, 44, "double", "45°")],
)  # fmt: skip
def test_advice_on_lacing(g, angle, lacing, warning):
    found = remarks("Warning", "NSR_LACING_RATIO", g, angle, 5, lacing)
    assert warning in found if warning else found == ""


@pytest.mark.parametrize(
    ("basis", "Fy", "t", "in_line", "staggered"),
    [
        ("NSR-98", 400, 10, 165, 250),
        ("NSR-98", 400, 25, 300, 450),
        ("NSR-10", 500, 10, 150, 224),
        ("NSR-10", 500, 25, 305, 460),
    ],
)
def test_stitch_spacing(basis, Fy, t, in_line, staggered):
    assert nsr_xl.stitch_spacing(t, Fy, False, basis) == pytest.approx(in_line)
    assert nsr_xl.stitch_spacing(t, Fy, True, basis) == pytest.approx(staggered)


def test_the_other_axis_settles_whether_the_connectors_are_too_far_apart():
    # a/ri = 45 is three quarters of 60.
    assert nsr_xl.modified_slenderness(28, 900, 20, KL_r_other=60) == pytest.approx(53)
    with pytest.raises(nsr_xl.InputError, match="too far apart"):
        nsr_xl.modified_slenderness(28, 900, 20, KL_r_other=59)


def test_a_perforated_plate_is_held_to_its_own_slenderness():
    holes = (250, 150, 75, 350, 300, "NSR-10")
    assert nsr_xl.perforated_plate(*holes, 6, 250) == pytest.approx(50 / (1.40 * 800**0.5))
    with pytest.raises(nsr_xl.InputError, match="both t and Fy"):
        nsr_xl.perforated_plate(*holes, 6)
