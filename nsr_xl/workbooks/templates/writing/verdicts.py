"""Checks: each one's row in its part, the table of them all, and the verdict."""

from __future__ import annotations

from nsr_xl.designs.model import Check
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import NOT_APPLICABLE, Formulas, unit_label
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.steps import Steps
from nsr_xl.workbooks.templates.writing.style import FAILING, PASSING

_COLUMNS = (
    (Text("Limit state", "Estado límite"), ""),
    (Text("Clause", "Numeral"), ""),
    (Text("Demand", "Solicitación"), "right"),
    (Text("Strength or limit", "Resistencia o límite"), "right"),
    (Text("Unit", "Unidad"), "indent"),
    (Text("Ratio", "Relación"), "right"),
    (Text("Verdict", "Resultado"), "center"),
)
_CHECKS = Text("Summary of checks", "Resumen de verificaciones")
_DETAILING = Text(
    "A detailing limit has a ratio only when it is not met.",
    "Un requisito de detallado solo tiene relación si no se cumple.",
)


def ratio_of(check: Check, formulas: Formulas) -> Formula:
    """Demand over strength. A sign that would make it pass makes it an error instead."""
    demand, strength = formulas.value(check.demand), formulas.value(check.strength)
    # Rounded, so that a change of units cannot tip a value that is exactly on its limit.
    quotient = f"ROUND(({demand})/({strength}),11)"
    ratio = f"IF(AND({demand}>=0,{strength}>0),{quotient},#NUM!)"
    applicable = f"IF({strength}={NOT_APPLICABLE},{NOT_APPLICABLE},guard+{ratio})"
    if check.detailing:
        applicable = f"IF({demand}={NOT_APPLICABLE},{NOT_APPLICABLE},{applicable})"
    return formulas.gated(check.gates, applicable)


def verdict_of(ratio: str, formulas: Formulas) -> Formula:
    judged = f"IF({ratio}<=1,{formulas.text(OK)},{formulas.text(FAIL)})"
    return Formula(f'IF(ISNUMBER({ratio}),{judged},IF(ISERROR({ratio}),"ERROR",{ratio}))')


def colour_verdicts(page: Page, cells: str, formulas: Formulas) -> None:
    first = cells.partition(":")[0]
    page.highlight(cells, f"{first}={formulas.text(OK)}", PASSING)
    page.highlight(cells, f'OR({first}={formulas.text(FAIL)},{first}="ERROR")', FAILING)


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
    def __init__(self, page: Page, formulas: Formulas, steps: Steps) -> None:
        self._page, self._formulas, self._steps = page, formulas, steps
        self._rows: dict[Check, int] = {}

    def check(self, check: Check) -> None:
        row = self._rows[check] = self._page.row
        write = self._steps.symbols.write
        self._page.put(
            Cell(check.about, "row bold", 2),
            Cell(f"{write(check.demand)} ≤ {write(check.strength)}", "row bold", 2),
            Cell(ratio_of(check, self._formulas), "row ratio bold"),
            Cell(),
            Cell(verdict_of(f"E{row}", self._formulas), "row bold center"),
        )
        self._page.highlight(f"E{row}", f"ISNUMBER(E{row})", {"num_format": "0.000"})
        colour_verdicts(self._page, f"G{row}", self._formulas)

    def table(self) -> tuple[str, str]:
        """Limit states first, then detailing. Gives the columns of their ratios and names."""
        page = self._page
        top = begin_checks(page, _CHECKS)
        for check in sorted(self._rows, key=lambda c: c.detailing):
            own = f"$E${self._rows[check]}"
            # A detailing limit that is met says nothing of the reserve of strength.
            ratio = f"IF({own}<=1,{NOT_APPLICABLE},{own})" if check.detailing else own
            page.put(
                Cell(check.about),
                self._steps.clause(check.clause),
                self._side(check, check.demand),
                self._side(check, check.strength),
                Cell(unit_label(check.dim), "row indent"),
                Cell(Formula(ratio), "row ratio"),
                Cell(Formula(f"$G${self._rows[check]}"), "row bold center"),
            )
        columns = end_checks(page, top, self._formulas)
        if any(check.detailing for check in self._rows):
            page.paragraph(_DETAILING)
        page.keep_together(top - 2)
        return columns

    def _side(self, check: Check, side: Expr) -> Cell:
        return Cell(self._formulas.gated(check.gates, self._formulas.value(side)), "row number")
