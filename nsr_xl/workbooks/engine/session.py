"""One workbook inside formualizer, with the registry behind its NSR_ calls."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import formualizer

from nsr_xl.language import Text
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine import own
from nsr_xl.workbooks.engine.conversion import STOPPED, from_engine, to_engine
from nsr_xl.workbooks.engine.own.operands import NotCalculableError, Raw
from nsr_xl.workbooks.engine.repairs import Iteration, new_workbook, spill_size
from nsr_xl.workbooks.engine.skeleton import RangeName, skeleton
from nsr_xl.workbooks.values import Value, as_date

CALL = "NSRXL.CALL"
"""Every NSR_ call is written `NSRXL.CALL(site, arguments…)`, so that its cell can be known."""
OWN = "NSRXL.OWN"
"""The same for our versions of Excel's functions, and our guards."""

_FAULTS = (
    formualizer.ExcelEvaluationError,
    formualizer.FormualizerHostError,
    formualizer.ParserError,
    formualizer.TokenizerError,
    RuntimeError,
    ValueError,
)


class EngineError(Exception):
    """formualizer refused a formula or gave up."""


@dataclass(frozen=True, slots=True)
class Site:
    """One call into Python, in one formula."""

    function: str
    dates: Sequence[tuple[int, int, int]] = ()
    """The argument, row and column, from 0, of each cell that shows a number as a date."""
    unused: int = 0
    """How many blank cells were cut off the first argument, if it is a whole column or row."""
    is_ragged: bool = False
    """Whether INDIRECT may give it whole columns, which formualizer cuts each to its own length."""


class Outcome(NamedTuple):
    """What a site was last called with, and what it gave."""

    arguments: list[object]
    result: object


class Session:
    def __init__(
        self,
        sheets: Sequence[str],
        sites: Sequence[Site],
        names: Sequence[RangeName] = (),
        date1904: bool = False,
        iteration: Iteration | None = None,
    ) -> None:
        """`names` are only for INDIRECT: a formula arrives with its own names written out."""
        self.outcomes: dict[int, Outcome] = {}
        self.stops: dict[int, Text] = {}
        """The sites that could not be calculated when they were last called, and why."""
        self._caller = _Caller(sites, self.outcomes, self.stops, date1904)
        try:
            self._workbook = new_workbook(
                date1904, skeleton(sheets, names) if names else None, iteration
            )
            for sheet in sheets:
                self._workbook.add_sheet(sheet)
        except (*_FAULTS, OSError) as error:
            raise EngineError(str(error)) from error
        self._workbook.register_function(CALL, self._caller)
        self._workbook.register_function(OWN, self._caller.own)

    def set_value(self, sheet: str, row: int, column: int, value: Value) -> None:
        self._workbook.set_value(sheet, row, column, to_engine(value))

    def stop(self, sheet: str, row: int, column: int) -> None:
        self._workbook.set_value(sheet, row, column, STOPPED)

    def set_formula(self, sheet: str, row: int, column: int, formula: str) -> None:
        try:
            self._workbook.set_formula(sheet, row, column, f"={formula}")
        except _FAULTS as error:
            raise EngineError(str(error)) from error

    def calculate(self) -> None:
        """Work out every formula that a change has touched."""
        try:
            self._workbook.evaluate_all()
        except _FAULTS as error:
            raise EngineError(str(error)) from error
        if self._caller.interruption is not None:
            raise self._caller.interruption

    @property
    def unsettled_change(self) -> float:
        """By how much a circular reference was still changing when its passes ran out, or 0."""
        found = self._workbook.last_cycle_telemetry()
        return (found.max_abs_delta_at_stop or math.inf) if found.capped_sccs else 0.0

    def forget_failures(self) -> set[int]:
        """Drop the outcomes that hold an error, and give their sites."""
        failed = {site for site, outcome in self.outcomes.items() if _has_error(outcome.result)}
        for site in failed:
            del self.outcomes[site]
        return failed

    def value(self, sheet: str, row: int, column: int) -> Value:
        return from_engine(self._workbook.get_value(sheet, row, column))

    def spill_size(self, reference: str) -> tuple[int, int]:
        return spill_size(self._workbook, reference)


def _has_error(result: object) -> bool:
    if isinstance(result, list):
        return any(map(_has_error, result))
    return isinstance(result, CellError)


@dataclass
class _Caller:
    """Apart from the session, which would otherwise be kept alive by its own workbook."""

    sites: Sequence[Site]
    outcomes: dict[int, Outcome]
    stops: dict[int, Text]
    date1904: bool
    interruption: BaseException | None = None

    def __call__(self, number: float, *given: Raw) -> object:
        if self.interruption is not None:
            return None
        try:
            site = self.sites[int(number)]
            arguments = self._arguments(site, given)
            last = self.outcomes.get(int(number))
            # Arrays are worked out several times as they settle. As text, since True equals 1.0.
            is_same = last is not None and repr(last.arguments) == repr(arguments)
            result = last.result if last and is_same else call_cells(site.function, arguments)
        except BaseException as error:
            # formualizer would turn even Ctrl+C into #VALUE!, for an IFERROR to hide.
            self.interruption = error
            return None
        self.outcomes[int(number)] = Outcome(arguments, result)
        return to_engine(result)

    def own(self, number: float, *given: Raw) -> object:
        site = self.sites[int(number)]
        self.stops.pop(int(number), None)
        try:
            arguments = own.evened(site.function, given) if site.is_ragged else given
            return own.call(site.function, arguments, site.unused)
        except NotCalculableError as error:
            self.stops[int(number)] = error.cause
        except BaseException as error:
            self.interruption = self.interruption or error
        return STOPPED

    def _arguments(self, site: Site, given: Sequence[Raw]) -> list[object]:
        arguments: list[Raw] = [
            [[from_engine(cell) for cell in row] for row in value]
            if isinstance(value, list)
            else from_engine(value)
            for value in given
        ]
        for index, row, column in site.dates:
            table = arguments[index]
            if not isinstance(table, list):
                arguments[index] = self._dated(table)
            elif row < len(table) and column < len(table[row]):
                table[row][column] = self._dated(table[row][column])
        return arguments

    def _dated(self, value: object) -> object:
        return as_date(value, self.date1904) if isinstance(value, float) else value
