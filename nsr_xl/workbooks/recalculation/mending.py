"""Calls of Excel's functions that go to our own versions, and guards around formualizer's."""

from __future__ import annotations

import re
from collections.abc import Sequence

from nsr_xl.workbooks.engine import own, signatures
from nsr_xl.workbooks.engine.session import OWN, Site
from nsr_xl.workbooks.recalculation import refusals
from nsr_xl.workbooks.recalculation.pieces import (
    BLANK,
    Piece,
    Size,
    Translation,
    built_in,
    called,
    largest,
)
from nsr_xl.workbooks.xlsx.formulas import CallNode, Chain, Constant, Group, Node
from nsr_xl.workbooks.xlsx.references import Address, Area
from nsr_xl.workbooks.xlsx.workbook import Workbook

_SKIP_HIDDEN_ROWS = frozenset({"AGGREGATE", "SUBTOTAL"})
_ASK_THE_HOST = frozenset({"FORMULATEXT", "SHEET", "SHEETS"})
_KNOWN_OF_A_CELL = frozenset({'"address"', '"col"', '"contents"', '"row"'})
_NUMBER = re.compile("-?[0-9.]+")
_PLAIN_AGGREGATE = re.compile("[1-9]|1[01]")


class Mender:
    """For the formula of one cell.

    A guard is a call into Python, so most are set only in a `careful` translation: that of a
    formula which is known to read text such as 1 1/2, or which may reach a stopped cell.
    """

    def __init__(
        self, book: Workbook, cell: Address, sites: list[Site], found: Translation, careful: bool
    ) -> None:
        self._book = book
        self._cell = cell
        self._sites = sites
        self._found = found
        self._careful = careful

    def number(self, node: Node, piece: Piece) -> Piece:
        """An operand of arithmetic."""
        is_doubtful = _makes_text(node) or (self._careful and not isinstance(node, Constant))
        return self._own("number", [piece]) if is_doubtful else piece

    def computed_reference(self, piece: Piece) -> Piece:
        """What OFFSET, INDIRECT or the `:` operator gives."""
        self._found.computes_references = True
        if not self._careful:
            return piece
        return piece._replace(text=f"INDEX({piece.text},{self._own('watch', [piece]).text},0)")

    def call(self, node: CallNode, pieces: list[Piece], arrays: bool) -> Piece:
        """`pieces` are its arguments, translated."""
        name = node.name
        self._refuse_what_only_excel_knows(name, pieces)
        if name in own.FUNCTIONS and not _is_left_to_the_engine(name, pieces):
            return self._instead(name, pieces)
        if name == "ISFORMULA":
            return self._is_formula(pieces)
        if name == "SUM" and pieces and all(p.area or _NUMBER.fullmatch(p.text) for p in pieces):
            # Forces in equilibrium add up to 0, and not to what binary fractions leave of them.
            total, scale = (called(f, pieces, Size.ONE).text for f in ("SUM", "MAX"))
            return Piece(f"IF(ABS({total})<1E-15*{scale},0,{total})")
        piece = built_in(name, node.arguments, self._guarded(node, pieces), arrays)
        if name in ("INDIRECT", "OFFSET"):
            return self.computed_reference(piece)
        if name in signatures.HELD:
            return piece
        self._found.unheld.add(name)
        return self._own("seen", [piece])._replace(size=piece.size)

    def _own(self, function: str, pieces: Sequence[Piece], unused: int = 0) -> Piece:
        is_ragged = any("INDIRECT(" in piece.text for piece in pieces)
        self._found.own_sites.append(len(self._sites))
        self._sites.append(Site(function, unused=unused, is_ragged=is_ragged))
        letters = signatures.takes(function, len(pieces))
        size = largest([p for p, letter in zip(pieces, letters, strict=True) if letter == "v"])
        # formualizer would hand over a skipped argument as 0.
        given = [piece if piece.text else BLANK for piece in pieces]
        number = Piece(str(self._found.own_sites[-1]))
        return called(OWN, [number, *given], size if signatures.is_listed(function) else Size.ARRAY)

    def _instead(self, name: str, pieces: list[Piece]) -> Piece:
        if not own.accepts(name, len(pieces)):
            raise refusals.lacking(refusals.THIS_FORMULA)
        if name in ("SUMIF", "AVERAGEIF") and len(pieces) == 3:
            pieces = [*pieces[:2], self._stretched(pieces[2], pieces[0].area)]
        if name == "VLOOKUP" and _is_simple_lookup(pieces):
            return self._by_first_column(*pieces)
        first = pieces[0].area
        unused = first.size - self._book.in_use(first).size if first else 0
        piece = self._own(name, pieces, unused)
        return piece._replace(size=Size.ARRAY) if name == "XLOOKUP" else piece

    def _stretched(self, values: Piece, tested: Area | None) -> Piece:
        """SUMIF takes only the corner of the range to add, and gives it the size of the other."""
        if values.area is None or tested is None:
            return values
        tested = self._book.in_use(tested)
        area = Area.at(values.area.corner, tested.height, tested.width)
        self._found.reads.append(area)
        return Piece(area.reference, Size.RANGE, area)

    def _by_first_column(self, key: Piece, table: Piece, column: Piece, *exact: Piece) -> Piece:
        """VLOOKUP as INDEX and MATCH, so that a catalogue does not pass into Python whole."""
        assert table.area is not None
        first = self._book.in_use(table.area)._replace(right=table.area.left)
        kind = Piece(f"IF({exact[0].text or 0},1,0)" if exact else "1")
        keys = Piece(first.reference, Size.RANGE, first)
        place = self._own("MATCH", [key, keys, kind]), self._own("column", [column])
        return called("INDEX", [table, *place], Size.ONE)

    def _guarded(self, node: CallNode, pieces: list[Piece]) -> list[Piece]:
        name = node.name
        if name in signatures.TAKE_NUMBERS:
            return [self.number(a, p) for a, p in zip(node.arguments, pieces, strict=True)]
        if name == "VALUE":
            return [self._own("number", [piece]) for piece in pieces]
        if name in ("IF", "NOT") and self._careful and pieces:
            return [self._own("logical", pieces[:1]), *pieces[1:]]
        if name == "OFFSET":
            sizes = [self._own("extent", [p]) if p.text else p for p in pieces[3:]]
            return [*pieces[:3], *sizes]
        if name == "INDIRECT" and len(pieces) == 2:
            return [self._own("address", [*pieces, *(Piece(str(n)) for n in self._cell[1:])])]
        return pieces

    def _is_formula(self, pieces: list[Piece]) -> Piece:
        area = pieces[0].area if len(pieces) == 1 else None
        if area is None or area.size > 1:
            raise refusals.lacking(refusals.THIS_FORMULA)
        self._found.reads.remove(area)
        formulas = self._book.sheets[area.sheet].formulas.values()
        return Piece(str(any(formula.area.holds(area.corner) for formula in formulas)).upper())

    def _refuse_what_only_excel_knows(self, name: str, pieces: list[Piece]) -> None:
        first = pieces[0].text.lower() if pieces else ""
        is_known_of_a_cell = first in _KNOWN_OF_A_CELL and len(pieces) == 2
        if name in _ASK_THE_HOST or (name == "CELL" and not is_known_of_a_cell):
            raise refusals.unknown_function(name)
        if name in _SKIP_HIDDEN_ROWS:
            sheets = {self._cell.sheet} | {piece.area.sheet for piece in pieces if piece.area}
            if any(self._book.sheets[sheet].has_hidden_rows for sheet in sheets):
                raise refusals.lacking(refusals.HIDDEN_ROWS.format(name=name))


def _is_left_to_the_engine(name: str, pieces: list[Piece]) -> bool:
    """The forms that formualizer has right. Its XLOOKUP gives a reference, as Excel's does."""
    if name == "XLOOKUP":
        return len(pieces) < 5 or pieces[4].text in ("", "0", "2")
    return name == "AGGREGATE" and bool(pieces and _PLAIN_AGGREGATE.fullmatch(pieces[0].text))


def _is_simple_lookup(pieces: list[Piece]) -> bool:
    key, table, *others = pieces
    return table.area is not None and largest([key, *others]) is Size.ONE


def _makes_text(node: Node) -> bool:
    """Whether an operand may be text that no cell holds, as the middle of a section's name."""
    match node:
        case Constant(kind):
            return kind == "text"
        case Chain(operators):
            return operators[0] == "&"
        case Group(inner):
            return _makes_text(inner)
        case CallNode(_, arguments) if node.name in ("CHOOSE", "IF", "IFERROR", "IFNA", "SWITCH"):
            return any(map(_makes_text, arguments))
        case CallNode():
            return node.name in signatures.GIVE_TEXT
    return False
