"""A design's table: a sheet of typed lines, with each line's calculation in hidden columns.

The design sheet shows the line `table_line`, the one that governs.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from nsr_xl.designs.model import Check, Design
from nsr_xl.designs.model.rows import Requirement, Row
from nsr_xl.designs.model.tables import Column, Gathered, split
from nsr_xl.equations import Expr
from nsr_xl.equations.symbols import shown_symbol
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.entries import read_formula, within
from nsr_xl.workbooks.templates.writing.formulas import (
    NOT_APPLICABLE,
    Formulas,
    quotient_of,
    unit_label,
)
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.printout import running_title
from nsr_xl.workbooks.templates.writing.style import FAILING

_TOP = 7
_GUARDED_BELOW = 500
_LEGEND = Text(
    "Type or paste up to {length} lines, with any unit. A bare number is in the unit above its "
    "column. Every line is checked, and the design sheet shows the one that governs.",
    "Escriba o pegue hasta {length} líneas, con cualquier unidad. Un número solo está en la unidad "
    "de su columna. Se verifican todas, y la hoja de diseño muestra la que rige.",
)
_RATIO = Text("Ratio", "Relación")
_BAD = Text("◄ not valid", "◄ no válida")
_Key = Row | Check | Requirement | tuple[Check, Expr] | tuple[Column, str] | str


class TableSheet:
    """Its columns are fixed at once, so that the design sheet can refer to them."""

    def __init__(self, book: Workbook, design: Design, formulas: Formulas, prefix: str) -> None:
        assert design.table
        self._table = table = design.table
        self._formulas = replace(formulas, prefix=prefix)
        self._checks = [check for check in design.checks if check.per_line]
        self._rules = [rule for rule in design.requirements if rule.per_line]
        self._rows = design.line_rows
        self._ratio = ["ratio"] if self._checks else []
        typed = [(column, "typed") for column in table.columns]
        visible: list[_Key] = ["label", *typed, *table.shown, *self._ratio, "status"]
        sides = [(check, side) for check in self._checks for side in (check.demand, check.strength)]
        hidden: list[_Key] = ["used", "rank", "guard"]
        hidden += [*(row for row in self._rows if row not in table.shown), *self._rules]
        hidden += [*self._checks, *sides]
        self._columns = {key: index for index, key in enumerate([*visible, *hidden])}
        widths = [130, *[max(70, min(105, 780 // len(visible)))] * (len(visible) - 1)]
        self._page = Page(
            book, table.title, formulas.language, widths, len(hidden), design.editions
        )
        self._title = running_title(design, formulas)
        self._bottom = _TOP + table.length - 1

    def span(self, key: _Key) -> str:
        """A whole column, as the design sheet refers to it."""
        letter = self._letter(key)
        return f"{self._page.prefix}${letter}${_TOP}:${letter}${self._bottom}"

    def at(self, key: _Key, line: str = "table_line") -> str:
        return f"INDEX({self.span(key)},{line})"

    @property
    def line_name(self) -> str:
        """The formula of the governing line's name, such as "Storey: 2"."""
        return f'{self._formulas.text(self._table.line)}&": "&{self.at("label")}'

    def worst_line(self, key: _Key) -> str:
        return f"IFERROR(MATCH(MAX({self.span(key)}),{self.span(key)},0),table_line)"

    def gathered(self, row: Gathered) -> str:
        return self.at(row) if row.per_line else f"{row.how.upper()}({self.span(row.row)})"

    @property
    def guard(self) -> str:
        """An error if a line is bad, if there is none, or if one lies below the table."""
        last = self._letter((self._table.columns[-1], "typed"))
        below = f"{self._page.prefix}$A${self._bottom + 1}:${last}${self._bottom + _GUARDED_BELOW}"
        is_filled = f"AND(SUM({self.span('used')})>0,COUNTA({below})=0)"
        return f"SUM({self.span('guard')})+IF({is_filled},0,#N/A)"

    def write(self) -> None:
        """After the design sheet, to whose rows it refers."""
        page, table = self._page, self._table
        self._head()
        examples = [split(entry.default) for entry in table.entries]
        for index, line in enumerate(range(_TOP, self._bottom + 1)):
            self._line(line, [values[index] if index < len(values) else "" for values in examples])
        for index, entry in enumerate(table.entries):
            letter = xl_col_to_name(index)
            page.name(entry.name, f"${letter}${_TOP}:${letter}${self._bottom}")
        first, last = self._columns[table.columns[-1], "typed"] + 1, self._columns["status"] - 1
        if table.shown:
            ends = xl_col_to_name(first), self._letter(table.shown[-1])
            page.show_figures(f"{ends[0]}{_TOP}:{ends[1]}{self._bottom}")
        if self._checks:
            cell = f"{xl_col_to_name(last)}{_TOP}"
            ratios = f"{cell}:{xl_col_to_name(last)}{self._bottom}"
            page.highlight(ratios, f"AND(ISNUMBER({cell}),{cell}>1)", FAILING)
        page.sheet.freeze_panes(_TOP - 1, 1)
        page.finish(table.title, landscape=sum(page.widths) > 950, breaks=False, whole=False)
        page.print_down_to(f"{page.prefix}${self._letter('rank')}$1")

    def _head(self) -> None:
        page, table, ranks = self._page, self._table, self.span("rank")
        used = self.span("used")
        page.put(
            Cell(table.title, "title", len(page.widths)),
            hidden=[
                f"IFERROR(MATCH(MAX({ranks}),{ranks},0),1)",
                f"MAX({_TOP},SUMPRODUCT(MAX({used}*ROW({used}))))",
            ],
            height=26,
        )
        page.name("table_line", f"${self._letter('used')}$1")
        page.paragraph(_LEGEND.format(length=table.length))
        page.put(Cell(self._title, "bold one-line", len(page.widths)))
        page.sheet.repeat_rows(page.row - 2, _TOP - 2)
        rows, look = [*table.columns, *table.shown], "columns center"
        tail = [Cell("", look)] * (len(self._ratio) + 1)
        abouts = [Cell(row.about or "", f"{look} small") for row in rows]
        page.put(
            Cell(table.line, "columns"), *abouts, *[Cell(_RATIO, look)] * len(tail[1:]), tail[0]
        )
        page.put(
            tail[0],
            *(Cell(shown_symbol(row.symbol, page.language), f"{look} italic") for row in rows),
            *tail,
        )
        units = [unit_label(column, "input_system") for column in table.columns]
        units += [unit_label(row) for row in table.shown]
        page.put(tail[0], *(Cell(unit, look) for unit in units), *tail)

    def _line(self, line: int, example: list[object]) -> None:
        page, table = self._page, self._table

        def cell(key: _Key) -> str:
            return f"${self._letter(key)}{line}"

        def put(key: _Key, formula: str, style: str = "") -> None:
            used = Formula(f'IF({cell("used")}=1,{formula},"")')
            page.write(line, self._columns[key], used, style)

        label, *values = map(str, example)
        page.put(Cell(label, "input left one-line"), *map(_typed, values))
        typed = f"{cell('label')}:{cell((table.columns[-1], 'typed'))}"
        page.write(line, self._columns["used"], Formula(f"IF(COUNTA({typed})>0,1,0)"))
        formulas = replace(self._formulas, cells={row: cell(row) for row in self._rows})
        for row in self._rows:
            put(row, self._value(row, line, formulas), "row number" * (row in table.shown))
        for rule in self._rules:
            test = f"IF({formulas.condition(rule.condition)},0,#NUM!)"
            put(rule, formulas.gated(rule.gates, test, "0"))
        counted = ["0"]
        for check in self._checks:
            put(check, quotient_of(check, formulas))
            for side in (check.demand, check.strength):
                put((check, side), formulas.gated(check.gates, formulas.shown(side, check)))
            ratio = f"N({cell(check)})"
            counted.append(f"IF({ratio}>1,{ratio},0)" if check.detailing else ratio)
        put("rank", f"MAX({','.join(counted)})")
        last = xl_col_to_name(len(self._columns) - 1)
        after = xl_col_to_name(self._columns["guard"] + 1)
        computed = [f"${after}{line}:${last}{line}", *map(cell, table.shown)]
        put("guard", f'0*SUM({",".join(computed)})+IF({cell("label")}="",#VALUE!,0)')
        for key in self._ratio:
            put(key, f"{cell('guard')}+{cell('rank')}", "row ratio")
        status = f'IF(ISERROR({cell("guard")}),{formulas.text(_BAD)},"")'
        put("status", status, "row warning italic one-line")

    def _value(self, row: Row, line: int, formulas: Formulas) -> str:
        if isinstance(row, Column):
            read = read_formula(row, f"${self._letter((row, 'typed'))}{line}", formulas)
            value = f"IF({within(row, f'({read})', 'unit_system')},{read},#NUM!)"
        elif isinstance(row, Gathered) and row.how == "line above":
            value = self._line_above(row.row, line)
        elif isinstance(row, Gathered):
            top, bottom = (line, self._bottom) if row.how == "sum below" else (_TOP, line)
            value = f"{row.how.split()[0].upper()}({self._part(row.row, top, bottom)})"
        else:
            return formulas.of_row(row)
        return formulas.gated(row.gates, value, NOT_APPLICABLE)

    def _line_above(self, row: Row, line: int) -> str:
        """It passes over blank lines."""
        own = f"${self._letter(row)}{line}"
        if line == _TOP:
            return own
        used, values = (self._part(key, _TOP, line - 1) for key in ("used", row))
        last = f"SUMPRODUCT(MAX({used}*ROW({used})))-ROW(${self._letter('used')}${_TOP})+1"
        return f"IF(SUM({used})>0,INDEX({values},{last}),{own})"

    def _part(self, key: _Key, top: int, bottom: int) -> str:
        letter = self._letter(key)
        return f"${letter}${top}:${letter}${bottom}"

    def _letter(self, key: _Key) -> str:
        return str(xl_col_to_name(self._columns[key]))


def _typed(text: str) -> Cell:
    with suppress(ValueError):
        return Cell(float(text), "input center one-line")
    return Cell(text, "input center one-line")
