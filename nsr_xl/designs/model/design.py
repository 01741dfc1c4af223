"""A design, described once for both languages and for every way of showing it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, TypeVar

from nsr_xl.catalog.sections import PROPERTIES
from nsr_xl.designs.model.calls import ByShape, Call, CallRow
from nsr_xl.designs.model.choices import Sizes
from nsr_xl.designs.model.drawing import Drawing, Figure
from nsr_xl.designs.model.figures import Chart, Curve, Polyline, Sketch
from nsr_xl.designs.model.inputs import Inputs
from nsr_xl.designs.model.listings import Listing
from nsr_xl.designs.model.rows import (
    Caution,
    Check,
    Clause,
    Comparison,
    Derived,
    Given,
    Heading,
    Option,
    Requirement,
    Row,
    Words,
    measure,
    sources,
)
from nsr_xl.designs.model.schedule import Schedule
from nsr_xl.designs.model.tables import Column, Gathered
from nsr_xl.equations import LENGTH, STRESS, Condition, Expr, Operand, const, otherwise
from nsr_xl.equations.graph import Branch, Node, as_expr, common_dim
from nsr_xl.language import Text
from nsr_xl.provisions import sections
from nsr_xl.provisions.values import fu, fy
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.editions import Edition
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.registry.survey import cited_parts

_Tried = TypeVar("_Tried", bound=Row)
UNSTATED = Text("not stated", "sin indicar")
"""How `input_units` opens. It leaves no doubt while the results stay in the opening units."""
_UNCONFIRMED = Text("Unconfirmed: {what}", "Sin confirmar: {what}")
_SYSTEMS = [system.name for system in SYSTEMS]


class Steel(NamedTuple):
    Fy: Row
    Fu: Row


class Design(Inputs):
    """`basis` is the one in which the sheet opens, such as "NSR-10 kN-mm"."""

    def __init__(
        self, title: Words, subtitle: Words, basis: str, *, editions: Sequence[Edition]
    ) -> None:
        super().__init__()
        self.title, self.subtitle = Text(*title), Text(*subtitle)
        self.name = ""  # that of its package, which the library gives it
        self.choices: dict[Given, Sizes] = {}
        self.volume: Expr | None = None
        self.reliefs: dict[str, str] = {}
        self.cautions: list[Caution] = []
        self.editions = tuple(editions)
        self.comparisons: list[Comparison] = []
        self.source_notes: list[Text] = []
        self.assumptions: list[Text] = []
        self.omissions: list[Text] = []
        self.listings: list[Listing] = []
        self.has_gallery = False
        self.schedule: Schedule | None = None
        self.opening = opening = read_basis(basis)
        names = [edition.name for edition in editions]
        self.edition = self.choice("edition", ("Code", "Norma"), names, opening.edition.name)
        self.method = self.choice(
            "method",
            ("Method (ASD in IMCA only)", "Método (ASD solo en IMCA)"),
            [*dict.fromkeys(method for edition in editions for method in edition.methods)],
            opening.method,
        )
        self.units = self.choice(
            "units",
            ("Results in", "Resultados en"),
            _SYSTEMS,
            opening.units.name,
        )
        self.input_units = self.choice(
            "input_units",
            ("Bare numbers in", "Datos sin unidad en"),
            {UNSTATED.en: UNSTATED.es} | {name: name for name in _SYSTEMS},
            UNSTATED.en,
        )
        self.basis_options = (self.edition, self.method, self.units, self.input_units)

    @property
    def own_inputs(self) -> list[Given | Option]:
        """The inputs but for those that make up the basis."""
        return self.inputs[len(self.basis_options) :]

    @property
    def example(self) -> dict[str, str | float]:
        """The inputs with which the sheet opens."""
        items = (self.edition, self.method, self.units, *self.own_inputs)
        entries = [*(item.entry for item in items), *(self.table.entries if self.table else ())]
        return {entry.name: entry.default for entry in entries}

    @property
    def loads(self) -> list[Given | Column]:
        """The inputs that are forces, moments or pressures, as against strengths of materials."""
        numeric = [row for row in self.rows if isinstance(row, Given | Column)]
        return [row for row in numeric if row.dim.force == 1 and not _is_strength(row.kind)]

    @property
    def requirements(self) -> list[Requirement]:
        return [item for item in self.items if isinstance(item, Requirement)]

    @cached_property
    def line_rows(self) -> list[Row]:
        """The rows that every line needs, as against those that only show the governing one."""
        assert self.table
        judged = [
            item for item in self.items if isinstance(item, Check | Requirement) and item.per_line
        ]
        roots: list[Node | Option] = [*self.table.columns, *self.table.shown]
        roots += [row for row in self.rows if isinstance(row, Gathered)]
        roots += [node for item in judged for node in (*item.gates, *item.operands)]
        needed = set(sources(roots))
        return [row for row in self.rows if row.per_line and row in needed]

    @property
    def rows(self) -> list[Row]:
        return [item for item in self.items if isinstance(item, Row)]

    def rows_named(self, name: str) -> list[Row]:
        """The input with this defined name, or else the rows with this symbol."""
        rows = self.rows
        given = [r for r in rows if isinstance(r, Given) and r.entry.name.lower() == name.lower()]
        return [*given] or [row for row in rows if row.symbol == name]

    @property
    def checks(self) -> list[Check]:
        return [item for item in self.items if isinstance(item, Check)]

    def citations(self, edition: Edition) -> list[str]:
        """The clauses of an edition that the design cites itself, apart from its provisions."""
        clauses = [item.clause for item in self.items if isinstance(item, Derived | Check)]
        cited = [clause.get(edition.name) for clause in clauses if isinstance(clause, Mapping)]
        return [*dict.fromkeys(part for text in cited if text for part in cited_parts(text))]

    def part(self, number: str, title: Words, *, addition: bool = False) -> None:
        """Begin a part. An `addition` is one that the source of the design leaves out."""
        self.items.append(Heading(number, Text(*title), addition))

    def note(self, en: str, es: str) -> None:
        self.items.append(Text(en, es))

    def steel(
        self,
        name: str,
        about: Words,
        default: str,
        suffix: str = "",
        *,
        assumed: bool = False,
        optional: bool = False,
        beside: Option | None = None,
    ) -> Steel:
        """A drop-down of steels, and rows for its Fy and Fu, whose symbols end in `suffix`."""
        steel = self._add(
            Option(
                self._entry(name, default, assumed, optional),
                Text(*about),
                {},
                "steel",
                beside=beside,
            )
        )
        Fy = Text("Yield stress", "Esfuerzo de fluencia")
        Fu = Text("Tensile strength", "Resistencia a la tensión")
        return Steel(
            self.result(
                f"Fy{suffix}", Fy, Call(fy, steel, section=beside) if beside else Call(fy, steel)
            ),
            self.result(f"Fu{suffix}", Fu, Call(fu, steel)),
        )

    def dimension(
        self,
        section: Option,
        key: str,
        symbol: str = "",
        about: Words | None = None,
        unless: Mapping[str, str] | None = None,
    ) -> Row:
        """A section's property, such as `t`, `unless` its shape has another: {"channel": "tw"}."""
        call = Call(sections.section, section, ByShape(section, key, unless or {}))
        return self.result(symbol or key, about or PROPERTIES[key].description, call)

    def let(self, symbol: str, about: Words, value: Operand, clause: Clause = "") -> Row:
        """Geometry or statics. A code's equation belongs in a function."""
        return self.cases(symbol, about, otherwise(value), clause=clause)

    def cases(self, symbol: str, about: Words, *branches: Branch, clause: Clause = "") -> Row:
        """The first `when` that holds, on numbers or on options, or else the `otherwise`."""
        return self._add(Derived(symbol, Text(*about), branches, clause))

    def step(self, call: Call, step: str, about: Words | None = None, symbol: str = "") -> Row:
        """One step of a call. It is n/a where the call does not pass through it."""
        return self._add(CallRow(call, step, Text(*about) if about else None, symbol))

    def result(
        self, symbol: str, about: Words, call: Call, steps: Sequence[str] | bool = False
    ) -> Row:
        """A call's result, after the `steps` named, or all of them if True.

        With an empty symbol, the row shows the function's own: φRn or Rn/Ω.
        """
        for step in call.symbols if steps is True else steps or ():
            self.step(call, step)
        return self._add(CallRow(call, None, Text(*about), symbol))

    def check(self, about: Words, demand: Operand, strength: Operand, clause: Clause = "") -> Check:
        """A limit state. A negative demand is an error, so give `abs()` of one that has a sign."""
        return self._check(about, demand, strength, clause, strength, detailing=False)

    def at_least(
        self, about: Words, provided: Operand, least: Operand, clause: Clause = ""
    ) -> Check:
        return self._check(about, least, provided, clause, least, detailing=True)

    def at_most(self, about: Words, provided: Operand, most: Operand, clause: Clause = "") -> Check:
        return self._check(about, provided, most, clause, most, detailing=True)

    def at_least_of(self, symbol: str, about: Words, provided: Operand, call: Call) -> Row:
        """A row for the least value that a function allows, and its check."""
        self.at_least(about, provided, limit := self.result(symbol, about, call))
        return limit

    def at_most_of(self, symbol: str, about: Words, provided: Operand, call: Call) -> Row:
        self.at_most(about, provided, limit := self.result(symbol, about, call))
        return limit

    def require(self, condition: Condition, en: str, es: str) -> None:
        """State what must hold for the sheet to apply. If it does not, `ratio` is an error."""
        self._add(Requirement(condition, Text(en, es)))

    def sketch(self, height: int) -> Sketch:
        """Make room here for a drawing, to be filled by the caller."""
        self.items.append(drawing := Sketch(height))
        return drawing

    def figure(self, height: int, draw: Callable[[Drawing], None]) -> None:
        """The design's drawing, which comes first: typical on a sheet, to scale in a report."""
        self.items.insert(len(self.basis_options), Figure(height, draw))

    def chart(
        self,
        title: Words,
        x_name: Words,
        y_name: Words,
        *series: Curve | Polyline,
        x_limits: tuple[float, float] | None = None,
    ) -> None:
        self.items.append(Chart(title, x_name, y_name, series, x_limits))

    def compare(
        self,
        where: str,
        about: Words,
        subject: Expr | Check,
        stated: str | bool | None,
        trial: Mapping[_Tried, str] | None = None,
    ) -> None:
        """A row of the comparison with the booklet, which states it in the section `where`.

        `stated` is a typed value, whether a check passes, or None if the figure is lost. A
        `trial` works the subject out again with other values in some rows.
        """
        changes: dict[Row, Expr] = {row: measure(text) for row, text in (trial or {}).items()}
        figure = measure(stated) if isinstance(stated, str) else stated
        for pair in [*changes.items(), (subject, figure)]:
            common_dim([value for value in pair if isinstance(value, Expr)])
        self.comparisons.append(Comparison(Text(*about), subject, figure, where, changes))

    def sizes(self, volume: Expr, choices: Mapping[_Tried, Sizes]) -> None:
        """The inputs that `nsr-xl size` chooses, and the volume of steel that it makes least.

        The volume must not fall as a choice grows. List first the choices that checks read alone.
        """
        common_dim([volume, const(1, LENGTH**3)])
        self.volume = volume
        for row, offered in choices.items():
            assert isinstance(row, Given), row
            self.choices[row] = offered

    def may_relieve(self, why: str, *names: str) -> None:
        """List inputs of which more load, or less steel, can rightly turn a failure into a pass.

        `why` gives the clause or the statics. A sweep holds every other input to the usual rule.
        """
        self.reliefs |= dict.fromkeys(names, why)

    def warn(self, condition: Condition, en: str, es: str) -> None:
        """Advice that bears on no verdict. What must hold is a check or a requirement."""
        self.cautions.append(Caution(Text(en, es), (*self._gates, condition)))

    def unconfirmed(self, en: str, es: str) -> None:
        """Name, at the verdict, a reconstructed equation that no published value has confirmed."""
        text = _UNCONFIRMED.format(what=Text(en, es))
        self.cautions.append(Caution(text, self._gates, is_unconfirmed=True))

    def leaves_out(self, condition: Condition, gap: Words, warning: Words) -> None:
        """Where a choice leaves a part unchecked, the verdict says so: PASSES (`gap`)."""
        self.cautions.append(Caution(Text(*warning), (*self._gates, condition), gap=Text(*gap)))

    def source_note(self, en: str, es: str) -> None:
        """A remark on the booklet's own design, which goes with the comparison."""
        self.source_notes.append(Text(en, es))

    def assumes(self, en: str, es: str) -> None:
        self.assumptions.append(Text(en, es))

    def omits(self, en: str, es: str) -> None:
        """Name something that the sheet does not check."""
        self.omissions.append(Text(en, es))

    def _check(
        self,
        about: Words,
        demand: Operand,
        strength: Operand,
        clause: Clause,
        limit: Operand,
        detailing: bool,
    ) -> Check:
        sides = as_expr(demand), as_expr(strength)
        common_dim(sides)
        # Unless told, a check cites the row that sets its limit.
        cited = (row for row in sources([as_expr(limit), *sides]) if _has_clause(row))
        found = clause if isinstance(clause, Row) or clause else next(cited, "")
        assert not isinstance(found, Option)
        return self._add(Check(Text(*about), *sides, found, detailing))


def _is_strength(kind: Quantity) -> bool:
    return kind.dim == STRESS and kind.low >= 1


def _has_clause(row: Row | Option) -> bool:
    if isinstance(row, CallRow):
        steps = (step for variant in row.call.variants for step in variant.plan.steps)
        return any(branch.clause for step in steps for branch in step.branches)
    return isinstance(row, Derived) and (row.clause != "" or any(b.clause for b in row.branches))
