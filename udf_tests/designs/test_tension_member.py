"""The tension member's gusset, its length, and tubes, rods and I shapes. In kip and inches."""

from math import pi, sqrt

import pytest

import nsr_xl

KIP_IN = {"edition": "IMCA", "units": "kip-in", "input_units": "kip-in"}
WELDED = {"connection": "welded"}
MEMBER = "Member: yielding or rupture"
K10 = {"section": "HSS3-1/2X3-1/2X1/4", "steel": "A500-B rect", "w_weld": "3/16 in", "L_weld": 7}
W8X21 = {"section": "W8X21", "steel": "A992", "n_lines": 2, "gauge": 2.75, "pitch": 3, "Le": 1.25}


def member(**inputs):
    return nsr_xl.design("tension_member", nsr_xl.example_inputs("tension_member") | inputs)


def strength(found, title):
    (check,) = [check for check in found.checks if check.title == title]
    return check.strength


def test_a_thin_gusset_fails_in_bearing():
    found = member(t_gusset="3.2 mm", n_bolts=6, Pu="400 kN")
    bearing = 0.75 * (1.2 * (40 - 20.6 / 2) + 5 * 2.4 * 19.05) * 3.2 * 0.39990
    assert strength(found, "Gusset: bearing and tear-out") == pytest.approx(bearing, rel=1e-4)
    assert (round(bearing), found.passes) == (254, False)


def test_the_gusset_of_a_bolted_end():
    found, lw = member(**KIP_IN, pitch=3, Le=1.5), 2 * 9 / sqrt(3)
    assert strength(found, "Gusset: tension") == pytest.approx(0.9 * 36 * lw * 0.375)
    block = 0.75 * (0.6 * 36 * 10.5 + 58 * (lw - 0.875) / 2) * 0.375
    assert strength(found, "Gusset: block shear") == pytest.approx(block)
    stronger = member(**KIP_IN, pitch=3, steel_gusset="A572-50")
    assert strength(stronger, "Gusset: tension") == pytest.approx(0.75 * 65 * 0.85 * lw * 0.375)


def test_the_gusset_of_a_welded_end():
    found = member(**KIP_IN, **WELDED, L_weld=6, t_gusset=0.125)
    assert strength(found, "Gusset: base metal") == pytest.approx(0.6 * 36 * 12 / 8)
    whitmore = 0.9 * 36 * (3 + 12 / sqrt(3)) / 8
    assert strength(found, "Gusset: tensile yielding") == pytest.approx(whitmore)
    block = 0.75 * (0.6 * 36 * 12 + 58 * 3) / 8
    assert strength(found, "Gusset: block around the welds") == pytest.approx(block)
    assert not found.passes


@pytest.mark.parametrize("limited", ["yes", "no"])
@pytest.mark.parametrize(
    "inputs", [{**WELDED, "L_weld": "16 m"}, {"n_bolts": 30, "pitch": "140 mm"}]
)
def test_ends_longer_than_the_member_are_refused(inputs, limited):
    with pytest.raises(nsr_xl.InputError, match="fit in the member's length"):
        member(**inputs, limit_slenderness=limited)


def test_a_slotted_tube_reproduces_aisc_example_k10():
    found = member(**KIP_IN, **WELDED, **K10)
    assert found["U"] == pytest.approx(0.813, abs=6e-4)
    assert strength(found, MEMBER) == pytest.approx(95.8, rel=2e-3)
    assert strength(found, "Weld metal") == pytest.approx(117, rel=2e-3)


def test_a_slotted_round_tube():
    tube = KIP_IN | WELDED | {"section": "HSS6.000X0.500", "t_gusset": 0.5, "w_weld": 0.25}
    An = 8.09 - 2 * (0.5 + 1 / 16) * 0.465
    assert member(**tube, L_weld=16)["Ae"] == pytest.approx(An)
    assert member(**tube, L_weld=7)["Ae"] == pytest.approx((1 - 6 / pi / 7) * An)
    short = member(**tube, L_weld=5, Pu=10)
    assert (short.governing, short.ratio) == ("Welds as long as the diameter", pytest.approx(1.2))


def test_an_i_shape_is_bolted_by_both_flanges():
    """Its half is a WT4X10.5, whose centroid the tables put 0.831 in from the flange's face."""
    found = member(**KIP_IN, **W8X21)
    Ae = (1 - 0.831 / 9) * (6.16 - 4 * 0.875 * 0.4)
    assert strength(found, MEMBER) == pytest.approx(0.75 * 65 * Ae, rel=1e-3)
    assert strength(found, "Bolt shear") == pytest.approx(16 * 0.75 * 54 * 0.4418, rel=1e-3)
    strip = 0.6 * 65 * (10.25 - 3.5 * 0.875) + 65 * ((5.27 - 2.75) / 2 - 0.875 / 2)
    assert strength(found, "Flanges: block shear") == pytest.approx(0.75 * 4 * strip * 0.4)
    gussets = 2 * 0.9 * 36 * (2.75 + 18 / sqrt(3)) * 0.375
    assert strength(found, "Gusset: tension") == pytest.approx(gussets)


def test_an_i_shape_reproduces_aisc_example_d1():
    found = member(**KIP_IN, **W8X21)
    assert found["Ae"] == pytest.approx(4.32, abs=0.005)
    assert strength(found, MEMBER) == pytest.approx(211, rel=2e-3)


def test_a_welded_i_shape_shares_its_force_between_two_gussets():
    found = member(**KIP_IN, **WELDED, section="W8X21", Pu=100, L_weld=8, w_weld=0.25)
    assert found["Gusset: base metal"] == pytest.approx(50 / (0.6 * 36 * 16 * 0.375))
    assert found["Weld metal"] == pytest.approx(100 / (4 * 8 * 0.75 * 42 * 0.25 / sqrt(2)))


def test_a_rod_yields_or_breaks_at_its_thread():
    found = member(**KIP_IN, section="round bar 1 in", connection="threaded", Pu=20, L_member=900)
    assert {check.title: check.strength for check in found.checks} == pytest.approx(
        {MEMBER: 0.9 * 36 * pi / 4, "Rod: rupture at the thread": 0.75 * 0.75 * 58 * pi / 4}
    )


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"section": "round bar 1 in", **WELDED}, "A rod has a threaded end"),
        ({"connection": "threaded"}, "Only a rod is threaded"),
        ({"section": "PTE 100x100x4"}, "slotted and welded"),
        ({"section": "W8X21"}, "as many lines on each side"),
        ({"section": "I 400x250x10x20x200x12 mm", "n_lines": 2}, "flanges are equal"),
        ({"section": "C8X11.5", "n_lines": 2, "gauge": "14 m"}, "lie on the member"),
    ],
)
def test_an_end_that_does_not_suit_the_shape_is_refused(inputs, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        member(**inputs)
