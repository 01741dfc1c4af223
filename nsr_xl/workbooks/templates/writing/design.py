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
from nsr_xl.workbooks.templates.writing.listings import write_listing
from nsr_xl.workbooks.templates.writing.masthead import WIDTHS, Masthead
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.printout import NAME as PRINTOUT
from nsr_xl.workbooks.templates.writing.printout import Printout
from nsr_xl.workbooks.templates.writing.ranking import write_ranking
from nsr_xl.workbooks.templates.writing.schedule import Table
from nsr_xl.workbooks.templates.writing.steps import Steps
from nsr_xl.workbooks.templates.writing.summary import Summary
from nsr_xl.workbooks.templates.writing.table import TableSheet
from nsr_xl.workbooks.templates.writing.verdicts import DETAILING, Verdicts
from nsr_xl.workbooks.templates.writing.wording import Wording

_NAME = Text("Design", "Diseño")
_ADDITION = Text("addition: not in the booklet", "adición: no está en el fascículo")
_LEGEND = Text(
    "Type in the yellow cells, with any unit: 3/16 in, 12 mm, 6.5 ton.",
    "Escriba en las celdas amarillas, con cualquier unidad: 3/16 in, 12 mm, 6.5 ton.",
)
_FOLLOWS = Text(
    "The inputs and the steps print from the sheet {sheet}: print the entire workbook.",
    "Los datos y los pasos se imprimen desde la hoja {sheet}: imprima todo el libro.",
)
_TO_INPUTS = Text("Go to the inputs ▼", "Ir a los datos ▼")
_STEP_COLUMNS = (
    Cell(Text("Description", "Descripción"), "columns"),
    Cell(Text("Symbol", "Símbolo"), "columns center"),
    Cell(Text("Input or formula", "Dato o fórmula"), "columns", 2),
    Cell(Text("Value", "Valor"), "columns right"),
    Cell(Text("Unit", "Unidad"), "columns indent"),
    Cell(Text("Clause or remark", "Numeral o nota"), "columns"),
)


class DesignSheet:
    """Its first page prints, and the `Printout` follows. A schedule's prints whole."""

    def __init__(self, book: Workbook, sheet: Design, language: Language) -> None:
        self._sheet = sheet
        self._page = page = Page(book, _NAME, language, WIDTHS, editions=sheet.editions)
        self._formulas = formulas = Formulas(
            language, opening=sheet.opening.units, editions=sheet.editions
        )
        if sheet.has_gallery:
            write_gallery(book, language)
        self._table = Table(book, sheet.schedule, formulas) if sheet.schedule else None
        self._lines = TableSheet(book, sheet, formulas, page.prefix) if sheet.table else None
        printout = None if self._table else Printout(book, sheet, formulas, page.prefix)
        self._printout = printout
        has_chart = any(isinstance(item, Chart) for item in sheet.items)
        pages = [page, printout.page] if printout else [page]
        self._charts = Charts(pages, formulas) if has_chart else None
        self._entries = Entries(page, formulas, Lists(book, language), printout)
        self._steps = Steps(page, formulas, Wording(page, sheet, formulas), printout)
        self._verdicts = Verdicts(page, formulas, self._steps, self._lines, printout)

    def write(self) -> None:
        page, sheet, formulas = self._page, self._sheet, self._formulas
        masthead = Masthead(page, sheet, self._entries, formulas)
        items = sheet.items[len(sheet.basis_options) :]
        if table := self._table:
            rows = self._calculation(items)
            masthead.verdict(*write_ranking(page, table, formulas), table.warned, rows, table.guard)
            closing.write_assumptions(page, sheet)
            closing.write_omissions(page, sheet)
            page.finish(sheet.title)
        elif printout := self._printout:
            closing.write_assumptions(printout.page, sheet)
            summary = self._first_page(items, masthead)
            rows = self._calculation(items)
            columns = self._verdicts.table(summary) if summary else ("", "")
            closing.write_assumptions(page, sheet)
            warned = closing.write_warnings(page, sheet, formulas, printout)
            masthead.verdict(*columns, warned, rows, self._lines.guard if self._lines else "0")
            closing.write_comparisons(page, sheet, formulas)
            printout.write()
        if self._lines:
            self._lines.write()
        for listing in sheet.listings:
            write_listing(page, listing, formulas)
        if self._charts:
            self._charts.finish()

    def _first_page(self, items: list[Item], masthead: Masthead) -> Summary | None:
        """It takes the first sketch from among the items."""
        page, sheet = self._page, self._sheet
        for sketch in [item for item in items if isinstance(item, Sketch | Figure)][:1]:
            items.remove(sketch)
            self._item(sketch)
        summary = Summary(page, sheet, self._formulas) if sheet.checks else None
        closing.write_omissions(page, sheet)
        remarks = [DETAILING] * any(check.detailing for check in sheet.checks)
        remarks.append(_FOLLOWS.format(sheet=PRINTOUT))
        page.paragraph(" ".join(remark.to(page.language) for remark in remarks))
        page.finish(sheet.title, breaks=False)
        page.sheet.fit_to_pages(1, 1)
        page.space(14)
        masthead.link(_TO_INPUTS, page.row)
        page.name("legend", f"$A${page.row}")
        page.paragraph(_LEGEND)
        return summary

    def _calculation(self, items: list[Item]) -> range:
        page, top, has_columns = self._page, self._page.row, False
        for item in items:
            if isinstance(item, Heading):
                has_columns = False
            elif isinstance(item, Row | Option) and not has_columns:
                page.put(*_STEP_COLUMNS)
                has_columns = True
            if self._printout:
                self._printout.gates = getattr(item, "gates", ())
            self._item(item)
        page.fade(top, "E")
        page.show_figures(f"E{top}:E{page.row - 1}")
        return range(top, page.row)

    def _item(self, item: Item) -> None:
        match item:
            case Heading():
                self._heading(item)
            case Given():
                self._entries.quantity(item)
            case Option():
                self._entries.option(item)
            case Column() if self._lines:
                self._steps.from_table(item, self._lines.line_name, self._lines.at(item))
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
                if self._printout:
                    self._printout.note(self._formulas.text(item), [item.to(self._page.language)])

    def _heading(self, heading: Heading) -> None:
        title = Text.same("{number}{title}").format(
            number=f"{heading.number}  ".lstrip(), title=heading.title
        )
        if self._printout:
            self._printout.heading(title)
        if heading.addition and self._sheet.comparisons:
            remark = Formula(f'IF(as_published,{self._formulas.text(_ADDITION)},"")')
            self._page.heading(Cell(title, "heading", 4), Cell(remark, "heading right italic", 3))
        else:
            self._page.banner(title)
