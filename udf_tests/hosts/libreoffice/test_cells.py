"""The rules of every function, as a user meets them in Calc."""

import math

import pytest

from nsr_xl.public import call_cells, functions
from nsr_xl.quantities.errors import CellError
from nsr_xl.registry.examples import example_call

pytestmark = [pytest.mark.libreoffice, pytest.mark.slow]

VALUE, NUM, NA = CellError("#VALUE!"), CellError("#NUM!"), CellError("#N/A")


def fcr(KL_r, Fy=345):
    """NSR-98 F.2-18 and F.2-20, with E = 200 000 MPa."""
    return pytest.approx(0.658 ** ((KL_r / math.pi) ** 2 * Fy / 200_000) * Fy, rel=1e-12)


def result(book, formula):
    book.enter("Z1", formula)
    return book.value("Z1")


def literal(argument):
    if argument is None:
        return ""
    if isinstance(argument, bool):
        return "TRUE()" if argument else "FALSE()"
    if isinstance(argument, str):
        return '"' + argument.replace('"', '""') + '"'
    if isinstance(argument, list | tuple):
        rows = [row if isinstance(row, list | tuple) else [row] for row in argument]
        return "{" + "|".join(";".join(map(literal, row)) for row in rows) + "}"
    return repr(argument)


@pytest.mark.parametrize(
    "formula",
    [
        "=NSR_FCR(80;345)",
        "=nsr_fcr(80;345)",
        '=NSR_FCR(80;"345 MPa")',
        '=NSR_FCR(80;"345 N/mm²";"NSR-98 es")',
        "=NSR_FCR(80;345;;)",
        "=NSR_FCR(80;345;;1)",
        "=NSR_FCR(80;345;A1;A2)",
    ],
)
def test_optional_arguments_may_be_left_out_skipped_or_blank(book, formula):
    assert result(book, formula) == fcr(80)


@pytest.mark.parametrize(
    ("formula", "error"),
    [
        ("=NSR_FCR(A1;345)", VALUE),
        ('=NSR_FCR("";345)', VALUE),
        ("=NSR_FCR(80)", VALUE),
        ("=NSR_FCR()", VALUE),
        ('=NSR_FCR("oops";345)', VALUE),
        ('=NSR_FCR(80;345;"NSR-98";1;5)', VALUE),
        ("=NSR_FCR(-80;345)", NUM),
        ("=NSR_FCR(80;2530)", NUM),
        ('=NSR_EXPLAIN("NSR_FCR";NA();345)', NA),
        ("=NSR_FCR(1/0;345)", CellError("#DIV/0!")),
        ("=NSR_FCR(80;345;NA())", NA),
        ("=NSR_FCR(NSR_FCR(-80;345);345)", NUM),
    ],
)
def test_a_failure_is_a_real_error(book, formula, error):
    assert result(book, formula) == error
    book.enter("Z2", '=IF(MIN(Z1;1)>=0;"pass";"fail")')
    assert book.value("Z2") == error


def test_a_range_gives_a_result_for_each_row_and_one_error_for_a_bad_one(book):
    book.set("A1:A4", [[80], [-1], [None], [60]])
    book.enter("B1:B4", "=NSR_FCR(A1:A4;345)")
    assert book.rows("B1:B4") == [[fcr(80)], [NUM], [VALUE], [fcr(60)]]
    assert result(book, "=MIN(NSR_FCR(A1:A4;345))") in (NUM, VALUE)


def test_a_column_and_a_row_broadcast(book):
    book.set("A2:A4", [[40], [60], [80]])
    book.set("B1:C1", [[250, 345]])
    book.enter("B2:C4", "=NSR_FCR(A2:A4;B1:C1)")
    assert book.rows("B2:C4") == [[fcr(KL_r, 250), fcr(KL_r, 345)] for KL_r in (40, 60, 80)]
    assert result(book, "=MIN(NSR_FCR(A2:A4;345))") == fcr(80)


def test_an_error_inside_a_range_fills_the_result(book):
    # Calc does not call a macro whose range holds an error. The manual gives the way around.
    book.set("A1", 80)
    book.enter("A2", "=NA()")
    book.enter("B1:B2", "=NSR_FCR(A1:A2;345)")
    assert book.rows("B1:B2") == [[NA], [NA]]
    book.enter("C1:C2", '=NSR_FCR(IFERROR(A1:A2;"?");345)')
    assert book.rows("C1:C2") == [[fcr(80)], [VALUE]]


@pytest.mark.parametrize("arguments", [[80, 345], [80, 345, "es"], [80, 2530]])
def test_explain_shows_the_registrys_table(book, arguments):
    table = call_cells("NSR_EXPLAIN", ["NSR_FCR", *arguments])
    where = f"A1:{'ABCDEFGH'[len(table[0]) - 1]}{len(table)}"
    book.enter(where, f'=NSR_EXPLAIN("NSR_FCR";{";".join(map(literal, arguments))})')
    assert book.rows(where) == table


def test_every_function_gives_in_calc_what_it_gives_in_python(book):
    expected = []
    for row, function in enumerate(functions().values(), 1):
        example = example_call(function)
        book.enter(f"A{row}", f"={function.name}({';'.join(map(literal, example))})")
        answer = call_cells(function.name, example)
        expected.append((function.name, answer[0][0] if isinstance(answer, list) else answer))
    shown = [value for [value] in book.rows(f"A1:A{len(expected)}")]
    assert list(zip(functions(), shown, strict=True)) == expected
    assert not book.errors()


def test_a_long_chain_of_calls_follows_its_first_input(book):
    # Longer than the 400 cells at which Calc stops recursing and starts again.
    book.set("A501", 60)
    for row in range(500, 0, -1):  # from the input up, so that each entry calculates one cell
        book.enter(f"A{row}", f"=A{row + 1}+0*NSR_FCR(A{row + 1};345)")
    book.set("A501", 80)
    assert result(book, "=NSR_FCR(A1;345)") == fcr(80)
