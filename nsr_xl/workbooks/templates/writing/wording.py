"""Equations as text that follows the sheet: in its symbols, and again with its numbers."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from nsr_xl.designs.model import Design
from nsr_xl.designs.model.calls import CallRow
from nsr_xl.designs.model.rows import Row
from nsr_xl.designs.model.working import Symbols, written_names
from nsr_xl.equations import NUMBER, Expr
from nsr_xl.equations.cell_formula import figure_formula
from nsr_xl.equations.graph import Const, Node
from nsr_xl.equations.restating import Restating
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.registry.steps import stated
from nsr_xl.workbooks.templates.writing.formulas import Formulas, quoted
from nsr_xl.workbooks.templates.writing.page import Formula, Page

_MARK = "\0"
_FIGURES = 10
"""The hidden column K, which holds a row's value as text."""


class Said(NamedTuple):
    """A text with marks around its cells, and a likely sample of it, to size its row."""

    marked: str
    sample: str

    def __add__(self, other: Said | str) -> Said:  # type: ignore[override]
        marked, sample = (other, other) if isinstance(other, str) else other
        return Said(self.marked + marked, self.sample + sample)

    @property
    def formula(self) -> str:
        parts = enumerate(self.marked.split(_MARK))
        return "&".join(p.strip() if odd % 2 else quoted(p) for odd, p in parts if p) or '""'


class _LiveSymbols(Symbols):
    """A row that is φRn or Rn/Ω by the method is named by its own cell."""

    def __init__(self, formulas: Formulas) -> None:
        super().__init__(formulas.language)
        self._rows = formulas.rows

    def symbol(self, node: Expr) -> str:
        if isinstance(node, CallRow) and not node.is_renamed:
            symbols = {step.symbol for _, step in node.found}
            if len(symbols) > 1:
                # The space asks the notation for brackets where a fraction needs them.
                return f"{_MARK}$B${self._rows[node]}{' ' * ('/' in ''.join(symbols))}{_MARK}"
        return super().symbol(node)


class Wording:
    def __init__(self, page: Page, design: Design, formulas: Formulas) -> None:
        self._page, self._design, self._formulas = page, design, formulas
        self._language = formulas.language
        self._live, self._plain = _LiveSymbols(formulas), Symbols(self._language)
        self._figured: set[Row] = set()

    def symbols(self, node: Node) -> Said:
        return Said(self._live.write(node), self._plain.write(node))

    def numbers(self, node: Node) -> Said:
        measures: list[Callable[[Expr], str]] = [self._figure, _sample]
        return Said(*(Symbols(self._language, measure).write(node) for measure in measures))

    def working(self, row: CallRow) -> tuple[str, list[str]]:
        """The formula of the item to ask NSR_STEP for, and samples of what it may give."""
        live, plain = (written_names(self._design, row, s) for s in (self._live, self._plain))
        item = ": ".join(filter(None, ["working", "; ".join(map("=".join, live.items()))]))

        def sample(expr: Expr) -> list[str]:
            return [" = ".join(filter(None, stated("", expr, self._language, _sample)))]

        samples = [
            text
            for variant, step in row.found
            for text in Restating(variant.plan, plain, self._language).cases(
                step, sample, lambda _, each: [text for texts in each for text in texts]
            )
        ]
        return Said(item, "").formula, [max(samples, key=len)]

    def _figure(self, leaf: Expr) -> str:
        if isinstance(leaf, Const):
            return self._design.opening.measure(leaf.value, leaf.dim)
        assert isinstance(leaf, Row), leaf
        row = self._formulas.rows[leaf]
        if leaf not in self._figured:
            self._figured.add(leaf)
            label = leaf.unit(SYSTEMS[0]).label
            unit = quoted(label) if label in ("", "°") else f'" "&F{row}'
            text = f'IFERROR(IF(ISNUMBER(E{row}),{figure_formula(f"E{row}", unit)},E{row}),"")'
            self._page.write(row, _FIGURES, Formula(text))
        # The space tells the notation that this is a number with its unit.
        return f"{_MARK}$K${row}{' ' * (leaf.dim != NUMBER)}{_MARK}"


def _sample(leaf: Expr) -> str:
    return f"000.0 {SYSTEMS[2].unit(leaf.dim or NUMBER).label}".strip()
