"""The computed rows: description, symbol, formula, value, unit and clause."""

from __future__ import annotations

from collections.abc import Mapping

from nsr_xl.designs.model.calls import CallRow
from nsr_xl.designs.model.rows import (
    Chosen,
    Clause,
    Derived,
    Option,
    Requirement,
    Row,
)
from nsr_xl.equations import Expr, Step
from nsr_xl.equations.graph import Branch, Refusal
from nsr_xl.language import Text
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.editions import Edition
from nsr_xl.registry.causes import citation
from nsr_xl.workbooks.templates.writing.formulas import (
    Formulas,
    Symbols,
    first_of,
    quoted,
    unit_label,
)
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page

_LOOKUPS = ("NSR_FY", "NSR_FU", "NSR_SECTION")
_CITED = "row quiet small"
_IF = Text("{value}, as {condition}", "{value}, pues {condition}")
_MET = Text("within scope", "dentro del alcance")
_UNMET = Text("◄ outside the scope", "◄ fuera del alcance")


class Steps:
    def __init__(self, page: Page, formulas: Formulas) -> None:
        self._page, self._formulas = page, formulas
        self._language = page.language
        self.symbols = Symbols(page.language)
        self._clauses: dict[Row, list[str]] = {}

    def derived(self, row: Derived) -> None:
        shown = [self._shown(branch) for branch in row.branches]
        clauses = [self.clause(branch.clause or row.clause) for branch in row.branches]
        self._put(
            row,
            Cell(row.about or ""),
            Cell(row.symbol, "row italic center"),
            Cell(self._live(row, [quoted(text) for text in shown]), span=2, longest=shown),
            Cell(
                self._live(row, [str(cell.content) for cell in clauses]),
                longest=[text for cell in clauses for text in cell.longest],
            ),
        )

    def call(self, row: CallRow) -> None:
        """The hidden column I holds "symbol = formula", which columns B and C share out."""
        first = next(iter(row.call.given.values()), None)
        if row.call.function.name in _LOOKUPS and isinstance(first, Option):
            self._lookup(row, first)
            return
        item, whole = self._formulas.item, f"I{self._page.row}"
        split = f'FIND(" = ",{whole}&" = ")'
        branches = [(v.basis.edition, b) for v, step in row.found for b in step.branches]
        cited = [(e, b) for e, branch in branches for b in _with_followed(branch)]
        abouts = [b.about.to(self._language) for _, b in cited if b.about]
        formula = f"MID({whole},{split}+3,999)"
        if row.is_renamed:  # Rn/Ω is symbol and formula at once
            formula = f"IF({split}>LEN({whole}),{whole},{formula})"
        usual = quoted(next(iter(abouts), ""))
        described = _quiet(f'IF({whole}="",{usual},{item(row, "description")})')
        own = Formula(f'IF({whole}="",{quoted(row.symbol)},LEFT({whole},{split}-1))')
        self._put(
            row,
            Cell(row.about or described, longest=abouts),
            Cell(row.symbol if row.is_renamed else own, "row italic center"),
            Cell(
                Formula(formula),
                span=2,
                longest=[self.symbols.write(branch.value) for _, branch in branches],
            ),
            Cell(_quiet(item(row, "clause")), longest=[self._cite(e, b) for e, b in cited]),
            _quiet(item(row, "formula")),
        )

    def _lookup(self, row: CallRow, option: Option) -> None:
        """A property of a steel or a section, which has its name in place of a formula."""
        name = Cell(Formula(f'{option.entry.name}&""'), "row quiet", 2)
        self._put(row, Cell(row.about or ""), Cell(row.symbol, "row italic center"), name, Cell())

    def from_table(self, row: Row, source: str, value: str) -> None:
        """A column or a total. `source` is the formula of the text that says where it is from."""
        cells = Cell(row.about or ""), Cell(row.symbol, "row italic center")
        self._put(row, *cells, Cell(_quiet(source), "row quiet", 2), Cell(), value=value)

    def requirement(self, requirement: Requirement) -> None:
        formulas, guard = self._formulas, f"H{self._page.row}"
        test = f"IF({formulas.condition(requirement.condition)},0,#NUM!)"
        status = f"IF(ISERROR({guard}),{formulas.text(_UNMET)},{formulas.text(_MET)})"
        self._page.put(
            Cell(requirement.about, span=2),
            Cell(self.symbols.write(requirement.condition), span=4),
            Cell(_quiet(formulas.gated(requirement.gates, status)), "row quiet"),
            hidden=[formulas.gated(requirement.gates, test, "0")],
        )

    def clause(self, clause: Clause) -> Cell:
        """A citation as a formula that follows the edition."""
        if isinstance(clause, Row):
            reference = f"$G${self._formulas.rows[clause]}"
            return Cell(Formula(reference), _CITED, longest=self._clauses.get(clause, ()))
        if isinstance(clause, Mapping):
            texts = {
                e: citation(c, read_basis(e).edition, self._language) for e, c in clause.items()
            }
            cases = [(f"basis_edition={quoted(e)}", quoted(text)) for e, text in texts.items()]
            return Cell(_quiet(first_of(cases, '""')), _CITED, longest=[*texts.values()])
        text = clause.to(self._language) if isinstance(clause, Text) else clause
        return Cell(Formula(quoted(text)), _CITED, longest=[text])

    def _cite(self, edition: Edition, branch: Branch) -> str:
        return citation(branch.clause, edition, self._language)

    def _shown(self, branch: Branch) -> str:
        value: Expr = branch.value
        text = (
            value.cause.to(self._language)
            if isinstance(value, Refusal)
            else self.symbols.write(value)
        )
        # An option that is chosen can be read off its own row.
        if branch.condition is None or isinstance(branch.condition, Chosen):
            return text
        return _IF.format(value=text, condition=self.symbols.write(branch.condition)).to(
            self._language
        )

    def _live(self, row: Derived, texts: list[str]) -> Formula:
        if len(set(texts)) == 1:
            return Formula(texts[0])
        return _quiet(self._formulas.gated(row.gates, self._formulas.by_branch(row, texts), '""'))

    def _put(
        self,
        row: Row,
        about: Cell,
        symbol: Cell,
        formula: Cell,
        clause: Cell,
        helper: str = "",
        value: str = "",
    ) -> None:
        number = self._formulas.rows[row] = self._page.row
        formulas = self._formulas
        formula_of_value = formulas.gated(row.gates, value) if value else formulas.of_row(row)
        self._clauses[row] = list(clause.longest)
        self._page.put(
            about,
            symbol,
            formula,
            Cell(formula_of_value, "row number one-line"),
            Cell(unit_label(row), "row indent one-line"),
            clause._replace(style=_CITED),
            hidden=[f"IF(ISERROR(E{number}),E{number},0)", helper],
        )


def _quiet(formula: str) -> Formula:
    """Text that goes blank on an error, which the row's value already shows."""
    return Formula(f'IFERROR({formula},"")')


def _with_followed(branch: Branch) -> list[Branch]:
    """A branch, and those from which it may take its clause and its name."""
    followed: list[Step] = list(branch.follows)
    return [branch, *(b for step in followed for own in step.branches for b in _with_followed(own))]
