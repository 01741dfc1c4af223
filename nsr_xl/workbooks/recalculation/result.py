"""What one recalculation gave, and the workbook with those values stored."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from nsr_xl.workbooks.checks import NOT_IN_USE, Check, Design, Status, judged_areas, read_designs
from nsr_xl.workbooks.engine.session import Outcome
from nsr_xl.workbooks.recalculation.causes import ErrorCell, row_of
from nsr_xl.workbooks.recalculation.inputs import locate
from nsr_xl.workbooks.recalculation.model import Model
from nsr_xl.workbooks.recalculation.warned import call_warnings, feeding
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx import formulas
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
    faults: list[ErrorCell]
    """The cells where errors begin. Each lists the cells that follow it."""
    stops: list[ErrorCell]
    """The cells that only Excel can work out. Each lists the cells that it stops."""
    outcomes: Mapping[int, Outcome]

    @cached_property
    def errors(self) -> list[ErrorCell]:
        """All that leaves no verdict: the faults, and the stops that reach a check or a call."""
        return self.faults + [stop for stop in self.stops if self._matters(stop)]

    @property
    def left_out(self) -> list[ErrorCell]:
        """The other stops. No verdict and no NSR_ call rests on them."""
        return [stop for stop in self.stops if stop not in self.errors]

    def _matters(self, stop: ErrorCell) -> bool:
        cells = {stop.address, *stop.dependents}
        judged = any(any(area.among(cells)) for area in judged_areas(self.model.book))
        return judged or any(map(self.model.makes_a_call, cells))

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

    @cached_property
    def call_warnings(self) -> dict[str, list[Address]]:
        """What the calls behind a verdict warn of and no sheet shows, with the cells of each.

        In a workbook that gives no verdict, all calls count.
        """
        model, judged = self.model, judged_areas(self.model.book)
        cells = feeding(model, judged, self.arrays) if self.designs else model.formulas
        found = call_warnings(model, self.outcomes, (c for c in model.formulas if c in cells))
        shown = "\n".join(text for design in self.designs for text in design.warnings)
        return {text: raising for text, raising in found.items() if text not in shown}

    @property
    def unheld(self) -> list[str]:
        """The functions in use whose results no test holds to a spreadsheet's."""
        return sorted({name for found in self.model.translations.values() for name in found.unheld})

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
        for stop in filter(self._keeps_its_value, self.stops):
            for cell in self.model.formulas[stop.address].area.cells():
                del results[cell]
        if self.stops:
            book.calculate_on_opening()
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

    def _keeps_its_value(self, stop: ErrorCell) -> bool:
        """A macro's stored result may be all that is left of it. It goes if its data may differ."""
        formula = self.model.formulas[stop.address]
        if not self.inputs or formula.kind == "data table":
            return not self.inputs
        nodes = formulas.walk(formulas.parse(formula.text))
        return all(formulas.is_external(n.text) for n in nodes if isinstance(n, formulas.Reference))

    def _series(self, reference: str) -> list[Value] | None:
        areas = self.model.book.areas(reference)
        if areas is None or sum(area.size for area in areas) > _LARGEST_SERIES:
            return None
        return [self.values.get(cell) for area in areas for cell in area.cells()]
