"""The whole chain: the built file's VBA, xlwings' call_udf, the core, and back."""

import datetime
import math

import pytest
from pyopenvba.interpreter import VBADate

from nsr_xl.hosts.excel import server
from nsr_xl.public import call_cells, functions
from udf_tests.support.vba_excel import (
    DIV0,
    NA,
    NUM,
    SKIPPED,
    SPILL,
    VALUE,
    Excel,
    addin_modules,
    as_shown,
    example_cells,
)

pytestmark = pytest.mark.slow


def fcr(KL_r, Fy):
    """NSR-98 F.2-18 to F.2-20, with E = 200,000 MPa."""
    lam = KL_r / math.pi * math.sqrt(Fy / 200_000)
    return pytest.approx(0.658 ** (lam**2) * Fy if lam <= 1.5 else 0.877 / lam**2 * Fy, rel=1e-12)


@pytest.fixture
def excel():
    return Excel()


def test_numbers_give_a_number(excel):
    assert excel.call("NSR_FCR", 80, 345) == fcr(80, 345)


def test_cells_and_typed_text_are_read(excel):
    excel.fill("A1:C1", [[80.0, "345 MPa", "NSR-98 N-mm"]])
    assert excel.call("NSR_FCR", *map(excel.cells, ("A1", "B1", "C1"))) == fcr(80, 345)


def test_every_function_gives_in_a_cell_what_the_registry_gives():
    excel = Excel(modules=addin_modules())
    for name, function in functions().items():
        example = example_cells(function)
        assert excel.call(name, *example) == as_shown(call_cells(name, example)), name
    assert not excel.messages


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ((-1, 345), NUM),
        ((80, 2530), NUM),
        (("oops", 345), VALUE),
        ((None, 345), VALUE),
        ((True, 345), VALUE),
        ((80, "A9999"), NA),
    ],
)
def test_a_refusal_is_a_real_error_value(excel, arguments, error):
    assert excel.call("NSR_FCR", *arguments) == error
    assert not excel.messages


@pytest.mark.parametrize("error", [DIV0, NA, SPILL])
def test_an_incoming_error_goes_out_unchanged_even_from_an_optional_argument(excel, error):
    assert excel.call("NSR_FCR", error, 345) == error
    assert excel.call("NSR_FCR", 80, 345, error) == error


def test_a_skipped_or_blank_optional_argument_takes_its_default(excel):
    assert excel.call("NSR_FCR", 80, 345, SKIPPED, 1) == fcr(80, 345)
    assert excel.call("NSR_FCR", 80, 345, excel.cells("Z9")) == fcr(80, 345)


def test_a_range_is_one_crossing_and_a_bad_row_is_one_error(excel):
    column = excel.fill("A1:A5", [[80.0], [None], [DIV0], [-5.0], [150.0]])
    expected = [[fcr(80, 345)], [VALUE], [DIV0], [NUM], [fcr(150, 345)]]
    assert excel.call("NSR_FCR", column, 345) == expected
    assert len(excel.calculations) == 1


def test_a_row_with_one_dimension_broadcasts_against_a_column(excel):
    assert excel.call("NSR_FCR", [[40], [80]], [250, 300, 345]) == [
        [fcr(KL_r, Fy) for Fy in (250, 300, 345)] for KL_r in (40, 80)
    ]


def test_a_row_comes_back_as_a_row(excel):
    assert excel.call("NSR_FCR", [40, 80], 345) == [[fcr(40, 345), fcr(80, 345)]]


def test_a_date_is_refused_although_its_serial_number_would_pass(excel):
    day_80 = VBADate.from_datetime(datetime.date(1900, 3, 20))
    column = excel.fill("A1:A2", [[day_80], [80.0]])
    assert excel.sheet.sheet.vba_get("Range", ["A1"]).vba_get("Value2") == 80
    assert excel.call("NSR_FCR", excel.cells("A1"), 345) == VALUE
    assert excel.call("NSR_FCR", column, 345) == [[VALUE], [fcr(80, 345)]]


def test_a_currency_format_does_not_round(excel):
    column = excel.fill("A1:A2", [[80.123456789], [80.0]])
    column.vba_set("NumberFormat", "$#,##0.00")
    assert excel.call("NSR_FCR", excel.cells("A1"), 345) == fcr(80.123456789, 345)
    assert excel.call("NSR_FCR", column, 345)[0] == [fcr(80.123456789, 345)]


def test_whole_columns_end_with_the_sheet_and_stay_aligned(excel):
    excel.fill("A2:B3", [[40.0, 250.0], [80.0, 345.0]])
    result = excel.call("NSR_FCR", excel.cells("A:A"), excel.cells("B:B"))
    assert result == [[VALUE], [fcr(40, 250)], [fcr(80, 345)]]


def test_a_whole_row_ends_with_the_sheet(excel):
    excel.fill("A1:B1", [[40.0, 80.0]])
    assert excel.call("NSR_FCR", excel.cells("1:1"), 345) == [[fcr(40, 345), fcr(80, 345)]]


@pytest.mark.parametrize("address", ["A1,A3", "A1:Z100000"])
def test_a_union_or_a_huge_range_is_refused_and_not_read_in_part(excel, address):
    excel.fill("A1:A3", [[40.0], [60.0], [80.0]])
    assert excel.call("NSR_FCR", excel.cells(address), 345) == VALUE


def test_explain_gets_only_the_arguments_that_were_given(excel):
    table = excel.call("NSR_EXPLAIN", "NSR_FCR", 80, 345)
    assert excel.calculations == [("calculate", "NSR_EXPLAIN", "NSR_FCR", 80.0, 345.0)]
    assert any(cell == fcr(80, 345) for row in table for cell in row)


def test_long_text_in_an_array_is_cut_to_what_excel_accepts(excel, monkeypatch):
    monkeypatch.setattr(server, "call_cells", lambda *_: [["x" * 300, "y" * 255, math.nan]])
    assert excel.call("NSR_FCR", 80, 345) == [["x" * 254 + "…", "y" * 255, NUM]]


def test_a_repeated_call_is_no_crossing(excel):
    column = excel.fill("A1:A2", [[40.0], [-1.0]])
    for _ in range(3):
        assert excel.call("NSR_FCR", 80, 345) == fcr(80, 345)
        assert excel.call("NSR_FCR", column, 345) == [[fcr(40, 345)], [NUM]]
    assert len(excel.calculations) == 2
    assert len(excel.machine.crossings) == 3  # and one to compare versions


def test_a_changed_cell_is_calculated_again(excel):
    column = excel.fill("A1:A2", [[40.0], [60.0]])
    excel.call("NSR_FCR", column, 345)
    excel.fill("A2", [[80.0]])
    assert excel.call("NSR_FCR", column, 345) == [[fcr(40, 345)], [fcr(80, 345)]]


def test_calls_that_look_alike_are_kept_apart(excel):
    above = math.nextafter(80.0, 81)
    firsts = [1, "1", True, "True", VBADate(1.0), None, "", "-", 0, NA, DIV0, "Error 2042", 2042]
    firsts += [80, above, math.nextafter(above, 81), 0.1 + 0.2, 0.3, "80 MPa", "80 mpa"]
    firsts += [[1, 2], [[1], [2]], [1, 2, 3, 4], [[1, 3], [2, 4]], ["a;s1:b", "c"], ["a", "b;s1:c"]]
    for first in firsts:
        excel.call("NSR_FCR", first, 345)
    excel.call("NSR_FCR", 80, 345, SKIPPED, 0.9)
    excel.call("NSR_FCR", 80, 345, 0.9)
    excel.call("NSR_SHEAR_YIELD", 80, 345)
    assert len(excel.calculations) == len(firsts) + 3


def test_the_store_is_bounded(excel):
    # Each of these keys takes a little over a third of the store's 16 MB.
    recalled = excel.vba(
        """Dim n, found
        For n = 1 To 3
            NsrRemember n & Space(2700000), n
        Next n
        NsrRemember Space(9000000), 4
        Scratch = Array(NsrRecall(1 & Space(2700000), found), _
            NsrRecall(3 & Space(2700000), found), NsrRecall(Space(9000000), found))"""
    )
    assert recalled == [False, True, False]
