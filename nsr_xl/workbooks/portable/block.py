"""One call on single values, laid out on the report."""

from __future__ import annotations

from collections.abc import Sequence

from nsr_xl.equations import Expr, Step
from nsr_xl.equations.evaluation import Evaluation
from nsr_xl.equations.graph import Refusal, Solved
from nsr_xl.equations.notation import Notation
from nsr_xl.equations.plan import Remark
from nsr_xl.equations.restating import Names, Restating
from nsr_xl.language import Text
from nsr_xl.quantities.basis import Basis, language_of, read_basis
from nsr_xl.quantities.errors import InputError
from nsr_xl.registry import ProvidedFunction
from nsr_xl.registry.causes import citation, no_solution
from nsr_xl.registry.steps import NOTE, WARNING
from nsr_xl.workbooks.portable import inputs
from nsr_xl.workbooks.portable.given import Given
from nsr_xl.workbooks.portable.grid import Column, Row, Style
from nsr_xl.workbooks.portable.guards import SOLVED, Fixed
from nsr_xl.workbooks.portable.live import Content, Live, all_of, if_, or_error, source
from nsr_xl.workbooks.portable.place import Place
from nsr_xl.workbooks.portable.report import Report
from nsr_xl.workbooks.portable.steps import Steps, needed
from nsr_xl.workbooks.portable.wording import Wording
from nsr_xl.workbooks.xlsx.references import Address

_NOT_USED = Text("not used in this case", "no se usa en este caso")
_NOT_RAISED = Text("does not arise", "no se presenta")
_UNSOLVED = Text(
    "{symbol} was found by iteration for other data; restore them, or make a new copy",
    "{symbol} se halló por iteración con otros datos; restáurelos o haga otra copia",
)


class Block:
    """The rows of one call. If what it fixes is refused, it has only a result, with the cause."""

    def __init__(
        self, report: Report, origin: Address, function: ProvidedFunction, given: Sequence[Given]
    ) -> None:
        basis = given[function.basis_position]
        self.language = language_of(basis.value)
        self._place = place = Place(report, origin, self.language)
        self.lines: list[Row] = []
        """Its rows in order, the result last."""
        self.steps: list[tuple[Step, Row]] = []
        self.optional: dict[Row, str] = {}
        """The rows of the optional arguments, with their names."""
        self.warnings: list[tuple[Row, str]] = []
        self.basis = ""
        self.refusal: InputError | None = None
        self._title = place.row(style=Style.CALL)
        place.fix("basis", basis)
        for parameter, argument in zip(function.parameters, given, strict=True):
            if not isinstance(argument.value, list):  # the guard of a table includes its size
                place.require(parameter.name, argument, place.guards.same_size(argument, origin))
        try:
            self._lay_out(function, given, read_basis(basis.value))
        except InputError as error:
            self._refuse(error, function, given)
        parts = (function.summary.to(self.language), str(origin), function.name, self.basis)
        self._title[Column.ABOUT] = "  ·  ".join(filter(None, parts))
        self.status, self.cause = place.faults.status, place.faults.cause
        self.result = self.lines[-1]
        self.result[Column.VALUE] = if_(Live(f"{self.status}=0"), self._value, "")
        self.result[Column.NOTE] = if_(Live(f"{self.status}=0"), self._note, self.cause)

    def show_errors(self) -> None:
        """Let the result's own cell be the error, so that a formula can simply refer to it."""
        self.result[Column.VALUE] = or_error(self.status, self._value)

    def working(self, step: Step, names: Names) -> Content:
        return self._wording.working(step, Restating(self._plan, names, self.language))

    def _lay_out(self, function: ProvidedFunction, given: Sequence[Given], basis: Basis) -> None:
        place = self._place
        readings = [inputs.read(a, given[a.position], basis) for a in function.arguments]
        plan = function.variant(basis, tuple(reading.key for reading in readings)).plan
        self.basis = str(basis)
        wanted, variables = needed(plan), iter(plan.inputs)
        rows: dict[Expr, Row] = {}
        for argument, reading in zip(function.arguments, readings, strict=True):
            own = [(next(variables), number) for number in reading.numbers]
            listed = [(v, n) for v, n in own if v in wanted or v.symbol == v.argument]
            raw = given[argument.position]
            for var, row in inputs.input_rows(place, basis, argument, raw, reading, listed):
                self.lines.append(row)
                if not argument.required:
                    self.optional[row] = argument.name if var is None else var.symbol
                if var is not None:
                    rows[var] = row
        *steps, result = (step for step in plan.steps if step in wanted)
        rows |= {step: self._line() for step in steps}
        remarks = [(remark, self._line()) for remark in plan.remarks]
        rows[result] = self._line(Style.RESULT)
        self.steps = [(step, rows[step]) for step in (*steps, result)]
        numbers = [number for reading in readings for number in reading.numbers]
        self._fill(Steps(Evaluation(plan, numbers), basis, rows), basis, remarks)

    def _line(self, style: Style = Style.PLAIN) -> Row:
        self.lines.append(self._place.row(style=style))
        return self.lines[-1]

    def _fill(self, live: Steps, basis: Basis, remarks: list[tuple[Remark, Row]]) -> None:
        inputs_status, wording = self._place.faults.status, Wording(live, basis)
        self._wording, self._plan = wording, live.plan
        for step, row in self.steps:
            row[Column.BRANCH] = live.branch(step, inputs_status)
            column = Column.RAW if step is live.plan.result else Column.VALUE
            row[column] = Live(f'IFERROR({live.formula(step)},"")')
            wording.describe(step)
        self._add_faults(live, basis)
        status = self._place.faults.status
        for expr, used in live.usage(status):
            live.rows[expr][Column.USED] = used
        for _, row in self.steps[:-1]:
            unused = if_(Live(f"{status}=0"), _NOT_USED.to(self.language), "")
            row[Column.NOTE] = if_(row.near(Column.USED), row.cells[Column.NOTE], unused)
        for remark, row in remarks:
            self._remark(live, basis, remark, row)
        result, row = self.steps[-1]
        self._value: Content = live.formula(result)
        self._note = row.cells[Column.NOTE]

    def _add_faults(self, live: Steps, basis: Basis) -> None:
        faults, plan = self._place.faults, live.plan
        for requirement in plan.requirements:
            holds = live.holds(requirement.condition, far=True)
            missing = live.missing(requirement.condition, far=True)
            cause = basis.say(requirement.cause)
            if cited := citation(requirement.clause, basis.edition, self.language):
                cause += f" [{cited}]"
            faults.add(if_(missing, False, Live(f"IFERROR(NOT({holds}),TRUE)")), cause)
        conditions = (requirement.condition for requirement in plan.requirements)
        broken = live.missing(plan.result, *conditions, far=True)
        for step, row in self.steps:
            for number, branch in enumerate(step.branches, 1):
                taken = [broken, Live(f"{row.far(Column.BRANCH)}={number}")]
                if isinstance(branch.value, Refusal):
                    faults.add(all_of(taken), basis.say(branch.value.cause))
                elif isinstance(branch.value, Solved) and branch.value.index == 0:
                    stale = Live(f'{live.value(step, far=True)}=""')
                    cause = _UNSOLVED.format(symbol=step.symbol).to(self.language)
                    faults.add(all_of([*taken, stale]), cause)
                    self._list_solution(live, basis, step, branch.value, stale)
        faults.add(broken, no_solution().message(self.language))

    def _list_solution(
        self, live: Steps, basis: Basis, step: Step, out: Solved, stale: Live
    ) -> None:
        if (found := live.solution(out)) is not None:
            word = out.words.get(found)
            shown = word.to(self.language) if word else basis.measure(found, out.dim, 6)
            fixed = Fixed(f"{self._place.origin}: {step.symbol}", shown, SOLVED)
            self._place.guards.cells[fixed] = Live(f"NOT({stale})")

    def _remark(self, live: Steps, basis: Basis, remark: Remark, row: Row) -> None:
        text = basis.say(remark.text)
        row[Column.ABOUT] = (NOTE if remark.condition is None else WARNING).to(self.language)
        row[Column.CLAUSE] = citation(remark.clause, basis.edition, self.language)
        row[Column.NOTE] = text
        if remark.test is None:
            return
        raised = if_(live.missing(remark.test), False, live.holds(remark.test))
        status = self._place.faults.status
        row[Column.USED] = Live(f"IFERROR(AND({status}=0,{source(raised)}),FALSE)")
        idle = _NOT_USED if remark.condition is None else _NOT_RAISED
        row[Column.NOTE] = if_(row.near(Column.USED), text, idle.to(self.language))
        if remark.condition is not None:
            row[Column.FORMULA] = Notation(self.language).write(remark.condition)
            self.warnings.append((row, text))

    def _refuse(
        self, error: InputError, function: ProvidedFunction, given: Sequence[Given]
    ) -> None:
        self.refusal = error
        for argument in function.arguments:
            if argument.name == error.argument:
                self._place.fix(argument.name, given[argument.position])
        self._place.faults.add(True, error.message(self.language), error.code)
        self._line(Style.RESULT)
        self._value = self._note = ""
