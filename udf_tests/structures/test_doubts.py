"""Tables that could be misread into a pass: the clean file's result, or a refusal."""

import io
import math

import openpyxl
import pytest
import xlsxwriter

from nsr_xl.quantities.errors import UserError
from nsr_xl.status import Status
from nsr_xl.structures import Dialect, read_dialect
from udf_tests.structures.frames import LIST, STRONG, TENSION, causes, listing, staad, workbook

SI = "NSR-10 kN-mm"
IPE = "member,section,Fy,KLx,KLy,Lb\nC1,IPE 300,A572-50,6 m,6 m,6 m\n"
COLUMN = "member,Pu (kN),Mux (kN-m)\nC1,900,10\n"
HEA = "member,section,Fy,KLx (m),KLy (m),Lb (m)\n7,HEA 200,A572-50,3.2,3.2,3.2\n"
TITLES = ["member", "section", "Fy", "KLx", "KLy", "Lb"]
IN_CM = ["C1", "IPE 300", "A572-50", 600, 600, 600]
RFEM = (
    "Member No.;Node;Location;;Forces [kN];;;Moments [kNm];;\n"
    ";No.;x [m];;N;V_y;V_z;M_T;M_y;M_z\n"
    "7;1;0.000;;-410.00;0.00;12.00;0.00;38.00;0.00\n"
)
RFEM_NAMES = ["Pu=N", "Mux=My", "Muy=Mz", "Vux=Vz", "Vuy=Vy", "Tu=MT"]


def merged(rows, *ranges):
    book, out = openpyxl.load_workbook(io.BytesIO(workbook(S=rows))), io.BytesIO()
    for cells in ranges:
        book.active.merge_cells(cells)
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize(
    "members",
    [
        IPE,
        merged([TITLES, [None, None, None, "cm"], IN_CM], "D2:F2"),
        merged([TITLES, [None, None, None, "cm"], IN_CM], "D2:F2", "A1:A2", "B1:B2", "C1:C2"),
        merged([[None, None, None, "Lengths (cm)"], TITLES, IN_CM], "D1:F1"),
        merged([[*TITLES[:3], "Lengths [cm]"], [None] * 3 + TITLES[3:], IN_CM], "A1:A2", "D1:F1"),
        merged([TITLES, [*IN_CM[:3], "6 m"]], "D2:F2"),
        merged([[*TITLES, None], [*IN_CM[:3], 6000, 6000, 6000]], "F1:G1", "F2:G2"),
        ",,,Longitudes en cm,,\n" + IPE.replace("6 m", "600"),
        "Nave de 20 m\n" + IPE.replace("6 m", "6000"),
        IPE.replace("6 m,6 m,6 m", "6 m,6000,6000"),
    ],
    ids=range(10),
)
def test_a_unit_or_a_value_over_several_columns(ratio, members):
    assert ratio(COLUMN, members, SI) == 3.559


def test_a_value_merged_over_several_rows(ratio):
    tie = ["HSS5X5X1/4", "A500-C rect", "4 m", "4 m", "4 m"]
    members = merged([[*TITLES, "Ae"], ["D1", *tie, "15 cm2"], ["D2", *tie]], "G2:G3")
    rupture = 0.75 * 62 * 6.894757 * 1500 / 1000
    assert ratio("member,Pu (kN)\nD1,-300\nD2,-700", members, SI) == 700 / rupture
    forces = merged([["member", "Pu"], ["A", -1], [None, -90]], "A2:A3")
    assert ratio(forces) == 90 / TENSION


@pytest.mark.parametrize(
    "members",
    [
        "member,section,Fy,KLx (cm),KLy,Lb\nC1,IPE 300,A572-50,600,600,600",
        "member,section,Fy,KLx,KLy,Lb\n,,,cm,,\nC1,IPE 300,A572-50,600,600,600",
        IPE.replace("6 m,6 m,6 m", "600 cm,600,600"),
    ],
)
def test_a_unit_on_only_some_lengths(check, members):
    assert "KLy: 600 has no unit, while another" in causes(check(COLUMN, members, SI))[0]


def test_units_stated_above_a_table_are_not_passed_over(check, ratio):
    with pytest.raises(UserError, match="Pu has no unit, and the file states tonf"):
        check("Unidades: tonf, m\nmember,Pu\nC1,92", IPE, SI)
    with pytest.raises(UserError, match="KLx has no unit, and the file states cm"):
        check(COLUMN, "Units: cm\n" + IPE.replace("6 m", "600"), SI)
    assert ratio("Units: kN, m\nmember,Pu,Mux\nC1,900,10", IPE, SI) == 3.559


@pytest.mark.parametrize(
    ("table", "title"),
    [
        ("member,Nu,Mux\nC1,900,10", "Nu"),
        ("member,Pu,Mu+,Mu-\nC1,0,900,-10", r"Mu\+"),
        ("member,Mux,Fuerza\nC1,10,900 kN", "Fuerza"),
        ("member,Mux,Nu\n" + "C1,10.5,\n" * 9000 + "C1,10,900\n", "Nu"),
        (workbook(S=[["member", "Mux", "Nu"], *[["C1", 1, 0]] * 400, ["C1", 1, 9]]), "Nu"),
        (workbook(A=[["member", "Mux"], ["C1", 1]], B=[["member", "Nu"], ["C1", 900]]), "Nu"),
    ],
    ids=range(6),
)
def test_a_column_that_may_be_a_force_is_not_dropped(check, table, title):
    with pytest.raises(UserError, match=f'"{title}" holds numbers that may be forces.*--column'):
        check(table, IPE, SI)


def test_a_title_that_was_merged_over_two_forces(check):
    with pytest.raises(UserError, match="after Mux holds numbers and has no title"):
        check("member,Mux,\nC1,10,900", IPE, SI)


def test_other_columns_are_skipped_plainly_or_at_the_users_word(ratio):
    table = "No.,member,Piso,X,Length (m),Node i,Tag,Pu,Mux\n1,C1,2,4.5,6,12,2B,900,10"
    assert ratio(table, IPE, SI) == 3.559
    table = "member,Pu,Mux,P service (kN),Wt\nC1,900,10,600,42"
    assert ratio(table, IPE, SI, dialect=Dialect(ignored=("p service", "WT"))) == 3.559
    assert ratio("member,Nu,Mux\nC1,900,10", IPE, SI, dialect=Dialect({"Pu": "Nu"}, 1)) == 3.559


@pytest.mark.parametrize(
    ("title", "meant"),
    [("An", "Ae"), ("Área neta", "Ae"), ("Aef (in2)", "Ae"), ("Lb2", "Lb"), ("Cbb", "Cb")],
)
def test_a_column_of_the_list_that_may_be_misspelt(check, ratio, title, meant):
    members = LIST.replace("Lb", f"Lb,{title}").replace(",0", ",0,4")
    with pytest.raises(UserError, match=f"may be meant as {meant};"):
        check("member,Mux\nA,240", members)
    assert ratio("member,Mux\nA,240", members, dialect=Dialect(ignored=(title,))) == 20 / STRONG


def test_a_list_keeps_its_other_columns(ratio):
    titles = "Story,Qty,Weight,L,Kx,Ky,Ag,Ix,X,Label,Nivel,Peso,Eje,Cant,Area,Tipo,Fila,Luz"
    members = LIST.replace("Lb", f"Lb,{titles}").replace(",0", ",0" + ",4" * 18)
    assert ratio("member,Mux\nA,240", members) == 20 / STRONG


@pytest.mark.parametrize(("cell", "cause"), [("=2+2", "no stored value"), ("#N/A", '"#N/A"')])
def test_a_formula_with_no_value_is_not_a_blank(check, cell, cause):
    members = workbook(S=[[*TITLES, "Ae"], ["A", "W12X26", "A992", 0, 0, 0, cell]])
    assert cause in causes(check("member,Pu\nA,-1", members))[0]


@pytest.mark.parametrize(("stored", "status"), [(0, Status.ERROR), (900, Status.FAIL)])
def test_a_formula_is_not_the_zero_that_a_library_stores_for_it(check, stored, status):
    with xlsxwriter.Workbook(out := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(2, 1, ["member", "Pu"])
        sheet.write(3, 1, "A")
        sheet.write_formula(3, 2, "=450*2", None, stored)
    assert check(out.getvalue()).status is status


def test_a_stray_cell_does_not_exhaust_the_memory(check):
    with xlsxwriter.Workbook(out := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "member")
        sheet.write("XFD1048576", "x")
    with pytest.raises(UserError, match="delete stray cells"):
        check(out.getvalue())


@pytest.mark.parametrize(
    "top",
    [
        "Story,Brace,Combo,Station,P\n,,,m,kN\nS1,C1,U,0,",
        "Column,Combo,P (kN)\nC1,U,",
        "TABLE: Element Forces - Braces\nmember,P (kN)\nC1,",
        "Frame,OutputCase,Pu (kN)\nC1,U,",
    ],
)
def test_the_sign_of_a_trimmed_export_is_asked_for(check, ratio, top):
    with pytest.raises(UserError, match="--compression negative or positive"):
        check(top + "-400", IPE, SI)
    assert ratio(top + "-400", IPE, SI, dialect=Dialect(compression=-1)) == 1.531


@pytest.mark.parametrize(
    "names",
    [
        ("ENV MAX", "ENV MIN"),
        ("ENV_MAX", "env_min"),
        ("ENVMAX", "ENVMIN"),
        ("U (Máx)", "U (Mín)"),
        ("Max U", "Min U"),
        ("Max", "Min"),
        ("Envolvente+", "Envolvente-"),
        ("ENV", "ENV"),
    ],
)
def test_an_envelope_named_in_the_combination(ratio, names):
    table = "member,combination,Pu (kN),Mux (kN-m)\nC1,{},10,70\nC1,{},200,5".format(*names)
    assert ratio(table, IPE, SI) == 1.568


def test_what_is_and_is_not_half_an_envelope(check):
    table = "member,combination,Pu (kN),Mux (kN-m)\nC1,{},10,70\nC1,{},200,5"
    assert "both its Max and its Min" in causes(check(table.format("ENV_MAX", "U"), IPE, SI))[0]
    assert check(table.format("D+Wmax", "D+Wmin"), IPE, SI).status is Status.PASS


def test_a_label_and_a_station_read_the_same_all_along_a_file(ratio):
    rows = [
        f"007,{k / 100:.2f},ENVELOPE OF STRENGTH,Combination,{step},{P},12.5,38.5\n"
        for step, P in (("Max", -120.5), ("Min", -410.5))
        for k in range(321)
    ]
    top = "Frame,Station,OutputCase,CaseType,StepType,P,V2,M3\nText,m,Text,Text,Text,KN,KN,KN-m\n"
    assert ratio(top + "".join(rows * 3), HEA.replace("\n7", "\n007"), SI) == 0.609


@pytest.mark.parametrize("force", ["-1", "-0.5"])
@pytest.mark.parametrize("blank", ["", "\r", ",,"])
def test_blank_lines_and_whole_numbers_keep_the_rows_numbers(check, ratio, force, blank):
    table = "member,Pu,note\n" + (f"A,{force},x\n" * 2000 + f"{blank}\n") * 8
    assert ratio(table + "A,-90,x") == 90 / TENSION
    assert "row 16010: the row names no member" in causes(check(table + ",-90,x\n\nA,1,x"))[0]


def test_a_long_row_is_not_hidden_by_a_short_one(check):
    table = "member,Pu,note\n" + "A,-0.5,x\n" * 6000 + "A,1,900,x\nA,1\n"
    assert "row 6002: the row does not have as many cells" in causes(check(table))[0]


def test_a_title_between_rows_does_not_end_their_table(ratio):
    assert ratio("member,Pu\nA,-1\nTABLE: continued\nA,-90\n") == 90 / TENSION


def test_a_table_of_forces_is_never_among_the_skipped(check):
    with pytest.raises(UserError, match='"Element Forces - Braces" has no known header'):
        check("member,Pu\nA,-1\nTABLE: Element Forces - Braces\nDiagonal,P\nA,-900\n")


def test_another_program_is_read_once_its_columns_are_named(check, ratio, tmp_path):
    with pytest.raises(UserError, match="--column Pu=N"):
        check(RFEM, HEA, SI)
    assert ratio(RFEM, HEA, SI, dialect=read_dialect(None, RFEM_NAMES, "negative")) == 0.605
    kept = tmp_path / "rfem.txt"
    kept.write_text("\n".join(["# RFEM", "compresión = negativa", *RFEM_NAMES]), "cp1252")
    assert ratio(RFEM, HEA, SI, dialect=read_dialect(kept)) == 0.605
    # My is the strong axis here, so it is never taken for Muy unasked.
    with pytest.raises(UserError, match='"M_y" holds numbers'):
        check(
            RFEM, HEA, SI, dialect=read_dialect(None, RFEM_NAMES[:1] + RFEM_NAMES[3:], "negative")
        )
    with pytest.raises(UserError, match='no column "Mw"'):
        check(RFEM, HEA, SI, dialect=read_dialect(None, ["Pu=N", "Mux=Mw"], "negative"))


@pytest.mark.parametrize(
    ("columns", "sign", "cause"),
    [
        (["Pu=N"], None, "which sign compression has in N"),
        (["Pu=N"], "-1", "positive or negative"),
        (["Fx=N"], None, "must be NAME=TITLE"),
        (["Mux="], None, "must be NAME=TITLE"),
        (["Mux=My", "Muy=M_y"], None, "named twice"),
        (["Mux=My", "mux=Mz"], None, "named twice"),
    ],
)
def test_names_that_make_no_sense(columns, sign, cause):
    with pytest.raises(UserError, match=cause):
        read_dialect(None, columns, sign)


SPAN = LIST.replace("Lb", "Lb,length").replace(",0", ",0,20 ft")


@pytest.mark.parametrize(
    ("start", "end", "demand", "moment", "station"),
    [
        # 2 kip/ft over 20 ft: wL²/8 when simple, and 9wL²/128 in the span of a propped cantilever.
        ("20,0,0,0,0", "20,0,0,0,0", "Mux", 100, "0.5 L"),
        ("0,2,0,0,0", "0,2,0,0,0", "Muy", 10, "0.5 L"),
        ("25,0,0,0,100", "15,0,0,0,0", "Mux", 100, "1"),
        # With 40 kip-ft at the start, the peak is 22²/(2·2) − 40, at 11 ft.
        ("22,0,0,0,40", "18,0,0,0,0", "Mux", 81, "0.55 L"),
        ("0,2.2,0,-4,0", "0,1.8,0,0,0", "Muy", 8.1, "0.55 L"),
    ],
)
def test_a_staad_span_under_a_uniform_load(check, start, end, demand, moment, station):
    findings = check(staad(f"A,1,1,0,{start}", f",,2,0,{end}"), SPAN, uniform_load=True)
    (member,) = findings.members
    assert (findings.status, member.station) == (Status.PASS, station)
    assert math.isclose(abs(member.demands[demand]), 12 * moment)


def test_a_uniform_load_needs_a_length_that_fits_it(check):
    table = staad("A,1,1,0,22,0,0,0,40", ",,2,0,18,0,0,0,0")
    assert check(table, listing("A"), uniform_load=True).members[0].verdict.en == "ENDS ONLY"
    short = check(table, SPAN.replace("20 ft", "15 ft"), uniform_load=True)
    assert "do not fit a uniform load" in causes(short)[0]
    with pytest.raises(UserError, match="for STAAD's end forces"):
        check("member,Pu\nA,1", SPAN, uniform_load=True)
