"""A W14X68 of A992 under a W18X50 or a force, against hand arithmetic in N and mm."""

from math import sqrt

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.checks import Status

NAME = "concentrated_forces"
KSI, E = 6.894757, 200_000
FY, FYS, FEXX = 50 * KSI, 36 * KSI, 70 * KSI
D, TF, TW, K, H, A = 355.6, 18.288, 10.541, 33.274, 289.8775, 12903.2
N, DM = 14.478, 441.96  # the beam's flange, and its lever arm
BARE = {"stiffeners": "no"}
NSR_98, ASD = {"edition": "NSR-98"}, {"edition": "IMCA", "method": "ASD"}
SWAY, GRAVITY = {"loading": "two beams, sway"}, {"loading": "two beams, gravity"}
# A W18X50 as a beam: h = 407.57, tw = 9.017, tf = 14.478, bf = 190.5.
BEAM = {"loading": "compression", "section": "W18X50", "Lb": "9 m", "b_stiffener": 80}
RHO = (407.5684 / 9.017) / (9000 / 190.5)
SIDESWAY = 0.85 * 9.017**3 * 14.478 / 407.5684**2

BENDING = 6.25 * TF**2 * FY
CRIPPLING = 0.75 * TW**2 * (1 + 3 * N / D * (TW / TF) ** 1.5) * sqrt(FY * TF / TW)
PANEL = 0.6 * FY * D * TW
PAIR = 0.9 * FYS * 2 * 75 * 12
FILLET = 0.75 * 0.6 * FEXX * 6 / sqrt(2)
RC = 0.9 * BENDING


def close(newtons):
    return pytest.approx(newtons / 1000, rel=2e-4)


@pytest.mark.parametrize(
    ("inputs", "limit_state", "newtons"),
    [
        (BARE, "Flange local bending", RC),
        (BARE | ASD, "Flange local bending", BENDING / 1.67),
        ({**BARE, "x_end": 100}, "Flange local bending", RC / 2),
        (BARE, "Web local yielding", (5 * K + N) * FY * TW),
        ({**BARE, "loading": "tension"}, "Web local yielding", (5 * K + 100) * FY * TW),
        (BARE, "Web crippling", 0.8 * sqrt(E) * CRIPPLING),
        (BARE | NSR_98, "Web crippling", 354 * CRIPPLING),
        (BARE | GRAVITY, "Web compression buckling", 0.9 * 24 * TW**3 * sqrt(E * FY) / H),
        (
            {**BARE, **NSR_98, "loading": "both flanges"},
            "Web compression buckling",
            0.9 * 10700 * TW**3 * sqrt(FY) / H,
        ),
        (BARE | BEAM, "Web sidesway buckling", 6.62e6 * SIDESWAY * (1 + 0.4 * RHO**3)),
        (
            {**BEAM, "restrained": "no", "Mu": "-520 kN-m"},
            "Web sidesway buckling",
            3.31e6 * SIDESWAY * 0.4 * RHO**3,
        ),
        ({}, "Stiffeners in tension", RC + PAIR),
        ({}, "Stiffeners: compressive yielding", RC + PAIR),
        ({}, "Interior pair as a column", 0.9 * FYS * (2400 + 25 * TW**2)),
        ({"x_end": 300}, "End pair as a column", 0.9 * FYS * (2400 + 12 * TW**2)),
        # The web would sway, so the stiffeners take the whole force.
        ({**BEAM, "fitted": "yes"}, "Stiffeners: bearing", 0.75 * 1.8 * FYS * 2 * 55 * 12),
        ({}, "Welds to the flange", 4 * 75 * 1.5 * FILLET),
        ({}, "Welds to the web", 4 * (D - 2 * TF - 50) * FILLET),
        ({}, "Stiffeners: shear at the welds", 2 * 0.6 * FYS * 12 * (D - 2 * TF - 50)),
        ({}, "Panel zone shear", 0.9 * PANEL),
        (ASD, "Panel zone shear", PANEL * (1.4 - 1200e3 / (0.6 * FY * A)) / 1.67),
        ({"Pu_column": 3000}, "Panel zone shear", 0.9 * PANEL * (1.4 - 3000e3 / (FY * A))),
        ({"doubler": "yes"}, "Panel zone with doubler", 0.9 * (PANEL + 0.6 * FYS * D * 10)),
    ],
)
def test_strengths(design, inputs, limit_state, newtons):
    assert design(NAME, **inputs).check(limit_state).strength == close(newtons)


@pytest.mark.parametrize(
    ("inputs", "limit_state", "newtons"),
    [
        ({"Mu_beam": "-320 kN-m"}, "Panel zone shear", 320e6 / DM - 110e3),
        ({**SWAY, "Mu_other": "-150 kN-m"}, "Panel zone shear", 470e6 / DM - 110e3),
        # At a roof there is no column above to relieve the panel.
        ({"x_end": 50}, "Panel zone shear", 320e6 / DM),
        # The net 170 kN·m cause at most 85 of the column's 110 kN, in a storey of 2 m.
        (GRAVITY, "Panel zone shear", 170e6 / DM - 85e3),
        ({**GRAVITY, "Mu_other": "400 kN-m"}, "Stiffeners in tension", 400e6 / DM),
        ({}, "Welds to the flange", 320e6 / DM - RC),
        (NSR_98, "Welds to the flange", PAIR),
        ({**SWAY, "Mu_other": "300 kN-m"}, "Welds to the web", 620e6 / DM - 2 * RC),
        (BEAM, "Welds to the web", 500e3),
    ],
)
def test_demands(design, inputs, limit_state, newtons):
    assert design(NAME, **inputs).check(limit_state).demand == close(newtons)


@pytest.mark.parametrize("inputs", [{"braced": "yes"}, {"Lb": "2 m"}])
@pytest.mark.parametrize("stiffeners", ["yes", "no"])
def test_a_web_that_cannot_sway(design, inputs, stiffeners):
    run = design(NAME, **{**BEAM, **inputs}, stiffeners=stiffeners)
    assert (run.status, run.check("Web sidesway buckling").verdict) == (Status.PASS, "n/a")


def test_unequal_flanges_are_out_of_scope(design):
    assert isinstance(design(NAME, section="I 400x250x10x20x200x12 mm").ratio, CellError)


@pytest.mark.parametrize(
    ("inputs", "failure"),
    [
        (BARE, "Flange local bending"),
        ({**BARE, "loading": "tension", "Pu": 1000}, "Web local yielding"),
        ({**BARE, "loading": "compression", "x_end": 50, "Pu": 550}, "Web crippling"),
        ({**BARE, "loading": "both flanges", "Pu": 750}, "Web compression buckling"),
        ({**BEAM, "restrained": "no"}, "Web sidesway buckling"),
        ({"Mu_beam": "480 kN-m"}, "Stiffeners in tension"),
        ({"Mu_beam": "480 kN-m", "w_weld": 5}, "Welds to the flange"),
        (SWAY, "Panel zone shear"),
        ({"x_end": 200}, "Panel zone shear"),
        ({"beam": "W14X90", "Mu_beam": "200 kN-m"}, "Beam's flange fits the column's"),
        ({**SWAY, "doubler": "yes", "t_doubler": 4}, "Least thickness of the doubler"),
        ({"b_stiffener": 55}, "Least width of stiffener"),
        ({"b_stiffener": 130}, "Stiffener within the flange"),
        ({"t_stiffener": 7}, "Least thickness of stiffener"),
        ({**NSR_98, "t_stiffener": 4}, "Least thickness of stiffener"),
    ],
)
def test_failures(design, inputs, failure):
    run = design(NAME, **inputs)
    assert run.status is Status.FAIL
    assert failure in run.failures


def test_a_loaded_length_that_runs_off_the_member_has_no_verdict(design):
    loaded = {**BARE, "loading": "tension", "x_end": 400}
    assert design(NAME, N=800, **loaded).status is Status.PASS
    assert isinstance(design(NAME, N=810, **loaded).ratio, CellError)
