"""Excel's own functions, where a sheet's verdict can turn on them."""

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.recalculation import recalculate
from udf_tests.support.books import Literal, Spill, build

DIV, VALUE, NA = CellError("#DIV/0!"), CellError("#VALUE!"), CellError("#N/A")
CELLS = {
    "A1": 1, "A2": -5, "A3": 3,
    "B1": "txt", "B2": 7, "B3": "=1/0", "B4": Literal("10"), "B5": '=""',
    "C1": True,
}  # fmt: skip
NAMES = {"loads": "S!$A$1:$A$3"}

# A9 is blank. LibreOffice gives each of these results too.
AGREED = [
    ("-2^2", 4),
    ("2^3^2", 64),
    ("2*-A3^2", 18),
    ("50%*2", 1),
    ("1-2-3", -4),
    ("B1>=5", True),
    ("B1<=1", False),
    ("B4=10", False),
    ("B5<=1", False),
    ("B4+1", 11),
    ("B1+1", VALUE),
    ('AND(A9=0,A9="")', True),
    ("3*19.05<=57.15", True),
    ("0.1+0.2=0.3", True),
    ("1.000000000001<=1", False),
    ('"AÑO"="año"', True),
    ('IF(B3<=1,"OK","NO")', DIV),
    ("IF(B1,1,2)", VALUE),
    ("IF(FALSE,1)", False),
    ('IFERROR(B3,"e")', "e"),
    ("MAX(B1:B4)", DIV),
    ("MIN(1,B3)", DIV),
    ("MIN(B1,100)", 100),
    ("MIN(A9,100)", 100),
    ("MIN(IF(TRUE,B1,0),100)", 100),
    ("MAX(A9:A11)", 0),
    ("COUNT(B1:B5)", 1),
    ("COUNTA(B1:B9)", 5),
    ('COUNTIF(A1:A9,"<=1")', 2),
    ("SUMPRODUCT(--ISERROR(B1:B5))", 1),
    ("SUMPRODUCT(--ISNUMBER(B1:B5))", 1),
    ("SUMPRODUCT(--NOT(ISBLANK(A1:A9)))", 3),
    ("SUMPRODUCT(ABS(loads))", 9),
    ("SUMPRODUCT(ROUND(A1:A3/3,1))", 0.3 - 1.7 + 1),
    ("SUMPRODUCT(ROW(A1:A3))", 6),
    ("SUMPRODUCT(LARGE(A1:A3,{1,2}))", 4),
    ("SUMPRODUCT(COUNTIF(A1:A3,{1,3,4}))", 2),
    ("OR(A3={1,3})", True),
    ("INDEX(A1:A3,MATCH(MAX(A1:A3),A1:A3,0))", 3),
    ('INDEX(A1:A9,9)=""', True),
    ("SUM(A1:INDEX(A1:A3,2))", -4),
    ("SUMPRODUCT(2*A1:INDEX(A1:A3,2))", -8),
    ("SUM(OFFSET(A1,1,0,2,1))", -2),
    ('SUM(INDIRECT("loads"))', -1),
    ("MATCH(9,A1:A3,0)", NA),
    ("VLOOKUP(-5,A1:B3,2,FALSE)", 7),
    ("ISNUMBER(B4)", False),
    ("ISNUMBER(A9)", False),
    ('TEXT(0.87654,"0.00")', "0.88"),
    ('TEXT(1.005,"0.00")', "1.01"),
    ('TEXT(0.876,"0%")', "88%"),
    ('0.1+0.2&" mm"', "0.3 mm"),
    ('CHOOSE(2,"a","b")', "b"),
    ('CHOOSE(1,"a",B3)', "a"),
    ("ROUND(-2.5,0)", -3),
    ("ROUNDUP(0.1+0.2,1)", 0.3),
    ("INT(4.35*100)", 435),
    ("CEILING(2.1,0.3)", 2.1),
    ("CEILING(7,5)", 10),
    ("FLOOR(0.3,0.1)", 0.3),
    ("_xlfn.CEILING.MATH(-7,5)", -5),
    ("_xlfn.CEILING.MATH(-7,5,1)", -10),
    ("_xlfn.FLOOR.MATH(7.5)", 7),
    ("MOD(-1,3)", 2),
    ("OR(TRUE,B3)", DIV),
    ('UPPER("diseño")', "DISEÑO"),
    ("A1/A9", DIV),
]
# LibreOffice takes TRUE for a number, has errors of its own, and in 7.4 has no dynamic arrays.
# These follow Excel's manual.
EXCEL_ONLY = [
    ('MIN("n/a",100)', VALUE),
    ('MIN(IF(TRUE,"n/a",1),100)', VALUE),
    ("C1>5", True),
    ("ISNUMBER(C1)", False),
    ("SUM(C1,1)", 1),
    ("SQRT(-1)", CellError("#NUM!")),
    ("1E+308*10", CellError("#NUM!")),
    ("CEILING(7,-5)", CellError("#NUM!")),
    ("CEILING(B1,5)", VALUE),
    ("FLOOR(7,0)", DIV),
    ("_xlfn.LET(_xlpm.x,A3,_xlpm.y,A1:A3,SUM(ABS(_xlpm.y))*_xlpm.x)", 27),
    ("_xlfn.XLOOKUP(-5,A1:A3,B1:B3)", 7),
]
ARRAY_FORMULAS = [
    ("MAX(ABS(A1:A3))", 5),
    ("MAX(IF(A1:A3<2,A1:A3))", 1),
    ("SUM(IF(ISERROR(B1:B5),1,0))", 1),
    ('MIN(IF(A1:A3>0,A1:A3,""))', 1),
    ("SUM(IFERROR(1/(A1:A3-1),0))", -1 / 6 + 1 / 2),
    ("SUM(CEILING(ABS(A1:A3),2))", 2 + 6 + 4),
    ("SUM(LEN(B1:B2))", 4),
    ("SUM(MATCH(A1:A3,A1:A3,0))", 6),
    ("SUM(POWER(A1:A3,{1,2}))", -1 + 35),
    ("ABS(INDEX(A1:A3,2))", 5),
    ("SUM(ABS(INDEX(A1:B3,0,1)))", 9),
]
# A formula in row 2 with no array flag takes row 2 of a range where it needs one value.
INTERSECTED = [
    ("A1:A3", -5),
    ("loads*2", -10),
    ("MAX(ABS(A1:A3))", 5),
    ("SUM(A1:A3*2)", -10),
    ("INDEX(A1:B3,0,1)*2", -10),
    ("A5:A6*2", VALUE),
]


def same(found, expected):
    if isinstance(expected, int | float) and not isinstance(expected, bool):
        return type(found) is float and found == pytest.approx(expected, abs=1e-12)
    return type(found) is type(expected) and found == expected


@pytest.mark.parametrize(("formula", "expected"), AGREED + EXCEL_ONLY + INTERSECTED)
def test_plain_formula(formula, expected):
    found = recalculate(build(CELLS | {"E2": f"={formula}"}, NAMES))["E2"]
    assert same(found, expected), found


@pytest.mark.parametrize(("formula", "expected"), AGREED + EXCEL_ONLY + ARRAY_FORMULAS)
def test_array_formula(formula, expected):
    cells = {"E2:E2": Spill(f"={formula}"), "F2:F2": f"{{={formula}}}"}
    result = recalculate(build(CELLS | cells, NAMES))
    assert same(result["E2"], expected), result["E2"]
    assert same(result["F2"], expected), result["F2"]


@pytest.mark.libreoffice
def test_libreoffice_gives_the_results_expected_above(office, tmp_path):
    cases = {f"E{row}": (f"={f}", v) for row, (f, v) in enumerate(AGREED, 20)}
    cases |= {f"F{r}:F{r}": (f"{{={f}}}", v) for r, (f, v) in enumerate(ARRAY_FORMULAS, 20)}
    cases |= {f"{c}2": (f"={f}", v) for c, (f, v) in zip("GHIJKL", INTERSECTED, strict=True)}
    path = tmp_path / "formulas.xlsx"
    path.write_bytes(build(CELLS | {where: case[0] for where, case in cases.items()}, NAMES))
    with office.open(path) as book:
        book.calculate()
        found = {where: book.value(f"S!{where.partition(':')[0]}") for where in cases}
    differing = [
        (formula, found[where])
        for where, (formula, expected) in cases.items()
        if not same(found[where], float(expected) if isinstance(expected, bool) else expected)
    ]
    assert differing == []


def test_asking_for_a_cells_position_is_not_circular():
    result = recalculate(build({"A3": "=ROWS($A$1:A3)+ROW(A3)+COLUMN()"}))
    assert result["A3"] == 3 + 3 + 1


def test_a_long_sum_is_not_too_deep():
    assert recalculate(build({"A1": 1, "B1": "=" + "+".join(["A1"] * 200)}))["B1"] == 200


def test_names_may_be_formulas_relative_or_a_sheets_own():
    names = {"k": "2.5", "twice": "2*k", "above": "S!A1048576", "x": "S!$A$1", "T!x": "T!$A$1"}

    def second(book, _):
        sheet = book.add_worksheet("T")
        sheet.write_row("A1", [100, "=X", "=S!x"])

    cells = {"A1": 7, "A2": "=above*twice", "B1": "=x+T!x"}
    result = recalculate(build(cells, names, second))
    assert [result[cell] for cell in ("S!A2", "S!B1", "T!B1", "T!C1")] == [35, 107, 100, 7]


def test_table_references():
    def table(_, sheet):
        columns = [
            {"header": "Pu"},
            {"header": "Mu [kN]"},
            {"header": "Sum", "formula": "=Loads[[#This Row],[Pu]]+Loads[[#This Row],[Mu '[kN']]]"},
        ]
        options = {"name": "Loads", "columns": columns, "data": [[1, 10], [2, 20]]}
        sheet.add_table("A1:C3", options)

    cells = {
        "E1": "=SUM(Loads[Sum])",
        "E2": "=SUM(Loads[[Pu]:[Sum]])",
        "E3": "=COUNTA(Loads[#All])",
        "E4": "=Loads[[#Headers],[Pu]]",
        "E5": "=SUM(Loads[])",
        "E6": "=SUM(Loads[Vu])",
    }
    result = recalculate(build(cells, extra=table))
    assert result.table("E1:E6") == [[33], [66], [9], ["Pu"], [66], [CellError("#REF!")]]
