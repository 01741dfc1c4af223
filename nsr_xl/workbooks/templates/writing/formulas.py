"""A description's expressions as cell formulas that hold in every system of units."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from nsr_xl.designs.model.calls import ByShape, Call, CallRow, Passed
from nsr_xl.designs.model.rows import (
    Caution,
    Check,
    Chosen,
    Derived,
    Gates,
    Option,
    Row,
    sources,
)
from nsr_xl.equations import NUMBER, STRESS, Condition, Dim, Expr, Step
from nsr_xl.equations.cell_formula import CellFormulas
from nsr_xl.equations.graph import Comparison, Node, Op, Solved, Var, walk
from nsr_xl.language import Language, Text
from nsr_xl.quantities.editions import Edition
from nsr_xl.quantities.units import SYSTEMS, Unit, UnitSystem
from nsr_xl.registry.examples import literal
from nsr_xl.workbooks.templates.writing.page import Formula, by_edition, wordings
from nsr_xl.workbooks.templates.writing.page import quoted as quoted

NOT_APPLICABLE = '"n/a"'
_FROM_BASIS = {"edition": "basis_edition", "method": "basis_method"}


def by_units(write: Callable[[UnitSystem], str], index: str = "unit_system") -> str:
    """One formula if the units make no difference to it, or else a choice among five."""
    texts = [write(system) for system in SYSTEMS]
    return texts[0] if len(set(texts)) == 1 else f"CHOOSE({index},{','.join(texts)})"


def _unit(of: Dim | Row | Check | None, system: UnitSystem) -> Unit:
    return of.unit(system) if isinstance(of, Row | Check) else system.unit(of or NUMBER)


def unit_label(of: Dim | Row | Check | None, index: str = "unit_system") -> Formula:
    """That of a row or a check as it is shown, or that in which functions take a dimension."""
    label = by_units(lambda system: quoted(_unit(of, system).label), index)
    return Formula(f'IFERROR({label},"")' if index in label else label)


def unit_size(of: Dim | Row, index: str = "unit_system") -> str:
    return by_units(lambda system: f"{_unit(of, system).size:.15G}", index)


def _scaled(formula: str, factor: float) -> str:
    """A number times a factor. A word, such as n/a, stays as it is."""
    if factor == 1:
        return formula
    return f"IF(ISNUMBER({formula}),({formula})*{factor:.15G},{formula})"


def _working_size(node: Node, system: UnitSystem) -> Callable[[Dim], float]:
    """A formula works in the units of its cells, so that MAX and SUM can pass over an n/a."""
    has_area_load = any(isinstance(row, Row) and row.is_area_load for row in walk([node]))
    return lambda dim: system.shown(dim, is_area_load=has_area_load and dim == STRESS).size


def first_of(cases: Sequence[tuple[str, str]], otherwise: str) -> str:
    """The value of the first case whose condition holds."""
    for condition, value in reversed(cases):
        otherwise = f"IF({condition},{value},{otherwise})"
    return otherwise


def key_of(option: Option) -> str:
    """The name of the cell with an option's English word, or with a section's shape."""
    return _FROM_BASIS.get(option.entry.name, f"{option.entry.name}_key")


class _Cells(CellFormulas):
    def condition(self, condition: Condition) -> str:
        if isinstance(condition, Chosen):
            tests = [f"{key_of(condition.option)}={quoted(word)}" for word in condition.words]
            return tests[0] if len(tests) == 1 else f"OR({','.join(tests) or 'FALSE'})"
        # The sum makes n/a an error. Compared as text, it would exceed any number.
        return "0+" * isinstance(condition, Comparison) + super().condition(condition)


@dataclass(frozen=True)
class Formulas:
    """`rows` gives each row's number as it is laid out. `changes` replace rows by formulas."""

    language: Language
    rows: dict[Row, int] = field(default_factory=dict)
    prefix: str = ""
    opening: UnitSystem = SYSTEMS[0]
    changes: Mapping[Row, str] = field(default_factory=dict)
    cells: Mapping[Row, str] = field(default_factory=dict)
    """Where rows stand instead, on one line of a table."""
    editions: Sequence[Edition] = ()
    _reworked: dict[Row, str] = field(default_factory=dict, init=False)

    def text(self, text: Text) -> str:
        return by_edition(wordings(text, self.language, self.editions))

    def changed(self, changes: Mapping[Row, str]) -> Formulas:
        """Formulas that work out again, in one cell, whatever follows from these rows."""
        return replace(self, changes=changes)

    def value(self, expr: Expr) -> str:
        """In the unit in which functions take it."""
        return by_units(lambda system: self._in(expr, system, system.unit(expr.dim or NUMBER)))

    def shown(self, expr: Expr, of: Row | Check) -> str:
        """In the unit in which that row or check is shown."""
        return by_units(lambda system: self._in(expr, system, of.unit(system)))

    def condition(self, condition: Condition) -> str:
        return by_units(lambda system: self._cells(system, condition).condition(condition))

    def gated(self, gates: Gates, formula: str, otherwise: str = NOT_APPLICABLE) -> Formula:
        for gate in reversed(gates):
            formula = f"IF({self.condition(gate)},{formula},{otherwise})"
        return Formula(formula)

    def in_doubt(self, dim: Dim, cells: str) -> str:
        """Whether these cells hold a bare number that a change of units has left in doubt."""
        changed = f"{unit_size(dim)}<>{self.opening.unit(dim).size:.15G}"
        bare = f"SUMPRODUCT(1*ISNUMBER(1/{cells}))>0" if ":" in cells else f"ISNUMBER(1/{cells})"
        return f"IF(units_doubt=1,AND({changed},{bare}),FALSE)"

    def by_branch(self, row: Derived, results: Sequence[str]) -> str:
        conditions = [self.condition(b.condition) for b in row.branches if b.condition is not None]
        return first_of(list(zip(conditions, results[:-1], strict=True)), results[-1])

    def of_row(self, row: Row) -> Formula:
        """The formula of a computed row's value."""
        if isinstance(row, Derived):
            values = [self.shown(branch.value, row) for branch in row.branches]
            return self.gated(row.gates, self.by_branch(row, values))
        assert isinstance(row, CallRow), row
        value: str
        if row.step is None:
            value = self.gated(row.gates, f"{row.call.function.name}({self._arguments(row.call)})")
        else:
            value = self.item(row, "value", NOT_APPLICABLE)
        factor = by_units(lambda s: f"{s.unit(row.dim).size / row.unit(s).size:.15G}")
        return Formula(value if factor == "1" else f"IF(ISTEXT({value}),{value},{value}*{factor})")

    def item(self, row: CallRow, item: str, otherwise: str = '""') -> Formula:
        """One item of a row's step, or `otherwise` where the call has no such step."""
        asked = [quoted(word) for word in (row.step or "result", item, row.call.function.name)]
        if isinstance(item, Formula):
            asked[1] = item
        if row.step_in_asd:
            asked[0] = f'IF(basis_method="ASD",{quoted(row.step_in_asd)},{asked[0]})'
        formula = f"NSR_STEP({','.join(asked)},{self._arguments(row.call)})"
        if row.depends_on_options:
            formula = f"_xlfn.IFNA({formula},{otherwise})"
        if {variant.basis.edition.name for variant in row.call.variants} - set(row.editions):
            tests = ",".join(f"basis_edition={quoted(edition)}" for edition in row.editions)
            formula = f"IF(OR({tests}),{formula},{otherwise})"
        return self.gated(row.gates, formula, otherwise)

    def _in(self, expr: Expr, system: UnitSystem, unit: Unit) -> str:
        value = self._cells(system, expr).value(expr)
        factor = _working_size(expr, system)(expr.dim or unit.dim) / unit.size
        if isinstance(expr, Op) and factor != 1:
            return f"({value})*{factor:.15G}"
        return _scaled(value, factor)

    def _cells(self, system: UnitSystem, node: Node) -> _Cells:
        size = _working_size(node, system)

        def cell(row: Var | Step | Solved) -> str:
            assert isinstance(row, Row), row
            return _scaled(self._reference(row), row.unit(system).size / size(row.dim))

        return _Cells(cell, size, self.language)

    def _reference(self, row: Row) -> str:
        if row in self.cells:
            return self.cells[row]
        if row in self.changes:
            return f"({self.changes[row]})"
        is_computed = isinstance(row, Derived | CallRow)
        if self.changes and is_computed and any(s in self.changes for s in sources([row])):
            # Kept, since each level of rows asks for the next once in every system of units.
            if row not in self._reworked:
                self._reworked[row] = f"({self.of_row(row)})"
            return self._reworked[row]
        return f"{self.prefix}$E${self.rows[row]}"

    def _arguments(self, call: Call) -> str:
        names = [parameter.name for parameter in call.function.parameters]
        basis = "basis"
        if call.under:
            basis = by_units(lambda s: quoted(f"{call.under} {s.name} {self.language}"))
        written = [basis if n == "basis" else self._argument(call.given.get(n)) for n in names]
        return ",".join(written).rstrip(",")

    def _argument(self, value: Passed) -> str:
        if isinstance(value, Option):
            return key_of(value) if value.sort == "word" else value.entry.name
        if isinstance(value, ByShape):
            cases = [
                (self.condition(value.section.is_(shape)), quoted(word))
                for shape, word in value.exceptions.items()
            ]
            return first_of(cases, quoted(value.usual))
        return self.value(value) if isinstance(value, Expr) else literal(value)


def quotient_of(check: Check, formulas: Formulas, guard: str = "") -> Formula:
    """Demand over strength. A sign that would make it pass makes it an error instead."""
    demand, strength = formulas.value(check.demand), formulas.value(check.strength)
    # Rounded, so that a change of units cannot tip a value that is exactly on its limit.
    quotient = f"ROUND(({demand})/({strength}),11)"
    ratio = f"IF(AND({demand}>=0,{strength}>0),{quotient},#NUM!)"
    applicable = f"IF({strength}={NOT_APPLICABLE},{NOT_APPLICABLE},{guard}{ratio})"
    if check.detailing:
        applicable = f"IF({demand}={NOT_APPLICABLE},{NOT_APPLICABLE},{applicable})"
    return formulas.gated(check.gates, applicable)


def raising(caution: Caution, formulas: Formulas, text: str) -> str:
    """The formula `text` where a caution is raised, and else no text."""
    empty = '""'
    return f"IFERROR({formulas.gated(caution.gates, text, empty)},{empty})"
