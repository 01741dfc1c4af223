"""The splice, against hand arithmetic and AISC's examples of its parts."""

import math

import pytest

import nsr_xl
from nsr_xl import InputError
from nsr_xl.designs.library import find_design
from nsr_xl.designs.model.reading import read_data
from nsr_xl.designs.model.sizing import lightest
from udf_tests.support.published import assert_worked, check_named

approx = pytest.approx
KSI = 6.894757293168361
FY, FU = 50 * KSI, 65 * KSI
BOLT = 0.75 * 372 * math.pi * 22.225**2 / 4
BEAM = {"units": "N-mm", "member": "I 500x200x10x16 mm", "other_member": "I 500x200x10x16 mm"}
# Zx: 3,034,000 and 3,749,760. Zy: 1,225,000 + 36 × 360 and 1,531,250 + 36 × 360.
COLUMN = {
    "units": "N-mm",
    "role": "column",
    "member": "I 400x350x12x20 mm",
    "other_member": "I 410x350x12x25 mm",
    "member_steel": "A572-50",
    "b_flange_plate": "330 mm",
    "gauge_flange": "190 mm",
    "Mu": "100 kN-m",
    "Pu": "2000 kN",
    "Tu": 0,
}
ZX = (350 * 20 * 380 + 12 * 360**2 / 4, 350 * 25 * 385 + 12 * 360**2 / 4)
ZY = (20 * 350**2 / 2 + 36 * 360, 25 * 350**2 / 2 + 36 * 360)
BEARS = {"contact": "yes", "gap": 0}
AISC = {"units": "kip-in", "Pu": 0, "Tu": 0, "n_web_plates": 1, "t_web_plate": "3/8 in"}


def splice(*changes, **more):
    inputs = nsr_xl.example_inputs("member_splice")
    for change in (*changes, more):
        inputs |= change
    return nsr_xl.design("member_splice", inputs)


def worked_examples():
    """AISC has no whole splice: two shear splices hold the web, and II.B the flanges."""
    shear = AISC | {"Mu": 0, "plate_steel": "A36"}
    bolted = splice(
        shear,
        {"member": "W24X55", "other_member": "W24X68", "Vu": "60 kip", "gap": "1/2 in"},
        {"Le_web": "2.25 in", "pitch_web": "3 in", "Lev": "1.5 in", "Leh": "1.5 in"},
    )
    welded = splice(
        shear,
        {"member": "W16X31", "other_member": "W16X31", "Vu": "48 kip", "joining": "welded"},
        {"gap": "6 in", "lap_web": "3.5 in", "h_web_plate": "12 in", "w_weld_web": "3/16 in"},
    )
    moment = AISC | {"Mu": "252 kip-ft", "Vu": "42 kip"}
    flanges = splice(
        moment,
        {"b_flange_plate": "7 in", "t_flange_plate": "3/4 in", "gauge_flange": "4 in"},
        {"pitch_flange": "3 in", "Le_plate": "1.5 in", "Le_flange": "1.25 in"},
    )
    fillets = splice(
        moment,
        {"joining": "welded", "b_flange_plate": "6 in", "t_flange_plate": "1 in"},
        {"w_weld_flange": "5/16 in", "L_weld_flange": "8.94 in", "end_weld": "yes"},
    )
    return {
        "AISC Design Examples v13, II.A-20": (
            bolted,
            {
                "Effective number of bolts": "Cw",
                "Moment in the plate": "Ma",
                "Plate: flexural yielding": "Web plate: flexure",
                "Plate: shear yielding": "Web plate: shear yielding",
                "Plate: flexural rupture": "Web plate: flexural rupture",
                "Plate: shear rupture": "Web plate: shear rupture",
                "Plate: block shear": "Web plate: block shear",
            },
        ),
        "AISC Design Examples v13, II.A-21": (
            welded,
            {
                "Eccentricity of the weld": "ew",
                "Weld group": "Web welds: eccentric group",
                "Moment in the plate": "Ma",
                "Plate: flexural yielding": "Web plate: flexure",
                "Plate: shear yielding": "Web plate: shear yielding",
            },
        ),
        "AISC Design Examples v16, II.B-1": (
            flanges,
            {
                "Force on the flange's bolts": "Ff",
                "Force in the flange plate": "Tp",
                "Beam: flange rupture at the holes": "Mr1",
                "Flange bolts": "Flange bolts: shear or bearing, bolt by bolt",
                "Flange plate: tensile rupture": "Flange plate: tension",
                "Flange plate: compression": "Flange plate: compression",
                "Flange plate: block shear": "Flange plate: block shear",
                "Beam's flange: block shear": "Flange: block shear",
            },
        ),
        "AISC Design Examples v16, II.B-2": (
            fillets,
            {
                "Top plate: side and end fillets": "Flange welds: sides and end together",
                "Top plate: tensile yielding": "Flange plate: tensile yielding",
            },
        ),
    }


def test_the_worked_examples():
    examples = worked_examples()
    assert_worked("member_splice", examples, apart=["Plate: flexural rupture"])
    bolted, _ = examples["AISC Design Examples v13, II.A-20"]
    Znet = 3 / 8 * (12**2 / 4 - 2 * (1.5 + 4.5))
    rupture = check_named(bolted, "Web plate: flexural rupture")
    assert rupture.strength == approx(0.75 * 58 * Znet, rel=1e-3)


def test_the_flanges_take_the_moment_and_half_the_axial_force_each():
    found = splice(BEAM, Pu="300 kN", Tu="100 kN")
    assert found["Tf"] == approx(250e6 / 500 + 50e3)
    assert found["Ff"] == approx(250e6 / 500 + 150e3)
    assert found["Tp"] == approx(250e6 / 519 + 50e3)
    assert found["Cp"] == approx(250e6 / 519 + 150e3)
    bolts = check_named(found, "Flange bolts: shear or bearing, bolt by bolt")
    assert (bolts.demand, bolts.strength) == approx((650e3, 8 * BOLT))


def test_tension_and_moment_add_at_the_holes():
    found = splice(BEAM, Tu="400 kN")
    Afn = (200 - 2 * found["wh"]) * 16
    Sx = (200 * 500**3 - 190 * 468**3) / 12 / 250
    ratio = 400e3 / (0.75 * FU * 2 * Afn) + 250e6 / (0.9 * FU * Afn / 3200 * Sx)
    assert found["Member 2: rupture under tension and flexure"] == approx(ratio)


def test_the_weaker_member_is_checked_whichever_it_is():
    for name, which in (("member", 1), ("other_member", 2)):
        found = splice({name: "W18X35"}, Mu="400 kN-m")
        assert found[f"Member {which}: axial force with flexure"] > 1
        assert found[f"Member {3 - which}: axial force with flexure"] < 1


def test_a_filler_weakens_the_bolts():
    found = splice(BEAM, other_member="I 524x200x10x16 mm")
    assert found["trf"] == approx(12)
    assert found["rvf"] == approx(BOLT * (1 - 0.0154 * 6))
    assert found["rvw"] == approx(2 * BOLT)


def test_two_web_plates_share_the_shear_and_its_eccentricity():
    found = splice(BEAM, n_lines_web=2)
    assert found["ew"] == approx(5 + 45 + 37.5)
    assert check_named(found, "Web plate: flexural rupture").demand == approx(90e3 * 87.5)
    assert found["Ubs"] == 0.5


@pytest.mark.parametrize(
    ("edition", "mu", "Tb"), [("NSR-10", 0.30, 173e3), ("NSR-98", 0.33, 170e3)]
)
def test_slip_is_checked_under_the_factored_forces(edition, mu, Tb):
    found = splice(BEAM, edition=edition, joint_type="slip-critical")
    assert check_named(found, "Flange bolts: slip").strength == approx(8 * mu * 1.13 * Tb)
    assert check_named(found, "Web bolts: slip").strength == approx(
        found["Cw"] * 2 * mu * 1.13 * Tb
    )


def test_nsr_98_designs_for_45_kn_at_least():
    found = splice(BEAM, edition="NSR-98", Mu=0, Vu="1 kN", Pu=0, Tu=0)
    assert (found["Vs"], found["Ff"]) == approx((45e3, 45e3))


def test_ends_that_bear_free_a_column_s_plates_and_leave_a_beam_s_half_the_force():
    column = splice(COLUMN, BEARS)
    assert column["Ff"] == approx(100e6 / 400)
    bearing = check_named(column, "Bearing of a flange on the other")
    assert bearing.strength == approx(0.75 * 1.8 * FY * 20 * 350)
    assert splice(COLUMN, BEARS, role="beam")["Tf"] == approx(100e6 / 400 + 500e3)
    assert splice(COLUMN)["Ff"] == approx(100e6 / 400 + 1000e3)


@pytest.mark.parametrize(
    ("system", "belongs", "Ms", "joined"),
    [
        ("PRM-DES", "yes", 1.1 * FY * ZX[0], sum),
        ("PAC-DES", "yes", 0.45 * FY * ZX[0], sum),
        ("PRM-DMI", "yes", 100e6, min),
        ("PRM-DES", "no", 100e6, min),
    ],
)
def test_a_seismic_column_s_least_strengths(system, belongs, Ms, joined):
    found = splice(COLUMN, BEARS, seismic_system=system, in_system=belongs)
    assert found["Ms"] == approx(Ms)
    assert check_named(found, "Web bolts: eccentric group").demand == approx(FY * joined(ZX) / 3200)
    minor = check_named(found, "Flange bolts, minor axis: eccentric group")
    assert minor.demand == approx(FY * joined(ZY) / 3200 / 2)
    assert not any("F.3" in warning for warning in found.warnings)


def test_a_braced_frame_s_flange_plates_take_half_the_minor_axis_strength():
    found = splice(COLUMN, BEARS, seismic_system="PAC-DES")
    assert found["Myp"] == approx(found["Vt"] * (40 + 112.5) + 0.45 * FY * ZY[0] / 2)


def test_a_welded_flange_in_tension_develops_half_its_expected_strength():
    same = {"other_member": COLUMN["member"], "joining": "welded", "L_weld_flange": "400 mm"}
    found = splice(COLUMN, BEARS, same, seismic_system="PRM-DMI")
    assert found["Ff"] == approx(0.5 * 1.1 * FY * 350 * 20)
    weld = check_named(found, "Flange welds, minor axis: eccentric group")
    assert weld.strength == approx(
        nsr_xl.weld_group("two-lines", 400, 330, 8, "E70", 0, 90, "NSR-10 N-mm", ey=208)
    )


def test_a_splice_near_a_beam_fails():
    assert splice(COLUMN, seismic_system="PRM-DMI", x_splice="0.6 m")["Place of the splice"] == 2


def test_with_no_system_it_says_that_f3_is_not_checked():
    assert "No seismic system is chosen, so F.3 was not checked" in splice().warnings


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"joining": "welded", "other_member": "W21X50"}, "one depth"),
        ({"edition": "IMCA", "other_member": "W21X50"}, "fillers over"),
        ({"contact": "yes"}, "no gap"),
        (BEARS | {"other_member": "W21X50"}, "butt plate"),
        ({"gauge_flange": "180 mm"}, "the bolts lie on it"),
        ({"joining": "welded", "b_flange_plate": "220 mm", "end_weld": "yes"}, "narrower"),
        ({"joining": "welded", "L_weld_flange": "150 mm"}, "as long as the part is wide"),
        ({"seismic_system": "PRM-DES"}, "column's splice"),
        (COLUMN | {"seismic_system": "PRM-DES", "edition": "NSR-98"}, "under NSR-10"),
        (COLUMN | {"seismic_system": "PRM-DES", "n_web_plates": 1}, "both faces"),
        (COLUMN | {"seismic_system": "PRM-DES", "bolt_grade": "A307"}, "high strength"),
        ({"role": "column", "seismic_system": "PAE", "joining": "welded"}, "fillet-welded"),
    ],
)
def test_what_it_does_not_cover_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        splice(changes)


@pytest.mark.slow
@pytest.mark.parametrize("joining", ["bolted", "welded"])
def test_sizing_mends_a_splice_that_fails(joining):
    changes = {"joining": joining, "t_flange_plate": "8 mm"}
    assert not splice(changes).passes
    design = find_design("member_splice")
    assert lightest(design, read_data(design, design.example | changes, "en")).outcome.passes


def test_a_welded_plate_needs_room_for_its_fillets_on_both_members():
    unlike = {"member": "I 450x150x9x16 mm", "other_member": "I 450x172x9x16 mm"}
    with pytest.raises(InputError, match="wider than both"):
        splice(unlike, joining="welded", b_flange_plate="170 mm")
    tight = splice(unlike, joining="welded", b_flange_plate="180 mm")
    assert tight["Flange welds: room beside the wider flange"] == approx((172 + 16) / 180)
    assert splice(unlike, joining="welded", b_flange_plate="190 mm").passes


def test_a_small_flange_that_carries_the_webs_moment_tears_off_along_the_lap():
    girder = dict.fromkeys(("member", "other_member"), "I 900x150x10x16 mm")
    lap = {"b_flange_plate": "190 mm", "t_flange_plate": "32 mm", "w_weld_flange": "14 mm"}
    found = splice(girder, lap, joining="welded", L_weld_flange="320 mm", Mu="1200 kN-m", Tu=0)
    block = 0.75 * (FU * 150 * 16 + 0.6 * FY * 320 * 10)
    assert found["Flange: block shear, with the web"] == approx(1200e6 / 900 / block)
    assert not found.passes


def test_fillers_do_not_join_members_of_very_different_depths():
    with pytest.raises(InputError, match="needs a transition"):
        splice(other_member="W36X150", gauge_flange="100 mm")
