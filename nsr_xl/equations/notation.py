"""An expression as an engineer reads it: in symbols, or with its numbers."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

from nsr_xl.equations.dimension import NUMBER
from nsr_xl.equations.graph import (
    Comparison,
    Const,
    Expr,
    Junction,
    Node,
    Op,
    Refusal,
    Solved,
    Step,
    Var,
    Word,
)
from nsr_xl.language import Language, Text

_RELATIONS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
_JUNCTIONS = {"and": Text("and", "y"), "or": Text("or", "o")}
_RAISED = {2.0: "²", 3.0: "³", 4.0: "⁴"}
_BRACKETS = {"abs": "|{}|", "floor": "⌊{}⌋", "ceil": "⌈{}⌉"}
_ITERATION = Text("by iteration", "por iteración")
_REFUSED = Text("not covered", "fuera de alcance")
_MOST_TERMS = 8
MILLION, MILLIONS = 1e6, "×10⁶"


class Rank(IntEnum):
    """How tightly a piece of text binds."""

    SIGNED = 0
    SUM = 1
    PRODUCT = 2
    MEASURE = 3  # a number with its unit
    POWER = 4
    ATOM = 5


class Piece(NamedTuple):
    text: str
    rank: Rank = Rank.ATOM

    def within(self, rank: int) -> str:
        """The text, in brackets unless it binds at least as tightly as `rank`."""
        return self.text if self.rank >= rank else f"({self.text})"


def figure(value: float, digits: int = 4) -> str:
    """A number to so many significant digits, with no thousands separator to be misread."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    magnitude = math.floor(math.log10(abs(value)))
    if not -5 < magnitude < 9:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - magnitude)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def readable(value: float, digits: int = 4) -> str:
    """A figure in which millions are counted apart: 13.89×10⁶."""
    if MILLION <= abs(value) < math.inf:
        return figure(value / MILLION, digits) + MILLIONS
    return figure(value, digits)


class Notation:
    """Writes in symbols or, given `measure`, with each named quantity replaced by its value."""

    def __init__(self, language: Language, measure: Callable[[Expr], str] | None = None) -> None:
        self._language = language
        self._measure = measure
        self._times = "·" if measure is None else " × "
        self._over = "/" if measure is None else " / "

    def write(self, node: Node) -> str:
        if isinstance(node, Comparison):
            left, right = (self.write(arg) for arg in node.args)
            return f"{left} {_RELATIONS[node.relation]} {right}"
        if isinstance(node, Junction):
            sides = [
                f"({self.write(arg)})"
                if isinstance(arg, Junction) and arg.op != node.op
                else self.write(arg)
                for arg in node.args
            ]
            return f" {_JUNCTIONS[node.op].to(self._language)} ".join(sides)
        return self._piece(node).text

    def operand(self, node: Expr) -> str:
        """In brackets, unless it is one symbol or one number."""
        return self._piece(node).within(Rank.ATOM)

    def symbol(self, node: Expr) -> str:
        assert isinstance(node, Const | Var | Step), node
        return node.symbol

    def _piece(self, node: Node) -> Piece:
        if isinstance(node, Op):
            return self._operation(node)
        if isinstance(node, Word):
            return Piece(node.text.to(self._language))
        if isinstance(node, Solved | Refusal):
            return Piece((_ITERATION if isinstance(node, Solved) else _REFUSED).to(self._language))
        assert isinstance(node, Const | Var | Step), node
        if isinstance(node, Const) and not node.symbol:
            unit = "" if node.dim in (NUMBER, None) else " [N, mm]"
            return _literal(node.printed or figure(node.value, 6) + unit)
        return _literal(self.symbol(node) if self._measure is None else self._measure(node))

    def _operation(self, node: Op) -> Piece:
        args = [self._piece(arg) for arg in node.args]
        first, last = args[0], args[-1]
        match node.op:
            case "+":
                return Piece(f"{first.text} + {last.within(Rank.SUM)}", Rank.SUM)
            case "-":
                return Piece(f"{first.text} − {last.within(Rank.PRODUCT)}", Rank.SUM)
            case "*":
                # (a/b)·c, since a/b·c is read both ways.
                divided = isinstance(node.args[0], Op) and node.args[0].op == "/"
                left = first.within(Rank.MEASURE if divided else Rank.PRODUCT)
                return Piece(left + self._times + last.within(Rank.PRODUCT), Rank.PRODUCT)
            case "/":
                text = first.within(Rank.PRODUCT) + self._over + last.within(Rank.POWER)
                return Piece(text, Rank.PRODUCT)
            case "neg":
                return Piece(f"−{first.within(Rank.PRODUCT)}", Rank.SIGNED)
            case "**":
                return Piece(first.within(Rank.ATOM) + _exponent(node.args[1], last), Rank.POWER)
            case "sqrt":
                return Piece(f"√{first.within(Rank.ATOM)}", Rank.POWER)
            case "sum":
                terms = [arg.within(Rank.SUM) for arg in args]
                if len(terms) > _MOST_TERMS:
                    terms[2:-1] = ["…"]
                return Piece(" + ".join(terms), Rank.SUM)
        inside = ", ".join(arg.text for arg in args)
        return Piece(_BRACKETS.get(node.op, node.op + "({})").format(inside))


def _literal(text: str) -> Piece:
    if text.startswith("-"):
        return Piece("−" + text[1:], Rank.SIGNED)
    if re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)", text):
        return Piece(text)
    return Piece(text, Rank.MEASURE if re.search("[ /×]", text) else Rank.ATOM)


def _exponent(exponent: Expr, piece: Piece) -> str:
    if isinstance(exponent, Const) and exponent.value in _RAISED:
        return _RAISED[exponent.value]
    return f"^{piece.within(Rank.ATOM)}"
