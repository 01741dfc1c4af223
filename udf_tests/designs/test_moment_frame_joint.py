"""The moment frame's joint, against hand arithmetic and AISC's Seismic Design Manual."""

import pytest

import nsr_xl

approx = pytest.approx
KSI = 6.894757293168361
FY = 50 * KSI
# Beam: Zx 3380000, dm 620. Column: A 49000, Zx 9900000.
JOINT = {
    "units": "N-mm",
    "beam": "I 640x200x10x20 mm",
    "column": "I 500x400x22.5x50 mm",
    "beam_steel": "A36",
    "column_steel": "A572-50",
    "span": "9.1 m",
    "Sh": "300 mm",
    "Vg": "90 kN",
    "Vg_other": "50 kN",
    "Pu": "2450 kN",
}
MPR = 1.1 * 1.3 * 36 * KSI * 3380000
EMH = 2 * MPR / 8000
MF = MPR + (EMH + 90e3) * 300
SUM_V = 2 * EMH + 40e3
WEB = 0.6 * FY * 500 * 22.5


def joint(**changes):
    inputs = nsr_xl.example_inputs("moment_frame_joint") | JOINT | changes
    return nsr_xl.design("moment_frame_joint", inputs)


def checks(outcome):
    return {check.limit_state: check for check in outcome.checks}


def test_a_special_frame_by_hand():
    found = joint()
    Mpb = 2 * MPR + SUM_V * 550
    Zc = 400 * 50 * 450 + 22.5 * 400**2 / 4
    assert found["Vu"] == approx(EMH + 90e3)
    assert found["Mf"] == approx(MF)
    assert checks(found)["Strong column, weak beam"].ratio == approx(Mpb / (2 * Zc * (FY - 50)))
    panel = checks(found)["Panel zone shear"]
    assert panel.demand == approx((2 * MPR + SUM_V * 300) / 620 - Mpb / 4000)
    assert panel.strength == approx(WEB + 2 * 0.6 * FY * 500 * 19)
    assert found["tz,min"] == approx((600 + 400) / 90)
    assert found["Ruw"] == approx(0.6 * FY * 2 * 320 * 19)


def test_the_other_frames_load_the_panel_from_the_analysis():
    for system in ("PRM-DMI", "PRM-DMO"):
        found = checks(joint(system=system, doublers="none"))
        assert found["Panel zone shear"].demand == approx(8e8 / 620 - 8e8 / 4000)
        assert found["Panel zone shear"].strength == approx(0.9 * WEB)
        assert "Strong column, weak beam" not in found
        assert ("Beam: seismic proportions" in found) == (system == "PRM-DMO")


def test_the_analysed_moment_is_checked():
    for moments in ({"Mu": "800 kN-m"}, {"Mu_other": "800 kN-m"}):
        flexure = checks(joint(system="PRM-DMO", **moments))["Beam: flexure at the face"]
        assert flexure.ratio == approx(8e8 / (0.9 * 36 * KSI * 3380000))
    limited = {"system": "PRM-DMI", "hinge": "given", "Mpr": "650 kN-m", "Sh": 0}
    assert joint(**limited, Mu="640 kN-m").passes
    assert joint(**limited, Mu="700 kN-m").governing == "Analysed moment within the hinge's"


def test_a_column_with_no_continuity_plates():
    ductile = checks(joint(continuity="no"))["Column flange with no continuity plates"]
    assert ductile.demand == approx(200 / 6)
    ordinary = checks(joint(continuity="no", system="PRM-DMI"))["Column: flange local bending"]
    assert ordinary.ratio == approx(MF / 620 / (0.9 * 6.25 * FY * 50**2))
    assert not joint(continuity="no", column="W14X132").passes


def test_the_top_of_a_column():
    light = joint(place="top", sides="one")
    assert "Strong column, weak beam" not in checks(light)
    assert checks(light)["Panel zone shear"].demand == approx(MF / 620)
    heavy = joint(place="top", sides="one", Pu=f"{0.31 * FY * 49000} N")
    assert heavy["ΣM*pc"] == approx(0.69 * FY * 9.9e6)
    assert "Strong column, weak beam" in checks(heavy)


def test_plug_welds_join_the_thicknesses():
    assert joint(t_doubler="10 mm")["tz"] == 10
    assert joint(t_doubler="10 mm", plug_welded="yes")["tz"] == 42.5
    assert not checks(joint(t_doubler="10 mm"))["Thickness of the panel"].passes


def test_bracing():
    assert not checks(joint(Lb="4 m"))["Beam: seismic proportions"].passes
    one_level = "Column braced at the top flange only"
    assert not checks(joint(column_bracing="top", Pu="6000 kN"))[one_level].passes
    assert checks(joint(column_bracing="top", sides="one"))[one_level].passes


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"Vg_other": "100 kN"}, "greater of the two"),
        ({"hinge": "given", "Mpr": "100 kN-m"}, "at least half"),
        ({"hinge": "given", "Mpr": "700 kN-m", "Sh": "400 mm"}, "deepest prequalified cut"),
        ({"hinge": "given", "Mpr": "900 kN-m", "Sh": "290 mm"}, "middle of its cut"),
        ({"beam_steel": "S355"}, "F.3.1.4-1"),
        ({"beam": "W24X76", "beam_steel": "A913-65"}, "345 MPa"),
        ({"span": "1.5 m"}, "hinges"),
    ],
)
def test_refusals(changes, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        joint(**changes)


def test_seismic_design_manual_example_4_3_6():
    gravity = f"{1.31 / 12 * (344.8 - 29) / 2} kip"
    found = joint(
        units="kip-in",
        beam="W24X76",
        column="W14X176",
        beam_steel="A992",
        column_steel="A992",
        hinge="given",
        Mpr="8670 kip-in",
        Sh="14.5 in",
        span="360 in",
        Vg=gravity,
        Vg_other=gravity,
    )
    assert found["Vu"] == approx(72.1, rel=3e-3)
    assert found["Mf"] == approx(9720, rel=3e-3)
    assert found["ΣFu"] == approx(691 + 125, rel=3e-3)
