"""The bolted flange plate's limits of prequalification, by hand."""

import pytest

import nsr_xl
from nsr_xl import InputError

approx = pytest.approx
BASIS = "NSR-10 kip-in"


def largest(bf, steel="A992", Ry=1.1):
    return nsr_xl.flange_plate_max_bolt(bf, steel, steel, Ry, 1.1, BASIS)


def test_the_largest_bolt_leaves_the_flange_whole():
    assert largest(8.99) == approx(8.99 / 2 * 15 / 65 - 0.125)
    assert largest(12) == approx(1.125)
    with pytest.raises(InputError, match="no bolt"):
        largest(8.99, Ry=1.5)


@pytest.mark.parametrize(
    ("column", "passes"),
    [
        ("W14X730", True),
        ("W14X22", True),
        ("W14X38", True),
        ("W16X100", False),
        ("HEA400", False),
        ("I 350x350x12x20 mm", True),
        ("I 380x350x12x20 mm", False),
    ],
)
def test_with_no_slab_the_column_is_a_w14_at_most(column, passes):
    assert (nsr_xl.flange_plate_bare_column(column, BASIS) <= 1) == passes


def test_the_plate_s_steel_and_its_bolts():
    assert nsr_xl.flange_plate_limits("A490-X", "A36", 27, 24, BASIS) == approx(27 / 24)
    assert nsr_xl.flange_plate_limits("A490-X", "A572-50", 18, 24, BASIS) == approx(1, abs=1e-3)
    with pytest.raises(InputError, match="A490-X"):
        nsr_xl.flange_plate_limits("A490-N", "A36", 18, 24, BASIS)
