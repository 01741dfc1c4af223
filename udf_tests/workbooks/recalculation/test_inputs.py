"""Setting inputs, by name or by address."""

import random

import pytest

from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.recalculation import Calculator, recalculate
from udf_tests.support.books import Spill, build, inelastic_fcr, opened


def other_sheets(book, sheet):
    sheet.merge_range("A6:B6", 1)
    sheet.add_table("A8:A9")
    book.add_worksheet("Ana's tab").write("A1", 5)


BOOK = build(
    {"A1": 80, "A2": 345, "B1": "=NSR_FCR(KL_r,Fy)", "C1": "=2*KL_r", "D1:D2": Spill("=A1:A2")},
    {
        "KL_r": "S!$A$1",
        "Fy": "S!$A$2",
        "Fcr": "S!$B$1",
        "both": "S!$A$1:$A$2",
        "wide": "S!$A$6:$B$6",
        "phi": "0.9",
        "note": "S!$F$20",
        "'Ana''s tab'!own": "'Ana''s tab'!$A$1",
        "t": "S!$A$3",
        "'Ana''s tab'!t": "'Ana''s tab'!$A$3",
    },
    other_sheets,
)


@pytest.mark.parametrize("name", ["KL_r", "kl_R", "S!A1", "s!$a$1", "'S'!KL_r"])
def test_ways_to_name_a_cell(name):
    assert recalculate(BOOK, {name: 40})["Fcr"] == pytest.approx(inelastic_fcr(40))


@pytest.mark.parametrize(
    ("name", "cell"),
    [("own", "'Ana''s tab'!A1"), ("'Ana''s tab'!t", "'Ana''s tab'!A3"), ("wide", "S!A6")],
)
def test_a_sheets_own_name_and_a_merged_cell(name, cell):
    assert recalculate(BOOK, {name: 9})[cell] == 9


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("KLr_", "did you mean KL_r"),
        ("Nowhere!A1", "no name or cell"),
        ("Fcr", "holds a formula"),
        ("S!D2", "filled by the formula in S!D1"),
        ("both", "not one cell"),
        ("phi", "not a fixed cell"),
        ("S!B6", "merged into S!A6"),
        ("S!A8", "header of a table"),
        ("A1", "several sheets"),
        ("t", "several sheets"),
    ],
)
def test_what_cannot_be_set(name, words):
    with pytest.raises(UserError, match=words):
        recalculate(BOOK, {name: 1})


def test_a_misspelt_name_that_looks_like_an_address_is_refused():
    with pytest.raises(UserError, match="no formula uses"):
        recalculate(build({"A1": 1, "B1": "=A1"}, {"Vu": "S!$A$1"}), {"Vu2": 9})


@pytest.mark.parametrize("value", [float("nan"), float("inf"), [1], "x" * 32_768, "\udce9"])
def test_values_that_no_cell_holds(value):
    with pytest.raises(UserError, match="cannot hold"):
        recalculate(BOOK, {"note": value})


def test_two_values_for_one_cell():
    with pytest.raises(UserError, match="two values"):
        recalculate(BOOK, {"KL_r": 1, "S!A1": 2})


@pytest.mark.parametrize("text", ["=1+1", '=HYPERLINK("x")', "#N/A", " <a&b> ", "_x0041_\x01\r"])
def test_text_stays_text(text):
    result = recalculate(BOOK, {"note": text})
    data = result.to_bytes()
    assert result["note"] == recalculate(data)["note"] == text
    assert opened(data, stored=False)["F20"].data_type == "s"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("80", 80.0),
        ("-1e3", -1000.0),
        ("9,5", 9.5),
        ("0.125", 0.125),
        ("6.5450", 6.545),
        ("1.200,5", 1200.5),
        ("3/4", 0.75),
        ("3/4 in", "3/4 in"),
        ("A36", "A36"),
        ("nan", "nan"),
        ("'007", "007"),
        ("=1+1", "=1+1"),
        ("verdadero", True),
        ("", None),
    ],
)
def test_typed_values(text, value):
    assert repr(Calculator(BOOK).read_typed("KL_r", text)) == repr(value)


@pytest.mark.parametrize(
    ("text", "advice"), [("6.545", "write 6.5450 or 6545"), ("1,200", "write 1.2000 or 1200")]
)
def test_an_ambiguous_number_is_refused_where_arithmetic_would_guess(text, advice):
    with pytest.raises(UserError, match=advice):
        Calculator(BOOK).read_typed("KL_r", text)


def test_an_ambiguous_number_is_left_to_the_function_that_reads_it():
    calculator = Calculator(build({"A1": 1, "B1": '=NSR_FCR(0.001,A1,"kgf-cm")'}))
    result = calculator.recalculate({"A1": calculator.read_typed("A1", "2,530")})
    # So short a column reaches Fy, and 2.53 kgf/cm² is no steel.
    assert result["B1"] == pytest.approx(2530)


def test_each_run_starts_from_the_file_and_leaves_earlier_results_alone():
    calculator, chance = Calculator(BOOK), random.Random(1)
    choices = [40, 80.5, 1, True, None, "", "x", -1, "345 MPa"]
    runs = [
        {name: chance.choice(choices) for name in ("KL_r", "Fy") if chance.random() < 0.6}
        for _ in range(60)
    ]
    results = [calculator.recalculate(inputs) for inputs in runs]
    for inputs, result in zip(runs, results, strict=True):
        fresh = recalculate(BOOK, inputs)
        assert (result.values, result.errors) == (fresh.values, fresh.errors), inputs


def test_a_basis_that_is_a_formula_can_be_overridden():
    cells = {"A1": "NSR-98", "B1": '=A1&" N-mm"', "C1": "=NSR_SHEAR_YIELD(1000,250,basis)"}
    calculator = Calculator(build(cells, {"basis": "S!$B$1"}))
    overridden = calculator.recalculate({"basis": "NSR-10 kN-mm"})
    assert overridden["C1"] == pytest.approx(1.00 * 0.6 * 250)
    assert opened(overridden.to_bytes(), stored=False)["B1"].value == "NSR-10 kN-mm"
    assert calculator.recalculate()["C1"] == pytest.approx(0.90 * 0.6 * 250_000)


@pytest.mark.parametrize("text", ["001", "1/2", "24.12", "1,250", "falso"])
def test_a_title_block_and_a_cell_formatted_as_text_keep_what_is_typed(text):
    def as_text(book, sheet):
        sheet.write_string("E1", "007", book.add_format({"num_format": "@"}))

    boxes = ("project", "element", "designed_by", "design_date")
    names = {name: f"S!${column}$1" for name, column in zip(boxes, "ABCD", strict=True)}
    calculator = Calculator(build({}, names, as_text))
    assert {calculator.read_typed(name, text) for name in (*boxes, "S!B1", "E1")} == {text}


def test_element_is_an_ordinary_name_where_there_is_no_title_block():
    assert Calculator(build({}, {"element": "S!$A$1"})).read_typed("element", "001") == 1
