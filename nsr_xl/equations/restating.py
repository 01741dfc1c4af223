"""A step's equation in a calculation's own symbols, with the steps that it omits written out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from typing import TypeVar

from nsr_xl.equations.dimension import NUMBER
from nsr_xl.equations.graph import Branch, Expr, Node, Op, Refusal, Solved, Step, Var, walk
from nsr_xl.equations.plan import Plan
from nsr_xl.equations.symbols import shown_symbol
from nsr_xl.language import Language

T = TypeVar("T")
N = TypeVar("N", bound=Node)

Names = Mapping[str, str | Expr]
"""What stands for each input, by its symbol, and for each step shown, by STEP and its symbol."""
STEP = "@"
BY_VALUE = "#"
"""The name of an input that the calculation has no symbol for."""
_MOST_TERMS = 9


class Term(Var):
    """A quantity under the symbol that the reader knows it by. Its value is that of `source`."""

    def __init__(self, symbol: str, source: Expr) -> None:
        super().__init__(symbol, source.dim or NUMBER)
        self.source = source


def replaced(node: N, swap: Callable[[Node], Node]) -> N:
    """A copy in which `swap` gives what stands for each input, step and constant."""
    if isinstance(node, Step | Solved) or not node.args:
        return swap(node)  # type: ignore[return-value]
    other = copy(node)
    other.args = tuple(replaced(arg, swap) for arg in node.args)
    return other


class Restating:
    """The equations of one plan, for a calculation that shows only some of its steps."""

    def __init__(self, plan: Plan, names: Names, language: Language) -> None:
        self._names, self._language = names, language
        # Where several steps share a symbol, the last one is meant.
        last = {step.symbol: step for step in plan.steps}
        self._shown = {step for symbol, step in last.items() if STEP + symbol in names}
        # With two sections, `Bb = B` is all that tells one's width from the other's.
        inputs, steps = (Counter(n.symbol for n in nodes) for nodes in (plan.inputs, plan.steps))
        self._telling = {
            step
            for step in plan.steps
            if len(step.branches) == 1 and isinstance(value := step.branches[0].value, Var | Step)
            if (steps if isinstance(value, Step) else inputs)[value.symbol] > 1
        }

    def symbol(self, step: Step) -> str:
        name = self._names.get(STEP + step.symbol)
        return shown_symbol(name if isinstance(name, str) and name else step.symbol, self._language)

    def equation(self, step: Step, taken: Callable[[Step], Branch]) -> Expr:
        """The right side, over Terms. It asks `taken` of this step and of one more at most."""
        expr, may_ask = _only(step, taken).value, True
        kept = self._shown | (self._telling - {expr})
        while hidden := [n for n in _terms(expr) if isinstance(n, Step) and n not in kept]:
            inner = hidden[0]
            if len(_covered(inner)) > 1:
                if not may_ask or inner.words:
                    kept.add(inner)
                    continue
                may_ask = False
            value = _only(inner, taken).value
            longer = replaced(expr, lambda n: value if n is inner else n)  # noqa: B023
            is_short = _length(longer) <= max(_MOST_TERMS, _length(expr))
            if expr is inner or (isinstance(value, Op | Var | Step) and is_short):
                expr = longer
            else:
                kept.add(inner)
        return replaced(expr, self._term)

    def cases(
        self, step: Step, write: Callable[[Expr], T], choose: Callable[[Step, list[T]], T]
    ) -> T:
        """Every form of the equation. `choose` joins those of one step's branches."""

        def given(known: Mapping[Step, Branch]) -> T:
            try:
                return write(self.equation(step, known.__getitem__))
            except KeyError as unknown:
                (asked,) = unknown.args
                return choose(asked, [given({**known, asked: b}) for b in asked.branches])

        return given({})

    def _term(self, node: Node) -> Node:
        if isinstance(node, Step):
            own = shown_symbol(node.symbol, self._language)
            return Term(self.symbol(node) if node in self._shown else own, node)
        if not isinstance(node, Var):
            return node
        name = self._names.get(node.symbol, node.symbol)
        return name if isinstance(name, Expr) else Term(shown_symbol(name, self._language), node)


def _covered(step: Step) -> list[Branch]:
    return [branch for branch in step.branches if not isinstance(branch.value, Refusal)]


def _only(step: Step, taken: Callable[[Step], Branch]) -> Branch:
    covered = _covered(step)
    return covered[0] if len(covered) == 1 else taken(step)


def _terms(expr: Expr) -> Sequence[Node]:
    return list(walk([expr], into_steps=False)) if isinstance(expr, Op | Step) else []


def _length(node: Node) -> int:
    return sum(map(_length, node.args)) if isinstance(node, Op) else 1
