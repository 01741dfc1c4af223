"""What is fixed at export, and the cells that tell whether its source has changed since."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.portable.given import Given
from nsr_xl.workbooks.portable.grid import Grid
from nsr_xl.workbooks.portable.live import Content, Live, all_of, source
from nsr_xl.workbooks.values import as_text
from nsr_xl.workbooks.xlsx.references import Address, Area

OPTION = Text(
    "A name or an option: a change gives an error", "Un nombre o una opción: un cambio da error"
)
TYPED = Text(
    "Typed text: other text gives an error, and a plain number is live",
    "Texto escrito: otro texto da error, y un número sin unidad sí se recalcula",
)
TABLE = Text("Part of a table: a change gives an error", "Parte de una tabla: un cambio da error")
SIZE = Text(
    "The size of a range: a change gives an error", "El tamaño de un rango: un cambio da error"
)
SOLVED = Text(
    "Found by iteration: a change in its data gives an error",
    "Hallado por iteración: un cambio en sus datos da error",
)


class Fixed(NamedTuple):
    """One line of the list of what was fixed."""

    where: str
    value: str
    reason: Text


class Guards:
    def __init__(self, working: Grid) -> None:
        self._working = working
        self.cells: dict[Fixed, Content] = {}
        """For each thing fixed, the cell that is TRUE while it is as it was."""
        self.replaced: dict[Fixed, Live] = {}
        """For each typed text, whether a plain number now stands in its place."""
        self.sources: set[Area] = set()
        """The cells whose values are fixed."""

    def unchanged(self, given: Given, reason: Text, origin: Address) -> Content:
        """Whether an argument still has its value. A constant in the formula always has."""
        if given.is_constant:
            return True
        if not isinstance(given.value, list):
            shown = str(given.value) if isinstance(given.value, date) else as_text(given.value)
            fixed = Fixed(given.label, shown, reason)
            self.sources.update(filter(None, [given.area]))
            if reason is TYPED:
                self.replaced[fixed] = Live(f"ISNUMBER({given.formula})", given.formula.is_array)
            return self._guard(fixed, _same(given), origin)
        height, width = given.shape
        cells = [given.element(row, column) for row in range(height) for column in range(width)]
        tests = [self.same_size(given, origin), *(self.unchanged(c, TABLE, origin) for c in cells)]
        # AND takes 255 arguments, and a formula 8192 characters.
        parts = [all_of(tests[start : start + 100]) for start in range(0, len(tests), 100)]
        return all_of(self._working.add(part, origin=origin).far(1) for part in parts)

    def same_size(self, given: Given, origin: Address) -> Content:
        """A row inserted in a range would be left out of the result."""
        if given.is_constant or not given.may_be_many:
            return True
        (height, width), formula = given.shape, given.formula
        test = Live(f"AND(ROWS({formula})={height},COLUMNS({formula})={width})", is_array=True)
        if height * width == 1:  # unlike ROWS, this counts an error too
            test = Live(f"SUM(1+0*ISERROR({formula}))=1", is_array=True)
        return self._guard(Fixed(given.label, f"{height} × {width}", SIZE), test, origin)

    def _guard(self, fixed: Fixed, test: Live, origin: Address) -> Content:
        if fixed not in self.cells:
            formula = Live(f"IFERROR({test},FALSE)", test.is_array)
            self.cells[fixed] = self._working.add(formula, origin=origin).far(1)
        return self.cells[fixed]


def _same(given: Given) -> Live:
    formula, value = given.formula, given.value
    if isinstance(value, CellError):
        test = f"ISERROR({formula})"
    elif isinstance(value, date):  # no function takes one, so the call is refused whatever comes
        test = f"ISNUMBER({formula})"
    elif isinstance(value, float):
        test = f"AND(ISNUMBER({formula}),{formula}={source(value)})"
    elif isinstance(value, bool):
        test = f'AND({formula}&""<>"",{formula}={source(value)})'
    else:
        test = f'EXACT({formula}&"",{source(value or "")})'
    return Live(test, formula.is_array)
