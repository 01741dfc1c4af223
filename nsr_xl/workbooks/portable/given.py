"""An argument of a call: the formula that gives it, and the value that it has at export."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from nsr_xl.quantities.units import Unit
from nsr_xl.workbooks.engine import signatures
from nsr_xl.workbooks.portable.live import Live
from nsr_xl.workbooks.xlsx import formulas
from nsr_xl.workbooks.xlsx.formulas import CallNode, Chain, Constant, Group, Node, Reference, Unary
from nsr_xl.workbooks.xlsx.references import Address, Area, parse_area, split_sheet


@dataclass(frozen=True)
class Given:
    """Two are equal if they come from the same formula, so that equal calls are laid out once."""

    node: Node
    value: Any = field(default=None, compare=False)
    """What a cell can hold, or rows of that."""
    unit: Unit | None = field(default=None, compare=False)
    """If the value is text such as `620 kN` whose cell, in the copy, holds only the number."""

    @property
    def formula(self) -> Live:
        """Safe to use as an operand."""
        text = formulas.render(self.node)
        simple = isinstance(self.node, Reference | CallNode | Constant)
        uses_arrays = any(map(_may_be_many, formulas.walk(self.node)))
        return Live(text if simple else f"({text})", uses_arrays)

    @property
    def is_constant(self) -> bool:
        return not any(isinstance(part, Reference | CallNode) for part in formulas.walk(self.node))

    @property
    def may_be_many(self) -> bool:
        """Whether it has several values, or could have with other inputs."""
        return isinstance(self.value, list) or _may_be_many(self.node)

    @property
    def area(self) -> Area | None:
        return _area(self.node)

    @property
    def shape(self) -> tuple[int, int]:
        return (len(self.value), len(self.value[0])) if isinstance(self.value, list) else (1, 1)

    @property
    def label(self) -> str:
        """Where it comes from, as people write it."""
        area = self.area
        if area is None:
            return re.sub(r"'(\w+)'!", r"\1!", formulas.render(self.node)).replace("$", "")
        return str(area.corner).removesuffix(area.corner.a1) + area.a1

    def element(self, row: int, column: int) -> Given:
        """What goes to that place, from 0, of a result. One row or column serves them all."""
        if not isinstance(self.value, list):
            return self
        height, width = self.shape
        row, column = row if height > 1 else 0, column if width > 1 else 0
        if area := self.area:
            cell = Address(area.sheet, area.top + row, area.left + column)
            return Given(Reference(Area.at(cell).absolute), self.value[row][column])
        place = (Constant("number", str(index + 1)) for index in (row, column))
        return Given(CallNode("INDEX", (self.node, *place)), self.value[row][column])


OMITTED = Given(formulas.SKIPPED)


def _may_be_many(node: Node) -> bool:
    match node:
        case Constant(kind):
            return kind == "array"
        case Group(inner) | Unary(_, inner):
            return _may_be_many(inner)
        case Chain(operators, operands):
            return ":" in operators or any(map(_may_be_many, operands))
        case CallNode(_, arguments):
            if node.name == "OFFSET" or not signatures.is_listed(node.name):
                return node.name not in ("ROW", "COLUMN") or any(map(_may_be_many, arguments))
            if node.name == "INDEX" and {"", "0"} & set(map(formulas.render, arguments)):
                return True
            pairs = zip(arguments, signatures.takes(node.name, len(arguments)), strict=True)
            return any(letter in "vp" and _may_be_many(argument) for argument, letter in pairs)
    return (area := _area(node)) is not None and area.size > 1


def _area(node: Node) -> Area | None:
    sheet, local = split_sheet(node.text) if isinstance(node, Reference) else (None, "")
    return parse_area(local, sheet) if sheet else None
