"""What one recalculation gave, and the workbook with those values stored."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from nsr_xl.workbooks.checks import NOT_IN_USE, Check, Design, Status, read_designs
from nsr_xl.workbooks.recalculation.causes import ErrorCell, row_of
from nsr_xl.workbooks.recalculation.inputs import locate
from nsr_xl.workbooks.recalculation.model import Model
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx.charts import refresh_charts
from nsr_xl.workbooks.xlsx.references import Address, Area
from nsr_xl.workbooks.xlsx.workbook import Workbook

_LARGEST_SERIES = 2**16


@dataclass(frozen=True, repr=False)
class Recalculation:
    """It does not change when its `Calculator` is used again."""

    model: Model
    values: Mapping[Address, Value]
    """Every cell that is not blank."""
    inputs: Mapping[Address, Value]
    arrays: list[Area]
    """The cells that each array formula now fills."""
    errors: list[ErrorCell]
    """The cells where errors begin. Each lists the cells that follow it."""

    def __getitem__(self, name: str) -> Value:
        """The value of a defined name or an address. For a range, that of its first cell."""
        return self.values.get(locate(self.model.book, name).corner)

    def table(self, name: str) -> list[list[Value]]:
        """The rows of a range, by defined name or address."""
        rows = locate(self.model.book, name).rows()
        return [[self.values.get(cell) for cell in row] for row in rows]

    @cached_property
    def designs(self) -> list[Design]:
        return read_designs(self.model.book, self.values)

    @property
    def checks(self) -> list[Check]:
        return [check for design in self.designs for check in design.checks]

    @property
    def status(self) -> Status:
        if self.errors:
            return Status.ERROR
        return max((design.status for design in self.designs), default=Status.PASS)

    @property
    def calls(self) -> list[Area]:
        """The cells filled by each formula that calls an NSR_ function."""
        arrays = {area.corner: area for area in self.arrays}
        cells = [cell for cell, found in self.model.translations.items() if found.sites]
        return [arrays.get(cell) or Area.at(cell) for cell in cells]

    def is_idle(self, name: str) -> bool:
        """Whether the sheet says, in that input's row, that it is not in use."""
        row = row_of(locate(self.model.book, name).corner, self.values)
        return any(text in row for text in NOT_IN_USE)

    def to_bytes(self) -> bytes:
        """The file with the inputs and the stored values changed, and nothing else."""
        book = Workbook(self.model.data)
        filled = (cell for area in self.arrays for cell in area.cells())
        # The cells of the old spills too, to empty those that a shorter result has left.
        results = dict.fromkeys((*self.model.formulas, *self.model.anchors, *filled))
        for name, sheet in book.sheets.items():
            if computed := {cell: self.values.get(cell) for cell in results if cell.sheet == name}:
                sheet.store(computed)
            if typed := {cell: value for cell, value in self.inputs.items() if cell.sheet == name}:
                sheet.store(typed, typed=True)
        for area in self.arrays:
            if self.model.formulas[area.corner].kind == "dynamic":
                book.sheets[area.sheet].resize_spill(area)
        if not self.inputs.keys().isdisjoint(self.model.formulas):
            book.forget_calculation_order()
        refresh_charts(book, self._series)
        return book.package.to_bytes()

    def _series(self, reference: str) -> list[Value] | None:
        areas = self.model.book.areas(reference)
        if areas is None or sum(area.size for area in areas) > _LARGEST_SERIES:
            return None
        return [self.values.get(cell) for area in areas for cell in area.cells()]
