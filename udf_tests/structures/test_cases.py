"""Combinations built from load cases, and the reactions under them, against hand arithmetic."""

from dataclasses import replace

import pytest

import nsr_xl
from nsr_xl.quantities.errors import UserError
from nsr_xl.structures import Loading
from udf_tests.structures.buildings import CASES, LOADING, SQUASH, braced, building, case, reactions
from udf_tests.structures.frames import LIST, STRONG, causes, staad

MP = 0.9 * 50 * 234 / 12
SPECTRUM = {"kind": "LinRespSpec", "step": "Max"}


def test_the_earthquake_is_divided_by_r_and_takes_both_signs(check):
    [member] = check(building(), braced(), loading=LOADING).members
    assert member.combination == "B.2.4-5: 1.2 Dead - 0.2 SX + 1.0 Live"
    assert member.ratio == pytest.approx((240 + 100 + 300) / SQUASH)


@pytest.mark.parametrize("moment", [100, -100])
@pytest.mark.parametrize("told", [SPECTRUM, {"kind": ""}, {"kind": "Combination"}])
def test_a_spectrum_takes_the_worse_sign_in_each_force(ratio, moment, told):
    rows = case("Dead", -200, moment), case("Live"), case("SX", 1500, 500, **told)
    expected = (240 + 300) / SQUASH + 8 / 9 * (120 + 100) / MP
    assert ratio(building(*rows), braced(), loading=LOADING) == expected


def test_a_static_earthquake_keeps_its_signs_together(ratio):
    rows = case("Dead", -200, 100), case("Live"), case("SX", 1500, 500)
    assert ratio(building(*rows), braced(), loading=LOADING) == 540 / SQUASH + 8 / 9 * 20 / MP


def test_a_case_of_several_steps_takes_the_greatest(ratio):
    steps = [case("SX", P, step="Step By Step") for P in (500, -1500, 900)]
    table = building(case("Dead", -200), case("Live"), *steps)
    assert ratio(table, braced(), loading=LOADING) == 540 / SQUASH


def test_the_two_sides_of_a_point_load_stay_apart(ratio):
    rows = case("Dead", -100), case("Dead", -300), case("Live", -200), case("Live", -10)
    assert ratio(building(*rows), braced(), loading=Loading(CASES[:2])) == 440 / SQUASH


def test_a_member_that_lacks_a_case_has_no_verdict(check):
    rows = case("Dead", -1), case("Dead", -1, at=9), case("Live", -1)
    [cause] = causes(check(building(*rows), braced(), loading=Loading(CASES[:2])))
    assert '"Live" has no row' in cause


def test_a_case_is_dropped_only_at_the_users_word(check):
    with pytest.raises(UserError, match="have no kind: SX"):
        check(building(), braced(), loading=Loading(CASES[:2]))
    findings = check(building(), braced(), loading=Loading((*CASES[:2], "omitir=S*")))
    assert findings.ratio == pytest.approx(400 / SQUASH)
    assert "Cases left out: SX." in [caution.en for caution in findings.cautions]


def test_the_tables_own_combinations_are_added_on_request(ratio):
    table, dead = building(case("Dead", -100), case("U", -900, kind="Combination")), ["D=Dead"]
    assert ratio(table, braced(), loading=Loading(dead)) == 140 / SQUASH
    assert ratio(table, braced(), combinations=["U"], loading=Loading(dead)) == 900 / SQUASH


def test_staads_cases_are_added_before_the_span_is_filled(ratio):
    table = staad("A,1,1,0,10,0,0,0,0", ",,2,0,10,0,0,0,0", ",2,1,0,5,0,0,0,0", ",,2,0,5,0,0,0,0")
    members = LIST.replace("Lb\n", "Lb,length\n").replace(",0\n", ",0,240\n")
    loading = Loading(("D=1", "L=2"))
    assert ratio(table, members, loading=loading, uniform_load=True) == 20 * 5 / STRONG


@pytest.mark.parametrize(
    ("changed", "cause"),
    [
        ({"R": None}, "needs --R"),
        ({"R": float("nan")}, "--R must be from"),
        ({"Ry": 3}, "--Ry would change nothing"),
        ({"cases": (*CASES, "Q=SX")}, "KIND=NAME"),
        ({"cases": (*CASES, "W=SX")}, "as E and as W"),
        ({"cases": (*CASES, "W=Wind")}, 'no case matches "Wind"'),
        ({"cases": ("L=Dead", *CASES[1:])}, "no dead load"),
    ],
)
def test_refusals(check, changed, cause):
    with pytest.raises(UserError, match=cause):
        check(building(), braced(), loading=replace(LOADING, **changed))


@pytest.mark.parametrize(
    ("live", "cause"), [({"kind": "NonStatic"}, "only linear"), (SPECTRUM, "cannot be L")]
)
def test_cases_that_cannot_be_added(check, live, cause):
    with pytest.raises(UserError, match=cause):
        check(building(case("Dead"), case("Live", **live)), braced(), loading=Loading(CASES[:2]))


@pytest.mark.parametrize("basis", ["NSR-98 kip-in", "IMCA kip-in"])
def test_other_editions_are_refused(check, basis):
    with pytest.raises(UserError, match="--case is for NSR-10"):
        check(building(), braced(), basis, loading=LOADING)


def based(check, *rows, angle=None):
    tables = {"reactions": reactions(*rows)}
    if angle is not None:
        tables["ends"] = ("Column Object Connectivity", "Unique Name,UniquePtI,UniquePtJ", "1,21,2")
        axes = ("Frame Assignments - Local Axes", "Story,Label,UniqueName,Angle", ",,,deg")
        tables["axes"] = (*axes, f"N1,C1,1,{angle}")
    members = braced(Fy="A992")
    return check(building(**tables), members, "NSR-10 kN-mm", loading=LOADING)


DEAD, LIVE = "Dead,LinStatic,,-10,-5,100,20,-40,0", "Live,LinStatic,,0,0,0,0,0,0"
QUAKE = "SX,LinRespSpec,Max,50,0,200,0,100,0"


@pytest.mark.parametrize(
    ("angle", "expected"),
    [(None, (140, 56, 28, 14, 7)), (0, (140, 56, 28, 14, 7)), (90, (140, 28, -56, 7, -14))],
)
def test_reactions_are_in_the_columns_axes(check, angle, expected):
    """They balance 10 kN along X and 5 kN along Y, 4 m above the base."""
    findings = based(check, DEAD, LIVE, QUAKE, angle=angle)
    [support] = findings.supports
    assert dict(support.loads)["B.2.4-1: 1.4 Dead"][:5] == pytest.approx(expected)
    assert any("along global X" in caution.en for caution in findings.cautions) == (angle is None)


def test_reactions_under_a_spectrum_go_into_column_base(check):
    [support] = based(check, DEAD, LIVE, QUAKE, angle=0).supports
    loads = dict(support.loads)
    assert loads["B.2.4-7: 0.9 Dead ± 0.2 SX Min"] == pytest.approx((50, 56, 18, 19, 4.5, 0))
    assert loads["B.2.4-7, A.3.3-2: 0.8 Dead ± 0.6 SX Min"][0] == pytest.approx(80 - 120)
    units = {"Pu": "kN", "Mux": "kN-m", "Muy": "kN-m", "Vux": "kN", "Vuy": "kN"}
    table = {n: [f"{f[k]} {u}" for f in loads.values()] for k, (n, u) in enumerate(units.items())}
    inputs = nsr_xl.example_inputs("column_base") | table | {"combination": list(loads)}
    assert nsr_xl.design("column_base", inputs | {"seismic": False}).ratio > 0


def test_reactions_that_lack_a_case_are_not_written(check):
    findings = based(check, DEAD, LIVE)
    assert not findings.supports
    assert any("their table lacks SX" in caution.en for caution in findings.cautions)
