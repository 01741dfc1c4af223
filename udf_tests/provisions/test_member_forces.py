"""The provisions that a whole column needs: its axial force, interaction and single angles."""

import pytest

import nsr_xl


@pytest.mark.parametrize(
    ("edition", "Pu"),
    [("NSR-98", 900 + 150 + 40), ("NSR-10", 900 + 165 + 48), ("IMCA", 900 + 165 + 48)],
)
def test_sway_in_both_planes(edition, Pu):
    found = nsr_xl.amplified_force_xy(900, 1.1, 150, 1.2, 40, f"{edition} kN-mm")
    assert found == pytest.approx(Pu)


@pytest.mark.parametrize(
    ("section", "edition", "ratio"),
    [
        ("IPE 300", "NSR-10", 0.5 + 8 / 9 * 0.3),
        ("WT7X34", "NSR-98", 0.5 + 8 / 9 * 0.3),
        ("WT7X34", "NSR-10", 0.8),
        ("2L4X4X1/2X3/8", "IMCA", 0.8),
        ("I 400x120x8x8x250x14 mm", "NSR-10", 0.8),  # Iyc/Iy = 0.06
    ],
)
def test_the_shape_chooses_the_interaction(section, edition, ratio):
    found = nsr_xl.interaction_by_shape(section, 500, 1000, 20, 100, 5, 50, f"{edition} kN-mm")
    assert found == pytest.approx(ratio)


def test_an_angle_is_not_checked_about_x_and_y():
    with pytest.raises(nsr_xl.InputError, match="inclined axes"):
        nsr_xl.interaction_by_shape("L4X4X1/4", 50, 100, 2, 10, basis="NSR-10 kN-mm")


def test_a_strut_takes_the_strength_of_its_connection():
    angle, basis = ("L5X3X1/2", "A36", "2 m"), "NSR-10 kN-mm"
    long, short = (nsr_xl.angle_compression(*angle, leg, basis) for leg in ("long", "short"))
    expected = {
        "concentric": nsr_xl.compression(*angle, "2 m", basis),
        "leg": long,
        "short-leg": short,
        "unstated": min(long, short),
    }
    found = {how: nsr_xl.angle_strut(*angle, "2 m", how, basis) for how in expected}
    assert found == pytest.approx(expected)
