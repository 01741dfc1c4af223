"""Limits that the codes set on a beam, whatever is typed."""

import math

import pytest

import nsr_xl
from nsr_xl import InputError


def test_nsr_10_caps_a_typed_cb():
    def strength(Cb, edition):
        return nsr_xl.flexure("W18X35", 50, 360, Cb, f"{edition} kip-in")

    assert strength(5, "NSR-10") == pytest.approx(3 * strength(1, "NSR-10"))
    assert strength(5, "NSR-10") == pytest.approx(1412, abs=0.5)
    for uncapped in ("NSR-98", "IMCA"):
        assert strength(5, uncapped) == pytest.approx(5 * strength(1, uncapped))


@pytest.mark.parametrize("basis", ["NSR-10 kip-in", "IMCA kip-in"])
def test_a_web_of_any_class_has_at_most_ten_times_the_flanges_area(basis):
    # 39.2 × 0.5 / (4 × 0.4) = 12.25, and with a flange of 4.9 in it is 10.
    with pytest.raises(InputError, match="10 times"):
        nsr_xl.flexure("I 40x4x0.5x0.4 in", 50, 0, 1, basis)
    Zx = 4.9 * 0.4 * 39.6 + 0.5 * 39.2**2 / 4
    assert nsr_xl.flexure("I 40x4.9x0.5x0.4 in", 50, 0, 1, basis) == pytest.approx(45 * Zx)


@pytest.mark.parametrize("Lb", [2440, 3000])
def test_a_small_flange_in_nsr_98_never_exceeds_its_elastic_buckling(Lb):
    # Lp is 2449 mm and Lr 3802 mm. The straight line between them gives 1405 kN·m at 3 m.
    Iyc, Iy = 8 * 200**3 / 12, (8 * 200**3 + 20 * 300**3 + 872 * 12**3) / 12
    J = (200 * 8**3 + 300 * 20**3 + 872 * 12**3) / 3
    B1 = 2.25 * (2 * Iyc / Iy - 1) * 872 / Lb * math.sqrt(Iy / J)
    B2 = 25 * (1 - Iyc / Iy) * Iyc / J * (872 / Lb) ** 2
    Mcr = 57_000 * 6.894757 / Lb * math.sqrt(Iy * J) * (B1 + math.sqrt(1 + B2 + B1**2))
    girder = ("I 900x200x12x8x300x20 mm", 345, Lb, 1, "NSR-98 NOMINAL")
    assert nsr_xl.step("Mn,ltb,top", "value", "flexure", *girder) == pytest.approx(Mcr, rel=1e-5)
    assert Lb < 3000 or nsr_xl.flexure(*girder) < 1265e6
