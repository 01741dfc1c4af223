"""Each program's signs, axes and units, and which rows are checked."""

import pytest

from nsr_xl.quantities.errors import UserError
from nsr_xl.status import Status
from udf_tests.structures.frames import (
    COMPRESSION,
    LIST,
    STRONG,
    TENSION,
    WEAK,
    WEB,
    causes,
    etabs,
    listing,
    staad,
)

FLANGES = 0.9 * 0.6 * 50 * 2 * 6.49 * 0.38


def cautions(findings):
    return " ".join(text.en for text in findings.cautions)


@pytest.mark.parametrize(
    ("forces", "expected"),
    [
        ("-50,0,0,0,0,0", 50 / COMPRESSION),
        ("50,0,0,0,0,0", 50 / TENSION),
        ("0,-40,0,0,0,0", 40 / WEB),
        ("0,0,40,0,0,0", 40 / FLANGES),
        ("0,0,0,0,-20,0", 20 / WEAK),
        ("0,0,0,0,0,-20", 20 / STRONG),
        ("-50,0,0,0,5,20", 50 / COMPRESSION + 8 / 9 * (20 / STRONG + 5 / WEAK)),
    ],
)
def test_signs_and_axes_of_etabs(ratio, forces, expected):
    assert ratio(etabs(f"A,U1,Combination,,0,{forces}")) == expected


def test_sap2000_in_metric_tons(ratio):
    table = (
        "TABLE:  Element Forces - Frames\n"
        "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,FrameElem,ElemStation\n"
        "Text,m,Text,Text,Tonf,Tonf,Tonf,Tonf-m,Tonf-m,Tonf-m,Text,m\n"
        "A,0,U1,Combination,0,0,0,0,0,10,A-1,0\n"
    )
    assert ratio(table) == 10 * 2.20462 / 0.3048 / STRONG


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ("50,0,0,0,0,0", "-60,0,0,0,0,0", 60 / COMPRESSION),
        ("-50,0,0,0,0,0", "60,0,0,0,0,0", 60 / TENSION),
        ("0,40,0,0,0,0", "0,-40,0,0,0,0", 40 / WEB),
        ("0,0,0,0,0,0", "0,0,0,0,0,20", 20 / STRONG),
        ("0,0,0,30,0,0", "0,0,0,-30,0,20", 360 * 0.38 / 0.3 / 27),  # T tf / J, over φ 0.6 Fy
        ("0,0,0,0,20,0", "0,0,0,0,0,0", 20 / WEAK),
    ],
)
def test_signs_and_axes_of_staad(ratio, start, end, expected):
    idle = "0,0,0,0,0,0"
    table = staad(f"A,1,7,{idle}", f",,8,{idle}", f",2,7,{start}", f",,8,{end}")
    assert ratio(table) == expected


@pytest.mark.parametrize(
    "labels",
    [
        ["A,1,7"],
        ["A,1,7", ",2,7", ",,8", ",3,7"],
        ["A,1,7", ",,7"],
        ["A,1,7", ",,8", ",2,8", ",,7"],
    ],
)
def test_staad_rows_that_do_not_pair_up_are_refused(check, labels):
    with pytest.raises(UserError, match=r"row \d: STAAD's rows must come in pairs"):
        check(staad(*(f"{row},5,0,0,0,0,0" for row in labels)))


@pytest.mark.parametrize("shears", ["9,0", "0,9"])
def test_a_load_in_the_span_leaves_no_verdict_since_staad_gives_only_the_ends(check, shears):
    rows = [f"A,1,1,0,{shears},0,0,0", f",,2,0,{shears},0,0,0"]
    rows += ["B,1,2,0,9,0,0,0,0", ",,3,0,-9,0,0,0,9"]
    rows += ["C,1,3,0,9,0,0,0,200", ",,4,0,9,0,0,0,0"]
    findings = check(staad(*rows), listing("A", "B", "C"))
    verdicts = {member.name: member.verdict.en for member in findings.members}
    assert verdicts == {"A": "ENDS ONLY", "B": "OK", "C": "FAIL"}
    assert findings.status is Status.ERROR
    assert "SPAN IS NOT CHECKED in C, A." in cautions(findings)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Beam,L/C,Node,Fx kip,Mz kip-ft\nA,1,1,0,0\n,,2,0,0", "needs the column Fy"),
        ("Beam,Node,Fx kip,Fy kip,Mz kip-ft\nA,1,0,0,0\n,2,0,0,0", "needs the column L/C"),
        # As a plain table, this compression would pass as tension.
        ("Frame,OutputCase,P\nText,Text,Kip\nA,U1,-200", "needs the column M3"),
        ("member,N (kip),Mux (kip-ft)\nA,900,1", r'"N \(kip\)" holds a force'),
        ("member,Mux (kip-ft),Mux end (kip-ft)\nA,1,900", "Mux end .* holds a force"),
        ("Frame,OutputCase,P,M22,M3\n,,kip,kip-ft,kip-ft\nA,U1,1,900,1", '"M22" holds a force'),
    ],
)
def test_a_table_whose_forces_would_be_missed_or_misread_is_refused(check, table, cause):
    with pytest.raises(UserError, match=cause):
        check(table)


@pytest.mark.parametrize(
    ("table", "members", "caution"),
    [
        ("member,N,Mux\nA,0,1\n", LIST, "not read: N."),
        ("member,Pu\nA,1\nA,9", LIST, "cut short"),
        ("member,P\nA,1\nA,-9\n", LIST, "Most of the axial force is tension"),
        (
            "member,Pu\nA,1\n",
            LIST.replace("Lb", "Lb,camber").replace(",0", ",0,9"),
            "used: camber.",
        ),
    ],
)
def test_what_may_hide_a_failure_is_said(check, table, members, caution):
    assert caution in cautions(check(table, members))
    assert caution not in cautions(check("member,Pu\nA,1\n"))


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("member,P,Mx\nA,50,0", 50 / COMPRESSION),
        ("member,Pu,Mux\nA,-50,0", 50 / TENSION),
        ("member,Mux\nA,240", 20 / STRONG),
        ("Miembro,Combinación,Estación,Muy [kip-ft]\nA,U1,0,20", 20 / WEAK),
        ("member,Pu,Vux\n,kN,kN\nA,0,100", 100 / 4.44822 / WEB),
        ("member,Mux\nA,20 kip-ft", 20 / STRONG),
    ],
)
def test_the_plain_table(ratio, table, expected):
    assert ratio(table) == expected


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Frame,OutputCase,P,M3\nA,U,1,1", "the column P has no unit"),
        ("member,Pu (kN),Mux\nA,1,1", "the column Mux has no unit"),
        ("member,Pu (kN),Mux (kN)\nA,1,1", '"kN" is not a known unit for the column Mux'),
        ("member,Pu (arrobas)\nA,1", '"arrobas" is not a known unit'),
        ("member,Pu (kN)\n,tonf\nA,1", "two units"),
        ("member,P,Pu\nA,1,1", "both give Pu"),
        ("member,combination,Pu kN,M3 kN-m\nA,U,1,1", r"needs the column P\."),
        ("member,Mx,Vy\nA,1,1", "Vy with no My"),
        ("Beam,L/C,Dist,Fx kN,Mz kN-m\nA,1,0,1,1", "needs the column Node"),
        ("A,1,2,3\nmember,Pu,Mux,Muy\nA,1,1,1", "row 1: there are figures above the header"),
        (etabs("A,U,Combination,,0,1,0,0,0,0,0") + "member,Pu\nA,1", "mixes two kinds"),
        (etabs(), "no force table"),
        ("", "no force table"),
    ],
)
def test_a_table_whose_meaning_is_in_doubt_is_refused(check, table, cause):
    with pytest.raises(UserError, match=cause):
        check(table)


def test_what_the_table_lacks_is_said(check):
    said = cautions(check("member,Pu\nA,0.01"))
    assert "no column for Mux, Muy, Vux, Vuy" in said
    assert "those of the basis, kip and kip·in" in said
    assert "check the units" in said


def test_a_second_table_has_its_own_columns_and_units(ratio):
    beams = "TABLE: Beams\nUnique Name,Output Case,M3,P\n,,kip-in,kN\nA,U1,1200,0\n"
    assert ratio(etabs("A,U1,Combination,,0,1,0,0,0,0,0") + beams) == 100 / STRONG


CASES = etabs(
    "A,Dead,LinStatic,,0,0,0,0,0,0,90",
    "A,Modal,LinModal,Mode,0,0,0,0,0,0,9000",
    "A,U1,Combination,,0,0,0,0,0,0,10",
    "A,U[2],Combination,,0,0,0,0,0,0,20",
    "A,Push,NonStatic,,0,0,0,0,0,0,30",
)


@pytest.mark.parametrize(
    ("patterns", "moment"),
    [((), 30), (["u1"], 10), (["U[2]"], 20), (["U?", "U1"], 10), (["U*"], 20), (["*"], 90)],
)
def test_choosing_combinations(ratio, patterns, moment):
    assert ratio(CASES, combinations=patterns) == moment / STRONG


def test_cases_left_out_or_taken_as_factored_are_named(check):
    said = cautions(check(CASES))
    assert "left out: Dead, Modal." in said
    assert "must already be factored: Push." in said


@pytest.mark.parametrize(
    ("table", "patterns", "cause"),
    [
        (CASES, ["U1", "W*"], r'no combination matches "W\*"; the table has Dead'),
        (CASES, ["Modal"], "only modal or buckling"),
        (etabs("A,Dead,LinStatic,,0,0,0,0,0,0,9"), [], "and no combination"),
    ],
)
def test_a_choice_that_checks_nothing_sound_is_refused(check, table, patterns, cause):
    with pytest.raises(UserError, match=cause):
        check(table, combinations=patterns)


@pytest.mark.parametrize("case", ["ENV,Combination,{}", "ENV {},Combination,"])
def test_an_envelope_joins_its_compression_to_its_greatest_moment(ratio, case):
    table = etabs(
        f"A,{case.format('Max')},0,5,0,0,0,0,80",
        f"A,{case.format('Max')},9,5,0,0,0,0,100",
        f"A,{case.format('Min')},0,-60,0,0,0,0,-2",
        f"A,{case.format('Min')},9,-1,0,0,0,0,-2",
    )
    assert ratio(table) == 60 / COMPRESSION + 8 / 9 * 80 / STRONG


def test_half_an_envelope_is_an_error(check):
    findings = check(etabs("A,ENV,Combination,Max,0,5,0,0,0,0,8"), LIST)
    assert findings.status is Status.ERROR
    assert "both its Max and its Min" in causes(findings)[0]


def test_a_member_that_lacks_a_combination_is_named(check):
    rows = [f"{row},Combination,,0,9,0,0,0,0,0" for row in ("A,U1", "A,U2", "B,U1")]
    assert "have no rows for B." in cautions(check(etabs(*rows), listing("A", "B")))
