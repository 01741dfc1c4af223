"""The first page's summary: the checks that apply, closed up, and what is not checked."""

from __future__ import annotations

from nsr_xl.designs.model import Design
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.style import FAILING, PASSING, RULE

_TITLE = Text("Summary of checks", "Resumen de verificaciones")
_COLUMNS = (
    Cell(Text("Limit state", "Estado límite"), "columns", 2),
    Cell(Text("Demand", "Solicitación"), "columns right"),
    Cell(Text("Strength or limit", "Resistencia o límite"), "columns right"),
    Cell(Text("Unit", "Unidad"), "columns indent"),
    Cell(Text("Ratio", "Relación"), "columns right"),
    Cell(Text("Verdict and clause", "Resultado y numeral"), "columns indent"),
)
_HEIGHT = 13.5


class Summary:
    """Its rows are set aside at once, and filled when the table `checks` has been laid out."""

    def __init__(self, page: Page, design: Design, formulas: Formulas) -> None:
        self._page, self._formulas, self._length = page, formulas, len(design.checks)
        page.banner(_TITLE)
        page.put(*_COLUMNS)
        self._top = page.reserve(self._length)

    def fill(self, first: int) -> None:
        """`first` is the first row of `checks`, whose column K counts those that have a verdict."""
        page, top, bottom = self._page, self._top, self._top + self._length - 1
        for place in range(self._length):
            self._row(top + place, place + 1, first)
        rule, say = {"bottom": 1, "bottom_color": RULE}, self._formulas.text
        for verdict, colours in ((OK, PASSING), (FAIL, FAILING)):
            page.highlight(f"G{top}:G{bottom}", f"$J{top}={say(verdict)}", rule | colours)
        page.show_figures(f"C{top}:D{bottom}", rule)
        for left, right in ("AB", "EF"):
            page.highlight(f"{left}{top}:{right}{bottom}", f"$I{top}>0", rule)

    def _row(self, row: int, place: int, first: int) -> None:
        last = first + self._length - 1

        def of(column: str) -> str:
            return f"INDEX(${column}${first}:${column}${last},$I{row})"

        def cell(formula: str, style: str, span: int = 1) -> Cell:
            return Cell(Formula(f'IF($I{row}=0,"",{formula})'), f"{style} one-line", span)

        self._page.put(
            cell(of("A"), "left", 2),
            *(cell(of(column), "number") for column in "CD"),
            cell(f'{of("E")}&""', "indent"),
            cell(f'IF(ISNUMBER({of("F")}),{of("F")},"")', "ratio"),
            cell(f'$J{row}&IF({of("B")}="","","  ·  "&{of("B")})', "small indent"),
            hidden=[
                "",
                f"IFERROR(MATCH({place},$K${first}:$K${last},0),0)",
                f'IF($I{row}=0,"",{of("G")})',
            ],
            at=row,
            height=_HEIGHT,
        )
