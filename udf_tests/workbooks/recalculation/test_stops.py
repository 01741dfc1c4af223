"""What only Excel can work out stops the cells that rest on it, and no others."""

import pytest

from nsr_xl.quantities.errors import CellError, UserError
from nsr_xl.status import Status
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.recalculation import Calculator, recalculate
from udf_tests.support.books import Literal, Spill, build, opened, patched

RATIO = {"ratio": "S!$F$1", "macro": "S!$A$2"}
BEYOND_US = [
    "=MyMacro(2)",
    "=[2]Loads!A1",
    "=SUM(S:T!A9)",
    '=CELL("filename")',
    '=IFERROR(TEXT(1.5,"0,0"),0)',
    '=IFERROR("3/4"*1,0)',
]


def stopped(result):
    return {stop.address.a1: [cell.a1 for cell in stop.dependents] for stop in result.stops}


@pytest.mark.parametrize("formula", BEYOND_US)
def test_a_cell_that_feeds_no_check_is_left_out(formula):
    cells = {"A2": formula, "A3": "=A2*2", "F1": '=200/NSR_FCR(70,345,"NSR-10")'}
    result = recalculate(build(cells, RATIO))
    # Fe = π² × 200000 / 70² = 402.84 MPa, and Fcr = 0.658^(345 / 402.84) × 345 = 241.07 MPa.
    assert result["ratio"] == pytest.approx(200 / 241.07, rel=1e-4)
    assert (result.status, stopped(result)) == (Status.PASS, {"A2": ["A3"]})
    assert result.left_out == result.stops


@pytest.mark.parametrize("formula", BEYOND_US[::5])
@pytest.mark.parametrize(
    "reader",
    [
        "A2",
        "macro",
        "ISNUMBER(A2)*1",
        "COUNT(A:A)/9",
        "SUMIF(B1:B3,1,A1)",
        "OFFSET(A1,1,0)",
        'COUNT(INDIRECT("A"&2))',
        "COUNT(A1:INDEX(A3:A4,1))/9",
        "C1",
    ],
)
def test_no_pass_rests_on_one_however_it_is_reached(formula, reader):
    cells = {"A2": formula, "C1": "=IFERROR(A2,0)", "E1": "=1+1", "F1": f"=IFERROR({reader},0)"}
    result = recalculate(build(cells, RATIO))
    assert (result.status, result["ratio"], result["E1"]) == (Status.ERROR, CellError("#N/A"), 2)
    assert "not recalculated" in result.errors[0].cause.en


def test_a_computed_reference_that_leads_elsewhere_is_not_stopped():
    cells = {"A2": "=MyMacro(2)", "A3": 0.5, "F1": '=OFFSET(A1,2,0)*INDIRECT("A3")'}
    result = recalculate(build(cells, RATIO))
    assert (result.status, result["ratio"]) == (Status.PASS, 0.25)


def test_the_whole_of_an_array_is_stopped_and_so_is_a_call_that_reads_it():
    result = recalculate(build({"A1:A3": "{=MyMacro(2)}", "B1": "=NSR_FCR(A3,345)", "C1": "=1"}))
    assert (result.status, stopped(result)) == (Status.ERROR, {"A1": ["B1", "A2", "A3"]})


def test_a_stop_lasts_only_as_long_as_the_input_that_caused_it():
    calculator = Calculator(build({"A1": 1, "E1": "=1", "F1": "=IFERROR(A1/2,0)"}, RATIO))
    found = [calculator.recalculate({"A1": given})["F1"] for given in (1, "1 1/2", "3/4", 3)]
    assert found == [0.5, 0.75, CellError("#N/A"), 1.5]


def test_the_file_keeps_a_macros_last_result_but_nothing_that_may_be_stale():
    def stored(_, sheet):
        for cell, formula in {"A2": "MyMacro(B1)", "A3": "[2]Loads!A1", "F1": "A2/100"}.items():
            sheet.write_formula(cell, f"={formula}", None, 7)

    data = build({"B1": 1, "B2": "=B1"}, RATIO, stored)
    for inputs, macro in (({}, 7), ({"B1": 2}, "#N/A")):
        sheet = opened(recalculate(data, inputs).to_bytes())
        assert [sheet[cell].value for cell in ("A2", "A3", "F1")] == [macro, 7, "#N/A"]


def test_a_portable_copy_is_made_only_if_no_call_rests_on_one():
    cells = {"A1": 70, "A2": "=MyMacro(2)", "B1": "=NSR_FCR(A1,345)"}
    assert stopped(make_portable(build(cells)).result) == {"A2": []}
    with pytest.raises(UserError, match=r"S!A2: not recalculated.*MYMACRO"):
        make_portable(build(cells | {"B2": "=NSR_FCR(A2,345)"}))


def iterating(cells, extra=None):
    return patched(build(cells, extra=extra), "<calcPr ", '<calcPr iterate="1" ', "xl/workbook.xml")


def test_iteration_where_the_file_switches_it_on():
    # A load that includes a share of its own moment: w = 10 + 0.01 × w × 6² / 8.
    cells = {"A1": 10, "B1": "=A1+0.01*B2", "B2": "=B1*6^2/8"}
    calculator = Calculator(iterating(cells))
    assert calculator.recalculate()["B1"] == pytest.approx(10 / 0.955, rel=1e-10)
    assert calculator.recalculate({"A1": 20})["B1"] == pytest.approx(20 / 0.955, rel=1e-10)
    with pytest.raises(UserError, match="does not switch iterative calculation on"):
        recalculate(build(cells))


def test_iteration_starts_from_the_stored_value_and_does_not_keep_it():
    def guess(_, sheet):
        sheet.write_formula("A1", "=(A1+2/A1)/2", None, 5)

    assert recalculate(iterating({}, guess))["A1"] == pytest.approx(2**0.5, rel=1e-12)


@pytest.mark.parametrize("formula", ["=A1+1", "=1-A1", "=A1+0.0001", "=2*A1+1"])
def test_an_iteration_that_does_not_converge_gives_no_number(formula):
    with pytest.raises(UserError, match="does not converge"):
        recalculate(iterating({"A1": formula}))


def test_a_whole_column_takes_in_a_spill_and_an_input_past_the_last_row():
    cells = {"A1:A1": Spill("=_xlfn.SEQUENCE(20)"), "C1": '=SUMIF(A:A,">0")+SUM(B:B)'}
    assert recalculate(build(cells), {"S!B90": 1000})["C1"] == 20 * 21 / 2 + 1000


@pytest.mark.parametrize(
    ("cells", "ratio"),
    [
        # 0.9 × 250 MPa × 1200 mm² = 270 kN. The 900 is text, and adds no area.
        (
            {"A1": 1, "A2": 1, "B1": 1200, "B2": Literal("900"), "C1": "=SUMPRODUCT(A1:A2,B1:B2)"},
            330 / 270,
        ),
        ({"C1": 1200, "D1": '=IFERROR(CONVERT(90000,"lbf","kN"),0)'}, 400.34 / 270),
    ],
    ids=["text in SUMPRODUCT", "CONVERT under IFERROR"],
)
def test_a_failure_that_the_engine_alone_would_pass(cells, ratio):
    check = {"D1": 330, "F1": '=D1/NSR_PLATE_YIELD(C1,250,"NSR-10 kN-mm")'}
    result = recalculate(build(check | cells, RATIO))
    assert (result.status, result["ratio"]) == (Status.FAIL, pytest.approx(ratio, rel=1e-5))


def test_a_fraction_written_by_text_is_read_as_a_length():
    cells = {"A1": 0.625, "B1": '=NSR_LENGTH(TEXT(A1,"?/?")&" in")'}
    assert recalculate(build(cells))["B1"] == pytest.approx(15.875)


@pytest.mark.parametrize(
    ("part", "expected"),
    [("[#This Row],Pu", 900), ("[#This Row], [Pu]", 900), ("[#Data],Pu:Pc", 2000), ("@Pc", 500)],
)
def test_a_tables_column_needs_no_brackets_of_its_own(part, expected):
    def table(_, sheet):
        columns = [{"header": "Pu"}, {"header": "Pc"}]
        data = [[900, 500], [100, 500]]
        sheet.add_table("A1:B3", {"name": "Bars", "columns": columns, "data": data})

    assert recalculate(build({"E2": f"=SUM(Bars[{part}])"}, extra=table))["E2"] == expected
