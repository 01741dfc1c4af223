"""One call written out for a reader: its inputs, its steps and its warnings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from nsr_xl.equations import NUMBER, Expr, Step
from nsr_xl.equations.evaluation import Evaluation
from nsr_xl.equations.graph import Branch, Const, Node, Op, Solved, Var, walk
from nsr_xl.equations.notation import Notation
from nsr_xl.equations.plan import Remark
from nsr_xl.equations.restating import BY_VALUE, Names, Restating, Term, replaced
from nsr_xl.language import Language, Text
from nsr_xl.registry.arguments import Key
from nsr_xl.registry.bare_demands import bare_demands
from nsr_xl.registry.causes import citation, measuring
from nsr_xl.registry.provided import ProvidedFunction

HEADINGS = (
    Text("Clause", "Numeral"),
    Text("Formula", "Fórmula"),
    Text("With numbers", "Con valores"),
    Text("Value", "Valor"),
    Text("Unit", "Unidad"),
    Text("Note", "Nota"),
)
GOVERNS = Text("governs", "rige")
SINCE = Text("since", "pues")
WARNING = Text("Warning", "Advertencia")
NOTE = Text("Note", "Nota")
NOT_ON_PATH = "n/a"


class Line(NamedTuple):
    """A row of the table, in the order of HEADINGS."""

    clause: str = ""
    formula: str = ""
    numbers: str = ""
    value: float | str = ""
    unit: str = ""
    note: str = ""


def equation(symbol: str, formula: str) -> str:
    return symbol if symbol == formula else f"{symbol} = {formula}"


def has_symbols(value: Expr) -> bool:
    """Whether it is arithmetic on named quantities, and so worth writing again with numbers."""
    return isinstance(value, Op) and any(
        isinstance(node, Var | Step) or (isinstance(node, Const) and node.symbol)
        for node in walk([value], into_steps=False)
    )


def warnings_raised(
    function: ProvidedFunction, given: Sequence[object], evaluation: Evaluation | None = None
) -> list[str]:
    """Those of a single call that is not refused. It works out only what they depend on."""
    call = function.bind(given)
    plan, basis = call.variant.plan, call.variant.basis
    remarks = (evaluation or Evaluation(plan, call.numbers)).remarks()
    raised = [basis.say(remark.text) for remark in remarks if remark.condition is not None]
    return [*_doubts(function, given, basis.language), *raised]


def _doubts(function: ProvidedFunction, given: Sequence[object], language: Language) -> list[str]:
    doubt = bare_demands(function).doubt(given)
    return [doubt.to(language)] if doubt else []


def by_value(expr: Expr, measure: Callable[[Expr], str]) -> Expr:
    """A restated equation with their numbers for the inputs that have no name, and no `·1`."""

    def swap(node: Node) -> Node:
        is_nameless = isinstance(node, Term) and node.symbol == BY_VALUE
        return Const(0, None, printed=measure(node)) if is_nameless else node  # type: ignore[arg-type]

    return _without_ones(replaced(expr, swap))


def _without_ones(expr: Expr) -> Expr:
    if not isinstance(expr, Op):
        return expr
    expr.args = tuple(map(_without_ones, expr.args))
    others = [a for a in expr.args if not (isinstance(a, Const) and a.printed == "1")]
    return others[0] if expr.op == "*" and len(others) == 1 else expr


def stated(
    symbol: str, expr: Expr, language: Language, measure: Callable[[Expr], str]
) -> tuple[str, str]:
    """The right side in symbols and in numbers. Either is empty if it would add nothing."""
    formula = Notation(language).write(expr)
    numbers = Notation(language, measure).write(expr) if has_symbols(expr) else ""
    return "" if formula == symbol else formula, numbers


def is_nil(branch: Branch) -> bool:
    """Whether a step is plainly 0, as is the ratio of an absent force, and so is not listed."""
    return isinstance(branch.value, Const) and branch.value.value == 0 and not branch.clause


class Worked:
    """A call that has been evaluated. A refused one raises InputError instead."""

    def __init__(self, function: ProvidedFunction, given: Sequence[object]) -> None:
        self._function = function
        self._given = given
        self._call = function.bind(given)
        self.variant = self._call.variant
        self.basis = self.variant.basis
        self.language = self.basis.language
        self.evaluation = self._call.evaluate()
        self.steps = self.evaluation.steps()
        self._symbols = Notation(self.language)
        self._measure = measuring(self.evaluation, self.basis, self.language)
        self._numbers = Notation(self.language, self._measure)

    @property
    def given(self) -> dict[str, object]:
        """The arguments as they were typed, by name."""
        return {p.name: raw for p, raw in zip(self._function.parameters, self._given, strict=True)}

    def lines(self) -> list[Line]:
        """The whole table. The result is its last row."""
        *steps, result = (self.line(step) for step in self._listed)
        doubts = [
            Line(formula=WARNING.to(self.language), note=text)
            for text in _doubts(self._function, self._given, self.language)
        ]
        remarks = map(self.remark, self.evaluation.remarks())
        return [*self.inputs(), *doubts, *steps, *remarks, result]

    def warnings(self) -> list[str]:
        return warnings_raised(self._function, self._given, self.evaluation)

    def line(self, step: Step) -> Line:
        value = self.evaluation.taken[step].value
        return Line(
            citation(self.evaluation.clause(step), self.basis.edition, self.language),
            equation(step.symbol, self._symbols.write(value)),
            self._numbers.write(value) if has_symbols(value) else "",
            *self._measured(step),
            "; ".join(self._notes(step)),
        )

    def working(self, step: Step, names: Names) -> str:
        """`symbol = formula = numbers`, for a calculation that has these names."""

        def measure(leaf: Expr) -> str:
            return self._measure(leaf.source if isinstance(leaf, Term) else leaf)

        restating = Restating(self.variant.plan, names, self.language)
        expr = by_value(restating.equation(step, self.evaluation.taken.__getitem__), measure)
        symbol = restating.symbol(step)
        return " = ".join(filter(None, [symbol, *stated(symbol, expr, self.language, measure)]))

    def about(self, step: Step) -> str:
        about = self.evaluation.about(step)
        return "" if about is None else self.basis.say(about)

    def remark(self, remark: Remark) -> Line:
        title = NOTE if remark.condition is None else WARNING
        return Line(
            clause=citation(remark.clause, self.basis.edition, self.language),
            formula=title.to(self.language),
            note=self.basis.say(remark.text),
        )

    def _measured(self, expr: Expr) -> tuple[float | str, str]:
        value = self.variant.shown(self.evaluation.value(expr), expr)
        unit = "" if isinstance(value, str) else self.basis.units.unit(expr.dim or NUMBER).label
        return value, unit

    def _notes(self, step: Step) -> Iterator[str]:
        about = self.about(step)
        if len(self.evaluation.taken[step].follows) > 1:
            governing = self.evaluation.governing(step)
            assert governing is not None
            yield f"{about or governing.symbol}: {GOVERNS.to(self.language)}"
        elif about:
            yield about
        reason = self.evaluation.reason(step)
        if reason is not None:
            symbols, numbers = self._symbols.write(reason), self._numbers.write(reason)
            yield f"{SINCE.to(self.language)} {symbols} ({numbers})"

    @property
    def _listed(self) -> list[Step]:
        *steps, result = self.steps
        return [*(step for step in steps if not is_nil(self.evaluation.taken[step])), result]

    def inputs(self) -> Iterator[Line]:
        """What was read from each argument. Of a section, only the properties in use.

        An option left at 0 or FALSE is listed only if a formula shows it. So a new one does not
        lengthen the table, under which a stored sheet may have left no more room.
        """
        yield Line(formula="basis", value=str(self.basis))
        plain = {var for var in self.variant.plan.inputs if var.symbol == var.argument}
        formulas = [s for s in self._listed if not isinstance(s.branches[0].value, Solved)]
        used, written = self._used(self.steps) | plain, self._used(formulas)
        variables = iter(self.variant.plan.inputs)
        for argument, reading in zip(self._function.arguments, self._call.readings, strict=True):
            raw = self._given[argument.position]
            label = "" if reading.key is Key.ABSENT else argument.kind.label(raw, reading)
            described = argument.kind.help.to(self.language)
            left_out = not (argument.required or (reading.key if label else any(reading.numbers)))
            if label and not left_out:
                yield Line(formula=argument.name, value=label, note=described)
            for var in [next(variables) for _ in reading.numbers]:
                if var in (written if left_out else used):
                    value, unit = self._measured(var)
                    about = argument.kind.describe(var).to(self.language)
                    yield Line("", var.symbol, "", value, unit, about)

    def _used(self, steps: Sequence[Step]) -> set[Expr]:
        roots = [self.evaluation.taken[step].value for step in steps]
        reasons = [r for r in map(self.evaluation.reason, steps) if r is not None]
        return {n for n in walk([*roots, *reasons], into_steps=False) if isinstance(n, Expr)}
