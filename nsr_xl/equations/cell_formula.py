"""A plan as ordinary cell formulas, in the functions that Excel 2016 and LibreOffice share."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from nsr_xl.equations.dimension import Dim
from nsr_xl.equations.functions import PI
from nsr_xl.equations.graph import (
    Comparison,
    Condition,
    Const,
    Expr,
    Junction,
    Op,
    Refusal,
    Solved,
    Step,
    Var,
    Word,
)
from nsr_xl.equations.notation import MILLION, MILLIONS, Piece, Rank
from nsr_xl.equations.operations import FUNCTIONS, RELATIONS, TOLERANCE
from nsr_xl.language import Language

REFUSED = "#NUM!"


class _Term(NamedTuple):
    """A piece of a formula, whose value times `scale` is in N, mm and degrees."""

    piece: Piece
    scale: float = 1.0


class CellFormulas:
    """Writes formulas, without their `=`, over cells that hold values in the user's units.

    `cell` gives the reference that holds an input, a step or a solver's output, and `unit_size`
    the size in N and mm of the unit in which a dimension is shown.
    """

    def __init__(
        self,
        cell: Callable[[Var | Step | Solved], str],
        unit_size: Callable[[Dim], float],
        language: Language = "en",
    ) -> None:
        self._cell = cell
        self._unit_size = unit_size
        self._language = language

    def step(self, step: Step) -> str:
        """The step's value, through all its branches."""
        *cases, last = step.branches
        formula = self.value(last.value)
        for branch in reversed(cases):
            assert branch.condition is not None
            formula = f"IF({self.condition(branch.condition)},{self.value(branch.value)},{formula})"
        return formula

    def value(self, expr: Expr) -> str:
        if isinstance(expr, Word):
            return '"' + expr.text.to(self._language).replace('"', '""') + '"'
        return self._scaled(expr, self._size(expr.dim)).text

    def condition(self, condition: Condition) -> str:
        if isinstance(condition, Junction):
            sides = ",".join(self.condition(arg) for arg in condition.args)
            return f"{condition.op.upper()}({sides})"
        assert isinstance(condition, Comparison), condition
        size = self._size(condition.dim)
        left, right = (self._scaled(arg, size).text for arg in condition.args)
        slack = RELATIONS[condition.relation][1] * TOLERANCE
        limit = condition.args[1]
        if isinstance(limit, Const):
            right = _number((limit.value + slack * abs(limit.value)) / size).text
        else:
            right += f"{slack:+G}*ABS({right})"
        return f"{left}{condition.relation}{right}"

    def _size(self, dim: Dim | None) -> float:
        return 1.0 if dim is None else self._unit_size(dim)

    def _scaled(self, expr: Expr, scale: float) -> Piece:
        """The expression in units of `scale`."""
        if isinstance(expr, Const) and expr is not PI:
            return _number(expr.value / scale)
        piece, own = self._term(expr)
        if expr.dim is None or math.isclose(own, scale, rel_tol=1e-14):
            return piece
        factor = f"*{_number(own / scale).text}" if own > scale else f"/{_number(scale / own).text}"
        return Piece(piece.within(Rank.PRODUCT) + factor, Rank.PRODUCT)

    def _term(self, expr: Expr) -> _Term:
        if isinstance(expr, Op):
            return self._operation(expr)
        if isinstance(expr, Refusal):
            return _Term(Piece(REFUSED))
        size = self._size(expr.dim)
        if isinstance(expr, Const):
            return _Term(Piece("PI()") if expr is PI else _number(expr.value / size), size)
        assert isinstance(expr, Var | Step | Solved), expr
        return _Term(Piece(self._cell(expr)), size)

    def _operation(self, node: Op) -> _Term:
        if node.op in ("*", "/", "**", "sqrt"):
            return self._product(node)
        size = self._size(node.dim)
        args = [self._scaled(arg, size) for arg in node.args]
        if node.op in FUNCTIONS:
            inside = ",".join(arg.text for arg in args)
            return _Term(Piece(FUNCTIONS[node.op].cell.format(inside)), size)
        if node.op == "neg":  # a spreadsheet reads -a^2 as (-a)^2
            return _Term(Piece(f"-{args[0].within(Rank.ATOM)}", Rank.SIGNED), size)
        return _Term(Piece(args[0].text + node.op + args[1].within(Rank.PRODUCT), Rank.SUM), size)

    def _product(self, node: Op) -> _Term:
        """Operations through which the operands' scales combine, to be applied once at the end."""
        left = self._term(node.args[0])
        if node.op == "sqrt":
            return _Term(Piece(f"SQRT({left.piece.text})"), math.sqrt(left.scale))
        if node.op == "**":
            exponent = node.args[1]
            if not isinstance(exponent, Const):
                left = _Term(self._scaled(node.args[0], 1.0))
            text = f"{left.piece.within(Rank.ATOM)}^{self._scaled(exponent, 1.0).within(Rank.ATOM)}"
            scale = left.scale**exponent.value if isinstance(exponent, Const) else 1.0
            return _Term(Piece(text, Rank.POWER), scale)
        right = self._term(node.args[1])
        text = left.piece.within(Rank.PRODUCT) + node.op + right.piece.within(Rank.POWER)
        scale = left.scale * right.scale if node.op == "*" else left.scale / right.scale
        return _Term(Piece(text, Rank.PRODUCT), scale)


def figure_formula(x: str, unit: str) -> str:
    """The formula of a number as `readable` writes it, followed by the formula `unit`.

    It has a decimal point in every region, like the constants beside it, and brackets if negative.
    """

    def rounded(y: str) -> str:
        return f"ROUND({y},MAX(0,3-INT(LOG10(ABS({y})))))"

    large = f'{rounded(f"{x}/{MILLION:.0f}")}&"{MILLIONS}"'
    number = f"IF({x}=0,0,IF(ABS({x})<{MILLION:.0f},{rounded(x)},{large}))"
    return f'IF({x}<0,"(","")&SUBSTITUTE({number},",",".")&{unit}&IF({x}<0,")","")'


def _number(value: float) -> Piece:
    return Piece(f"{value:.15G}", Rank.SIGNED if value < 0 else Rank.ATOM)
