"""The words beside a live step: its equation, numbers, clause and name follow the branch taken."""

from __future__ import annotations

from collections.abc import Callable

from nsr_xl.equations import NUMBER, Expr, Step
from nsr_xl.equations.cell_formula import figure_formula
from nsr_xl.equations.graph import Branch, Const, Node, Refusal, is_area_load
from nsr_xl.equations.notation import Notation
from nsr_xl.equations.restating import Restating, Term
from nsr_xl.quantities.basis import Basis
from nsr_xl.registry.causes import citation
from nsr_xl.registry.steps import GOVERNS, SINCE, by_value, equation, has_symbols, stated
from nsr_xl.workbooks.portable.grid import Column
from nsr_xl.workbooks.portable.live import Content, Live, choose, if_, joined, source
from nsr_xl.workbooks.portable.steps import Steps

_MARK = "\0"
_FIGURE_LENGTH = 10


class Wording:
    def __init__(self, steps: Steps, basis: Basis) -> None:
        self._steps = steps
        self._rows = steps.rows
        self._basis = basis
        self._language = basis.language
        self._symbols = Notation(basis.language)

    def describe(self, step: Step) -> None:
        """Fill the step's row, after those of the steps that it uses."""
        row, basis = self._rows[step], self._basis

        def each(text: Callable[[Branch], Content]) -> Content:
            return choose(row.near(Column.BRANCH), [text(branch) for branch in step.branches])

        row[Column.SYMBOL] = step.symbol
        row[Column.FORMULA] = each(lambda b: equation(step.symbol, self._symbols.write(b.value)))
        row[Column.NUMBERS] = each(lambda b: self._numbers(b.value) if has_symbols(b.value) else "")
        row[Column.CLAUSE] = each(
            lambda b: (
                citation(b.clause, basis.edition, self._language)
                or self._followed(step, b, lambda other: self._rows[other].read(Column.CLAUSE))
            )
        )
        row[Column.ABOUT] = each(
            lambda b: (
                basis.say(b.about)
                if b.about
                else self._followed(step, b, lambda other: self._rows[other].read(Column.ABOUT))
            )
        )
        row[Column.NOTE] = each(lambda branch: self._note(step, branch))
        unit = self._unit(step)
        is_number = Live(f"ISNUMBER({self._steps.value(step)})")
        row[Column.UNIT] = if_(is_number, unit, "") if step.words else unit

    def working(self, step: Step, restating: Restating) -> Content:
        """NSR_STEP's item of that name, for a cell on another sheet."""
        symbol = restating.symbol(step)

        def figure(leaf: Expr) -> str:
            return self._figure(leaf.source if isinstance(leaf, Term) else leaf, far=True)

        def write(expr: Expr) -> Content:
            sides = stated(symbol, by_value(expr, figure), self._language, figure)
            return _live(" = ".join(filter(None, [symbol, *sides])))

        return restating.cases(
            step, write, lambda asked, texts: choose(self._rows[asked].far(Column.BRANCH), texts)
        )

    def _followed(self, step: Step, branch: Branch, text: Callable[[Step], Content]) -> Content:
        """The text of the step that governs among those which the branch follows."""
        if not branch.follows:
            return ""
        *others, last = branch.follows
        found = text(last)
        for other in reversed(others):
            governs = Live(f"{self._steps.value(other)}={self._steps.value(step)}")
            found = if_(governs, text(other), found)
        return found

    def _note(self, step: Step, branch: Branch) -> Content:
        notes: list[Content] = []
        if isinstance(branch.value, Refusal):
            notes += ["; ", self._basis.say(branch.value.cause)]
        if len(branch.follows) > 1:
            governing = self._followed(step, branch, lambda other: other.symbol)
            notes += ["; ", governing, f": {GOVERNS.to(self._language)}"]
        if (reason := step.reason(branch)) is not None:
            since = f"{SINCE.to(self._language)} {self._symbols.write(reason)}"
            notes += ["; ", f"{since} (", self._numbers(reason), ")"]
        return joined(notes[1:])

    def _numbers(self, node: Node) -> Content:
        """The expression with a live figure in place of each symbol."""
        return _live(Notation(self._language, self._figure).write(node))

    def _figure(self, expr: Expr, *, far: bool = False) -> str:
        if isinstance(expr, Const):
            return self._basis.measure(expr.value, expr.dim)
        row = self._rows[expr]
        fixed = row.read(Column.VALUE)
        is_load = is_area_load(expr)
        if isinstance(fixed, float):
            value = fixed * self._steps.size(expr.dim)
            return self._basis.measure(value, expr.dim, is_area_load=is_load)
        x = self._steps.value(expr)
        unit, size, _ = self._basis.units.shown(expr.dim or NUMBER, is_area_load=is_load)
        factor = self._steps.size(expr.dim) / size
        scaled = x.text if factor == 1 else f"({x}*{factor:.15G})"
        signed = figure_formula(scaled, source(unit if unit in ("", "°") else f" {unit}"))
        row[Column.FIGURE] = Live(f"IF(ISNUMBER({x}),{signed},{x})")
        # The space tells the notation that this is a number with its unit.
        cell = row.far(Column.FIGURE) if far else row.near(Column.FIGURE)
        return f"{_MARK}{cell}{' ' if unit else ''}{_MARK}"

    def _unit(self, expr: Expr) -> str:
        return self._basis.units.unit(expr.dim or NUMBER).label


def _live(marked: str) -> Content:
    return joined(
        Live(part.strip(), length=_FIGURE_LENGTH) if odd % 2 else part
        for odd, part in enumerate(marked.split(_MARK))
    )
