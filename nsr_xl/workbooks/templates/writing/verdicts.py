"""Checks: each one's row in its part, the table of them all, and the verdict."""

from __future__ import annotations

from nsr_xl.designs.model import Check
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.equations.graph import Const
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import (
    NOT_APPLICABLE,
    Formulas,
    quotient_of,
    unit_label,
)
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.printout import Look, Printout, is_shown
from nsr_xl.workbooks.templates.writing.steps import Steps
from nsr_xl.workbooks.templates.writing.style import FAILING, PASSING
from nsr_xl.workbooks.templates.writing.summary import Summary
from nsr_xl.workbooks.templates.writing.table import TableSheet
from nsr_xl.workbooks.templates.writing.wording import Said

_COLUMNS = (
    (Text("Limit state", "Estado límite"), ""),
    (Text("Clause", "Numeral"), ""),
    (Text("Demand", "Solicitación"), "right"),
    (Text("Strength or limit", "Resistencia o límite"), "right"),
    (Text("Unit", "Unidad"), "indent"),
    (Text("Ratio", "Relación"), "right"),
    (Text("Verdict", "Resultado"), "center"),
)
_CHECKS = Text("Every check, in use or not", "Todas las verificaciones, apliquen o no")
DETAILING = Text(
    "A detailing limit enters the ratio only when it is not met.",
    "Un requisito de detallado solo entra en la relación si no se cumple.",
)


def ratio_of(check: Check, formulas: Formulas) -> Formula:
    """A check's ratio, which any fault of the sheet makes an error."""
    return quotient_of(check, formulas, "guard+")


def verdict_of(ratio: str, formulas: Formulas) -> Formula:
    judged = f"IF({ratio}<=1,{formulas.text(OK)},{formulas.text(FAIL)})"
    return Formula(f'IF(ISNUMBER({ratio}),{judged},IF(ISERROR({ratio}),"ERROR",{ratio}))')


def colour_verdicts(page: Page, cells: str, formulas: Formulas) -> None:
    first = cells.partition(":")[0]
    page.highlight(cells, f"{first}={formulas.text(OK)}", PASSING)
    page.highlight(cells, f"{first}={formulas.text(FAIL)}", FAILING)


def begin_checks(page: Page, title: Text) -> int:
    """Head the table `checks`, and give its first row."""
    page.banner(title)
    page.put(*(Cell(name, f"columns one-line {look}") for name, look in _COLUMNS))
    return page.row


def end_checks(page: Page, top: int, formulas: Formulas) -> tuple[str, str]:
    """Name and colour the table, and give the columns of its ratios and of their names."""
    bottom = page.row - 1
    page.name("checks", f"$A${top}:$G${bottom}")
    page.fade(top, "G")
    page.show_figures(f"C{top}:D{bottom}")
    colour_verdicts(page, f"G{top}:G{bottom}", formulas)
    return f"$F${top}:$F${bottom}", f"$A${top}:$A${bottom}"


class Verdicts:
    def __init__(
        self,
        page: Page,
        formulas: Formulas,
        steps: Steps,
        lines: TableSheet | None,
        printout: Printout | None,
    ) -> None:
        self._lines, self._printout = lines, printout
        self._page, self._formulas, self._steps = page, formulas, steps
        self._rows: dict[Check, int] = {}

    def check(self, check: Check) -> None:
        row = self._rows[check] = self._page.row
        said = self._stated(check)
        text = self._formulas.gated(check.gates, said.formula, '""')
        self._page.put(
            Cell(check.about, "row bold", 2),
            Cell(Formula(f'IFERROR({text},"")'), "row small bold", 2, [said.sample]),
            Cell(ratio_of(check, self._formulas), "row ratio bold"),
            Cell(),
            Cell(verdict_of(f"E{row}", self._formulas), "row bold center"),
        )
        self._page.highlight(f"E{row}", f"ISNUMBER(E{row})", {"num_format": "0.000"})
        colour_verdicts(self._page, f"G{row}", self._formulas)
        if printout := self._printout:
            longest = [check.about.to(self._page.language)], [said.sample]
            in_use = is_shown(f"{printout.source}$E${row}")
            printout.row(row, f"{printout.source}$C${row}", longest, in_use, Look.CHECK)

    def _stated(self, check: Check) -> Said:
        wording, strength = self._steps.wording, check.strength
        if check.detailing or isinstance(strength, Const):
            rule = check.demand <= strength
            return wording.symbols(rule) + ":  " + wording.numbers(rule)
        return (
            wording.symbols(check.demand / strength)
            + " = "
            + wording.numbers(check.demand / strength)
        )

    def table(self, summary: Summary) -> tuple[str, str]:
        """Limit states first, then detailing. Gives the columns of their ratios and names."""
        page = self._page
        top = begin_checks(page, _CHECKS)
        for check in sorted(self._rows, key=lambda c: c.detailing):
            name, own, sides = self._summed_up(check)
            # A detailing limit that is met says nothing of the reserve of strength.
            held = f"I{page.row}"
            ratio = f"IF({held}<=1,{NOT_APPLICABLE},{held})" if check.detailing else held
            page.put(
                name,
                self._steps.clause(check.clause),
                *(Cell(Formula(side), "row number") for side in sides),
                Cell(unit_label(check), "row indent"),
                Cell(Formula(ratio), "row ratio"),
                Cell(verdict_of(f"I{page.row}", self._formulas), "row bold center"),
                hidden=["", own, "", f"N(K{page.row - 1})+IF(ISNUMBER({held}),1,0)"],
            )
        columns = end_checks(page, top, self._formulas)
        summary.fill(top)
        return columns

    def _summed_up(self, check: Check) -> tuple[Cell, str, list[str]]:
        """A check's name, ratio and two sides: on its own worst line, if it varies by line."""
        formulas, lines, sides = self._formulas, self._lines, (check.demand, check.strength)
        if not (lines and check.per_line):
            values: list[str] = [
                formulas.gated(check.gates, formulas.shown(s, check)) for s in sides
            ]
            return Cell(check.about), f"$E${self._rows[check]}", values
        line, ratios = lines.worst_line(check), lines.span(check)
        title = f'{formulas.text(check.about)}&" ["&{lines.at("label", line)}&"]"'
        name = Cell(Formula(title), longest=[f"{check.about.to(formulas.language)} [{'M' * 12}]"])
        ratio = f"IF(guard+COUNT({ratios})>0,MAX({ratios}),{NOT_APPLICABLE})"
        return name, ratio, [lines.at((check, side), line) for side in sides]
