"""The added sheets: the calls' steps, which print unless a template does, and the bookkeeping."""

from __future__ import annotations

import io
import itertools
import math
from collections.abc import Collection
from typing import Any

import xlsxwriter

from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.version import __version__
from nsr_xl.workbooks.portable.grid import Column, Grid, Row, Style
from nsr_xl.workbooks.portable.guards import Guards
from nsr_xl.workbooks.portable.limits import checked
from nsr_xl.workbooks.portable.live import Content, Live, if_, length, source
from nsr_xl.workbooks.recalculation.refusals import at
from nsr_xl.workbooks.xlsx.references import column_letters
from nsr_xl.workbooks.xlsx.strings import escape

MOST_ROWS = 30_000

_NAME = Text("Calculation report", "Memoria de cálculo")
_BEHIND_A_DESIGN = Text("Workings", "Desarrollo")
_WORKING = Text("Report working", "Auxiliar de la memoria")
_INTRODUCTION = Text(
    "Written by nsr-xl {version} as ordinary formulas. Change the data on the other sheets. Grey "
    "rows are not used in the present case. What could not stay live is listed at the end.",
    "Escrita por nsr-xl {version} con fórmulas comunes. Cambie los datos en las otras hojas. Las "
    "filas grises no se usan en este caso. Lo que quedó fijo se lista al final.",
)
_ALERT = Text(
    "Something that was fixed has changed: the results that depend on it are errors.",
    "Cambió algo que estaba fijo: los resultados que dependen de ello dan error.",
)
_HEADINGS = (
    Text("Description", "Descripción"),
    Text("Symbol", "Símbolo"),
    Text("Formula", "Fórmula"),
    Text("With numbers", "Con valores"),
    Text("Value", "Valor"),
    Text("Unit", "Unidad"),
    Text("Clause", "Numeral"),
    Text("Note", "Nota"),
)
_FIXED = Text("Fixed when this copy was made", "Fijo desde que se hizo esta copia")
_NOTHING = Text("Nothing", "Nada")
_SAME = Text("unchanged", "sin cambio")
_CHANGED = Text("CHANGED", "CAMBIÓ")
_REPLACED = Text("replaced", "reemplazado")
_TOO_LONG = Text(
    "the report would pass its limit of {most} rows; export fewer calls at a time",
    "la memoria superaría su límite de {most} filas; exporte menos llamadas a la vez",
)

_WIDTHS = (30, 10, 29, 31, 11, 8, 20, 33)
_LETTERS_PER_WIDTH = 1.2  # at this font size, less what wrapping loses
_LINE_HEIGHT = 11.5
_CELL = {"font_name": "Calibri", "font_size": 9, "valign": "top"}
_RULED = _CELL | {"text_wrap": True, "bottom": 1, "bottom_color": "#D9D9D9"}
_FORMATS: dict[Style, dict[str, object]] = {
    Style.PLAIN: _RULED,
    Style.RESULT: _RULED | {"bold": True, "bottom_color": "#1F3864"},
    Style.HEADER: _CELL | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"},
    Style.CALL: _CELL | {"bold": True, "font_size": 10, "bg_color": "#DDE5F3"},
    Style.TITLE: _CELL | {"bold": True, "font_size": 15, "font_color": "#1F3864"},
    Style.REMARK: _CELL | {"font_color": "#595959"},
    Style.ALERT: _CELL | {"bold": True, "font_size": 10, "font_color": "#C00000"},
}
_BY_COLUMN: dict[Column, dict[str, object]] = {
    Column.VALUE: {"align": "right", "num_format": "[>=1000000000]0.000E+00;[>=10000]0;0.0###"},
    Column.UNIT: {"align": "left", "indent": 1},
}


class Report:
    def __init__(self, language: Language, taken: Collection[str], *, prints: bool) -> None:
        self._language = language
        name = (_NAME if prints else _BEHIND_A_DESIGN).to(language)
        self.steps = Grid(_free_name(name, taken))
        self.working = Grid(_free_name(_WORKING.to(language), taken))
        self.guards = Guards(self.working)
        self.steps.add(name, style=Style.TITLE)
        self.steps.add(_INTRODUCTION.format(version=__version__).to(language), style=Style.REMARK)
        self._alert = self.steps.add(style=Style.ALERT)
        self._header = self.steps.add(*(h.to(language) for h in _HEADINGS), style=Style.HEADER)

    def check_size(self) -> None:
        if len(self.steps.rows) > MOST_ROWS:
            raise UserError(_TOO_LONG.format(most=MOST_ROWS))

    def finish(self) -> bytes:
        """List what was fixed, and give both sheets as a workbook of their own."""
        self._list_fixed()
        buffer = io.BytesIO()
        with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
            self._write_report(book)
            working = book.add_worksheet(self.working.name)
            working.hide()
            for row in self.working.rows:
                for column, content in row.cells.items():
                    _write(working, row, column, content, None)
        return buffer.getvalue()

    def _list_fixed(self) -> None:
        language = self._language
        title = self.steps.add(_FIXED.to(language), style=Style.CALL)
        for fixed, unchanged in self.guards.cells.items():
            replaced = self.guards.replaced.get(fixed, False)
            changed = if_(replaced, _REPLACED.to(language), _CHANGED.to(language))
            state = if_(unchanged, _SAME.to(language), changed)
            self.steps.add(
                fixed.where, "", fixed.value, "", state, "", "", fixed.reason.to(language)
            )
        if not self.guards.cells:
            self.steps.add(_NOTHING.to(language))
        states = title.far(Column.VALUE, len(self.guards.cells) + 1)
        any_changed = Live(f"COUNTIF({states},{source(_CHANGED.to(language))})>0")
        self._alert[Column.ABOUT] = if_(any_changed, _ALERT.to(language), "")

    def _write_report(self, book: Any) -> None:
        sheet = book.add_worksheet(self.steps.name)
        formats = {
            (style, column): book.add_format(base | _BY_COLUMN.get(column, {}))
            for style, base in _FORMATS.items()
            for column in Column
        }
        for row in self.steps.rows:
            for column in Column:
                if column < Column.BRANCH or column in row.cells:
                    content = row.cells.get(column, "")
                    _write(sheet, row, column, content, formats[row.style, column])
            if row.style in (Style.PLAIN, Style.RESULT):
                sheet.set_row(row.number - 1, _height(row))
        for index, width in enumerate(_WIDTHS):
            sheet.set_column(index, index, width)
        sheet.set_column(Column.BRANCH - 1, len(Column) - 1, None, None, {"hidden": True})
        used = f"${column_letters(Column.USED)}1"
        unused = {
            "type": "formula",
            "criteria": f"=AND(ISLOGICAL({used}),NOT({used}))",
            "format": book.add_format({"font_color": "#A6A6A6"}),
        }
        sheet.conditional_format(0, 0, len(self.steps.rows) - 1, Column.CLAUSE - 1, unused)
        sheet.hide_gridlines(2)
        sheet.freeze_panes(self._header.number, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer("&L&8&F&R&8&P / &N")
        sheet.repeat_rows(self._header.number - 1)


def _height(row: Row) -> float:
    """Neither Excel nor LibreOffice fits a row to what its formulas give."""
    texts = ((row.cells.get(column, ""), width) for column, width in enumerate(_WIDTHS, 1))
    lines = (length(x) / (w * _LETTERS_PER_WIDTH) for x, w in texts if not isinstance(x, float))
    return 2 + _LINE_HEIGHT * math.ceil(max(1, *lines))


def _write(sheet: Any, row: Row, column: int, content: Content, style: object) -> None:
    place = row.number - 1, column - 1
    if isinstance(content, Live):
        try:
            formula = "=" + escape(checked(content.text))
        except UserError as error:
            raise (at(row.origin, error) if row.origin else error) from None
        if content.is_array:
            sheet.write_array_formula(*place, *place, formula, style)
        else:
            sheet.write_formula(*place, formula, style)
    elif content == "":
        sheet.write_blank(*place, None, style)
    elif isinstance(content, str):
        sheet.write_string(*place, content, style)
    else:
        sheet.write(*place, content, style)


def _free_name(name: str, taken: Collection[str]) -> str:
    options = itertools.chain([name], (f"{name} {n}" for n in itertools.count(2)))
    return next(option for option in options if option.casefold() not in taken)
