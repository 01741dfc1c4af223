"""The tables and lists that every kind of chapter has."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from copy import copy

from nsr_xl.equations import NUMBER, Expr
from nsr_xl.equations.graph import Const, Op, Step, Var
from nsr_xl.equations.notation import readable
from nsr_xl.language import Language, Text
from nsr_xl.quantities.basis import Basis, read_basis
from nsr_xl.registry.steps import NOT_ON_PATH, has_symbols
from nsr_xl.reports.document import Align, Band, Block, Bullets, Cell, Column, Heading, Table, Toned
from nsr_xl.reports.elements import Verdict
from nsr_xl.reports.mathematics import Equation, Typesetting, symbol
from nsr_xl.workbooks.values import Value, as_text

Rows = list[Sequence[Cell] | Band]
Layout = Sequence[tuple[Text, float, Align]]

INPUTS = Text("Inputs", "Datos")
CALCULATION = Text("Calculation", "Cálculo")
CHECKS = Text("Checks", "Verificaciones")
WARNINGS = Text("Warnings", "Advertencias")
ASSUMPTIONS = Text("Assumptions", "Hipótesis")
NOT_CHECKED = Text("Not checked", "Lo que no se verifica")
VALUE = Text("Value", "Valor")
RATIO = Text("Ratio", "Relación")
VERDICT = Text("Verdict", "Resultado")
GOVERNS = Text("Governs", "Rige")

INPUT_COLUMNS: Layout = (
    (Text("Description", "Descripción"), 94, "left"),
    (Text("Symbol", "Símbolo"), 18, "left"),
    (Text("Given as", "Dado como"), 30, "left"),
    (VALUE, 34, "right"),
)
STEP_COLUMNS: Layout = (
    (Text("Step and clause", "Paso y numeral"), 52, "left"),
    (Text("Equation", "Ecuación"), 99, "left"),
    (VALUE, 25, "right"),
)
CHECK_COLUMNS: Layout = (
    (Text("Limit state and clause", "Estado límite y numeral"), 82, "left"),
    (Text("Demand", "Solicitación"), 25, "right"),
    (Text("Strength", "Resistencia"), 26, "right"),
    (RATIO, 19, "right"),
    (VERDICT, 24, "center"),
)


def table(layout: Layout, rows: Rows, language: Language) -> Table:
    """Without the titles that have no row under them."""
    is_title = [*(isinstance(row, Band) and row.is_title for row in rows), True]
    kept = [row for at, row in enumerate(rows) if not (is_title[at] and is_title[at + 1])]
    return Table([Column(title.to(language), share, align) for title, share, align in layout], kept)


def section(title: Text, layout: Layout, rows: Rows, language: Language) -> list[Block]:
    found = table(layout, rows, language)
    return [Heading(title.to(language)), found] if found.rows else []


def listed(title: Text, texts: Iterable[str], language: Language) -> list[Block]:
    items = list(dict.fromkeys(texts))
    return [Heading(title.to(language)), Bullets(items)] if items else []


def cited(about: str, *clauses: str) -> Cell:
    return [about, *(Toned(clause, "quiet") for clause in clauses if clause)]


def named(name: str) -> Cell:
    return Equation((symbol(name),))


def typeset(
    name: str, expr: Expr | None, measure: Callable[[Expr], str], language: Language
) -> Equation:
    """`name = formula = numbers`, without a side that adds nothing."""
    sides = [symbol(name)]
    # A constant with no name or unit of its own is its value, which stands beside the equation.
    if expr is not None and not (type(expr) is Const and expr.dim != NUMBER and not expr.symbol):
        expr = _applicable(expr, measure)
        formula = Typesetting(language).set(expr)
        sides += [formula] if formula != sides[0] else []
        sides += [Typesetting(language, measure).set(expr)] if has_symbols(expr) else []
    return Equation(tuple(sides))


def _applicable(expr: Expr, measure: Callable[[Expr], str]) -> Expr:
    """Without the terms that are n/a, which a least, a greatest or a sum passes over."""
    if not isinstance(expr, Op):
        return expr
    args = [_applicable(arg, measure) for arg in expr.args]
    if expr.op in ("min", "max", "sum"):
        idle = [a for a in args if isinstance(a, Var | Step) and measure(a) == NOT_ON_PATH]
        args = [arg for arg in args if arg not in idle] or args
        if len(args) == 1:
            return args[0]
    other = copy(expr)
    other.args = tuple(args)
    return other


def check_row(
    about: str, clause: str, sides: Sequence[Value], unit: str, verdict: Verdict, language: Language
) -> list[Cell]:
    measures = [f"{shown(side)} {unit}".strip() if side is not None else "" for side in sides]
    return [cited(about, clause), *measures, verdict.figure, verdict.word(language)]


def shown(value: Value) -> str:
    return readable(value) if isinstance(value, float) else as_text(value)


def in_language(basis: Basis, language: Language) -> Basis:
    return read_basis(f"{basis.edition} {basis.method} {basis.units.name} {language}")
