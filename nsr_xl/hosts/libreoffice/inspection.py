"""The toolbar's "Explain this cell". It runs in LibreOffice's Python, as bridge.py does.

Calc can evaluate an expression only in a cell. The user's workbook may be protected and must not
change, so the arguments are evaluated in a hidden copy that never leaves the memory.
"""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from typing import Any

_TEXT_RESULT = 2  # com.sun.star.sheet.FormulaResult.STRING
_WIDEST_COLUMN = 6000  # in 0.01 mm. Six columns, the last with the cause, fit a small screen.


class Inspection:
    def __init__(self, office: Any, ask: Callable[[str, Any], Any]) -> None:
        self._office = office
        self._ask = ask
        self._desktop = office.service("com.sun.star.frame.Desktop")
        self._echoed: Any = None

    def explain(self, book: Any) -> str:
        """Open a new workbook with the steps of the active cell. Return why not, or ""."""
        cell = _active_cell(book)
        formula = "" if cell is None else cell.Formula
        is_array = formula.startswith("{=")
        formula = formula[1:-1] if is_array else formula
        language = self._office.language
        answer = self._ask("expressions", [language, formula])
        if isinstance(answer, list):
            values = self._evaluate(book, cell.CellAddress, answer, is_array)
            place = _place_in_array(cell) if is_array else (0, 0)
            answer = self._ask("explain", [language, formula, self._shown(cell), *place, values])
        if isinstance(answer, str):
            return answer
        self._show(answer)
        return ""

    def echo(self, value: Any) -> float:
        """What the macro NsrXlEcho was given: an argument just as our functions get it."""
        self._echoed = value
        return 0.0

    def _evaluate(self, book: Any, at: Any, expressions: list[str], is_array: bool) -> list[Any]:
        with self._copy_of(book) as copy:
            sheet = copy.Sheets.getByIndex(at.Sheet)
            # Part of an array cannot be overwritten. SUMPRODUCT calculates as an array formula
            # does, and unlike one it can be entered in a protected sheet.
            cell = sheet.getCellByPosition(_spare_column(sheet) if is_array else at.Column, at.Row)
            probe = "=SUMPRODUCT(NSRXLECHO({}))" if is_array else "=NSRXLECHO({})"
            return [self._value(cell, probe.format(e)) if e else None for e in expressions]

    def _value(self, cell: Any, probe: str) -> Any:
        self._echoed = None
        cell.setFormula(probe)
        return self._shown(cell) if cell.getError() else self._echoed

    def _shown(self, cell: Any) -> Any:
        if cell.getError():
            return self._office.error(cell.getError())
        return cell.String if cell.FormulaResultType2 == _TEXT_RESULT else cell.Value

    @contextlib.contextmanager
    def _copy_of(self, book: Any) -> Iterator[Any]:
        office = self._office
        saved = office.service("com.sun.star.io.SequenceOutputStream")
        book.storeToURL("private:stream", office.options(FilterName="calc8", OutputStream=saved))
        stream = office.service("com.sun.star.io.SequenceInputStream", saved.getWrittenBytes())
        # With no other option given, the copy's own macros do not run and its links are not read.
        options = office.options(FilterName="calc8", InputStream=stream, Hidden=True)
        copy = self._desktop.loadComponentFromURL("private:stream", "_blank", 0, options)
        try:
            copy.enableAutomaticCalculation(True)
            copy.IsAdjustHeightEnabled = False
            yield copy
        finally:
            copy.close(True)

    def _show(self, rows: list[list[Any]]) -> None:
        book = self._desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
        sheet = book.Sheets.getByIndex(0)
        block = sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1)
        block.setDataArray(tuple(map(tuple, rows)))  # a text stays text, also after "="
        block.Columns.OptimalWidth = True
        for column in block.Columns:
            column.Width = min(column.Width, _WIDEST_COLUMN)
        block.IsTextWrapped = True
        book.setModified(False)


def _active_cell(book: Any) -> Any:
    """The selected cell, or the first of a selected block, as a merged cell is."""
    selection = book.CurrentSelection
    is_block = selection is not None and hasattr(selection, "getCellByPosition")
    return selection.getCellByPosition(0, 0) if is_block else None


def _place_in_array(cell: Any) -> tuple[int, int]:
    cursor = cell.Spreadsheet.createCursorByRange(cell)
    cursor.collapseToCurrentArray()
    at, array = cell.CellAddress, cursor.RangeAddress
    return at.Row - array.StartRow, at.Column - array.StartColumn


def _spare_column(sheet: Any) -> int:
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    return int(cursor.RangeAddress.EndColumn) + 1
