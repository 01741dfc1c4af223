"""NSR_ calls in every form that a file has them, and what reaches the registry."""

from datetime import date

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine import session
from nsr_xl.workbooks.recalculation import recalculate
from udf_tests.support.books import Literal, Spill, build, inelastic_fcr, with_rows


@pytest.fixture
def received(monkeypatch):
    calls = []
    monkeypatch.setattr(session, "call_cells", lambda _, given: calls.append(given) or 1.0)
    return calls


@pytest.mark.parametrize(
    "call",
    [
        "NSR_FCR(A1,345)",
        "nsr_fcr( A1 ,\n 345 )",
        "[1]!NSR_FCR(A1,345)",
        "nsr.xlam!NSR_FCR(A1,345)",
        r"'C:\Users\Peña O''Hara\AddIns\nsr.xlam'!NSR_FCR(A1,345)",
        "_xll.NSR_FCR(A1,345)",
        "_xludf.NSR_FCR(A1,345)",
        "_xlfn.SINGLE([1]!NSR_FCR(A1,345))",
        "[1]!NSR_FCR(_xlfn.SINGLE(A1:A9),345)",
        "NSR_FCR(A1,345,,)",
        "+NSR_FCR(A1,345,A9,A9)",
        "critical",
    ],
)
def test_forms_of_a_call(call):
    data = build({"A1": 80, "B1": f"={call}"}, {"critical": "[1]!NSR_FCR(S!$A$1,345)"})
    assert recalculate(data)["B1"] == pytest.approx(inelastic_fcr(80))


def test_text_that_looks_like_a_call_is_left_alone():
    assert recalculate(build({"A1": '="[1]!NSR_FCR(A1,,)"'}))["A1"] == "[1]!NSR_FCR(A1,,)"


def test_shared_formulas_move_their_relative_references():
    data = with_rows(
        '<row r="1"><c r="A1"><v>40</v></c>'
        '<c r="B1"><f t="shared" ref="B1:B2" si="0">[1]!NSR_FCR(A1,$C$1)</f><v>9</v></c>'
        '<c r="C1"><v>345</v></c></row>'
        '<row r="2"><c r="A2"><v>80</v></c><c r="B2"><f t="shared" si="0"/><v>9</v></c></row>'
    )
    assert recalculate(data)["B2"] == pytest.approx(inelastic_fcr(80))


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("A9,0,,A1", [None, 0.0, None, 0.0]),
        ('"",A2', ["", ""]),
        ("A3,TRUE", [True, True]),
        ("A4,day", [date(2026, 3, 4)] * 2),
        ("A5,NA()", [CellError("#DIV/0!"), CellError("#N/A")]),
        ("A6", ["345"]),
        ("_xlfn.SINGLE(A9),_xlfn.SINGLE(INDEX(A1:A9,9))", [None, None]),
        ("A3:A7", [[[True], [date(2026, 3, 4)], [CellError("#DIV/0!")], ["345"], [None]]]),
    ],
)
def test_values_arrive_as_what_they_are(received, arguments, expected):
    cells = {"A1": 0, "A2": '=""', "A3": True, "A4": date(2026, 3, 4), "A5": "=1/0"}
    cells |= {"A6": Literal("345"), "C1": f"=NSR_FCR({arguments})"}
    recalculate(build(cells, {"day": "S!$A$4"}))
    assert repr(received[-1]) == repr(expected)


def test_a_whole_column_keeps_its_rows(received):
    recalculate(build({"A3": date(2026, 3, 4), "A4": 5, "C1": "=NSR_FCR(A:A)"}))
    assert received[-1] == [[[None], [None], [date(2026, 3, 4)], [5.0]]]


@pytest.mark.parametrize("number_format", ['0.0 "mm"', r"0\ \m\m", "[Red]0.00", "0.0E+00", "# ?/?"])
def test_a_unit_in_a_number_format_is_no_date(number_format):
    def formatted(book, sheet):
        sheet.write("A1", 80, book.add_format({"num_format": number_format}))

    result = recalculate(build({"B1": "=NSR_FCR(A1,345)"}, extra=formatted))
    assert result["B1"] == pytest.approx(inelastic_fcr(80))


def test_a_blank_required_argument_is_an_error_not_zero():
    assert recalculate(build({"B1": "=NSR_FCR(A1,345)"}))["B1"] == CellError("#VALUE!")


def test_a_range_spills_with_one_error_for_one_bad_row():
    cells = {"A1": 40, "A2": -1, "A3": 80, "B1:B3": Spill("=[1]!NSR_FCR(A1:A3,345)")}
    result = recalculate(build(cells))
    assert result["B3"] == pytest.approx(inelastic_fcr(80))
    [error] = result.errors
    assert (str(error.address), error.code) == ("S!B2", "#NUM!")
    assert "KL_r" in error.cause.en


def test_without_the_array_flag_a_call_does_not_spill():
    result = recalculate(build({"A1": 40, "A2": 80, "B1": "=NSR_FCR(A1:A2,345)"}))
    assert result.table("B1:B2") == [[pytest.approx(inelastic_fcr(40))], [None]]


def test_an_interruption_is_not_hidden_by_iferror(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(session, "call_cells", interrupted)
    with pytest.raises(KeyboardInterrupt):
        recalculate(build({"A1": "=IFERROR(NSR_FCR(80,345),0)"}))
