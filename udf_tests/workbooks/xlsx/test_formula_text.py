"""Reading, printing and copying formulas."""

import pytest

from nsr_xl.workbooks.xlsx.formulas import CallNode, FormulaError, move, parse, render, walk
from nsr_xl.workbooks.xlsx.references import Area, parse_area, split_sheet


@pytest.mark.parametrize(
    "formula",
    [
        "-2^2+(3-A1%)*4&\"a\"\"b\"<>'O''Hara!'!$B$2",
        "[1]!NSR_FCR(A1,,)",
        'SUM(A1:INDEX(B:B,2),{1,-2;"a",TRUE},C1#,@D1:D2,(A1,B1),A1:A3 A2:B2)',
        "Loads[[#This Row],[a b]]+PI()+1.5E+3+#N/A",
    ],
)
def test_a_formula_prints_as_it_was_written(formula):
    assert render(parse(formula)) == formula


@pytest.mark.parametrize("text", ["", "1+", "(1", "1)", "F(1", '"a', "1 2", "{A1}", "(" * 5000])
def test_what_is_no_formula(text):
    with pytest.raises(FormulaError):
        parse(text)


def test_calls_are_found_by_their_own_names_inner_first():
    tree = parse(r"_xlfn._xlws.SORT('C:\a!b\nsr.xlam'!nsr_fcr(_xll.NSR_FY(1),2))")
    names = [node.name for node in walk(tree) if isinstance(node, CallNode)]
    assert names == ["NSR_FY", "NSR_FCR", "SORT"]


@pytest.mark.parametrize(
    ("formula", "copied"),
    [
        ("A1+$A1+A$1+$A$1", "B3+$A3+B$1+$A$1"),
        ("SUM(A:A, 1:$2, Z9:AA10)", "SUM(B:B, 3:$2, AA11:AB12)"),
        ("LOG10(A1)&\"A1\"&'A1'!A1&Q1!A1", "LOG10(B3)&\"A1\"&'A1'!B3&Q1!B3"),
        ("Fy*t*T1_a*Loads[A1]*1E5", "Fy*t*T1_a*Loads[A1]*1E5"),
    ],
)
def test_copying_two_down_and_one_across(formula, copied):
    assert move(formula, 2, 1) == copied


@pytest.mark.parametrize("text", ["Fy", "7", "A0", "XFE1", "A1048577", "A1:B", "A1:B2:C3", ":", ""])
def test_what_is_no_area(text):
    assert parse_area(text, "S") is None


def test_areas_and_sheets():
    assert parse_area("$c$9:b2", "S") == Area("S", 2, 2, 9, 3)
    assert split_sheet("'O''Hara!'!A1") == ("O'Hara!", "A1")
    assert split_sheet("Loads[a!b]") == (None, "Loads[a!b]")
