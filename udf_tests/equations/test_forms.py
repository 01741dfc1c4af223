"""One definition, and its number, array, step and cell-formula forms."""

import math

import formualizer
import numpy as np
import pytest

from nsr_xl import equations as eq
from nsr_xl.equations.array import Run
from nsr_xl.equations.cell_formula import CellFormulas
from nsr_xl.equations.dimension import DimensionError
from nsr_xl.equations.evaluation import Evaluation
from nsr_xl.equations.graph import Var
from nsr_xl.equations.notation import Notation, figure
from nsr_xl.equations.number import compile_plan
from nsr_xl.equations.plan import Recorder
from nsr_xl.public import functions

a, b = Var("a", eq.NUMBER), Var("b", eq.NUMBER)
L, P = Var("L", eq.LENGTH), Var("P", eq.FORCE)


def plan_of(build, inputs=(a, b)):
    calc = Recorder()
    return calc.plan(inputs, calc.step("y", build(calc)))


def in_cells(plan, numbers, unit_size=lambda dim: 1.0):
    """The plan's result from a spreadsheet engine, one input or step to a row."""
    rows = {node: row for row, node in enumerate((*plan.inputs, *plan.steps), start=1)}
    writer = CellFormulas(lambda node: f"A{rows[node]}", unit_size)
    book = formualizer.Workbook()
    book.add_sheet("S")
    for var, number in zip(plan.inputs, numbers, strict=True):
        book.set_value("S", rows[var], 1, number / unit_size(var.dim))
    for step in plan.steps:
        book.set_formula("S", rows[step], 1, "=" + writer.step(step))
    return book.evaluate_cell("S", len(rows), 1)


def every_form(plan, *numbers):
    """The result in each form, None where that form refuses."""
    results = []
    for run in (lambda: compile_plan(plan)(*numbers), Evaluation(plan, numbers).run):
        try:
            results.append(run())
        except (ArithmeticError, ValueError):
            results.append(None)
    array = Run(plan, lambda i: np.array([numbers[i], 1.0]), 2).result()[0]
    cell = in_cells(plan, numbers)
    return [
        *results,
        None if math.isnan(array) else array,
        None if isinstance(cell, dict) else cell,
    ]


@pytest.mark.parametrize(
    ("expr", "expected", "written"),
    [
        (a - (b - 1), 2, "a − (b − 1)"),
        (a / (b * 2), 0.75, "a/(b·2)"),
        (a / b * 2, 3, "(a/b)·2"),
        (-(a**2), -9, "−a²"),
        ((-a) ** 2, 9, "(−a)²"),
        (2 ** (a**b), 512, "2^(a^b)"),
        (a * -b, -6, "a·(−b)"),
        (eq.sqrt(a + 1), 2, "√(a + 1)"),
        (abs(b - a), 1, "|b − a|"),
        (eq.minimum(a, b, 5) + eq.maximum(a, b), 5, "min(a, b, 5) + max(a, b)"),
        (eq.total([a, b, 1]) * 2, 12, "(a + b + 1)·2"),
        (eq.ceil(a / b) + eq.floor(a / b), 3, "⌈a/b⌉ + ⌊a/b⌋"),
        (eq.ceil(a * 0.1 * 10), 3, "⌈a·0.1·10⌉"),
        (eq.log(eq.exp(a)), 3, "ln(exp(a))"),
        (eq.tan(eq.atan(a)), 3, "tan(atan(a))"),
        (eq.sin(eq.atan(a / 4)) + eq.cos(eq.atan(a / 4)), 1.4, "sin(atan(a/4)) + cos(atan(a/4))"),
        (eq.PI * b, 2 * math.pi, "π·b"),
    ],
)
def test_each_operation(expr, expected, written):
    assert every_form(plan_of(lambda calc: expr), 3.0, 2.0) == pytest.approx([expected] * 4)
    assert Notation("en").write(expr) == written


def lazy(calc):
    root = calc.step("r", eq.sqrt(a))
    return calc.cases(
        "x",
        eq.when(b > 5, eq.refuse("too large", "muy grande")),
        eq.when(b <= 0, 7),
        eq.when(root > 2, eq.minimum(1 / (b - 1), 10)),
        eq.otherwise(root),
    )


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ((-1.0, 0.0), 7),  # the undefined root is not on this path
        ((-1.0, 2.0), None),  # here it decides a branch
        ((9.0, 3.0), 0.5),
        ((9.0, 1.0), None),  # a minimum must not hide a division by zero
        ((1.0, 3.0), 1),
        ((1.0, 6.0), None),
    ],
)
def test_only_the_branch_taken_can_fail(numbers, expected):
    assert every_form(plan_of(lazy), *numbers) == [expected] * 4


@pytest.mark.parametrize(("value", "expected"), [(0.3, 1), (0.3 - 1e-9, 0)])
def test_rounding_does_not_move_a_value_across_its_limit(value, expected):
    plan = plan_of(lambda calc: calc.cases("x", eq.when(a >= 3 * b, 1), eq.otherwise(0)))
    assert every_form(plan, value, 0.1) == [expected] * 4


def test_a_solver_runs_for_each_row_and_its_failure_is_a_refusal():
    def solver(x):
        return math.sqrt(x), 0.0

    plan = plan_of(lambda calc: calc.solve(solver, [a], {"x": eq.NUMBER, "e": eq.NUMBER})[0], [a])
    rows = Run(plan, lambda i: np.array([4.0, -1.0, 9.0]), 3).result()
    assert rows == pytest.approx([2, math.nan, 3], nan_ok=True)
    assert compile_plan(plan)(16.0) == 4


@pytest.mark.parametrize(
    "build", [lambda: L + P, lambda: L <= 3, lambda: 2**L, lambda: L**a, lambda: eq.sin(a)]
)
def test_unlike_dimensions_are_a_fault_in_the_provision(build):
    with pytest.raises(DimensionError):
        build()


@pytest.mark.parametrize(
    "build",
    [
        lambda: min(a, b),
        lambda: eq.NOT_APPLICABLE * 2,
        lambda: eq.when(True, a),
        lambda: Recorder().cases("x", eq.when(a > 1, 1)),
    ],
)
def test_python_control_flow_on_symbols_is_caught(build):
    with pytest.raises(TypeError):
        build()


@pytest.mark.parametrize(("basis", "per_mpa"), [("N-mm", 1), ("tf-cm", 100 / 9.80665)])
@pytest.mark.parametrize("KL_r", [80, 180])
def test_fcr_as_ordinary_cell_formulas(basis, per_mpa, KL_r):
    lam = KL_r / math.pi * math.sqrt(345 / 200_000)  # NSR-98 F.2-20: 1.058 and 2.380
    expected = 0.658 ** (lam**2) * 345 if KL_r == 80 else 0.877 / lam**2 * 345
    call = functions()["NSR_FCR"].bind([KL_r, "345 MPa", basis, None])
    units = call.variant.basis.units
    cell = in_cells(call.variant.plan, call.numbers, lambda dim: units.unit(dim).size)
    assert cell == pytest.approx(expected * per_mpa, rel=1e-12)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0, "0"), (1234567.8, "1234568"), (2500, "2500"), (0.00123456, "0.001235"), (2e12, "2e+12")],
)
def test_figures(value, text):
    assert figure(value) == text
