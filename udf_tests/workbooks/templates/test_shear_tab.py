"""Design 14.3, against hand arithmetic in kgf and cm."""

from math import hypot, pi

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.checks import Status

KSI = 70.306958  # kgf/cm²
FY, FU, T, D = 36 * KSI, 58 * KSI, 0.47625, 1.5875
HOLE = 1.905  # 5/8 + 1/16 + 1/16 in


def close(value):
    return pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("limit_state", "strength"),
    [
        ("Bolt shear", 3 * 0.75 * 1898 * pi * D**2 / 4),
        ("Plate: shear yielding", 0.6 * FY * 16 * T),
        ("Plate: shear rupture", 0.75 * 0.6 * FU * (16 - 3 * HOLE) * T),
        # The end bolt tears out, and the two inner ones reach 2.4 d t Fu.
        ("Plate: bearing and tear-out", 0.75 * (1.2 * (3 - 1.74625 / 2) + 2 * 2.4 * D) * T * FU),
        ("Plate: block shear", 0.75 * (0.6 * FY * 13 + FU * (3.2 - HOLE / 2)) * T),
        ("Web: shear rupture", 0.75 * 0.6 * 65 * KSI * (20.0406 - 2 - 3 * HOLE) * 0.4318),
    ],
)
def test_strengths_in_imca(design, limit_state, strength):
    assert design("shear_tab").check(limit_state).strength == close(strength)


@pytest.mark.parametrize(
    ("edition", "method", "factor", "hole"),
    [
        ("IMCA", "ASD", 1 / 2, HOLE),
        ("NSR-10", "LRFD", 0.75, 1.75 + 0.16),
        ("NSR-98", "LRFD", 0.75, 1.8 + 0.15875),
    ],
)
def test_rupture_follows_the_edition(design, edition, method, factor, hole):
    check = design("shear_tab", edition=edition, method=method).check("Plate: shear rupture")
    assert check.strength == close(factor * 0.6 * FU * (16 - 3 * hole) * T)
    assert check.clause.startswith(edition)


def test_the_thin_plate_fails_in_rupture_as_in_the_booklet(design):
    run = design("shear_tab", t_plate="1/8 in")
    assert run.status == Status.FAIL
    assert run.failures == ["Plate: shear rupture", "Bolt group, eccentric"]
    assert run.ratio == close(6545 / (0.75 * 0.6 * FU * (16 - 3 * HOLE) * 0.3175))
    trial = design("shear_tab").row("Trial, 1/8 in: rupture")
    assert trial[2:6] == ["FAIL", "FAIL", close(run.ratio), "no"]


def test_a_bare_number_keeps_its_unit_when_the_results_change_theirs(design):
    stated = design("shear_tab", Vu=6545, units="kip-in", input_units="kgf-cm")
    assert stated.ratio == close(design("shear_tab").ratio)


def test_a_detailing_limit_fails_the_design(design):
    run = design("shear_tab", Vu="1 ton", Leh="20 mm")
    assert (run.failures, run.ratio) == (["Least edge distance"], close(28.575 / 20))


def test_nsr_98_designs_the_connection_for_45_kn_at_least(design):
    small = {"Vu": "15 kN", "n_bolts": 2, "d_bolt": "1/2 in", "units": "kN-mm"}
    run = design("shear_tab", edition="NSR-98", **small)
    assert (run.check("Bolt shear").demand, run.check("Bolt shear").verdict) == (close(45), "FAIL")
    assert design("shear_tab", edition="NSR-10", **small).check("Bolt shear").demand == close(15)


@pytest.mark.parametrize(("edge", "t", "Fu"), [("Leh", T, FU), ("Leh_beam", 0.4318, 65 * KSI)])
def test_an_eccentric_bolt_tears_out_sideways(design, edge, t, Fu):
    roomy = {"Lev": "45 mm", "Lev_beam": "45 mm", "pitch": "55 mm", edge: "23 mm"}
    run = design("shear_tab", edition="NSR-10", bolt_grade="A325-N", n_bolts=2, **roomy)
    assert run.value("r") == close(0.75 * 1.2 * (2.3 - 1.75 / 2) * t * Fu)


@pytest.mark.parametrize(("share", "arm"), [(0, 4.5), (0.5, 2.25), (1, 4.5)])
def test_the_plate_bends_at_the_weld_or_at_the_bolts(design, share, arm):
    check = design("shear_tab", e_share=share).check("Plate: flexure with shear")
    Mc, Vc = 0.9 * FY * T * 16**2 / 4, 0.6 * FY * 16 * T
    assert check.ratio == close(hypot(6545 * arm / Mc, 6545 / Vc))


def test_the_plate_ruptures_in_flexure_at_its_holes(design):
    check = design("shear_tab", n_bolts=2, method="ASD").check("Plate: flexural rupture")
    net = T * (11**2 / 4 - 2 * HOLE * 2.5)
    assert (check.demand, check.strength) == (close(6545 * 2.25), close(FU * net / 2))


def test_an_extended_tab_has_no_verdict(design):
    assert isinstance(design("shear_tab", a_weld="300 mm", e_share=0, Vu=1000).ratio, CellError)


def test_a_beam_as_deep_as_the_girder_needs_a_second_cope(design):
    assert design("shear_tab", beam="IR 305 x 32.8").failures == ["Beam clears the bottom flange"]


def test_each_part_has_its_own_greatest_edge_distance(design):
    assert design("shear_tab", t_plate="10 mm", Leh="55 mm").failures == []
    assert design("shear_tab", Leh="60 mm").failures == ["Plate: greatest edge distance"]
    run = design("shear_tab", Leh_beam="55 mm", a_weld="65 mm", Vu=5000)
    assert run.failures == ["Web: greatest edge distance"]
