"""A formula as a tree, in the form that files store: English names, commas, no leading `=`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

from nsr_xl.workbooks.engine.tokens import FormulaError as FormulaError
from nsr_xl.workbooks.engine.tokens import Token, tokens
from nsr_xl.workbooks.xlsx.references import move_reference, split_sheet

COMPARISONS = frozenset({"=", "<>", "<", "<=", ">", ">="})
REFERENCE_OPERATORS = frozenset({":", " ", ","})

_LEVELS = dict.fromkeys(COMPARISONS, 1) | {
    "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, ",": 8, " ": 9, ":": 10,
}  # fmt: skip
# A sign binds tighter than ^, so -2^2 is 4.
_PERCENT_LEVEL, _SIGN_LEVEL = 6, 7
_CALL = re.compile(r"\bNSR_\w+\(", re.IGNORECASE)
_STRINGS = re.compile(r'"[^"]*"')
_FILE_PREFIXES = re.compile(r"^(?:_xl(?:fn|ws|l|udf)\.)+", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Constant:
    """A literal as it is written. A skipped argument has no text."""

    kind: Literal["number", "text", "logical", "error", "array", "skipped"]
    text: str


@dataclass(frozen=True, slots=True)
class Reference:
    """A cell, a range, a defined name or a part of a table."""

    text: str


@dataclass(frozen=True, slots=True)
class CallNode:
    written: str
    arguments: tuple[Node, ...]

    @property
    def name(self) -> str:
        """The function's own name, without an add-in's path or a prefix such as `_xlfn.`."""
        return _FILE_PREFIXES.sub("", self.written.rpartition("!")[2]).upper()


@dataclass(frozen=True, slots=True)
class Unary:
    """`-x`, `+x` and `@x`, or `x%` and `x#`."""

    operator: str
    operand: Node


@dataclass(frozen=True, slots=True)
class Chain:
    """Operators of one precedence, applied from the left. Flat, so that a long sum is not deep."""

    operators: tuple[str, ...]
    operands: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Group:
    """Parentheses."""

    inner: Node


Node: TypeAlias = Constant | Reference | CallNode | Unary | Chain | Group
SKIPPED = Constant("skipped", "")


_END = Token("End", "", "")
_CONSTANTS: dict[str, Literal["number", "text", "logical", "error"]] = {
    "Number": "number", "Text": "text", "Logical": "logical", "Error": "error",
}  # fmt: skip


def parse(formula: str) -> Node:
    try:
        return _Parser(formula).whole()
    except RecursionError:
        raise FormulaError(formula) from None


def render(node: Node) -> str:
    """The formula's text. Parentheses appear only where the tree has a `Group`."""
    match node:
        case Constant(_, text) | Reference(text):
            return text
        case CallNode(written, arguments):
            return f"{written}({','.join(map(render, arguments))})"
        case Unary(operator, operand):
            return render(operand) + operator if operator in "%#" else operator + render(operand)
        case Chain(operators, operands):
            pairs = zip(("", *operators), operands, strict=True)
            return "".join(operator + render(operand) for operator, operand in pairs)
        case Group(inner):
            return f"({render(inner)})"


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case CallNode(_, operands) | Chain(_, operands):
            return operands
        case Unary(_, operand) | Group(operand):
            return (operand,)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """Every node of the tree, inner ones first."""
    for child in children(node):
        yield from walk(child)
    yield node


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node over changed operands."""
    match node:
        case CallNode(written, arguments):
            return CallNode(written, tuple(map(change, arguments)))
        case Chain(operators, operands):
            return Chain(operators, tuple(map(change, operands)))
        case Unary(operator, operand):
            return Unary(operator, change(operand))
        case Group(inner):
            return Group(change(inner))
    return node


def move(formula: str, rows: int, columns: int) -> str:
    """`formula` as it reads when copied that many rows down and columns across."""
    return "".join(
        move_reference(token.text, rows, columns) if token.subtype == "Range" else token.text
        for token in tokens(formula)
    )


def mentions_a_call(formula: str) -> bool:
    """Whether it calls an NSR_ function, told without parsing it."""
    return bool(_CALL.search(_STRINGS.sub("", formula)))


def is_external(reference: str) -> bool:
    """Whether a reference leads to another workbook, as `[1]Loads!A1` does."""
    return "[" in (split_sheet(reference)[0] or "")


class _Parser:
    """Precedence climbing over the engine's tokens.

    Its own tree would do for reading, but cannot be changed or printed back as it was written.
    """

    def __init__(self, formula: str) -> None:
        self._formula = formula
        self._ahead = [_END, *(t for t in reversed(tokens(formula)) if t.kind != "Whitespace")]

    def whole(self) -> Node:
        node = self._expression(0)
        self._expect("End")
        return node

    def _expect(self, kind: str) -> None:
        token = self._ahead.pop()
        if token.kind != kind or token.subtype == "Open":
            raise FormulaError(self._formula)

    def _level(self) -> int:
        token = self._ahead[-1]
        if token.kind == "OpInfix":
            return _LEVELS.get(token.text.strip() or " ", 0)
        return _PERCENT_LEVEL if token.text == "%" else 0

    def _expression(self, above: int) -> Node:
        node = self._operand()
        while (level := self._level()) > above:
            if level == _PERCENT_LEVEL:
                node = Unary(self._ahead.pop().text, node)
                continue
            operators, operands = [], [node]
            while self._level() == level:
                operators.append(self._ahead.pop().text.strip() or " ")
                operands.append(self._expression(level))
            node = Chain(tuple(operators), tuple(operands))
        return node

    def _operand(self) -> Node:
        kind, subtype, text = self._ahead.pop()
        if kind == "OpPrefix":
            return Unary(text, self._expression(_SIGN_LEVEL))
        if subtype == "Range":
            if self._ahead[-1].text == "#":
                return Unary(self._ahead.pop().text, Reference(text))
            return Reference(text)
        if subtype in _CONSTANTS:
            if text == "#REF!" and self._ahead[-1].subtype == "Range":
                self._ahead.pop()  # `#REF!A1`: the sheet was deleted.
            return Constant(_CONSTANTS[subtype], text)
        if subtype != "Open":
            raise FormulaError(self._formula)
        if kind == "Func":
            return CallNode(text[:-1], self._arguments())
        if kind == "Array":
            return Constant("array", self._array())
        inner = self._expression(0)
        self._expect("Paren")
        return Group(inner)

    def _arguments(self) -> tuple[Node, ...]:
        arguments = []
        while True:
            ahead = self._ahead[-1]
            skipped = ahead.kind == "Sep" or ahead.subtype == "Close"
            arguments.append(SKIPPED if skipped else self._expression(0))
            if self._ahead[-1].text != ",":
                break
            self._ahead.pop()
        self._expect("Func")
        return () if arguments == [SKIPPED] else tuple(arguments)

    def _array(self) -> str:
        parts = ["{"]
        while self._ahead[-1].kind in ("Operand", "Sep", "OpPrefix"):
            if self._ahead[-1].subtype == "Range":
                raise FormulaError(self._formula)
            parts.append(self._ahead.pop().text)
        self._expect("Array")
        return "".join(parts) + "}"
