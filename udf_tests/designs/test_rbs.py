"""The reduced beam section, against hand arithmetic and AISC's Seismic Design Manual."""

import pytest

import nsr_xl
from udf_tests.support.published import assert_as_listed

approx = pytest.approx
GRAVITY = f"{1.31 / 12 * (344.8 - 29) / 2} kip"
MANUAL = {
    "units": "kip-in",
    "column": "W14X176",
    "span": "360 in",
    "H": "159 in",
    "Pu": "249 kip",
    "Vg": GRAVITY,
    "Vg_other": GRAVITY,
    "a_cut": "5.5 in",
    "b_cut": "18 in",
    "c_cut": "2 in",
    "h_access": "1 in",
}
Z = 200 - 2 * 2 * 0.68 * 23.22


def rbs(**changes):
    return nsr_xl.design("rbs", nsr_xl.example_inputs("rbs") | MANUAL | changes)


def checks(outcome):
    return {check.limit_state: check for check in outcome.checks}


def test_seismic_design_manual_example_4_3_6():
    found = rbs()
    assert found.passes
    symbols = ("ZRBS", "Mpr", "Vuc", "Muc", "Mfe", "Vcb", "ΣM*pb", "Vpz", "Rfbc", "Rwyc", "Rwcc")
    assert_as_listed("rbs", "4.3.6", [found[s] for s in (*symbols, "tz,min", "ΣM*pc")])


def test_the_web_and_the_radius_by_hand():
    found = rbs()
    assert found["R"] == approx((16 + 324) / 16)
    assert checks(found)["Welded web: shear rupture"].strength == approx(0.45 * 65 * 0.44 * 20.54)


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({"a_cut": "4 in"}, "Start of the cut, from the face: least"),
        ({"b_cut": "21 in"}, "Length of the cut: greatest"),
        ({"c_cut": "2.3 in"}, "Depth of the cut: greatest"),
        ({"c_cut": "1 in"}, "Probable moment at the face"),
        ({"span": "180 in"}, "Prequalified span and members"),
        ({"Mu_cut": "6200 kip-in"}, "Flexure at the cut"),
        ({"doublers": "none"}, "Panel zone shear"),
        ({"continuity": "no"}, "Column flange with no continuity plates"),
    ],
)
def test_failures(changes, failing):
    found = rbs(**changes)
    assert not found.passes
    assert not checks(found)[failing].passes


def test_typed_forces_leave_the_cut_no_less_than_statics_does():
    typed = {"system": "none", "Mu": "7000 kip-in", "Vu": "40 kip", "Mu_other": "2000 kip-in"}
    found = checks(rbs(**typed, Mu_cut="0 kip-in"))
    assert found["Flexure at the cut"].ratio == approx((7000 - 40 * 14.5) / (0.9 * 50 * Z))
    assert found["Panel zone shear"].demand == approx(9000 / 23.22 - 9000 / 159)
    assert "Probable moment at the face" not in found


def test_balanced_beams_relieve_the_panel_and_may_buckle_the_web():
    typed = {"system": "none", "Mu": "5000 kip-in", "Mu_other": "2000 kip-in", "continuity": "no"}
    found = checks(rbs(**typed, sense="gravity"))
    assert found["Panel zone shear"].demand == approx(3000 / 23.22 - 3000 / 159)
    assert found["Column: web compression buckling"].demand == approx(5000 / 23.22)
    assert "Column: web compression buckling" not in checks(rbs(**typed, sense="sway"))
    with pytest.raises(nsr_xl.InputError, match="greater of the two moments"):
        rbs(**typed | {"Mu_other": "6000 kip-in"})


def test_an_intermediate_frame_takes_the_greater_moment():
    assert rbs(system="PRM-DMO")["Muc"] == approx(9720, rel=3e-3)
    found = rbs(system="PRM-DMO", Mu="10000 kip-in")
    assert found["Muc"] == approx(10000)
    assert checks(found)["Beam: flexure at the face"].ratio == approx(10000 / 9000)


def test_a_reinforced_joint_does_not_pass_on_a_column_that_cannot_take_its_moment():
    typed = {"system": "none", "sides": "one", "beam": "W18X50", "column": "W10X49"}
    typed |= {"Mu": "300 kip-ft", "Pu": "200 kip", "b_stiffener": "4.5 in"}
    Mc, Pc = 0.9 * 50 * 60.4, 0.9 * 50 * 14.4
    top = checks(rbs(**typed, place="top"))
    assert top["Column: its section in flexure"].ratio == approx(3600 / Mc, rel=0.005)
    floor, M = checks(rbs(**typed)), 1800 * (1 - 18 / 159)
    both = 200 / Pc + 8 / 9 * M / Mc
    assert floor["Column: its section under both"].ratio == approx(both, rel=0.005)


def test_a_column_of_an_intermediate_frame_carries_its_axial_force():
    found = checks(rbs(system="PRM-DMO", Pu="2500 kip"))["Column: its section in compression"]
    assert found.ratio == approx(2500 / (0.9 * 50 * 51.8), rel=0.005)


def test_continuity_plates_load_the_doublers_and_not_the_web_behind_them():
    found = rbs(column="W14X257", t_doubler="5/16 in", plug_welded="yes", clip="1.5 in")
    planes = 4 * (16.4 - 2 * (1.89 + 1.5)) * 5 / 16
    check = checks(found)["Web and doublers: shear at the plates"]
    assert check.strength == approx(0.75 * 0.6 * 65 * planes, rel=0.005)
    assert not check.passes
