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
from nsr_xl.designs.model.working import LOOKUPS
from nsr_xl.equations import Step
from nsr_xl.equations.graph import Branch, Refusal, named, walk
from nsr_xl.equations.symbols import shown_symbol
from nsr_xl.language import Text
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.editions import Edition
from nsr_xl.registry.causes import citation
from nsr_xl.registry.steps import has_symbols
from nsr_xl.workbooks.templates.writing.formulas import (
    Formulas,
    first_of,
    quoted,
    unit_label,
)
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.printout import Printout, is_shown
from nsr_xl.workbooks.templates.writing.wording import Said, Wording

_CITED = "row quiet small"
_AS = Text(", as ", ", pues ")
_MET = Text("within scope", "dentro del alcance")
_UNMET = Text("◄ outside the scope", "◄ fuera del alcance")


class Steps:
    def __init__(
        self, page: Page, formulas: Formulas, wording: Wording, printout: Printout | None
    ) -> None:
        self._page, self._formulas, self._printout = page, formulas, printout
        self._language, self.wording = page.language, wording
        self._clauses: dict[Row, list[str]] = {}

    def derived(self, row: Derived) -> None:
        shown = [self._shown(row, branch) for branch in row.branches]
        clauses = [self.clause(branch.clause or row.clause) for branch in row.branches]
        texts = self._formulas.by_branch(row, [said.formula for said in shown])
        self._put(
            row,
            Cell(row.about or ""),
            self._symbol(row),
            Cell(
                _quiet(self._formulas.gated(row.gates, texts, '""')),
                longest=[said.sample for said in shown],
            ),
            Cell(
                self._live(row, [str(cell.content) for cell in clauses]),
                longest=[text for cell in clauses for text in cell.longest],
            ),
        )

    def call(self, row: CallRow) -> None:
        """The hidden column I holds "symbol = formula = numbers", which B and C share out."""
        first = next(iter(row.call.given.values()), None)
        if row.call.function.name in LOOKUPS and isinstance(first, Option):
            self._sourced(row, f'{first.entry.name}&""')
            return
        item, whole = self._formulas.item, f"I{self._page.row}"
        split = f'FIND(" = ",{whole}&" = ")'
        branches = [(v.basis.edition, b) for v, step in row.found for b in step.branches]
        cited = [(e, b) for e, branch in branches for b in _with_followed(branch)]
        abouts = [b.about for _, b in cited if b.about]
        usual = self._formulas.text(abouts[0]) if abouts else '""'
        described = _quiet(f'IF({whole}="",{usual},{item(row, "description")})')
        symbol = self._symbol(row)
        if not row.is_renamed and len({step.symbol for _, step in row.found}) > 1:
            own = f'IF({whole}="",{quoted(str(symbol.content))},LEFT({whole},{split}-1))'
            symbol = symbol._replace(content=Formula(own))
        working, samples = self.wording.working(row)
        self._put(
            row,
            Cell(row.about or described, longest=[about.to(self._language) for about in abouts]),
            symbol,
            Cell(Formula(f"MID({whole},{split}+3,999)"), longest=samples),
            Cell(_quiet(item(row, "clause")), longest=[self._cite(e, b) for e, b in cited]),
            _quiet(item(row, Formula(working))),
        )

    def from_table(self, row: Row, source: str, value: str) -> None:
        """A column or a total. `source` is the formula of the text that says where it is from."""
        self._sourced(row, source, value)

    def _sourced(self, row: Row, source: str, value: str = "") -> None:
        """A row that has the name of its section, steel or line in place of a formula."""
        origin = Cell(_quiet(source), "row quiet")
        self._put(row, Cell(row.about or ""), self._symbol(row), origin, Cell(), value=value)

    def requirement(self, requirement: Requirement) -> None:
        formulas, row = self._formulas, self._page.row
        holds, rule = formulas.condition(requirement.condition), requirement.condition
        status = f"IF({holds},{formulas.text(_MET)},{formulas.text(_UNMET)})"
        said = self.wording.symbols(rule)
        if not any(isinstance(node, Chosen) for node in walk([rule])):
            said = said + ":  " + self.wording.numbers(rule)
        self._page.put(
            Cell(requirement.about, span=2),
            Cell(Formula(said.formula), "row small", 4, [said.sample]),
            Cell(_quiet(formulas.gated(requirement.gates, status)), "row quiet"),
            hidden=[formulas.gated(requirement.gates, f"IF({holds},0,#NUM!)", "0")],
        )
        if printout := self._printout:
            longest = [requirement.about.to(self._language)], [said.sample]
            in_use = f'IF(OR({printout.source}$G${row}="n/a",{printout.source}$G${row}=""),0,1)'
            printout.row(row, f"{printout.source}$C${row}", longest, in_use)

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

    def _symbol(self, row: Row) -> Cell:
        return Cell(shown_symbol(row.symbol, self._language), "row italic center")

    def _shown(self, row: Derived, branch: Branch) -> Said:
        value, wording = branch.value, self.wording
        said = wording.symbols(value)
        if isinstance(value, Refusal):
            said = Said("", "") + value.cause.to(self._language)
        elif has_symbols(value):
            said = said + " = " + wording.numbers(value)
        elif said.sample == self._symbol(row).content:
            said = Said("", "")
        # An option that is chosen can be read off its own row.
        if branch.condition is None or not named(branch.condition) or not said.sample:
            return said
        return said + _AS.to(self._language) + wording.symbols(branch.condition)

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
            formula._replace(style=f"{formula.style} small", span=2),
            Cell(formula_of_value, "row number one-line"),
            Cell(unit_label(row), "row indent one-line"),
            clause._replace(style=_CITED),
            hidden=[f"IF(ISERROR(E{number}),E{number},0)", helper],
        )
        if printout := self._printout:
            name, text = (f"{printout.source}${column}${number}" for column in "BC")
            # A section's or a steel's name is no right side.
            joined = f'"  ("&{text}&")"' if "quiet" in formula.style else f'" = "&{text}'
            abouts = [row.about.to(self._language)] if row.about else about.longest
            longest = abouts, [f"{row.symbol} = {sample}" for sample in formula.longest]
            in_use = is_shown(f"{printout.source}$E${number}")
            printout.row(number, f'({name}&IF({text}="","",{joined}))', longest, in_use)


def _quiet(formula: str) -> Formula:
    """Text that goes blank on an error, which the row's value already shows."""
    return Formula(f'IFERROR({formula},"")')


def _with_followed(branch: Branch) -> list[Branch]:
    """A branch, and those from which it may take its clause and its name."""
    followed: list[Step] = list(branch.follows)
    return [branch, *(b for step in followed for own in step.branches for b in _with_followed(own))]
