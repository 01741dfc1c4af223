"""The list of members, the governing row, and what is never a pass."""

import numpy as np
import pandas as pd
import pytest

import nsr_xl
from benchmarks.structure import write_structure
from nsr_xl.quantities.errors import UserError
from nsr_xl.status import Status
from nsr_xl.structures import check as checking
from nsr_xl.structures import check_structure
from udf_tests.structures.frames import COMPRESSION, LIST, STRONG, causes, etabs, listing

PUSHED, PULLED = "member,Pu\nA,50", "member,Pu\nA,-50"
HEADER = "member;section;Fy;KLx;KLy;Lb;Cb;Fu;Ae\n"


@pytest.mark.parametrize(
    "members",
    [
        HEADER + "A;W12X26;A992;16'-8\";5,08 m;0",
        HEADER + "A;W12X26;3,515 kg/cm2;5080 mm;5.080 m;0",
        HEADER + "A;W12X26;50;5.080 mm;5,08 m;0",
        "Miembro,Perfil,Acero,KLx (m),KLy (m),Lb (m)\nA,W12X26,A992,5.08,508 cm,0",
        "member,section,Fy,KLx,KLy,Lb\n,,MPa,cm,cm,cm\nA,W12X26,344.7,508,508,0",
        LIST + "A,W12X26,50,200,200,0",
    ],
)
def test_the_list_takes_typed_units(ratio, members):
    assert ratio(PUSHED, members) == 50 / COMPRESSION


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("A;;50;200;200;0", "row 2: section: is empty"),
        ("A;W8X11;50;200;200;0", "nearest"),
        ("A;W12X26;345;200;200;0", "Fy: 345 ksi is outside"),
        ("A;W12X26;50;200;200;", "Lb: is empty"),
        ("A;W12X26;50;200;200;1.200 mm", "can be 1.2 mm or 1200 mm"),
        ("A;W12X26;50;200;200;1.200 mm;1.14", "is too short"),
        ("A;W12X26;50;200;200;3", "Lb: 3 in is too short"),
        ("A;W12X26;50;200;200;0\nA;W14X90;50;200;200;0", "row 3: the member is listed again"),
        ("A;W12X26;50;200;200;0;;;5", "Forces, row 2: rupture on Ae needs Fu"),
    ],
)
def test_a_member_with_unsound_data_is_an_error(check, row, cause):
    findings = check(PULLED, HEADER + row)
    assert cause in causes(findings)[0]
    assert [member.status for member in findings.members] == [Status.ERROR]


def test_a_steels_name_serves_for_fu(ratio):
    assert ratio(PULLED, HEADER + "A;W12X26;A992;0;0;0;;;4") == 50 / (0.75 * 65 * 4)
    assert ratio(PULLED, HEADER + "A;W12X26;A992;0;0;0;;60;4") == 50 / (0.75 * 60 * 4)


def test_cb_raises_the_buckling_moment(check):
    rows = "A;W12X26;50;0;0;300;\nB;W12X26;50;0;0;300;1,3"
    a, b = check("member,Mux\nA,200\nB,200", HEADER + rows).members
    assert a.ratio / b.ratio == pytest.approx(1.3)


def test_a_list_without_a_length_is_refused(check):
    with pytest.raises(UserError, match="needs the column Lb"):
        check(PUSHED, "member,section,Fy,KLx,KLy\nA,W12X26,50,1,1")


def test_nominal_strengths_are_refused(check):
    with pytest.raises(UserError, match="NOMINAL"):
        check(PUSHED, basis="NSR-10 NOMINAL")


def test_errors_come_first_and_then_the_worst(check):
    table = "member,combination,station,Mux\nA,U,0,9\nB,U,0,9\nB,W,5,-1800\nB,X,7,9\nC,U,0,9"
    findings = check(table, listing("A", "B", "D"))
    assert [(m.name, m.status.name) for m in findings.members] == [
        ("D", "ERROR"), ("C", "ERROR"), ("B", "FAIL"), ("A", "PASS"),
    ]  # fmt: skip
    worst = findings.members[2]
    assert (worst.combination, worst.station, worst.demands["Mux"]) == ("W", "5", -1800)
    assert worst.strengths["Mcx"] == pytest.approx(12 * STRONG)
    assert "no forces" in causes(findings)[0]
    assert "not in the list" in causes(findings)[1]


def test_one_refused_row_outweighs_any_that_pass(check):
    findings = check("member,Pu\nA,1\nA,1e15\nA,2")
    assert findings.members[0].ratio is None
    assert "row 3: Pu: " in causes(findings)[0]


def test_noise_is_zero_and_a_small_force_is_not(check):
    members = HEADER + "A;W12X26;50;0;0;0;;;5"  # any tension is refused, for want of Fu
    noisy = check(etabs("A,U,Combination,,0,1E-13,0,0,2E-9,-1E-13,20"), members)
    assert noisy.members[0].demands == dict.fromkeys(("Pu", "Muy", "Vux", "Vuy", "Tu"), 0) | {
        "Mux": 240
    }
    [on_f3] = noisy.cautions
    assert (noisy.status, "F.3" in on_f3.en) == (Status.PASS, True)
    assert check(etabs("A,U,Combination,,0,0.001,0,0,0,0,20"), members).status is Status.ERROR


def test_what_is_not_checked_names_its_members(check):
    members = listing("A", "B") + "L,L4X4X1/4,36,160,160,0"
    findings = check("member,Pu,Tu\nA,-9,0\nA,9,0\nB,9,3\nL,1,0", members)
    said = [text.en for text in findings.cautions]
    for words, name in (("Rupture", "A"), ("Single angles", "L"), ("KL/r", "L")):
        assert [text[-3:] for text in said if text.startswith(words)] == [f" {name}."]
    assert [(p.member, "torsion" in p.cause.en) for p in findings.problems] == [("B", True)]


def test_a_generated_structure_agrees_with_single_calls(tmp_path, monkeypatch):
    monkeypatch.setattr(checking, "_LOT", 70)
    forces, members = write_structure(tmp_path, 900, 30)
    lines = forces.read_text().splitlines()
    forces.write_text("\n".join([*lines[:3], *np.random.default_rng(1).permutation(lines[3:])]))
    rows = pd.read_csv(forces, skiprows=[0, 2]).merge(
        pd.read_csv(members), left_on="Unique Name", right_on="member"
    )
    basis = "NSR-10 kN-mm"
    rows["ratio"] = [
        nsr_xl.member(r.section, r.Fy, r.KLx, r.KLy, r.Lb, -r.P, r.M3, r.M2, r.V2, r.V3, 1, basis)
        for r in rows.itertuples()
    ]
    findings = check_structure(forces, members, basis)
    assert findings.rows == 900
    assert {int(m.name): m.ratio for m in findings.members} == pytest.approx(
        rows.groupby("member")["ratio"].max().to_dict()
    )
