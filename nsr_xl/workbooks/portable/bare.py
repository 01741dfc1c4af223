"""Calls of which only the value is wanted, as for the points of a chart: no words, few cells.

Equal formulas share one cell of the hidden sheet. So 80 points of a curve work out Mp once, and
each has cells only for the steps that change along the curve.
"""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from nsr_xl.equations import NUMBER, Dim, Expr, Step
from nsr_xl.equations.cell_formula import CellFormulas
from nsr_xl.equations.graph import Branch, Node, Refusal, Solved, named
from nsr_xl.equations.plan import Plan
from nsr_xl.quantities.basis import Basis, read_basis
from nsr_xl.quantities.errors import OUT_OF_RANGE, UNREADABLE, InputError
from nsr_xl.registry import ProvidedFunction
from nsr_xl.workbooks.portable import inputs
from nsr_xl.workbooks.portable.given import Given
from nsr_xl.workbooks.portable.grid import Row
from nsr_xl.workbooks.portable.guards import OPTION
from nsr_xl.workbooks.portable.live import Content, Live, any_of, error_number, if_, source
from nsr_xl.workbooks.portable.report import Report
from nsr_xl.workbooks.portable.steps import needed
from nsr_xl.workbooks.xlsx.references import Address


class Value(NamedTuple):
    status: Content
    """The number of the call's error, or 0."""
    value: Content
    refusal: InputError | None = None


class BareCalls:
    def __init__(self, report: Report) -> None:
        self._working, self._guards = report.working, report.guards
        self._rows: dict[Live, Row] = {}
        self._known: dict[tuple[object, ...], Row] = {}
        self._needed = cache(needed)
        self._named = cache(named)

    def value(
        self, function: ProvidedFunction, given: Sequence[Given], origin: Address
    ) -> Value | None:
        """None if the call has a step found by iteration, which the report must list."""
        self._origin = origin
        self._faults: list[tuple[Content, Content]] = []
        """What refuses the call, in order, each with the number of its error."""
        self._cells: dict[Expr, Content] = {}
        self._fix(given[function.basis_position])
        for argument in given:
            if not isinstance(argument.value, list):
                self._require(self._guards.same_size(argument, origin))
        try:
            basis = read_basis(given[function.basis_position].value)
            plan = self._read(function, given, basis)
        except InputError as error:
            for at_fault in (a for a in function.arguments if a.name == error.argument):
                self._fix(given[at_fault.position])
            self._faults.append((True, error_number(error.code)))
            return Value(self._status(), "", error)
        steps = [step for step in plan.steps if step in self._needed(plan)]
        if any(isinstance(branch.value, Solved) for step in steps for branch in step.branches):
            return None
        writer = CellFormulas(self._operand, lambda dim: _size(basis, dim), basis.language)
        for step in steps:
            row = self._step(step, writer)
            self._cells[step] = row.near(1)
        self._faults += [(test, error_number(OUT_OF_RANGE)) for test in self._unmet(plan, writer)]
        return Value(self._status(), self._step(plan.result, writer).far(1))

    def _read(self, function: ProvidedFunction, given: Sequence[Given], basis: Basis) -> Plan:
        readings = [inputs.read(a, given[a.position], basis) for a in function.arguments]
        plan = function.variant(basis, tuple(reading.key for reading in readings)).plan
        variables = iter(plan.inputs)
        for argument, reading in zip(function.arguments, readings, strict=True):
            raw = given[argument.position]
            is_live = inputs.is_live(argument, raw, reading)
            if not is_live:
                self._fix(raw)
            for number in reading.numbers:
                var = next(variables)
                self._cells[var] = number / _size(basis, var.dim)
                if is_live:
                    value, code = inputs.live_number(
                        self._guards, self._origin, argument, raw, basis
                    )
                    self._cells[var] = cell = self._row(value).near(1)
                    self._faults.append((Live(f'{cell}=""'), self._row(code).near(1)))
        return plan

    def _fix(self, given: Given) -> None:
        self._require(self._guards.unchanged(given, OPTION, self._origin))

    def _require(self, unchanged: Content) -> None:
        if unchanged is not True:
            self._faults.append((Live(f"NOT({unchanged})"), error_number(UNREADABLE)))

    def _step(self, step: Step, writer: CellFormulas) -> Row:
        """The cell of its value, which is "" if something that it needs is missing."""
        parts = [part for branch in step.branches for part in (branch.condition, branch.value)]
        key = step, *map(self._cells.get, self._named(*parts))
        if key not in self._known:
            formula = self._branches(step.branches, writer, frozenset())
            self._known[key] = self._row(Live(f'IFERROR({source(formula)},"")'))
        return self._known[key]

    def _branches(
        self, branches: Sequence[Branch], writer: CellFormulas, present: frozenset[Node]
    ) -> Content:
        """`present` are the steps that earlier conditions have found to have a value."""
        if not branches:
            return ""
        first, *others = branches
        tested = present | set(self._named(first.condition))
        value = "" if isinstance(first.value, Refusal) else Live(writer.value(first.value))
        taken = if_(self._missing(first.value, tested), "", value)
        if first.condition is None:
            return taken
        holds = Live(writer.condition(first.condition))
        decided = if_(holds, taken, self._branches(others, writer, tested))
        return if_(self._missing(first.condition, present), "", decided)

    def _unmet(self, plan: Plan, writer: CellFormulas) -> Iterator[Content]:
        conditions = [requirement.condition for requirement in plan.requirements]
        for condition in conditions:
            key = condition, *map(self._cells.get, self._named(condition))
            if key not in self._known:
                fails = Live(f"IFERROR(NOT({writer.condition(condition)}),TRUE)")
                self._known[key] = self._row(
                    Live(source(if_(self._missing(condition), True, fails)))
                )
            yield self._known[key].near(1)
        yield Live(f'{self._cells[plan.result]}=""')

    def _missing(self, root: Node, present: Collection[Node] = ()) -> Content:
        steps = (n for n in self._named(root) if isinstance(n, Step) and n not in present)
        return any_of(Live(f'{self._cells[step]}=""') for step in steps)

    def _operand(self, expr: Expr) -> str:
        text = source(self._cells[expr])
        return f"({text})" if text.startswith("-") else text

    def _status(self) -> Live:
        status: Content = 0
        for code, faults in itertools.groupby(reversed(self._faults), key=lambda fault: fault[1]):
            status = if_(any_of(test for test, _ in faults), code, status)
        return self._row(status if isinstance(status, Live) else Live(source(status))).far(1)

    def _row(self, formula: Live) -> Row:
        if formula not in self._rows:
            self._rows[formula] = self._working.add(formula, origin=self._origin)
        return self._rows[formula]


def _size(basis: Basis, dim: Dim | None) -> float:
    return basis.units.unit(dim or NUMBER).size
