"""Checks: each one's row in its part, the table of them all, and the verdict."""

from __future__ import annotations

from nsr_xl.designs.model import Check
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import (
    NOT_APPLICABLE,
    Formulas,
    quotient_of,
    unit_label,
)
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.steps import Steps
from nsr_xl.workbooks.templates.writing.style import FAILING, PASSING
from nsr_xl.workbooks.templates.writing.table import TableSheet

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
    """A check's ratio, which any fault of the sheet makes an error."""
    return quotient_of(check, formulas, "guard+")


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
    def __init__(
        self, page: Page, formulas: Formulas, steps: Steps, lines: TableSheet | None
    ) -> None:
        self._lines = lines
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
                hidden=["", own],
            )
        columns = end_checks(page, top, self._formulas)
        if any(check.detailing for check in self._rows):
            page.paragraph(_DETAILING)
        page.keep_together(top - 2)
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
