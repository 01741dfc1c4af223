"""Recalculating many workbooks, most of which are a few templates with other inputs."""

from __future__ import annotations

from contextlib import suppress

from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.recalculation.calculator import Calculator
from nsr_xl.workbooks.recalculation.result import Recalculation
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx.references import Area
from nsr_xl.workbooks.xlsx.workbook import Workbook

_MOST_KEPT = 30


class Alike:
    """A workbook that differs from an earlier one only in named inputs reuses its Calculator.

    The result then has the earlier one's `model`, with this one's values.
    """

    def __init__(self) -> None:
        self._kept: list[tuple[object, Calculator, Recalculation]] = []

    def recalculate(self, data: bytes) -> Recalculation:
        book = Workbook(data)
        form = _form(book)
        for known, calculator, first in self._kept:
            if known == form and (inputs := _inputs(book, first)) is not None:
                with suppress(UserError):  # it will be refused below, in its own terms
                    return calculator.recalculate(inputs)
        calculator = Calculator(data)
        result = calculator.recalculate()
        if any(key == "base_guard" for _, key in book.names):
            self._kept = [(form, calculator, result), *self._kept[: _MOST_KEPT - 1]]
        return result


def _form(book: Workbook) -> object:
    """All that bears on a recalculation, but for what is typed in the cells."""
    sheets = [
        (name, sheet.formulas, sheet.merged, sheet.has_hidden_rows)
        for name, sheet in book.sheets.items()
    ]
    dates = [cell for area in _named(book) for cell in book.dates_in(area)]
    settings = book.date1904, book.iterates, book.rounds_to_display
    return sheets, book.names, book.tables, dates, settings


def _named(book: Workbook) -> list[Area]:
    names = (name for (_, key), name in book.names.items() if not key.startswith("_xlnm."))
    return [area for name in names if (area := book.named_area(name))]


def _inputs(book: Workbook, first: Recalculation) -> dict[str, Value] | None:
    """What makes the first workbook this one. None if a cell with no name differs."""
    model = first.model
    if book.iterates:  # its stored values are where the iteration starts
        return None
    entries = {
        cell: sheet.value(cell)
        for sheet in book.sheets.values()
        for cell in sheet.cells
        if cell not in model.formulas and cell not in model.anchors
    }
    # True equals 1.0 in Python, but not in a cell.
    pairs = ((c, entries.get(c), model.entries.get(c)) for c in {*entries, *model.entries})
    changed = {cell: new for cell, new, old in pairs if new != old or type(new) is not type(old)}
    areas = _named(book)
    if not all(any(area.holds(cell) for area in areas) for cell in changed):
        return None
    return {Area.at(cell).reference: value for cell, value in changed.items()}
