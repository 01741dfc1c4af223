"""The pieces of a translated formula, and how calls of Excel's own functions are put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from nsr_xl.workbooks.engine import repairs, signatures
from nsr_xl.workbooks.recalculation import refusals
from nsr_xl.workbooks.xlsx.formulas import CallNode, Chain, Constant, Group, Node
from nsr_xl.workbooks.xlsx.references import LAST_COLUMN, LAST_ROW, Area

_REFUSE_TEXT = frozenset({"AVERAGE", "MAX", "MEDIAN", "MIN", "PRODUCT"})
_FITS = {"GROWTH": 3, "LINEST": 2, "LOGEST": 2, "TREND": 3}  # where each takes its constant
_READ_15_DIGITS = signatures.GIVE_TEXT | {"EVEN", "EXACT", "FIND", "INT", "LEN", "ODD", "TRUNC"}


@dataclass(slots=True)
class Translation:
    """The text for formualizer, and what the formula was seen to use."""

    text: str = ""
    sites: list[int] = field(default_factory=list)
    """Its NSR_ calls."""
    own_sites: list[int] = field(default_factory=list)
    reads: list[Area] = field(default_factory=list)
    arguments: list[Area] = field(default_factory=list)
    """Those of `reads` that go straight into an NSR_ function."""
    computes_references: bool = False
    """Whether it may read other cells too, as through INDIRECT."""
    unknown_names: list[str] = field(default_factory=list)
    unheld: set[str] = field(default_factory=set)
    """Its functions that no test holds to a spreadsheet."""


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

    @property
    def uncut(self) -> Piece:
        """With all of a whole column, and not only the rows in use."""
        if self.area is None or not self.area.is_whole:
            return self
        # Written as B:B, or down to the very last row, formualizer would cut it again.
        bottom, right = min(self.area.bottom, LAST_ROW - 1), min(self.area.right, LAST_COLUMN - 1)
        return self._replace(text=self.area._replace(bottom=bottom, right=right).reference)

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
    if name == "COUNTBLANK":
        pieces = [Piece(p.area.reference, p.size) if p.area else p for p in pieces]
    if name == "INDEX" and not _gives_range(name, pieces):
        pieces = [piece.uncut for piece in pieces]
    by_letter = list(zip(pieces, signatures.takes(name, len(pieces)), strict=True))
    spread = largest([piece for piece, letter in by_letter if letter == "v"])
    if name == "OFFSET" and spread is Size.ARRAY:
        raise refusals.lacking(refusals.THIS_FORMULA)
    elementwise = spread is Size.ARRAY or (arrays and spread is Size.LOOKED_UP)
    if elementwise and name not in signatures.ALREADY_ELEMENTWISE and name != "OFFSET":
        filled = [piece if piece.text else BLANK for piece in pieces]
        return called(repairs.EACH, [Piece(f'"{name}"'), *filled], Size.ARRAY)
    if name == "TYPE" and len(pieces) == 1:
        return Piece(f"IFERROR(TYPE({pieces[0].text}),16)")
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
    if name in _FITS:
        # formualizer reads a skipped argument as 0, and would force the line through the origin.
        if not all(piece.text for piece in pieces[: _FITS[name]]):
            raise refusals.lacking(refusals.THIS_FORMULA)
        return [p if p.text or i != _FITS[name] else Piece("TRUE") for i, p in enumerate(pieces)]
    if name == "SEARCH":
        return [*(wrapped(repairs.COMPARED, piece) for piece in pieces[:2]), *pieces[2:]]
    if name == "SWITCH":
        cases = {0, *range(1, len(pieces) - 1, 2)}
        return [wrapped(repairs.COMPARED, p) if i in cases else p for i, p in enumerate(pieces)]
    if name == "CHOOSE" and pieces:
        return [pieces[0]._replace(text=f"({pieces[0].text or 0})+0"), *pieces[1:]]
    if name == "INDEX" and len(pieces) == 4:  # which of a union's ranges, and there are no unions
        if pieces[3].text != "1":
            raise refusals.lacking(refusals.UNION)
        return pieces[:3]
    if name in repairs.TO_MULTIPLE:
        skipped = ["0", "1" if "." in name else "0", *["0"] * len(pieces)]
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
        case CallNode(_, (_, *branches)) if node.name in ("IF", "CHOOSE"):
            return all(map(_is_computed, branches))
        case CallNode():
            return node.name not in signatures.RETURN_REFERENCES | {"ANCHORARRAY", "SINGLE"}
    return False
