"""Design 14.1, against hand arithmetic in kgf and cm."""

from math import pi, sqrt

import pytest

from nsr_xl.workbooks.checks import Status

KSI, MPA = 70.306958, 10.197162  # kgf/cm²
FY, FU = 36 * KSI, 58 * KSI
AG, T, X = 1.93 * 2.54**2, 0.635, 1.08 * 2.54  # L4X4X1/4
D, HOLE, WIDTH, TP = 1.5875, 1.74625, 1.905, 0.9525
AB = pi * D**2 / 4
EACH = "Shear or bearing, bolt by bolt"


def close(value):
    return pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("limit_state", "strength"),
    [
        ("Angle: yielding", FY * AG / 1.67),
        ("Angle: rupture", FU * (AG - WIDTH * T) * (1 - X / 26) / 2),
        ("Angle: block shear", (0.6 * FY * 29.5 + FU * (4 - WIDTH / 2)) * T / 2),
        ("Angle: bearing", 5 * 1.2 * (3.5 - HOLE / 2) * T * FU / 2),
        ("Bolt shear", 5 * 3797 * AB / 2),
        # The Whitmore width, 30 cm, is cut to the plate's 20 cm.
        ("Plate: tension", FY * 20 * TP / 1.67),
        ("Plate: block shear", (0.6 * FY * 29.5 + FU * (10 - WIDTH / 2)) * TP / 2),
        ("Plate: bearing and tear-out", (1.2 * (3.5 - HOLE / 2) + 4 * 2.4 * D) * TP * FU / 2),
        ("Weld metal", 2 * 0.6 * 70 * KSI * 0.6 / sqrt(2) * 20 / 2),
    ],
)
def test_strengths_in_imca_asd(design, limit_state, strength):
    assert design("rack_hanger").check(limit_state).strength == close(strength)


@pytest.mark.parametrize(
    ("edition", "width", "Fnv"),
    [("IMCA", WIDTH, 3797), ("NSR-10", 1.91, 372 * MPA), ("NSR-98", 1.95875, 330 * MPA)],
)
def test_lrfd_follows_the_edition(design, edition, width, Fnv):
    run = design("rack_hanger", edition=edition, method="LRFD")
    assert run.check("Angle: yielding").strength == close(0.9 * FY * AG)
    assert run.check("Angle: rupture").strength == close(
        0.75 * FU * (AG - width * T) * (1 - X / 26)
    )
    assert run.check("Bolt shear").strength == close(5 * 0.75 * Fnv * AB)


def test_the_assumed_geometry_is_consistent_with_the_booklet_and_says_no_more(design):
    run = design("rack_hanger")
    assert run.result["verdict"].endswith("Angle: block shear")
    *_, stated, computed, _, _, assumed = run.row("Least of the five strengths")
    assert (stated, computed) == (close(18_170), pytest.approx(18_170, abs=5))
    assert {"d", "s", "Le", "Ls"} <= set(assumed.split(", "))
    assert any("proves nothing" in str(value) for value in run.result.values.values())


def test_the_least_clear_distance_may_lie_between_holes(design):
    run = design("rack_hanger", pitch="45 mm", Le="50 mm")
    assert run.check("Angle: bearing").strength == close(5 * 1.2 * (4.5 - HOLE) * T * FU / 2)


def test_nsr_98_designs_the_connection_for_45_kn_at_least(design):
    run = design("rack_hanger", edition="NSR-98", method="LRFD", Pu="10 kN", units="kN-mm")
    assert run.check("Bolt shear").demand == close(45)
    assert run.check("Angle: yielding").demand == close(10)


@pytest.mark.parametrize(
    ("inputs", "failures"),
    [
        ({"Pu": "18.5 tf"}, ["Angle: block shear"]),
        ({"Pu": "19 tf", "Ls": "55 mm", "bolt_grade": "A490-X"}, ["Angle: yielding"]),
        ({"Pu": "17 tf", "Le": "30 mm"}, ["Angle: bearing", EACH]),
        ({"bolt_grade": "A307"}, ["Bolt shear", EACH]),
        ({"b_plate": "80 mm"}, ["Plate: tension", "Weld metal"]),
        ({"w_weld": "4 mm"}, ["Least fillet"]),
        ({"Ls": "20 mm"}, ["Least distance to a rolled edge"]),
        ({"section": "L2-1/2X2-1/2X3/8"}, ["Nuts clear the other leg"]),
    ],
)
def test_what_fails(design, inputs, failures):
    run = design("rack_hanger", **inputs)
    assert (run.status, run.failures) == (Status.FAIL, failures)


def test_a_short_joint_ruptures_by_shear_lag(design):
    check = design("rack_hanger", n_bolts=2, pitch="50 mm").check("Angle: rupture")
    assert (check.strength, check.verdict) == (
        close(FU * (AG - WIDTH * T) * (1 - X / 5) / 2),
        "FAIL",
    )


def test_a_wide_plate_does_not_lengthen_the_weld_without_end(design):
    check = design("rack_hanger", b_plate="1 m").check("Weld metal")
    spread = 2 * (26 + 3.5) / sqrt(3)
    assert check.strength == close(2 * 0.6 * 70 * KSI * 0.6 / sqrt(2) * spread / 2)


def test_one_bolt_tears_out_of_the_plate_while_the_others_shear(design):
    run = design("rack_hanger", section="L4X4X3/8", t_plate="5 mm", Le="29 mm", Pu="17.6 tf")
    assert run.check(EACH).strength == close(
        (1.2 * (2.9 - HOLE / 2) * 0.5 * FU + 4 * 3797 * AB) / 2
    )
    assert EACH in run.failures
    assert {"Bolt shear", "Plate: bearing and tear-out", "Angle: bearing"}.isdisjoint(run.failures)


def test_an_unequal_angle_is_bolted_by_its_long_leg(design):
    run = design("rack_hanger", section="L6X4X3/8")
    assert (run.value("b"), run.value("x")) == (close(6 * 2.54), close(0.933 * 2.54))
