"""Files as people save them: the same result as a clean one, or the cause."""

import datetime

import pytest

from nsr_xl.quantities.errors import UserError
from nsr_xl.status import Status
from nsr_xl.structures import structure
from nsr_xl.structures.reading import export, forces
from nsr_xl.structures.reading import listing as lists
from udf_tests.structures.frames import STRONG, TENSION, causes, etabs, listing, workbook
from udf_tests.support.books import packed, parts, patched

CLEAN = etabs(
    "Cañón,U1,Combination,,0,0,0,0,0,0,10.25", "Cañón,U1,Combination,,4.5,0,0,0,0,0,70.125"
)
NAMED = listing("Cañón").replace(",50,", ",50.0,")


def spanish(text):
    return text.replace(",", ";").replace(".", ",")


def reordered(text):
    return "\n".join(",".join(line.split(",")[::-1]) for line in text.splitlines())


SAVED = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "windows": lambda text: spanish(text).replace("\n", "\r\n").encode("cp1252"),
    "two encodings": lambda text: "Título\n".encode("cp1252") + text.encode(),
    "old mac": lambda text: text.replace("\n", "\r"),
    "sep": lambda text: "sep=;\n" + spanish(text),
    "titles": lambda text: "Edificio Norte, 2026\n\n" + text.replace("\n", "\n,,\n\n"),
    "spaces": lambda text: text.replace(",", " , "),
    "capitals": lambda text: text.upper().replace("CAÑÓN", "Cañón"),
    "order": reordered,
    "quotes": lambda text: '"' + spanish(text).replace(";", '","').replace("\n", '"\n"') + '"',
    "decomposed": lambda text: text.replace("ñ", "n\u0303"),
    "xlsx of text": lambda text: workbook(S=[line.split(",") for line in text.splitlines()]),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_either_file_however_saved(ratio, save):
    assert ratio(save(CLEAN), NAMED) == 70.125 / STRONG
    assert ratio(CLEAN, save(NAMED)) == 70.125 / STRONG


@pytest.mark.parametrize(("other", "force"), [("0,5", 1200), ("0.5", 1.2), ("1.200,5", 1200.5)])
def test_other_numbers_settle_an_ambiguous_force(ratio, other, force):
    assert ratio(f"member;Pu\nA;-1.200\nA;-{other}") == force / TENSION


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("member;Pu\nA;1.200\nA;7", 'row 2: Pu: "1.200" can be 1.2 or 1200'),
        ("member,Pu\nA,1.200\nA,7", "can be 1.2 or 1200"),
        ("member;Pu\nA;1.5\nA;2,5", 'row 3: Pu: "2,5" does not have the decimal mark'),
        ("member,Pu,Mux\nA,1,2\nA,1,5,2\nA,1,2", "row 3: the row does not have as many cells"),
        ("member,Pu,Mux\nA,1,", "row 2: Mux: is empty"),
        ("member,Pu\nA,1\nA,NaN", 'row 3: Pu: "NaN" is not a number'),
        ("member,Pu\nA,1\nA,1e308", "row 3: Pu: got"),
        ("member,Pu\nA,3 m", "it needs a value in kip"),
        ("member,combination,Pu\nA,,1", "names no combination"),
        (workbook(S=[["member", "Pu"], ["A", True]]), 'sheet "S", row 2: Pu: got TRUE'),
        (workbook(S=[["member", "Pu"], ["A", "=1+1"]]), "Pu: the formula has no stored value"),
    ],
)
def test_an_unreadable_row_makes_its_member_an_error(check, table, cause):
    findings = check(table)
    assert cause in causes(findings)[0]
    assert findings.members[0].status is Status.ERROR


def test_a_row_with_no_member_spoils_the_structure_and_no_member(check):
    findings = check("member,Pu\nA,1\n,900")
    assert (findings.status, findings.members[0].status) == (Status.ERROR, Status.PASS)


def long_table(odd):
    """Long enough for pandas to read its end, where `odd` is line 6002."""
    return "member;Pu;note\n" + "A;-0,5;x\n" * 6000 + odd + "\nA;-0,5;x\n"


@pytest.mark.parametrize("odd", ["A;-1200,0;x", "A;-1.200;x", 'A;-1200;"x;y"', "\nA;-1200;x"])
def test_the_end_of_a_long_table_is_read_like_its_start(ratio, odd):
    assert ratio(long_table(odd)) == 1200 / TENSION


@pytest.mark.parametrize("odd", ["A;inf;x", "A;;x", "A;1.5;x", "A;1;2;x", ";1;x", "A;TRUE;x"])
def test_a_fault_at_the_end_of_a_long_table_is_placed(check, odd):
    assert "row 6002: " in causes(check(long_table(odd)))[0]


def test_labels_stay_text(check):
    names = ["001", "1", "1E5", "100000", "NA", "nan", "TRUE"]
    rows = "".join(f"{name},-{force}.5\n" for force, name in enumerate(names))
    findings = check("member,Pu\n" + rows * 1000, listing(*names))
    assert [member.name for member in findings.members] == names[::-1]
    assert findings.status is Status.PASS


def test_every_sheet_with_forces_is_read_and_a_number_is_its_text(check):
    header = ["Unique Name", "Output Case", "P kip", "M3 kip-ft"]
    book = workbook(
        Columns=[header, [1, "U", 0, 10]],
        Joints=[["Frame", "F1", "M3"], [1, 5, 900]],
        Beams=[header, ["1", "U", 0, 20]],
    )
    findings = check(book, workbook(S=[listing().strip().split(","), [1.0, "W12X26", 50, 0, 0, 0]]))
    assert [m.ratio for m in findings.members] == [pytest.approx(20 / STRONG)]
    assert any("were not read: Joints" in text.en for text in findings.cautions)


def test_a_sheet_is_read_past_the_size_that_it_declares(ratio):
    book = workbook(S=[["member", "Pu"], ["A", -1], ["A", -90]])
    assert ratio(patched(book, 'ref="A1:B3"', 'ref="A1:B2"')) == 90 / TENSION


@pytest.mark.parametrize(
    ("table", "name"),
    [
        (workbook(S=[["member", "Pu"], [datetime.datetime(2026, 3, 1), 1]]), "2026-03-01"),
        ("member,Pu\n1-Mar,1", "1-Mar"),
        ("member,Pu\n01/03/2026,1", "01/03/2026"),
    ],
)
def test_a_label_turned_into_a_date_is_reported(check, table, name):
    assert causes(check(table, listing(name)))[0].startswith(f"{name}: The label is a date")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (workbook(S=[["member", "Pu"]])[:900], "corrupt"),
        (packed(parts(workbook(S=[[1]])) | {"xl/worksheets/sheet1.xml": b"<a>"}), "corrupt"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (b"\x89PNG\r\n\x00\x00\x81", "neither a workbook nor text"),
        (long_table('A;1;"x\nA;900;x\nA;900;x'), "row 6002: a quotation mark is not closed"),
        ('member,Pu,note\nA,1,"x\nA,900,x', "row 2: a quotation mark is not closed"),
    ],
    ids=range(6),
)
def test_a_broken_file_is_refused(check, data, cause):
    with pytest.raises(UserError, match=cause):
        check(data)


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [
        (export, "MOST_ROWS", "more than 2 rows;"),
        (forces, "MOST_FAULTS", "more than 2 rows cannot be read; the first is row 2"),
        (lists, "MOST_MEMBERS", "more than 2 members"),
        (structure, "LARGEST_FILE", "larger than the limit"),
    ],
)
def test_limits(check, monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(UserError, match=cause):
        check("member,Pu\nA,x\nB,x\nC,x")
