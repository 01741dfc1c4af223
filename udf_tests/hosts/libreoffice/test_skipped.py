"""A required argument that is skipped is an error, although Calc hands a macro 0 for it."""

import openpyxl
import pytest

from nsr_xl.hosts.libreoffice.skipped import call_among, has_required_zero, skips_in
from nsr_xl.quantities.errors import CellError

VALUE = CellError("#VALUE!")
# Fully braced: φ · Fy · Zx = 0.9 · 36 ksi · 54.0 in³.
BRACED = pytest.approx(0.9 * 36 * 54.0, rel=2e-3)
KIP_IN = "NSR-10 kip-in"
SKIPPING = '=NSR_FLEXURE("W16X31";"A36";;1;B1)'


def in_calc(test):
    return pytest.mark.slow(pytest.mark.libreoffice(test))


@pytest.mark.parametrize(
    ("name", "arguments", "doubted"),
    [
        ("NSR_FLEXURE", ["W16X31", "A36", 0.0, 1.0], True),
        ("NSR_FCR", [80.0, 345.0, 0.0, 1.0], False),
        ("NSR_STEP", ["Fcr", "value", "NSR_FCR", 0.0, 345.0], True),
        ("NSR_STEP", ["Fcr", "value", "NSR_FCR", 80.0, 345.0, 0.0, 1.0], False),
        ("NSR_EXPLAIN", [0.0], True),
    ],
)
def test_only_a_zero_in_a_required_place_calls_for_a_search(name, arguments, doubted):
    assert has_required_zero(name, arguments) is doubted


@pytest.mark.parametrize(
    "formula", ["=NSR_FCR(80;345;;1)", '="NSR_FCR(;345)"', "=NSR_FCR(IF(A1;;80);345)"]
)
def test_other_gaps_are_not_faults(formula):
    assert skips_in([formula]) == []


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (SKIPPING, VALUE),
        ('=2*nsr_flexure(A1; A2; ; 1E0; "NSR-10 "&"kip-in")', VALUE),
        ('=NSR_FLEXURE("W18X35";"A36";;1;B1)', BRACED),
        ('=NSR_FLEXURE("W16X31";"A36";;1.2;B1)', BRACED),
        ('=NSR_FLEXURE("W16X31";"A36";)', BRACED),
    ],
)
def test_a_zero_is_refused_only_if_the_call_could_be_one_that_skips(formula, expected):
    arguments = ["W16X31", "A36", 0.0, 1.0, KIP_IN]
    assert call_among(skips_in([formula]), "NSR_FLEXURE", arguments) == expected


@in_calc
@pytest.mark.parametrize(
    "formula",
    [
        SKIPPING,
        '=NSR_FLEXURE("W16X31";"A36";)',
        "=NSR_FCR(;345)",
        '=MAX(1;nsr_flexure("W16X31"; "A36"; ; 1))',
        '=NSR_STEP("result";"value";"NSR_FLEXURE";"W16X31";"A36";;1;B1)',
    ],
)
def test_a_skipped_required_argument_is_an_error(book, formula):
    book.set("B1", KIP_IN)
    book.enter("A1", '=NSR_FLEXURE("W16X31";"A36";0;1;B1)')
    assert book.value("A1") == BRACED
    book.enter("A1", formula)
    assert book.value("A1") == VALUE
    book.enter("A1", '=NSR_FLEXURE("W16X31";"A36";0;1;B1)')
    assert book.value("A1") == BRACED


@in_calc
def test_an_array_formula_that_skips_is_an_error(book):
    book.set("A1:A2", [["W16X31"], ["W18X35"]])
    book.enter("B1:B2", '=NSR_FLEXURE(A1:A2;"A36";;1)')
    assert book.rows("B1:B2") == [[VALUE], [VALUE]]


@in_calc
def test_a_file_that_skips_shows_errors_when_opened(office, tmp_path):
    file = openpyxl.Workbook()
    sheet = file.active
    sheet["A1"] = '=NSR_FLEXURE("W16X31","A36",,1)'
    sheet.row_dimensions[1].hidden = True
    sheet["A2"] = "=strength"
    sheet["A3"] = f'=NSR_FLEXURE("W16X31","A36",0,1,"{KIP_IN}")'
    sheet["A4"] = '=NSR_FLEXURE("W21X44","A36",,1)'
    name = openpyxl.workbook.defined_name.DefinedName
    file.defined_names.add(name("strength", attr_text='NSR_FLEXURE("W18X35","A36",,1)'))
    file.save(tmp_path / "skips.xlsx")
    with office.open(tmp_path / "skips.xlsx") as book:
        assert book.rows("A1:A4") == [[VALUE], [VALUE], [BRACED], [VALUE]]
