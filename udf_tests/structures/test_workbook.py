"""The workbook: its stored values are those of its formulas, wherever they are worked out."""

import io

import openpyxl
import pytest
from openxml_audit import OpenXmlValidator

from nsr_xl.quantities.errors import CellError
from nsr_xl.status import Status
from nsr_xl.workbooks.members import workbook_bytes
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.recalculation import recalculate
from udf_tests.structures.frames import STRONG, listing, staad
from udf_tests.support.office import Office

HEADER = "member,combination,Pu kip,Mux kip-ft,Muy kip-ft,Vux kip,Vuy kip\n"
SOUND = HEADER + "A,U1,20,30,2,5,1\nB,U1,-20,0,0,0,0\nC,U1,0,0,0,0,0\n"
TABLES = {
    Status.PASS: SOUND,
    Status.FAIL: SOUND + "B,U2,0,150,0,0,0",
    Status.ERROR: SOUND + ",U2,0,150,0,0,0",
}
MEMBERS = listing("A", "B", "C")


def stored(data):
    book = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    return {f"{c.parent.title}!{c.coordinate}": c.value for c in cells if c.value not in (None, "")}


@pytest.mark.parametrize("basis", ["NSR-98", "NSR-10 tf-cm es", "IMCA kip-in"])
@pytest.mark.parametrize("status", Status)
def test_recalculation_changes_nothing(check, basis, status):
    members = MEMBERS.replace(",50,200,200,", ",A992,200 in,200 in,")
    findings = check(TABLES[status], members, basis)
    data = workbook_bytes(findings)
    result = recalculate(data)
    assert result.status is findings.status is status
    assert stored(result.to_bytes()) == {
        cell: value if isinstance(value, str) else pytest.approx(value, rel=1e-12)
        for cell, value in stored(data).items()
    }


@pytest.mark.parametrize("status", Status)
def test_a_portable_copy_agrees(check, status):
    data = workbook_bytes(check(TABLES[status], MEMBERS))
    copy = make_portable(data)
    assert copy.result.status is status
    assert stored(copy.data)["Summary!F2"] == pytest.approx(stored(data)["Summary!F2"])


def test_a_member_in_error_has_no_ratio_and_shows_its_cause(check):
    data = workbook_bytes(check(SOUND, listing("A", "B")))
    cells = stored(data)
    assert [cells[f"Members!{column}3"] for column in "ABC"] == ["C", "ERROR", "#N/A"]
    assert "not in the list" in cells["Members!D3"]
    assert isinstance(recalculate(data)["ratio"], CellError)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (SOUND + "Z,U1,1,0,0,0,0", "Z: It has forces"),
        (TABLES[Status.ERROR], "row 5: the row names"),
    ],
)
def test_recalculation_gives_the_cause(check, table, cause):
    [error] = recalculate(workbook_bytes(check(table, MEMBERS))).errors
    assert cause in error.cause.en


def test_a_member_checked_at_its_ends_alone_can_fail_and_never_passes(check):
    data = workbook_bytes(check(staad("A,1,1,0,9,0,0,0,0", ",,2,0,9,0,0,0,0")))
    result = recalculate(data)
    for cells in (stored(data), stored(result.to_bytes())):
        assert cells["Summary!A2"] == "NO VERDICT: span moments were not checked"
        assert cells["Summary!A3"] == "Pass: 0.  Fail: 0.  Not checked: 1"
        assert cells["Members!B3"] == "ENDS ONLY"
    assert result.status is Status.ERROR
    assert recalculate(data, {"Members!P3": 12 * 150})["Members!B3"] == "FAIL"


def test_a_workbook_with_no_member_checked(check):
    assert recalculate(workbook_bytes(check(SOUND, listing("Z")))).status is Status.ERROR


def test_the_formulas_are_live(check):
    data = workbook_bytes(check(SOUND, MEMBERS))
    result = recalculate(data, {"Members!P5": 12 * 150})
    assert result["ratio"] == pytest.approx(150 / STRONG)
    assert (result["Members!B5"], result.status) == ("FAIL", Status.FAIL)


@pytest.mark.parametrize("basis", ["NSR-10 N-mm", "NSR-10 kip-in NOMINAL"])
def test_a_basis_that_would_misread_the_numbers_is_an_error(check, basis):
    result = recalculate(workbook_bytes(check(SOUND, MEMBERS)), {"basis": basis})
    assert result["Members!B3"] == "ERROR"
    assert result.status is Status.ERROR


def test_labels_stay_text_and_the_file_is_valid(check, tmp_path):
    names = ["=1+1", "001", "<b>&@", "_x0041_", "http://a.b", "{=A1}"]
    rows = "".join(f"{name},=U\x1b1,{9 - place}\n" for place, name in enumerate(names))
    data = workbook_bytes(check("member,combination,Pu\n" + rows + "=X(),U,1", listing(*names)))
    result = recalculate(data)
    assert [row[0] for row in result.table("Members!A3:A9")] == ["=X()", *names]
    assert result["Members!E4"] == "=U1"
    book = openpyxl.load_workbook(io.BytesIO(data))
    for sheet in ("Members", "Notes"):
        assert "f" not in {cell.data_type for cell in book[sheet]["A"]}
    (tmp_path / "out.xlsx").write_bytes(data)
    assert OpenXmlValidator().validate(tmp_path / "out.xlsx").errors == []


def test_the_workbook_follows_the_language_and_has_its_chart(check):
    data = workbook_bytes(check(TABLES[Status.FAIL], MEMBERS, "NSR-10 kip-in es"))
    book = openpyxl.load_workbook(io.BytesIO(data))
    assert book.sheetnames == ["Resumen", "Miembros", "Notas"]
    assert len(book["Resumen"]._charts) == 1
    assert stored(data)["Miembros!B3"] == "NO CUMPLE"
    assert "segundo orden" in stored(data)["Notas!A2"]


@pytest.mark.libreoffice
def test_libreoffice_works_it_out(check, tmp_path):
    path = tmp_path / "out.xlsx"
    path.write_bytes(workbook_bytes(check(TABLES[Status.FAIL], MEMBERS)))
    with Office(functions=True) as office, office.open(path) as book:
        book.set("Members!P3", 12 * 100)
        book.calculate()
        assert book.value("ratio") == pytest.approx(100 / STRONG)
        assert not book.errors()
