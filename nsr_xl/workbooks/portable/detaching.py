"""NSR_ calls rewritten so that they mean the same from any cell of any sheet.

References gain their sheet, names and tables are written out, and a range of which the formula
took a single cell becomes that cell. A name for a constant stays, since the name is the input.
"""

from __future__ import annotations

import itertools

from nsr_xl.language import Text
from nsr_xl.public import functions
from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.engine import signatures
from nsr_xl.workbooks.recalculation.pieces import Translation
from nsr_xl.workbooks.recalculation.result import Recalculation
from nsr_xl.workbooks.recalculation.translation import translate
from nsr_xl.workbooks.xlsx import formulas
from nsr_xl.workbooks.xlsx.formulas import CallNode, Chain, Constant, Group, Node, Reference, Unary
from nsr_xl.workbooks.xlsx.references import Address, Area, parse_area, quote_sheet, split_sheet
from nsr_xl.workbooks.xlsx.sheet import Formula
from nsr_xl.workbooks.xlsx.workbook import DefinedName

_IMMOVABLE = Text(
    "an argument uses {what}, which depends on where it stands; work it out in a cell of its own",
    "un argumento usa {what}, que depende de su posición; calcúlelo en una celda aparte",
)


def is_ours(node: Node) -> bool:
    return isinstance(node, CallNode) and node.name in functions()


class Detacher:
    """For the formula of one cell. `arrays` is false where Excel takes one cell of a range."""

    def __init__(self, original: Recalculation, cell: Address, scope: str | None) -> None:
        """`scope` is the sheet whose own names come first."""
        self._scope = scope
        self._original = original
        self._book = original.model.book
        self._cell = cell

    def formula(self, node: Node, arrays: bool, takes: str = "v") -> Node:
        """The formula with our calls detached. `takes` is the letter of its place: see signatures.

        It may have to become an array formula, so it too names the cell that it took of a range.
        """
        match node:
            case CallNode() if is_ours(node):
                return self._detached(node, arrays)
            case Reference(text) if takes == "v" and not arrays:
                found = self._translated(text)
                ranges = [
                    a
                    for a in found.reads
                    if a.size > 1 and self._book.in_use(a).reference == found.text
                ]
                return self._single(Reference(ranges[0].absolute)) if ranges else node
            case CallNode(_, arguments):
                letters = iter(signatures.takes(node.name, len(arguments)).replace("p", takes))
            case Group():
                letters = iter(takes)
            case Unary("@" | "#") | Chain((":", *_)):
                letters = itertools.repeat("r")
            case _:
                letters = itertools.repeat("v")

        def operand(child: Node) -> Node:
            letter = next(letters)
            return self.formula(child, arrays or letter == "a", letter)

        return formulas.with_children(node, operand)

    def _detached(self, node: Node, arrays: bool) -> Node:
        match node:
            case Reference(text):
                return self._reference(text)
            case CallNode():
                return self._call(node, arrays)
            case Unary("@", operand):
                return self._single(self._detached(operand, arrays=True))
            case Unary("#", operand):
                return self._spill(node, self._detached(operand, arrays))
            case Chain(operators) if operators[0] == ":":
                return formulas.with_children(node, lambda end: self._detached(end, arrays))
            case Group(inner):
                return _grouped(self._detached(inner, arrays))
        return formulas.with_children(node, lambda operand: self._value(operand, arrays))

    def _value(self, node: Node, arrays: bool) -> Node:
        detached = self._detached(node, arrays)
        return detached if arrays or self._area(detached) is None else self._single(detached)

    def _call(self, node: CallNode, arrays: bool) -> Node:
        name, arguments = node.name, node.arguments
        if is_ours(node):
            return CallNode(name, tuple(self._detached(argument, arrays) for argument in arguments))
        if name in ("SINGLE", "ANCHORARRAY") and len(arguments) == 1:
            return self._detached(Unary("@" if name == "SINGLE" else "#", arguments[0]), arrays)
        if name in ("ROW", "COLUMN") and not arguments:
            return CallNode(name, (Reference(Area.at(self._cell).absolute),))
        if name in ("INDIRECT", "LET", "LAMBDA"):
            raise UserError(_IMMOVABLE.format(what=name))
        letters = signatures.takes(name, len(arguments))
        moved = (
            self._value(a, arrays) if letter == "v" else self._detached(a, arrays or letter == "a")
            for a, letter in zip(arguments, letters, strict=True)
        )
        return CallNode(node.written, tuple(moved))

    def _reference(self, text: str) -> Node:
        written, local = split_sheet(text)
        named = self._book.sheet_named(written or self._cell.sheet)
        sheet = self._scope if written is None else named
        defined = None if parse_area(local, "") else self._book.defined_name(local, sheet)
        if defined is not None:
            return self._name(defined)
        found = self._translated(text)
        if found.unknown_names or found.computes_references:
            raise UserError(_IMMOVABLE.format(what=text))
        return Reference(found.reads[-1].absolute) if found.reads else Constant("error", "#REF!")

    def _name(self, name: DefinedName) -> Node:
        moved = formulas.move(name.formula, self._cell.row - 1, self._cell.column - 1)
        tree = formulas.parse(moved)
        if not any(is_ours(part) or isinstance(part, Reference) for part in formulas.walk(tree)):
            return Reference(f"{quote_sheet(name.scope)}!{name.name}" if name.scope else name.name)
        within = Detacher(self._original, self._cell, name.scope)
        return _grouped(within._detached(tree, arrays=True))

    def _translated(self, reference: str) -> Translation:
        return translate(self._book, Formula(reference, "dynamic", Area.at(self._cell)), [])

    def _single(self, node: Node) -> Node:
        area = self._area(node)
        if area is None:
            return CallNode("INDEX", (node, Constant("number", "1"), Constant("number", "1")))
        cell = area.in_line_with(self._cell)
        return Reference(cell.absolute) if cell else Constant("error", "#VALUE!")

    def _spill(self, node: Unary, anchor: Node) -> Node:
        """Only the spill of one of our own calls is sure to keep its size in the copy."""
        area = self._area(anchor)
        formula = self._original.model.formulas.get(area.corner) if area else None
        if formula is None or not is_ours(formulas.parse(formula.text)):
            raise UserError(_IMMOVABLE.format(what=formulas.render(node)))
        filled = (a for a in self._original.arrays if a.corner == formula.area.corner)
        return Reference(next(filled, formula.area).absolute)

    def _area(self, node: Node) -> Area | None:
        return self._book.area(node.text) if isinstance(node, Reference) else None


def _grouped(node: Node) -> Node:
    return Group(node) if isinstance(node, Chain | Unary) else node
