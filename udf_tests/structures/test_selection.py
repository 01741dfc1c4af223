"""The lightest section of each group. With Lb = 0, a compact W needs Zx = Mu / 45 ksi."""

import pytest

from nsr_xl.status import Status
from udf_tests.structures.buildings import braced, building, case

FORCES = "member,combination,Pu kip,Mux kip-in\nA,U,0,2900\nB,U,0,1400\n"
HEAD = "member,section,Fy,KLx,KLy,Lb,length,group\n"
POUND_FOOT = 0.45359237  # kg of one foot, at 1 lb/ft


def members(first="", second="", section="W14X90"):
    return f"{HEAD}A,{section},50,0,0,0,240,{first}\nB,{section},50,0,0,0,120,{second}\n"


def test_a_group_takes_the_lightest_section_that_carries_it_all(check):
    findings = check(FORCES, members(), select=True)
    [proposal] = findings.proposals
    assert (proposal.section, proposal.ratio) == ("W18X35", pytest.approx(2900 / 45 / 66.5))
    weights = pytest.approx((30 * 90 * POUND_FOOT, 30 * 35 * POUND_FOOT), rel=1e-3)
    assert (proposal.before, proposal.after) == weights
    assert "Run the model again" in findings.cautions[-1].en


def test_groups_and_a_stock_of_sections(check):
    proposals = check(FORCES, members("G1", "G2"), among=["W12", "L4X4X1/4"]).proposals
    assert [(p.group, p.section) for p in proposals] == [("G1", "W12X50"), ("G2", "W12X26")]


def test_the_verdict_is_that_of_the_present_sections(check):
    findings = check(FORCES, members(section="W8X10"), select=True)
    assert (findings.status, findings.proposals[0].section) == (Status.FAIL, "W18X35")


def test_a_row_that_does_not_govern_now_still_counts(check):
    """W18X35 carries the moment, and buckles under the axial force that W14X90 hardly feels."""
    forces = "member,combination,Pu kip,Mux kip-in\nA,U1,0,2900\nA,U2,200,0\n"
    listed = "member,section,Fy,KLx,KLy,Lb\nA,W14X90,50,200,200,0\n"
    findings = check(forces, listed, among=["W18X35", "W12X65"])
    assert findings.proposals[0].section == "W12X65"
    assert not any("kg" in caution.en for caution in findings.cautions)  # no length is given


def test_a_proposal_meets_f3(check):
    table = building(case("U", -10, kind="Combination"))
    [proposal] = check(table, braced(), system="PRM-DES", among=["W14X90", "W14X145"]).proposals
    assert proposal.section == "W14X145"


@pytest.mark.parametrize(
    ("listed", "among", "cause"),
    [
        (members(), ["W8X10"], "no section that was tried"),
        (members(section="I 600x250x8x16 mm"), [], "--among"),
        (members() + "C,W14X90,50,0,0,0,120,\n", [], "could not be checked"),
    ],
)
def test_a_group_with_no_proposal_keeps_its_weight(check, listed, among, cause):
    [proposal] = check(FORCES, listed, select=True, among=among).proposals
    assert cause in proposal.cause.en
    assert proposal.after == proposal.before > 0
