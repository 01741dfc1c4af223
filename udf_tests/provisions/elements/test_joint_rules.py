"""The small rules that joints share, against hand arithmetic in N and mm."""

from math import hypot, sqrt

import pytest

import nsr_xl

NSR10, NSR98, ASD = "NSR-10 N-mm", "NSR-98 N-mm", "IMCA ASD N-mm"


@pytest.mark.parametrize(
    ("function", "arguments", "basis", "expected"),
    [
        ("plate_moment", (300, 10, 250, 0), NSR10, 0.9 * 250 * 225e3),
        ("plate_moment", (300, 10, 250, 200), NSR10, 0.9 * (1.52 - 0.274 * 0.75) * 250 * 150e3),
        ("plate_moment", (300, 10, 250, 1000), NSR10, 0.9 * 1.9 * 200e3 / 3000 * 150e3),
        ("plate_moment_rupture", (300, 10, 400, 19.05, 2, 80), NSR10, 3000 * (22500 - 22.2 * 80)),
        ("plate_interaction", (-3e6, 10e6, 40e3, 100e3), NSR10, 0.5),
        ("plate_interaction", (3e6, 10e6, 40e3, 100e3, 10e3, 100e3), NSR10, hypot(0.35, 0.4)),
        ("plate_interaction", (9e6, 20e6, 40e3, 100e3, 20e3, 100e3), NSR10, hypot(0.6, 0.4)),
        ("shear_axial_interaction", (30e3, 100e3, 80e3, 200e3), ASD, 0.5),
        ("blockshear_ubs", ("non-uniform",), NSR10, 0.5),
        ("blockshear_ubs", ("non-uniform",), NSR98, 1),
        ("blockshear_ubs", ("uniform",), ASD, 1),
        ("slip_service_force", (160e3, 100e3), NSR98, 100e3),
        ("stiffener_weld_force", (100e3, 300e3), NSR10, 100e3),
        ("stiffener_weld_force", (100e3, 300e3), NSR98, 300e3),
        ("stiffener_end_zone", (300, 10), NSR10, 300),
        ("stiffener_end_zone", (300, 30), NSR10, 375),
        ("tension_welded_area", (1600, 1100), NSR10, 1600),
        ("tension_welded_area", (1600, 1100), NSR98, 1100),
        ("weld_full_length", (6,), NSR98, 420),
        ("weld_full_length", (6,), NSR10, 600),
        ("base_anchor_thickness", (100e3, 60, 120, 250), NSR10, sqrt(4 * 50e3 / (0.9 * 250))),
        ("base_anchor_thickness", (100e3, 60, 120, 250), ASD, sqrt(4 * 50e3 * 1.67 / 250)),
    ],
)
def test_values(function, arguments, basis, expected):
    assert getattr(nsr_xl, function)(*arguments, basis=basis) == pytest.approx(expected)


@pytest.mark.parametrize("Lb", [100, 600, 4000])
def test_a_plate_by_its_dimensions_bends_as_the_bar_does_in_nsr_98(Lb):
    bar = nsr_xl.flexure("plate 300x10 mm", 250, Lb, basis=NSR98)
    assert nsr_xl.plate_moment(300, 10, 250, Lb, basis=NSR98) == pytest.approx(bar)


@pytest.mark.parametrize(
    ("function", "arguments", "basis", "cause"),
    [
        ("plate_moment", (10, 30, 250, 0), NSR10, "less than the thickness"),
        ("plate_interaction", (3e6, 10e6, 40e3, 100e3, 10e3), NSR10, "needs its Nc"),
        ("slip_service_force", (161e3, 100e3), NSR98, "service force"),
    ],
)
def test_refusals(function, arguments, basis, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments, basis=basis)
