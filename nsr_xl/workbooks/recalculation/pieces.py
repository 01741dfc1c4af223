"""The pieces of a translated formula, and how calls of Excel's own functions are put together."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from nsr_xl.workbooks.engine import repairs, signatures
from nsr_xl.workbooks.recalculation import refusals
from nsr_xl.workbooks.xlsx.formulas import Call, Chain, Constant, Group, Node
from nsr_xl.workbooks.xlsx.references import Area

_REFUSE_TEXT = frozenset({"AVERAGE", "MAX", "MEDIAN", "MIN", "PRODUCT"})
_READ_15_DIGITS = frozenset({"CONCATENATE", "INT", "TRUNC"})


class Size(IntEnum):
    """What a piece may turn out to be."""

    ONE = 0
    LOOKED_UP = 1
    """As INDEX(A1:A9, n): one cell, unless n is 0."""
    ARRAY = 2
    """Several values, which even a plain formula works on one by one: A1={"x","y"}."""
    RANGE = 3
    """Several cells, of which a plain formula takes one."""


class Piece(NamedTuple):
    """A translated operand. `area` is given if it is just a reference to those cells."""

    text: str
    size: Size = Size.ONE
    area: Area | None = None

    def intersected(self) -> Piece:
        if self.size is Size.ONE:
            return self
        if self.size is Size.ARRAY:
            return Piece(f"(@({self.text}))")
        # formualizer's @ turns a blank cell into 0.
        return Piece(f"IF(ISBLANK({self.text}),{self.text},@({self.text}))")


BLANK = Piece(f"{repairs.BLANK}()")


def largest(pieces: Sequence[Piece]) -> Size:
    """The size of a value that is worked out from these, cell by cell."""
    return min(max((piece.size for piece in pieces), default=Size.ONE), Size.ARRAY)


def called(function: str, pieces: Sequence[Piece], size: Size) -> Piece:
    return Piece(f"{function}({','.join(piece.text for piece in pieces)})", size)


def built_in(name: str, arguments: Sequence[Node], pieces: list[Piece], arrays: bool) -> Piece:
    """A call of one of Excel's functions, whose `arguments` have been translated as `pieces`."""
    pieces = _repaired(name, arguments, pieces)
    by_letter = list(zip(pieces, signatures.takes(name, len(pieces)), strict=True))
    spread = largest([piece for piece, letter in by_letter if letter == "v"])
    if name == "OFFSET" and spread is Size.ARRAY:
        raise refusals.lacking(refusals.THIS_FORMULA)
    elementwise = spread is Size.ARRAY or (arrays and spread is Size.LOOKED_UP)
    if elementwise and name not in signatures.ALREADY_ELEMENTWISE and name != "OFFSET":
        filled = [piece if piece.text else BLANK for piece in pieces]
        return called(repairs.EACH, [Piece(f'"{name}"'), *filled], Size.ARRAY)
    if name in signatures.RETURN_REFERENCES:
        return called(name, pieces, Size.RANGE if _gives_range(name, pieces) else Size.LOOKED_UP)
    if not signatures.is_listed(name):
        return called(name, pieces, Size.ARRAY)
    passed = [piece.size for piece, letter in by_letter if letter == "p"]
    return called(name, pieces, spread if spread is Size.ARRAY else max([spread, *passed]))


def _gives_range(name: str, pieces: list[Piece]) -> bool:
    if name == "INDEX":
        return any(piece.text in ("", "0") for piece in pieces[1:])
    if name == "OFFSET":
        return len(pieces) > 3 or any(piece.size is Size.RANGE for piece in pieces[:1])
    return name == "INDIRECT"


def _repaired(name: str, arguments: Sequence[Node], pieces: list[Piece]) -> list[Piece]:
    """The arguments, wrapped where formualizer would read them its own way."""

    def wrapped(repair: str, piece: Piece) -> Piece:
        return called(repair, [piece], largest([piece])) if piece.text else piece

    if name in _REFUSE_TEXT:
        pairs = zip(arguments, pieces, strict=True)
        return [wrapped(repairs.NUMERIC, p) if _is_computed(a) else p for a, p in pairs]
    if name in _READ_15_DIGITS:
        return [wrapped(repairs.ROUNDED, piece) for piece in pieces]
    if name in repairs.TO_MULTIPLE:
        skipped = ["0", "1" if name.endswith(".MATH") else "0", *["0"] * len(pieces)]
        return [
            Piece(f"({piece.text or default})+0", largest([piece]))
            for piece, default in zip(pieces, skipped, strict=False)
        ]
    return pieces


def _is_computed(node: Node) -> bool:
    """Whether an argument is surely a value, and not a reference to the cell that holds one."""
    match node:
        case Constant():
            return True
        case Chain(operators):
            return operators[0] != ":"
        case Group(inner):
            return _is_computed(inner)
        case Call(_, (_, *branches)) if node.name in ("IF", "CHOOSE"):
            return all(map(_is_computed, branches))
        case Call():
            return node.name not in signatures.RETURN_REFERENCES | {"ANCHORARRAY", "SINGLE"}
    return False
