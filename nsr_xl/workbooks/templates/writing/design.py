"""The design sheet, from its title block to its scope."""

from __future__ import annotations

from xlsxwriter import Workbook

from nsr_xl.designs.model import Check, Design, Option, Sketch
from nsr_xl.designs.model.calls import CallRow
from nsr_xl.designs.model.drawing import Figure
from nsr_xl.designs.model.figures import Chart
from nsr_xl.designs.model.inputs import Item
from nsr_xl.designs.model.rows import Derived, Given, Heading, Requirement, Row
from nsr_xl.designs.model.tables import Column, Gathered
from nsr_xl.language import Language, Text
from nsr_xl.workbooks.templates.writing import closing
from nsr_xl.workbooks.templates.writing.charts import Charts
from nsr_xl.workbooks.templates.writing.drawing import reserve_sketch
from nsr_xl.workbooks.templates.writing.entries import Entries, Lists
from nsr_xl.workbooks.templates.writing.formulas import Formulas
from nsr_xl.workbooks.templates.writing.gallery import write_gallery
from nsr_xl.workbooks.templates.writing.masthead import WIDTHS, Masthead
from nsr_xl.workbooks.templates.writing.page import Cell, Page
from nsr_xl.workbooks.templates.writing.ranking import write_ranking
from nsr_xl.workbooks.templates.writing.schedule import Table
from nsr_xl.workbooks.templates.writing.steps import Steps
from nsr_xl.workbooks.templates.writing.table import TableSheet
from nsr_xl.workbooks.templates.writing.verdicts import Verdicts

_NAME = Text("Design", "Diseño")
_ADDITION = Text("addition: not in the booklet", "adición: no está en el fascículo")
_LEGEND = Text(
    "Type in the yellow cells, with any unit: 3/16 in, 12 mm, 6.5 ton. The summary of checks "
    "follows the calculation.",
    "Escriba en las celdas amarillas, con cualquier unidad: 3/16 in, 12 mm, 6.5 ton. El resumen de "
    "verificaciones sigue al cálculo.",
)
_STEP_COLUMNS = (
    Cell(Text("Description", "Descripción"), "columns"),
    Cell(Text("Symbol", "Símbolo"), "columns center"),
    Cell(Text("Input or formula", "Dato o fórmula"), "columns", 2),
    Cell(Text("Value", "Valor"), "columns right"),
    Cell(Text("Unit", "Unidad"), "columns indent"),
    Cell(Text("Clause or remark", "Numeral o nota"), "columns"),
)


class DesignSheet:
    def __init__(self, book: Workbook, sheet: Design, language: Language) -> None:
        self._sheet = sheet
        self._page = page = Page(book, _NAME, language, WIDTHS)
        self._formulas = formulas = Formulas(language, opening=sheet.opening.units)
        if sheet.has_gallery:
            write_gallery(book, language)
        self._table = Table(book, sheet.schedule, formulas) if sheet.schedule else None
        self._lines = TableSheet(book, sheet, formulas, page.prefix) if sheet.table else None
        has_chart = any(isinstance(item, Chart) for item in sheet.items)
        self._charts = Charts(page, formulas) if has_chart else None
        self._entries = Entries(page, formulas, Lists(book, language))
        self._steps = Steps(page, formulas)
        self._verdicts = Verdicts(page, formulas, self._steps, self._lines)

    def write(self) -> None:
        page, sheet, formulas = self._page, self._sheet, self._formulas
        masthead = Masthead(page, sheet, self._entries, formulas)
        if not self._table:
            page.paragraph(_LEGEND)
        top, has_columns = page.row, False
        for item in sheet.items[len(sheet.basis_options) :]:
            if isinstance(item, Heading):
                has_columns = False
            elif isinstance(item, Row | Option) and not has_columns:
                page.put(*_STEP_COLUMNS)
                has_columns = True
            self._item(item)
        guards = f"SUM($H${top}:$H${page.row - 1})"
        page.fade(top, "E")
        page.show_figures(f"E{top}:E{page.row - 1}")
        if table := self._table:
            columns = write_ranking(page, table, formulas)
            masthead.verdict(*columns, table.warned, guards, table.guard)
        else:
            columns = self._verdicts.table()
            warned = closing.write_warnings(page, sheet, formulas)
            masthead.verdict(*columns, warned, guards, self._lines.guard if self._lines else "0")
        closing.write_comparisons(page, sheet, formulas)
        closing.write_scope(page, sheet)
        page.finish(sheet.title)
        if self._lines:
            self._lines.write()
        if self._charts:
            self._charts.finish()

    def _item(self, item: Item) -> None:
        match item:
            case Heading():
                self._heading(item)
            case Given():
                self._entries.quantity(item)
            case Option():
                self._entries.option(item)
            case Column() if self._lines:
                self._steps.from_table(item, f'{self._lines.at("label")}&""', self._lines.at(item))
            case Gathered() if self._lines:
                self._steps.from_table(
                    item, self._formulas.text(item.formula), self._lines.gathered(item)
                )
            case Derived():
                self._steps.derived(item)
            case CallRow():
                self._steps.call(item)
            case Requirement():
                self._steps.requirement(item)
            case Check():
                self._verdicts.check(item)
            case Sketch() | Figure():
                reserve_sketch(self._page, item.height)
            case Chart() if self._charts:
                self._charts.chart(item)
            case Text():
                self._page.paragraph(item, "row quiet italic")

    def _heading(self, heading: Heading) -> None:
        title = f"{heading.number}  {heading.title.to(self._page.language)}".strip()
        if heading.addition:
            self._page.heading(
                Cell(title, "heading addition", 4),
                Cell(_ADDITION, "heading addition right italic", 3),
            )
        else:
            self._page.banner(title)
